package dev.ohmic.sparsify.internal.clusters;

/**
 * Steers the search for the lowest rate whose sample keeps the overlap. It moves by the law that the loss of overlap is
 * in proportion to the variance of the sample, and narrows a bracket, since near ties make single samples erratic.
 */
public final class OverlapSearch {
    /** Below this rate a sample is little more than a spanning forest. */
    private static final double LOWEST_RATE = 1.25;

    /** The share of the edges, or of the loss allowed, that is not worth another try. */
    private static final double TOLERANCE = 0.05;

    private static final int MOST_TRIES = 8;
    private static final double LONGEST_STEP = 3;

    /** Once a sample with this share of the edges has failed, the rest is not worth saving. */
    private static final double HOPELESS_SHARE = 0.8;

    private final double allowedLoss;
    private final double lowestRate;
    private double rate;
    private double failedRate;
    private double failedShare;
    private double passedRate = Double.POSITIVE_INFINITY;
    private double lastLoss;
    private double lastShare;
    private int tries;
    private int failures;

    /** A search from a predicted rate, above a rate that is known to fail, or 0. */
    public OverlapSearch(double overlap, double predictedRate, double failedRate) {
        allowedLoss = 1 - overlap;
        this.failedRate = failedRate;
        lowestRate = Math.max(LOWEST_RATE, failedRate * (1 + TOLERANCE));
        rate = Math.max(lowestRate, predictedRate);
    }

    /** The rate to try now. */
    public double rate() {
        return rate;
    }

    /** Notes the overlap of the rate's sample and its share of the edges, and says whether it is the best so far. */
    public boolean record(double overlap, double share) {
        tries++;
        lastLoss = 1 - overlap;
        lastShare = share;
        if (lastLoss <= allowedLoss) {
            passedRate = rate;
            return true;
        }
        failedRate = rate;
        failedShare = share;
        failures++;
        return false;
    }

    /** Whether a sample has passed, and another try is not worth what it might save. */
    public boolean isSettled() {
        return passedRate < Double.POSITIVE_INFINITY
                && (tries >= MOST_TRIES
                        || failedShare >= HOPELESS_SHARE
                        || (lastLoss <= allowedLoss && lastLoss >= (1 - TOLERANCE) * allowedLoss)
                        || passedRate <= Math.max(lowestRate, failedRate * (1 + TOLERANCE)));
    }

    /** Notes that the best sample failed once it was measured. */
    public void reject() {
        rate = passedRate;
        failedRate = passedRate;
        passedRate = Double.POSITIVE_INFINITY;
        lastLoss = allowedLoss;
        failures++;
    }

    /** Moves on to the next rate. */
    public void advance() {
        // The variance goes as (1 - share) / rate, and vanishes for the whole graph.
        double excess = lastLoss / ((1 - TOLERANCE / 2) * allowedLoss);
        double factor = excess == 0 ? 0 : excess / (1 - lastShare + lastShare * excess);
        double proposed = rate * Math.max(1 / LONGEST_STEP, Math.min(LONGEST_STEP, factor));
        if (passedRate == Double.POSITIVE_INFINITY) {
            // Each failure grows the sample more, so the search ends, at the input itself if need be.
            proposed = Math.max(proposed, rate * (1 + Math.scalb(TOLERANCE / 2, failures)));
        } else if (failedRate > 0) {
            double margin = StrictMath.pow(passedRate / failedRate, 0.25);
            proposed = Math.max(failedRate * margin, Math.min(passedRate / margin, proposed));
        }
        rate = Math.max(lowestRate, proposed);
    }
}
