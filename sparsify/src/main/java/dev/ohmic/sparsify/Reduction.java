package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.reduction.Interior;
import dev.ohmic.solvers.internal.reduction.Terminals;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network reduced to its terminals, which are numbered in the order given. Immutable and thread-safe. */
public final class Reduction implements Measured {
    /** An exact factor of the interior is built for extensions if it costs no more than this many rough solves. */
    private static final double EXTENSION_SOLVES = 8;

    private final Terminals terminals;
    private final WeightedGraph graph;
    private final @Nullable Sparsification sparse;
    private final long seed;
    private final Execution execution;
    private @Nullable Interior interior;

    Reduction(
            Terminals terminals, WeightedGraph graph, @Nullable Sparsification sparse, long seed, Execution execution) {
        this.terminals = terminals;
        this.graph = graph;
        this.sparse = sparse;
        this.seed = seed;
        this.execution = execution;
    }

    /** The graph on the terminals. One that is alone in its component is an isolated vertex. */
    public WeightedGraph graph() {
        return graph;
    }

    /** Whether this is the Schur complement itself, as it also is when that has too few edges to sparsify. */
    public boolean isExact() {
        return sparse == null || sparse.unchangedBecause().isPresent();
    }

    /** Its distortion is against the Schur complement, and so is 0 when exact. */
    @Override
    public ResultSummary summary() {
        int count = graph.vertexCount();
        long alone = IntStream.range(0, count)
                .filter(terminal -> graph.degree(terminal) == 0)
                .count();
        int without = componentsWithoutTerminals();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("terminals", count);
        fields.put("exact", isExact());
        fields.put("componentsWithoutTerminals", without);
        fields.put("isolatedTerminals", alone);
        fields.put("seed", seed);
        Subject subject = Subject.of(
                        count, graph.edgeCount(), graph.components().count(), false)
                .withFields(Map.of());
        List<String> lines = new ArrayList<>();
        lines.add("reduced to " + Numbers.count(count, "terminal", "terminals") + " and "
                + subject.count(graph.edgeCount()) + " (" + Numbers.number((double) graph.edgeCount() / count, 3)
                + " a terminal)" + (isExact() ? ": exact" : ""));
        if (without > 0) {
            lines.add("  left out " + Numbers.count(without, "component", "components") + " with no terminal");
        }
        if (alone > 0) {
            lines.add("  "
                    + Numbers.count(
                            alone, "terminal is alone in its component", "terminals are alone in their components"));
        }
        Grade grade = sparse == null ? Grade.of(Distortion.of(1, 1, 1, 1, 0)) : sparse.grade();
        return new ResultSummary(
                subject,
                new Outcome(
                        grade.request().orElse("the exact reduction"),
                        graph.edgeCount(),
                        0,
                        grade,
                        null,
                        ClusterFindings.NONE,
                        fields,
                        lines,
                        sparse == null ? List.of() : sparse.summary().outcome().warnings()));
    }

    /** The components that hold no terminal, of which nothing is left. */
    public int componentsWithoutTerminals() {
        return terminals.componentsWithout();
    }

    /**
     * The potential of every vertex of the original when the terminals are held at these, and no current enters elsewhere.
     * It is NaN in a component that has no terminal. Each call is one solve on the original, whatever the distortion.
     *
     * @throws AccuracyException if a relative energy error of 1e-8 cannot be proven
     */
    public double[] extend(double[] potentials) {
        if (potentials.length != terminals.count()) {
            throw new IllegalArgumentException(
                    potentials.length + " potentials but " + terminals.count() + " terminals");
        }
        for (int terminal = 0; terminal < potentials.length; terminal++) {
            if (!Double.isFinite(potentials[terminal])) {
                throw new IllegalArgumentException(
                        "the potential of terminal " + terminal + " is " + potentials[terminal]);
            }
        }
        return interior().extend(potentials, execution);
    }

    private synchronized Interior interior() {
        if (interior == null) {
            interior = new Interior(terminals, EXTENSION_SOLVES, seed, execution);
        }
        return interior;
    }

    @Override
    public String toString() {
        return "Reduction[" + graph.vertexCount() + " terminals, " + graph.edgeCount() + " edges, "
                + (isExact() ? "exact" : distortion()) + "]";
    }
}
