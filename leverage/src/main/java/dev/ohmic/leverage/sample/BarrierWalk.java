package dev.ohmic.leverage.sample;

import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.leverage.internal.Dense;
import dev.ohmic.leverage.internal.Eigen;
import dev.ohmic.leverage.internal.Range;
import dev.ohmic.leverage.internal.Vectors;

/**
 * One run of the barrier method. With M the weighted sum of the chosen rows' outer products, the proof keeps the
 * potentials tr (u - M)^-1 and tr (M - l)^-1 bounded while the barriers u and l advance by fixed steps, one row a step.
 *
 * <p>Moving a barrier changes every eigenvalue's term, so it is done for a batch of steps at once, and rows are then
 * added by rank-one updates. A batch that falls behind the proof's schedule is undone and halved. A single step
 * cannot fall behind, so the guarantee stands.
 */
final class BarrierWalk {
    /** Rows may be chosen again; this many steps for each row asked for bounds the time. */
    private static final int MAX_STEPS_PER_ROW = 4;

    private final Range range;
    private final int wanted;
    private final Execution execution;
    private final int rank;
    private final double rootD;
    private final double upperStep;
    private final double upperPotential;
    private final double lowerPotential;

    private double[] weights;
    private Dense sum;
    private Eigen spectrum;
    private int kept;
    private long steps;

    BarrierWalk(Range range, int wanted, Execution execution) {
        this.range = range;
        this.wanted = wanted;
        this.execution = execution;
        rank = range.rank();
        rootD = Math.sqrt((double) wanted / rank);
        upperStep = (rootD + 1) / (rootD - 1);
        lowerPotential = 1 / rootD;
        upperPotential = lowerPotential / upperStep;
        weights = new double[range.base.rows()];
        sum = new Dense(rank, rank);
        spectrum = Eigen.of(sum);
    }

    double[] weights() {
        int largestBatch = Math.max(1, Math.max(rank / 4, wanted / 64));
        int batch = largestBatch;
        while (kept < wanted && steps < (long) MAX_STEPS_PER_ROW * wanted) {
            execution.report("choosing rows", kept, wanted);
            int room = (int) ((spectrum.values[0] - lower(spectrum)) / 2);
            int size = Math.max(1, Math.min(batch, room));
            batch = advance(size) ? Math.min(largestBatch, 2 * size) : size / 2;
        }
        double least = spectrum.values[0];
        double greatest = spectrum.values[rank - 1];
        double condition = least > 0 ? Math.sqrt(greatest / least) : Double.POSITIVE_INFINITY;
        if (condition > upperStep * (1 + 1e-6)) {
            throw new AccuracyException("rounding error defeated the barrier method", condition, upperStep);
        }
        return Vectors.scale(2 / (least + greatest), weights);
    }

    /** Takes up to this many steps. If they would fall behind the proof's schedule, it takes none and returns false. */
    private boolean advance(int size) {
        Dense toEigenbasis = range.map.times(spectrum.vectors);
        Barrier upper = new Barrier(1, upper(spectrum), size * upperStep, size, spectrum.values, weights.length);
        Barrier lower = new Barrier(-1, lower(spectrum), size, size, spectrum.values, weights.length);
        execution.forRanges(weights.length, range.base.blockRows(), (from, to) -> {
            Dense block = range.base.times(from, to, toEigenbasis);
            upper.start(from, block);
            lower.start(from, block);
        });
        double[] newWeights = weights.clone();
        Dense added = new Dense(rank, size);
        int newKept = kept;
        int taken = 0;
        for (; taken < size && newKept < wanted; taken++) {
            int row = bestRow(upper, lower);
            double weight = 2 / (upper.price(row) + Math.max(upper.price(row), lower.price(row)));
            double[] entries = range.base.row(row);
            double[] rotated = toEigenbasis.transposeTimes(entries);
            execution.forEach(2, side -> (side == 0 ? upper : lower).add(rotated, weight, range.base, toEigenbasis));
            added.setColumn(taken, Vectors.scale(Math.sqrt(weight), range.map.transposeTimes(entries)));
            newKept += newWeights[row] == 0 ? 1 : 0;
            newWeights[row] += weight;
        }
        Dense newSum = added.timesTranspose(added);
        Vectors.add(1, sum.data, newSum.data);
        Eigen newSpectrum = Eigen.of(newSum);
        // A batch ends early when the sample is full, so the schedule is checked for the steps that were taken.
        long newSteps = steps + taken;
        if (size > 1 && !onSchedule(newSpectrum, newSteps)) {
            return false;
        }
        weights = newWeights;
        sum = newSum;
        spectrum = newSpectrum;
        kept = newKept;
        steps = newSteps;
        return true;
    }

    /** The row with the widest range of weights that both barriers allow. */
    private int bestRow(Barrier upper, Barrier lower) {
        int best = 0;
        double bestRatio = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < weights.length; row++) {
            double cost = upper.price(row);
            double gain = lower.price(row);
            if (cost > 1e-200 && gain > bestRatio * cost) {
                best = row;
                bestRatio = gain / cost;
            }
        }
        return best;
    }

    private boolean onSchedule(Eigen state, long step) {
        return upper(state) <= rank / upperPotential + step * upperStep && lower(state) >= step - rank * rootD;
    }

    private double upper(Eigen state) {
        return Barrier.tightest(1, state.values, upperPotential);
    }

    private double lower(Eigen state) {
        return Barrier.tightest(-1, state.values, lowerPotential);
    }
}
