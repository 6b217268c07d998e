package dev.ohmic.solvers.internal.solve;

/** Watches a falling quantity, to tell when an iteration should give up on its preconditioner. */
public final class StallDetector {
    private static final int WINDOW = 12;

    private final double[] history = new double[WINDOW];
    private final int budget;
    private int steps;

    /** A detector for an iteration that is worth at most this many steps. */
    public StallDetector(int budget) {
        this.budget = budget;
    }

    public static StallDetector unlimited() {
        return new StallDetector(Integer.MAX_VALUE);
    }

    /** Records how many times too large the quantity still is, and says whether the budget looks too small for that. */
    public boolean tooSlow(double excess) {
        if (budget == Integer.MAX_VALUE) {
            return false;
        }
        double now = StrictMath.log(Math.max(1, excess));
        double before = history[steps % WINDOW];
        history[steps++ % WINDOW] = now;
        // Conjugate gradients speed up as they go, so the forecast is given the benefit of a factor two.
        return steps > budget || (steps >= 2 * WINDOW && now * WINDOW > 2 * (before - now) * (budget - steps + WINDOW));
    }
}
