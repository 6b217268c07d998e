package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.forest.Ranking;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.choose.Schedule.Round;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A subgraph H of G that is improved in rounds. Each round adds, removes and reweights edges from one set of probes. */
final class Refinement {
    /** The most that the logarithm of a weight moves in a round, over the step size. */
    private static final double LARGEST_GRADIENT = 2;

    /** The step size for the fixed edges' offset, over that for one edge. Their gradient is a difference of shares, so it is small. */
    private static final double OFFSET_STEP = 15;

    private final HostGraph host;
    private final WeightedGraph graph;
    private final double[] leverages;
    private final LowEnd lowEnd;
    private final HighEnd highEnd;
    private final BitSet fixed;
    private final Centring centring;

    /** Each edge's weight in H, or 0. */
    private final double[] weights;

    private int size;

    /** The fixed edges have their own weights times this. It stands for a common factor on all the other edges. */
    private double fixedScale = 1;

    /** The logarithm of that scale over the centre of the spectrum. */
    private double offset;

    // The latest Rayleigh quotients from the two ends of the spectrum.
    private double bottom = Double.NaN;
    private double top = Double.NaN;

    Refinement(
            HostGraph host,
            double[] leverages,
            LowEnd lowEnd,
            HighEnd highEnd,
            BitSet fixed,
            Centring centring,
            int[] start) {
        this.host = host;
        this.leverages = leverages;
        this.lowEnd = lowEnd;
        this.highEnd = highEnd;
        this.fixed = fixed;
        this.centring = centring;
        graph = host.graph;
        weights = new double[graph.edgeCount()];
        size = start.length;
        for (int edge : start) {
            weights[edge] = fixed.get(edge) ? graph.weight(edge) : entryWeight(edge);
        }
    }

    /** An edge of low leverage has room to stand in for others. It enters with half of that room, in logarithms. */
    private double entryWeight(int edge) {
        return graph.weight(edge) / Math.sqrt(leverages[edge]);
    }

    /** The subgraph so far, scaled so that the fixed edges have their own weights. */
    Subgraph subgraph() {
        int[] kept = keptEdges();
        return new Subgraph(
                graph, kept, at -> fixed.get(kept[at]) ? graph.weight(kept[at]) : weights[kept[at]] / fixedScale);
    }

    /** The spectrum of {@link #subgraph()} as the last round saw it, from inside. */
    Interval roughSpectrum() {
        return new Interval(bottom, top).times(1 / fixedScale);
    }

    private int[] keptEdges() {
        int[] kept = new int[size];
        for (int edge = 0, at = 0; at < size; edge++) {
            kept[at] = edge;
            at += weights[edge] > 0 ? 1 : 0;
        }
        return kept;
    }

    void run(Round round, long seed) {
        boolean moves = round.size() > size || round.swaps() > 0;
        if (!moves && round.step() == 0) {
            return;
        }
        int[] kept = keptEdges();
        Subgraph subgraph = new Subgraph(graph, kept, at -> weights[kept[at]]);
        // Much of the work at the low end is serial, so the high end is probed meanwhile.
        @Nullable Energy[] ends = new Energy[2];
        host.execution.forEach(round.step() > 0 ? 2 : 1, end -> {
            long own = Seeds.derive(seed, end);
            if (end == 1) {
                ends[end] = probeHighEnd(subgraph, round.highBlocks(), own);
            } else {
                ends[end] = moves ? moveEdges(subgraph, round, own) : lowEnd.probe(subgraph, round.powers(), own);
            }
        });
        Energy low = ends[0];
        Energy high = ends[1];
        if (low != null && high != null) {
            bottom = low.quotient;
            top = high.quotient;
            reweight(kept, low, high, round.step());
            placeFixedEdges(kept, low, high, round.step());
        }
    }

    private Energy probeHighEnd(Subgraph subgraph, int blocks, long seed) {
        double aim = top > 0 ? top : highEnd.top(subgraph, 1, 1, Seeds.derive(seed, "first"));
        return highEnd.probe(subgraph, aim, blocks, seed);
    }

    /** Adds and removes edges, and returns the energy at the low end before that. */
    private Energy moveEdges(Subgraph subgraph, Round round, long seed) {
        LowEnd.Scores scores = lowEnd.score(subgraph, round.powers(), round.swaps() > 0, seed);
        double level = typicalFactor(subgraph.edges);
        int growth = round.size() - size;
        int[][] picks = {{}, {}};
        host.execution.forEach(
                round.swaps() > 0 ? 2 : 1,
                task -> picks[task] = task == 0
                        ? pickAdditions(scores, level, growth + round.swaps())
                        : pickRemovals(subgraph, scores, round.swaps()));
        for (int rank = 0; rank < growth + picks[1].length; rank++) {
            weights[picks[0][rank]] = level * entryWeight(picks[0][rank]);
        }
        for (int at : picks[1]) {
            weights[subgraph.edges[at]] = 0;
        }
        size = round.size();
        return scores.energy(graph, subgraph);
    }

    private int[] pickAdditions(LowEnd.Scores scores, double level, int count) {
        double[] gains = host.tabulate(
                weights.length,
                edge -> weights[edge] > 0 ? Additions.KEPT : scores.gain(edge, level * entryWeight(edge)));
        return new Additions(graph, host.incidence, gains, lowEnd.potentials, 3)
                .pick(count, edge -> scores.leverageIfAdded(edge, level * entryWeight(edge)));
    }

    private int[] pickRemovals(Subgraph subgraph, LowEnd.Scores scores, int count) {
        int[] kept = subgraph.edges;
        int[] cheapestFirst = Ranking.descending(kept.length, at -> {
            double loss = scores.loss(kept[at], at, subgraph.graph.weight(at));
            return fixed.get(kept[at]) || loss == Double.POSITIVE_INFINITY ? -1 : 1 / loss;
        });
        return new Removals(subgraph.graph).pick(cheapestFirst, count);
    }

    /** The geometric mean of the factors by which reweighting has changed the free edges. */
    private double typicalFactor(int[] kept) {
        double sum = 0;
        for (int edge : kept) {
            sum += fixed.get(edge) ? 0 : roughLog(weights[edge] / entryWeight(edge));
        }
        return StrictMath.exp(sum / Math.max(1, kept.length - fixed.cardinality()));
    }

    /**
     * At the best weights, each edge has the same share of the energy at both ends of the spectrum. So each weight is
     * multiplied by a power of the ratio of its shares, which moves edges of large and small shares alike.
     */
    private void reweight(int[] kept, Energy low, Energy high, double step) {
        double[] gradients = host.tabulate(kept.length, at -> roughLog(low.shares[at] / high.shares[at]));
        double mean = Arrays.stream(gradients).sum() / kept.length;
        for (int at = 0; at < kept.length; at++) {
            double change = step * Math.max(-LARGEST_GRADIENT, Math.min(LARGEST_GRADIENT, gradients[at] - mean));
            // This is the Pade approximant of exp(change).
            weights[kept[at]] *= (2 + change) / (2 - change);
        }
    }

    /** The logarithm to within 0.01, or 0 if there is none. It is many times faster than StrictMath's, and as portable. */
    private static double roughLog(double x) {
        if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
            return 0;
        }
        double fraction = (Double.doubleToRawLongBits(x) & ((1L << 52) - 1)) * 0x1p-52;
        return 0.6931 * (Math.getExponent(x) + fraction + 0.346 * fraction * (1 - fraction));
    }

    /**
     * The fixed edges' scale becomes the eigenvalue 1, so it follows the centre of the spectrum. It leaves the centre by a
     * proximal gradient step on the logarithm of the condition number plus a price on the offset.
     */
    private void placeFixedEdges(int[] kept, Energy low, Energy high, double step) {
        if (fixed.isEmpty()) {
            return;
        }
        double gradient = 0;
        for (int at = 0; at < kept.length; at++) {
            gradient += fixed.get(kept[at]) ? low.shares[at] - high.shares[at] : 0;
        }
        double moved = offset + OFFSET_STEP * step * gradient;
        double shrunk = Math.copySign(Math.max(0, Math.abs(moved) - OFFSET_STEP * step * Policy.CENTRING_PRICE), moved);
        Interval spectrum = new Interval(bottom, top);
        double centre = centring.centre(spectrum);
        Interval leeway = centring.leeway(spectrum);
        double scale = Math.max(leeway.low(), Math.min(leeway.high(), centre * StrictMath.exp(shrunk)));
        if (scale > 0) {
            fixedScale = scale;
            offset = StrictMath.log(scale / centre);
        }
        fixed.stream().forEach(edge -> weights[edge] = fixedScale * graph.weight(edge));
    }
}
