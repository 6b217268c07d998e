package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Betweenness;
import dev.ohmic.analytics.internal.Estimate;
import dev.ohmic.analytics.internal.Farness;
import dev.ohmic.analytics.internal.Plan;
import dev.ohmic.analytics.internal.Potentials;
import dev.ohmic.analytics.internal.ResistanceCoordinates;
import dev.ohmic.analytics.internal.ResistanceSearch;
import dev.ohmic.analytics.internal.SpectralClusters;
import dev.ohmic.analytics.internal.Spreading;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.LaplacianSolver;
import dev.ohmic.solvers.Solution;
import dev.ohmic.solvers.resistance.EdgeResistances;
import dev.ohmic.solvers.resistance.ResistanceMetric;
import dev.ohmic.solvers.spectrum.Eigenpairs;
import dev.ohmic.solvers.spectrum.Eigensolver;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Every measure of this package on a {@link WeightedGraph}, by the numbers of its vertices and edges. Each is computed on
 * first use and kept. The class of the same name for JGraphT graphs gives a measure's definition, method and cost.
 */
public final class ElectricalNetwork {
    private static final double PAIR_TOLERANCE = 1e-6;

    private final WeightedGraph graph;
    private final Plan plan;
    private final Once<EdgeResistances> edges;
    private final Once<ResistanceMetric> metric;
    private final Once<LaplacianSolver> solver;
    private final Once<double[]> volumes;
    private final Once<Scores> closeness;
    private final Once<Scores> betweenness;
    private final Once<Scores> edgeBetweenness;
    private final Once<Estimate> kirchhoff;
    private final LowSpectrum spectrum;

    private ElectricalNetwork(WeightedGraph graph, Plan plan, UnaryOperator<LowSpectrum> form) {
        this.graph = graph;
        this.plan = plan;
        edges = new Once<>(() -> ResistanceSearch.edges(graph, plan));
        metric = new Once<>(() -> ResistanceSearch.metric(graph, plan));
        solver = new Once<>(() -> LaplacianSolver.of(graph)
                .tolerance(PAIR_TOLERANCE)
                .seed(plan.seed())
                .execution(plan.execution()));
        volumes = new Once<>(() -> volumesOf(graph));
        closeness = new Once<>(() -> Scores.of(Farness.closeness(graph, plan)));
        betweenness = new Once<>(() -> Scores.of(Betweenness.ofVertices(graph, plan)));
        edgeBetweenness = new Once<>(() -> Scores.of(Betweenness.ofEdges(graph, plan)));
        kirchhoff = new Once<>(() -> Farness.kirchhoff(graph, plan));
        spectrum = form.apply(new LowSpectrum(
                graph, Eigensolver.of(graph).seed(plan.seed()).execution(plan.execution()), volumes::get));
    }

    public static ElectricalNetwork of(WeightedGraph graph) {
        return of(graph, AnalysisOptions.defaults());
    }

    public static ElectricalNetwork of(WeightedGraph graph, AnalysisOptions options) {
        return new ElectricalNetwork(graph, options.plan, UnaryOperator.identity());
    }

    /**
     * A copy whose connectivity, Fiedler vector, eigenpairs and sweep cut are those of the normalised Laplacian; see {@link
     * LaplacianSpectrum#normalised}. Its other measures are the same.
     */
    public ElectricalNetwork normalised(double regularisation) {
        return new ElectricalNetwork(graph, plan, plain -> plain.normalised(regularisation));
    }

    /** By edge; see {@link EffectiveResistance}. */
    public Scores resistances() {
        return new Scores(edges.get().resistances(), Precision.of(edges.get().accuracy()));
    }

    /** By edge; see {@link SpanningEdgeCentrality}. */
    public Scores leverages() {
        return new Scores(edges.get().leverages(), Precision.of(edges.get().accuracy()));
    }

    /** The resistance of any pair, never estimated; infinite across components. */
    public double resistance(int u, int v) {
        if (!connects(u, v)) {
            return Double.POSITIVE_INFINITY;
        }
        if (u == v) {
            return 0;
        }
        if (plan.mode() != Plan.Mode.SAMPLES && graph.components().largestSize() <= Plan.SMALL) {
            return metric.get().between(u, v);
        }
        double[] demand = new double[graph.vertexCount()];
        demand[u] = 1;
        demand[v] = -1;
        Solution x = solver.get().solve(demand);
        // The error of this form is the square of the solve's.
        return 2 * (x.potential(u) - x.potential(v)) - x.energyNorm() * x.energyNorm();
    }

    /** By vertex, from {@link #metric()}; infinite in other components. */
    public Scores resistancesFrom(int vertex) {
        requireVertex(vertex);
        return new Scores(metric().from(vertex), Precision.of(metric().accuracy()));
    }

    /** All resistances, for many questions: a table on a small graph, and an embedding on a large one. */
    public ResistanceMetric metric() {
        return metric.get();
    }

    /**
     * A row of coordinates for each vertex. Within a component, the squared distance of two rows is an unbiased estimate
     * of their resistance, with a typical relative error of at most {@link #embeddingError}. Each component is centred on
     * the origin, so a distance between two components means nothing. It is not kept.
     *
     * @param count from 1 to 10,000, at one solve each. It alone sets the accuracy, whatever the options say
     */
    public double[][] embedding(int count) {
        return ResistanceCoordinates.of(graph, count, plan);
    }

    /** The most that the root-mean-square relative error of a squared distance is in an {@link #embedding}: sqrt(2 / count). */
    public static double embeddingError(int count) {
        return Math.sqrt(2.0 / count);
    }

    /** The expected steps of a random walk from one vertex to the other and back; infinite across components. */
    public double commuteTime(int u, int v) {
        return connects(u, v) ? volumes.get()[graph.components().of(u)] * resistance(u, v) : Double.POSITIVE_INFINITY;
    }

    /** By vertex, from {@link #metric()}; infinite in other components. */
    public Scores commuteTimesFrom(int vertex) {
        Scores resistances = resistancesFrom(vertex);
        double volume = volumes.get()[graph.components().of(vertex)];
        double[] times = resistances.values();
        Arrays.setAll(times, other -> Double.isInfinite(times[other]) ? times[other] : volume * times[other]);
        return new Scores(times, resistances.precision());
    }

    /** See {@link KirchhoffIndex}; infinite if the graph is disconnected. */
    public Quantity kirchhoffIndex() {
        return isSplit() ? new Quantity(Double.POSITIVE_INFINITY, Precision.EXACT) : kirchhoffIndexWithinComponents();
    }

    /** The sum of the components' Kirchhoff indices. */
    public Quantity kirchhoffIndexWithinComponents() {
        return new Quantity(kirchhoff.get().values[0], Precision.of(kirchhoff.get()));
    }

    /** By vertex; see {@link CurrentFlowCloseness}. */
    public Scores closeness() {
        return closeness.get();
    }

    /** By vertex; see {@link CurrentFlowBetweenness}. */
    public Scores betweenness() {
        return betweenness.get();
    }

    /** By edge; see {@link EdgeCurrentFlowBetweenness}. */
    public Scores edgeBetweenness() {
        return edgeBetweenness.get();
    }

    /**
     * See {@link ElectricalFlow}. It is not kept.
     *
     * @throws IllegalArgumentException unless the vertices are distinct and in one component
     */
    public UnitFlow flow(int source, int sink) {
        requireFlow(source, sink, source, sink);
        return new UnitFlow(graph, Potentials.between(graph, source, sink, plan));
    }

    void requireFlow(int source, int sink, Object sourceName, Object sinkName) {
        if (!connects(source, sink) || source == sink) {
            throw new IllegalArgumentException("no current flows from " + sourceName + " to " + sinkName + ": they are "
                    + (source == sink ? "the same vertex" : "in different components"));
        }
    }

    /** By vertex, given the values of some; see {@link HarmonicInterpolation}. It is not kept. */
    public Scores interpolate(Map<Integer, Double> known) {
        Map<Integer, Double> sorted = new TreeMap<>(known);
        sorted.keySet().forEach(this::requireVertex);
        requireKnownValues(sorted);
        Potentials potentials = Potentials.interpolating(
                graph,
                sorted.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sorted.values().stream().mapToDouble(Double::doubleValue).toArray(),
                plan);
        return new Scores(
                IntStream.range(0, graph.vertexCount())
                        .mapToDouble(potentials::at)
                        .toArray(),
                new Precision(0, potentials.error()));
    }

    static void requireKnownValues(Map<?, ? extends Number> known) {
        if (known.isEmpty()) {
            throw new IllegalArgumentException("interpolation needs the value of at least one vertex");
        }
        known.forEach((vertex, value) -> {
            if (!Double.isFinite(value.doubleValue())) {
                throw new IllegalArgumentException("vertex " + vertex + " needs a finite value, not " + value);
            }
        });
    }

    /** Given the labels of some vertices; see {@link LabelSpreading}. It is not kept. */
    public <L> SpreadLabels<L> spreadLabels(Map<Integer, L> known) {
        GivenLabels<L> given = new GivenLabels<>(known, graph.vertexCount());
        return new SpreadLabels<>(given.classes, new Spreading(graph, plan.execution()).from(given.classOf));
    }

    /** See {@link SpectralClustering}. They are not kept. */
    public Clusters clusters(int count) {
        return clusters(count, OptionalDouble.empty(), IntUnaryOperator.identity());
    }

    /** The same, with this fraction of the mean degree added to every degree. */
    public Clusters clusters(int count, double regularisation) {
        return clusters(count, OptionalDouble.of(regularisation), IntUnaryOperator.identity());
    }

    /** The same with or without that fraction, where each vertex shares the cluster of another, as identical points must. */
    public Clusters clusters(int count, OptionalDouble regularisation, IntUnaryOperator twinOf) {
        return new Clusters(new SpectralClusters(graph, count, regularisation, twinOf, plan));
    }

    /** The second lowest eigenvalue of the Laplacian; 0 if the graph is disconnected or has under two vertices. */
    public Quantity algebraicConnectivity() {
        return spectrum.connectivity();
    }

    /**
     * By vertex, a unit eigenvector of the algebraic connectivity, orthogonal to that of the lowest. On a disconnected graph it is the one
     * that is positive on the component of largest volume and negative on the rest.
     *
     * @throws IllegalArgumentException if the graph has under two vertices
     */
    public Scores fiedlerVector() {
        return spectrum.fiedlerVector();
    }

    /** The lowest positive eigenpairs, as {@link Eigensolver} finds them. They are not kept. */
    public Eigenpairs eigenpairs(int count) {
        return spectrum.eigenpairs(count);
    }

    /** The cut of least conductance among the splits of {@link #fiedlerVector()} at a threshold. */
    public Cut<Integer> sweepCut() {
        return spectrum.sweepCut();
    }

    private static double[] volumesOf(WeightedGraph graph) {
        double[] sums = new double[graph.components().count()];
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            sums[graph.components().of(vertex)] += graph.degree(vertex);
        }
        return sums;
    }

    private boolean isSplit() {
        return graph.components().count() > 1;
    }

    private boolean connects(int u, int v) {
        requireVertex(u);
        requireVertex(v);
        return graph.components().of(u) == graph.components().of(v);
    }

    private void requireVertex(int vertex) {
        requireVertex(vertex, graph.vertexCount());
    }

    static void requireVertex(int vertex, int vertexCount) {
        if (vertex < 0 || vertex >= vertexCount) {
            throw new IllegalArgumentException(
                    "the graph has no vertex " + vertex + ": they are 0 to " + (vertexCount - 1));
        }
    }
}
