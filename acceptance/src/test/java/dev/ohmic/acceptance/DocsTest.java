package dev.ohmic.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what the manual says, page by page. */
@Execution(ExecutionMode.CONCURRENT)
class DocsTest {
    static List<Page> pages() throws IOException {
        return Page.manual();
    }

    /** The Java and the Python come after, so they may read what the commands wrote. */
    @ParameterizedTest
    @MethodSource("pages")
    @DisabledOnOs(OS.WINDOWS)
    void examplesRun(Page page, @TempDir Path folder, @TempDir Path classes) throws Exception {
        ShellExamples.run(page, folder);
        if (!page.blocks("java").isEmpty()) {
            JavaExamples.run(page, folder, classes);
        }
        if (!page.blocks("python").isEmpty()) {
            PythonExamples.run(page, folder);
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksResolve(Page page) throws IOException {
        assertEquals(List.of(), Links.broken(page), "broken links in " + page);
    }
}
