package dev.ohmic.analytics.internal;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.resistance.Resistances;

/**
 * When to compute exactly, and how far to take an estimate.
 *
 * @param error the typical relative error to aim at
 * @param samples the fixed number of samples, in that mode
 */
public record Plan(Mode mode, double error, int samples, long seed, Execution execution) {
    public static final int SAMPLE_LIMIT = Resistances.MAX_PROJECTIONS;

    /** Up to this size dense elimination takes about a second. */
    public static final int SMALL = 2500;

    /** Up to this size it is faster than any estimate. */
    private static final int TINY = 64;

    /** Unless told otherwise, an estimate stops after about this many passes over an edge, or this many samples. */
    private static final double DEFAULT_WORK = 5e8;

    private static final int DEFAULT_SAMPLES = 4096;

    /** The relative variance of one sample of a summed resistance, as seen on sparse graphs. */
    private static final double TYPICAL_VARIANCE = 0.1;

    public enum Mode {
        AUTOMATIC,
        EXACT,
        ERROR,
        SAMPLES
    }

    /** Whether a component of this size is computed exactly, given whether that is cheap for the measure. */
    boolean isExact(int vertices, boolean cheap) {
        return switch (mode) {
            case EXACT -> true;
            case SAMPLES -> vertices <= TINY;
            case AUTOMATIC -> cheap;
            case ERROR -> cheap || (vertices <= Resistances.MAX_EXACT_VERTICES && vertices * error * error <= 0.1);
        };
    }

    /** Whether a component may be eliminated, should that prove the cheaper. */
    boolean mayBeExact(WeightedGraph graph) {
        return mode != Mode.SAMPLES || graph.vertexCount() <= TINY;
    }

    /** About how many samples an estimate of summed resistances will take; infinite if there must be none. */
    double expectedSamples(WeightedGraph graph) {
        double needed = mode == Mode.EXACT ? Double.POSITIVE_INFINITY : TYPICAL_VARIANCE / (error * error);
        return mode == Mode.AUTOMATIC ? Math.min(needed, affordable(graph)) : needed;
    }

    private static double affordable(WeightedGraph graph) {
        return Math.min(DEFAULT_SAMPLES, DEFAULT_WORK / (graph.edgeCount() + 10.0 * graph.vertexCount()));
    }

    /** The samples to have in all, given the error that some have reached; no more than those when it is time to stop. */
    int samplesWanted(WeightedGraph graph, int taken, double reached) {
        if (mode == Mode.SAMPLES) {
            return samples;
        }
        if (reached <= error) {
            return taken;
        }
        double needed = Math.ceil(1.1 * taken * (reached / error) * (reached / error));
        if (mode == Mode.AUTOMATIC) {
            return (int) Math.min(needed, affordable(graph));
        }
        if (!(needed <= SAMPLE_LIMIT)) {
            throw new LimitException(
                    "an error of " + error + " needs more than " + SAMPLE_LIMIT + " samples; allow a larger one",
                    (long) needed,
                    SAMPLE_LIMIT);
        }
        return (int) needed;
    }
}
