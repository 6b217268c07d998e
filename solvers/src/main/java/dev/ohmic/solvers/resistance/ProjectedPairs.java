package dev.ohmic.solvers.resistance;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.projection.Projection;
import java.util.Arrays;

/** Estimates the resistances of given pairs, with one running sum for each and one block of the projection at a time. */
final class ProjectedPairs {
    private static final int GRAIN = 1 << 14;

    private final Pairs pairs;
    private final Projection projection;
    private final double solveError;
    private final Execution execution;
    private final double[] sums;
    private int columns;
    private int looks;

    ProjectedPairs(LaplacianOperator system, Pairs pairs, double solveError, long seed, Execution execution) {

        this.pairs = pairs;
        this.solveError = solveError;
        this.execution = execution;
        projection = new Projection(system, solveError, seed, execution);
        sums = new double[pairs.count()];
    }

    /** Adds projections up to a total, and says how accurate the values then are. All such answers hold together. */
    Accuracy extendTo(int total) {
        projection.run(
                columns,
                total,
                part -> execution.forRanges(sums.length, GRAIN, (from, to) -> {
                    for (int pair = from; pair < to; pair++) {
                        sums[pair] += part.projections() * part.remainder(pairs.first(pair), pairs.second(pair));
                    }
                }));
        columns = total;
        looks++;
        double[] squares = new double[(sums.length + GRAIN - 1) / GRAIN];
        double[] largest = new double[squares.length];
        execution.forRanges(sums.length, GRAIN, (from, to) -> {
            double sum = 0;
            double most = 0;
            for (int pair = from; pair < to; pair++) {
                double share = sums[pair] / (sums[pair] + columns * degreeTerm(pair));
                sum += share > 0 ? share * share : 0;
                most = share > most ? share : most;
            }
            squares[from / GRAIN] = sum;
            largest[from / GRAIN] = most;
        });
        double risk = ProjectionBounds.FAILURE_PROBABILITY / (looks * (looks + 1.0));
        return new Accuracy(
                columns,
                Math.sqrt(2.0 / columns * Arrays.stream(squares).sum() / sums.length),
                ProjectionBounds.resistanceError(
                        ProjectionBounds.errorAt(columns, sums.length, risk),
                        Arrays.stream(largest).max().orElse(0),
                        solveError),
                ProjectionBounds.FAILURE_PROBABILITY);
    }

    private double degreeTerm(int pair) {
        return projection.degrees().degreeTerm(pairs.first(pair), pairs.second(pair), pairs.weight(pair));
    }

    /** The resistances, after which no projection can be added. None exceeds that of the pair's own edge. */
    double[] finish() {
        execution.forRanges(sums.length, GRAIN, (from, to) -> {
            for (int pair = from; pair < to; pair++) {
                sums[pair] = Math.min(1 / pairs.weight(pair), degreeTerm(pair) + sums[pair] / columns);
            }
        });
        return sums;
    }
}
