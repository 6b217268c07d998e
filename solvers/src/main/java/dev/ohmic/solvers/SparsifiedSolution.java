package dev.ohmic.solvers;

import dev.ohmic.solvers.spectrum.Distortion;

/** The solution on a sparsifier in place of the graph, with its true error beside the one that theory promises. */
public final class SparsifiedSolution {
    private final Solution solution;
    private final EnergyCheck check;
    private final Distortion distortion;

    SparsifiedSolution(Solution solution, EnergyCheck check, Distortion distortion) {
        this.solution = solution;
        this.check = check;
        this.distortion = distortion;
    }

    /** The solve on the sparsifier. Its own bound speaks of the sparsifier's system, not the graph's. */
    public Solution solution() {
        return solution;
    }

    /** That solution's error as an answer to the graph's system. */
    public EnergyCheck check() {
        return check;
    }

    public Distortion distortion() {
        return distortion;
    }

    /** The most that the error can be for any right-hand side: e / (1 - e) for the distortion bound e, or infinity. */
    public double promisedError() {
        double e = distortion.bound();
        return e < 1 ? e / (1 - e) : Double.POSITIVE_INFINITY;
    }

    @Override
    public String toString() {
        return "SparsifiedSolution[" + solution + ", " + check + ", " + distortion + "]";
    }
}
