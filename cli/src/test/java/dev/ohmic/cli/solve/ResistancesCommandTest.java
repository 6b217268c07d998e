package dev.ohmic.cli.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResistancesCommandTest {
    @TempDir
    Path folder;

    /** A slash ends a line. Each case holds for the default method and the exact one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a b 4/b c 0.25                        | a c | 4.25               | -q
            1 2/2 3/1 3/4 5                       | 1 2 | 0.6666666666666666 | -q
            1 2/2 3/1 3/4 5                       | 4 5 | 1                  | -q
            1 2/2 3/1 3/4 5                       | 1 4 | Infinity           | -q
            1 2/2 3/1 3/4 5                       | 4 4 | 0                  | -q
            1 1 5/1 2 1/2 3 1/1 3 1               | 1 2 | 0.6666666666666666 | -q
            1 2 2/2 3 2/1 3 4                     | 1 3 | 0.2                | -q
            1 2 2/2 3 2/1 3 4                     | 1 3 | 2                  | --weights=resistance
            1 2/2 1/2 3/1 3                       | 1 2 | 0.6666666666666666 | -q
            1 2/2 1/2 3/1 3                       | 1 2 | 0.4                | --duplicates=sum
            9007199254740992 9007199254740993/9007199254740993 99999999999999999999999 | 9007199254740992 99999999999999999999999 | 2 | -q
            %MatrixMarket matrix coordinate pattern symmetric/4 4 2/2 1/3 2 | 1 3 | 2 | -q
            %MatrixMarket matrix coordinate pattern symmetric/4 4 2/2 1/3 2 | 4 3 | Infinity | -q
            % bip unweighted/% 4 2 2/1 1/1 2/2 1/2 2 | L:1 R:1 | 0.75        | -q
            """)
    void pairsHaveTheirKnownResistances(String graph, String pair, double expected, String flag) throws IOException {
        for (String method : List.of("--seed=1", "--exact")) {
            Run run = Run.withInput(graph.replace('/', '\n'), "resistances", "-", "--pairs", file(pair), flag, method);
            List<String> lines = run.ok().out().lines().toList();
            assertEquals("source\ttarget\tresistance", lines.get(0));
            assertTrue(lines.get(1).startsWith(pair.replace(' ', '\t') + "\t"), lines::toString);
            assertArrayEquals(new double[] {expected}, column(run, 2), 1e-12);
        }
    }

    @Test
    void aTreeIsExactEvenWhenProjected() throws IOException {
        Run run = Run.withInput("a b 4\nb c 0.25\n", "resistances", "-", "--projections", 4, "--pairs", file("a c"));
        assertArrayEquals(new double[] {4.25}, column(run, 2), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--exact", "--projections=8", "--epsilon=0.3"})
    void bridgesOfAnyWeightHaveLeverageOne(String method) {
        Run run = Run.withInput("1 2 1e12\n2 3 1e-12\n3 4 1e12\n", "resistances", "-", method);
        assertTrue(run.out().startsWith("source\ttarget\tweight\tresistance\tleverage\n"));
        assertArrayEquals(new double[] {1e-12, 1e12, 1e-12}, column(run, 3));
        assertArrayEquals(new double[] {1, 1, 1}, column(run, 4));
    }

    @Test
    void weightsThatAreResistancesAreShownAsGiven() {
        Run run = Run.withInput("1 2 2\n2 3 2\n1 3 4\n", "resistances", "-", "--weights", "resistance");
        assertArrayEquals(new double[] {2, 4, 2}, column(run, 2));
        assertArrayEquals(new double[] {0.75, 0.5, 0.75}, column(run, 4), 1e-12);
        // In doubles, 1 / (1 / 49) is not 49.
        assertEquals(49, column(Run.withInput("a b 49", "resistances", "-", "--weights", "resistance"), 2)[0]);
    }

    @Test
    void oddLabelsAndLoopsAreAccountedFor() {
        Run run = Run.withInput("# note\nC# F#\nF# x.org/a#b\n", "resistances", "-")
                .ok();
        assertEquals(
                List.of("C#\tF#\t1\t1\t1", "F#\tx.org/a#b\t1\t1\t1"),
                run.out().lines().skip(1).toList());
        assertEquals(
                1,
                Run.withInput("1 1 5\n1 2 1\n2 3 1\n1 3 1\n", "resistances", "-", "--json")
                        .number("input", "loops"));
    }

    @Test
    void aMetisVertexWithoutEdgesIsInfinitelyFar() throws IOException {
        Path metis = Files.writeString(folder.resolve("tiny.graph"), "3 1\n3\n\n1\n");
        assertArrayEquals(
                new double[] {1, Double.POSITIVE_INFINITY},
                column(Run.of("resistances", metis, "--pairs", file("1 3\n1 2")), 2));
    }

    @Test
    void estimatesSayWhatTheyAreAndIgnoreThreads() {
        double[] exact = column(Run.of("resistances", "sample:flights"), 3);
        Run projected = Run.of("resistances", "sample:flights", "--projections", 256, "--threads", 1);
        Run summary = Run.of("resistances", "sample:flights", "--projections", 256, "--json")
                .ok();
        assertEquals(256, summary.number("projections"));
        assertEquals(2834, summary.number("edges"));
        assertTrue(projected.err().contains("estimated from 256 projections"), projected.err());
        double[] estimates = column(projected, 3);
        for (int edge = 0; edge < exact.length; edge++) {
            assertEquals(1, estimates[edge] / exact[edge], summary.number("errorBound"));
        }
        assertEquals(
                projected.out(),
                Run.of("resistances", "sample:flights", "--projections", 256, "--threads", 3)
                        .out());
    }

    @Test
    void aLongCycleFitsASmallHeap() throws IOException {
        Path cycle = folder.resolve("cycle.tsv");
        Run.of("generate", "cycle", "-n", 200_000, "-o", cycle).ok();
        Run run = Run.inChildJvm(List.of("-Xmx256m"), "resistances", cycle, "--pairs", file("0 100000"));
        assertArrayEquals(new double[] {50_000}, column(run, 2), 1e-6);
        assertEquals(
                "elimination",
                Run.of("resistances", cycle, "--json", "-o", folder.resolve("all.tsv"))
                        .ok()
                        .json()
                        .get("method"));
    }

    @Test
    void anEliminationPastTheHeapIsCostedAndRefused() throws IOException {
        Random random = new Random(1);
        Path expander = file(IntStream.range(0, 120_000)
                .mapToObj(edge -> edge / 10 + " " + random.nextInt(12_000))
                .collect(Collectors.joining("\n")));
        assertTrue(Run.of("resistances", expander, "--cost", "--json").ok().number("bytes") > 128 << 20);
        Run.inChildJvm(List.of("-Xmx128m"), "resistances", expander, "--exact").failed(2, "MB of memory", "--epsilon");
        Run.of("resistances", expander, "--cost", "--projections", 8).failed(2, "--cost");
    }

    @Test
    void badInputNamesItsCauseAndTouchesNoFile() throws IOException {
        Path kept = file("kept");
        Run.withInput("1 1 1\n1 2 -1\n2 2 1\n", "resistances", "-", "-o", kept).failed(2, "line 2", "Laplacian");
        Run.of("resistances", "sample:karate", "--pairs", file("0 1\n0 x9"), "-o", kept)
                .failed(2, "line 2", "x9");
        Run.of("resistances", "sample:karate", "--pairs", kept, "-o", kept).failed(2, "overwrite");
        Run.of("resistances", "sample:karate", "--exact", "--epsilon", 0.1).failed(2, "only one of");
        Run.of("resistances", "sample:karate", "--projections", 0).failed(2, "projections must be");
        assertEquals("kept", Files.readString(kept));
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "rows", ".txt"), text);
    }

    static double[] column(Run run, int index) {
        return run.ok()
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1)[index])
                .mapToDouble(cell -> cell.equals("inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(cell))
                .toArray();
    }
}
