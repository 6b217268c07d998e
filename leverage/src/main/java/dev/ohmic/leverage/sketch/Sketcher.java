package dev.ohmic.leverage.sketch;

import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.Sketch;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.score.Scorer;

/** A distribution of sketches: an {@link ObliviousSketcher}, scores with a sampler, or one of your own. */
@FunctionalInterface
public interface Sketcher {
    /** Draws a sketch of about this many rows for a matrix. The seed determines the result. */
    Sketch draw(MatrixView matrix, int size, long seed);

    /** Scores the rows, and then samples them. */
    static Sketcher sampling(Scorer scorer, RowSampler sampler) {
        return (matrix, size, seed) -> {
            double[] scores = scorer.scores(matrix);
            Checks.equal(matrix.rows(), scores.length, "the number of scores");
            return sampler.sample(scores, size, seed);
        };
    }
}
