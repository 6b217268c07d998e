package dev.ohmic.datasets.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs a script of the tests in the Python of OHMIC_PYTHON, or else in any that has the libraries. */
final class Python {
    private static final String LIBRARIES = "numpy scipy pandas pyarrow networkx igraph h5py";

    private Python() {}

    /** Skips the calling tests, and says so, if there is no such Python. */
    static void run(String script, Path folder) throws IOException, InterruptedException {
        String given = System.getenv("OHMIC_PYTHON");
        if (given == null && !hasLibraries()) {
            String reason = "Skipped the tests of " + script + ", which need a Python with " + LIBRARIES
                    + ". Set OHMIC_PYTHON to one, as .ci/run does.";
            System.err.println(reason);
            assumeTrue(false, reason);
        }
        Process python = new ProcessBuilder(given == null ? "python3" : given, "-", folder.toString())
                .redirectErrorStream(true)
                .start();
        try (InputStream source = Python.class.getResourceAsStream(script);
                OutputStream in = python.getOutputStream()) {
            source.transferTo(in);
        }
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, python.waitFor(), output);
    }

    private static boolean hasLibraries() throws InterruptedException {
        try {
            return new ProcessBuilder("python3", "-c", "import " + LIBRARIES.replace(' ', ','))
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noPython) {
            return false;
        }
    }

    /** The rows of a source, a target and a weight that a script wrote. */
    static Map<Set<String>, Double> edges(Path file) throws IOException {
        Map<Set<String>, Double> edges = new HashMap<>();
        for (String line : Files.readAllLines(file)) {
            String[] cells = line.split("\t", -1);
            edges.merge(Set.of(cells[0], cells[1]), Double.parseDouble(cells[2]), Double::sum);
        }
        return edges;
    }

    static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }
}
