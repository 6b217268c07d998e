package dev.ohmic.lab.sensitivity;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.matrix.TestMatrices;
import dev.ohmic.leverage.MatrixView;
import dev.ohmic.leverage.internal.Checks;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A list of named comparisons, and their page. Immutable. */
public final class SensitivityLab {
    private static final double PUBLISHED_SINE = 1e-8;

    private final Map<String, Sensitivity> experiments;

    private SensitivityLab(Map<String, Sensitivity> experiments) {
        this.experiments = Collections.unmodifiableMap(experiments);
    }

    /** A lab with one comparison. */
    public static SensitivityLab of(String name, Sensitivity comparison) {
        return of(Map.of(name, comparison));
    }

    /** A lab with at least one comparison, in the map's order. */
    public static SensitivityLab of(Map<String, Sensitivity> comparisons) {
        Checks.atLeast(1, comparisons.size(), "the number of comparisons");
        return new SensitivityLab(new LinkedHashMap<>(comparisons));
    }

    /**
     * The experiments of Ipsen and Wentworth: equal scores and very unequal ones under a rotation of 1e-8, and graded
     * scores under perturbations of 1e-15 and 1e-3.
     */
    public static SensitivityLab published(long seed, Execution execution) {
        MatrixView flat = TestMatrices.hadamard(1024, 50);
        MatrixView split = TestMatrices.withScores(splitScores());
        MatrixView graded = TestMatrices.withScores(gradedScores());
        return of(
                        "Equal scores, rotated by 1e-8",
                        Sensitivity.between(flat, TestMatrices.rotated(flat, PUBLISHED_SINE, seed), execution))
                .plus(
                        "Small and large scores, rotated by 1e-8",
                        Sensitivity.between(split, TestMatrices.rotated(split, PUBLISHED_SINE, seed), execution))
                .plus(
                        "Graded scores, perturbed by 1e-15",
                        Sensitivity.between(graded, TestMatrices.perturbed(graded, 1e-15, seed), execution))
                .plus(
                        "Graded scores, perturbed by 1e-3",
                        Sensitivity.between(graded, TestMatrices.perturbed(graded, 1e-3, seed), execution));
    }

    /** 800 scores from 1e-10 to under 1e-6, and 200 that share the rest of 50. */
    private static double[] splitScores() {
        double[] scores = new double[1000];
        Arrays.setAll(scores, row -> row < 800 ? StrictMath.pow(10, -10 + row / 200.0) : 0);
        Arrays.fill(scores, 800, 1000, (50 - Arrays.stream(scores).sum()) / 200);
        return scores;
    }

    /** 500 scores that rise through eight powers of ten and sum to 15. */
    private static double[] gradedScores() {
        double[] shape = IntStream.range(0, 500)
                .mapToDouble(row -> StrictMath.pow(1e8, row / 499.0))
                .toArray();
        double scale = 15 / Arrays.stream(shape).sum();
        return Arrays.stream(shape).map(score -> score * scale).toArray();
    }

    /** Adds a comparison under a new name. */
    public SensitivityLab plus(String name, Sensitivity comparison) {
        Map<String, Sensitivity> more = new LinkedHashMap<>(experiments);
        if (more.put(name, comparison) != null) {
            throw new IllegalArgumentException("there is already a comparison named '" + name + "'");
        }
        return new SensitivityLab(more);
    }

    /** By name, in the order in which they were added. */
    public Map<String, Sensitivity> experiments() {
        return experiments;
    }

    /** The page: for each comparison, the absolute and relative changes beside their bounds, and the angles. */
    public Report report(Style style) {
        return SensitivityPage.build(experiments, style);
    }
}
