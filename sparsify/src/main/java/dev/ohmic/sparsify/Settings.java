package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.bound.MatrixBernstein;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.plan.Plan;
import dev.ohmic.sparsify.internal.search.BalancedStrategy;
import dev.ohmic.sparsify.internal.search.Pickers;
import dev.ohmic.sparsify.internal.search.Strategy;
import dev.ohmic.sparsify.internal.search.TextbookStrategy;

/** The options of a {@link Sparsifier}. */
record Settings(
        Target target,
        SamplingMethod method,
        Effort effort,
        boolean verify,
        double failureProbability,
        long seed,
        Execution execution) {

    /** The plan for samples of about this many edges. */
    Plan plan(Input input, double sampleEdges) {
        if (!verify) {
            return Plan.unmeasured();
        }
        long productCost = method == SamplingMethod.BALANCED
                ? input.setBridgesAside().rest().productCost()
                : input.edgeCount();
        Plan plan = Plan.of(effort, input.edgeCount(), sampleEdges, productCost);
        // The barrier method's size for an epsilon is proven, and each try of it is slow.
        return method == SamplingMethod.BARRIER ? plan.withFirstThatPasses() : plan;
    }

    /** The chosen method. Only the default one can do without the whole graph in memory. */
    Strategy strategy(Input input, Plan plan) {
        if (method == SamplingMethod.BALANCED) {
            return new BalancedStrategy(input, plan, failureProbability, seed, execution);
        }
        WeightedGraph graph = input.load();
        return switch (method) {
            case BALANCED -> throw new AssertionError(method);
            case WITH_REPLACEMENT ->
                textbook(graph, Pickers.byScores(StandardSampler.SCORES_WITH_REPLACEMENT, input::leverages));
            case INDEPENDENT -> textbook(graph, Pickers.byScores(StandardSampler.SCORES_BERNOULLI, input::leverages));
            case UNIFORM -> textbook(graph, Pickers.uniform(graph));
            case WEIGHT -> textbook(graph, Pickers.byWeight(graph));
            case STRETCH -> textbook(graph, Pickers.byStretch(graph, seed, execution));
            case BARRIER -> textbook(graph, Pickers.barrier(graph, execution));
        };
    }

    private Strategy textbook(WeightedGraph graph, TextbookStrategy.Picker picker) {
        int rank = Math.max(1, graph.vertexCount() - graph.components().count());
        return new TextbookStrategy(
                graph, picker, epsilon -> textbookRate(rank, epsilon), failureProbability, seed, execution);
    }

    private double textbookRate(int rank, double epsilon) {
        if (method == SamplingMethod.BARRIER) {
            // The d at which its proven distortion, 2 sqrt(d) / (d + 1), is epsilon.
            double root = (1 + Math.sqrt(1 - epsilon * epsilon)) / epsilon;
            return root * root;
        }
        // With no measurement to correct it, the size is the one that is proven for exact leverages.
        return verify
                ? StrictMath.log(2.0 * rank) / (epsilon * epsilon)
                : (double) MatrixBernstein.rows(rank, rank, epsilon, 0.01) / rank;
    }
}
