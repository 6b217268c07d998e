package dev.ohmic.cli.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterOptionTest {
    @TempDir
    private Path folder;

    @Test
    void theWarningNamesAFlagThatCuresItAndThePageSaysTheSame() throws IOException {
        Path graph = Files.writeString(folder.resolve("graph.txt"), CompareCommandTest.faintClusters());
        Path small = folder.resolve("small.tsv");
        Path page = folder.resolve("page.html");
        Run usual = Run.of("sparsify", graph, "--epsilon", 0.5, "-o", small, "--report", page, "--json")
                .ok();
        assertTrue(
                String.valueOf(usual.json().get("warnings")).matches(".*cluster signal.* with --clusters K]"),
                usual.toString());
        assertTrue(Files.readString(page).contains("Poor. Too little of the graph"));
        assertTrue(Files.readString(page).contains("cluster overlap, of the top 3 eigenvectors"));

        Run cured = Run.of("sparsify", graph, "-o", small, "--report", page, "--json", "--clusters", 3)
                .ok();
        assertEquals(List.of(), cured.json().get("warnings"));
        assertTrue(cured.number("clusterOverlap") >= 0.9 && cured.number("distortionBound") < 0.5);
        assertTrue(Files.readString(page).contains("Good. The top 3 eigenvectors"));
        Run verified = Run.of("verify", graph, small, "--clusters", 3, "--json").ok();
        assertEquals(cured.number("clusterOverlap"), verified.number("clusterOverlap"), 1e-4);
    }

    @Test
    void badRequestsNameTheirCause() {
        Run.of("sparsify", "sample:karate", "--clusters", 1).failed(2, "at least 2");
        Run.of("sparsify", "sample:karate", "--clusters", 35).failed(2, "34");
        Run.of("sparsify", "sample:karate", "--clusters", 2, "--no-verify").failed(2, "--no-verify");
        Run.of("sparsify", "sample:karate", "--clusters", 2, "--directed").failed(2, "--directed");
    }
}
