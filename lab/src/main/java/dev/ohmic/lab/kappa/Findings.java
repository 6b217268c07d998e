package dev.ohmic.lab.kappa;

import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.lab.internal.text.Words;
import dev.ohmic.leverage.bound.SampleBound;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A result's answers in words, for the page and the terminal alike. */
final class Findings {
    private final KappaResult result;
    private final Trials first;
    private final boolean overRows;

    Findings(KappaResult result) {
        this.result = result;
        this.first = result.samplers().get(0).trials().get(0);
        this.overRows = result.variable == Sweep.Variable.ROWS_SAMPLED;
    }

    String target() {
        return "κ ≤ " + Numbers.of(result.targetKappa);
    }

    String verdict() {
        return overRows ? measured() + " " + promised() + " " + tenPercent() : range();
    }

    private String measured() {
        List<SamplerResult> never = without(SamplerResult::sweptLimit);
        if (never.size() == result.samplers().size()) {
            LongSummaryStatistics sizes = result.samplers().stream()
                    .flatMap(sampler -> sampler.trials().stream())
                    .mapToLong(Trials::sampleSize)
                    .summaryStatistics();
            return "None of the sizes in the sweep (" + between(sizes) + ") was enough for " + target() + ".";
        }
        return "Of the sizes tried, " + target() + " in every run took " + span(SamplerResult::sweptLimit)
                + (never.isEmpty() ? "." : "; none in the sweep was enough for " + names(never) + ".");
    }

    private String promised() {
        List<SamplerResult> never = without(SamplerResult::promisedLimit);
        if (never.size() == result.samplers().size()) {
            return "No bound promises it for a sample that can be drawn.";
        }
        return "To promise that, the bounds need " + span(SamplerResult::promisedLimit)
                + (never.isEmpty() ? "." : "; none can for " + names(never) + ".");
    }

    private List<SamplerResult> without(Function<SamplerResult, OptionalDouble> limit) {
        return result.samplers().stream()
                .filter(sampler -> limit.apply(sampler).isEmpty())
                .toList();
    }

    /** The range of a size over the samplers. Draws may outnumber the rows, so the two are told apart. */
    private String span(Function<SamplerResult, OptionalDouble> size) {
        LongSummaryStatistics distinct = new LongSummaryStatistics();
        LongSummaryStatistics draws = new LongSummaryStatistics();
        for (SamplerResult sampler : result.samplers()) {
            size.apply(sampler)
                    .ifPresent(value -> (sampler.repeatsAt(value) ? draws : distinct).accept(Math.round(value)));
        }
        String all = Numbers.count(first.profile().rows(), "row", "rows");
        String drawn = between(draws) + (draws.getMax() == 1 ? " draw" : " draws with repeats");
        if (distinct.getCount() == 0) {
            return drawn + " from the " + all;
        }
        return (distinct.getMin() == first.profile().rows() ? "all " : between(distinct) + " of the ")
                + all
                + (draws.getCount() == 0 ? "" : ", or " + drawn);
    }

    private static String between(LongSummaryStatistics sizes) {
        String most = Numbers.count(sizes.getMax());
        return sizes.getMin() >= sizes.getMax() ? most : Numbers.count(sizes.getMin()) + " to " + most;
    }

    private String tenPercent() {
        Map<Boolean, List<SamplerResult>> byEnough =
                result.samplers().stream().collect(Collectors.partitioningBy(SamplerResult::tenPercentIsEnough));
        List<SamplerResult> enough = Objects.requireNonNull(byEnough.get(true));
        List<SamplerResult> tooFew = Objects.requireNonNull(byEnough.get(false));
        String tenth = "10% of the rows ("
                + Numbers.count(Sweep.tenthOf(first.profile().rows())) + ")";
        if (enough.isEmpty()) {
            return tenth + " is not enough: every sampler missed " + target() + " in some run of that size or larger.";
        }
        long proven = enough.stream()
                .filter(sampler -> sampler.proofAtTenPercent().isPresent())
                .count();
        String proof = proven == enough.size()
                ? "a bound promises it"
                : proven == 0
                        ? "no bound promises it"
                        : "a bound promises it for "
                                + names(enough.stream()
                                        .filter(sampler ->
                                                sampler.proofAtTenPercent().isPresent())
                                        .toList());
        String which = tooFew.isEmpty() ? "every sampler" : names(enough);
        return tenth + " is enough for " + which + ": " + target() + " in every run, and " + proof + "."
                + (tooFew.isEmpty() ? "" : " It is not enough for " + names(tooFew) + ".");
    }

    private String range() {
        Map<String, List<SamplerResult>> byLimit = result.samplers().stream()
                .collect(Collectors.groupingBy(
                        sampler -> limit(sampler, sampler.targetLimit()), LinkedHashMap::new, Collectors.toList()));
        String size = span(sampler -> OptionalDouble.of(sampler.last().sampleSize()));
        return "With " + size + ", every run gave " + target() + " "
                + byLimit.entrySet().stream()
                        .map(group -> group.getKey() + " for "
                                + (byLimit.size() == 1 ? "every sampler" : names(group.getValue())))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private static String names(List<SamplerResult> samplers) {
        return Words.quoted(samplers.stream().map(SamplerResult::name).toList());
    }

    /** The rows sampled in a sweep over something else. A sampler that takes no row twice may have drawn fewer. */
    int sampleSize() {
        return result.samplers().stream()
                .mapToInt(sampler -> sampler.trials().get(0).sampleSize())
                .max()
                .orElseThrow();
    }

    /** A measured limit. Where the sweep has none, it says how far that went, because little is known beyond. */
    String measuredLimit(SamplerResult sampler, OptionalDouble measured) {
        double swept = sampler.last().value();
        if (!overRows || measured.orElse(Double.POSITIVE_INFINITY) <= swept) {
            return limit(sampler, measured);
        }
        List<Trials> tried = sampler.everyPoint();
        return measured.isPresent()
                ? "not by " + Numbers.count((long) swept) + ", but at " + size(sampler, measured.getAsDouble())
                : "not by " + size(sampler, tried.get(tried.size() - 1).value());
    }

    /** A limit under a heading that says "from" itself, since a phone has no room for that in every cell. */
    String briefLimit(SamplerResult sampler, OptionalDouble limit) {
        return overRows && limit.isPresent() ? size(sampler, limit.getAsDouble()) : limit(sampler, limit);
    }

    private static String size(SamplerResult sampler, double size) {
        if (size > sampler.largestSample()) {
            return "never (needs " + Numbers.count((long) size) + ")";
        }
        return sampler.repeatsAt(size)
                ? Numbers.count((long) size, "draw", "draws")
                : Numbers.count((long) size, "row", "rows");
    }

    private String limit(SamplerResult sampler, OptionalDouble limit) {
        if (limit.isEmpty()) {
            return "nowhere";
        }
        double value = limit.getAsDouble();
        return switch (result.variable) {
            case ROWS_SAMPLED -> (value > sampler.largestSample() ? "" : "from ") + size(sampler, value);
            case COHERENCE -> "up to coherence " + Numbers.of(value);
            case COLUMNS -> "up to " + Numbers.count((long) value, "column", "columns");
        };
    }

    /** Whether a tenth of the rows is enough for one sampler, and how we know. */
    String tenPercent(SamplerResult sampler) {
        Trials tenth = sampler.atTenPercent().orElseThrow();
        if (tenth.rankLosses() > 0) {
            return "no: " + tenth.rankLosses() + " of " + tenth.runs() + " runs lost rank";
        }
        if (!sampler.tenPercentIsEnough() && tenth.worstKappa() <= result.targetKappa) {
            return "no: a larger sample failed";
        }
        if (sampler.tenPercentIsEnough() && sampler.targetLimit().orElse(Double.POSITIVE_INFINITY) > tenth.value()) {
            return "promised, but a larger sample failed";
        }
        String answer = !sampler.tenPercentIsEnough()
                ? "no"
                : sampler.proofAtTenPercent().isPresent() ? "yes, proven" : "yes, unproven";
        return answer + ": worst κ " + Numbers.of(tenth.worstKappa());
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (SamplerResult sampler : result.samplers()) {
            lines.add(sampler.name() + ": full rank " + measuredLimit(sampler, sampler.fullRankLimit()) + ", "
                    + target() + " " + measuredLimit(sampler, sampler.targetLimit()));
            for (SampleBound bound : sampler.bounds()) {
                lines.add("  " + bound.label() + ": informative " + limit(sampler, sampler.informativeLimit(bound))
                        + ", " + target() + " " + limit(sampler, sampler.targetLimit(bound)));
            }
        }
        return List.copyOf(lines);
    }
}
