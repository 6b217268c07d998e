package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.forest.MatchingForest;
import dev.ohmic.solvers.internal.forest.Ranking;
import dev.ohmic.sparsify.Objective;
import dev.ohmic.sparsify.internal.Policy;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Chooses edges that keep their own weights. Such a subgraph H lies under G, so only the {@link LowEnd} of its spectrum
 * counts. From a spanning forest it adds edges, then exchanges ever fewer while it looks ever closer at the lowest
 * eigenvalues, and at last adds a few more. It proves nothing: the caller measures the result.
 */
public final class Exchange {
    // These are shares of the edges that the budget has beyond the starting forest.
    private static final double HELD_BACK = 0.015;
    private static final double FIRST_SWAP = 0.15;
    private static final double LAST_SWAP = 0.01;

    /** Edges are removed only from among this many times as many of the cheapest. */
    private static final int REMOVAL_POOL = 6;

    private final WorkingCopy copy;
    private final HostGraph host;
    private final WeightedGraph graph;
    private final Objective objective;
    private final BitSet fixed = new BitSet();
    private final int[] start;
    private final long seed;

    /** Sets up a graph that has at least one edge, and for the connectivity one component. */
    public Exchange(WeightedGraph original, int[] fixedEdges, Objective objective, long seed, Execution execution) {
        this.objective = objective;
        this.seed = Seeds.derive(seed, "exchange");
        int[] forest = MatchingForest.of(original, execution);
        copy = new WorkingCopy(
                original, forest, Forest.heaviest(original, execution).edges());
        graph = copy.graph;
        host = new HostGraph(graph, execution);
        Arrays.stream(copy.edgesOf(fixedEdges)).forEach(fixed::set);
        start = Chooser.spanning(graph, fixed, copy.edgesOf(forest));
    }

    /** A subgraph of exactly so many edges, from those of a forest with the fixed ones up, after so many rounds of swaps. */
    public WeightedGraph choose(int budget, int swapping) {
        Reference reference = objective == Objective.SHARE ? Reference.laplacianOf(host) : Reference.centring();
        LowEnd lowEnd = new LowEnd(host, reference, Policy.LOW_BLOCKS);
        BitSet kept = new BitSet();
        Arrays.stream(start).forEach(kept::set);
        int extra = budget - start.length;
        int held = (int) Math.ceil(HELD_BACK * extra);
        int growing = 3 + swapping / 8;
        int rounds = extra == 0 ? 0 : 2 * growing + swapping;
        // A spectrum near a forest's is wide, and low powers already single out its end.
        int highest = budget < Policy.LOWEST_SAMPLED_RATE * start.length ? 4 : 8;
        for (int round = 0; round < rounds; round++) {
            host.execution.report("choosing edges", round, rounds);
            long own = Seeds.derive(seed, round);
            if (round < growing) {
                double share = (round + 1.0) / growing;
                exchange(kept, lowEnd, start.length + (int) ((extra - held) * share * Math.sqrt(share)), 0, 1, own);
            } else if (round < growing + swapping) {
                double share = (double) (round - growing) / swapping;
                double swaps = Math.min(extra, graph.edgeCount() - budget)
                        * FIRST_SWAP
                        * StrictMath.pow(LAST_SWAP / FIRST_SWAP, share);
                int powers = highest >> (share < 0.3 ? 2 : share < 0.6 ? 1 : 0);
                exchange(kept, lowEnd, budget - held, (int) Math.ceil(swaps), powers, own);
            } else {
                exchange(kept, lowEnd, budget - (int) ((long) held * (rounds - 1 - round) / growing), 0, highest, own);
            }
        }
        return copy.restore(subgraph(kept));
    }

    /** The products with the graph so far. */
    public long products() {
        return host.products.get();
    }

    private Subgraph subgraph(BitSet kept) {
        int[] edges = kept.stream().toArray();
        return new Subgraph(graph, edges, at -> graph.weight(edges[at]));
    }

    private void exchange(BitSet kept, LowEnd lowEnd, int size, int swaps, int powers, long roundSeed) {
        int growth = size - kept.cardinality();
        if (growth + swaps == 0) {
            return;
        }
        Subgraph subgraph = subgraph(kept);
        LowEnd.Scores scores = lowEnd.score(subgraph, powers, swaps > 0, roundSeed);
        int[][] picks = {{}, {}};
        host.execution.forEach(
                swaps > 0 ? 2 : 1,
                task -> picks[task] = task == 0
                        ? additions(kept, scores, lowEnd, growth + swaps, powers)
                        : removals(subgraph, scores, swaps, powers));
        Arrays.stream(picks[0], 0, growth + picks[1].length).forEach(kept::set);
        Arrays.stream(picks[1]).forEach(at -> kept.clear(subgraph.edges[at]));
    }

    private int[] additions(BitSet kept, LowEnd.Scores scores, LowEnd lowEnd, int count, int powers) {
        double[] gains = host.tabulate(
                graph.edgeCount(), edge -> kept.get(edge) ? Additions.KEPT : scores.gain(edge, graph.weight(edge)));
        return new Additions(graph, host.incidence, gains, lowEnd.potentials, Math.max(3, powers))
                .pick(count, edge -> scores.leverageIfAdded(edge, graph.weight(edge)));
    }

    /** Each loss is reckoned as if it were the only one, so a vertex may lose just a small share of its degree in a round. */
    private int[] removals(Subgraph subgraph, LowEnd.Scores scores, int count, int powers) {
        WeightedGraph now = subgraph.graph;
        double[] cheapness = host.tabulate(now.edgeCount(), at -> {
            double loss = scores.loss(subgraph.edges[at], at, now.weight(at));
            return fixed.get(subgraph.edges[at]) || loss == Double.POSITIVE_INFINITY ? -1 : 1 / loss;
        });
        int[] order = Ranking.descending(cheapness.length, at -> cheapness[at]);
        double[] lost = new double[now.vertexCount()];
        double share = 1.0 / (2 * powers + 1);
        int size = 0;
        for (int rank = 0; rank < Math.min(order.length, (long) REMOVAL_POOL * count); rank++) {
            int at = order[rank];
            int u = now.source(at);
            int v = now.target(at);
            if (cheapness[at] >= 0 && lost[u] <= share * now.degree(u) && lost[v] <= share * now.degree(v)) {
                lost[u] += now.weight(at);
                lost[v] += now.weight(at);
                order[size++] = at;
            }
        }
        return new Removals(now).pick(Arrays.copyOf(order, size), count);
    }
}
