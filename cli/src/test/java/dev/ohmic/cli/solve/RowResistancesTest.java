package dev.ohmic.cli.solve;

import static dev.ohmic.cli.solve.ResistancesCommandTest.column;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code resistances --keep-columns}. */
class RowResistancesTest {
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final String ODD_ROWS = """
            from,to,weight,note
            a,b,1,007
            b,b,5,loop
            a,b,3,repeat
            b,c,49,bridge
            a,c,0,unjoined
            b,a,0,beside
            c,z,0,apart
            c,a,-2,negative
            """;

    @TempDir
    Path folder;

    @Test
    void everyRowKeepsItsCellsAndGetsItsValues() {
        Run run = rows(ODD_ROWS, "--negative", "drop").ok();
        List<String> given = ODD_ROWS.replace(',', '\t').lines().toList();
        List<String> written = run.out().lines().toList();
        assertEquals(given.get(0) + "\trow\tresistance\tleverage", written.get(0));
        for (int row = 1; row < given.size(); row++) {
            assertTrue(written.get(row).startsWith(given.get(row) + "\t" + row + "\t"), written::toString);
        }
        double far = 0.25 + 1.0 / 49;
        assertArrayEquals(new double[] {0.25, 0, 0.25, 1.0 / 49, far, 0.25, INFINITE, far}, column(run, 5), 1e-12);
        assertArrayEquals(new double[] {0.25, 0, 0.75, 1, 0, 0, 0, 0}, column(run, 6));
        assertFalse(run.err().contains("--duplicates sum"), run::toString);
    }

    @Test
    void aSparsifierStillKeepsOnlyRowsThatConduct() {
        Run run = Run.withInput(ODD_ROWS, "sparsify", "-", "--negative", "drop", "--keep-columns");
        assertArrayEquals(new double[] {1, 3, 4}, column(run, 4));
    }

    @Test
    void leveragesAreTheHatMatrixOfTwoFixedEffects() {
        Random random = new Random(5);
        int rowCount = 70;
        int workers = 16;
        double[][] dummies = new double[2 * workers][rowCount];
        StringBuilder panel = new StringBuilder("worker,firm,wage\n");
        for (int row = 0; row < rowCount; row++) {
            // Two labour markets that share no one, and one worker who is seen once. Workers and firms share their ids.
            int market = row % 2;
            int worker = row == 0 ? workers - 1 : 7 * market + random.nextInt(7);
            int firm = 3 * market + random.nextInt(3);
            dummies[worker][row] = 1;
            dummies[workers + firm][row] = 1;
            panel.append(worker + "," + firm + "," + (10 + random.nextDouble()) + "\n");
        }
        Run run = rows(
                panel.toString(),
                "--source=worker",
                "--target=firm",
                "--unweighted",
                "--bipartite",
                "--duplicates=sum");
        assertArrayEquals(hatDiagonal(dummies), column(run, 5), 1e-10);
        assertEquals(1, column(run, 5)[0]);
    }

    /** The rows' squared lengths in an orthonormal basis of the columns, by Gram-Schmidt. */
    private static double[] hatDiagonal(double[][] columns) {
        double[] diagonal = new double[columns[0].length];
        List<double[]> basis = new ArrayList<>();
        for (double[] rest : columns) {
            for (double[] unit : basis) {
                double along = dot(unit, rest);
                Arrays.setAll(rest, row -> rest[row] - along * unit[row]);
            }
            double length = Math.sqrt(dot(rest, rest));
            if (length > 1e-8) {
                Arrays.setAll(rest, row -> rest[row] / length);
                Arrays.setAll(diagonal, row -> diagonal[row] + rest[row] * rest[row]);
                basis.add(rest);
            }
        }
        return diagonal;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(at -> a[at] * b[at]).sum();
    }

    @Test
    void repeatsThatDoNotAddGetAWarning() {
        for (String graph : List.of("a b\na b\n", "a b 1\nb a 1\n")) {
            Run run = rows(graph);
            assertTrue(run.err().contains("conductor of its own, give --duplicates sum"), run::toString);
            assertEquals(
                    2, run.out().lines().filter(line -> line.endsWith("\t1\t1")).count(), run::toString);
        }
    }

    @Test
    void weightsMayBeResistancesUnderThatVeryName() {
        Run run = rows("from,to,resistance\na,b,2\na,b,6\nb,b,0\n", "--weight=resistance", "--weights=resistance");
        assertTrue(run.out().startsWith("from\tto\tresistance\trow\tresistance_\tleverage\n"), run::toString);
        assertArrayEquals(new double[] {1.5, 1.5, 0}, column(run, 4), 1e-12);
        assertArrayEquals(new double[] {0.75, 0.25, 0}, column(run, 5), 1e-12);
    }

    @Test
    void aLightEdgeHasNoLeverageAndOtherComponentsAreLeftOut() {
        Run run = rows("x y 1\na b 1\nb c 1\na c 0.01\n", "--min-weight=0.1", "--largest-component");
        assertArrayEquals(new double[] {2, 3, 4}, column(run, 3));
        assertArrayEquals(new double[] {1, 1, 2}, column(run, 4), 1e-12);
        assertArrayEquals(new double[] {1, 1, 0}, column(run, 5));
    }

    @Test
    void parquetIsWrittenFromTextAndCopiedFromParquet() throws IOException {
        Path first = folder.resolve("first.parquet");
        Path second = folder.resolve("second.parquet");
        rows("from,to,weight\na,b,1\nb,b,2\na,b,3\nb,c,2\n", "-o", first.toString())
                .ok();
        Run.of("resistances", first, "--weight=weight", "--keep-columns", "-o", second)
                .ok();
        Table table =
                TableReader.defaults().columns(List.of("leverage", "leverage_")).read(second);
        assertArrayEquals(new double[] {0.25, 0, 0.75, 1}, table.values(0));
        assertArrayEquals(new double[] {0.25, 0, 0.75, 1}, table.values(1));
    }

    @Test
    void aFormulaStaysTextAndReadsBack() throws IOException {
        Path out = folder.resolve("out.csv");
        rows("from,to,weight\n=a,b,2\n", "-o", out.toString()).ok();
        assertEquals("from,to,weight,row,resistance,leverage\n'=a,b,2,1,0.5,1\n", Files.readString(out));
        assertEquals(
                0.5,
                Run.of("analyze", "resistance", out, "--from", "=a", "--to", "b", "--json")
                        .number("value"));
    }

    @Test
    void whatHasNoRowsIsRefused() {
        rows("a b\n", "--cost").failed(2, "cannot go with --cost");
        rows("a b\n", "--pairs=pairs.txt").failed(2, "cannot go with --pairs");
        rows("1,2\n3,4\n", "--points").failed(2, "does not apply to --points");
        for (String name : List.of("out.json", "out.graphml", "out.xlsx")) {
            rows("a b\n", "-o", folder.resolve(name).toString()).failed(2, ".tsv, .csv or .parquet");
        }
    }

    private static Run rows(String graph, String... flags) {
        List<String> arguments = new ArrayList<>(List.of("resistances", "-", "--keep-columns"));
        arguments.addAll(List.of(flags));
        return Run.withInput(graph, arguments.toArray());
    }
}
