package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The Python of OHMIC_PYTHON, or else python3 if it has the libraries, with the checkout's package on its path. */
final class Python {
    private static final String GIVEN = System.getenv("OHMIC_PYTHON");
    private static final String LIBRARIES = "numpy, scipy, jpype, networkx, pandas, pyarrow, sklearn, pytest";
    private static final boolean IS_SET_UP = GIVEN != null || hasLibraries();

    private Python() {}

    /** Skips the calling test, and says so, where there is no such Python. */
    static void assumeSetUp(String what) {
        String reason = "NOT TESTED: " + what + ". It needs a Python with " + LIBRARIES
                + "; set OHMIC_PYTHON to one. See docs/python.md.";
        if (!IS_SET_UP) {
            System.err.println(reason);
        }
        assumeTrue(IS_SET_UP, reason);
    }

    static ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(Objects.requireNonNullElse(GIVEN, "python3"), "-B"));
        words.addAll(List.of(arguments));
        ProcessBuilder python = new ProcessBuilder(words);
        python.environment()
                .put("PYTHONPATH", Checkout.ROOT.resolve("python/src").toString());
        return python;
    }

    private static boolean hasLibraries() {
        try {
            return Outcome.of(command("-c", "import " + LIBRARIES)).status() == 0;
        } catch (IOException noPython) {
            return false;
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }
}
