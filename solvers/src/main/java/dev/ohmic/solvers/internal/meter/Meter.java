package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Measures graphs H in memory against one operator G, each by a Lanczos run that gives both an estimate and a bound.
 *
 * <p>The run solves with H, which is small, and takes one product with G a step. Its top eigenvalue is 1 / lambdaMin, so
 * that has a relative accuracy however near 0 it is. Where the spectrum is wide, or H splits a component, lambdaMax is
 * the top of a second run with the roles swapped. All the bounds that one meter gives hold together with its failure
 * probability, however many graphs it is shown. For one thread.
 */
public final class Meter {
    public static final double DEFAULT_FAILURE_PROBABILITY = 1e-4;

    static final int MOST_STEPS = 600;

    private static final double FINEST_MARGIN = 0.004;
    private static final double WIDEST_MARGIN = 0.05;

    /** The cost of a product up to which the finest margin is as good as free. */
    private static final double FREE_COST = 2000;

    /** The errors of solves with H can leave the high bound this far out, and it is then worth a swapped run. */
    private static final double LOOSE = 1.06;

    /** A solve takes about this many products. */
    private static final double PRODUCTS_PER_SOLVE = 12;

    /** Before this many steps, a run cannot say where it is heading. */
    private static final int STEPS_FOR_OUTLOOK = 9;

    /** A run that is within its margin goes on for at most this multiple of its steps, to meet a goal. */
    private static final double PURSUIT = 1.6;

    /** The part of the margin that is then left between the spectrum and its bound. */
    private static final double PURSUED = 0.4;

    private final LaplacianOperator original;
    private final double failureProbability;
    private final long seed;
    private final Execution execution;
    private int runs;

    public Meter(LaplacianOperator original, double failureProbability, long seed, Execution execution) {
        this.original = original;
        this.failureProbability = failureProbability;
        this.seed = Seeds.derive(seed, "meter");
        this.execution = execution;
    }

    /** The share of the distortion by which a bound may lie beyond its estimate. Steps go as its inverse root. */
    public static double marginFor(long productCost) {
        return Math.min(WIDEST_MARGIN, FINEST_MARGIN * StrictMath.cbrt(Math.max(1, productCost / FREE_COST)));
    }

    public double margin() {
        return marginFor(original.productCost());
    }

    /** Measures a graph that joins no components of the original. */
    public Measurement measure(WeightedGraph other) {
        return measure(other, margin());
    }

    /** The same with a margin of the caller's choice. */
    public Measurement measure(WeightedGraph other, double margin) {
        return measure(other, new Margin(margin, false), spectrum -> true);
    }

    /**
     * Measures a graph that will be centred, and is of use only if its bound meets a goal.
     * The run gives up as soon as that is out of reach,
     * and takes a few more steps if it is nearly met.
     */
    public Measurement attempt(WeightedGraph other, Predicate<Interval> goal) {
        return measure(other, new Margin(margin(), true), goal);
    }

    private Measurement measure(WeightedGraph other, Margin margin, Predicate<Interval> goal) {
        Interval known = original.certainInterval(other);
        boolean isForest = original.edgeCount() == original.rank();
        if (known.low() == known.high() || (isForest && Double.isFinite(known.high()))) {
            // On a forest the ratios of the weights are the eigenvalues.
            return Measurement.certain(known);
        }
        if (other.edgeCount() == 0) {
            return Measurement.certain(new Interval(0, 0));
        }
        ResidentLaplacian measured = ResidentLaplacian.of(other, Seeds.derive(seed, -1 - runs), execution)
                .forManySolves(seed);
        Interval found = new Interval(0, 0);
        Interval bound = new Interval(0, known.high());
        if (measured.rank() == original.rank()) {
            PencilRun run = start(original, measured, true, known, margin);
            boolean inReach = settle(run, goal, spectrum -> goal.test(margin.widen(spectrum, PURSUED / 2)), measured);
            boolean finished = !inReach
                    || (run.isSettled(End.HIGH)
                            && run.bound().high() <= LOOSE * run.ritz().high());
            Interval outlook = inReach ? run.bound() : margin.widen(run.outlook(), PURSUED);
            found = attained(run).within(known);
            bound = run.bound();
            if (finished) {
                return measurement(found, bound, outlook, known);
            }
        }
        PencilRun swapped = start(measured, original, false, bound, margin);
        while (!swapped.isSettled(End.HIGH)) {
            step(swapped, List.of(End.HIGH));
        }
        return measurement(found.span(attained(swapped).within(known)), swapped.bound(), swapped.bound(), known);
    }

    /** Steps until both ends are settled, or the high one is better left to a swapped run. False if it gave up. */
    private boolean settle(
            PencilRun run, Predicate<Interval> goal, Predicate<Interval> inReach, LaplacianOperator measured) {
        while (true) {
            List<End> open = Arrays.stream(End.values())
                    .filter(end -> !run.isSettled(end) && !(end == End.HIGH && prefersSwap(run.ritz(), measured)))
                    .toList();
            if (open.isEmpty()) {
                break;
            }
            if (run.steps() >= STEPS_FOR_OUTLOOK && !inReach.test(run.outlook())) {
                return false;
            }
            step(run, open);
        }
        int last = (int) (PURSUIT * run.steps());
        while (run.steps() < last
                && !run.isStuck()
                && run.isSettled(End.HIGH)
                && !goal.test(run.bound())
                && inReach.test(run.outlook())) {
            step(run, List.of(End.values()));
        }
        return true;
    }

    /** The far end takes the root of the condition number times the steps of the near one. */
    private boolean prefersSwap(Interval ritz, LaplacianOperator measured) {
        double step = original.productCost() + PRODUCTS_PER_SOLVE * measured.productCost();
        double swappedStep = measured.productCost() + PRODUCTS_PER_SOLVE * original.productCost();
        return (Math.sqrt(ritz.high() / ritz.low()) - 1) * step > 2 * swappedStep;
    }

    private void step(PencilRun run, List<End> ends) {
        execution.report("measuring", run.steps(), -1);
        run.step(ends);
    }

    private PencilRun start(
            LaplacianOperator multiplied, LaplacianOperator solved, boolean inverted, Interval known, Margin margin) {
        runs++;
        execution.report("measuring", 0, -1);
        Lanczos lanczos = new Lanczos(
                multiplied, solved, original.blocks(execution), PencilRun.startError(margin), Seeds.derive(seed, runs));
        // These shares of the failure probability, for two ends of each run, add up to less than all of it.
        return new PencilRun(lanczos, inverted, known, margin, failureProbability / (2.0 * runs * (runs + 1)));
    }

    private static Interval attained(PencilRun run) {
        return run.attained()
                .orElseThrow(() -> new AccuracyException(
                        "the weights are spread too widely to measure the distortion in double precision",
                        Double.POSITIVE_INFINITY,
                        0));
    }

    private Measurement measurement(Interval found, Interval bound, Interval outlook, Interval known) {
        return new Measurement(
                found, bound.span(found), outlook.span(found), bound.equals(known) ? 0 : failureProbability);
    }
}
