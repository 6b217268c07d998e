package dev.ohmic.acceptance;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A program that follows the last release's docs works on this build. */
@DisabledOnOs(OS.WINDOWS)
@Execution(ExecutionMode.CONCURRENT)
class ReleaseTest {
    @TestFactory
    Stream<DynamicTest> itsExamplesRun(@TempDir Path scratch) throws Exception {
        Breaks breaks = Breaks.read();
        List<Page> released = Release.last().pages(Boolean.getBoolean("release.required"));
        breaks.checkExamplesExist(released);
        List<Page> today = Page.manual();
        // DocsTest runs the pages whose examples have not changed.
        return released.stream()
                .filter(Page::isChosen)
                .filter(page -> !breaks.in(page).isEmpty() || today.stream().noneMatch(page::hasExamplesOf))
                .map(page -> dynamicTest("the release's " + page, () -> breaks.checkExamples(page, scratch)));
    }

    @Test
    void itsFlagsAndFieldsRemain(@TempDir Path folder) throws Exception {
        String current = CommandLineRecord.current(folder);
        // The next release takes this file as its record.
        Files.writeString(Checkout.ROOT.resolve("acceptance/target/command-line.txt"), current);
        Breaks.read().checkCommandLine(Files.readString(Release.FOLDER.resolve("command-line.txt")), current);
    }
}
