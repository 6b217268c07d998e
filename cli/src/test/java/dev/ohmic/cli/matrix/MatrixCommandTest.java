package dev.ohmic.cli.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixCommandTest {
    private static final String LINE = "name,x,y\nant,1,5\nbee,2,7\ncat,3,10\ndog,4,11\neel,5,13\n";
    /** The product of (1, 2, 2) and (3, 4). */
    private static final String RANK_ONE = "a,b\n3,4\n6,8\n6,8\n";

    static Run run(String table, String command, Object... options) {
        return Run.withInput(
                table,
                Stream.concat(Stream.of("matrix", command, "-"), Arrays.stream(options))
                        .toArray());
    }

    /** One column of tab-separated output, with its header. */
    static List<String> cells(String out, int column) {
        return out.lines().map(line -> line.split("\t", -1)[column]).toList();
    }

    static double[] numbers(String out, int column) {
        return cells(out, column).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static String table(int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", "x,z,y\n", "\n"));
    }

    private static String noisyPlane() {
        Random random = new Random(1);
        return table(3000, i -> {
            double x = random.nextGaussian() * (i == 7 ? 500 : 1);
            double z = random.nextGaussian();
            return x + "," + z + "," + (2 * x - z + random.nextGaussian());
        });
    }

    @Test
    void scoresRowsUnderTheirNames() {
        Run run = run(LINE, "leverage", "--columns", "x", "--intercept").ok();
        assertEquals(List.of("row", "ant", "bee", "cat", "dog", "eel"), cells(run.out(), 0));
        assertEquals("row\tleverage", run.out().lines().findFirst().orElseThrow());
        assertArrayEquals(new double[] {0.6, 0.3, 0.2, 0.3, 0.6}, numbers(run.out(), 1), 1e-14);
        Run json = run(LINE, "leverage", "--columns", "x", "--center", "--json").ok();
        assertEquals(1, json.number("rank"));
        assertEquals(0.4, json.number("coherence"), 1e-14);
        assertTrue(json.number("seconds", "compute") >= 0);
        assertEquals("java", json.json().get("blas"));
    }

    @Test
    void flagsOutliers() {
        // The squares sum to 50, so the mean score is that of a square of 5.
        Run run = run("x\n5\n3.5\n2.5\n2.5\n0.5\n0\n0\n0\n0\n0\n", "leverage", "--flags")
                .ok();
        assertEquals(
                List.of("flag", "extreme", "high", "normal"),
                cells(run.out(), 2).subList(0, 4));
        assertTrue(run.err().contains("2 rows above twice the mean, 1 above three times"), run.err());
        assertTrue(run.err().contains("highest: 1 (0.5), 2 (0.245)"), run.err());
    }

    @Test
    void takesDeficientWideConstantAndOneRowTables() {
        assertArrayEquals(
                new double[] {1 / 9.0, 4 / 9.0, 4 / 9.0},
                numbers(run(RANK_ONE, "leverage").ok().out(), 1),
                1e-14);
        Run columns = run(RANK_ONE, "leverage", "--of", "columns").ok();
        assertEquals(List.of("column", "a", "b"), cells(columns.out(), 0));
        assertArrayEquals(new double[] {0.36, 0.64}, numbers(columns.out(), 1), 1e-14);
        assertArrayEquals(
                new double[] {1}, numbers(run("a,b,c\n1,2,3\n", "leverage").ok().out(), 1));
        assertArrayEquals(
                new double[] {0.5, 0.5},
                numbers(
                        run("a,b,c\n7,7,0\n7,7,0\n", "leverage", "--intercept")
                                .ok()
                                .out(),
                        1),
                1e-14);
        assertEquals(0, run("a\n7\n7\n", "leverage", "--center", "--json").ok().number("rank"));
    }

    @Test
    void givesRidgeRankAndApproximateScores() {
        String diagonal = "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 1 1\n2 2 3\n3 3 -3\n";
        assertArrayEquals(
                new double[] {0.5, 0.9, 0.9},
                numbers(run(diagonal, "leverage", "--ridge", 1).ok().out(), 1),
                1e-14);
        assertArrayEquals(
                new double[] {0, 1, 1},
                numbers(run(diagonal, "leverage", "--rank", 2).ok().out(), 1),
                1e-14);
        assertTrue(run(diagonal, "leverage", "--rank", 1).ok().err().contains("ill-defined"));
        assertTrue(run(RANK_ONE, "leverage", "--rank", 2).ok().err().contains("has rank 1"));
        double factor =
                run(noisyPlane(), "leverage", "--factor", 2, "--json").ok().number("errorFactor");
        assertTrue(factor > 1 && factor <= 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qr", "svd", "cholesky", "preconditioned", "sampled"})
    void fitsALine(String method) {
        Run run = run(LINE, "lstsq", "--response", "Y", "--intercept", "--method", method)
                .ok();
        assertEquals(List.of("term", "intercept", "x"), cells(run.out(), 0));
        assertArrayEquals(new double[] {3.2, 2}, numbers(run.out(), 1), 1e-12);
        Run json = run(LINE, "lstsq", "--response", "y", "--intercept", "--method", method, "--json")
                .ok();
        assertEquals(Math.sqrt(0.8), json.number("residualNorm"), 1e-12);
        assertEquals(1 - 0.8 / 40.8, json.number("rSquared"), 1e-12);
    }

    @Test
    void saysWhenTermsDependOnEachOther() {
        Run run =
                run("a,b,y\n1,1,2\n2,2,4\n3,3,6\n", "lstsq", "--response", "y").ok();
        assertArrayEquals(new double[] {1, 1}, numbers(run.out(), 1), 1e-14);
        assertTrue(run.err().contains("2 terms have rank 1"), run.err());
    }

    @Test
    void aSampledFitIsMeasuredAgainstTheBest() {
        double least =
                run(noisyPlane(), "lstsq", "--response", "y", "--json").ok().number("residualNorm");
        Run run = run(noisyPlane(), "lstsq", "--response", "y", "--epsilon", 0.05, "--json")
                .ok();
        assertTrue(run.number("factoredRows") < 300 && run.number("residualNorm") <= 1.05 * least);
        assertEquals(run.number("residualNorm") / least, run.number("residualRatio"), 1e-12);
        assertNull(run(noisyPlane(), "lstsq", "--response", "y", "--count", 50, "--no-verify", "--json")
                .ok()
                .json()
                .get("residualRatio"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"leverage", "barrier", "volume", "squared-length", "uniform"})
    void aSampleHasTheDistortionThatItsWeightsGive(String method) {
        Object[] options = {"--columns", "x", "--count", 3, "--method", method, "--keep-columns"};
        String out = run(LINE, "sample", options).ok().out();
        assertEquals("row\tweight\tname\tx", out.lines().findFirst().orElseThrow());
        double[] weights = numbers(out, 1);
        double[] x = numbers(out, 3);
        double kept = IntStream.range(0, x.length)
                .mapToDouble(k -> weights[k] * x[k] * x[k])
                .sum();
        options[options.length - 1] = "--json";
        assertEquals(Math.abs(kept / 55 - 1), run(LINE, "sample", options).ok().number("distortion"), 1e-12);
    }

    @Test
    void samplingByLeverageBeatsUniform() {
        Run run = run(noisyPlane(), "sample", "--epsilon", 0.3, "--json").ok();
        assertTrue(run.number("distortion") <= 0.3 && run.number("keptRows") < 200);
        assertTrue(run(noisyPlane(), "sample", "--count", 200, "--method", "uniform", "--json")
                        .ok()
                        .number("distortion")
                > 0.9);
    }

    @Test
    void selectsColumnsAndRows(@TempDir Path folder) throws IOException {
        String table = "id,a,b,c\np,0,4,0\nq,3,0,0\nr,0,0,12\n";
        Path rows = folder.resolve("rows.tsv");
        Run run = run(table, "select", "--rank", 2, "--count", 2, "--rows", 2, "--rows-output", rows)
                .ok();
        assertEquals(Set.of("column", "b", "c"), Set.copyOf(cells(run.out(), 0)));
        assertEquals(Set.of("row", "p", "r"), Set.copyOf(cells(Files.readString(rows), 0)));
        Run json = run(table, "select", "--rank", 1, "--count", 2, "--top", "--json")
                .ok();
        assertEquals(List.of("c", "a"), json.json().get("columns"));
        assertEquals(4 / 13.0, json.number("relativeError"), 1e-14);
        assertEquals(5 / 13.0, json.number("bestRelativeError"), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "randomized", "leverage --count 2", "squared-length --count 2"})
    void approximatesByLowRank(String method) {
        String out = run("a,b\n3,4\n6,8\n0.4,-0.3\n", "lowrank", (Object[]) ("--rank 1 --method " + method).split(" "))
                .ok()
                .out();
        assertEquals("row\ta\tb", out.lines().findFirst().orElseThrow());
        assertArrayEquals(new double[] {4, 8, 0}, numbers(out, 2), 1e-13);
    }

    @Test
    void writesComponentsAndLoadings() {
        assertArrayEquals(
                new double[] {5, 10, 10},
                numbers(
                        run(RANK_ONE, "lowrank", "--rank", 1, "--write", "rows")
                                .ok()
                                .out(),
                        1),
                1e-13);
        assertArrayEquals(
                new double[] {0.6, 0.8},
                numbers(
                        run(RANK_ONE, "lowrank", "--rank", 1, "--write", "columns")
                                .ok()
                                .out(),
                        1),
                1e-14);
    }

    @Test
    void completesWhatEntriesWrites() {
        IntFunction<String> row =
                i -> IntStream.range(1, 21).mapToObj(j -> "" + 1.0 / i / j).collect(Collectors.joining(","));
        String table = IntStream.range(1, 21).mapToObj(row).collect(Collectors.joining("\n"));
        String entries = run(table, "entries", "--count", 200, "--rank", 1).ok().out();
        assertEquals("row\tcolumn\tvalue\tweight", entries.lines().findFirst().orElseThrow());
        assertTrue(entries.lines().count() < 240);
        double[] last = IntStream.range(1, 21).mapToDouble(i -> 1.0 / i / 20).toArray();
        assertArrayEquals(last, numbers(run(entries, "complete").ok().out(), 20), 1e-5);
        assertTrue(run(table, "entries", "--count", 200, "--rank", 1, "--complete", "--json")
                        .ok()
                        .number("relativeError")
                < 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z,b,m,a\n1,0,2,9\n0,0,0,0\n3,0,6,27\n2,0,4,18\n0,0,0,0\n",
                ",2020,1990,2005,7\n30,0,0,0,0\n10,1,0,2,9\n20,0,0,0,0\n5,3,0,6,27\n8,2,0,4,18\n",
                "who,z,b,m,a\ndee,0,0,0,9\nNA,0,0,0,0\nann,3,0,6,27\ncy,2,0,4,18\nbob,0,0,0,0\n"
            })
    void aTableKeepsItsShapeAndOrderThroughItsEntries(String table) {
        for (int count : new int[] {3, 6, 20}) {
            Run entries = run(table, "entries", "--count", count, "--header").ok();
            Run completed = run(entries.out(), "complete").ok();
            List<String> given = cells(table.replace(',', '\t'), 0).subList(1, 6);
            boolean named = !table.startsWith("z");
            assertEquals(
                    named ? given : List.of("1", "2", "3", "4", "5"),
                    cells(completed.out(), 0).subList(1, 6));
            String header = table.substring(named ? table.indexOf(',') + 1 : 0, table.indexOf('\n'));
            assertTrue(completed.out().startsWith("row\t" + header.replace(',', '\t') + "\n"), completed.out());
            Run direct = run(table, "entries", "--count", count, "--header", "--complete")
                    .ok();
            assertEquals(direct.out(), completed.out());
            for (Run run : List.of(completed, direct)) {
                assertTrue(
                        run.err().matches("(?s).*no entry is known in \\d rows of 5.*\\d columns? of 4.*"), run.err());
            }
        }
    }

    @Test
    void entriesThatHoldTheShapeAreTrueAndWeighNothing() {
        assertEquals(
                "row\tcolumn\tvalue\tweight\n1\ta\t1e-9\t0\n1\ta_\t5\t1\n2\ta_\t2e-9\t0\n",
                run("a,a\n1e-9,5\n0,2e-9\n", "entries", "--count", 4, "--method", "square")
                        .ok()
                        .out());
    }

    @Test
    void aVastTableListsOnlyItsSample() {
        Run run = run("%%MatrixMarket matrix coordinate real general\n5000 5000 1\n7 9 2\n", "entries", "--count", 1)
                .ok();
        assertEquals("row\tcolumn\tvalue\tweight\n7\t9\t2\t1\n", run.out());
        assertTrue(run.err().contains("does not hold its shape"), run.err());
    }

    @Test
    void numbersRiseInAWeightedListThatLaysNoTableOut() {
        String out = run("row,column,value,weight\n1,2,4,1.5\n3,1,6,1\n3,2,12,1\n", "complete")
                .ok()
                .out();
        assertTrue(out.startsWith("row\t1\t2\n1\t"), out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b,c\n", ""})
    void rowsAndColumnsOfGapsKeepTheirPlaces(String header) {
        String out = run(header + ",,\n1,,2\n,,\n2,,4\n\n3,,6\n,,\n", "complete")
                .ok()
                .out();
        assertArrayEquals(new double[] {0, 1, 0, 2, 3, 0}, numbers(out, 1), 1e-12);
        assertArrayEquals(new double[] {0, 2, 0, 4, 6, 0}, numbers(out, 3), 1e-12);
    }

    @Test
    void analyzeAndMatrixNumberUnnamedRowsAlikeInTheColumnRow() {
        // The second row is dropped, and the fifth is the outlier of both commands.
        String table = "x,y\n0.1,0.2\n,1.5\n0.3,0.1\n0.2,0.4\n3.5,2.5\n0.4,0.3\n";
        String scores =
                run(table, "leverage", "--missing", "drop", "--intercept").ok().out();
        String closeness = Run.withInput(
                        table, "analyze", "closeness", "-", "--points", "--bandwidth", 2, "--missing", "drop")
                .ok()
                .out();
        assertEquals(List.of("vertex", "0", "2", "3", "4", "5"), cells(closeness, 0));
        assertEquals(List.of("row", "1", "3", "4", "5", "6"), cells(closeness, 2));
        assertEquals(cells(scores, 0), cells(closeness, 2));
        assertEquals(Arrays.stream(numbers(scores, 1)).max().orElseThrow(), numbers(scores, 1)[3]);
        assertEquals(Arrays.stream(numbers(closeness, 1)).min().orElseThrow(), numbers(closeness, 1)[3]);
        String named = Run.withInput(LINE, "analyze", "closeness", "-", "--points", "--columns", "x,y")
                .ok()
                .out();
        assertTrue(named.startsWith("vertex\tvalue\n"), named);
    }

    @Test
    void completesNamedEntriesAndKeepsAListedZero() {
        String out = run("Row,Column,Value\nann,tea,1\nann,jam,2\nbob,tea,2\n", "complete", "--tolerance", 1e-10)
                .ok()
                .out();
        assertEquals(List.of("row", "ann", "bob"), cells(out, 0));
        assertArrayEquals(new double[] {2, 1}, numbers(out, 2), 1e-4);
        String listed = "%%MatrixMarket matrix coordinate real general\n2 2 4\n1 1 1\n1 2 2\n2 1 2\n2 2 0\n";
        assertArrayEquals(
                new double[] {2, 0}, numbers(run(listed, "complete").ok().out(), 2));
    }

    @Test
    void completesATableWithGaps() {
        Run run = run("who,tea,jam,oil\nann,,2,3\nbob,2,4,6\ncy,3,6,9\ndee,4,NA,12\n", "complete", "--tolerance", 1e-10)
                .ok();
        assertEquals(List.of("row", "ann", "bob", "cy", "dee"), cells(run.out(), 0));
        assertArrayEquals(new double[] {1, 2, 3, 4}, numbers(run.out(), 1), 1e-4);
        assertArrayEquals(new double[] {2, 4, 6, 8}, numbers(run.out(), 2), 1e-4);
        assertTrue(run.err().contains("10 entries known of 4 x 3"), run.err());
    }

    @Test
    void thePlacesOfListedEntriesAreLabels() {
        Run run = run("row,column,value\n10,a,1\n007,a,2\n7,a,3\n7,b,6\n10,b,\n", "complete")
                .ok();
        assertEquals(List.of("row", "007", "7", "10"), cells(run.out(), 0));
        assertTrue(run.err().contains("4 entries known") && !run.err().contains("skipped"), run.err());
    }

    @Test
    void chosenRowsHonourRawLabels(@TempDir Path folder) throws IOException {
        Path rows = folder.resolve("rows.csv");
        String table = "name,a,b\n=x,3,4\ny,0,0\n";
        run(table, "select", "--rank", 1, "--count", 1, "--rows", 1, "--top", "--rows-output", rows)
                .ok();
        assertTrue(Files.readString(rows).contains("\n'=x,"));
        run(table, "select", "--rank", 1, "--count", 1, "--rows", 1, "--top", "--rows-output", rows, "--raw-labels")
                .ok();
        assertTrue(Files.readString(rows).contains("\n=x,"));
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        run("a,b\n1,2\nNaN,3\n", "leverage").failed(2, "line 3", "--missing");
        run("a,b\n1,2\n3,4\n5\n6,7\n", "leverage").failed(2, "line 4", "1 cell");
        run("%%MatrixMarket matrix coordinate real general\n20000 20000 1\n1 1 1\n", "leverage")
                .failed(2, "limit", "--approximate");
        run(LINE, "lstsq", "--response", "z").failed(2, "'z'");
        run("y\n1\n2\n", "lstsq", "--response", "y").failed(2, "but the response");
        run(LINE, "leverage", "--rank", 0).failed(2, "--rank must be more than 0");
        run(LINE, "leverage", "--rank", 1, "--ridge", 1).failed(2, "not both");
        run(LINE, "sample", "--method", "barrier").failed(2, "needs --count");
        run(LINE, "complete").failed(2, "no cell is missing", "'row' and 'column'");
        run("row,column,value\na,b,1\n,b,2\n", "complete").failed(2, "entry 2 lacks");
        run("a,b\n1,2\n,3\n", "leverage", "--missing", "keep").failed(2, "not one of");
        run("row,column,value\na,b,1\na,b,2\n", "complete").failed(2, "listed twice");
    }
}
