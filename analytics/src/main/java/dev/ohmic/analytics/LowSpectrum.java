package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Sweep;
import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.spectrum.Eigenpairs;
import dev.ohmic.solvers.spectrum.Eigensolver;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The connectivity, the Fiedler vector and its cut, for the Laplacian in its plain or normalised form. */
final class LowSpectrum {
    private final WeightedGraph graph;
    private final Eigensolver solver;
    private final Supplier<double[]> volumes;

    /** The diagonal of M, where the vectors are M^1/2 x for the solutions of L x = value M x. */
    private final IntToDoubleFunction mass;

    /** Regularisation leaves no eigenvalue at 0, even on a disconnected graph. */
    private final boolean regularised;

    private final Once<Eigenpairs> fiedler;

    LowSpectrum(WeightedGraph graph, Eigensolver solver, Supplier<double[]> volumes) {
        this(graph, solver, volumes, vertex -> 1, false);
    }

    private LowSpectrum(
            WeightedGraph graph,
            Eigensolver solver,
            Supplier<double[]> volumes,
            IntToDoubleFunction mass,
            boolean regularised) {
        this.graph = graph;
        this.solver = solver;
        this.volumes = volumes;
        this.mass = mass;
        this.regularised = regularised;
        fiedler = new Once<>(() -> solver.lowest(1));
    }

    LowSpectrum normalised(double regularisation) {
        double added = regularisation * (2 * graph.totalWeight() / graph.vertexCount());
        return new LowSpectrum(
                graph,
                solver.normalised(regularisation),
                volumes,
                vertex -> graph.degree(vertex) > 0 ? graph.degree(vertex) + added : 1,
                regularisation > 0);
    }

    Eigenpairs eigenpairs(int count) {
        return solver.lowest(count);
    }

    Quantity connectivity() {
        if ((isSplit() && !regularised) || graph.vertexCount() < 2) {
            return new Quantity(0, Precision.EXACT);
        }
        return new Quantity(
                fiedler.get().value(0), new Precision(0, fiedler.get().residual(0)));
    }

    Scores fiedlerVector() {
        int n = graph.vertexCount();
        if (n < 2) {
            throw new IllegalArgumentException("a graph needs two vertices to be split, and this one has " + n);
        }
        if (!isSplit() || regularised) {
            return new Scores(fiedler.get().vector(0), connectivity().precision());
        }
        Components components = graph.components();
        int largest = heaviestComponent();
        double inside =
                IntStream.of(components.vertices(largest)).mapToDouble(mass).sum();
        double outside = IntStream.range(0, n)
                .filter(vertex -> components.of(vertex) != largest)
                .mapToDouble(mass)
                .sum();
        double[] vector = new double[n];
        Arrays.setAll(
                vector,
                vertex -> components.of(vertex) == largest
                        ? Math.sqrt(mass.applyAsDouble(vertex) / inside * (outside / (inside + outside)))
                        : -Math.sqrt(mass.applyAsDouble(vertex) / outside * (inside / (inside + outside))));
        return new Scores(vector, Precision.EXACT);
    }

    Cut<Integer> sweepCut() {
        if (!isSplit()) {
            double[] vector = fiedlerVector().values();
            Arrays.setAll(vector, vertex -> vector[vertex] / Math.sqrt(mass.applyAsDouble(vertex)));
            return Cut.around(graph, Sweep.bestSide(graph, vector));
        }
        int largest = heaviestComponent();
        boolean isSmallerSide = volumes.get()[largest] <= graph.totalWeight();
        return Cut.around(
                graph,
                IntStream.range(0, graph.vertexCount())
                        .filter(vertex -> (graph.components().of(vertex) == largest) == isSmallerSide)
                        .toArray());
    }

    private int heaviestComponent() {
        double[] all = volumes.get();
        return IntStream.range(0, all.length)
                .reduce((a, b) -> all[b] > all[a] ? b : a)
                .orElseThrow();
    }

    private boolean isSplit() {
        return graph.components().count() > 1;
    }
}
