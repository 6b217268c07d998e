package dev.ohmic.lab.kappa;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.matrix.ScoreShape;
import dev.ohmic.lab.matrix.TestMatrices;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What an experiment samples from, and the one thing that it varies. Immutable. */
public final class Sweep {
    /** What varies. */
    public enum Variable {
        /** The number of rows sampled, c. */
        ROWS_SAMPLED,
        /** The largest leverage score, mu. */
        COHERENCE,
        /** The number of columns, n, which is plotted as its ratio to the rows. */
        COLUMNS
    }

    /** The subject at one value of the variable. */
    interface Source {
        Subject at(double value, long seed, Execution execution);
    }

    private static final int MOST_POINTS = 10_000;
    private static final int MOST_DEFAULT_COLUMNS = 50;

    /** Sampling with replacement needs about this many draws for each dimension, even if the matrix has fewer rows. */
    private static final int DRAWS_A_DIMENSION = 40;

    /** Past this many operations a sample, the default grid is coarser. */
    private static final double COSTLY = 2e6;

    private final Variable variable;
    private final Source source;
    private final int rows;
    private final String description;
    private final int sampleSize;
    private final int points;
    private final double[] values;

    private Sweep(
            Variable variable,
            Source source,
            int rows,
            String description,
            int sampleSize,
            int points,
            double[] values) {
        this.variable = variable;
        this.source = source;
        this.rows = rows;
        this.description = description;
        this.sampleSize = sampleSize;
        this.points = points;
        this.values = values;
    }

    private static Sweep of(Variable variable, int rows, String description, int points, Source source) {
        Checks.atLeast(1, rows, "the number of rows");
        return new Sweep(variable, source, rows, description, tenthOf(rows), points, new double[0]);
    }

    static int tenthOf(int rows) {
        return (int) Math.ceil(rows / 10.0);
    }

    /**
     * Samples of a matrix, in sizes from its rank to its number of rows, or to 40 times its rank if that is more. Q is
     * an orthonormal basis of its range.
     */
    public static Sweep overRows(MatrixView matrix) {
        int points = (double) matrix.rows() * matrix.columns() * matrix.columns() > COSTLY ? 20 : 40;
        return of(
                Variable.ROWS_SAMPLED,
                matrix.rows(),
                "A matrix",
                points,
                (value, seed, execution) -> Subject.of(matrix, execution));
    }

    /** The same for a graph's W^1/2 B, whose rows are edges. It needs exact resistances, and has their limit. */
    public static Sweep overRows(WeightedGraph graph) {
        Checks.atLeast(1, graph.edgeCount(), "the number of edges");
        int points = Math.pow(graph.vertexCount(), 3) > COSTLY ? 12 : 30;
        return of(
                Variable.ROWS_SAMPLED,
                graph.edgeCount(),
                "A graph's weighted incidence matrix",
                points,
                (value, seed, execution) -> Subject.of(graph, seed, execution));
    }

    /** Test matrices of one size, with coherence from its least value to 1. */
    public static Sweep overCoherence(int rows, int columns, ScoreShape shape) {
        return of(
                Variable.COHERENCE,
                rows,
                describe(shape),
                30,
                (value, seed, execution) -> Subject.of(
                        TestMatrices.withCoherence(rows, columns, Double.isNaN(value) ? 1 : value, shape), execution));
    }

    /**
     * Test matrices of one height, with 1 to 50 columns unless {@link #values} says otherwise.
     *
     * @param coherence of the matrix with a given number of columns
     */
    public static Sweep overColumns(int rows, ScoreShape shape, IntToDoubleFunction coherence) {
        return of(Variable.COLUMNS, rows, describe(shape), 14, (value, seed, execution) -> {
            int columns = Double.isNaN(value) ? 1 : (int) value;
            return Subject.of(
                    TestMatrices.withCoherence(rows, columns, coherence.applyAsDouble(columns), shape), execution);
        });
    }

    private static String describe(ScoreShape shape) {
        return "Test matrices with " + shape.name().toLowerCase(Locale.ROOT) + " scores";
    }

    /** The values of the variable, in place of a grid. Rows and columns are whole numbers. */
    public Sweep values(double... chosen) {
        Checks.atLeast(1, chosen.length, "the number of values");
        for (double value : chosen) {
            Checks.positive(value, "a value of the sweep");
            if (variable != Variable.COHERENCE && value != (int) value) {
                throw new IllegalArgumentException(
                        "rows and columns are counted in whole numbers up to " + Integer.MAX_VALUE + ", not " + value);
            }
        }
        return new Sweep(
                variable,
                source,
                rows,
                description,
                sampleSize,
                points,
                Arrays.stream(chosen).sorted().distinct().toArray());
    }

    /** The size of the grid, which is even in the logarithm. Points that round to one value are merged. */
    public Sweep points(int count) {
        if (count < 2 || count > MOST_POINTS) {
            throw new IllegalArgumentException(
                    "the number of points must be from 2 to " + MOST_POINTS + ", not " + count);
        }
        return new Sweep(variable, source, rows, description, sampleSize, count, values);
    }

    /** The rows sampled at every point of a sweep over coherence or columns; a tenth of them by default. */
    public Sweep sampleSize(int size) {
        if (variable == Variable.ROWS_SAMPLED) {
            throw new IllegalArgumentException("a sweep over the rows sampled has no one sample size, such as " + size);
        }
        return new Sweep(
                variable, source, rows, description, Checks.atLeast(1, size, "the sample size"), points, values);
    }

    /** Names what is sampled, for the page. */
    public Sweep description(String text) {
        return new Sweep(variable, source, rows, text, sampleSize, points, values);
    }

    public Variable variable() {
        return variable;
    }

    String description() {
        return description;
    }

    int sizeAt(double value) {
        return variable == Variable.ROWS_SAMPLED ? (int) value : sampleSize;
    }

    /** Returns what is sampled at a value. For NaN it returns a representative, from which the rank and size are read. */
    Subject subjectAt(double value, long seed, Execution execution) {
        return source.at(value, seed, execution);
    }

    double[] grid(int rank) {
        if (values.length > 0) {
            return values;
        }
        return switch (variable) {
            case ROWS_SAMPLED -> wholeGrid(rank, Math.max(rows, DRAWS_A_DIMENSION * rank));
            case COHERENCE -> logarithmic((double) rank / rows, 1).distinct().toArray();
            case COLUMNS -> wholeGrid(1, Math.min(MOST_DEFAULT_COLUMNS, Math.min(rows, sampleSize)));
        };
    }

    private double[] wholeGrid(int from, int to) {
        return logarithmic(from, to).map(Math::rint).distinct().toArray();
    }

    private DoubleStream logarithmic(double from, double to) {
        return IntStream.range(0, points)
                .mapToDouble(k -> k == points - 1 ? to : from * StrictMath.pow(to / from, k / (points - 1.0)));
    }
}
