package dev.ohmic.solvers.internal.eigen;

import static dev.ohmic.solvers.internal.eigen.Panels.LANES;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Foresees the loss of a graph's clusters. A sample of distortion e adds noise with eigenvalues up to about e to the
 * normalised adjacency matrix, and so buries any cluster whose own eigenvalue is lower.
 *
 * <p>An eigenvalue counts as a cluster's only if it stands out from the semicircle that independent entries of the same
 * sizes would give. That excludes cliques, random graphs, and vectors that sit on a few heavy edges. The signal is the
 * median of the first eight that stand out or, where those are clear, the first of a faint group well below them.
 */
public final class ClusterSignal {
    private static final int LEAST_STEPS = 3;
    private static final int MOST_STEPS = 8;

    /** The semicircle ends at twice the root of a row's sum of squares, and an outlier must clear that by a tenth. */
    private static final double STANDS_OUT = 2 * 1.1;

    /** At this relative residual, a Ritz value is within a few percent. */
    private static final double SETTLED = 0.15;

    private static final double ROUNDING = 1e-9;

    /** A vector loses about the square of its relative residual in the sample, and may lose this much. */
    private static final double HARMLESS = 0.1;

    /** The blocks of Ritz pairs that are looked at. */
    private static final int WINDOW = 3;

    /** With this many clear clusters, nothing in the window is faint. */
    private static final int MANY = 28;

    /** A faint group is apart from the clear ones if it starts under this share of the last of them. */
    private static final double APART = 0.6;

    /** A leading eigenvalue has at least this share of the first faint one. */
    private static final double LEADING = 0.2;

    /** The vectors that are kept of a spectrum that tails off. */
    private static final int TAIL = 9;

    /** A component with less than this share of the vertices has no leading eigenvector of its own. */
    private static final double STRAY = 0.02;

    /**
     * The leading eigenvectors that stand out.
     *
     * @param count their number, with the trivial ones
     * @param faint those of them that lie under a distortion
     */
    public record Census(int count, int faint) {}

    /** A Ritz pair that stands out, with its eigenvalue in the matrix without regularisation. */
    private record Outlier(int lane, double signal) {}

    private final NormalisedAdjacency matrix;
    private final Components components;
    private final Panels panels;
    private final BlockLanczos lanczos;

    /** The sum of the squares in each row, as estimated from the product with the random block. */
    private final double[] rowSquares;

    private double[][] vectors = new double[0][];

    private ClusterSignal(NormalisedAdjacency matrix, Components components, long seed) {
        this.matrix = matrix;
        this.components = components;
        panels = new Panels(matrix.size(), seed, matrix.execution());
        lanczos = new BlockLanczos(panels);
        rowSquares = new double[matrix.size()];
    }

    /**
     * The graph's signal, if the sample buries it. Other matrices are needed only if the graph is dense and the sample
     * shows few clear clusters.
     *
     * @param whole the graph itself, if it is in memory
     * @param views matrices of the graph with the standard regularisation, from the cheapest proxy to the graph itself. Each
     *     is multiplied up to eight times, until one shows a buried cluster or a block of others
     * @param components the graph's components, which as clusters always survive
     */
    public static OptionalDouble buriedBy(
            WeightedGraph sample,
            double distortion,
            Optional<WeightedGraph> whole,
            Supplier<List<Supplier<NormalisedAdjacency>>> views,
            long edges,
            Components components,
            long seed) {
        int connected = (int) IntStream.range(0, sample.vertexCount())
                .filter(vertex -> components.size(components.of(vertex)) > 1)
                .count();
        // In a sparse graph the semicircle itself reaches past the distortion, so nothing lower can stand out.
        if (connected < LANES * LEAST_STEPS || STANDS_OUT * Math.sqrt(connected / (2.0 * edges)) >= distortion) {
            return OptionalDouble.empty();
        }
        double clear = (1 + distortion) / 2;
        long screen = Seeds.derive(seed, "screen");
        // The sample is the cheaper to ask, but its own noise calls for the higher level.
        if ((clear < 1 && new ClearClusters(sample, components).areAtLeast(MANY, clear, screen))
                || whole.filter(graph -> new ClearClusters(graph, components).areAtLeast(MANY, distortion, screen))
                        .isPresent()) {
            return OptionalDouble.empty();
        }
        for (Supplier<NormalisedAdjacency> view : views.get()) {
            ClusterSignal search = new ClusterSignal(view.get(), components, Seeds.derive(seed, "signal"));
            List<Outlier> outliers = search.outliers();
            Optional<Outlier> buried = search.faintAmong(outliers, distortion)
                    .filter(faint -> search.loss(faint.lane(), sample) > HARMLESS);
            if (buried.isPresent()) {
                return OptionalDouble.of(buried.get().signal());
            } else if (outliers.size() >= LANES && outliers.get(LANES - 1).signal() < clear) {
                break;
            }
        }
        return OptionalDouble.empty();
    }

    /** Counts the leading eigenvectors of a matrix that stand out, in at most eight products. */
    public static Census census(NormalisedAdjacency matrix, Components components, double distortion, long seed) {
        List<Outlier> outliers = new ClusterSignal(matrix, components, Seeds.derive(seed, "signal")).outliers();
        long trivial = IntStream.range(0, components.count())
                .filter(component -> components.size(component) >= STRAY * matrix.size())
                .count();
        int clear = (int) outliers.stream()
                .filter(outlier -> outlier.signal() >= distortion)
                .count();
        double least = clear < outliers.size() ? LEADING * outliers.get(clear).signal() : 0;
        int leading = (int)
                outliers.stream().filter(outlier -> outlier.signal() >= least).count();
        // A spectrum that tails off has no last cluster, and keeping more of it costs ever more edges.
        boolean tailsOff = leading > TAIL
                && leading < outliers.size()
                && outliers.get(leading).signal()
                        > APART * outliers.get(leading - 1).signal();
        int kept = tailsOff || leading == WINDOW * LANES ? Math.max(TAIL, Math.min(leading, clear + 1)) : leading;
        return new Census((int) Math.max(1, trivial) + kept, kept - clear);
    }

    private Optional<Outlier> faintAmong(List<Outlier> outliers, double distortion) {
        int median = (Math.min(LANES, outliers.size()) - 1) / 2;
        return IntStream.range(median, outliers.size())
                .filter(at -> outliers.get(at).signal() < distortion
                        && (at == median
                                || (outliers.get(at).signal()
                                                < APART * outliers.get(at - 1).signal()
                                        && isSettled(outliers.get(at)))))
                .mapToObj(outliers::get)
                .findFirst();
    }

    /** From the strongest down. */
    private List<Outlier> outliers() {
        List<Outlier> found = List.of();
        for (int step = 1; step <= Math.min(MOST_STEPS, matrix.size() / LANES); step++) {
            double[][] image = withoutTrivialPart(matrix, lanczos.next());
            for (int at = 0; step == 1 && at < image[0].length; at++) {
                rowSquares[at / LANES] += image[0][at] * image[0][at] * matrix.size() / LANES;
            }
            lanczos.absorb(image);
            if (step >= LEAST_STEPS) {
                vectors = lanczos.leadingVectors(Math.min(WINDOW, (step + 1) / 2));
                found = IntStream.range(0, vectors.length * LANES)
                        .filter(this::standsOut)
                        .mapToObj(lane -> new Outlier(lane, lanczos.value(lane) / weighted(lane, matrix::share)))
                        .sorted(Comparator.comparingDouble(outlier -> -outlier.signal()))
                        .toList();
                if (found.isEmpty()
                        ? lanczos.residual(0) < ROUNDING
                        : step > LEAST_STEPS + 1 && found.stream().allMatch(this::isSettled)) {
                    break;
                }
            }
        }
        return found;
    }

    private boolean standsOut(int lane) {
        // The edge of a finite matrix's semicircle varies on the Tracy-Widom scale.
        double margin = 4 * StrictMath.pow(matrix.size(), -2.0 / 3);
        return lanczos.value(lane)
                > ROUNDING + (STANDS_OUT + margin) * Math.sqrt(weighted(lane, vertex -> rowSquares[vertex]));
    }

    private boolean isSettled(Outlier outlier) {
        return lanczos.residual(outlier.lane()) < SETTLED * lanczos.value(outlier.lane());
    }

    /** The mean of a function of the vertices, weighted by the squares of a Ritz vector. */
    private double weighted(int lane, IntToDoubleFunction value) {
        double sum = 0;
        for (int vertex = 0; vertex < matrix.size(); vertex++) {
            double entry = vectors[lane / LANES][vertex * LANES + lane % LANES];
            sum += entry * entry * value.applyAsDouble(vertex);
        }
        return sum;
    }

    /** The square of a Ritz pair's relative residual in the sample. */
    private double loss(int lane, WeightedGraph sample) {
        double[][] block = {vectors[lane / LANES]};
        double[][] image = withoutTrivialPart(
                NormalisedAdjacency.of(sample, NormalisedAdjacency.REGULARISATION, matrix.execution()), block);
        double[] values = new double[LANES];
        Arrays.fill(values, lanczos.value(lane));
        double residual = panels.residuals(block, image, values)[lane % LANES] / lanczos.value(lane);
        return residual * residual;
    }

    /** The product with S (A - d d' / vol) S on each component, which is the normalised modularity matrix. */
    private double[][] withoutTrivialPart(NormalisedAdjacency adjacency, double[][] x) {
        double[][] y = panels.zeros(1);
        adjacency.multiply(x, y);
        double[] volumes = new double[components.count()];
        double[] sums = new double[components.count() * LANES];
        for (int vertex = 0; vertex < matrix.size(); vertex++) {
            int component = components.of(vertex);
            volumes[component] += adjacency.degree(vertex);
            double trivial = adjacency.degree(vertex) * adjacency.scale(vertex);
            for (int lane = 0; lane < LANES; lane++) {
                sums[component * LANES + lane] += trivial * x[0][vertex * LANES + lane];
            }
        }
        for (int vertex = 0; vertex < matrix.size(); vertex++) {
            int component = components.of(vertex);
            double share = adjacency.degree(vertex) * adjacency.scale(vertex) / volumes[component];
            for (int lane = 0; lane < LANES && volumes[component] > 0; lane++) {
                y[0][vertex * LANES + lane] -= share * sums[component * LANES + lane];
            }
        }
        return y;
    }
}
