package dev.ohmic.leverage.sample;

/**
 * A random way to choose rows, given a score for each. {@link StandardSampler} has the textbook ones; one of your own
 * returns {@link RowSample#of}. The methods built on a sampler expect every row of positive score to have expected
 * weight 1.
 */
@FunctionalInterface
public interface RowSampler {
    /**
     * Draws a sample.
     *
     * @param scores one for each row, none negative, in any unit; left unchanged
     * @param size the number of draws, or the expected number of rows
     * @param seed determines the result
     */
    RowSample sample(double[] scores, int size, long seed);

    /**
     * Keeps exactly the number of rows asked for, or all of positive score if those are fewer. Each has the probability
     * and weight that {@link StandardSampler#SCORES_BERNOULLI} gives it. This is the pivotal method of Deville and Tille.
     */
    static RowSampler exactSize() {
        return PivotalSampler::sample;
    }
}
