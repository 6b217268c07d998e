package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The one place that decides between elimination and solves. A caller says how many rough solves its other method would
 * take, and gets exact values if those cost no more and fit in memory.
 */
public final class ExactResistances {
    /** The most vertices in a component for methods that hold a value for every pair: 800 MB. */
    public static final int TABLE_VERTICES = 10_000;

    /** Elimination is always taken for graphs whose components' cubes add up to this, which takes about a second. */
    private static final double SMALL_CUBES = 2500.0 * 2500 * 2500;

    /** The same second of work, for a graph of any size. */
    private static final double SMALL_WORK = SMALL_CUBES / 3;

    /** About what solving for two blocks at once takes, with its factor. */
    private static final double SOLVE_BYTES_PER_VERTEX = 1200;

    private ExactResistances() {}

    /** The resistance of each edge, if that is no dearer than these solves, or takes only about a second. */
    public static Optional<double[]> ofEdges(WeightedGraph graph, double solves, Execution execution) {
        return Fronts.within(graph, budget(graph, solves), execution)
                .map(fronts -> requireInRange(SelectedInversion.ofEdges(fronts, execution)));
    }

    /** The same only if it is strictly the cheaper, in time and about so in memory, for a caller that needs no exactness. */
    public static Optional<double[]> ofEdgesIfCheaper(WeightedGraph graph, double solves, Execution execution) {
        double bytes = Math.min(Cost.ofHeap().bytes() / 2, SOLVE_BYTES_PER_VERTEX * graph.vertexCount() + (1 << 24));
        return Fronts.within(graph, new Cost(Cost.ofSolves(graph, solves), bytes), execution)
                .map(fronts -> requireInRange(SelectedInversion.ofEdges(fronts, execution)));
    }

    /** Each vertex's summed resistance to the others in its component, on the same terms. */
    public static Optional<double[]> totals(WeightedGraph graph, double solves, Execution execution) {
        return Fronts.within(graph, budget(graph, solves), execution)
                .map(fronts -> requireInRange(SelectedInversion.totals(fronts, execution)));
    }

    /** The resistances of pairs, on the same terms. Each is of two distinct vertices in one component. */
    public static Optional<double[]> ofPairs(
            WeightedGraph graph, int[] first, int[] second, double solves, Execution execution) {
        return new PairBatches(graph, first, second, execution)
                .resistances(budget(graph, solves))
                .map(ExactResistances::requireInRange);
    }

    /** What may be spent in place of these solves. */
    public static Cost budget(WeightedGraph graph, double solves) {
        if (cubes(graph) <= SMALL_CUBES) {
            return Cost.UNLIMITED;
        }
        Cost budget = Cost.ofHeap().withWork(Math.max(SMALL_WORK, Cost.ofSolves(graph, solves)));
        // A component that fits in one table needs little beside its front, so it may have the whole heap.
        boolean insisting =
                solves == Double.POSITIVE_INFINITY && graph.components().largestSize() <= TABLE_VERTICES;
        return insisting ? new Cost(budget.work(), Runtime.getRuntime().maxMemory()) : budget;
    }

    /** Whether a table of every pair is to be had on the same terms. */
    public static boolean prefersTable(WeightedGraph graph, double solves) {
        return graph.components().largestSize() <= TABLE_VERTICES
                && new Cost(cubes(graph) / 3, Double.BYTES * powerSum(graph, 2)).isWithin(budget(graph, solves));
    }

    private static double cubes(WeightedGraph graph) {
        return powerSum(graph, 3);
    }

    private static double powerSum(WeightedGraph graph, int power) {
        Components components = graph.components();
        return IntStream.range(0, components.count())
                .mapToDouble(component -> StrictMath.pow(components.size(component), power))
                .sum();
    }

    /** Refuses a component that is too large for a value for every pair. */
    public static void requireTable(int vertices) {
        if (vertices > TABLE_VERTICES) {
            throw new LimitException(
                    "an exact value for every pair takes components of at most " + TABLE_VERTICES
                            + " vertices, and one has " + vertices,
                    vertices,
                    TABLE_VERTICES);
        }
    }

    /** The refusal of an elimination that does not fit in memory. Its limit is the heap, in bytes. */
    public static LimitException pastMemory(String wayOn) {
        long limit = Runtime.getRuntime().maxMemory();
        return new LimitException(
                String.format(
                        Locale.ROOT,
                        "exact elimination of this graph would fill in past what %,d MB of memory can hold; %s, or give Java more memory",
                        limit >> 20,
                        wayOn),
                Math.max(limit, limit + 1),
                limit);
    }

    public static double requireInRange(double resistance) {
        if (!Double.isFinite(resistance)) {
            throw new AccuracyException(
                    "a resistance is outside the range of doubles; scale the weights up", Double.POSITIVE_INFINITY, 0);
        }
        return resistance;
    }

    private static double[] requireInRange(double[] resistances) {
        Arrays.setAll(resistances, at -> requireInRange(resistances[at]));
        return resistances;
    }
}
