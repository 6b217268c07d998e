package dev.ohmic.solvers.implied;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.WeightedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Points and memberships, each with its graph written out from the definition. */
public final class Examples {
    private Examples() {}

    /** A tight cluster, a loose one, duplicates, two outliers and a cluster beyond reach of a bandwidth of 1, shuffled. */
    public static double[][] unevenPoints(int count, int dimensions) {
        Random random = new Random(1);
        List<double[]> rows = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            double[] point = new double[dimensions];
            double spread = (row % 3 == 0 ? 0.05 : 1) / Math.sqrt(dimensions);
            Arrays.setAll(point, column -> spread * random.nextGaussian());
            point[0] += row % 10 == 1 ? 100 : row % 3 == 2 ? 5 : 0;
            rows.add(row % 50 == 49 ? rows.get(0) : point);
        }
        rows.get(3)[0] = -6;
        rows.get(6)[0] = 1e9;
        Collections.shuffle(rows, random);
        return rows.toArray(double[][]::new);
    }

    public static double squaredDistance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(at -> Math.pow(a[at] - b[at], 2))
                .sum();
    }

    public static WeightedGraph kernel(double[][] points, double bandwidth, double floor) {
        WeightedGraph.Builder graph = WeightedGraph.builder(points.length);
        for (int u = 0; u < points.length; u++) {
            for (int v = u + 1; v < points.length; v++) {
                double weight = Math.exp(-squaredDistance(points[u], points[v]) / (2 * bandwidth * bandwidth));
                graph.add(u, v, weight >= floor ? weight : 0);
            }
        }
        return graph.build();
    }

    /** A row for each member and a column for each group: one group holds most, and the last three members stand apart. */
    public static double[][] incidence(int members, double spread) {
        Random random = new Random(2);
        double[][] table = new double[members][members / 2];
        for (int member = 0; member < members - 3; member++) {
            table[member][0] = member % 4 == 0 ? 0 : Math.pow(spread, random.nextDouble());
            for (int row = 0; row < 3; row++) {
                int group = 2 + (int) (Math.pow(random.nextDouble(), 3) * (members / 2 - 2));
                table[member][group] = Math.pow(spread, random.nextDouble());
            }
        }
        table[members - 3][1] = 1;
        table[members - 2][1] = 1;
        return table;
    }

    public static WeightedGraph projection(double[][] incidence, boolean newman) {
        WeightedGraph.Builder graph = WeightedGraph.builder(incidence.length);
        for (int group = 0; group < incidence[0].length; group++) {
            int column = group;
            int[] members = IntStream.range(0, incidence.length)
                    .filter(member -> incidence[member][column] > 0)
                    .toArray();
            for (int a = 0; a < members.length; a++) {
                for (int b = 0; b < a; b++) {
                    double weight = incidence[members[a]][group] * incidence[members[b]][group];
                    graph.add(members[a], members[b], newman ? weight / (members.length - 1) : weight);
                }
            }
        }
        return graph.build();
    }

    public static void assertSameGraph(WeightedGraph expected, WeightedGraph actual, double tolerance) {
        assertEquals(expected.vertexCount(), actual.vertexCount());
        assertEquals(expected.edgeCount(), actual.edgeCount());
        for (int edge = 0; edge < expected.edgeCount(); edge++) {
            assertEquals(expected.source(edge), actual.source(edge));
            assertEquals(expected.target(edge), actual.target(edge));
            assertEquals(1, actual.weight(edge) / expected.weight(edge), tolerance);
        }
    }
}
