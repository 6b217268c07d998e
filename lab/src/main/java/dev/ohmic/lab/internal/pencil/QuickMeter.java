package dev.ohmic.lab.internal.pencil;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import dev.ohmic.solvers.internal.pencil.ExtremeSearch;
import dev.ohmic.solvers.internal.pencil.LaplacianProduct;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates distortions for a plot: from inside the spectrum, so a little low, and with no bound. Samples that are
 * measured together share the lanes of one search, and so each product with their far larger original.
 */
public final class QuickMeter {
    /** Each sample needs a lane that climbs and one that descends. */
    public static final int MOST_TOGETHER = ExtremeSearch.CLIMBERS;

    private static final int FEWEST_STEPS = 6;
    private static final int MOST_STEPS = 200;
    private static final int LOOK_BACK = 3;

    /** A search ends when each distortion has risen by less than this share in its last few steps. */
    private static final double SETTLED = 0.015;

    private final ExtremeFinder finder;

    public QuickMeter(WeightedGraph original, long seed, Execution execution) {
        finder = ExtremeFinder.of(ResidentLaplacian.of(original, seed, execution), seed, execution);
    }

    /** The distortions of one to {@link #MOST_TOGETHER} subgraphs of the original. */
    public double[] distortions(List<WeightedGraph> samples) {
        int count = samples.size();
        ExtremeSearch search =
                finder.newSearch(byLane(samples.stream().map(finder::productOf).toList()));
        List<double[]> history = new ArrayList<>();
        for (int step = 0; step < MOST_STEPS && search.step(); step++) {
            double[] now = found(search, count);
            history.add(now);
            double[] before = history.get(Math.max(0, step - LOOK_BACK));
            if (step >= FEWEST_STEPS && IntStream.range(0, count).allMatch(k -> now[k] <= (1 + SETTLED) * before[k])) {
                break;
            }
        }
        return found(search, count);
    }

    private static int ownerOf(int lane, int count) {
        return lane % MOST_TOGETHER % count;
    }

    private static double[] found(ExtremeSearch search, int count) {
        double[] distortions = new double[count];
        for (int lane = 0; lane < Kernels.BLOCK; lane++) {
            int owner = ownerOf(lane, count);
            distortions[owner] = Math.max(distortions[owner], Math.abs(search.quotient(lane) - 1));
        }
        return distortions;
    }

    /** Multiplies each lane by its owner. */
    private static LaplacianProduct byLane(List<LaplacianProduct> products) {
        return (x, y) -> {
            double[] energies = products.get(0).multiply(x, y);
            double[] own = new double[products.size() > 1 ? y.length : 0];
            for (int owner = 1; owner < products.size(); owner++) {
                double[] ownEnergies = products.get(owner).multiply(x, own);
                for (int lane = 0; lane < Kernels.BLOCK; lane++) {
                    if (ownerOf(lane, products.size()) == owner) {
                        energies[lane] = ownEnergies[lane];
                        for (int at = lane; at < y.length; at += Kernels.BLOCK) {
                            y[at] = own[at];
                        }
                    }
                }
            }
            return energies;
        };
    }
}
