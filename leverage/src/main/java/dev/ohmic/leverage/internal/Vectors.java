package dev.ohmic.leverage.internal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] x, double[] y) {
        return dot(x, 0, y, 0, x.length);
    }

    public static double dot(double[] x, int xStart, double[] y, int yStart, int length) {
        // Four partial sums can be pipelined. The compiler may not split a floating-point sum by itself.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < length - 3; i += 4) {
            a += x[xStart + i] * y[yStart + i];
            b += x[xStart + i + 1] * y[yStart + i + 1];
            c += x[xStart + i + 2] * y[yStart + i + 2];
            d += x[xStart + i + 3] * y[yStart + i + 3];
        }
        for (; i < length; i++) {
            a += x[xStart + i] * y[yStart + i];
        }
        return (a + b) + (c + d);
    }

    /** Adds a multiple of x to y. */
    public static void add(double scale, double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            y[i] += scale * x[i];
        }
    }

    public static void add(double scale, double[] x, int xStart, double[] y, int yStart, int length) {
        for (int i = 0; i < length; i++) {
            y[yStart + i] += scale * x[xStart + i];
        }
    }

    /** Scales in place. */
    public static double[] scale(double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= factor;
        }
        return x;
    }

    public static double[] map(double[] x, DoubleUnaryOperator function) {
        double[] mapped = new double[x.length];
        Arrays.setAll(mapped, i -> function.applyAsDouble(x[i]));
        return mapped;
    }

    public static double[] filled(int length, double value) {
        double[] x = new double[length];
        Arrays.fill(x, value);
        return x;
    }

    public static double sum(double[] x) {
        return Arrays.stream(x).sum();
    }

    public static double norm(double[] x) {
        return norm(x, 0, x.length);
    }

    /** The Euclidean norm, even where its square would overflow or underflow. */
    public static double norm(double[] x, int start, int length) {
        double squares = dot(x, start, x, start, length);
        if (squares > 1e-280 && squares < 1e280) {
            return Math.sqrt(squares);
        }
        double largest = 0;
        for (int i = start; i < start + length; i++) {
            largest = Math.max(largest, Math.abs(x[i]));
        }
        double unit = inverseScale(largest);
        squares = 0;
        for (int i = start; i < start + length; i++) {
            squares += (x[i] * unit) * (x[i] * unit);
        }
        return Math.sqrt(squares) / unit;
    }

    /** The power of two that brings a magnitude near 1, so that scaling rounds nothing; 1 for zero. */
    public static double inverseScale(double magnitude) {
        return magnitude == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(magnitude));
    }

    /** The indices in order of falling value; ties keep their order. */
    public static int[] descendingOrder(double[] values) {
        return descendingOrder(values, values.length);
    }

    /** Returns the first indices of that order, without sorting the rest. */
    public static int[] descendingOrder(double[] values, int count) {
        double least = count == 0 || count >= values.length ? Double.NEGATIVE_INFINITY : largest(values, count);
        return IntStream.range(0, values.length)
                .filter(index -> values[index] >= least)
                .boxed()
                .sorted((a, b) -> Double.compare(values[b], values[a]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the k-th largest value, where k counts from 1. */
    private static double largest(double[] values, int place) {
        PriorityQueue<Double> highest = new PriorityQueue<>();
        for (double value : values) {
            if (highest.size() < place) {
                highest.add(value);
            } else if (value > highest.element()) {
                highest.remove();
                highest.add(value);
            }
        }
        return highest.element();
    }
}
