package dev.ohmic.sparsify.internal.search;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.internal.plan.Plan;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A published method, as published: it picks rows of W^1/2 B, and nothing is mended or rescaled afterwards. */
public final class TextbookStrategy implements Strategy {
    /** Picks about this many edges, with the factors of their weights. */
    @FunctionalInterface
    public interface Picker {
        RowSample pick(int size, long seed);
    }

    private final WeightedGraph graph;
    private final Picker picker;
    private final DoubleUnaryOperator rateForEpsilon;
    private final double failureProbability;
    private final long seed;
    private final Execution execution;
    private final Map<WeightedGraph, Measured> measured = new HashMap<>();
    private @Nullable LaplacianOperator original;
    private @Nullable Meter meter;
    private int draws;

    public TextbookStrategy(
            WeightedGraph graph,
            Picker picker,
            DoubleUnaryOperator rateForEpsilon,
            double failureProbability,
            long seed,
            Execution execution) {
        this.graph = graph;
        this.picker = picker;
        this.rateForEpsilon = rateForEpsilon;
        this.failureProbability = failureProbability;
        this.seed = Seeds.derive(seed, "textbook");
        this.execution = execution;
    }

    @Override
    public double rateFor(double epsilon) {
        return rateForEpsilon.applyAsDouble(epsilon);
    }

    @Override
    public boolean plainlyKeepsAll(double rate) {
        return prepare(rate) > Plan.WORTHWHILE_SHARE * graph.edgeCount();
    }

    @Override
    public long prepare(double rate) {
        return (long) Math.ceil(rate * (graph.vertexCount() - graph.components().count()));
    }

    /** These methods draw from the input itself, so there is no proxy to make. */
    @Override
    public void prepareForSize(int size) {}

    @Override
    public WeightedGraph draw(int size) {
        RowSample rows = picker.pick(size, Seeds.derive(seed, ++draws));
        double[] weights = new double[rows.size()];
        Arrays.setAll(weights, index -> graph.weight(rows.row(index)) * rows.weight(index));
        return graph.subgraph(rows.rows(), weights);
    }

    @Override
    public WeightedGraph reweight(WeightedGraph sample) {
        return sample;
    }

    /** With no proxy, the cheapest forecast is the measurement itself, which is then kept. */
    @Override
    public double forecast(WeightedGraph sample) {
        return measure(sample, Double.POSITIVE_INFINITY).outlook();
    }

    @Override
    public Measured measure(WeightedGraph sample, double epsilon) {
        if (meter == null) {
            original = ResidentLaplacian.of(graph, seed, execution);
            meter = new Meter(original, failureProbability, seed, execution);
        }
        Meter ready = meter;
        return measured.computeIfAbsent(sample, unused -> {
            Distortion distortion = ready.measure(sample).toDistortion();
            return new Measured(sample, distortion, distortion.bound());
        });
    }

    @Override
    public WeightedGraph complete(WeightedGraph sample) {
        return sample;
    }

    @Override
    public long ownPasses() {
        return draws + (original == null ? 0 : original.passes());
    }
}
