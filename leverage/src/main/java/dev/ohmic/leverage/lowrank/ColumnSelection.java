package dev.ohmic.leverage.lowrank;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Operand;
import dev.ohmic.leverage.internal.Vectors;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.score.Leverage;
import dev.ohmic.leverage.score.Scorer;
import java.util.Objects;
import java.util.function.Function;
import no.uib.cipr.matrix.DenseMatrix;

/**
 * Explains a matrix by a few of its own columns (CX), or columns and rows (CUR), after Drineas, Mahoney and
 * Muthukrishnan. Sampled by rank-k leverage, about k log k / epsilon^2 columns give an error within 1 + epsilon of that
 * of the best matrix of rank k. Immutable.
 *
 * <pre>{@code
 * Cx cx = ColumnSelection.ofRank(2, 30).cx(matrix);
 * }</pre>
 */
public final class ColumnSelection {
    private final Function<Execution, Scorer> scorer;
    private final int count;
    private final RowSampler sampler;
    private final long seed;
    private final Execution execution;

    private ColumnSelection(
            Function<Execution, Scorer> scorer, int count, RowSampler sampler, long seed, Execution execution) {
        this.scorer = scorer;
        this.count = Checks.atLeast(1, count, "the number of columns");
        this.sampler = Objects.requireNonNull(sampler, "sampler");
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
    }

    /** Samples this many distinct columns by exact rank-k leverage; fewer if the others score zero. */
    public static ColumnSelection ofRank(int rank, int count) {
        return new ColumnSelection(
                Leverage.rank(rank)::execution, count, RowSampler.exactSize(), Seeds.DEFAULT, Execution.defaults());
    }

    /** Samples this many distinct columns by any scores. The scorer is given the transpose. */
    public static ColumnSelection byScores(Scorer scorer, int count) {
        return new ColumnSelection(
                execution -> scorer, count, RowSampler.exactSize(), Seeds.DEFAULT, Execution.defaults());
    }

    /**
     * Takes the highest scores instead of sampling. This is common but has no guarantee, because those columns may be
     * nearly parallel.
     */
    public ColumnSelection top() {
        return sampler((scores, size, unused) -> {
            int[] highest = Vectors.descendingOrder(scores, size);
            return RowSample.of(scores.length, highest, Vectors.filled(highest.length, 1));
        });
    }

    /** Sets the sampler that draws the columns. */
    public ColumnSelection sampler(RowSampler how) {
        return new ColumnSelection(scorer, count, how, seed, execution);
    }

    /** Sets the random seed, which determines the result. */
    public ColumnSelection seed(long value) {
        return new ColumnSelection(scorer, count, sampler, value, execution);
    }

    /** Sets the threads and the progress listener to run with. */
    public ColumnSelection execution(Execution where) {
        return new ColumnSelection(scorer, count, sampler, seed, where);
    }

    /** Chooses the columns C, and fits X = C+ A. */
    public Cx cx(MatrixView view) {
        Operand matrix = Operand.of(view);
        Operand transposed = matrix.transpose();
        double[] scores = scorer.apply(execution).scores(transposed);
        Checks.equal(matrix.columns(), scores.length, "the number of scores");
        Selection chosen = choose(scores, count, seed);
        Projector projector = new Projector(transposed.gather(chosen.indices()).transpose(), execution);
        Dense coordinates = transposed.times(projector.basis, execution);
        return new Cx(
                chosen, projector, coordinates, Residual.ofProjection(matrix, projector.basis, coordinates, execution));
    }

    /** Chooses the columns C, then this many rows R by the leverage of C, and fits U = C+ A R+. */
    public Cur cur(MatrixView view, int rowCount) {
        Checks.atLeast(1, rowCount, "the number of rows");
        Operand matrix = Operand.of(view);
        Cx cx = cx(matrix);
        Selection chosen = choose(cx.projector.basis.squaredRowNorms(), rowCount, Seeds.derive(seed, "rows of CUR"));
        Projector rows = new Projector(matrix.gather(chosen.indices()).transpose(), execution);
        Dense core = cx.coordinates.transposeTimes(rows.basis);
        Residual residual =
                Residual.ofProjection(matrix, cx.projector.basis, rows.basis.timesTranspose(core), execution);
        Dense link = cx.projector.inverse.times(core).timesTranspose(rows.inverse);
        return new Cur(cx, chosen, link, rows.columns.transpose(), residual);
    }

    private Selection choose(double[] scores, int size, long stream) {
        Checks.largestScore(scores);
        return new Selection(sampler.sample(scores, size, stream).rows(), scores);
    }

    /** An approximation CUR, where C and R hold some of the matrix's own columns and rows. */
    public static final class Cur {
        private final Cx cx;
        private final Selection rows;
        private final Dense link;
        private final Dense chosenRows;
        private final Residual residual;

        Cur(Cx cx, Selection rows, Dense link, Dense chosenRows, Residual residual) {
            this.cx = cx;
            this.rows = rows;
            this.link = link;
            this.chosenRows = chosenRows;
            this.residual = residual;
        }

        /** The columns chosen. */
        public Selection columns() {
            return cx.columns();
        }

        /** The rows chosen, with their leverage in C. */
        public Selection rows() {
            return rows;
        }

        /** C: the columns, unscaled. */
        public DenseMatrix c() {
            return cx.c();
        }

        /** U, the middle factor. */
        public DenseMatrix u() {
            return link.copy().toMtj();
        }

        /** R: the rows, unscaled. */
        public DenseMatrix r() {
            return chosenRows.copy().toMtj();
        }

        /** The measured error of the approximation. */
        public Residual residual() {
            return residual;
        }

        @Override
        public String toString() {
            return "Cur[" + columns().size() + " columns, " + rows.size() + " rows, " + residual + "]";
        }
    }

    /** An approximation CX, where C holds some of the matrix's own columns. */
    public static final class Cx {
        final Projector projector;
        /** A'Q, where Q is the projector's basis. */
        final Dense coordinates;

        private final Selection columns;
        private final Residual residual;

        Cx(Selection columns, Projector projector, Dense coordinates, Residual residual) {
            this.columns = columns;
            this.projector = projector;
            this.coordinates = coordinates;
            this.residual = residual;
        }

        /** The columns chosen. */
        public Selection columns() {
            return columns;
        }

        /** C: those columns, unscaled. */
        public DenseMatrix c() {
            return projector.columns.copy().toMtj();
        }

        /** X: the coefficients that express each column of the matrix in the chosen ones. */
        public DenseMatrix x() {
            return projector.inverse.timesTranspose(coordinates).toMtj();
        }

        /** The measured error of the approximation. */
        public Residual residual() {
            return residual;
        }

        @Override
        public String toString() {
            return "Cx[" + columns.size() + " columns, " + residual + "]";
        }
    }
}
