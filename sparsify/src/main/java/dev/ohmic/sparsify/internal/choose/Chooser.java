package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.search.Scaling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses a given number of a graph's edges, and weights for them, for a low condition number. It starts from a spanning
 * forest of low stretch and follows a {@link Schedule} of greedy additions, swaps and reweighting. There are one to
 * four dozen rounds, and each costs a few dozen products. It proves nothing: the caller measures the result.
 *
 * <p>One chooser serves several budgets, on one thread at a time.
 */
public final class Chooser {
    /** Quick estimates of two condition numbers can be in the wrong order up to this ratio. */
    private static final double TOO_CLOSE_TO_CALL = 1.5;

    private final WorkingCopy copy;
    private final Workspace space;
    private final HighEnd highEnd;
    private final BitSet fixed = new BitSet();
    private final int[] lowStretchForest;
    private final int[] heaviestForest;
    private final double[] leverages;
    private final long seed;
    private final Execution execution;

    /**
     * Sets up a graph that has at least one edge.
     *
     * @param fixedEdges the edges that every result has, at their own weights
     */
    public Chooser(WeightedGraph graph, int[] fixedEdges, long seed, Execution execution) {
        this.seed = Seeds.derive(seed, "choose");
        this.execution = execution;
        int[] heaviest = maximumSpanningForest(graph);
        int[] matched = MatchingForest.of(graph, execution);
        copy = new WorkingCopy(graph, matched, heaviest);
        lowStretchForest = copy.edgesOf(matched);
        heaviestForest = copy.edgesOf(heaviest);
        Arrays.stream(copy.edgesOf(fixedEdges)).forEach(fixed::set);
        space = new Workspace(copy.graph, execution);
        highEnd = new HighEnd(space, this.seed);
        leverages = highEnd.roughLeverages(Seeds.derive(this.seed, "leverages"));
    }

    /** Kruskal's method. Equal weights go in the order of the edges, which makes a star of a clique. */
    private static int[] maximumSpanningForest(WeightedGraph graph) {
        DisjointSets joined = new DisjointSets(graph.vertexCount());
        return Arrays.stream(Ranking.descending(graph.edgeCount(), graph::weight))
                .filter(edge -> joined.union(graph.source(edge), graph.target(edge)))
                .toArray();
    }

    /**
     * A subgraph of exactly so many edges with the same components, and after it a second if only measuring can tell
     * which is better. Their scale is only roughly right.
     *
     * @param length 1 for the usual schedule, or a factor on its rounds
     * @throws IllegalArgumentException if the budget is over the edges, or too small to hold the fixed ones and span
     */
    public List<WeightedGraph> choose(int budget, double length) {
        int[] start = withFixed(lowStretchForest);
        int edges = copy.graph.edgeCount();
        if (budget < start.length || budget > edges) {
            throw new IllegalArgumentException(
                    "the budget must be from " + start.length + " to " + edges + " edges, not " + budget);
        }
        Refinement refinement = new Refinement(space, highEnd, leverages, fixed, start);
        List<Schedule.Round> rounds = Schedule.of(copy.graph, start.length, budget, length);
        for (int round = 0; round < rounds.size(); round++) {
            execution.report("choosing edges", round, rounds.size());
            refinement.run(rounds.get(round), Seeds.derive(seed, round));
        }
        WeightedGraph refined = refinement.subgraph();
        WeightedGraph classic = heaviestWithMostStretched(budget);
        Interval spectrum = refinement.roughSpectrum();
        boolean clear = roughSpectrum(classic).condition() > TOO_CLOSE_TO_CALL * spectrum.condition();
        WeightedGraph first = copy.restore(refined, fixed.isEmpty() ? Scaling.of(spectrum) : 1);
        execution.report("choosing edges", rounds.size(), rounds.size());
        return clear ? List.of(first) : List.of(first, copy.restore(classic, 1));
    }

    /** The products with the graph so far. */
    public long products() {
        return space.products.get();
    }

    /** The fixed edges, and the heaviest edges of a forest that join what those leave apart. */
    private int[] withFixed(int[] forest) {
        if (fixed.isEmpty()) {
            return forest;
        }
        WeightedGraph graph = copy.graph;
        DisjointSets joined = new DisjointSets(graph.vertexCount());
        fixed.stream().forEach(edge -> joined.union(graph.source(edge), graph.target(edge)));
        BitSet kept = (BitSet) fixed.clone();
        for (int at : Ranking.descending(forest.length, at -> graph.weight(forest[at]))) {
            if (joined.union(graph.source(forest[at]), graph.target(forest[at]))) {
                kept.set(forest[at]);
            }
        }
        return kept.stream().toArray();
    }

    /**
     * The classic preconditioner: a maximum spanning forest and the edges of most stretch times leverage, all at their own
     * weights. It wins where a star is the best that there is, as in a
     * clique, since the rounds find a star only roughly.
     */
    private WeightedGraph heaviestWithMostStretched(int budget) {
        BitSet kept = new BitSet();
        Arrays.stream(withFixed(heaviestForest)).forEach(kept::set);
        double[] stretches = Algebra.stretches(copy.graph, heaviestForest, execution);
        // Stretches take the whole forest for granted, so its edges that gave way to fixed ones go first.
        Arrays.stream(heaviestForest).forEach(edge -> stretches[edge] = Double.MAX_VALUE);
        int[] ranked =
                Ranking.descending(stretches.length, edge -> kept.get(edge) ? -1 : stretches[edge] * leverages[edge]);
        IntStream.range(0, budget - kept.cardinality()).forEach(rank -> kept.set(ranked[rank]));
        return copy.graph.subgraph(kept.stream().toArray());
    }

    /** An estimate from inside. */
    private Interval roughSpectrum(WeightedGraph subgraph) {
        long own = Seeds.derive(seed, "estimate");
        new LowEnd(space, subgraph, own).probe(2);
        double low = space.energyIn(subgraph).quotient;
        return new Interval(low, highEnd.roughTop(subgraph, 2, own));
    }
}
