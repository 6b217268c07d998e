package dev.ohmic.solvers.spectrum;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Judges a measured {@link Distortion}, so that a summary and a report say the same of it. The judgement rests on the
 * bounds and not on the estimates, and a printed bound is rounded outwards. Immutable.
 */
public final class Grade {
    /** How well a graph stands in for its original. */
    public enum Level {
        /** It meets what was asked for, and unless that was a condition number or clusters, its distortion is at most 0.5. */
        GOOD,
        /** It misses no request, but a cut may be off by more than half its weight. */
        ROUGH,
        /** It misses what was asked for. If nothing was, a cut may lose nine tenths of its weight or gain as much. */
        POOR
    }

    private static final double GOOD_DISTORTION = 0.5;

    /** From here on a distortion says little, because 0.9 and 0.999 allow factors of 10 and 1,000. */
    private static final double POOR_DISTORTION = 0.9;

    /** A bound is loose if it exceeds its estimate by this factor. */
    private static final double LOOSE_FACTOR = 2;

    /** A bound on the distortion under this is close enough, whatever its estimate. */
    private static final double NEGLIGIBLE_DISTORTION = 0.05;

    private static final int DIGITS = 3;

    /** A limit that was asked for, beside the estimate and the bound of the quantity that it limits. */
    private record Request(String words, double limit, double estimate, double bound) {
        boolean isMet() {
            return bound <= limit;
        }

        String outcome() {
            return (isMet() ? "meets " : estimate > limit ? "misses " : "is not shown to meet ") + words;
        }
    }

    /** An overlap of leading eigenvectors, beside the least that was asked for. */
    private record Clusters(int count, double overlap, double least) {
        boolean isMet() {
            return overlap >= least;
        }

        String outcome() {
            return "the " + count + " clusters are " + (isMet() ? "kept" : "not kept") + ", with a cluster overlap of "
                    + down(overlap) + " where " + exact(least) + " is needed";
        }
    }

    private final Distortion distortion;
    private final @Nullable Clusters clusters;
    private final @Nullable Request request;
    private final boolean conditionAsked;
    private final boolean arcs;
    private final boolean ownWeights;

    private Grade(
            Distortion distortion,
            @Nullable Request request,
            boolean conditionAsked,
            boolean arcs,
            boolean ownWeights,
            @Nullable Clusters clusters) {
        this.clusters = clusters;
        this.ownWeights = ownWeights;
        this.distortion = distortion;
        this.request = request;
        this.conditionAsked = conditionAsked;
        this.arcs = arcs;
    }

    /** Grades a result of which no accuracy was asked, such as one of a given size. */
    public static Grade of(Distortion distortion) {
        return new Grade(Objects.requireNonNull(distortion, "distortion"), null, false, false, false, null);
    }

    /** Grades a result that was asked to have a distortion of at most epsilon. */
    public static Grade ofEpsilon(Distortion distortion, double epsilon) {
        if (!(epsilon >= 0)) {
            throw new IllegalArgumentException("epsilon must be 0 or more, not " + epsilon);
        }
        Request request = new Request("epsilon " + exact(epsilon), epsilon, distortion.value(), distortion.bound());
        return new Grade(distortion, request, false, false, false, null);
    }

    /** Grades a result that was asked to have a condition number, lambdaMax / lambdaMin, of at most this. */
    public static Grade ofCondition(Distortion distortion, double condition) {
        if (!(condition >= 1)) {
            throw new IllegalArgumentException("a condition number must be 1 or more, not " + condition);
        }
        Request request = new Request(
                "the limit of " + exact(condition) + " on the condition number",
                condition,
                distortion.conditionNumber(),
                distortion.conditionBound());
        return new Grade(distortion, request, true, false, false, null);
    }

    /** With true, the same grade for a graph of out- and in-copies. Its verdict speaks of flows, since directed cuts are not bounded. */
    public Grade directed(boolean directed) {
        return new Grade(distortion, request, conditionAsked, directed, ownWeights, clusters);
    }

    /** With true, the same grade for edges at their original weights. Its verdict leads with the share that every cut keeps. */
    public Grade originalWeights(boolean original) {
        return new Grade(distortion, request, conditionAsked, arcs, original, clusters);
    }

    /** The same grade where clusters were asked for too. Their overlap leads the verdict. */
    public Grade clusters(int count, double overlap, double least) {
        return new Grade(distortion, request, conditionAsked, arcs, ownWeights, new Clusters(count, overlap, least));
    }

    /** The limit on the spectrum that was asked for, in words, if one was. */
    public Optional<String> request() {
        return Optional.ofNullable(request).map(Request::words);
    }

    /** Whether all that was asked for is proven, as it is if nothing was. */
    public boolean isMet() {
        return (request == null || request.isMet()) && (clusters == null || clusters.isMet());
    }

    /** Why the limit on the spectrum is not met, if one was asked for and is not. */
    public Optional<String> failure() {
        if (request == null || request.isMet()) {
            return Optional.empty();
        }
        String quantity = conditionAsked ? "the condition number " : "the distortion ";
        String limit = (conditionAsked ? "at most " : "within epsilon ") + exact(request.limit());
        return Optional.of(
                request.estimate() > request.limit()
                        ? quantity
                                + rounded(request.estimate(), RoundingMode.HALF_EVEN)
                                + (conditionAsked ? " is over " + exact(request.limit()) : " is not " + limit)
                        : quantity + "could not be shown to be " + limit + "; it is at most " + up(request.bound()));
    }

    public boolean hasOriginalWeights() {
        return ownWeights;
    }

    public boolean isDirected() {
        return arcs;
    }

    /** The distortion that was graded. */
    public Distortion distortion() {
        return distortion;
    }

    /** The distortion that was asked for, if one was. */
    public OptionalDouble epsilon() {
        return request == null || conditionAsked ? OptionalDouble.empty() : OptionalDouble.of(request.limit());
    }

    /** The condition number that was asked for, if one was. */
    public OptionalDouble condition() {
        return request == null || !conditionAsked ? OptionalDouble.empty() : OptionalDouble.of(request.limit());
    }

    public Level level() {
        if (isDegenerate() || !isMet()) {
            return Level.POOR;
        }
        if (!isJudgedByCuts() || distortion.bound() <= GOOD_DISTORTION) {
            return Level.GOOD;
        }
        return request == null && isFar() ? Level.POOR : Level.ROUGH;
    }

    private boolean isJudgedByCuts() {
        return !conditionAsked && (clusters == null || request != null);
    }

    /** Whether the condition number should come first: it was asked for, or the distortion is near 1 or past it. */
    public boolean leadsWithCondition() {
        return !isDegenerate()
                && (conditionAsked || (!ownWeights && clusters == null && distortion.value() >= POOR_DISTORTION));
    }

    /**
     * What is proven, as a clause with no capital and no full stop: "every cut and every Laplacian eigenvalue is between
     * 0.52 and 1.49 times the original's, which meets epsilon 0.5".
     */
    public String verdict() {
        return clusters == null ? range() : clusters.outcome() + "; " + range();
    }

    private String range() {
        if (isDegenerate()) {
            return distortion.lambdaMin() == 0
                    ? "some cut has lost all its weight, so this is not a sparsifier"
                    : "components that were apart are joined, so this is not a sparsifier";
        }
        if (ownWeights) {
            return (arcs ? "every vertex's outflow and inflow" : "every cut and every Laplacian eigenvalue")
                    + " keeps at least "
                    + down(100 * distortion.lambdaMinBound()) + "% of the original's, at the original weights"
                    + (request == null ? "" : ", which " + request.outcome());
        }
        StringBuilder verdict = new StringBuilder();
        if (leadsWithCondition()) {
            double bound = distortion.conditionBound();
            verdict.append("the condition number is ")
                    .append(
                            Double.isFinite(bound)
                                    ? "at most " + up(bound)
                                    : "at least " + down(distortion.conditionNumber()))
                    .append(", and ");
        }
        verdict.append(arcs ? "every vertex's outflow and inflow" : "every cut and every Laplacian eigenvalue")
                .append(" is between ")
                .append(factor(distortion.lambdaMinBound(), RoundingMode.FLOOR))
                .append(" and ")
                .append(factor(distortion.lambdaMaxBound(), RoundingMode.CEILING))
                .append(" times the original's");
        return request == null ? verdict.toString() : verdict + ", which " + request.outcome();
    }

    /** What a user should not overlook, as clauses like the verdict. A result that meets an epsilon under 1 has none. */
    public List<String> warnings() {
        if (isDegenerate()) {
            return List.of(range());
        }
        boolean met = request != null && request.isMet();
        if (met && (conditionAsked || distortion.bound() < 1)) {
            return List.of();
        }
        List<String> warnings = new ArrayList<>();
        if (request != null && !met) {
            warnings.add("the result " + request.outcome());
        }
        if (isFar() && (isJudgedByCuts() || !isMet()) && !conditionAsked && !ownWeights) {
            warnings.add((distortion.bound() >= 1 ? "a bound of 1 or more" : "a bound so near 1")
                    + " on the distortion means that some cuts may be far from their true weight");
        }
        if (distortion.bound() > Math.max(NEGLIGIBLE_DISTORTION, LOOSE_FACTOR * distortion.value())) {
            warnings.add(loose("distortion", distortion.value(), distortion.bound()));
        } else if (distortion.conditionBound() > LOOSE_FACTOR * distortion.conditionNumber()) {
            warnings.add(loose("condition number", distortion.conditionNumber(), distortion.conditionBound()));
        }
        return List.copyOf(warnings);
    }

    private static String loose(String quantity, double estimate, double bound) {
        return "the bound on the " + quantity + ", " + up(bound) + ", is far above its estimate, "
                + rounded(estimate, RoundingMode.HALF_EVEN) + "; the truth may lie anywhere between them";
    }

    private boolean isDegenerate() {
        return distortion.lambdaMin() == 0 || Double.isInfinite(distortion.lambdaMax());
    }

    private boolean isFar() {
        return distortion.bound() >= POOR_DISTORTION;
    }

    /** Near 1, the digits that matter are those of the difference from 1, which is what epsilon limits. */
    private static String factor(double value, RoundingMode mode) {
        if (!(value > 0.5 && value < 2)) {
            return rounded(value, mode);
        }
        BigDecimal difference =
                BigDecimal.valueOf(value).subtract(BigDecimal.ONE).round(new MathContext(DIGITS, mode));
        return difference.add(BigDecimal.ONE).stripTrailingZeros().toPlainString();
    }

    private static String up(double value) {
        return rounded(value, RoundingMode.CEILING);
    }

    private static String down(double value) {
        return rounded(value, RoundingMode.FLOOR);
    }

    private static String exact(double value) {
        return rounded(value, new MathContext(12));
    }

    private static String rounded(double value, RoundingMode mode) {
        return rounded(value, new MathContext(DIGITS, mode));
    }

    private static String rounded(double value, MathContext context) {
        if (!Double.isFinite(value)) {
            return "infinity";
        }
        BigDecimal number = BigDecimal.valueOf(value).round(context).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        if (exponent < -4 || exponent >= 9) {
            return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return number.scale() > 0 ? number.toPlainString() : String.format(Locale.ROOT, "%,d", number.longValue());
    }

    @Override
    public String toString() {
        return "Grade[" + level() + ": " + verdict() + "]";
    }
}
