package dev.ohmic.leverage.internal;

import dev.ohmic.graph.run.Seeds;
import java.util.function.UnaryOperator;

/**
 * Estimates the extreme eigenvalues of a positive semidefinite operator by Ritz values, which lie inside the spectrum.
 */
public final class Lanczos {
    private static final int STEPS = 80;

    public final double least;
    public final double greatest;
    /**
     * Neither estimate is off by more than this share of the greatest eigenvalue, except with probability 1e-6
     * (Kuczynski and Wozniakowski).
     */
    public final double slack;

    public Lanczos(int size, UnaryOperator<double[]> operator, long seed) {
        int limit = Math.min(size, STEPS);
        double[][] basis = new double[limit][];
        Dense projected = new Dense(limit, limit);
        double[] next = Dense.gaussian(size, 1, Seeds.derive(seed, "lanczos")).data;
        double scale = 0;
        int steps = 0;
        for (; steps < limit && Vectors.norm(next) > 1e-13 * scale; steps++) {
            basis[steps] = Vectors.scale(1 / Vectors.norm(next), next);
            next = operator.apply(basis[steps]);
            scale = Math.max(scale, Vectors.norm(next));
            for (int pass = 0; pass < 2; pass++) {
                for (int k = 0; k <= steps; k++) {
                    double overlap = Vectors.dot(basis[k], next);
                    Vectors.add(-overlap, basis[k], next);
                    projected.set(steps, k, projected.get(steps, k) + overlap);
                }
            }
        }
        double[] values = Eigen.values(Dense.of(steps, steps, projected::get));
        least = values[0];
        greatest = values[steps - 1];
        slack = steps < STEPS ? 0 : Math.pow(Math.log(3.3e6 * Math.sqrt(size)) / (2 * steps - 1), 2);
    }
}
