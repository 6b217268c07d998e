package dev.ohmic.lab.internal.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * A {@link Scale} fitted to its data. All four numbers are places along the axis, which are logarithms if it is
 * logarithmic.
 *
 * @param zero the place that a logarithmic axis gives to zero, or NaN if it gives none
 * @param ticksFrom the least place that gets an ordinary tick, which keeps those clear of zero
 */
record Extent(Scale scale, double low, double high, double zero, double ticksFrom) {
    private static final double PADDING = 0.03;

    /** Zero lies below the least positive value by this many powers of ten, or by a tenth of the range if that is more. */
    private static final double ZERO_GAP = 0.3;

    static Extent of(Scale scale, double[] values) {
        DoubleSummaryStatistics places = DoubleStream.concat(
                        Arrays.stream(values), DoubleStream.of(scale.low(), scale.high()))
                .map(scale::place)
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean hasZero = scale.logarithmic()
                && scale.showsZero()
                && Arrays.stream(values).anyMatch(value -> value == 0);
        if (places.getCount() == 0) {
            return hasZero
                    ? new Extent(scale, -1, 1, 0, Double.POSITIVE_INFINITY)
                    : padded(scale, 0, 1, Double.NaN, Double.POSITIVE_INFINITY);
        }
        double low = Double.isNaN(scale.low()) ? places.getMin() : scale.place(scale.low());
        double high = Double.isNaN(scale.high()) ? places.getMax() : scale.place(scale.high());
        if (!hasZero) {
            return padded(scale, low, high, Double.NaN, Double.NEGATIVE_INFINITY);
        }
        double gap = Math.max(ZERO_GAP, (high - low) / 10);
        return padded(scale, low - gap, high, low - gap, low - gap / 2);
    }

    private static Extent padded(Scale scale, double low, double high, double zero, double ticksFrom) {
        double size = scale.logarithmic() ? 1 : Math.max(Math.abs(low), Math.abs(high));
        double padding = high - low > 1e-5 * size ? PADDING * (high - low) : size > 0 ? 0.1 * size : 1;
        return new Extent(scale, low - padding, high + padding, zero, ticksFrom);
    }

    /** Where a value lies along the axis, or NaN if the axis cannot show it. */
    double place(double value) {
        return value == 0 && scale.logarithmic() ? zero : scale.place(value);
    }

    double[] places(double[] values) {
        return Arrays.stream(values).map(this::place).toArray();
    }

    /** The same as a share of the axis, which is from 0 to 1 for a value that is in view. */
    double share(double value) {
        return (place(value) - low) / length();
    }

    double length() {
        return high - low;
    }

    boolean shows(double value) {
        return share(value) >= 0 && share(value) <= 1;
    }
}
