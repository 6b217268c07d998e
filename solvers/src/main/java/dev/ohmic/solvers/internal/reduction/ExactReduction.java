package dev.ohmic.solvers.internal.reduction;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.elimination.SchurComplement;
import dev.ohmic.solvers.internal.elimination.SelectedInversion;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Schur complement as a graph: by elimination, or by a solve for each terminal where the interior fills in. */
public final class ExactReduction {
    /** An edge is held several times over while the list is sorted. */
    private static final double BYTES_PER_EDGE = 64;

    /** A solve to twelve digits, in the rough solves of a projection. */
    private static final double SOLVE_COST = 4;

    private static final int MOST_SOLVED_TERMINALS = 2048;

    /** The most distortion that the proof of the solves may leave open. It overstates the true one by several orders. */
    private static final double MOST_DOUBT = 1e-6;

    private ExactReduction() {}

    /** The reduction, or a refusal if it would not fit in memory. */
    public static WeightedGraph of(Terminals terminals, Execution execution) {
        if (bytesOfEdges(terminals) > Cost.ofHeap().bytes() || terminals.mostEdges() > WeightedGraph.MAX_EDGES) {
            throw new LimitException(
                    String.format(
                            Locale.ROOT,
                            "the exact reduction to %,d terminals has up to %,d edges, too many for %,d MB of memory; allow a distortion, or give Java more memory",
                            terminals.count(),
                            terminals.mostEdges(),
                            Runtime.getRuntime().maxMemory() >> 20),
                    (long) bytesOfEdges(terminals),
                    Runtime.getRuntime().maxMemory());
        }
        return within(terminals, Double.POSITIVE_INFINITY, execution)
                .orElseThrow(() -> ExactResistances.pastMemory("allow a distortion"));
    }

    /** The reduction, if it costs no more than this many rough solves. */
    public static Optional<WeightedGraph> within(Terminals terminals, double solves, Execution execution) {
        double bySolves = SOLVE_COST * Math.max(Kernels.BLOCK, terminals.count());
        if (terminals.count() > MOST_SOLVED_TERMINALS || bySolves > solves) {
            return eliminated(terminals, solves, execution);
        }
        return eliminated(terminals, bySolves, execution)
                .or(() -> solved(terminals, execution))
                .or(() -> eliminated(terminals, solves, execution));
    }

    private static double bytesOfEdges(Terminals terminals) {
        return BYTES_PER_EDGE * terminals.mostEdges();
    }

    private static Optional<WeightedGraph> eliminated(Terminals terminals, double solves, Execution execution) {
        BitSet kept = new BitSet();
        Arrays.stream(terminals.vertices).forEach(kept::set);
        return Fronts.keeping(terminals.graph, kept, ExactResistances.budget(terminals.graph, solves), execution)
                .map(fronts -> renumbered(
                        SchurComplement.of(fronts, execution),
                        kept.stream()
                                .map(vertex -> terminals.terminalOf[vertex])
                                .toArray()));
    }

    private static WeightedGraph renumbered(WeightedGraph graph, int[] numberOf) {
        if (IntStream.range(0, numberOf.length).allMatch(vertex -> numberOf[vertex] == vertex)) {
            return graph;
        }
        EdgeBuffer edges = new EdgeBuffer(graph.edgeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edges.add(numberOf[graph.source(edge)], numberOf[graph.target(edge)], graph.weight(edge));
        }
        return edges.toGraph(numberOf.length);
    }

    /** Reads each column off a product. That finds a weight only to within the solve's error, so it is empty if a faint one matters. */
    static Optional<WeightedGraph> solved(Terminals terminals, Execution execution) {
        int count = terminals.count();
        int width = Kernels.BLOCK;
        Interior interior = new Interior(terminals, 0, Seeds.DEFAULT, execution);
        EdgeBuffer edges = new EdgeBuffer(count);
        double[] errors = new double[count];
        // The last column is known from the others.
        for (int first = 0; first < count - 1; first += width) {
            execution.report("reducing", first, count);
            int lanes = Math.min(width, count - 1 - first);
            double[] x = new double[count * width];
            for (int lane = 0; lane < lanes; lane++) {
                x[(first + lane) * width + lane] = 1;
            }
            double[] high = new double[x.length];
            double[] low = new double[x.length];
            try {
                System.arraycopy(
                        interior.subtractProduct(x, high, low, width, execution).error(), 0, errors, first, lanes);
            } catch (AccuracyException beyondSolves) {
                return Optional.empty();
            }
            for (int lane = 0; lane < lanes; lane++) {
                for (int other = first + lane + 1; other < count; other++) {
                    double weight = high[other * width + lane] + low[other * width + lane];
                    if (weight > 0) {
                        edges.add(first + lane, other, weight);
                    }
                }
            }
        }
        execution.report("reducing", count, count);
        WeightedGraph reduced = edges.toGraph(count);
        return reduced.components().count() == terminals.componentCount()
                        && doubt(reduced, errors, execution) <= MOST_DOUBT
                ? Optional.of(reduced)
                : Optional.empty();
    }

    /**
     * A bound on the distortion, from a bound on the summed errors of the weights at each terminal. An error of e in the
     * weight of a pair distorts by at most e times the pair's resistance.
     */
    private static double doubt(WeightedGraph reduced, double[] errors, Execution execution) {
        SelectedInversion.Table table = SelectedInversion.table(reduced, execution);
        double doubt = 0;
        for (int terminal = 0; terminal < errors.length; terminal++) {
            double farthest = 0;
            for (int other : reduced.components().vertices(reduced.components().of(terminal))) {
                farthest = Math.max(farthest, table.between(terminal, other));
            }
            doubt += errors[terminal] * farthest;
        }
        return doubt;
    }
}
