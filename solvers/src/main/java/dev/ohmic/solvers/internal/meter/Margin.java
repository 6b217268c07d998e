package dev.ohmic.solvers.internal.meter;

import dev.ohmic.solvers.internal.Policy;

/**
 * How far beyond an estimate its bound may lie. A run's steps go as the inverse root of this.
 *
 * @param share the share of the distortion
 * @param centred whether that is the distortion after the scaling that puts both ends equally far from 1
 */
record Margin(double share, boolean centred) {

    private static final double LEAST_GAP = 1e-9;

    /** Solves with H resolve the low end about four times as fast, so the high one gets most of a shared margin. */
    private static final double PART_OF_HIGH_END = 0.8;

    /** The most that a bound may lie beyond its own eigenvalue, as a share of that. */
    private double widest() {
        return Math.max(share, Policy.WIDEST_MARGIN);
    }

    /** The bound that lies this margin beyond one end of what was found. */
    double aim(End end, Interval found) {
        double value = end.of(found);
        double gap = Math.min(
                Math.max(LEAST_GAP, centred ? value * relativeGap(end, found) : share * found.distortion()),
                widest() * value);
        return end == End.LOW ? value - gap : value + gap;
    }

    /** A centred distortion d moves by (1 - d^2) / 2 times the relative change of the condition number. */
    private double relativeGap(End end, Interval found) {
        double distortion = (found.high() - found.low()) / (found.high() + found.low());
        double gap = 2
                * share
                * distortion
                / (1 - distortion * distortion)
                * (end == End.HIGH ? PART_OF_HIGH_END : 1 - PART_OF_HIGH_END);
        return gap < widest() ? gap : widest();
    }

    /** The bound that lies a part of this margin beyond both ends, and equally far beyond each. */
    Interval widenEvenly(Interval found, double part) {
        double gap = share * (centred ? (found.high() - found.low()) / 2 : found.distortion());
        double ofLow = Math.min(gap, widest() * found.low());
        double ofHigh = Math.min(gap, widest() * found.high());
        return new Interval(
                found.low() - Math.max(LEAST_GAP * found.low(), part * ofLow),
                found.high() + Math.max(LEAST_GAP * found.high(), part * ofHigh));
    }

    /** The bound that lies a part of this margin beyond both ends. */
    Interval widen(Interval found, double part) {
        Margin less = new Margin(part * share, centred);
        return new Interval(less.aim(End.LOW, found), less.aim(End.HIGH, found));
    }
}
