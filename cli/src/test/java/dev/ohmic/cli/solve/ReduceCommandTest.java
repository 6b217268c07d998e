package dev.ohmic.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReduceCommandTest {
    private static final String NETWORK = "New York\thub\t2\nhub\t#7\t2\nlone\tleaf\t1\nx\ty\t1\n";

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "rows", ".txt"), text);
    }

    private static double lastWeight(Run run) {
        String rows = run.ok().out().strip();
        return Double.parseDouble(rows.substring(rows.lastIndexOf('\t') + 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "New York\n#7\n",
                "\uFEFFvertex\r\n\"New York\"\r\n\r\n #7 \r\nNew York",
                "# two sites\n#7\nNew York\n"
            })
    void edgesInSeriesBecomeOneInTheUnitsOfTheInput(String terminals) throws IOException {
        assertEquals(1, lastWeight(Run.of("reduce", file(NETWORK), "--terminals", file(terminals))));
        assertEquals(
                4,
                lastWeight(Run.of("reduce", file(NETWORK), "--terminals", file(terminals), "--weights", "resistance")));
    }

    @Test
    void aLoneTerminalIsKeptAndAComponentWithNoneIsCounted() throws IOException {
        Path out = folder.resolve("out.graphml");
        Run run = Run.of(
                        "reduce",
                        file(NETWORK),
                        "--terminals",
                        file("lone\nNew York\n#7"),
                        "--exact",
                        "-o",
                        out,
                        "--json")
                .ok();
        assertEquals(
                List.of(3.0, 1.0, 1.0, 1.0, 0.0),
                List.of("terminals", "keptEdges", "isolatedTerminals", "componentsWithoutTerminals", "distortionBound")
                        .stream()
                        .map(run::number)
                        .toList());
        assertEquals(3, Run.of("info", out, "--json").ok().number("vertices"));
    }

    @Test
    void aSparsifierPassesVerifyAgainstTheExactReduction() throws IOException {
        Path terminals = file(
                IntStream.range(1, 128).mapToObj(at -> Integer.toString(7 * at)).collect(Collectors.joining("\n")));
        Path exact = folder.resolve("exact.tsv");
        Path sparse = folder.resolve("sparse.tsv");
        Run.of("reduce", "sample:grid", "--terminals", terminals, "-o", exact).ok();
        Run run = Run.of("reduce", "sample:grid", "--terminals", terminals, "--epsilon", 0.4, "-o", sparse, "--json")
                .ok();
        double bound = run.number("distortionBound");
        assertTrue(bound <= 0.4 && run.number("keptEdges") < 6 * 127, run::toString);
        assertTrue(Run.of("verify", exact, sparse, "--json").ok().number("distortion") <= bound);
    }

    @Test
    void badInputNamesItsCauseAndWritesNothing() throws IOException {
        Path graph = file(NETWORK);
        Path out = folder.resolve("out.tsv");
        Run.of("reduce", graph, "--terminals", file("hub\nBoston\n"), "-o", out)
                .failed(2, "line 2", "'Boston' is not a vertex");
        Run.of("reduce", graph, "--terminals", file("Boston\nhub\n"), "-o", out)
                .failed(2, "line 1", "'Boston' is not a vertex");
        Run.of("reduce", graph, "--terminals", file("x,y\n"), "-o", out).failed(2, "one label");
        Run.of("reduce", graph, "--terminals", file("# none\n"), "-o", out).failed(2, "no vertex");
        Run.of("reduce", graph, "--terminals", file("x"), "--exact", "--epsilon", 0.3, "-o", out)
                .failed(2, "only one of");
        Run.of("reduce", graph, "--terminals", file("x"), "--epsilon", 1.5, "-o", out)
                .failed(2, "epsilon");
        Run.of("reduce", graph, "-o", out).failed(2, "--terminals");
        assertFalse(Files.exists(out));
        Path terminals = file("x\ny\n");
        Run.of("reduce", graph, "--terminals", terminals, "-o", terminals).failed(2);
        assertEquals("x\ny\n", Files.readString(terminals));
    }
}
