package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.plan.Plan;
import dev.ohmic.sparsify.internal.search.ConditionSearch;
import dev.ohmic.sparsify.internal.search.Contest;
import dev.ohmic.sparsify.internal.search.SizeSearch;
import dev.ohmic.sparsify.internal.search.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One sparsification: from the target to a size, a sample and its measurement, or to the reason why there is none. */
final class Pipeline {
    private static final long USEFUL_RATE = 8;

    /** A search that ends at the whole input, from this many times fewer edges, did not end because the input is sparse. */
    private static final long IMPLAUSIBLE_GROWTH = 4;

    private final Settings settings;
    private final Input input;
    private final long earlierPasses;
    private final List<String> cautions = new ArrayList<>();
    private final int fixedCount;
    private final FixedEdges fixed;
    private final ClusterKeeper clusters;
    private long strategyPasses;
    private @Nullable Strategy used;
    private @Nullable Contest contest;

    /** A pipeline on an input whose edges had been read this often before it was asked for. */
    Pipeline(Settings settings, Input input, long earlierPasses) {
        this.settings = settings;
        this.input = input;
        this.earlierPasses = earlierPasses;
        settings.check();
        clusters = settings.clusterKeeper(input);
        WeightedGraph pairs = settings.fixed().pairs(input.vertexCount(), settings.directed());
        fixedCount = pairs.edgeCount();
        fixed = FixedEdges.find(pairs, settings.directed(), input, settings.execution());
    }

    Sparsification run() {
        long edges = input.edgeCount();
        if (settings.target() instanceof Target.Size size) {
            return ofSize(size.of(edges));
        }
        if (edges == input.rank()) {
            return unchanged(
                    edges == 0 ? "the graph has no edges" : "the graph is a forest, so every edge is a bridge");
        }
        if (settings.target() instanceof Target.Clusters) {
            return keepingClusters(0);
        }
        Sparsification result = settings.target() instanceof Target.Condition condition
                ? ofCondition(condition)
                : within(((Target.Epsilon) settings.target()).value());
        return result.clusterFindings().fallsShort() ? keepingClusters(result.keptEdgeCount()) : result;
    }

    /** The steps of docs/methods.md, in their order. */
    private Sparsification within(double epsilon) {
        Plan plan = settings.searchPlan(input, 2 * input.rank() / (epsilon * epsilon));
        // Set the bridges aside.
        Strategy strategy = strategy(plan);
        strategy.expectMeasuring(epsilon);
        SizeSearch search = new SizeSearch(strategy.rateFor(epsilon), input.edgeCount(), epsilon, plan);
        if (strategy.plainlyKeepsAll(settings.verify() ? search.lowestRate() : search.rate())) {
            return alreadySparse(epsilon);
        }
        long smallest = input.edgeCount();
        for (; search.isOpen(); search.advance()) {
            // Score the edges by their resistances, and draw a proxy.
            long size = strategy.prepare(search.rate());
            smallest = Math.min(smallest, size);
            if (size > Plan.WORTHWHILE_SHARE * input.edgeCount()) {
                search.recordWhole();
            } else {
                // Draw a balanced sample, reweight it, and compare it with the proxy.
                WeightedGraph sample = strategy.reweight(strategy.draw(EdgeBuffer.requireWithinLimit(size)));
                if (!settings.verify()) {
                    return result(strategy.complete(sample), null);
                }
                search.record(sample, strategy.forecast(sample));
            }
            if (settings.verify() && !search.isSettled()) {
                continue;
            }
            Optional<WeightedGraph> best = search.best();
            if (best.isEmpty()) {
                break;
            }
            // Measure the best sample against the input.
            Strategy.Measured measured = strategy.measure(best.get(), epsilon);
            if (measured.distortion().bound() <= epsilon) {
                return result(measured.graph(), measured.distortion());
            }
            if (isUnprovable(measured, epsilon)) {
                return unprovable(measured.distortion(), epsilon);
            }
            search.reject(measured.outlook());
        }
        return IMPLAUSIBLE_GROWTH * smallest > input.edgeCount() ? alreadySparse(epsilon) : unproven(smallest, epsilon);
    }

    /** The same steps once, at a size that is given. */
    private Sparsification ofSize(long size) {
        long edges = input.edgeCount();
        if (size >= edges) {
            return unchanged("the graph has only " + edges + (edges == 1 ? " edge" : " edges"));
        }
        if (size < fixedCount) {
            throw new IllegalArgumentException(fixedCount + (fixedCount == 1 ? " edge is" : " edges are")
                    + " fixed, which is more than the " + size + " to keep; the smallest size is " + smallestSize());
        }
        if (size < smallestSize() && fixed.cycles() > 0) {
            throw new IllegalArgumentException(size + " edges cannot hold the " + fixedCount
                    + " fixed ones and keep every component whole: the smallest size is " + smallestSize());
        }
        if (size < input.rank()) {
            throw new IllegalArgumentException(size + (size == 1 ? " edge" : " edges")
                    + " would split a component: the smallest size is a spanning forest's " + input.rank() + advice());
        }
        int count = EdgeBuffer.requireWithinLimit(size);
        Plan plan = settings.plan(input, count);
        if (choosesAt(count)) {
            contest = settings.contest(input, fixed, plan);
            if (!settings.verify()) {
                return result(contest.unmeasured(count), null);
            }
            Strategy.Measured best = contest.best(count, Double.POSITIVE_INFINITY);
            return result(best.graph(), best.distortion());
        }
        Strategy strategy = strategy(plan);
        strategy.expectMeasuring(Double.POSITIVE_INFINITY);
        strategy.prepareForSize(count);
        WeightedGraph sample = strategy.reweight(strategy.draw(count));
        if (!settings.verify()) {
            return result(strategy.complete(sample), null);
        }
        Strategy.Measured measured = strategy.measure(sample, Double.POSITIVE_INFINITY);
        return result(measured.graph(), measured.distortion());
    }

    /** Searches the sizes where edges are chosen. Elsewhere a condition number is a distortion by another name. */
    private Sparsification ofCondition(Target.Condition target) {
        long edges = input.edgeCount();
        double limit = target.limit();
        if (limit == 1 || smallestSize() == edges) {
            return unchanged(
                    limit == 1
                            ? "only the graph itself has a condition number of 1"
                            : "every edge is fixed or is needed to keep a component whole");
        }
        double rate = settings.usualPlan(edges).rateFor(target.epsilon(), (double) edges / input.rank());
        if (!choosesAt(rate * input.rank())) {
            return within(target.epsilon());
        }
        Plan plan = settings.plan(input, rate * input.rank());
        contest = settings.contest(input, fixed, plan);
        ConditionSearch search = new ConditionSearch(smallestSize(), edges, input.rank(), limit, plan.tries() + 2);
        Strategy.Measured best = null;
        while (search.isOpen()) {
            Strategy.Measured measured = contest.best(EdgeBuffer.requireWithinLimit(search.size()), limit);
            Distortion distortion = measured.distortion();
            if (best == null
                    && distortion.conditionNumber() <= limit / 2
                    && Double.isInfinite(distortion.conditionBound())) {
                return unprovable(distortion, target.epsilon());
            }
            best = distortion.conditionBound() <= limit ? measured : best;
            search.record(distortion.conditionNumber(), distortion.conditionBound());
        }
        return best != null
                ? result(best.graph(), best.distortion())
                : unchanged("no smaller graph was found with a condition number of at most " + Numbers.number(limit));
    }

    /** Searches the sizes above one that is too small for the clusters. */
    private Sparsification keepingClusters(long failedSize) {
        Strategy strategy = strategy(settings.plan(input, clusters.predictedRate() * input.rank()));
        return clusters.smallest(strategy, failedSize, settings.target()::allows)
                .map(best -> result(best.graph(), best.distortion()))
                .orElseGet(() -> unchanged("the top " + settings.clusters() + " eigenvectors need nearly every edge,"
                        + " as they do when the graph is sparse or has fewer clusters"));
    }

    /** The size of a spanning forest, with the fixed edges that it cannot hold. */
    private long smallestSize() {
        return (long) input.rank() + fixed.cycles();
    }

    private boolean choosesAt(double size) {
        return settings.method() == SamplingMethod.BALANCED
                && Contest.entrants(input.setBridgesAside(), fixed, size, settings.verify())
                        .choosing();
    }

    private Strategy strategy(Plan plan) {
        strategyPasses += used == null ? 0 : used.ownPasses();
        used = settings.strategy(input, fixed, plan);
        return used;
    }

    private String advice() {
        long edges = input.edgeCount();
        if (edges == input.rank()) {
            return ", which is the whole graph";
        }
        long useful = Math.min(edges, USEFUL_RATE * input.rank());
        return ", and a useful one is " + useful
                + (useful == edges ? " (all) or a little under" : ", for a distortion near 0.5");
    }

    /** Whether the meter could bound an end not at all, which is the fault of rounding and which no larger sample mends. */
    private static boolean isUnprovable(Strategy.Measured measured, double epsilon) {
        Distortion distortion = measured.distortion();
        return distortion.value() <= epsilon
                && measured.outlook() >= 1
                && Double.isInfinite(distortion.conditionBound());
    }

    private Sparsification unprovable(Distortion distortion, double epsilon) {
        return givenUp(String.format(
                Locale.ROOT,
                "a sample had a distortion near %.2g, but the weights are spread too widely to prove a bound of %s in"
                        + " double precision; drop the faintest edges, or ask for a number of edges",
                distortion.value(),
                epsilon));
    }

    private Sparsification unproven(long smallest, double epsilon) {
        String advice = settings.method() == SamplingMethod.BALANCED
                ? ", as happens when the weights are spread too widely; drop the faintest edges, or ask for a number of edges"
                : "; the balanced method may do better";
        return givenUp("no sample from " + Numbers.count(smallest, "edge", "edges")
                + " up could be shown to have a distortion within " + epsilon + advice);
    }

    private Sparsification givenUp(String reason) {
        cautions.add("nothing was removed: " + reason);
        return unchanged(reason);
    }

    private Sparsification alreadySparse(double epsilon) {
        return unchanged("the graph is already sparse for a distortion of " + epsilon
                + ": this method would keep nearly every edge");
    }

    private Sparsification result(WeightedGraph graph, @Nullable Distortion distortion) {
        ClusterFindings findings = distortion != null && settings.reviewsClusters()
                ? clusters.review(
                        graph, distortion, () -> Optional.ofNullable(used).flatMap(Strategy::proxyAtHand))
                : ClusterFindings.NONE;
        return new Sparsification(() -> graph, origin(findings), distortion, null);
    }

    private Sparsification unchanged(String reason) {
        Distortion none = settings.verify() ? Distortion.of(1, 1, 1, 1, 0) : null;
        return new Sparsification(input::load, origin(clusters.ofInput()), none, reason);
    }

    private Sparsification.Origin origin(ClusterFindings findings) {
        return new Sparsification.Origin(
                settings,
                input.edgeCount(),
                input.componentCount(),
                input.isStreamed(),
                passes(),
                fixedCount,
                List.copyOf(cautions),
                findings);
    }

    private long passes() {
        return input.passes()
                - earlierPasses
                + strategyPasses
                + (used == null ? 0 : used.ownPasses())
                + (contest == null ? 0 : contest.ownPasses());
    }
}
