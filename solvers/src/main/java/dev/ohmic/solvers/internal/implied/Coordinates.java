package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A table of finite numbers by rows, and the changes that are made to it before distances are taken. Immutable. */
public final class Coordinates {
    /** Values that differ by less than this share of their size are sums that were rounded differently. */
    private static final double ROUNDING = 1e-13;

    final int count;
    final int dimensions;
    private final double[] values;

    /** Takes the array over. */
    public Coordinates(int count, int dimensions, double[] values) {
        this.count = count;
        this.dimensions = dimensions;
        this.values = values;
    }

    public int count() {
        return count;
    }

    public int dimensions() {
        return dimensions;
    }

    double get(int row, int column) {
        return values[row * dimensions + column];
    }

    /** Each column with mean 0 and standard deviation 1 over the rows, or all 0 if it is constant but for rounding. */
    public Coordinates standardised() {
        double[] changed = values.clone();
        for (int column = 0; column < dimensions; column++) {
            scaleToUnit(changed, column, dimensions, count);
            // An offset from the first value leaves a constant column at exactly 0.
            double first = changed[column];
            double mean = 0;
            double spread = 0;
            for (int at = column; at < changed.length; at += dimensions) {
                changed[at] -= first;
                mean += changed[at] / count;
                spread = Math.max(spread, Math.abs(changed[at]));
            }
            for (int at = column; at < changed.length; at += dimensions) {
                changed[at] -= mean;
            }
            scaleToLength(changed, column, dimensions, count, spread > ROUNDING ? Math.sqrt(count) : 0);
        }
        return new Coordinates(count, dimensions, changed);
    }

    /** For each row, the first that has the same numbers. */
    public int[] firstIdentical() {
        // Adding 0 turns -0 into 0.
        long[] bits = Arrays.stream(values)
                .mapToLong(value -> Double.doubleToLongBits(value + 0.0))
                .toArray();
        Map<Integer, Integer> seen = new TreeMap<>((a, b) ->
                Arrays.compare(bits, a * dimensions, (a + 1) * dimensions, bits, b * dimensions, (b + 1) * dimensions));
        return IntStream.range(0, count)
                .map(row -> seen.computeIfAbsent(row, absent -> row))
                .toArray();
    }

    /** The table of some rows. */
    Coordinates rows(int[] kept) {
        double[] some = new double[kept.length * dimensions];
        Arrays.setAll(some, at -> get(kept[at / dimensions], at % dimensions));
        return new Coordinates(kept.length, dimensions, some);
    }

    /** Whether two rows are both other than zero in some column. */
    public boolean overlap(int row, int other) {
        return IntStream.range(0, dimensions).anyMatch(column -> get(row, column) != 0 && get(other, column) != 0);
    }

    /** Each row at length 1. */
    public Coordinates directions() {
        double[] changed = values.clone();
        for (int row = 0; row < count; row++) {
            if (!scaleToLength(changed, row * dimensions, 1, dimensions, 1)) {
                throw new IllegalArgumentException(
                        "point " + row + " (counted from 0) is all zeros, so it has no cosine distance to any other");
            }
        }
        return new Coordinates(count, dimensions, changed);
    }

    /** Divides some values by a power of two near the largest, which is exact and keeps their squares in range. */
    private static void scaleToUnit(double[] values, int first, int step, int length) {
        double largest = 0;
        for (int at = 0; at < length; at++) {
            largest = Math.max(largest, Math.abs(values[first + at * step]));
        }
        for (int at = 0; at < length; at++) {
            values[first + at * step] = Math.scalb(values[first + at * step], -Math.getExponent(largest));
        }
    }

    /** Returns false if the values are all zero. */
    private static boolean scaleToLength(double[] values, int first, int step, int length, double wanted) {
        scaleToUnit(values, first, step, length);
        double squares = 0;
        for (int at = 0; at < length; at++) {
            squares += values[first + at * step] * values[first + at * step];
        }
        double factor = squares > 0 ? wanted / Math.sqrt(squares) : 0;
        for (int at = 0; at < length; at++) {
            values[first + at * step] *= factor;
        }
        return squares > 0;
    }

    /** The binary exponent of a typical difference between rows, which a few wild values do not move. */
    int typicalExponent() {
        int[] exponents = IntStream.range(1, count)
                .mapToDouble(row -> IntStream.range(0, dimensions)
                        .mapToDouble(column -> Math.abs(get(row, column) - get(row - 1, column)))
                        .max()
                        .orElse(0))
                .filter(gap -> gap > 0)
                .mapToInt(Math::getExponent)
                .sorted()
                .toArray();
        return exponents.length == 0 ? 0 : exponents[exponents.length / 2];
    }

    /** The rows in the order of the leaves of a k-d tree, which splits the widest column between whole tiles. */
    int[] spatialOrder(Execution execution) {
        int[] order = IntStream.range(0, count).toArray();
        split(order, 0, count, execution);
        return order;
    }

    private void split(int[] order, int from, int to, Execution execution) {
        int tiles = (to - from + TileKernel.TILE - 1) / TileKernel.TILE;
        if (tiles < 2) {
            return;
        }
        execution.checkInterrupt();
        int middle = from + tiles / 2 * TileKernel.TILE;
        select(order, from, to - 1, middle, widestColumn(order, from, to));
        split(order, from, middle, execution);
        split(order, middle, to, execution);
    }

    /** Width is judged on a few random pairs, which seldom hold an outlier. */
    private int widestColumn(int[] order, int from, int to) {
        double[] widths = new double[dimensions];
        RandomGenerator random = Seeds.generator(from);
        for (int pair = 0; pair < TileKernel.TILE; pair++) {
            int a = order[random.nextInt(from, to)];
            int b = order[random.nextInt(from, to)];
            for (int column = 0; column < dimensions; column++) {
                widths[column] += Math.abs(get(a, column) - get(b, column));
            }
        }
        return IntStream.range(0, dimensions).reduce(0, (a, b) -> widths[b] > widths[a] ? b : a);
    }

    /** Hoare's selection: no row before the place is then larger in the column than one after it. */
    private void select(int[] order, int first, int last, int place, int column) {
        RandomGenerator random = Seeds.generator(place);
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = get(order[random.nextInt(low, high + 1)], column);
            int up = low;
            int down = high;
            while (up <= down) {
                while (get(order[up], column) < pivot) {
                    up++;
                }
                while (get(order[down], column) > pivot) {
                    down--;
                }
                if (up <= down) {
                    int swapped = order[up];
                    order[up++] = order[down];
                    order[down--] = swapped;
                }
            }
            low = down < place ? up : low;
            high = place < up ? down : high;
        }
    }
}
