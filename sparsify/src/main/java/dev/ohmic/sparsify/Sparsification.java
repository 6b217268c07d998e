package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.internal.kernel.KernelChoice;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.Grade;
import dev.ohmic.sparsify.internal.clusters.ClusterFindings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A sparsifier on the vertex numbers of its original, with what is known of it. Immutable. */
public final class Sparsification implements Measured {
    private final Supplier<WeightedGraph> source;
    private final Subject subject;
    private final Run run;
    private final @Nullable Distortion distortion;
    private final @Nullable String unchangedBecause;
    private @Nullable WeightedGraph graph;

    /** The run that made a result. Cautions are the warnings that no distortion shows. */
    record Run(
            Settings settings,
            boolean streamed,
            long passes,
            int fixedEdges,
            List<String> cautions,
            ClusterFindings clusters,
            @Nullable Connectivity connectivity) {}

    Sparsification(
            Supplier<WeightedGraph> source,
            Subject subject,
            Run run,
            @Nullable Distortion distortion,
            @Nullable String unchangedBecause) {
        this.source = source;
        this.subject = subject;
        this.run = run;
        this.distortion = distortion;
        this.unchangedBecause = unchangedBecause;
    }

    /** The same result, with more said of its original. */
    synchronized Sparsification about(UnaryOperator<Subject> change) {
        Sparsification copy = new Sparsification(source, change.apply(subject), run, distortion, unchangedBecause);
        copy.graph = graph;
        return copy;
    }

    /** The kept edges with their weights. */
    public synchronized WeightedGraph graph() {
        if (graph == null) {
            graph = source.get();
        }
        return graph;
    }

    /** The number of pairs that the original joins. */
    public long originalEdgeCount() {
        return subject.edges();
    }

    /** The number of edges in {@link #graph()}, which this does not have to read. */
    public long keptEdgeCount() {
        return unchangedBecause != null ? subject.edges() : graph().edgeCount();
    }

    /** The number of edges that were {@linkplain Sparsifier#fixed(int[], int[]) fixed}. */
    public int fixedEdgeCount() {
        return run.fixedEdges();
    }

    /** Whether this is a graph of copies, whose edges are {@linkplain Sparsifier#directed arcs}. */
    public boolean directed() {
        return subject.directed();
    }

    /** The algebraic connectivity, if that was {@linkplain Sparsifier#maximise maximised}. */
    public OptionalDouble connectivity() {
        Connectivity found = run.connectivity();
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.value());
    }

    /** A connectivity that no choice of this many edges, with the fixed ones among them, can pass. */
    public OptionalDouble connectivityLimit() {
        Connectivity found = run.connectivity();
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.limit());
    }

    /** The number of clusters whose overlap was measured, if any was. */
    public OptionalInt clusterCount() {
        return run.clusters().count() == 0
                ? OptionalInt.empty()
                : OptionalInt.of(run.clusters().count());
    }

    /** Whether the original's edges were read in passes, and not held in memory. */
    public boolean streamed() {
        return run.streamed();
    }

    /** How many more components this has than the original. Only methods that may split one give more than 0. */
    public int extraComponents() {
        return unchangedBecause != null ? 0 : graph().components().count() - subject.components();
    }

    /** The inner loops that work of this size runs on: "vector" or "scalar". Both give the same result. */
    public String kernels() {
        return KernelChoice.name(KernelChoice.forEdges(subject.edges()));
    }

    @Override
    public ResultSummary summary() {
        return summary("");
    }

    /** The same, with the time that the work took in its first line. */
    public ResultSummary summary(Duration time) {
        return summary(" in " + Numbers.seconds(time.toNanos() / 1e9));
    }

    private ResultSummary summary(String time) {
        Settings settings = run.settings();
        Grade grade = distortion == null ? null : settings.grade(distortion, run.clusters());
        return new ResultSummary(
                subject,
                new Outcome(
                        settings.asked(),
                        keptEdgeCount(),
                        extraComponents(),
                        grade,
                        unchangedBecause,
                        run.clusters(),
                        fields(settings),
                        lines(time),
                        run.cautions()));
    }

    private Map<String, Object> fields(Settings settings) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("method", settings.method().id());
        if (!settings.fixed().isEmpty()) {
            fields.put("fixedEdges", run.fixedEdges());
        }
        if (settings.keepsWeights()) {
            fields.put("originalWeights", true);
            if (distortion != null) {
                fields.put("lambdaMinBound", distortion.lambdaMinBound());
            }
        }
        connectivity().ifPresent(value -> fields.put("connectivity", value));
        connectivityLimit().ifPresent(limit -> fields.put("connectivityLimit", limit));
        fields.put("unchanged", unchangedBecause != null);
        if (unchangedBecause != null) {
            fields.put("unchangedBecause", unchangedBecause);
        }
        fields.put("extraComponents", extraComponents());
        fields.put("verified", distortion != null);
        fields.put("seed", settings.seed());
        fields.put("kernels", kernels());
        fields.put("streamed", streamed());
        fields.put("passes", run.passes());
        return fields;
    }

    private List<String> lines(String time) {
        List<String> lines = new ArrayList<>();
        long kept = keptEdgeCount();
        if (unchangedBecause == null) {
            lines.add("kept " + subject.count(kept) + " (" + Numbers.percent((double) kept / subject.edges()) + ", "
                    + Numbers.number((double) kept / subject.vertices(), 3) + " a vertex"
                    + (run.fixedEdges() == 0 ? "" : ", " + Numbers.count(run.fixedEdges()) + " fixed") + ")" + time
                    + ", with seed " + run.settings().seed() + " and " + kernels() + " kernels");
        }
        Connectivity found = run.connectivity();
        if (found != null) {
            lines.add("algebraic connectivity " + Numbers.number(found.value())
                    + "; no choice of this size has more than " + Numbers.upperBound(found.limit()));
        }
        return lines;
    }

    @Override
    public String toString() {
        return "Sparsification[" + keptEdgeCount() + " of " + subject.edges() + " edges, "
                + (distortion == null ? "not measured" : distortion) + "]";
    }
}
