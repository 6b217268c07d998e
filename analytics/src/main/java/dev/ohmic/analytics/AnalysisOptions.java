package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Plan;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How accurate a measure should be, and where it runs. Immutable. Of {@link #exact()}, {@link #error(double)} and {@link
 * #samples(int)}, the last one called stands.
 */
public final class AnalysisOptions {
    private static final double DEFAULT_ERROR = 0.01;

    final Plan plan;

    private AnalysisOptions(Plan plan) {
        this.plan = plan;
    }

    /**
     * Exact for components of up to about 2,500 vertices, and wherever that is the cheaper. Otherwise an estimate that aims at a typical error of 1%
     * but stops at a fixed amount of work; its {@link Precision} says what was reached.
     */
    public static AnalysisOptions defaults() {
        return new AnalysisOptions(
                new Plan(Plan.Mode.AUTOMATIC, DEFAULT_ERROR, 0, Seeds.DEFAULT, Execution.defaults()));
    }

    /** Never estimates. An elimination that would not fit in memory gives a {@link LimitException}, and so does a component of more than 10,000 vertices for betweenness or for resistances from one vertex. */
    public AnalysisOptions exact() {
        return with(Plan.Mode.EXACT, DEFAULT_ERROR, 0);
    }

    /** Works until the typical relative error is at most this, and is exact where that is cheaper. */
    public AnalysisOptions error(double typicalError) {
        if (!(typicalError > 0 && typicalError < 1)) {
            throw new IllegalArgumentException("the error must be between 0 and 1, not " + typicalError);
        }
        return with(Plan.Mode.ERROR, typicalError, 0);
    }

    /**
     * Estimates from this many solves, rounded up to whole batches, whatever error they give. Components of up to 64
     * vertices are still exact.
     */
    public AnalysisOptions samples(int count) {
        if (count < 1 || count > Plan.SAMPLE_LIMIT) {
            throw new IllegalArgumentException("samples must be from 1 to " + Plan.SAMPLE_LIMIT + ", not " + count);
        }
        return with(Plan.Mode.SAMPLES, DEFAULT_ERROR, count);
    }

    private AnalysisOptions with(Plan.Mode mode, double error, int samples) {
        return new AnalysisOptions(new Plan(mode, error, samples, plan.seed(), plan.execution()));
    }

    public AnalysisOptions seed(long seed) {
        return new AnalysisOptions(new Plan(plan.mode(), plan.error(), plan.samples(), seed, plan.execution()));
    }

    public AnalysisOptions execution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new AnalysisOptions(new Plan(plan.mode(), plan.error(), plan.samples(), plan.seed(), execution));
    }

    public boolean isExact() {
        return plan.mode() == Plan.Mode.EXACT;
    }

    /** The typical error, if one was asked for. */
    public OptionalDouble error() {
        return plan.mode() == Plan.Mode.ERROR ? OptionalDouble.of(plan.error()) : OptionalDouble.empty();
    }

    /** The number of solves, if one was asked for. */
    public OptionalInt samples() {
        return plan.mode() == Plan.Mode.SAMPLES ? OptionalInt.of(plan.samples()) : OptionalInt.empty();
    }

    public long seed() {
        return plan.seed();
    }

    public Execution execution() {
        return plan.execution();
    }

    @Override
    public String toString() {
        String accuracy = switch (plan.mode()) {
            case AUTOMATIC -> "automatic";
            case EXACT -> "exact";
            case ERROR -> "error " + plan.error();
            case SAMPLES -> plan.samples() + " samples";
        };
        return "AnalysisOptions[" + accuracy + ", seed " + plan.seed() + "]";
    }
}
