package dev.ohmic.solvers.internal.meter;

import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One Lanczos run, read as what it says of the eigenvalues of (H, G): where their ends are, and what they cannot pass.
 */
final class PencilRun {
    /** The first solves' error, over the share of the spectrum's width by which a bound may lie beyond its end. */
    private static final double ERROR_PER_GAP = 0.2;

    /** A looser solve would spoil the Ritz vectors, though not the bound. */
    private static final double LOOSEST_SOLVE = 0.05;

    /** Once the unseen part is this share of the radius, the errors decide the bound, and more steps cannot improve it. */
    private static final double SPENT = 0.03;

    private final Lanczos lanczos;
    private final boolean inverted;
    private final double radius;
    private final Margin margin;
    private Interval bound;
    private Interval ritz;
    private int steps;
    private boolean stuck;

    /**
     * Takes the first step.
     *
     * @param inverted whether the solves are with H, so that the run's eigenvalues are the reciprocals
     * @param risk the failure probability at each end
     */
    PencilRun(Lanczos lanczos, boolean inverted, Interval known, Margin margin, double risk) {
        this.lanczos = lanczos;
        this.inverted = inverted;
        this.margin = margin;
        radius = SmallBall.radius(Kernels.BLOCK, risk);
        bound = known;
        ritz = known;
        advance(startError(margin) / lanczos.leader(1).startNorm());
    }

    /** The absolute error to allow the solve that starts a run. */
    static double startError(Margin margin) {
        return ERROR_PER_GAP * margin.share() / 2;
    }

    /** The Ritz values at the two ends. They are as near to the spectrum as the solves are exact. */
    Interval ritz() {
        return ritz;
    }

    Interval bound() {
        return bound;
    }

    int steps() {
        return steps;
    }

    /** Whether no more steps can be taken. */
    boolean isStuck() {
        return stuck;
    }

    /** Where the ends seem to be heading. The gap to the edge of a dense spectrum falls as 1 / steps^2. */
    Interval forecast() {
        return new Interval(forecast(End.LOW), forecast(End.HIGH)).within(bound);
    }

    private double forecast(End end) {
        Recurrence leader = lanczos.leader(side(end));
        double now = end.of(ritz);
        double earlier = own(Math.max(0, leader.ritzValue(Math.max(1, leader.size() * 2 / 3), side(end))));
        return earlier > 0 ? now * Math.sqrt(now / earlier) : now;
    }

    /** Whether an end's bound is within the margin of its Ritz value, or will never be. */
    boolean isSettled(End end) {
        double aim = margin.aim(end, ritz);
        if (stuck || end.isWithin(end.of(bound), aim)) {
            return true;
        }
        return lanczos.partBeyond(own(aim), side(end)).unseen() < SPENT * radius;
    }

    /** Takes a step that is accurate enough for these ends. An error matters less the more the run has already seen. */
    void step(List<End> ends) {
        double width = Math.abs(own(ritz.high()) - own(Math.max(ritz.low(), inverted ? Double.MIN_NORMAL : 0)));
        double tolerance = LOOSEST_SOLVE;
        for (End end : ends) {
            double aim = own(margin.aim(end, ritz));
            double gap = Math.min(margin.share() / 2, Math.abs(aim - own(end.of(ritz))) / width);
            Recurrence leader = lanczos.leader(side(end));
            double unseen = Math.min(
                    leader.startNorm(), leader.partBeyond(aim, side(end)).unseen());
            double allowed = ERROR_PER_GAP * gap / unseen;
            tolerance = allowed < tolerance ? allowed : tolerance;
        }
        advance(Math.max(1e-12, tolerance));
    }

    private void advance(double tolerance) {
        stuck = !lanczos.step(tolerance) || ++steps >= Policy.MOST_STEPS;
        if (lanczos.leader(1).size() == 0) {
            stuck = true;
            return;
        }
        ritz = new Interval(ritzAt(End.LOW), ritzAt(End.HIGH));
        Interval proven = new Interval(boundAt(End.LOW), boundAt(End.HIGH));
        bound = new Interval(Math.max(bound.low(), proven.low()), Math.min(bound.high(), proven.high()));
        ritz = ritz.within(bound);
    }

    private double ritzAt(End end) {
        return own(Math.max(0, lanczos.leader(side(end)).ritzValue(side(end))));
    }

    /** The nearest value beyond which there is no eigenvalue, by bisection on the logarithm of its distance. */
    private double boundAt(End end) {
        int side = side(end);
        double from = own(end.of(ritz));
        double near = 1e-11;
        double far = 1e11;
        if (!excludes(beyond(from, far, side), side)) {
            return end == End.LOW ? 0 : Double.POSITIVE_INFINITY;
        }
        while (far > 1.002 * near) {
            double middle = Math.sqrt(near * far);
            if (excludes(beyond(from, middle, side), side)) {
                far = middle;
            } else {
                near = middle;
            }
        }
        // The step outwards covers the rounding of a reciprocal.
        return own(beyond(from, far + 0x1p-50, side));
    }

    private static double beyond(double from, double share, int side) {
        return side > 0 ? from * (1 + share) : from / (1 + share);
    }

    private boolean excludes(double x, int side) {
        Recurrence.Part part = lanczos.partBeyond(x, side);
        return part.unseen() + part.error() < radius;
    }

    /** The eigenvalues that the Ritz vectors attain, which takes one more product. Empty if doubles cannot hold them. */
    Optional<Interval> attained() {
        if (lanczos.leader(1).size() == 0) {
            return Optional.empty();
        }
        return Arrays.stream(lanczos.attainedQuotients())
                .map(this::own)
                .filter(Double::isFinite)
                .mapToObj(value -> new Interval(value, value))
                .reduce(Interval::span);
    }

    /** Turns an eigenvalue of (H, G) into one of this run, and back. */
    private double own(double value) {
        return inverted ? 1 / value : value;
    }

    private int side(End end) {
        return (end == End.HIGH) == inverted ? -1 : 1;
    }
}
