package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.meter.Measurement;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.filter.EdgeFilter;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.pick.Balanced;
import dev.ohmic.sparsify.internal.pick.Candidate;
import dev.ohmic.sparsify.internal.pick.Filtered;
import dev.ohmic.sparsify.internal.pick.Job;
import dev.ohmic.sparsify.internal.pick.OwnWeights;
import dev.ohmic.sparsify.internal.pick.Picker;
import dev.ohmic.sparsify.internal.pick.Sampler;
import dev.ohmic.sparsify.internal.pick.SizeRange;
import dev.ohmic.sparsify.internal.pick.Textbook;
import dev.ohmic.sparsify.internal.search.Goal;
import dev.ohmic.sparsify.internal.search.Judge;
import dev.ohmic.sparsify.internal.search.SizeSearch;
import dev.ohmic.sparsify.internal.search.Trial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One sparsification. {@link #run} has the stages of docs/methods.md in their order. */
final class Pipeline {

    private final Settings settings;
    private final Target target;
    private final Goal goal;
    private final Input input;
    private final long earlierPasses;
    private final int fixedCount;
    private final FixedEdges fixed;
    private final ClusterKeeper clusters;

    private Pipeline(Settings settings, Input input, long earlierPasses) {
        this.settings = settings;
        this.input = input;
        this.earlierPasses = earlierPasses;
        target = settings.target();
        goal = settings.goal();
        clusters = settings.clusterKeeper(input);
        WeightedGraph pairs = settings.fixed().pairs(input.vertexCount(), settings.directed());
        fixedCount = pairs.edgeCount();
        fixed = pairs.edgeCount() == 0
                ? FixedEdges.NONE
                : FixedEdges.find(pairs, settings.directed(), split(), settings.execution());
        if (maximisesConnectivity() && input.componentCount() != 1) {
            throw new IllegalArgumentException("the graph has " + input.componentCount()
                    + " components, so every choice has a connectivity of 0; take its largest component");
        }
    }

    /** Sparsifies an input whose edges had been read this often before it was asked for. */
    static Sparsification sparsify(Settings settings, Input input, long earlierPasses) {
        settings.check();
        return new Pipeline(
                        settings, SizePrediction.fitsInProxy(input, settings) ? input.inMemory() : input, earlierPasses)
                .run();
    }

    private Sparsification run() {
        Optional<String> trivial = Reasons.toKeepAll(settings, input, fixedCount, fixed.cycles());
        if (trivial.isPresent()) {
            return unchanged(trivial.get(), false, 0);
        }
        SplitGraph split = split();
        SizeRange range = range(split);
        Picker picker = picker(split);
        double predicted = predictedSize(picker, split);
        if (predicted >= range.all()
                || (!settings.verify() && !target.isSize() && predicted > range.largestWorthwhile())) {
            return unchanged(Reasons.alreadySparse(target, settings.clusters()), false, picker.ownPasses());
        }
        if (!settings.verify()) {
            return unmeasured(picker, split, Math.max(range.smallest(), Math.round(predicted)));
        }
        double slack = picker.slack(predicted);
        SizeSearch search =
                target.isSize() ? SizeSearch.only((long) predicted) : new SizeSearch(range, predicted, slack);
        Judge judge = judge(split, slack == 0 && !target.isSize() ? Policy.RUNS_OF_FINE_SEARCH : 1);

        Trial trial = settle(picker, judge, search, Long.MAX_VALUE).orElse(null);
        if (trial == null) {
            // A search that ends at the whole input from a far smaller prediction did not end because the input is
            // sparse.
            return goal.isLimited()
                            && settings.clusters() == 0
                            && !settings.keepsWeights()
                            && 4 * predicted < range.all()
                    ? unchanged(
                            Reasons.unproven((long) predicted, goal, settings.isTextbook()), true, picker.ownPasses())
                    : unchanged(Reasons.alreadySparse(target, settings.clusters()), false, picker.ownPasses());
        }
        Measurement measurement = Objects.requireNonNull(trial.measurement());
        if (!trial.passes()) {
            return unchanged(Reasons.unprovable(measurement.found(), goal), true, picker.ownPasses());
        }
        WeightedGraph graph = judge.complete(trial);
        ClusterFindings findings = settings.reviewsClusters()
                ? clusters.review(
                        graph,
                        measurement.toDistortion(),
                        trial.overlap(),
                        () -> picker.proxy().map(proxy -> split.withBridges(proxy, 1)))
                : ClusterFindings.NONE;
        return findings.buriedSignal().isPresent() && settings.keepsSignal()
                ? grown(trial, findings, picker, judge, range)
                : result(graph, measurement, findings, picker);
    }

    /** The proven trial on which a search ends, or one that no size would mend. Empty if no size under the limit will do. */
    private Optional<Trial> settle(Picker picker, Judge judge, SizeSearch search, long limit) {
        Map<Long, Trial> passed = new HashMap<>();
        for (OptionalLong next = search.next(); next.orElse(limit) < limit; next = search.next()) {
            long size = next.orElseThrow();
            Trial trial = passed.remove(size);
            if (trial == null) {
                // Candidates: scores, a proxy, a balanced draw and its reweighting, or a choice of edges.
                List<Candidate> candidates = picker.candidates(EdgeBuffer.requireWithinLimit(size));
                if (candidates.isEmpty()) {
                    search.recordWhole(size);
                    continue;
                }
                trial = judge.assess(candidates);
                search.record(size, trial.excess());
                if (trial.passes()) {
                    passed.put(size, trial);
                }
            } else {
                // Measurement: only the size on which the search has settled needs its proof.
                picker.makeRoom();
                trial = judge.prove(trial);
                if (trial.passes()) {
                    return Optional.of(trial);
                }
                search.reject(size, trial.excess());
            }
            Measurement measurement = trial.measurement();
            if (measurement != null && !trial.passes() && isUnprovable(measurement)) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /** Searches on, under the same meter, until the clusters that a result buries are kept too, or else takes the limit. */
    private Sparsification grown(Trial first, ClusterFindings burial, Picker picker, Judge judge, SizeRange range) {
        WeightedGraph plain = judge.complete(first);
        Measurement ofPlain = Objects.requireNonNull(first.measurement());
        ClusterKeeper signal = clusters.ofSignal(plain, goal.epsilon());
        if (signal.overlapOf(plain) >= signal.requiredOverlap()) {
            return result(plain, ofPlain, ClusterFindings.NONE, picker);
        }
        int rank = judge.split().rest().rank();
        long least = first.candidate().graph().edgeCount();
        long limit = Policy.largestGrowth(range.all(), rank);
        double predicted = Math.min(0.95 * limit, signal.predictedRate() * rank);
        SizeSearch search = new SizeSearch(new SizeRange(least, range.all()), predicted, Policy.SLACK_OF_GROWTH);
        Optional<Trial> grown = limit <= least
                ? Optional.empty()
                : settle(picker, judge.keeping(signal), search, limit)
                        .or(() -> settle(picker, judge, SizeSearch.only(limit), limit + 1));
        if (grown.filter(Trial::passes).isEmpty()) {
            return result(plain, ofPlain, burial, picker);
        }
        WeightedGraph graph = judge.complete(grown.get());
        double overlap = grown.get().overlap().orElseGet(() -> signal.overlapOf(graph));
        return result(graph, grown.get().measurement(), signal.ofGrowth(plain.edgeCount(), overlap), picker);
    }

    /** The default method sets the bridges aside, unless for the connectivity, which depends on what lies beyond them. */
    private SplitGraph split() {
        return settings.isTextbook() || maximisesConnectivity() ? input.withBridgesLeftIn() : input.setBridgesAside();
    }

    /** The barrier method needs more edges than a forest has. */
    private SizeRange range(SplitGraph split) {
        long smallest = (long) split.rest().rank() + fixed.cycles();
        long all = split.rest().edgeCount();
        return new SizeRange(
                settings.method() == SamplingMethod.BARRIER && all > smallest + 1 ? smallest + 1 : smallest, all);
    }

    private boolean maximisesConnectivity() {
        return settings.objective() == Objective.CONNECTIVITY;
    }

    private Picker picker(SplitGraph split) {
        Optional<EdgeFilter> rule = settings.method().filter();
        if (rule.isPresent()) {
            return new Filtered(input.load(), rule.get(), goal.leastShare(), settings.seed(), settings.execution());
        }
        if (settings.isTextbook()) {
            return new Textbook(input, settings.method(), settings.verify(), settings.seed(), settings.execution());
        }
        Job job = new Job(
                input,
                split.rest(),
                fixed,
                settings.effort(),
                settings.verify(),
                !target.isSize(),
                goal.centring(),
                margin(split),
                settings.seed(),
                settings.execution());
        if (settings.originalWeights()) {
            return new OwnWeights(job, settings.objective(), goal.leastShare());
        }
        // The chooser aims at the condition number alone, and cares nothing for clusters.
        return target instanceof Target.Clusters ? new Sampler(job) : new Balanced(job);
    }

    /** The first size to try, without the bridges that were set aside. */
    private double predictedSize(Picker picker, SplitGraph split) {
        if (target instanceof Target.Size size) {
            return (double) size.of(input.edgeCount()) - split.bridges().edgeCount();
        }
        double forClusters = settings.clusters() == 0
                ? 0
                : Math.min(
                        split.rest().edgeCount() - 1.0,
                        clusters.predictedRate() * split.rest().rank());
        return Math.max(forClusters, goal.isLimited() ? picker.predictedSize(goal.epsilon()) : 0);
    }

    private Judge judge(SplitGraph split, int runs) {
        Meter meter =
                new Meter(split.rest(), settings.failureProbability(), runs, settings.seed(), settings.execution());
        boolean rescales = !settings.isTextbook() && !settings.keepsWeights() && fixed.count() == 0;
        return new Judge(
                split,
                meter,
                margin(split),
                goal,
                rescales,
                settings.keepsWeights(),
                settings.clusters() > 0 && !target.isSize() ? clusters : null);
    }

    private double margin(SplitGraph split) {
        return Meter.margin(
                split.rest(), goal.isLimited() && settings.effort() == Effort.NORMAL && !settings.keepsWeights());
    }

    /** Whether a good candidate could not be bounded at all, which is the fault of rounding, and which no size mends. */
    private boolean isUnprovable(Measurement measurement) {
        return goal.isLimited()
                && Double.isInfinite(measurement.forecast().condition())
                && goal.excess(measurement.found().times(goal.centring().factor(measurement.found()))) <= 1;
    }

    private Sparsification unmeasured(Picker picker, SplitGraph split, long size) {
        List<Candidate> candidates = picker.candidates(EdgeBuffer.requireWithinLimit(size));
        return candidates.isEmpty()
                ? unchanged(Reasons.alreadySparse(target, 0), false, picker.ownPasses())
                : result(split.withBridges(candidates.get(0).graph(), 1), null, ClusterFindings.NONE, picker);
    }

    private Sparsification result(
            WeightedGraph graph, @Nullable Measurement measurement, ClusterFindings findings, Picker picker) {
        Distortion distortion = measurement == null ? null : measurement.toDistortion();
        return new Sparsification(
                () -> graph, subject(), runOf(findings, List.of(), picker.ownPasses(), () -> graph), distortion, null);
    }

    private Sparsification unchanged(String reason, boolean warns, long ownPasses) {
        Distortion none = settings.verify() ? Distortion.of(1, 1, 1, 1, 0) : null;
        List<String> cautions = warns ? List.of("nothing was removed: " + reason) : List.of();
        return new Sparsification(
                input::load, subject(), runOf(clusters.ofInput(), cautions, ownPasses, input::load), none, reason);
    }

    private Subject subject() {
        return Subject.of(input.vertexCount(), input.edgeCount(), input.componentCount(), settings.directed());
    }

    private Sparsification.Run runOf(
            ClusterFindings findings, List<String> cautions, long ownPasses, Supplier<WeightedGraph> result) {
        Connectivity connectivity = null;
        if (maximisesConnectivity() && input.rank() > 0) {
            WeightedGraph whole = input.load();
            connectivity =
                    Connectivity.of(whole, fixed.placesIn(whole), result.get(), settings.seed(), settings.execution());
        }
        return new Sparsification.Run(
                settings,
                input.isStreamed(),
                input.passes() - earlierPasses + (input.isStreamed() ? 0 : ownPasses),
                fixedCount,
                cautions,
                findings,
                connectivity);
    }
}
