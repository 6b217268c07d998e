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

    @ParameterizedTest
    @MethodSource("pages")
    @DisabledOnOs(OS.WINDOWS)
    void examplesRun(Page page, @TempDir Path folder, @TempDir Path classes) throws Exception {
        page.run(folder, classes);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksResolve(Page page) throws IOException {
        assertEquals(List.of(), Links.broken(page), "broken links in " + page);
    }
}
