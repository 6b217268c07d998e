package dev.ohmic.solvers.internal.implied;

import static dev.ohmic.solvers.internal.implied.Fused.multiplyAdd;

/**
 * The function 2^-t to a few units in the last place, by steps that vector lanes repeat exactly. The library's exponential
 * would not do: its vector form gives other bits once it is compiled, and the weights would change between passes.
 */
final class HalfPower {
    /** A number that is added to this is rounded to an integer, which the sum's lowest bits then hold. */
    static final double ROUNDER = 0x1.8p52;

    static final int EXPONENT_SHIFT = 52;

    // The Taylor coefficients of 2^f, whose next term is under 2e-16 for f up to a half.
    static final double C1 = 0.6931471805599453;
    static final double C2 = C1 * C1 / 2;
    static final double C3 = C2 * C1 / 3;
    static final double C4 = C3 * C1 / 4;
    static final double C5 = C4 * C1 / 5;
    static final double C6 = C5 * C1 / 6;
    static final double C7 = C6 * C1 / 7;
    static final double C8 = C7 * C1 / 8;
    static final double C9 = C8 * C1 / 9;
    static final double C10 = C9 * C1 / 10;
    static final double C11 = C10 * C1 / 11;
    static final double C12 = C11 * C1 / 12;

    private HalfPower() {}

    /** The power for t from 0 to 1000. Estrin's scheme keeps the chain of dependent steps short. */
    static double of(double t) {
        double rounded = ROUNDER - t;
        double f = (ROUNDER - rounded) - t;
        double f2 = f * f;
        double f4 = f2 * f2;
        double low = multiplyAdd(multiplyAdd(f, C4, C3), f2, multiplyAdd(f, C2, C1));
        double middle = multiplyAdd(multiplyAdd(f, C8, C7), f2, multiplyAdd(f, C6, C5));
        double high = multiplyAdd(multiplyAdd(f, C12, C11), f2, multiplyAdd(f, C10, C9));
        double power = multiplyAdd(multiplyAdd(multiplyAdd(high, f4, middle), f4, low), f, 1);
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits(power) + (Double.doubleToRawLongBits(rounded) << EXPONENT_SHIFT));
    }
}
