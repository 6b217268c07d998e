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

class OriginalWeightsCommandTest {
    @TempDir
    Path folder;

    @Test
    void anUnweightedGraphStaysSoAndMetisHoldsIt() throws IOException {
        Path metis = folder.resolve("kept.graph");
        Run.of("sparsify", "sample:karate", "--original-weights", "--edges", 50, "-o", metis)
                .failed(0, "keeps at least");
        assertEquals("34 50", Files.readAllLines(metis).get(0));
        assertEquals(50, Run.of("info", metis, "--json").ok().number("edges"));
    }

    @Test
    void keptArcsAreRowsOfTheInputAtTheirOwnWeights() throws IOException {
        StringBuilder rows = new StringBuilder("from,to,weight\n");
        for (int at = 0; at < 144; at++) {
            rows.append("z" + at / 12 + ",z" + at % 12 + "," + (at % 7 + 0.1) + "\n");
        }
        Path kept = folder.resolve("kept.csv");
        Run.withInput(
                        rows.toString(),
                        "sparsify",
                        "-",
                        "--directed",
                        "--original-weights",
                        "--keep",
                        0.5,
                        "--keep-columns",
                        "-o",
                        kept)
                .ok();
        List<String> lines = Files.readAllLines(kept);
        assertEquals(73, lines.size());
        lines.stream().skip(1).map(line -> line.split(",", -1)).forEach(cells -> assertEquals(cells[2], cells[4]));
    }

    @Test
    void theConnectivityComesWithItsLimit() {
        Run run = Run.of(
                        "sparsify",
                        "sample:karate",
                        "--original-weights",
                        "--maximise",
                        "connectivity",
                        "--edges",
                        45,
                        "--json")
                .ok();
        // That of the whole club is 0.4685.
        assertTrue(0.3 < run.number("connectivity") && run.number("connectivity") <= run.number("connectivityLimit"));
        assertTrue(run.number("connectivityLimit") < 0.47);
        Run.of("sparsify", "sample:karate", "--maximise", "connectivity", "--edges", 45)
                .failed(2, "--original-weights");
    }
}
