package dev.ohmic.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.spark.Tables;
import dev.ohmic.sparsify.pass.EdgePass;
import java.util.Arrays;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class CachedEdgesTest {
    /** Writes down the lower ends that each partition holds, and the pattern in which they were merged. */
    private record Trace() implements EdgePass<StringBuilder> {
        @Override
        public StringBuilder start() {
            return new StringBuilder();
        }

        @Override
        public void add(StringBuilder state, int[] sources, int[] targets, double[] weights, int count) {
            Arrays.stream(sources, 0, count).forEach(source -> state.append((char) ('a' + source)));
        }

        @Override
        public StringBuilder merge(StringBuilder earlier, StringBuilder later) {
            return new StringBuilder("(" + earlier + " " + later + ")");
        }
    }

    @Test
    void mergesInAFixedTree() {
        Dataset<Row> path = Tables.local().range(17, -1, -1, 2).selectExpr("id + 1 as src", "id as dst");
        try (CachedEdges edges = CachedEdges.read(path, new RowRules(Duplicates.AUTO, 18, false, false))) {
            assertEquals(
                    "(((((((a b) c) d) (((e f) g) h)) (((i j) k) l)) (((m n) o) p)) (q r))",
                    edges.run(new Trace()).toString());
        }
    }

    @Test
    void largePartitionsAreMergedInSeveralBuckets() {
        long[] rowsAt = new long[1000];
        Arrays.fill(rowsAt, 10_000);
        Layout layout = new Layout(rowsAt, 2);
        int[] bucketOf = layout.bucketOf(rowsAt.length);
        assertEquals(10, layout.bucketCount());
        for (int vertex = 0; vertex < rowsAt.length; vertex++) {
            assertEquals(vertex / 100, bucketOf[vertex]);
            assertEquals(vertex / 500, layout.getPartition(bucketOf[vertex]));
        }
    }
}
