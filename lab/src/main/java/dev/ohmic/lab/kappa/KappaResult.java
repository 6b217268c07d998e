package dev.ohmic.lab.kappa;

import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import java.util.List;

/** What a {@link KappaLab} measured. Immutable. */
public final class KappaResult {
    final Sweep.Variable variable;
    final String description;
    final double targetKappa;
    final double failureProbability;
    final boolean exact;
    final double[] scores;
    private final List<SamplerResult> samplers;

    KappaResult(
            Sweep sweep, Subject first, double targetKappa, double failureProbability, List<SamplerResult> samplers) {
        this.variable = sweep.variable();
        this.description = sweep.description();
        this.exact = first.exact;
        this.scores = first.scores;
        this.targetKappa = targetKappa;
        this.failureProbability = failureProbability;
        this.samplers = samplers;
    }

    /** In the lab's order. */
    public List<SamplerResult> samplers() {
        return samplers;
    }

    /** The practical answer, in a few sentences. */
    public String verdict() {
        return new Findings(this).verdict();
    }

    /** The limits of each sampler and of its bounds, in words, a line each. */
    public List<String> findings() {
        return new Findings(this).lines();
    }

    /** The page: the answers, and for each sampler its kappa against the bounds and its share of lost rank. */
    public Report report(Style style) {
        return new KappaPage(this).build(style);
    }

    @Override
    public String toString() {
        return "KappaResult[" + verdict() + "]";
    }
}
