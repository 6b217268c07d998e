package dev.ohmic.sparsify.internal.search;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.meter.Measurement;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.sparsify.internal.choose.Chooser;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.plan.Entrants;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sparsifiers of given sizes where choosing edges is in the running. Each is the best that was measured among the
 * chooser's subgraphs and, if sampling has a chance, a balanced sample. One meter measures them all, so its failure
 * probability covers whichever wins.
 */
public final class Contest {
    /** Reweighting seldom divides a sample's condition number by more than this. */
    private static final double MOST_FROM_REWEIGHTING = 2;

    private record Entry(WeightedGraph graph, Measurement measurement) {
        double estimate() {
            return measurement.found().condition();
        }

        double bound() {
            return measurement.bound().condition();
        }
    }

    private final SplitGraph split;
    private final FixedEdges fixed;
    private final BalancedStrategy sampler;
    private final double length;
    private final double failureProbability;
    private final long seed;
    private final Execution execution;
    private @Nullable WeightedGraph pool;
    private @Nullable Meter meter;
    private long ownPasses;

    /** The length is a factor on the chooser's rounds. */
    public Contest(
            SplitGraph split,
            FixedEdges fixed,
            BalancedStrategy sampler,
            double length,
            double failureProbability,
            long seed,
            Execution execution) {
        this.split = split;
        this.fixed = fixed;
        this.sampler = sampler;
        this.length = length;
        this.failureProbability = failureProbability;
        this.seed = Seeds.derive(seed, "contest");
        this.execution = execution;
    }

    /** The methods that are worth running for a size of a graph that is not a forest. */
    public static Entrants entrants(SplitGraph split, FixedEdges fixed, double size, boolean measured) {
        double rank = split.rest().rank();
        double free = size - split.bridges().edgeCount() - fixed.count();
        return Entrants.of(free / rank, split.rest().edgeCount() / rank, measured);
    }

    /** The chooser's first subgraph, with the bridges. */
    public WeightedGraph unmeasured(int size) {
        return split.withBridges(choose(size).get(0), 1);
    }

    /** The best sparsifier of a size. Its measurement may be cut short once its condition number is past the limit. */
    public Strategy.Measured best(int size, double limit) {
        Entrants entrants = entrants(split, fixed, size, true);
        Entry best = null;
        for (WeightedGraph chosen : entrants.choosing() ? choose(size) : List.<WeightedGraph>of()) {
            best = better(best, chosen, limit);
        }
        if (best == null || entrants.sampling()) {
            sampler.prepareForSize(size);
            WeightedGraph drawn = sampler.draw(size);
            if (best == null || sampler.roughCondition(drawn) <= MOST_FROM_REWEIGHTING * best.estimate()) {
                best = better(best, sampler.reweight(drawn), limit);
            }
        }
        return sampler.finish(best.graph(), best.measurement());
    }

    private Entry better(@Nullable Entry best, WeightedGraph rival, double limit) {
        double toBeat = best == null
                ? limit
                : Math.min(limit, best.measurement().outlook().condition());
        Entry entry;
        try {
            entry = new Entry(rival, meter().attempt(rival, spectrum -> spectrum.condition() <= toBeat));
        } catch (AccuracyException failure) {
            throw EdgeScores.beyondDoubles(failure.reached(), failure.requested());
        }
        return best == null || entry.bound() < best.bound() ? entry : best;
    }

    private List<WeightedGraph> choose(int size) {
        int own = size - split.bridges().edgeCount();
        WeightedGraph from = poolFor(own);
        Chooser chooser = new Chooser(from, fixed.placesIn(from), seed, execution);
        List<WeightedGraph> chosen = chooser.choose(own, length);
        ownPasses += split.rest() instanceof ResidentLaplacian && isOwnPool(own) ? chooser.products() : 0;
        return chosen;
    }

    /** The chooser's products with the input itself, which its operator does not see. */
    public long ownPasses() {
        return ownPasses;
    }

    private boolean isOwnPool(int own) {
        LaplacianOperator rest = split.rest();
        return rest.edgeCount() <= Math.max(Entrants.DENSEST_POOL * rest.rank(), (double) poolSize(own));
    }

    private long poolSize(int own) {
        return own + (long) (Entrants.POOL_RATE * split.rest().rank());
    }

    /** The edges to choose from: all, or a balanced sample of a dense graph. */
    private WeightedGraph poolFor(int own) {
        if (isOwnPool(own)) {
            if (pool == null || pool.edgeCount() < split.rest().edgeCount()) {
                pool = split.rest().sample(EdgeOdds.CERTAIN, seed, execution);
            }
        } else if (pool == null || pool.edgeCount() < 2L * own - fixed.count()) {
            int size = EdgeBuffer.requireWithinLimit(
                    poolSize(own) + split.bridges().edgeCount());
            sampler.prepareForSize(size);
            pool = sampler.draw(size);
        }
        return pool;
    }

    /** A streamed graph that is in memory by now is measured there, with no more passes. */
    private Meter meter() {
        if (meter == null) {
            LaplacianOperator rest = split.rest();
            if (pool != null && pool.edgeCount() == rest.edgeCount() && !(rest instanceof ResidentLaplacian)) {
                rest = ResidentLaplacian.around(rest.forestGraph(), pool, seed, execution);
            }
            meter = new Meter(rest, failureProbability, seed, execution);
        }
        return meter;
    }
}
