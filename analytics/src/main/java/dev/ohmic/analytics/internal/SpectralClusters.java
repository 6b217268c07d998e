package dev.ohmic.analytics.internal;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.eigen.LeadingVectors;
import dev.ohmic.solvers.internal.eigen.NormalisedAdjacency;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Spectral clustering: k-means on the directions of the rows of the leading eigenvectors. */
public final class SpectralClusters {
    /** The regulariser that is used unless another is given. */
    public static final double REGULARISATION = NormalisedAdjacency.REGULARISATION;

    /** A row whose squared length is under this share of the mean has the direction of the iteration's error. */
    private static final double FAINT = 1e-8;

    /** A component with less of the eigenvectors' squared length than this holds only that error. */
    private static final double EMPTY = 1e-6;

    /** By vertex, from 0 for the largest cluster. */
    public final int[] clusterOf;

    public final double[] eigenvalues;

    /** The vertices that the eigenvectors do not reach. */
    public final int unplaced;

    public SpectralClusters(WeightedGraph graph, int count, double regularisation, Plan plan) {
        require(graph, count, regularisation);
        Execution execution = plan.execution();
        LeadingVectors vectors = LeadingVectors.of(
                NormalisedAdjacency.of(graph, regularisation, execution),
                count,
                LeadingVectors.TASK_TOLERANCE,
                Seeds.derive(plan.seed(), "leading"));
        eigenvalues = IntStream.range(0, count).mapToDouble(vectors::value).toArray();
        double[] lengths = rowLengths(graph, vectors, count);
        int[] placed = IntStream.range(0, lengths.length)
                .filter(vertex -> lengths[vertex] > 0)
                .toArray();
        unplaced = lengths.length - placed.length;
        double[][] directions = new double[placed.length][count];
        for (int at = 0; at < placed.length; at++) {
            int vertex = placed[at];
            Arrays.setAll(directions[at], index -> vectors.entry(index, vertex) / lengths[vertex]);
        }
        int[] found = KMeans.cluster(directions, count, Seeds.derive(plan.seed(), "centres"), execution);
        clusterOf = numberedBySize(
                IntStream.of(Inheritance.donors(graph, lengths, 1))
                        .map(donor -> donor == Inheritance.NONE ? donor : found[Arrays.binarySearch(placed, donor)])
                        .toArray(),
                count);
    }

    /** Refuses arguments that cannot be met. */
    public static void require(WeightedGraph graph, int count, double regularisation) {
        LeadingVectors.requireClusters(count, 1, graph.vertexCount());
        NormalisedAdjacency.requireRegularisation(regularisation);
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
        int[] sizes = new int[count];
        IntStream.of(clusters).filter(cluster -> cluster >= 0).forEach(cluster -> sizes[cluster]++);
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
