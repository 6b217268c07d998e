package dev.ohmic.sparsify.internal.choose;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.choose.Schedule.Round;
import dev.ohmic.sparsify.internal.choose.Workspace.Energy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A subgraph H of G that is improved in rounds. Each round adds, removes and reweights edges from one set of probes. */
final class Refinement {
    private static final int FILTER_DEGREE = 5;

    /** The most that the logarithm of a weight moves in a round, over the pace. */
    private static final double LARGEST_PULL = 2;

    private final Workspace space;
    private final HighEnd highEnd;
    private final WeightedGraph graph;
    private final Incidence incidence;
    private final BitSet fixed;

    /** The weight at which each edge enters, up to a common factor. */
    private final double[] entryWeights;

    /** Each edge's weight in H, or 0. */
    private final double[] weights;

    /** The fixed edges have their own weights times this. It stands for a common factor on all the other edges. */
    private double fixedScale = 1;

    // The latest Rayleigh quotients from the two ends of the spectrum.
    private double bottom = Double.NaN;
    private double top = Double.NaN;

    Refinement(Workspace space, HighEnd highEnd, double[] leverages, BitSet fixed, int[] start) {
        this.space = space;
        this.highEnd = highEnd;
        this.fixed = fixed;
        graph = space.graph;
        incidence = new Incidence(graph);
        weights = new double[graph.edgeCount()];
        // An edge of low leverage has room to stand in for others. Half of that room, in logarithms, is a good start.
        entryWeights = new double[weights.length];
        Arrays.setAll(entryWeights, edge -> graph.weight(edge) / Math.sqrt(leverages[edge]));
        for (int edge : start) {
            weights[edge] = fixed.get(edge) ? graph.weight(edge) : entryWeights[edge];
        }
    }

    /** The subgraph so far, scaled so that the fixed edges have their own weights. */
    WeightedGraph subgraph() {
        int[] kept = keptEdges();
        return graph.subgraph(
                kept,
                Arrays.stream(kept)
                        .mapToDouble(edge -> fixed.get(edge) ? graph.weight(edge) : weights[edge] / fixedScale)
                        .toArray());
    }

    /** The spectrum of {@link #subgraph()} as the last round saw it, from inside. */
    Interval roughSpectrum() {
        return new Interval(bottom, top).times(1 / fixedScale);
    }

    private int[] keptEdges() {
        return IntStream.range(0, weights.length)
                .filter(edge -> weights[edge] > 0)
                .toArray();
    }

    void run(Round round, long seed) {
        int[] kept = keptEdges();
        boolean moves = round.size() > kept.length || round.swaps() > 0;
        if (!moves && round.pace() == 0) {
            return;
        }
        WeightedGraph subgraph = graph.subgraph(
                kept, Arrays.stream(kept).mapToDouble(edge -> weights[edge]).toArray());
        LowEnd lowEnd = new LowEnd(space, subgraph, Seeds.derive(seed, "low"));
        int[] removed = {};
        if (moves) {
            LowEnd.Scores scores = lowEnd.probeAndScore(round.powers());
            removed = pickRemovals(subgraph, kept, scores, round.swaps());
            add(round.size() - kept.length + removed.length, kept, scores);
        } else {
            lowEnd.probe(round.powers());
        }
        if (round.pace() > 0) {
            Energy low = space.energyIn(subgraph);
            bottom = low.quotient;
            reweight(kept, low, probeHighEnd(subgraph, Seeds.derive(seed, "high")), round.pace());
        }
        for (int at : removed) {
            weights[kept[at]] = 0;
        }
    }

    private int[] pickRemovals(WeightedGraph subgraph, int[] kept, LowEnd.Scores scores, int count) {
        if (count == 0) {
            return new int[0];
        }
        int[] cheapestFirst = Ranking.descending(kept.length, at -> {
            double loss = scores.loss(kept[at], at, subgraph.weight(at));
            return fixed.get(kept[at]) || loss == Double.POSITIVE_INFINITY ? -1 : 1 / loss;
        });
        return new Removals(subgraph).pick(cheapestFirst, count);
    }

    private void add(int count, int[] kept, LowEnd.Scores scores) {
        double level = typicalFactor(kept);
        double[] gains = new double[weights.length];
        space.forEach(
                gains.length,
                edge -> gains[edge] =
                        weights[edge] > 0 ? Additions.KEPT : scores.gain(edge, level * entryWeights[edge]));
        int[] added = new Additions(graph, incidence, gains, space.potentials)
                .pick(count, edge -> scores.leverageIfAdded(edge, level * entryWeights[edge]));
        for (int edge : added) {
            weights[edge] = level * entryWeights[edge];
        }
    }

    /** The geometric mean of the factors by which reweighting has changed the free edges. */
    private double typicalFactor(int[] kept) {
        double[] logarithms = new double[kept.length];
        space.forEach(
                kept.length,
                at -> logarithms[at] =
                        fixed.get(kept[at]) ? 0 : StrictMath.log(weights[kept[at]] / entryWeights[kept[at]]));
        return StrictMath.exp(Algebra.total(logarithms) / Math.max(1, kept.length - fixed.cardinality()));
    }

    private Energy probeHighEnd(WeightedGraph subgraph, long seed) {
        if (!(top > 0)) {
            top = highEnd.roughTop(subgraph, 2, Seeds.derive(seed, "first"));
        }
        Energy high = highEnd.probe(subgraph, top, FILTER_DEGREE, seed);
        top = high.quotient;
        return high;
    }

    /**
     * At the best weights, each edge has the same share of the energy at both ends of the spectrum. So each weight is
     * multiplied by a power of the ratio of its shares, which moves edges of large and small shares alike.
     */
    private void reweight(int[] kept, Energy low, Energy high, double pace) {
        double[] pulls = new double[kept.length];
        space.forEach(kept.length, at -> pulls[at] = pull(low.shares[at], high.shares[at]));
        double mean = Algebra.total(pulls) / pulls.length;
        space.forEach(kept.length, at -> weights[kept[at]] *= factor(pulls[at] - mean, pace));
        if (fixed.isEmpty()) {
            return;
        }
        double lowShare = 0;
        double highShare = 0;
        for (int at = 0; at < kept.length; at++) {
            lowShare += fixed.get(kept[at]) ? low.shares[at] : 0;
            highShare += fixed.get(kept[at]) ? high.shares[at] : 0;
        }
        fixedScale = sensible(fixedScale * factor(pull(lowShare, highShare), pace), low.quotient, high.quotient);
        fixed.stream().forEach(edge -> weights[edge] = fixedScale * graph.weight(edge));
    }

    private static double pull(double lowShare, double highShare) {
        double pull = StrictMath.log(lowShare / highShare);
        return Double.isFinite(pull) ? pull : 0;
    }

    private static double factor(double pull, double pace) {
        return StrictMath.exp(pace * Math.max(-LARGEST_PULL, Math.min(LARGEST_PULL, pull)));
    }

    /**
     * The result cannot be scaled afterwards, so the scale of the fixed edges must lie within the spectrum. In a narrow
     * spectrum it is the middle, where the distortion is least.
     */
    private static double sensible(double scale, double low, double high) {
        double middle = (low + high) / 2;
        double freedom = Math.max(1, high / low / 4);
        double least = Math.max(Math.sqrt(low * high), middle / freedom);
        double most = Math.min(high, middle * freedom);
        return least <= most ? Math.max(least, Math.min(most, scale)) : scale;
    }
}
