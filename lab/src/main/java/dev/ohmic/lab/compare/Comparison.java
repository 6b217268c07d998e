package dev.ohmic.lab.compare;

import dev.ohmic.analytics.AnalysisOptions;
import dev.ohmic.analytics.LabelBenchmark;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.jgrapht.IndexedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.spectrum.Eigensolver;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Runs each sampling method and each simple rule at one size, and scores what it keeps. Immutable.
 *
 * <pre>{@code
 * Compared table = Comparison.defaults().keep(0.1).compare(graph);
 * }</pre>
 */
public final class Comparison {
    private @Nullable Sparsifier size;
    private List<SamplingMethod> methods = List.of();
    private @Nullable Integer clusters;
    private long seed = Seeds.DEFAULT;
    private Execution execution = Execution.defaults();

    private Comparison() {}

    /** All the methods that take the graph, at eight edges a vertex, or on a sparser graph half way from a forest to the whole. */
    public static Comparison defaults() {
        return new Comparison();
    }

    private Comparison with(Consumer<Comparison> change) {
        Comparison copy = new Comparison();
        copy.size = size;
        copy.methods = methods;
        copy.clusters = clusters;
        copy.seed = seed;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    public Comparison edges(long count) {
        return with(copy -> copy.size = Sparsifier.edges(count));
    }

    public Comparison keep(double fraction) {
        return with(copy -> copy.size = Sparsifier.keep(fraction));
    }

    /** Only these, unless there are none. One that then refuses the graph is an error. */
    public Comparison methods(Collection<SamplingMethod> some) {
        return with(copy -> copy.methods = List.copyOf(some));
    }

    /** The eigenvectors in the overlap: by default one for each label, or those above the widest gap. */
    public Comparison clusters(int count) {
        return with(copy -> copy.clusters = count);
    }

    public Comparison seed(long newSeed) {
        return with(copy -> copy.seed = newSeed);
    }

    public Comparison execution(Execution newExecution) {
        return with(copy -> copy.execution = Objects.requireNonNull(newExecution, "execution"));
    }

    public <V, E> Compared compare(Graph<V, E> graph) {
        return compare(IndexedGraph.of(graph).weighted());
    }

    /** Also scores label spreading and clustering against the true labels of some vertices. */
    public <V, E> Compared compare(Graph<V, E> graph, Map<V, ?> labels) {
        IndexedGraph<V, E> indexed = IndexedGraph.of(graph);
        Map<Integer, Object> byNumber = new HashMap<>();
        labels.forEach((vertex, label) -> byNumber.put(indexed.indexOf(vertex), label));
        return compare(indexed.weighted(), byNumber);
    }

    public Compared compare(WeightedGraph graph) {
        return run(graph, null);
    }

    /** The same with labels by vertex number. */
    public Compared compare(WeightedGraph graph, Map<Integer, ?> labels) {
        return run(
                graph,
                LabelBenchmark.of(
                        graph.vertexCount(),
                        labels,
                        AnalysisOptions.defaults().seed(seed).execution(execution)));
    }

    private Compared run(WeightedGraph graph, @Nullable LabelBenchmark truth) {
        Sparsifier sparsifier = (size != null ? size : Sparsifier.edges(defaultSize(graph)))
                .seed(seed)
                .execution(execution);
        List<String> warnings = new ArrayList<>();
        Map<String, ToDoubleFunction<WeightedGraph>> tasks = new LinkedHashMap<>();
        OverlapMeter meter = OverlapMeter.of(graph).seed(seed).execution(execution);
        if (truth != null) {
            tasks.put("accuracy", truth::accuracy);
            if (truth.classCount() <= Eigensolver.MAX_COUNT) {
                tasks.put("ari", truth::adjustedRandIndex);
                meter = meter.clusters(truth.classCount());
            } else {
                warnings.add("there is no ARI, as clustering takes at most " + Eigensolver.MAX_COUNT + " classes, not "
                        + truth.classCount());
            }
        }
        meter = clusters == null ? meter : meter.clusters(clusters);
        List<Compared.Row> rows = new ArrayList<>();
        List<String> omissions = new ArrayList<>();
        for (SamplingMethod method : methods.isEmpty() ? List.of(SamplingMethod.values()) : methods) {
            try {
                long start = System.nanoTime();
                Sparsification result = sparsifier.method(method).sparsify(graph);
                double seconds = (System.nanoTime() - start) / 1e9;
                WeightedGraph kept = result.graph();
                rows.add(new Compared.Row(
                        method,
                        kept.edgeCount(),
                        result.extraComponents(),
                        result.distortion(),
                        seconds,
                        meter.measure(kept),
                        scores(tasks, kept)));
            } catch (IllegalArgumentException | AccuracyException refusal) {
                if (!methods.isEmpty() || rows.isEmpty()) {
                    throw refusal;
                }
                omissions.add("left out " + method.id() + ": " + refusal.getMessage());
            }
        }
        return new Compared(
                sparsifier.predictedEdges(graph),
                graph.edgeCount() > 0 ? meter.clusters() : 0,
                scores(tasks, graph),
                rows,
                omissions,
                warnings);
    }

    private static Map<String, Double> scores(Map<String, ToDoubleFunction<WeightedGraph>> tasks, WeightedGraph graph) {
        Map<String, Double> scores = new LinkedHashMap<>();
        tasks.forEach((name, task) -> scores.put(name, task.applyAsDouble(graph)));
        return Collections.unmodifiableMap(scores);
    }

    private static long defaultSize(WeightedGraph graph) {
        int forest = graph.vertexCount() - graph.components().count();
        return Math.min(8L * graph.vertexCount(), (1L + forest + graph.edgeCount()) / 2);
    }
}
