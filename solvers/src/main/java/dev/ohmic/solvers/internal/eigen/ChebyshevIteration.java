package dev.ohmic.solvers.internal.eigen;

import static dev.ohmic.solvers.internal.eigen.Panels.LANES;

import dev.ohmic.graph.run.AccuracyException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Chebyshev-filtered subspace iteration (Zhou, Saad, Tiago and Chelikowsky 2006) for the largest eigenvalues. Each round
 * applies a polynomial that is small on the rest of the spectrum, and then takes Ritz pairs. It holds three copies of
 * the vectors, does little dense work, and unlike Lanczos finds an eigenvalue as often as it repeats.
 */
final class ChebyshevIteration {
    private static final int LANCZOS_STEPS = 5;
    private static final int FIRST_DEGREE = 6;
    private static final int HIGHEST_DEGREE = 400;
    private static final int MOST_PRODUCTS = 50_000;

    /** The logarithm of the most that a filter may favour one vector over another before they lose their independence. */
    private static final double DYNAMIC_RANGE = 14;

    /** The logarithm of what a filter gains for the wanted vectors even if the spare ones tie with them. */
    private static final double LEAST_GAIN = 2.5;

    /** The subspace is widened, within these limits, when more products than this are foreseen. */
    private static final int SLOW = 64;

    private static final int WIDEST_GROWN = 64;
    private static final long MOST_GROWN_VALUES = 1 << 22;

    /** A residual this small is rounding. */
    private static final double ROUNDING = 1e-12;

    private final NormalisedAdjacency matrix;
    private final Panels panels;
    private final int wanted;
    private final double tolerance;

    /** No eigenvalue is larger in size. */
    private final double radius;

    /** The estimated lower end of the spectrum. */
    private double low;

    private double[][] x = new double[0][];
    private double[][] product = new double[0][];
    private double[] values = new double[0];
    private double[] residuals = new double[0];
    private int products;

    ChebyshevIteration(NormalisedAdjacency matrix, int wanted, double tolerance, long seed) {
        this.matrix = matrix;
        this.wanted = wanted;
        this.tolerance = tolerance;
        panels = new Panels(matrix.size(), seed, matrix.execution());
        radius = matrix.radius();
    }

    LeadingVectors run() {
        // Spare vectors widen the gap that sets the rate.
        int count = Panels.countFor(wanted + Math.max(4, wanted / 10));
        if (matrix.size() < LANES * Math.max(count + 2, LANCZOS_STEPS + 2)) {
            return ofWholeMatrix();
        }
        start(count);
        double worst = Double.POSITIVE_INFINITY;
        for (int degree = FIRST_DEGREE, round = 0; ; round++) {
            takeRitzPairs();
            double before = worst;
            worst = Arrays.stream(residuals, 0, wanted).max().orElseThrow();
            if (values[values.length - 1] < low || (round > 2 && worst > 2 * before)) {
                // The filter has raised an eigenvalue that the estimate of the lower end missed.
                low = -radius;
            }
            double aim = aim();
            if (worst <= aim) {
                return new LeadingVectors(values, residuals, x, products);
            }
            requireHope(worst, aim);
            double needed = StrictMath.log(3 * worst / aim) / rate(values[wanted - 1], values[values.length - 1]);
            if (round > 0 && needed > SLOW && canWiden()) {
                x = Panels.join(x, panels.random(Math.min(x.length, WIDEST_GROWN / LANES - x.length)));
                product = panels.zeros(x.length);
                filter(FIRST_DEGREE, Math.max(0, low + (values[wanted - 1] - low) / 2), values[0], false);
                worst = Double.POSITIVE_INFINITY;
                degree = FIRST_DEGREE;
            } else {
                degree = needed < 2 * degree ? (int) Math.ceil(needed) : Math.min(HIGHEST_DEGREE, 2 * degree);
                double margin = (values[wanted - 1] - low) * Math.min(0.5, square(LEAST_GAIN / degree) / 4);
                double cutoff = Math.min(values[values.length - 1], values[wanted - 1] - margin);
                degree = Math.max(FIRST_DEGREE / 2, filter(degree, cutoff, values[0], true));
            }
        }
    }

    /** A vector's error is its residual over the gap, so a narrow gap asks for up to one more digit. */
    private double aim() {
        double loosest = tolerance * (values[wanted - 1] - low);
        double byGap = (values[wanted - 1] - values[wanted]) / 100;
        return Math.max(ROUNDING, Math.min(loosest, Math.max(loosest / 10, byGap)));
    }

    /** Lanczos finds the ends of the spectrum and the first vectors, and a first filter turns the rest towards them. */
    private void start(int count) {
        BlockLanczos lanczos = new BlockLanczos(panels);
        for (int step = 0; step < LANCZOS_STEPS; step++) {
            double[][] image = panels.zeros(1);
            multiply(lanczos.next(), image);
            lanczos.absorb(image);
        }
        int last = lanczos.dimension() - 1;
        double spread = lanczos.value(Math.min(wanted, LANES) - 1) - lanczos.value(last);
        low = Math.max(-radius, lanczos.value(last) - 2 * lanczos.residual(last) - spread / 20);
        x = Panels.join(lanczos.leadingVectors(1), panels.random(count - 1));
        product = panels.zeros(count);
        filter(FIRST_DEGREE, lanczos.value(last / 2), lanczos.value(0), false);
    }

    private void takeRitzPairs() {
        panels.orthonormalise(x);
        multiply(x, product);
        RitzPairs pairs = new RitzPairs(panels.symmetricDots(x, product));
        panels.transform(x, pairs.coefficients, x);
        panels.transform(product, pairs.coefficients, product);
        values = pairs.values;
        residuals = panels.residuals(x, product, values);
    }

    /**
     * Applies the Chebyshev polynomial that stays within 1 from the lower end to the cutoff, and returns its degree, which
     * is less than was asked if the top of the spectrum would swamp the rest.
     */
    private int filter(int asked, double cutoff, double top, boolean productIsKnown) {
        double halfWidth = Math.max(ROUNDING, (cutoff - low) / 2);
        double centre = low + halfWidth;
        int degree = (int) Math.max(1, Math.min(asked, DYNAMIC_RANGE / rate(top, low + 2 * halfWidth)));
        if (!productIsKnown) {
            multiply(x, product);
        }
        panels.combine(1 / halfWidth, product, -centre / halfWidth, x, 0, x);
        double[][] previous = x;
        double[][] current = product;
        double[][] image = panels.zeros(degree > 1 ? x.length : 0);
        for (int step = 1; step < degree; step++) {
            multiply(current, image);
            panels.combine(-1, previous, 2 / halfWidth, image, -2 * centre / halfWidth, current);
            double[][] next = previous;
            previous = current;
            current = next;
        }
        x = current;
        product = previous;
        return degree;
    }

    /** The logarithm of what each degree of a filter gains for a value above its cutoff. */
    private double rate(double value, double cutoff) {
        double place = 1 + 2 * Math.max(0, value - cutoff) / Math.max(ROUNDING, cutoff - low);
        return StrictMath.log(place + Math.sqrt(place * place - 1));
    }

    private boolean canWiden() {
        return values.length < WIDEST_GROWN
                && 4 * values.length <= matrix.size()
                && 2L * values.length * matrix.size() <= MOST_GROWN_VALUES;
    }

    private void multiply(double[][] in, double[][] out) {
        matrix.execution().report("eigenvectors", products++, -1);
        matrix.multiply(in, out);
    }

    private void requireHope(double worst, double aim) {
        if (products > MOST_PRODUCTS || Double.isNaN(worst)) {
            throw new AccuracyException(
                    String.format(
                            Locale.ROOT,
                            "the leading eigenvectors stopped at a residual of %.3g, short of %.3g: the eigenvalues are"
                                    + " too close together",
                            worst,
                            aim),
                    worst,
                    aim);
        }
    }

    /** A matrix that is hardly larger than the subspace is written out and diagonalised. */
    private LeadingVectors ofWholeMatrix() {
        int n = matrix.size();
        x = panels.zeros(Panels.countFor(n));
        product = panels.zeros(x.length);
        for (int column = 0; column < n; column++) {
            x[column / LANES][column * LANES + column % LANES] = 1;
        }
        multiply(x, product);
        double[][] whole = new double[n][];
        double[][] padded = panels.symmetricDots(x, product);
        Arrays.setAll(whole, row -> Arrays.copyOf(padded[row], n));
        RitzPairs pairs = new RitzPairs(whole);
        Arrays.setAll(padded, row -> Arrays.copyOf(row < n ? pairs.coefficients[row] : new double[0], padded.length));
        panels.transform(x, padded, x);
        panels.transform(product, padded, product);
        return new LeadingVectors(
                pairs.values, panels.residuals(x, product, Arrays.copyOf(pairs.values, padded.length)), x, products);
    }

    private static double square(double value) {
        return value * value;
    }
}
