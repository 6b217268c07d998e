package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.projection.Projection;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Each vertex's summed resistance to the others in its component: the root of closeness and the Kirchhoff index. */
public final class Farness {
    private Farness() {}

    public static Estimate closeness(WeightedGraph graph, Plan plan) {
        return ByComponent.ofVertices(graph, part -> {
            Estimate totals = of(part, plan, part.vertexCount(), UnaryOperator.identity());
            Arrays.setAll(totals.values, vertex -> 1 / totals.values[vertex]);
            return totals;
        });
    }

    /** The sum of the resistances of all connected pairs. */
    public static Estimate kirchhoff(WeightedGraph graph, Plan plan) {
        Estimate sum = ByComponent.sum(
                graph,
                part -> of(part, plan, 1, totals ->
                        new double[] {Arrays.stream(totals).sum() / 2}));
        requireFinite(sum.values);
        return sum;
    }

    private static Estimate of(WeightedGraph graph, Plan plan, int length, UnaryOperator<double[]> reduction) {
        Optional<double[]> exact = plan.mayBeExact(graph)
                ? ExactResistances.totals(graph, plan.expectedSamples(graph), plan.execution())
                : Optional.empty();
        if (exact.isPresent()) {
            return Estimate.exact(reduction.apply(exact.get()));
        }
        if (plan.mode() == Plan.Mode.EXACT) {
            throw ExactResistances.pastMemory("allow an estimate");
        }
        LaplacianOperator system = ResidentLaplacian.of(graph, plan.seed(), plan.execution());
        // The solves' error is a bias, which the scatter cannot show, so it is kept far below the error aimed at.
        Projection projection =
                new Projection(system, Math.min(0.001, plan.error() / 10), plan.seed(), plan.execution());
        double[] known = projection.degrees().degreeTotals(system, plan.execution());
        return Averaging.of(
                graph,
                plan,
                length,
                Projection.BLOCK,
                Averaging.Norm.EACH,
                (from, to, sink) -> projection.run(from * Projection.BLOCK, to * Projection.BLOCK, part -> {
                    double[] totals = part.remainderTotals(system.forest());
                    Arrays.setAll(totals, vertex -> known[vertex] + totals[vertex]);
                    sink.accept(requireFinite(reduction.apply(totals)));
                }));
    }

    private static double[] requireFinite(double[] sums) {
        if (!Arrays.stream(sums).allMatch(Double::isFinite)) {
            throw new AccuracyException(
                    "a sum of resistances is too large for a double; scale the weights up",
                    Double.POSITIVE_INFINITY,
                    0);
        }
        return sums;
    }
}
