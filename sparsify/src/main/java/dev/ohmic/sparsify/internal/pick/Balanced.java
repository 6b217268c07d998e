package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.choose.Chooser;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The default method. The {@link Chooser} is far better near a spanning forest and on sparse graphs, and the {@link
 * Sampler} is faster, and better with more than a few edges a vertex. Where either may win, both give candidates.
 */
public final class Balanced implements Picker {

    private final Job job;
    private final LaplacianOperator graph;
    private final Sampler sampler;
    private final double density;

    /** The chooser among all the edges, which serves every size. */
    private @Nullable Chooser ofWhole;

    public Balanced(Job job) {
        this.job = job;
        graph = job.graph();
        sampler = new Sampler(job);
        density = job.density();
    }

    @Override
    public List<Candidate> candidates(int size) {
        if (!chooses(size)) {
            return sampler.candidates(size);
        }
        List<Candidate> candidates = new ArrayList<>();
        chooserFor(size)
                .choose(size, Policy.choosingLength(job.effort()))
                .forEach(chosen -> candidates.add(Candidate.of(chosen)));
        if (freeRate(size) >= Policy.LOWEST_SAMPLED_RATE && (density > Policy.SPARSE || isExpander())) {
            candidates.addAll(sampler.candidates(size));
        }
        return candidates;
    }

    private boolean chooses(double size) {
        double rate = freeRate(size);
        return rate < Policy.LOWEST_SAMPLED_RATE
                || (job.measured()
                        && isContested(rate, density)
                        && Policy.affordsChoosing(
                                job.effort(),
                                (long) Math.min((double) graph.edgeCount(), poolSize(size)),
                                isExpander(),
                                job.searching()));
    }

    /** Whether choosing may beat drawing. */
    public static boolean isContested(double rate, double density) {
        return rate < Policy.HIGHEST_CHOSEN_RATE || density <= Policy.SPARSE;
    }

    private double freeRate(double size) {
        return job.rateOf(size - job.fixed().count());
    }

    private boolean isExpander() {
        return graph.standIn().isShallow();
    }

    private double poolSize(double size) {
        return density <= Policy.DENSEST_POOL ? graph.edgeCount() : size + Policy.POOL_RATE * graph.rank();
    }

    private Chooser chooserFor(int size) {
        Optional<WeightedGraph> thinned = poolSize(size) < graph.edgeCount()
                ? sampler.draw(EdgeBuffer.requireWithinLimit((long) poolSize(size)))
                : Optional.empty();
        if (thinned.isPresent()) {
            return chooserAmong(thinned.get());
        }
        if (ofWhole == null) {
            ofWhole = chooserAmong(graph.sample(EdgeOdds.CERTAIN, job.seed(), job.execution()));
        }
        return ofWhole;
    }

    private Chooser chooserAmong(WeightedGraph pool) {
        return new Chooser(pool, job.fixed().placesIn(pool), job.centring(), job.seed(), job.execution());
    }

    @Override
    public double predictedSize(double epsilon) {
        double limit = (1 + epsilon) / (1 - epsilon);
        if (graph.isInMemory() && !canLoseEdges(job, highestDropped(limit))) {
            return graph.edgeCount();
        }
        double chosen = chosenSize(job.range(), graph.rank(), isExpander(), limit);
        return chooses(chosen) ? chosen : sampler.predictedSize(epsilon);
    }

    /**
     * The condition number less 1, times the edges a vertex beyond a forest, is from 1.5 on a grid to 11 on an expander,
     * and half as much again for a wide spectrum. Near the whole graph that law fails, so some edges are always left out.
     */
    public static double chosenSize(SizeRange range, int rank, boolean expander, double limit) {
        double product = expander ? 11 : Math.min(11, (1.25 + 0.5 * range.spare() / rank) * 1.5 * (1 - 1 / limit));
        return range.smallest() + Math.min(0.9 * range.spare(), product * rank / (limit - 1));
    }

    /** Leverages add up to the rank, so a low mean settles it. The degrees bound them from below with no solve. */
    static boolean canLoseEdges(Job job, double highest) {
        WeightedGraph whole = job.graph().standIn().graph();
        return job.graph().rank() <= highest * job.range().largestWorthwhile()
                || (canLoseEdges(whole, EdgeScores.ofDegrees(whole), job.range(), highest)
                        && canLoseEdges(whole, job.input().scoreEdges(), job.range(), highest));
    }

    /** Dropping an edge of leverage l gives a condition number of 1 / (1 - l), which new weights lower only a little. */
    public static double highestDropped(double limit) {
        return 1 - StrictMath.pow(limit, -1.25);
    }

    /** Whether enough edges have a leverage so low that they could go. */
    public static boolean canLoseEdges(WeightedGraph graph, EdgeScores scores, SizeRange range, double highest) {
        long needed = range.all() - range.largestWorthwhile();
        return IntStream.range(0, graph.edgeCount())
                        .filter(edge ->
                                scores.leverage(graph.source(edge), graph.target(edge), graph.weight(edge)) <= highest)
                        .limit(needed)
                        .count()
                == needed;
    }

    @Override
    public double slack(double size) {
        return chooses(size) ? Policy.slack(Policy.COST_OF_CHOOSING * graph.edgeCount()) : sampler.slack(size);
    }

    @Override
    public void makeRoom() {
        if (graph.edgeCount() > Policy.SMALL_PROXY) {
            sampler.makeRoom();
        }
    }

    @Override
    public Optional<WeightedGraph> proxy() {
        return sampler.proxy();
    }

    @Override
    public long ownPasses() {
        return ofWhole != null && graph.isInMemory() ? ofWhole.products() : 0;
    }
}
