package dev.ohmic.sparsify.internal.search;

/**
 * Steers the search for the fewest edges whose bound on the condition number is within a limit.
 *
 * <p>A size is placed by its odds: the edges that it has beyond the smallest size, over those that it leaves out. The
 * condition number less 1 is about inversely proportional to those odds, so each try predicts the next.
 */
public final class ConditionSearch {
    /** The search ends when the edges beyond the smallest size are known to within this share. */
    private static final double TOLERANCE = 0.05;

    private static final double USUAL_GAP = 1.15;
    private static final double LONGEST_STEP = 16;

    private final long smallest;
    private final long all;
    private final double limit;
    private final int tries;
    private long size;
    private long failed;
    private long passed;
    private int tried;
    private boolean open = true;

    /** The search goes on past the given tries only while no size has passed. */
    public ConditionSearch(long smallest, long all, int rank, double limit, int tries) {
        this.smallest = smallest;
        this.all = all;
        this.limit = limit;
        this.tries = tries;
        failed = smallest - 1;
        passed = all;
        size = Math.min(all - 1, smallest + predictedExtra(all - smallest, rank, limit));
    }

    /** About how many of the spare edges it takes, beyond the smallest size, to meet a limit. */
    public static long predictedExtra(long spare, int rank, double limit) {
        // The condition number times the extra edges a vertex is near 2.5 on meshes, and 11 on dense graphs.
        double product = Math.min(11, 2.3 + 0.4 * spare / rank);
        return Math.round(1 / ((limit - 1) / (product * rank) + 1.0 / spare));
    }

    public boolean isOpen() {
        return open;
    }

    /** The size to try now. It is below every size that has passed. */
    public long size() {
        return size;
    }

    /** Notes the size's condition number and its bound. */
    public void record(double estimate, double proven) {
        boolean passes = proven <= limit;
        // A measurement that gave up has a loose bound, and a low estimate.
        double bound = passes ? proven : Math.min(proven, USUAL_GAP * estimate);
        tried++;
        if (passes) {
            passed = size;
        } else {
            failed = size;
        }
        double ratio = (bound - 1) / ((1 - TOLERANCE / 2) * (limit - 1));
        boolean tight = passes && ratio >= 1 - TOLERANCE;
        boolean bracketed = passed - failed
                <= Math.max(1, passed < all ? TOLERANCE * Math.min(passed - smallest, all - passed) : 0);
        open = !tight && !bracketed && (tried < tries || passed == all);
        if (open) {
            // Each failure grows the size more, so the search ends, at the whole graph if need be.
            double leastGrowth = 1 + Math.scalb(TOLERANCE / 2, tried);
            double step = passes
                    ? Math.max(1 / LONGEST_STEP, ratio)
                    : Math.max(leastGrowth, ratio < LONGEST_STEP ? ratio : LONGEST_STEP);
            size = next(step);
        }
    }

    private long next(double step) {
        double odds = step * Math.max(0.5, (double) (size - smallest)) / (all - size);
        long proposed = smallest + Math.round((all - smallest) * (odds / (1 + odds)));
        boolean beyondOtherEnd = step < 1 ? proposed <= failed : proposed >= passed && passed < all;
        return Math.max(failed + 1, Math.min(passed - 1, beyondOtherEnd ? (failed + passed) / 2 : proposed));
    }
}
