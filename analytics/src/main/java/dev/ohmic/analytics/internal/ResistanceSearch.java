package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.resistance.Accuracy;
import dev.ohmic.solvers.resistance.EdgeResistances;
import dev.ohmic.solvers.resistance.ResistanceMetric;
import dev.ohmic.solvers.resistance.Resistances;
import java.util.function.Function;

/** Runs {@link Resistances} as a plan asks: with more projections until the typical error is reached, or exactly once that is the cheaper. */
public final class ResistanceSearch {
    /** Unless told otherwise, an embedding grows to at most this many numbers. */
    private static final int DEFAULT_EMBEDDING = 1 << 25;

    private static final int FIRST_PROJECTIONS = 64;

    private ResistanceSearch() {}

    public static EdgeResistances edges(WeightedGraph graph, Plan plan) {
        return search(graph, plan, Plan.SAMPLE_LIMIT, method -> method.ofEdges(graph), EdgeResistances::accuracy);
    }

    public static ResistanceMetric metric(WeightedGraph graph, Plan plan) {
        int most = plan.mode() == Plan.Mode.AUTOMATIC
                ? DEFAULT_EMBEDDING / Math.max(1, graph.vertexCount())
                : Plan.SAMPLE_LIMIT;
        return search(graph, plan, most, method -> method.metric(graph), ResistanceMetric::accuracy);
    }

    private static <T> T search(
            WeightedGraph graph,
            Plan plan,
            int most,
            Function<Resistances, T> compute,
            Function<T, Accuracy> accuracy) {
        int largest = graph.components().largestSize();
        Resistances method;
        if (plan.isExact(largest, largest <= Plan.SMALL)) {
            method = Resistances.exact();
        } else if (plan.mode() == Plan.Mode.SAMPLES) {
            method = Resistances.projections(plan.samples());
        } else {
            method = Resistances.automatic(FIRST_PROJECTIONS);
        }
        while (true) {
            T result = compute.apply(method.seed(plan.seed()).execution(plan.execution()));
            Accuracy reached = accuracy.apply(result);
            int taken = reached.projections();
            int wanted =
                    reached.isExact() ? 0 : Math.min(most, plan.samplesWanted(graph, taken, reached.typicalError()));
            if (wanted <= taken) {
                return result;
            }
            method = Resistances.automatic(wanted);
        }
    }
}
