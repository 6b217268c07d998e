package dev.ohmic.leverage.sample;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Vectors;
import java.util.function.IntToDoubleFunction;

/**
 * The textbook samplers. Each is unbiased, takes O(m + size) time and no memory beyond its result, and needs no
 * matrix. The uniform ones use only the number of scores; the others never take a row of score zero.
 */
public enum StandardSampler implements RowSampler {
    /** Makes c independent draws, with p in proportion to the scores; each adds 1/(c p) to its row's weight. */
    SCORES_WITH_REPLACEMENT,
    /**
     * Keeps each row independently with p = min(1, c score) and weight 1/p, where c makes the expected size the one
     * asked for. If there are no more rows of positive score than that, it keeps them all.
     */
    SCORES_BERNOULLI,
    /** Makes c independent uniform draws; each adds m/c to its row's weight. */
    UNIFORM_WITH_REPLACEMENT,
    /** Keeps exactly min(c, m) rows, all subsets being equally likely, with equal weights that sum to m. */
    UNIFORM_WITHOUT_REPLACEMENT,
    /** Keeps each row independently with p = min(1, c/m) and weight 1/p. */
    UNIFORM_BERNOULLI;

    @Override
    public RowSample sample(double[] scores, int size, long seed) {
        if (isUniform()) {
            return sample(scores.length, size, seed);
        }
        Checks.atLeast(1, size, "the sample size");
        // Scaling by this power of two keeps the sum of the scores from overflowing.
        double unit = Vectors.inverseScale(Checks.largestScore(scores));
        IntToDoubleFunction score = row -> scores[row] * unit;
        long stream = Seeds.derive(seed, "rows");
        return this == SCORES_WITH_REPLACEMENT
                ? withReplacement(scores.length, score, size, stream)
                : bernoulli(scores.length, score, multiplier(scores.length, score, size), size, stream);
    }

    /** Draws a sample of rows whose scores are all equal. */
    public RowSample sample(int rows, int size, long seed) {
        Checks.atLeast(0, rows, "the number of rows");
        Checks.atLeast(1, size, "the sample size");
        long stream = Seeds.derive(seed, "rows");
        return switch (this) {
            case SCORES_WITH_REPLACEMENT, UNIFORM_WITH_REPLACEMENT -> withReplacement(rows, row -> 1, size, stream);
            case SCORES_BERNOULLI, UNIFORM_BERNOULLI -> bernoulli(rows, row -> 1, (double) size / rows, size, stream);
            case UNIFORM_WITHOUT_REPLACEMENT -> withoutReplacement(rows, Math.min(size, rows), stream);
        };
    }

    /** Whether this sampler ignores the scores. */
    public boolean isUniform() {
        return this != SCORES_WITH_REPLACEMENT && this != SCORES_BERNOULLI;
    }

    /**
     * Normalised partial sums of exponential variables are sorted uniform numbers, so one pass over the rows makes all
     * the draws.
     */
    private static RowSample withReplacement(int rows, IntToDoubleFunction score, int draws, long stream) {
        double total = 0;
        int last = -1;
        for (int row = 0; row < rows; row++) {
            double value = score.applyAsDouble(row);
            total += value;
            last = value > 0 ? row : last;
        }
        RisingRows sample = new RisingRows(rows, draws);
        if (last < 0) {
            return sample.build();
        }
        double span = 0;
        for (long draw = 0; draw <= draws; draw++) {
            span += gap(stream, draw);
        }
        int row = 0;
        double covered = score.applyAsDouble(0);
        double position = 0;
        for (int draw = 0; draw < draws; draw++) {
            position += gap(stream, draw);
            double target = position / span * total;
            while (covered <= target && row < last) {
                covered += score.applyAsDouble(++row);
            }
            sample.add(row, total / (draws * score.applyAsDouble(row)));
        }
        return sample.build();
    }

    private static double gap(long stream, long index) {
        return -Math.log(1 - Seeds.uniform(stream, index));
    }

    /** Solves sum min(1, c score) = size for c by Newton's method, which is exact once no further row is capped. */
    static double multiplier(int rows, IntToDoubleFunction score, int size) {
        double multiplier = 0;
        int previous = -1;
        while (true) {
            int capped = 0;
            double rest = 0;
            double largestOfRest = 0;
            for (int row = 0; row < rows; row++) {
                double value = score.applyAsDouble(row);
                if (multiplier * value >= 1) {
                    capped++;
                } else {
                    rest += value;
                    if (value > largestOfRest) {
                        largestOfRest = value;
                    }
                }
            }
            if (capped <= previous || capped >= size || rest == 0) {
                return multiplier;
            }
            previous = capped;
            multiplier = Math.min(Double.MAX_VALUE, Math.max(multiplier, (size - capped) / rest));
            if (multiplier * largestOfRest < 1) {
                return multiplier;
            }
        }
    }

    private static RowSample bernoulli(int rows, IntToDoubleFunction score, double multiplier, int size, long stream) {
        RisingRows sample = new RisingRows(rows, size);
        for (int row = 0; row < rows; row++) {
            double probability = multiplier * score.applyAsDouble(row);
            if (probability >= 1 - 1e-12) {
                sample.add(row, 1);
            } else if (Seeds.uniform(stream, row) < probability) {
                sample.add(row, 1 / probability);
            }
        }
        return sample.build();
    }

    private static RowSample withoutReplacement(int rows, int size, long stream) {
        RisingRows sample = new RisingRows(rows, size);
        int wanted = size;
        for (int row = 0; wanted > 0; row++) {
            if (Seeds.uniform(stream, row) * (rows - row) < wanted) {
                sample.add(row, (double) rows / size);
                wanted--;
            }
        }
        return sample.build();
    }
}
