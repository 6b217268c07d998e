package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** The checks of {@link DocsTest} catch a wrong page, and name its line. */
@DisabledOnOs(OS.WINDOWS)
class DocsChecksTest {
    @TempDir
    Path folder;

    @Test
    void aFailedCommandEndsThePage() throws IOException {
        Page page = page("```sh\ntrue\n```\n\n```sh\nfalse | cat\ntouch later\n```\n");
        assertFails("page.md:6: exit status 1", () -> ShellExamples.run(page, folder));
        assertFalse(Files.exists(folder.resolve("later")));
    }

    @Test
    void aLibrarysWarningIsAFailure() throws IOException {
        Page page = page("```sh\necho 'WARNING: a restricted method' >&2\n```\n");
        assertFails("a library's warning", () -> ShellExamples.run(page, folder));
    }

    @Test
    void javaMustCompile() throws IOException {
        Page page = page("Text.\n\n```java\nimport java.util.List;\n\nList<String> a = List.absent();\n```\n");
        assertFails("page.md.java:6: error", () -> JavaExamples.run(page, folder, folder));
    }

    @Test
    void laterJavaSeesEarlierVariablesAndMustNotThrow() throws IOException {
        Page page = page("```java\nint a = 1, b = 0;\n```\n```java\nint a = 2;\nSystem.out.println(a / b);\n```\n");
        assertFails("(page.md.java:6)", () -> JavaExamples.run(page, folder, folder));
    }

    @Test
    void aTestClassMustPass() throws IOException {
        Page page =
                page("```java\nimport net.jqwik.api.*;\nclass A { @Example boolean no() { return false; } }\n```\n");
        assertFails("class A fails", () -> JavaExamples.run(page, folder, folder));
    }

    @Test
    void laterPythonSeesEarlierVariablesAndMustNotRaise() throws IOException {
        Python.assumeSetUp("the check of Python examples");
        Page page = page("```python\nzero = 0\n```\n\n```python\nprint(1 / zero)\n```\n");
        assertFails("page.md.py\", line 6", () -> PythonExamples.run(page, folder));
    }

    @Test
    void linksNeedTheirFileAndTheirHeading() throws IOException {
        Page page = page("""
                # The `--json` fields, again
                [a](page.md#the---json-fields-again) [b](#absent) [c](absent.md) ![d](absent.png) [e](https://example.org)
                """);
        assertEquals(List.of("#absent", "absent.md", "absent.png"), Links.broken(page));
    }

    private Page page(String markdown) throws IOException {
        return Page.read(Files.writeString(folder.resolve("page.md"), markdown));
    }

    private static void assertFails(String phrase, Executable check) {
        String message = assertThrows(AssertionError.class, check).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}
