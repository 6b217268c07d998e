package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Plan;
import dev.ohmic.analytics.internal.SpectralClusters;
import dev.ohmic.analytics.internal.Spreading;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Scores graphs by how well they recover labels that are known, so that a sparsifier can be held against its original.
 * Every graph gets the same splits. Immutable.
 */
public final class LabelBenchmark {
    private static final int SPLITS = 5;
    private static final double SHARE_GIVEN = 0.1;

    private final int[] classOf;
    private final int[] classSizes;
    private final Plan plan;

    private LabelBenchmark(GivenLabels<?> labels, Plan plan) {
        this.plan = plan;
        classOf = labels.classOf;
        classSizes = new int[labels.classes.size()];
        labelled().forEach(vertex -> classSizes[classOf[vertex]]++);
        if (classSizes.length < 2 || labelled().count() == classSizes.length) {
            throw new IllegalArgumentException(
                    "scoring needs at least two different labels, and a label that two vertices share");
        }
    }

    /** For graphs with this many vertices, of which some have labels. */
    public static LabelBenchmark of(int vertexCount, Map<Integer, ?> labels, AnalysisOptions options) {
        return new LabelBenchmark(new GivenLabels<>(labels, vertexCount), options.plan);
    }

    /** The number of distinct labels. */
    public int classCount() {
        return classSizes.length;
    }

    /**
     * The held-out accuracy of {@link LabelSpreading}: the share of the other labels that it recovers from a tenth of
     * them, averaged over five random splits. A vertex that no label reaches counts as wrong.
     */
    public double accuracy(WeightedGraph graph) {
        Spreading spreading = new Spreading(requireSameVertices(graph), plan.execution());
        return IntStream.range(0, SPLITS)
                .mapToDouble(split -> {
                    int[] given = split(Seeds.generator(Seeds.derive(Seeds.derive(plan.seed(), "splits"), split)));
                    int[] found = spreading.from(given).classOf;
                    return labelled()
                            .filter(vertex -> given[vertex] == Spreading.NONE)
                            .map(vertex -> found[vertex] == classOf[vertex] ? 1 : 0)
                            .average()
                            .orElseThrow();
                })
                .average()
                .orElseThrow();
    }

    private int[] split(RandomGenerator random) {
        int[] given = new int[classOf.length];
        Arrays.fill(given, Spreading.NONE);
        int[] vertices = labelled().toArray();
        random.ints(0, vertices.length)
                .distinct()
                .limit(Math.max(1, Math.round(SHARE_GIVEN * vertices.length)))
                .forEach(at -> given[vertices[at]] = classOf[vertices[at]]);
        return given;
    }

    /**
     * The adjusted Rand index (Hubert and Arabie 1985) of {@link SpectralClustering} with a cluster for each label, on the
     * labelled vertices: 1 for the same partition, and about 0 for an unrelated one.
     */
    public double adjustedRandIndex(WeightedGraph graph) {
        int count = classCount();
        int[] clusterOf = new SpectralClusters(
                        requireSameVertices(graph),
                        count,
                        OptionalDouble.of(SpectralClusters.REGULARISATION),
                        IntUnaryOperator.identity(),
                        plan)
                .clusterOf;
        int[] both = new int[count * count];
        int[] clusterSizes = new int[count];
        labelled().forEach(vertex -> {
            both[classOf[vertex] * count + clusterOf[vertex]]++;
            clusterSizes[clusterOf[vertex]]++;
        });
        double inClasses = pairs(IntStream.of(classSizes));
        double inClusters = pairs(IntStream.of(clusterSizes));
        double byChance =
                inClasses * inClusters / pairs(IntStream.of((int) labelled().count()));
        return (pairs(IntStream.of(both)) - byChance) / ((inClasses + inClusters) / 2 - byChance);
    }

    private static double pairs(IntStream sizes) {
        return sizes.mapToDouble(size -> size * (size - 1.0) / 2).sum();
    }

    private IntStream labelled() {
        return IntStream.range(0, classOf.length).filter(vertex -> classOf[vertex] != Spreading.NONE);
    }

    private WeightedGraph requireSameVertices(WeightedGraph graph) {
        if (graph.vertexCount() != classOf.length) {
            throw new IllegalArgumentException(
                    "the graph has " + graph.vertexCount() + " vertices, and the labels are for " + classOf.length);
        }
        return graph;
    }
}
