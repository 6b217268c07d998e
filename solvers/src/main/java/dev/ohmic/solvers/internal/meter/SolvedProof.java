package dev.ohmic.solvers.internal.meter;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds a spectrum by a Lanczos run that solves with H and takes one product with G a step, which gives the estimate
 * too. Its steps are few whatever the graph's cuts. Its top eigenvalue is 1 / lambdaMin, so that has a relative accuracy
 * however near 0 it is. Where the spectrum is wide, or H splits a component, lambdaMax is the top of a second run with
 * the roles swapped.
 */
final class SolvedProof {
    /** The errors of solves with H can leave the high bound this far out, and it is then worth a swapped run. */
    private static final double LOOSE = 1.06;

    private final LaplacianOperator original;
    private final ResidentLaplacian other;
    private final Request request;
    private final Trials trials;
    private final Execution execution;

    SolvedProof(LaplacianOperator original, WeightedGraph other, Request request, Trials trials, Execution execution) {
        this.original = original;
        this.other = ResidentLaplacian.of(other, trials.seed(), execution).forManySolves(trials.seed());
        this.request = request;
        this.trials = trials;
        this.execution = execution;
    }

    Measurement run() {
        Interval known = request.known();
        Interval found = new Interval(0, 0);
        Interval bound = new Interval(0, known.high());
        if (other.rank() == original.rank()) {
            PencilRun run = start(original, other, true, known);
            if (!settle(run)) {
                Interval forecast = request.margin().widen(run.forecast(), Policy.LEAST_MARGIN);
                return Measurement.abandoned(attained(run), known, forecast);
            }
            found = attained(run);
            bound = run.bound();
            if (run.isSettled(End.HIGH) && bound.high() <= LOOSE * run.ritz().high()) {
                return Measurement.of(found, bound, known, trials);
            }
        }
        PencilRun swapped = start(other, original, false, bound);
        while (!swapped.isSettled(End.HIGH)) {
            step(swapped, List.of(End.HIGH));
        }
        return Measurement.of(found.span(attained(swapped)), swapped.bound(), known, trials);
    }

    /** Steps until both ends are settled, or the high one is better left to a swapped run. False if it gave up. */
    private boolean settle(PencilRun run) {
        for (List<End> open = openEnds(run); !open.isEmpty(); open = openEnds(run)) {
            if (run.steps() >= Policy.SOLVED_STEPS_TO_FORECAST && !isInReach(run)) {
                return false;
            }
            step(run, open);
        }
        int last = (int) (Policy.LONGEST_PURSUIT * run.steps());
        while (run.steps() < last
                && !run.isStuck()
                && run.isSettled(End.HIGH)
                && !request.goal().test(run.bound())
                && isInReach(run)) {
            step(run, List.of(End.values()));
        }
        return true;
    }

    private List<End> openEnds(PencilRun run) {
        return Arrays.stream(End.values())
                .filter(end -> !run.isSettled(end) && !(end == End.HIGH && prefersSwap(run.ritz())))
                .toList();
    }

    private boolean isInReach(PencilRun run) {
        return request.goal().test(request.margin().widen(run.forecast(), Policy.LEAST_MARGIN / 2));
    }

    /** The far end takes the root of the condition number times the steps of the near one. */
    private boolean prefersSwap(Interval ritz) {
        double step = stepCost(original.productCost(), other.productCost());
        return (Math.sqrt(ritz.condition()) - 1) * step > 2 * stepCost(other.productCost(), original.productCost());
    }

    static double stepCost(long multiplied, long solved) {
        return multiplied + Policy.PRODUCTS_PER_SOLVE * solved;
    }

    private void step(PencilRun run, List<End> ends) {
        execution.report("measuring", run.steps(), -1);
        run.step(ends);
    }

    private PencilRun start(LaplacianOperator multiplied, LaplacianOperator solved, boolean inverted, Interval known) {
        execution.report("measuring", 0, -1);
        Trials.Trial trial = trials.next(other.graph());
        Lanczos lanczos = new Lanczos(
                multiplied, solved, original.blocks(execution), PencilRun.startError(request.margin()), trial.seed());
        return new PencilRun(lanczos, inverted, known, request.margin(), trial.riskPerEnd());
    }

    private Interval attained(PencilRun run) {
        return run.attained()
                .orElseThrow(() -> new AccuracyException(
                        "the weights are spread too widely to measure the distortion in double precision",
                        Double.POSITIVE_INFINITY,
                        0))
                .within(request.known());
    }
}
