package dev.ohmic.benchmarks;

import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.LaplacianSolver;
import dev.ohmic.solvers.Solution;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times work on a graph that is already in memory: {@code solve|resistances|sparsify|threads GRAPH}. Each figure is the
 * median of seven runs after one that warms the compiler; {@code cold} is that first one.
 */
public final class SolverTimes {
    private static final int RUNS = 7;
    private static final int MANY = 16;

    private SolverTimes() {}

    public static void main(String[] args) throws IOException {
        WeightedGraph graph = GraphReader.defaults().read(Path.of(args[1])).graph();
        System.out.println(
                switch (args[0]) {
                    case "solve" -> solve(graph);
                    case "resistances" -> resistances(graph);
                    case "sparsify" -> sparsify(graph);
                    case "threads" -> threads(graph);
                    default -> throw new IllegalArgumentException("unknown work: " + args[0]);
                });
    }

    /** From arrays to the kept edges' places, as the Python package does, and from a graph that is built already. */
    private static String sparsify(WeightedGraph graph) {
        int[] sources = IntStream.range(0, graph.edgeCount()).map(graph::source).toArray();
        int[] targets = IntStream.range(0, graph.edgeCount()).map(graph::target).toArray();
        double[] weights =
                IntStream.range(0, graph.edgeCount()).mapToDouble(graph::weight).toArray();
        Sparsifier sparsifier = Sparsifier.epsilon(0.5);
        Runnable fromArrays = () -> sparsifier.sparsify(graph.vertexCount(), sources, targets, weights);
        return String.format(
                Locale.ROOT,
                "{\"cold\": %f, \"arrays\": %f, \"built\": %f, \"keptEdges\": %d}",
                once(fromArrays),
                median(fromArrays),
                median(() -> sparsifier.sparsify(graph)),
                sparsifier.sparsify(graph).keptEdgeCount());
    }

    private static String threads(WeightedGraph graph) {
        IntFunction<Runnable> work = count -> () -> Sparsifier.epsilon(0.5)
                .execution(Execution.defaults().threads(count))
                .sparsify(graph);
        work.apply(2).run();
        return String.format(Locale.ROOT, "{\"one\": %f, \"two\": %f}", median(work.apply(1)), median(work.apply(2)));
    }

    private static String resistances(WeightedGraph graph) {
        Runnable work = () -> Resistances.projections(32).ofEdges(graph);
        return String.format(Locale.ROOT, "{\"cold\": %f, \"seconds\": %f}", once(work), median(work));
    }

    private static String solve(WeightedGraph graph) {
        Random random = new Random(1);
        List<double[]> sides = Stream.generate(() -> DoubleStream.generate(random::nextGaussian)
                        .limit(graph.vertexCount())
                        .toArray())
                .limit(MANY)
                .toList();
        Runnable buildAndSolve = () -> toResidual(graph).solve(sides.get(0));
        double cold = once(buildAndSolve);
        LaplacianSolver built = toResidual(graph);
        Solution solution = built.solve(sides.get(0));
        built.solveAll(sides);
        return String.format(
                Locale.ROOT,
                "{\"cold\": %f, \"residual\": %g, \"iterations\": %d, \"buildAndOne\": %f, \"one\": %f, \"many\": %f}",
                cold,
                solution.residual(),
                solution.iterations(),
                median(buildAndSolve),
                median(() -> built.solve(sides.get(0))),
                median(() -> built.solveAll(sides)));
    }

    /** The solver stops on energy, so the suite checks that the residual is under 1e-8 too. */
    private static LaplacianSolver toResidual(WeightedGraph graph) {
        return LaplacianSolver.of(graph).projecting(true).tolerance(1e-8);
    }

    private static double once(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(Runnable work) {
        return DoubleStream.generate(() -> once(work)).limit(RUNS).sorted().toArray()[RUNS / 2];
    }
}
