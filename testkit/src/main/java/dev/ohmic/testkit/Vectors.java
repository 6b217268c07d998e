package dev.ohmic.testkit;

import java.util.Arrays;

/** Checks and arithmetic on arrays of doubles. */
final class Vectors {
    private Vectors() {}

    static void requireLength(String name, double[] x, int length) {
        if (x.length != length) {
            throw new IllegalArgumentException(name + " needs " + length + " entries, not " + x.length);
        }
    }

    static void requireFinite(String name, double[] x, int length) {
        requireLength(name, x, length);
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(x[i])) {
                throw new IllegalArgumentException(name + " has " + x[i] + " at index " + i);
            }
        }
    }

    static boolean isFinite(double[] x) {
        return Arrays.stream(x).allMatch(Double::isFinite);
    }

    static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    static double largestMagnitude(double[] x) {
        return Arrays.stream(x).map(Math::abs).max().orElse(0);
    }

    /** The Euclidean norm, scaled so that the squares neither overflow nor underflow. */
    static double norm(double[] x) {
        double largest = largestMagnitude(x);
        if (largest == 0 || !Double.isFinite(largest)) {
            return largest;
        }
        double[] scaled = divide(x, largest);
        return largest * Math.sqrt(dot(scaled, scaled));
    }

    static double[] divide(double[] x, double divisor) {
        return Arrays.stream(x).map(value -> value / divisor).toArray();
    }

    static double[] subtract(double[] x, double[] y) {
        double[] difference = new double[x.length];
        Arrays.setAll(difference, i -> x[i] - y[i]);
        return difference;
    }

    static void addMultiple(double[] target, double factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            target[i] += factor * x[i];
        }
    }
}
