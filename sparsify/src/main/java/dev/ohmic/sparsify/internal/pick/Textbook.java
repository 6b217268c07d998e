package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.bound.MatrixBernstein;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.input.Input;
import java.util.Arrays;
import java.util.List;

/** A published method, as published: it picks rows of W^1/2 B, bridges and all, and nothing is mended afterwards. */
public final class Textbook implements Picker {
    private final WeightedGraph graph;
    private final SamplingMethod method;
    private final TextbookMethods.Rows rows;
    private final int rank;
    private final boolean measured;
    private final long seed;
    private int draws;

    public Textbook(Input input, SamplingMethod method, boolean measured, long seed, Execution execution) {
        this.method = method;
        this.measured = measured;
        this.seed = Seeds.derive(seed, "textbook");
        graph = input.load();
        rank = input.rank();
        rows = TextbookMethods.of(method, graph, input::leverages, seed, execution);
    }

    @Override
    public List<Candidate> candidates(int size) {
        draws++;
        RowSample sample = rows.pick(size, Seeds.derive(seed, 1));
        double[] weights = new double[sample.size()];
        Arrays.setAll(weights, index -> graph.weight(sample.row(index)) * sample.weight(index));
        return List.of(Candidate.of(graph.subgraph(sample.rows(), weights)));
    }

    @Override
    public double predictedSize(double epsilon) {
        if (method == SamplingMethod.BARRIER) {
            // The d at which its proven distortion, 2 sqrt(d) / (d + 1), is epsilon.
            double root = (1 + Math.sqrt(1 - epsilon * epsilon)) / epsilon;
            return root * root * rank;
        }
        // With no measurement to correct it, the size is the one that is proven for exact leverages.
        return measured
                ? rank * StrictMath.log(2.0 * rank) / (epsilon * epsilon)
                : (double) MatrixBernstein.rows(rank, rank, epsilon, 0.01);
    }

    /** The barrier method's size is proven, and each try of it is slow. */
    @Override
    public double slack(double size) {
        return method == SamplingMethod.BARRIER ? 1 : Policy.slack(graph.edgeCount());
    }

    @Override
    public long ownPasses() {
        return draws;
    }
}
