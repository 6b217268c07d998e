package dev.ohmic.lab.kappa;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.internal.pencil.DensePencil;
import dev.ohmic.leverage.ColumnSpace;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.SketchDistortion;
import dev.ohmic.leverage.bound.ScoreProfile;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.sample.RowSample;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import dev.ohmic.solvers.internal.pencil.ExtremeSearch;
import dev.ohmic.solvers.resistance.Resistances;
import java.util.Arrays;
import java.util.function.Function;

/** What is sampled: rows with their exact leverage scores, and a way to measure a sample. Thread-safe. */
final class Subject {
    /** The ends of the spectrum of Q'S'SQ. The lower is 0 when the sample loses rank. */
    private interface Meter {
        Interval measure(RowSample sample, long seed);
    }

    private static final Execution ONE_THREAD = Execution.defaults().threads(1);
    private static final int MOST_STEPS = 500;
    private static final int STEPS_A_ROUND = 5;
    private static final double SETTLED = 1e-3;

    final double[] scores;
    final ScoreProfile profile;
    final boolean exact;
    private final Meter meter;

    private Subject(double[] scores, boolean exact, Meter meter) {
        if (Arrays.stream(scores).allMatch(score -> score == 0)) {
            throw new IllegalArgumentException("there is nothing to sample: the rank is 0");
        }
        this.scores = scores;
        this.profile = ScoreProfile.of(scores);
        this.exact = exact;
        this.meter = meter;
    }

    static Subject of(MatrixView matrix, Execution execution) {
        // The runs are already parallel, so each measurement uses one thread.
        ColumnSpace space = ColumnSpace.of(matrix, execution.threads(1));
        return new Subject(space.scores(), true, (sample, seed) -> {
            SketchDistortion found = space.distortion(sample);
            return new Interval(found.lambdaMin(), found.lambdaMax());
        });
    }

    /** The rows of W^1/2 B. A sample of them is a subgraph, which loses rank just when it splits a component. */
    static Subject of(WeightedGraph graph, long seed, Execution execution) {
        double[] scores =
                Resistances.exact().execution(execution).ofEdges(graph).leverages();
        if (graph.vertexCount() <= DensePencil.LIMIT) {
            DensePencil pencil = new DensePencil(graph);
            return new Subject(
                    scores,
                    true,
                    (sample, unused) -> measure(graph, sample, kept -> {
                        double[] values = pencil.eigenvalues(kept);
                        return new Interval(values[0], values[values.length - 1]);
                    }));
        }
        ResidentLaplacian laplacian = ResidentLaplacian.of(graph, seed, execution);
        return new Subject(
                scores, false, (sample, runSeed) -> measure(graph, sample, kept -> search(laplacian, kept, runSeed)));
    }

    private static Interval measure(WeightedGraph graph, RowSample sample, Function<WeightedGraph, Interval> spectrum) {
        double[] weights = new double[sample.size()];
        Arrays.setAll(weights, k -> sample.weight(k) * graph.weight(sample.row(k)));
        WeightedGraph kept = graph.subgraph(sample.rows(), weights);
        return kept.components().count() > graph.components().count()
                ? new Interval(0, Double.NaN)
                : spectrum.apply(kept);
    }

    /** Stops on the ratio of the ends, which a small lower end moves most. */
    private static Interval search(ResidentLaplacian laplacian, WeightedGraph kept, long seed) {
        ExtremeSearch search = ExtremeFinder.of(laplacian, seed, ONE_THREAD).newSearch(kept);
        double ratio = 0;
        for (int step = 1; step <= MOST_STEPS && search.step(); step++) {
            if (step % STEPS_A_ROUND == 0) {
                double before = ratio;
                ratio = search.found().high() / search.found().low();
                if (ratio <= before * (1 + SETTLED)) {
                    break;
                }
            }
        }
        return search.found();
    }

    Interval measure(RowSample sample, long seed) {
        Checks.equal(scores.length, sample.inputRows(), "the number of rows that a sampler drew from");
        return sample.size() < profile.rank() ? new Interval(0, Double.NaN) : meter.measure(sample, seed);
    }
}
