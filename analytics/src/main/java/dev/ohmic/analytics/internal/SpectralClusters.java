package dev.ohmic.analytics.internal;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.eigen.LeadingVectors;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Spectral clustering: the components that count, their leading eigenvectors, and k-means on the rows of those. */
public final class SpectralClusters {
    /** The regulariser that suits social graphs. */
    public static final double REGULARISATION = NormalisedAdjacency.REGULARISATION;

    private static final int NONE = Inheritance.NONE;

    /** A row whose squared length is under this share of the mean has the direction of the iteration's error. */
    private static final double FAINT = 1e-8;

    /** A component with less of the eigenvectors' squared length than this holds only that error. */
    private static final double EMPTY = 1e-6;

    /** By vertex, from 0 for the largest cluster. */
    public final int[] clusterOf;

    public final double[] eigenvalues;
    public final double regularisation;

    /** The vertices that the eigenvectors do not reach. */
    public final int unplaced;

    public final List<String> warnings = new ArrayList<>();

    private int unreached;

    /**
     * Clusters a graph with a given regulariser, or else with the one that it needs.
     *
     * @param twinOf for each vertex, the one whose cluster it must share
     */
    public SpectralClusters(WeightedGraph graph, int count, OptionalDouble given, IntUnaryOperator twinOf, Plan plan) {
        require(graph, count, given.orElse(0));
        ClusteredPart part = ClusteredPart.of(graph, count, plan);
        int[] found;
        if (part.graph().components().count() == count) {
            regularisation = given.orElse(0);
            eigenvalues = IntStream.range(0, count).mapToDouble(index -> 1).toArray();
            found = IntStream.range(0, part.graph().vertexCount())
                    .map(part.graph().components()::of)
                    .toArray();
        } else {
            ClusterVectors vectors = given.isPresent()
                    ? ClusterVectors.of(part.graph(), count, given.getAsDouble(), count, plan)
                    : ClusterVectors.choosing(part.graph(), count, plan);
            regularisation = vectors.regularisation();
            eigenvalues = IntStream.range(0, count)
                    .mapToDouble(vectors.vectors()::value)
                    .toArray();
            found = group(vectors, plan);
            warnOfSupport(vectors.supported(), count);
        }
        int[] ofWhole = part.toWhole(found, NONE);
        clusterOf = numberedBySize(
                IntStream.range(0, ofWhole.length)
                        .map(vertex -> ofWhole[twinOf.applyAsInt(vertex)])
                        .toArray(),
                count);
        int strays = graph.vertexCount() - part.graph().vertexCount();
        unplaced = unreached + strays;
        if (strays > 0) {
            warnings.add("the eigenvectors vanish on " + Numbers.count(strays, "vertex", "vertices")
                    + " in stray components, which joined cluster 0; --largest-component leaves out stray components");
        }
        // Plain vectors are small wherever the degree is, so an outlier that follows its neighbour is nothing to warn
        // of.
        if (unreached > 0 && regularisation > 0) {
            warnings.add("the eigenvectors vanish on " + Numbers.count(unreached, "vertex", "vertices")
                    + ", so each joined the nearest cluster"
                    + (given.isPresent() ? "; --regularisation 0 suits meshes and road maps" : ""));
        }
    }

    /** Refuses arguments that cannot be met. */
    public static void require(WeightedGraph graph, int count, double regularisation) {
        LeadingVectors.requireClusters(count, 1, graph.vertexCount());
        NormalisedAdjacency.requireRegularisation(regularisation);
    }

    private void warnOfSupport(int supported, int count) {
        if (supported < count) {
            warnings.add(
                    (supported < 2
                            ? "these clusters have no support in the spectrum: no group is joined more strongly within than by chance."
                                    + " A weight must be a similarity; distances need --weights resistance"
                            : "only " + supported + " of the " + count
                                    + " clusters have support in the spectrum, so the others are arbitrary"));
        }
    }

    /**
     * Rows are scaled to length 1 (Ng, Jordan and Weiss 2002), which suits uneven degrees. Plain vectors are also scaled as
     * the random walk's (Shi and Malik 2000), which suits uneven sizes, and the lower normalised cut decides.
     */
    private int[] group(ClusterVectors vectors, Plan plan) {
        WeightedGraph graph = vectors.graph();
        double[] lengths = rowLengths(graph, vectors.vectors(), vectors.count());
        unreached = (int) Arrays.stream(lengths).filter(length -> length == 0).count();
        int[] byDirection = byKMeans(vectors, lengths, vertex -> lengths[vertex], plan);
        if (vectors.regularisation() >= REGULARISATION) {
            return byDirection;
        }
        double mean = 2 * graph.totalWeight() / graph.vertexCount();
        int[] byWalk = byKMeans(
                vectors, lengths, vertex -> Math.sqrt(graph.degree(vertex) / mean + vectors.regularisation()), plan);
        boolean isEven =
                Arrays.stream(sizes(byWalk, vectors.count())).allMatch(size -> size >= vectors.fewestInCluster());
        return isEven
                        && normalisedCut(graph, byWalk, vectors.count())
                                < normalisedCut(graph, byDirection, vectors.count())
                ? byWalk
                : byDirection;
    }

    /** The sizes of the clusters that the rows' directions give. */
    static int[] sizesByDirection(ClusterVectors vectors, Plan plan) {
        double[] lengths = rowLengths(vectors.graph(), vectors.vectors(), vectors.count());
        return sizes(byKMeans(vectors, lengths, vertex -> lengths[vertex], plan), vectors.count());
    }

    private static int[] byKMeans(ClusterVectors vectors, double[] lengths, IntToDoubleFunction divisor, Plan plan) {
        int[] placed = IntStream.range(0, lengths.length)
                .filter(vertex -> lengths[vertex] > 0)
                .toArray();
        double[][] rows = new double[placed.length][vectors.count()];
        for (int at = 0; at < placed.length; at++) {
            int vertex = placed[at];
            double scale = 1 / Math.max(Double.MIN_NORMAL, divisor.applyAsDouble(vertex));
            Arrays.setAll(rows[at], index -> vectors.vectors().entry(index, vertex) * Math.min(scale, 1e100));
        }
        int[] found = KMeans.cluster(rows, vectors.count(), Seeds.derive(plan.seed(), "centres"), plan.execution());
        return IntStream.of(Inheritance.donors(vectors.graph(), lengths, 1))
                .map(donor -> donor == NONE ? donor : found[Arrays.binarySearch(placed, donor)])
                .toArray();
    }

    private static double normalisedCut(WeightedGraph graph, int[] clusters, int count) {
        double[] volumes = new double[count + 1];
        double[] cuts = new double[count + 1];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = clusters[graph.source(edge)] + 1;
            int b = clusters[graph.target(edge)] + 1;
            volumes[a] += graph.weight(edge);
            volumes[b] += graph.weight(edge);
            cuts[a] += a == b ? 0 : graph.weight(edge);
            cuts[b] += a == b ? 0 : graph.weight(edge);
        }
        return IntStream.rangeClosed(1, count)
                .mapToDouble(at -> volumes[at] > 0 ? cuts[at] / volumes[at] : 1)
                .sum();
    }

    private static int[] sizes(int[] clusters, int count) {
        int[] sizes = new int[count];
        IntStream.of(clusters).filter(cluster -> cluster >= 0).forEach(cluster -> sizes[cluster]++);
        return sizes;
    }

    /** The length of each vertex's row, or 0 if that cannot be told from the error. */
    private static double[] rowLengths(WeightedGraph graph, LeadingVectors vectors, int count) {
        Components components = graph.components();
        double[] squares = new double[graph.vertexCount()];
        double[] masses = new double[components.count()];
        for (int vertex = 0; vertex < squares.length; vertex++) {
            for (int index = 0; index < count; index++) {
                squares[vertex] += vectors.entry(index, vertex) * vectors.entry(index, vertex);
            }
            masses[components.of(vertex)] += squares[vertex];
        }
        double least = FAINT * count / squares.length;
        double leastMass = Math.min(EMPTY, 0.5 / components.count());
        return IntStream.range(0, squares.length)
                .mapToDouble(vertex -> squares[vertex] > least && masses[components.of(vertex)] > leastMass
                        ? Math.sqrt(squares[vertex])
                        : 0)
                .toArray();
    }

    /** Numbers the clusters by falling size and then by lowest vertex. Vertices with no cluster join the largest. */
    private static int[] numberedBySize(int[] clusters, int count) {
        int[] sizes = sizes(clusters, count);
        int[] order = IntStream.of(clusters)
                .filter(cluster -> cluster >= 0)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingInt(cluster -> -sizes[cluster]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] numbers = new int[count];
        for (int number = 0; number < order.length; number++) {
            numbers[order[number]] = number;
        }
        return IntStream.of(clusters)
                .map(cluster -> cluster < 0 ? 0 : numbers[cluster])
                .toArray();
    }
}
