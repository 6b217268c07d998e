package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The currents summed over all pairs of terminals, and their resistances. Solve i sends a unit from the terminal of rank i
 * in each component to that component's last, so components share their solves. A pair's flow is the difference of two.
 */
public final class PairFlows {
    private static final int EDGES_PER_TASK = 1 << 12;

    public final double[] ofVertices;
    public final double[] ofEdges;

    /** From each terminal to the earlier ones. */
    public final double[][] resistances;

    public final int solves;

    /** A bound on the error of one pair's currents, and on the relative error of its resistance. */
    public final double pairError;

    public final boolean usedFile;

    private final WeightedGraph whole;
    private final JoinedGraph joined;
    private final int[][] terminals;

    /** The terminals of each component that has any. */
    private final Map<Integer, List<Integer>> byComponent = new HashMap<>();

    public PairFlows(WeightedGraph whole, int[][] terminals, CircuitSolver solver) {
        this.whole = whole;
        this.terminals = terminals;
        joined = JoinedGraph.ofRegions(whole, terminals);
        for (int terminal = 0; terminal < terminals.length; terminal++) {
            if (terminals[terminal].length > 0) {
                byComponent
                        .computeIfAbsent(joined.componentOf(terminals[terminal][0]), component -> new ArrayList<>())
                        .add(terminal);
            }
        }
        solves = byComponent.values().stream().mapToInt(List::size).max().orElse(1) - 1;
        CircuitSolver.Solved solved = solver.solve(joined.graph, solves, (solve, sink) -> {
            for (List<Integer> group : byComponent.values()) {
                if (solve < group.size() - 1) {
                    sink.accept(nodeOf(group.get(solve)), 1);
                    sink.accept(nodeOf(group.get(group.size() - 1)), -1);
                }
            }
        });
        try (PotentialStore potentials = solved.potentials()) {
            pairError = Math.min(2, solves) * solved.error();
            usedFile = potentials.usesFile();
            resistances = resistances(potentials, solver.execution());
            ofEdges = sumOverPairs(potentials, solver.execution());
        }
        ofVertices = throughVertices();
    }

    private int nodeOf(int terminal) {
        return joined.node(terminals[terminal][0]);
    }

    /** Sets each solve's drop, and a zero for the last terminal of a component, which has no solve. */
    private static void drops(PotentialStore potentials, int u, int v, int terminalCount, double[] drops) {
        Arrays.fill(drops, 0);
        potentials.addDrops(u, v, drops);
        drops[terminalCount - 1] = 0;
    }

    private double[][] resistances(PotentialStore potentials, Execution execution) {
        double[][] table = new double[terminals.length][];
        Arrays.setAll(table, double[]::new);
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        for (List<Integer> group : byComponent.values()) {
            execution.forEach(group.size(), rank -> {
                double[] drops = new double[solves + 1];
                for (int other = 0; other < rank; other++) {
                    drops(potentials, nodeOf(group.get(rank)), nodeOf(group.get(other)), group.size(), drops);
                    table[group.get(rank)][group.get(other)] = drops[rank] - drops[other];
                }
            });
        }
        return table;
    }

    private double[] sumOverPairs(PotentialStore potentials, Execution execution) {
        int[] counts = new int[joined.graph.components().count()];
        byComponent.forEach((component, group) -> counts[component] = group.size());
        double[] sums = new double[whole.edgeCount()];
        AtomicLong done = new AtomicLong();
        execution.forRanges(sums.length, EDGES_PER_TASK, (from, to) -> {
            double[] drops = new double[solves + 1];
            for (int edge = from; edge < to; edge++) {
                int count = counts[joined.componentOf(whole.source(edge))];
                if (count > 1) {
                    drops(potentials, joined.node(whole.source(edge)), joined.node(whole.target(edge)), count, drops);
                    sums[edge] = whole.weight(edge) * PairSums.ofDistances(drops, count);
                }
            }
            execution.report("summing the pairs", done.addAndGet(to - from), sums.length);
        });
        return sums;
    }

    /** Half of all that enters and leaves a node, which includes a unit for each pair that ends there. */
    private double[] throughVertices() {
        double[] ofNodes = new double[joined.graph.vertexCount()];
        for (int edge = 0; edge < ofEdges.length; edge++) {
            ofNodes[joined.node(whole.source(edge))] += ofEdges[edge] / 2;
            ofNodes[joined.node(whole.target(edge))] += ofEdges[edge] / 2;
        }
        byComponent
                .values()
                .forEach(group -> group.forEach(terminal -> ofNodes[nodeOf(terminal)] += (group.size() - 1) / 2.0));
        double[] through = new double[whole.vertexCount()];
        Arrays.setAll(through, vertex -> ofNodes[joined.node(vertex)]);
        return through;
    }
}
