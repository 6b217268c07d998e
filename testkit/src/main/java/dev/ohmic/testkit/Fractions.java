package dev.ohmic.testkit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;

/** A vector of exact fractions over one positive denominator. */
final class Fractions {
    private static final MathContext DIGITS = new MathContext(40);

    final BigInteger[] numerators;
    final BigInteger denominator;

    Fractions(BigInteger[] numerators, BigInteger denominator) {
        this.numerators = numerators;
        this.denominator = denominator;
    }

    /** The exact values of finite doubles. */
    static Fractions of(double[] values) {
        int lowest = Math.min(
                0,
                Arrays.stream(values)
                        .filter(value -> value != 0)
                        .mapToInt(Fractions::lastBit)
                        .min()
                        .orElse(0));
        BigInteger[] numerators = Arrays.stream(values)
                .mapToObj(value -> BigInteger.valueOf(significand(value)).shiftLeft(unit(value) - lowest))
                .toArray(BigInteger[]::new);
        return new Fractions(numerators, BigInteger.ONE.shiftLeft(-lowest));
    }

    private static int unit(double value) {
        return Math.getExponent(value) - 52;
    }

    private static long significand(double value) {
        return (long) Math.scalb(value, -unit(value));
    }

    private static int lastBit(double value) {
        return unit(value) + Long.numberOfTrailingZeros(significand(value));
    }

    static BigInteger[] zeros(int length) {
        BigInteger[] zeros = new BigInteger[length];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    static double quotient(BigInteger numerator, BigInteger denominator) {
        return divide(numerator, denominator).doubleValue();
    }

    static double rootOfQuotient(BigInteger numerator, BigInteger denominator) {
        return divide(numerator, denominator).sqrt(DIGITS).doubleValue();
    }

    private static BigDecimal divide(BigInteger numerator, BigInteger denominator) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), DIGITS);
    }

    /** Returns this vector minus its mean on each component. */
    Fractions centred(Network network) {
        BigInteger[] sums = zeros(network.size);
        BigInteger[] sizes = zeros(network.size);
        for (int vertex = 0; vertex < network.size; vertex++) {
            int root = network.root(vertex);
            sums[root] = sums[root].add(numerators[vertex]);
            sizes[root] = sizes[root].add(BigInteger.ONE);
        }
        BigInteger common = Arrays.stream(network.roots())
                .mapToObj(root -> sizes[root])
                .distinct()
                .reduce(BigInteger.ONE, BigInteger::multiply);
        BigInteger[] centred = new BigInteger[network.size];
        for (int vertex = 0; vertex < network.size; vertex++) {
            int root = network.root(vertex);
            centred[vertex] =
                    numerators[vertex].multiply(common).subtract(sums[root].multiply(common.divide(sizes[root])));
        }
        return new Fractions(centred, denominator.multiply(common));
    }

    double[] toDoubles() {
        return Arrays.stream(numerators)
                .mapToDouble(numerator -> quotient(numerator, denominator))
                .toArray();
    }
}
