package dev.ohmic.sparsify.internal.search;

import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.pick.SizeRange;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest size that meets a goal. Each try gives an excess, which is at most 1 if it passes.
 *
 * <p>The search is a bisection of one fixed grid of sizes, so a looser goal ends on the same size or a smaller one, however
 * erratic the tries are. It skips a try whose outcome is plain from the others, by the law that the excess is inversely
 * proportional to the odds of a size: the edges that it has beyond the smallest size, over those that it leaves out.
 */
public final class SizeSearch {
    /** The farthest that one try can move the predicted threshold, in the logarithm of the odds. */
    private static final double LONGEST_STEP = 2;

    private final SizeRange range;
    private final double predicted;
    private final double slack;
    private final double doubt;
    private final int gridSize;

    private final NavigableMap<Long, Double> excesses = new TreeMap<>();
    private final Set<Long> rejected = new HashSet<>();

    /** What measurements have shown the forecast excesses to be short by. */
    private double bias = 1;

    private long ceiling = Long.MAX_VALUE;

    /**
     * A search from a predicted size.
     *
     * @param slack a size that passes with no more than this share of the goal to spare ends the search
     */
    public SizeSearch(SizeRange range, double predictedSize, double slack) {
        this.range = range;
        this.slack = slack;
        predicted = range.logOdds(range.nearestWorthwhile(predictedSize));
        doubt = slack > 0 ? 0 : Policy.doubt((double) range.spare());
        double span = range.logOdds(range.largestWorthwhile()) - range.logOdds(range.smallest());
        gridSize = (int) Math.ceil(span / Policy.SIZE_STEP) + 1;
    }

    /** The search that tries one size, which must pass. */
    public static SizeSearch only(long size) {
        return new SizeSearch(new SizeRange(size, size + 1), size, 0);
    }

    /** The size to try next, or else the one that was tried and is the answer. Empty if no worthwhile size will do. */
    public OptionalLong next() {
        Long passed = smallestPassed();
        if (passed != null && (excessAt(passed) > 1 - slack || isJustAboveFailure(passed))) {
            return passed < ceiling ? OptionalLong.of(passed) : OptionalLong.empty();
        }
        double threshold = threshold(passed);
        int fails = -1;
        int passes = gridSize;
        while (passes - fails > 1) {
            int middle = (fails + passes) / 2;
            long size = sizeAt(middle);
            double distance = range.logOdds(size) - threshold;
            if (!excesses.containsKey(size) && Math.abs(distance) < doubt) {
                return OptionalLong.of(size);
            }
            if (excesses.containsKey(size) ? passes(size) : distance >= 0) {
                passes = middle;
            } else {
                fails = middle;
            }
        }
        return passes < gridSize && sizeAt(passes) < ceiling ? OptionalLong.of(sizeAt(passes)) : OptionalLong.empty();
    }

    /** Notes that the graph has no more edges than a size, so that it can be no answer, nor can any above it. */
    public void recordWhole(long size) {
        ceiling = size;
        excesses.put(size, 0.0);
    }

    public void record(long size, double excess) {
        excesses.put(size, excess);
    }

    /** Notes that a size was forecast to pass, and that its measurement gave this excess. */
    public void reject(long size, double excess) {
        bias *= Math.min(2, excess / excessAt(size));
        rejected.add(size);
    }

    private long sizeAt(int place) {
        double logOdds = range.logOdds(range.smallest()) + place * Policy.SIZE_STEP;
        return Math.min(range.largestWorthwhile(), range.sizeAt(logOdds));
    }

    private double excessAt(long size) {
        double excess = bias * excesses.getOrDefault(size, Double.NaN);
        return rejected.contains(size) ? Math.max(1 + Policy.SIZE_STEP, excess) : excess;
    }

    private boolean passes(long size) {
        return excessAt(size) <= 1;
    }

    /** Where the excess is flat or erratic, the sizes close in before it does. */
    private boolean isJustAboveFailure(long passed) {
        Long failed = excesses.lowerKey(passed);
        return failed != null && passed - failed < slack * (passed - range.smallest());
    }

    private @Nullable Long smallestPassed() {
        return excesses.keySet().stream().filter(this::passes).findFirst().orElse(null);
    }

    /** The logarithm of the odds from which sizes are predicted to pass. */
    private double threshold(@Nullable Long passed) {
        if (excesses.isEmpty()) {
            return predicted;
        }
        Long failed = passed == null ? excesses.lastKey() : excesses.lowerKey(passed);
        if (passed == null || failed == null) {
            long nearest = passed == null ? excesses.lastKey() : passed;
            return extrapolate(nearest, passed == null ? excesses.lowerKey(nearest) : excesses.higherKey(nearest));
        }
        double share = distanceAt(failed) / (distanceAt(failed) - distanceAt(passed));
        return range.logOdds(failed)
                + (excesses.size() > Policy.TRIES_BY_LAW || !(share < 1) ? (share < 1 ? 0.5 : 1) : share)
                        * (range.logOdds(passed) - range.logOdds(failed));
    }

    /** Follows the slope from the try before, so that a flat stretch is crossed in few steps. */
    private double extrapolate(long nearest, @Nullable Long before) {
        double slope = 1;
        if (before != null) {
            // The law counts as one more observation, of a short stretch.
            double run = range.logOdds(nearest) - range.logOdds(before);
            double fall = Math.signum(run) * (distanceAt(before) - distanceAt(nearest));
            slope = (Math.max(0, fall) + 0.1) / (Math.abs(run) + 0.1);
        }
        double step = distanceAt(nearest) / slope;
        double towards = nearest + (passes(nearest) ? -0.8 : 0.8) * slack * (nearest - range.smallest());
        double least = Math.max(
                Math.abs(range.logOdds(range.nearestWorthwhile(towards)) - range.logOdds(nearest)),
                passes(nearest) ? 0 : Math.scalb(Policy.SIZE_STEP, excesses.size() - Policy.TRIES_BY_LAW));
        return range.logOdds(nearest) + Math.copySign(Math.min(LONGEST_STEP, Math.max(least, Math.abs(step))), step);
    }

    /** The logarithm of a try's excess over the middle of the slack. */
    private double distanceAt(long size) {
        return Math.max(-20, Math.min(20, StrictMath.log(excessAt(size) / (1 - slack / 2))));
    }
}
