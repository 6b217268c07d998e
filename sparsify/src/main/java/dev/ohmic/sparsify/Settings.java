package dev.ohmic.sparsify;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.bound.MatrixBernstein;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.sparsify.internal.clusters.ClusterKeeper;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.plan.Plan;
import dev.ohmic.sparsify.internal.search.BalancedStrategy;
import dev.ohmic.sparsify.internal.search.Contest;
import dev.ohmic.sparsify.internal.search.Pickers;
import dev.ohmic.sparsify.internal.search.Strategy;
import dev.ohmic.sparsify.internal.search.TextbookStrategy;
import java.util.function.Consumer;

/** The options of a {@link Sparsifier}. */
record Settings(
        Target target,
        SamplingMethod method,
        Effort effort,
        boolean verify,
        double failureProbability,
        long seed,
        Execution execution,
        Fixed fixed,
        boolean directed,
        int clusters) {

    /** The options while one of them is being changed. */
    static final class Draft {
        SamplingMethod method = SamplingMethod.BALANCED;
        Effort effort = Effort.NORMAL;
        boolean verify = true;
        double failureProbability = Meter.DEFAULT_FAILURE_PROBABILITY;
        long seed = Seeds.DEFAULT;
        Execution execution = Execution.defaults();
        Fixed fixed = Fixed.NONE;
        boolean directed;
        int clusters;

        Settings settingsFor(Target target) {
            return new Settings(
                    target, method, effort, verify, failureProbability, seed, execution, fixed, directed, clusters);
        }
    }

    Settings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.method = method;
        draft.effort = effort;
        draft.verify = verify;
        draft.failureProbability = failureProbability;
        draft.seed = seed;
        draft.execution = execution;
        draft.fixed = fixed;
        draft.directed = directed;
        draft.clusters = clusters;
        change.accept(draft);
        return draft.settingsFor(target);
    }

    /** Refuses options that cannot go together. */
    void check() {
        if (target instanceof Target.Condition && !verify) {
            throw new IllegalArgumentException("a condition number is met by measuring, so verifying must stay on");
        }
        if (clusters > 0 && (!verify || directed)) {
            throw new IllegalArgumentException(
                    directed
                            ? "clusters are kept only in an undirected graph"
                            : "clusters are kept by measuring, so verifying must stay on");
        }
        if (!fixed.isEmpty() && method != SamplingMethod.BALANCED) {
            throw new IllegalArgumentException("only the balanced method can keep fixed edges, not " + method);
        }
    }

    ClusterKeeper clusterKeeper(Input input) {
        return new ClusterKeeper(input, clusters, seed, execution);
    }

    /** Whether a result's clusters are looked at. Nobody clusters a preconditioner, or the graph of copies of some arcs. */
    boolean reviewsClusters() {
        return clusters > 0 || !(directed || target instanceof Target.Condition);
    }

    /** The plan for samples of about this many edges. */
    Plan plan(Input input, double sampleEdges) {
        if (verify && method == SamplingMethod.BALANCED) {
            return Plan.of(effort, input.setBridgesAside().rest(), sampleEdges, seed);
        }
        Plan plan = usualPlan(input.edgeCount());
        // The barrier method's size for an epsilon is proven, and each try of it is slow.
        return method == SamplingMethod.BARRIER ? plan.withFirstThatPasses() : plan;
    }

    /** The plan for a search among sizes near this one. */
    Plan searchPlan(Input input, double sampleEdges) {
        Plan plan = plan(input, sampleEdges);
        return method == SamplingMethod.BALANCED ? plan.thinning() : plan;
    }

    /** The plan for a graph of which only the number of edges is known. */
    Plan usualPlan(long edges) {
        return verify ? Plan.usual(effort, edges) : Plan.unmeasured();
    }

    /** The chosen method. Only the default one can do without the whole graph in memory. */
    Strategy strategy(Input input, FixedEdges fixedEdges, Plan plan) {
        if (method == SamplingMethod.BALANCED) {
            return balanced(input, fixedEdges, plan);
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

    private BalancedStrategy balanced(Input input, FixedEdges fixedEdges, Plan plan) {
        return new BalancedStrategy(input, fixedEdges, plan, failureProbability, seed, execution);
    }

    /** The default method where edges may be chosen. High effort takes four times the rounds. */
    Contest contest(Input input, FixedEdges fixedEdges, Plan plan) {
        return new Contest(
                input.setBridgesAside(),
                fixedEdges,
                balanced(input, fixedEdges, plan),
                effort == Effort.HIGH ? 4 : 1,
                failureProbability,
                seed,
                execution);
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
