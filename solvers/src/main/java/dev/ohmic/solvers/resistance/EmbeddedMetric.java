package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.projection.Embedding;
import dev.ohmic.solvers.internal.projection.Projection;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Resistances as the degree term plus a squared distance between rows of an n x k embedding. */
final class EmbeddedMetric extends ResistanceMetric {
    private static final int SAMPLED_PAIRS = 2000;

    private final LaplacianOperator system;
    private final Embedding embedding;
    private final Execution execution;
    private final Accuracy accuracy;

    EmbeddedMetric(ResidentLaplacian system, int projections, double solveError, long seed, Execution execution) {
        super(system.graph());
        this.system = system;
        this.execution = execution;
        embedding = new Projection(system, solveError, seed, execution).embed(0, projections);
        double pairs = graph.vertexCount() * (graph.vertexCount() - 1.0) / 2;
        double error = ProjectionBounds.errorAt(projections, pairs, ProjectionBounds.FAILURE_PROBABILITY);
        accuracy = new Accuracy(
                projections,
                Math.sqrt(2.0 / projections * meanSquareShare(seed)),
                ProjectionBounds.resistanceError(error, 1, solveError),
                ProjectionBounds.FAILURE_PROBABILITY);
    }

    /** The remainder's share of the resistance, over random pairs. */
    private double meanSquareShare(long seed) {
        RandomGenerator random = Seeds.generator(Seeds.derive(seed, "pairs"));
        Forest forest = system.forest();
        double sum = 0;
        int count = 0;
        for (int sample = 0; sample < SAMPLED_PAIRS && graph.edgeCount() > 0; sample++) {
            int u = random.nextInt(graph.vertexCount());
            int component = graph.components().of(u);
            int v = forest.vertexAt[
                    random.nextInt(forest.componentStart[component], forest.componentStart[component + 1])];
            double share = u == v ? 0 : embedding.estimatedShare(u, v, weight(u, v));
            sum += share * share;
            count += u == v ? 0 : 1;
        }
        return count == 0 ? 1 : sum / count;
    }

    private double weight(int u, int v) {
        int edge = graph.edgeBetween(u, v);
        return edge < 0 ? 0 : graph.weight(edge);
    }

    @Override
    double within(int u, int v) {
        return embedding.resistance(u, v, weight(u, v));
    }

    @Override
    public double[] totals() {
        double[] totals = embedding.degreeTotals(system, execution);
        double[] remainders = embedding.remainderTotals(system.forest());
        Arrays.setAll(totals, vertex -> totals[vertex] + remainders[vertex]);
        return totals;
    }

    @Override
    public Accuracy accuracy() {
        return accuracy;
    }
}
