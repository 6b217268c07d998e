package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.elimination.Cost;
import dev.ohmic.solvers.internal.elimination.ExactResistances;
import dev.ohmic.solvers.internal.elimination.Fronts;
import dev.ohmic.solvers.internal.elimination.SparseFactor;
import java.util.function.IntToDoubleFunction;

/** The exact sparse factor, laid out for substitution as the approximate ones are. */
public final class ExactCholesky {
    /** Laying a factor out takes up to this many times the memory of its elimination. */
    private static final double LAYOUT_COPIES = 3;

    private ExactCholesky() {}

    /** Factors a graph whose vertex {@code v} is at {@code rowOf[v]}, or refuses if that would not fit in memory. */
    static Factor factor(WeightedGraph graph, int[] rowOf, Execution execution) {
        Fronts fronts = Fronts.within(graph, budget(Double.POSITIVE_INFINITY), execution)
                .orElseThrow(() -> ExactResistances.pastMemory("choose another preconditioner"));
        return factor(fronts, graph::weight, rowOf, execution);
    }

    /** A budget of this much work, in the memory that leaves room to lay the factor out. */
    public static Cost budget(double work) {
        return new Cost(work, Cost.ofHeap().bytes() / LAYOUT_COPIES);
    }

    /** Factors the graph that has the plan's edges at these weights, and whose vertex {@code v} is at {@code rowOf[v]}. */
    public static Factor factor(Fronts fronts, IntToDoubleFunction weight, int[] rowOf, Execution execution) {
        return factor("exact", fronts, weight, rowOf, execution);
    }

    static Factor factor(String name, Fronts fronts, IntToDoubleFunction weight, int[] rowOf, Execution execution) {
        ColumnRecorder recorder = new ColumnRecorder(rowOf.length, (int) Math.min(1 << 30, fronts.entries()));
        SparseFactor.of(fronts, weight, execution).drainTo((vertex, pivot, vertices, fractions) -> {
            recorder.reserve(fractions.length);
            int largest = 0;
            for (int index = 1; index < fractions.length; index++) {
                largest = fractions[index] > fractions[largest] ? index : largest;
            }
            for (int index = 0; index < fractions.length; index++) {
                if (index != largest && fractions[index] > 0) {
                    recorder.add(vertices[index], fractions[index]);
                }
            }
            if (fractions.length > 0) {
                recorder.add(vertices[largest], fractions[largest]);
            }
            recorder.close(vertex, pivot);
        });
        return new Factor(name, new Stage[0], recorder.finish(rowOf), rowOf.length);
    }
}
