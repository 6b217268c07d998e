package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.spectrum.Eigenpairs;
import dev.ohmic.solvers.spectrum.Eigensolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The algebraic connectivity of a choice of edges, and a limit that no choice of its size can pass.
 *
 * <p>A unit vector that sums to zero has at least the connectivity for its energy, and no choice gives it more energy than
 * the fixed edges and those with the greatest drops do. The same holds for a mixture of such vectors, so the limit is the least
 * that is found over mixtures of low eigenvectors (Doherty, Rosen and Leonard 2022).
 */
record Connectivity(double value, double limit) {
    private static final int VECTORS = 3;
    private static final int MIXTURES = 20;

    /** Covers the rounding of the sums. */
    private static final double HEADROOM = 1 + 1e-9;

    static Connectivity of(WeightedGraph graph, int[] fixed, WeightedGraph kept, long seed, Execution execution) {
        int count = Math.min(VECTORS, graph.vertexCount() - 1);
        List<WeightedGraph> graphs = List.of(kept, graph);
        Eigenpairs[] lowest = new Eigenpairs[2];
        execution.forEach(
                2,
                at -> lowest[at] = Eigensolver.of(graphs.get(at))
                        .seed(seed)
                        .execution(execution)
                        .lowest(count));
        List<double[]> energies = new ArrayList<>();
        for (Eigenpairs pairs : lowest) {
            for (int index = 0; index < count; index++) {
                energies.add(energies(graph, pairs.vector(index)));
            }
        }
        double value = lowest[0].value(0);
        return new Connectivity(value, Math.max(value, HEADROOM * leastLimit(energies, fixed, kept.edgeCount())));
    }

    private static double[] energies(WeightedGraph graph, double[] x) {
        double mean = Arrays.stream(x).average().orElse(0);
        double squares =
                Arrays.stream(x).map(value -> (value - mean) * (value - mean)).sum();
        double[] energies = new double[graph.edgeCount()];
        Arrays.setAll(energies, edge -> {
            double drop = x[graph.source(edge)] - x[graph.target(edge)];
            return graph.weight(edge) * drop * drop / squares;
        });
        return energies;
    }

    /** The Frank-Wolfe method: each mixture moves towards the vector to which its best choice gives the least energy. */
    private static double leastLimit(List<double[]> energies, int[] fixed, int size) {
        double least = Double.POSITIVE_INFINITY;
        double[] mixture = energies.get(0).clone();
        for (int step = 0; step < MIXTURES; step++) {
            int[] best = bestChoice(mixture, fixed, size);
            least = Math.min(least, total(mixture, best));
            double[] lowest = energies.get(0);
            for (double[] other : energies) {
                lowest = total(other, best) < total(lowest, best) ? other : lowest;
            }
            double[] next = lowest;
            double move = 2.0 / (step + 2);
            Arrays.setAll(mixture, edge -> (1 - move) * mixture[edge] + move * next[edge]);
        }
        return least;
    }

    private static int[] bestChoice(double[] energies, int[] fixed, int size) {
        BitSet isFixed = new BitSet();
        Arrays.stream(fixed).forEach(isFixed::set);
        double[] sorted = energies.clone();
        Arrays.stream(fixed).forEach(edge -> sorted[edge] = Double.POSITIVE_INFINITY);
        Arrays.sort(sorted);
        double cut = sorted[sorted.length - size];
        int[] above = IntStream.range(0, energies.length)
                .filter(edge -> isFixed.get(edge) || energies[edge] > cut)
                .toArray();
        return IntStream.concat(
                        Arrays.stream(above),
                        IntStream.range(0, energies.length).filter(edge -> !isFixed.get(edge) && energies[edge] == cut))
                .limit(size)
                .toArray();
    }

    private static double total(double[] energies, int[] edges) {
        return Arrays.stream(edges).mapToDouble(edge -> energies[edge]).sum();
    }
}
