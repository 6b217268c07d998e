package dev.ohmic.cli.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    private Path folder;

    /** A clique on 240 vertices whose edges weigh a little more within each of three classes. */
    static String faintClusters() {
        StringBuilder edges = new StringBuilder();
        for (int u = 0; u < 240; u++) {
            for (int v = 0; v < u; v++) {
                edges.append(u).append(' ').append(v).append(u % 3 == v % 3 ? " 1.7\n" : " 1\n");
            }
        }
        return edges.toString();
    }

    private Run compare(String format) throws IOException {
        StringBuilder labels = new StringBuilder("vertex,label\n");
        for (int vertex = 0; vertex < 240; vertex++) {
            labels.append(vertex).append(",class").append(vertex % 3).append('\n');
        }
        Path file = Files.writeString(folder.resolve("labels.csv"), labels);
        return Run.withInput(
                        faintClusters(), "compare", "-", "--labels", file, "--methods", "balanced,strongest", format)
                .ok();
    }

    @Test
    void theTableShowsWhereASimpleRuleWins() throws IOException {
        List<String> lines = compare("--quiet").out().lines().toList();
        assertEquals(
                "method edges distortion bound extraComponents seconds conditionNumber overlap accuracy ari",
                lines.get(0).replace('\t', ' '));
        List<String> balanced = List.of(lines.get(1).split("\t", -1));
        List<String> strongest = List.of(lines.get(2).split("\t", -1));
        assertEquals(List.of("strongest", "1920", "1", "1", "2"), strongest.subList(0, 5));
        assertEquals("inf", strongest.get(6));
        assertEquals(List.of("1", "1"), strongest.subList(8, 10));
        assertTrue(Double.parseDouble(strongest.get(7)) > 0.95, lines.get(2));
        assertTrue(
                Double.parseDouble(balanced.get(7)) < 0.7 && Double.parseDouble(balanced.get(9)) < 0.5, lines.get(1));
    }

    @Test
    void theSummaryNamesTheWinnersAndScoresTheWholeGraph() throws IOException {
        Run run = compare("--json");
        Map<?, ?> best = (Map<?, ?>) run.json().get("best");
        assertEquals(List.of("balanced"), best.get("conditionNumber"));
        assertEquals(List.of("strongest"), best.get("ari"));
        assertEquals(1, run.number("wholeGraph", "ari"));
        assertEquals(3, run.number("clusters"));
    }

    @Test
    void everyRuleRunsWithoutLabelsEvenOnTheSmallestGraphs() {
        Run run = Run.of("compare", "sample:karate").ok();
        for (String rule : List.of("strongest", "local-jaccard", "local-degree", "disparity")) {
            assertTrue(run.out().contains("\n" + rule + "\t56\t"), run.out());
        }
        assertFalse(run.out().contains("accuracy"));
        Run.withInput("a b\n", "compare", "-").ok();
        Run.withInput("a a\n", "compare", "-").ok();
        Run.of("compare", "sample:karate", "--methods", "best").failed(2, "local-jaccard");
    }
}
