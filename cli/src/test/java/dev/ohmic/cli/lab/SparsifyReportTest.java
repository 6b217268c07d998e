package dev.ohmic.cli.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import dev.ohmic.cli.shell.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparsifyReportTest {
    @TempDir
    Path folder;

    @Test
    void theReportChangesNothingAndSaysWhatTheSummarySays() throws IOException {
        Path page = folder.resolve("flights.html");
        Run reported = Run.of("sparsify", "sample:flights", "--epsilon", 0.7, "--report", page)
                .ok();
        assertEquals(Run.of("sparsify", "sample:flights", "--epsilon", 0.7).ok().out(), reported.out());
        String html = Files.readString(page);
        assertTrue(html.contains("After: " + Text.count(reported.out().lines().count()) + " edges"));
        assertTrue(html.contains("which meets epsilon 0.7.")
                && html.contains("<pre>ohmic sparsify sample:flights --epsilon 0.7 --report"));
    }

    @Test
    void aStreamedRunHasItsReportToo() throws IOException {
        Path page = folder.resolve("streamed.html");
        Run run = Run.of(
                        "sparsify",
                        "sample:flights",
                        "--stream",
                        "--epsilon",
                        0.7,
                        "--effort",
                        "high",
                        "--report",
                        page)
                .ok();
        String html = Files.readString(page);
        assertTrue(html.contains("After: " + Text.count(run.out().lines().count()) + " edges"));
        assertTrue(html.contains("which meets epsilon 0.7."));
    }

    @Test
    void refusesBeforeReading() {
        Path absent = folder.resolve("absent.tsv");
        Path page = folder.resolve("page.html");
        Run.of("sparsify", absent, "-o", page, "--report", page).failed(2, "would overwrite");
        Run.of("sparsify", absent, "--report", page, "--dpi", 5).failed(2, "resolution");
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void withoutTheFlagNothingOfTheLabIsLoaded() {
        String loaded = Run.inChildJvm(List.of("-Xlog:class+load"), "sparsify", "sample:karate")
                .ok()
                .out();
        assertTrue(loaded.contains("dev.ohmic.cli.lab.SparsifyReport "));
        for (String absent : List.of(" dev.ohmic.lab.", " org.jfree.", " java.awt.")) {
            assertFalse(loaded.contains(absent), absent);
        }
    }
}
