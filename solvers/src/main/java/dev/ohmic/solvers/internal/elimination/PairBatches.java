package dev.ohmic.solvers.internal.elimination;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The resistances of any pairs, by selected inversion with each pair as an edge of weight zero. At worst that adds a
 * clique on the pairs' distinct vertices, and nearby pairs add almost nothing. Pairs that are scattered over too many
 * vertices go in batches, with an elimination each.
 */
final class PairBatches {
    /** The distinct vertices of a batch. A clique on them takes about a second. */
    private static final int BATCH_VERTICES = 2048;

    /** Finding an order, as work for each vertex and edge. */
    private static final double ORDER_WORK = 1500;

    private final WeightedGraph graph;
    private final int[] first;
    private final int[] second;
    private final Execution execution;
    private final double[] values;

    PairBatches(WeightedGraph graph, int[] first, int[] second, Execution execution) {
        this.graph = graph;
        this.first = first;
        this.second = second;
        this.execution = execution;
        values = new double[first.length];
    }

    Optional<double[]> resistances(Cost budget) {
        List<int[]> batches = batches();
        Optional<Fronts> plan = plan(batches.get(0), budget);
        if (plan.isPresent() && batches.size() > 1) {
            double each = plan.get().cost().work() + ORDER_WORK * ((double) graph.vertexCount() + graph.edgeCount());
            int[] all = IntStream.range(0, first.length).toArray();
            Optional<Fronts> whole = plan(all, budget.withWork(Math.min(budget.work(), each * batches.size())));
            if (whole.isPresent()) {
                batches = List.of(all);
                plan = whole;
            } else if (each * batches.size() > budget.work()) {
                return Optional.empty();
            }
        }
        for (int batch = 0; batch < batches.size(); batch++) {
            plan = batch == 0 ? plan : plan(batches.get(batch), budget);
            if (plan.isEmpty()) {
                return Optional.empty();
            }
            invert(plan.get(), batches.get(batch));
        }
        return Optional.of(values);
    }

    /** Sorts the pairs into tiles of the table of their distinct vertices, and cuts that list where a batch is full. */
    private List<int[]> batches() {
        BitSet met = new BitSet(graph.vertexCount());
        IntStream.concat(Arrays.stream(first), Arrays.stream(second)).forEach(met::set);
        if (met.cardinality() <= BATCH_VERTICES) {
            return List.of(IntStream.range(0, first.length).toArray());
        }
        int[] distinct = met.stream().toArray();
        int[] tileOf = new int[graph.vertexCount()];
        for (int index = 0; index < distinct.length; index++) {
            tileOf[distinct[index]] = index / (BATCH_VERTICES / 2) & 0x7fff;
        }
        int[] sorted = IntStream.range(0, first.length)
                .mapToLong(pair -> (long) tileOf[Math.min(first[pair], second[pair])] << 48
                        | (long) tileOf[Math.max(first[pair], second[pair])] << 32
                        | pair)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        List<int[]> batches = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            met.clear();
            for (int count = 0; to < sorted.length; to++) {
                count += (met.get(first[sorted[to]]) ? 0 : 1) + (met.get(second[sorted[to]]) ? 0 : 1);
                if (count > BATCH_VERTICES) {
                    break;
                }
                met.set(first[sorted[to]]);
                met.set(second[sorted[to]]);
            }
            batches.add(Arrays.copyOfRange(sorted, from, to));
        }
        return batches;
    }

    private Optional<Fronts> plan(int[] pairs, Cost budget) {
        int edges = graph.edgeCount();
        if (Fronts.isHopeless(graph, budget) || (long) edges + pairs.length > WeightedGraph.MAX_EDGES) {
            return Optional.empty();
        }
        int[] sources = new int[edges + pairs.length];
        int[] targets = new int[sources.length];
        Arrays.setAll(sources, at -> at < edges ? graph.source(at) : first[pairs[at - edges]]);
        Arrays.setAll(targets, at -> at < edges ? graph.target(at) : second[pairs[at - edges]]);
        return Fronts.within(WeightedGraph.of(graph.vertexCount(), sources, targets), budget, execution);
    }

    private void invert(Fronts fronts, int[] pairs) {
        WeightedGraph pattern = fronts.pattern;
        double[] weights = new double[pattern.edgeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            weights[pattern.edgeBetween(graph.source(edge), graph.target(edge))] = graph.weight(edge);
        }
        int[] edges = Arrays.stream(pairs)
                .map(pair -> pattern.edgeBetween(first[pair], second[pair]))
                .toArray();
        BitSet wanted = new BitSet(weights.length);
        Arrays.stream(edges).forEach(wanted::set);
        double[] found = SelectedInversion.ofEdges(fronts, edge -> weights[edge], wanted::get, execution);
        for (int at = 0; at < pairs.length; at++) {
            values[pairs[at]] = found[edges[at]];
        }
    }
}
