package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs the Python package's own tests on the jars of this build. */
@Execution(ExecutionMode.CONCURRENT)
class PythonPackageTest {
    @Test
    void pytestPasses() throws Exception {
        Python.assumeSetUp("the Python package");
        Outcome pytest = Outcome.of(Python.command("-m", "pytest", "-q")
                .directory(Checkout.ROOT.resolve("python").toFile()));
        System.out.print(pytest.out());
        assertEquals(0, pytest.status(), () -> "pytest failed:\n" + pytest.out() + pytest.err());
    }
}
