package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.DisjointSets;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.forest.LowStretchForest;
import dev.ohmic.solvers.internal.forest.MatchingForest;
import dev.ohmic.solvers.internal.forest.Ranking;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses a given number of a graph's edges, and weights for them, for a low condition number. It starts from a spanning
 * forest of low stretch and follows a {@link Schedule} of greedy additions, swaps and reweighting. There are one to
 * four dozen rounds, and each costs a few dozen products. It proves nothing: the caller measures the result.
 *
 * <p>One chooser serves several budgets, and holds no vectors between them.
 */
public final class Chooser {
    /** A sharp estimate of lambdaMax is short of it by less than this power of the condition number. */
    private static final double SHORTFALL = 0.015;

    private final WorkingCopy copy;
    private final HostGraph host;
    private final HostFactor factor;
    private final BitSet fixed = new BitSet();
    private final Centring centring;
    private final int[] start;
    private final int[] classicOrder;
    private final long seed;

    /**
     * Sets up a graph that has at least one edge.
     *
     * @param fixedEdges the edges that every result has, at their own weights
     */
    public Chooser(WeightedGraph graph, int[] fixedEdges, Centring centring, long seed, Execution execution) {
        this.seed = Seeds.derive(seed, "choose");
        this.centring = centring;
        int[][] forests = new int[2][];
        execution.forEach(
                2,
                task -> forests[task] = task == 0 ? MatchingForest.of(graph, execution) : maximumSpanningForest(graph));
        copy = new WorkingCopy(graph, forests[0], forests[1]);
        Arrays.stream(copy.edgesOf(fixedEdges)).forEach(fixed::set);
        host = new HostGraph(copy.graph, execution);
        factor = new HostFactor(host, this.seed);
        start = spanning(copy.graph, fixed, copy.edgesOf(forests[0]));
        classicOrder = heaviestThenMostStretched(copy.edgesOf(forests[1]));
    }

    /** Kruskal's method. Among equal weights, edges at vertices of higher degree go first, which makes stars of hubs. */
    private static int[] maximumSpanningForest(WeightedGraph graph) {
        int[] hubsFirst = Ranking.descending(
                graph.edgeCount(),
                edge -> Math.max(graph.degree(graph.source(edge)), graph.degree(graph.target(edge))));
        DisjointSets joined = new DisjointSets(graph.vertexCount());
        return Arrays.stream(Ranking.descending(hubsFirst.length, at -> graph.weight(hubsFirst[at])))
                .map(at -> hubsFirst[at])
                .filter(edge -> joined.union(graph.source(edge), graph.target(edge)))
                .toArray();
    }

    /**
     * A subgraph of exactly so many edges with the same components, and after it a second if only measuring can tell
     * which is better. With fixed edges they are centred. Without, that is only rough, and the caller scales them.
     *
     * @param length 1 for the usual schedule, or a factor on its rounds
     * @throws IllegalArgumentException if the budget is over the edges, or too small to hold the fixed ones and span
     */
    public List<WeightedGraph> choose(int budget, double length) {
        int edges = copy.graph.edgeCount();
        if (budget < start.length || budget > edges) {
            throw new IllegalArgumentException(
                    "the budget must be from " + start.length + " to " + edges + " edges, not " + budget);
        }
        LowEnd lowEnd = new LowEnd(host, Reference.laplacianOf(host), Policy.LOW_BLOCKS);
        HighEnd highEnd = new HighEnd(host, factor);
        Refinement refinement = new Refinement(host, factor.leverages, lowEnd, highEnd, fixed, centring, start);
        List<Schedule.Round> rounds = Schedule.of(copy.graph, start.length, budget, length);
        for (int round = 0; round < rounds.size(); round++) {
            host.execution.report("choosing edges", round, rounds.size());
            refinement.run(rounds.get(round), Seeds.derive(seed, round));
        }
        Interval spectrum = refinement.roughSpectrum();
        WeightedGraph refined = centred(refinement.subgraph(), spectrum, lowEnd, highEnd);
        Subgraph classic = classic(budget);
        double top = topDegreeRatio(classic);
        double floor = top / (Policy.TOO_CLOSE_TO_CALL * spectrum.condition());
        double bottom = lowEnd.bottom(classic, floor, Seeds.derive(seed, "classic"));
        host.execution.report("choosing edges", rounds.size(), rounds.size());
        return bottom < floor
                ? List.of(refined)
                : List.of(refined, centred(classic, new Interval(bottom, top), lowEnd, highEnd));
    }

    /** The products with the graph so far. */
    public long products() {
        return host.products.get();
    }

    /** The fixed edges, and the heaviest edges of a forest that join what those leave apart. */
    static int[] spanning(WeightedGraph graph, BitSet fixed, int[] forest) {
        if (fixed.isEmpty()) {
            return forest;
        }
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

    /** The edges of a maximum spanning forest, and then the others by falling stretch times leverage. */
    private int[] heaviestThenMostStretched(int[] heaviestForest) {
        int[] first = spanning(copy.graph, fixed, heaviestForest);
        double[] scores =
                LowStretchForest.stretches(copy.graph, new Forest(copy.graph, heaviestForest), host.execution);
        Arrays.setAll(scores, edge -> scores[edge] * factor.leverages[edge]);
        // Stretches take the whole forest for granted, so its edges that gave way to fixed ones go first.
        Arrays.stream(heaviestForest).forEach(edge -> scores[edge] = Double.MAX_VALUE);
        Arrays.stream(first).forEach(edge -> scores[edge] = -1);
        return IntStream.concat(
                        Arrays.stream(first), Arrays.stream(Ranking.descending(scores.length, edge -> scores[edge])))
                .toArray();
    }

    /**
     * The classic preconditioner: a maximum spanning forest and the most stretched edges, all at their own weights. It wins
     * where a star is the best that there is, as in a clique or a wheel, since the rounds find a star only roughly.
     */
    private Subgraph classic(int budget) {
        BitSet kept = new BitSet();
        Arrays.stream(classicOrder, 0, budget).forEach(kept::set);
        int[] edges = kept.stream().toArray();
        return new Subgraph(copy.graph, edges, at -> copy.graph.weight(edges[at]));
    }

    /** The largest Rayleigh quotient of a single vertex, which is at most lambdaMax. */
    private double topDegreeRatio(Subgraph subgraph) {
        return IntStream.range(0, copy.graph.vertexCount())
                .filter(vertex -> copy.graph.degree(vertex) > 0)
                .mapToDouble(vertex -> subgraph.graph.degree(vertex) / copy.graph.degree(vertex))
                .max()
                .orElse(1);
    }

    /** The subgraph in the original's terms, with its free edges scaled to centre its spectrum. */
    private WeightedGraph centred(Subgraph subgraph, Interval rough, LowEnd lowEnd, HighEnd highEnd) {
        if (fixed.isEmpty()) {
            return copy.restore(withFreeEdgesTimes(subgraph, 1 / centring.centre(rough)));
        }
        Interval spectrum = sharpSpectrum(subgraph, lowEnd, highEnd);
        double centre = centring.centre(spectrum);
        Interval leeway = centring.leeway(spectrum);
        double required = 1 / Math.max(leeway.low(), Math.min(leeway.high(), 1));
        // Try the whole way to the centre and then half of it, and settle for the edge of the leeway.
        for (double factor : new double[] {1 / centre, Math.sqrt(required / centre)}) {
            Subgraph moved = withFreeEdgesTimes(subgraph, factor);
            double price = StrictMath.pow(Math.max(factor, 1 / factor), Policy.CENTRING_PRICE);
            if (factor == required
                    || sharpSpectrum(moved, lowEnd, highEnd).condition() <= price * spectrum.condition()) {
                return copy.restore(moved);
            }
        }
        return copy.restore(withFreeEdgesTimes(subgraph, required));
    }

    private Subgraph withFreeEdgesTimes(Subgraph subgraph, double factor) {
        if (!(factor > 0 && factor < Double.POSITIVE_INFINITY)) {
            return subgraph;
        }
        return new Subgraph(
                copy.graph,
                subgraph.edges,
                at -> subgraph.graph.weight(at) * (fixed.get(subgraph.edges[at]) ? 1 : factor));
    }

    /** The top errs on the high side, since in a wide spectrum a centre that is too low takes the distortion past 1. */
    private Interval sharpSpectrum(Subgraph subgraph, LowEnd lowEnd, HighEnd highEnd) {
        long own = Seeds.derive(seed, "centre");
        double low = lowEnd.bottom(subgraph, 0, own);
        double high = highEnd.top(subgraph, Policy.CENTRING_FILTERS, Policy.FILTER_DEGREE, own);
        return new Interval(low, high * StrictMath.pow(high / low, SHORTFALL));
    }
}
