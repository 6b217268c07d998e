package dev.ohmic.leverage.sample;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Vectors;

/**
 * Pivotal sampling. Pairs of rows exchange probability at random until each has 0 or 1, which fixes the sample size and
 * keeps the inclusion probabilities.
 */
final class PivotalSampler {
    private PivotalSampler() {}

    static RowSample sample(double[] scores, int size, long seed) {
        Checks.atLeast(1, size, "the sample size");
        double unit = Vectors.inverseScale(Checks.largestScore(scores));
        double multiplier = StandardSampler.multiplier(scores.length, row -> scores[row] * unit, size);
        double[] probabilities = Vectors.map(scores, score -> Math.min(1, score * unit * multiplier));
        double[] weights = new double[scores.length];
        long stream = Seeds.derive(seed, "pivotal");
        int holder = 0;
        double held = 0;
        for (int row = 0; row < scores.length; row++) {
            double own = probabilities[row];
            double together = held + own;
            double chance = Seeds.uniform(stream, row);
            if (own >= 1 - 1e-12) {
                weights[row] = 1;
            } else if (together < 1) {
                holder = chance * together < own ? row : holder;
                held = together;
            } else {
                int winner = chance * (2 - together) < 1 - own ? holder : row;
                weights[winner] = 1 / probabilities[winner];
                holder = winner == row ? holder : row;
                held = together - 1;
            }
        }
        // The remaining probability is 0 or 1, apart from rounding.
        if (held > 0.5) {
            weights[holder] = 1 / probabilities[holder];
        }
        return RisingRows.ofWeights(weights);
    }
}
