package dev.ohmic.spark;

import static dev.ohmic.spark.Tables.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.Verifier;
import dev.ohmic.sparsify.pass.StreamedResistances;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.Pencil;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SparkGraphTest {
    private static final String STRINGS = "src string, dst string, weight double";

    private static Dataset<Row> table(String schema, Row... rows) {
        return Tables.of(Tables.local(), schema, List.of(rows), 2);
    }

    private static List<Row> merged(Duplicates rule, Dataset<Row> rows) {
        try (SparkGraph graph = SparkGraphReader.defaults().duplicates(rule).read(rows)) {
            return graph.edges().collectAsList();
        }
    }

    private static void assertRefused(String message, Duplicates rule, Dataset<Row> rows) {
        assertFails(message, () -> merged(rule, rows));
    }

    private static void assertFails(String message, Executable call) {
        assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
    }

    @Test
    void sparsifiesWithinTheBoundThatItReports() {
        List<Row> rows = Tables.dense(90);
        SparkSparsifier result;
        try (SparkGraph graph = SparkGraph.of(Tables.of(Tables.local(), Tables.LONGS, rows, 2))) {
            result = graph.sparsify(Sparsifier.epsilon(0.5));
            assertTrue(result.edgeCount() < graph.edgeCount() / 3, result.toString());
        }
        List<Row> kept = result.edges().collectAsList();
        assertEquals(result.edgeCount(), kept.size());
        Pencil truth = DenseOracle.of(Tables.graph(rows)).pencil(Tables.graph(kept));
        double distortion = Math.max(1 - truth.lambdaMin(), truth.lambdaMax() - 1);
        assertTrue(
                distortion <= result.distortion().bound() && result.distortion().bound() <= 0.5, truth + " " + result);
        assertEquals(distortion, result.distortion().value(), 0.02);
    }

    @Test
    void resistancesAgreeWithTheOracleAndABridgeIsExact() {
        List<Row> rows = new ArrayList<>(Tables.dense(40));
        rows.add(row(-1L, Long.MAX_VALUE, 0x1p-40));
        DenseOracle<Object> oracle = DenseOracle.of(Tables.graph(rows));
        try (SparkGraph graph = SparkGraph.of(Tables.of(Tables.local(), Tables.LONGS, rows, 2))) {
            List<Row> edges = graph.resistances(StreamedResistances.projections(8))
                    .edges()
                    .collectAsList();
            assertEquals(graph.edgeCount(), edges.size());
            assertEquals(row(-1L, Long.MAX_VALUE, 0x1p-40, 0x1p40, 1.0), edges.get(0));
            for (Row edge : edges) {
                assertEquals(1, edge.getDouble(3) / oracle.resistance(edge.get(0), edge.get(1)), 0.15);
                assertEquals(edge.getDouble(2) * edge.getDouble(3), edge.getDouble(4), 1e-15);
            }
        }
    }

    @Test
    void dropsLoopsAndZerosAndJoinsEqualDirections() {
        Dataset<Row> rows = table(
                STRINGS,
                row("007", "7", 1.0),
                row("7", "007", 3.0),
                row("007", "7", 2.0),
                row("7", "b", 5.0),
                row("loop", "loop", 1.0),
                row("zero", "7", 0.0));
        try (SparkGraph graph = SparkGraph.of(rows)) {
            assertEquals(
                    List.of(row("7", "b", 5.0), row("7", "007", 3.0)),
                    graph.edges().collectAsList());
            assertEquals(5, graph.vertexCount());
            assertEquals(
                    "6 weighted rows: 1 loops and 1 zeros dropped, 2 repeats merged",
                    graph.counts().toString());
            assertEquals(1, graph.counts().mirroredPairs());

            SparkSparsifier tree = graph.sparsify(Sparsifier.epsilon(0.5));
            assertTrue(tree.unchangedBecause().isPresent());
            assertEquals(graph.edges().collectAsList(), tree.edges().collectAsList());
            assertEquals(1, graph.passCount(), "no pass may bring the edges to the driver");
        }
    }

    @Test
    void oneUnequalPairMakesDirectionsAddInEveryPartition() {
        Dataset<Row> rows =
                table("SRC int, Dst int, Weight int", row(1, 2, 1), row(2, 1, 1), row(3, 4, 1), row(4, 3, 2));
        try (SparkGraph graph = SparkGraphReader.defaults().partitions(2).read(rows)) {
            assertEquals(List.of(row(1, 2, 2.0), row(3, 4, 3.0)), graph.edges().collectAsList());
            assertEquals(1, graph.counts().unequalPairs());
            assertEquals(
                    List.of("the two directions add, as 1 of the 2 pairs listed both ways differ in weight"),
                    graph.sparsify(Sparsifier.keep(1)).summary().warnings());
        }
    }

    @Test
    void followsTheRuleForRepeats() {
        Dataset<Row> weighted = table(STRINGS, row("a", "b", 1.0), row("b", "a", 2.0), row("a", "b", 6.0));
        assertEquals(List.of(row("a", "b", 6.0)), merged(Duplicates.MAX, weighted));
        assertEquals(List.of(row("a", "b", 3.0)), merged(Duplicates.MEAN, weighted));
        assertEquals(List.of(row("a", "b", 1.0)), merged(Duplicates.AUTO, weighted.drop("weight")));
        assertEquals(List.of(row("a", "b", 3.0)), merged(Duplicates.SUM, weighted.drop("weight")));
        assertRefused("the pair (a, b) is listed more than once", Duplicates.ERROR, weighted);
        assertThrows(
                IllegalArgumentException.class,
                () -> SparkGraphReader.defaults().duplicates(Duplicates.FIRST));
    }

    @Test
    void aBadRowFailsWithItsValuesAndLeavesNothingCached() {
        Duplicates auto = Duplicates.AUTO;
        assertRefused("the row (a, b, -1.0) has a weight that is negative", auto, table(STRINGS, row("a", "b", -1.0)));
        assertRefused(
                "the row (a, b, NaN) has a weight that is not a finite number",
                auto,
                table(STRINGS, row("a", "b", Double.NaN)));
        assertRefused("the row (a, b, null) has no weight", auto, table(STRINGS, row("a", "b", null)));
        assertRefused("the row (a, null, 1.0) has no target", auto, table(STRINGS, row("a", null, 1.0)));
        assertRefused(
                "the row (a, b, 1e-999) has a weight too small for a double; scale the weights up",
                auto,
                table("src string, dst string, weight string", row("a", "b", "1e-999")));
        assertRefused(
                "the pair (a, b) has weights whose sum is too large for a double; scale them down",
                auto,
                table(STRINGS, row("a", "b", 1e308), row("a", "b", 1e308)));
        assertRefused("the edges need a column dst, but have [src, to]", auto, table("src long, to long"));
        assertRefused(
                "src and dst must both hold strings or both hold whole numbers, not double and double",
                auto,
                table("src double, dst double"));
        assertTrue(Tables.local().sparkContext().getPersistentRDDs().isEmpty());
    }

    @Test
    void arcsStayArcsAndRowsThatLackAnEndAreCounted() {
        Dataset<Row> rows = table(
                "src int, dst int, weight double",
                row(2, 1, 1.0),
                row(1, 2, 2.0),
                row(2, 1, 3.0),
                row(3, 3, 5.0),
                row(4, 4, 0.0),
                row(9, null, null));
        try (SparkGraph graph = SparkGraphReader.defaults()
                .directed(true)
                .dropMissing(true)
                .partitions(2)
                .read(rows)) {
            assertEquals(
                    List.of(row(1, 2, 2.0), row(2, 1, 4.0), row(3, 3, 5.0)),
                    graph.sparsify(Sparsifier.epsilon(0.5)).edges().collectAsList());
            assertEquals(List.of("1", "2", "3", "4"), graph.labels());
            assertEquals(4, graph.vertexCount());
            assertEquals(
                    "6 weighted rows: 1 with a missing end, 0 loops and 1 zeros dropped, 1 repeats merged",
                    graph.counts().toString());

            // No two of these arcs share a copy, so the eigenvalues are the ratios of their weights.
            Dataset<Row> other = table(STRINGS, row("3", "3", 4.0), row("2", "1", 5.0), row("1", "2", 2.0));
            ResultSummary account = graph.verify(Verifier.defaults().epsilon(0.2), other);
            assertEquals(0.8, account.distortion().lambdaMin(), 1e-9);
            assertEquals(1.25, account.distortion().lambdaMax(), 1e-9);
            assertEquals("4 vertices, 3 arcs", account.graph());
            assertTrue(account.grade().failure().isPresent());

            assertFails(
                    "the graph has no arc from '1' to '1', nor for 1 more row",
                    () -> graph.fixed(table("src int, dst int", row(2, 1), row(1, 1), row(3, 1))));
            assertFails(
                    "'9' is not a vertex of the graph",
                    () -> graph.verify(Verifier.defaults(), table(STRINGS, row("1", "9", 1.0))));
            assertFails(
                    "arcs have no resistances; read the rows without directed(true)",
                    () -> graph.resistances(StreamedResistances.defaults()));
        }
    }

    @Test
    void directionsThatWereMergedCannotBeAskedForLater() {
        try (SparkGraph graph = SparkGraph.of(table(STRINGS, row("b", "a", 1.0)))) {
            assertFails(
                    "the rows were merged without their directions; read them with SparkGraphReader.directed(true)",
                    () -> graph.sparsify(Sparsifier.defaults().directed(true)));
        }
    }

    @Test
    void noRowsGiveNoEdges() {
        SparkGraph graph = SparkGraph.of(table(STRINGS));
        assertEquals(List.of(), graph.sparsify(Sparsifier.epsilon(0.5)).edges().collectAsList());
        assertEquals(
                List.of(),
                graph.resistances(StreamedResistances.defaults()).edges().collectAsList());
        graph.close();
        assertThrows(IllegalStateException.class, () -> graph.sparsify(Sparsifier.keep(1)));
    }
}
