package dev.ohmic.lab.kappa;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.leverage.bound.SampleBound;
import dev.ohmic.leverage.bound.StandardBound;
import dev.ohmic.leverage.internal.Checks;
import dev.ohmic.leverage.sample.RowSampler;
import dev.ohmic.leverage.sample.StandardSampler;
import dev.ohmic.solvers.internal.meter.Interval;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Samples rows of a matrix Q with orthonormal columns many times, and measures the condition number of each sample SQ
 * beside the bounds that cover its sampler. It follows kappaSQ (Wentworth and Ipsen). Immutable.
 */
public final class KappaLab {
    private static final int MOST_RUNS = 1_000_000;
    private static final List<StandardSampler> DEFAULT_SAMPLERS = List.of(
            StandardSampler.UNIFORM_WITHOUT_REPLACEMENT,
            StandardSampler.UNIFORM_WITH_REPLACEMENT,
            StandardSampler.UNIFORM_BERNOULLI,
            StandardSampler.SCORES_WITH_REPLACEMENT);

    private static final Set<RowSampler> WITHOUT_REPEATS = Set.of(
            StandardSampler.UNIFORM_WITHOUT_REPLACEMENT,
            StandardSampler.UNIFORM_BERNOULLI,
            StandardSampler.SCORES_BERNOULLI);

    private static final Set<RowSampler> WITH_REPEATS =
            Set.of(StandardSampler.UNIFORM_WITH_REPLACEMENT, StandardSampler.SCORES_WITH_REPLACEMENT);

    private record Named(String name, RowSampler sampler) {
        /** The largest sample that this sampler can draw from so many rows. */
        int largestSample(int rows) {
            return WITHOUT_REPEATS.contains(sampler) ? rows : Integer.MAX_VALUE;
        }
    }

    private final List<Named> samplers;
    private final List<SampleBound> bounds;
    private final int runs;
    private final double failureProbability;
    private final double targetKappa;
    private final long seed;
    private final Execution execution;

    private KappaLab(
            List<Named> samplers,
            List<SampleBound> bounds,
            int runs,
            double failureProbability,
            double targetKappa,
            long seed,
            Execution execution) {
        this.samplers = samplers;
        this.bounds = bounds;
        this.runs = runs;
        this.failureProbability = failureProbability;
        this.targetKappa = targetKappa;
        this.seed = seed;
        this.execution = execution;
    }

    /** The three uniform samplers and sampling by leverage, all seven bounds, 30 runs, delta 0.01 and a target of 10. */
    public static KappaLab defaults() {
        return new KappaLab(
                        List.of(), List.of(StandardBound.values()), 30, 0.01, 10, Seeds.DEFAULT, Execution.defaults())
                .samplers(DEFAULT_SAMPLERS);
    }

    /** Replaces the samplers. The list may be empty if {@link #plusSampler} follows. */
    public KappaLab samplers(List<StandardSampler> chosen) {
        List<Named> named = chosen.stream()
                .distinct()
                .map(sampler -> new Named(nameOf(sampler), sampler))
                .toList();
        return new KappaLab(named, bounds, runs, failureProbability, targetKappa, seed, execution);
    }

    private static String nameOf(StandardSampler sampler) {
        return switch (sampler) {
            case UNIFORM_WITHOUT_REPLACEMENT -> "Uniform without replacement";
            case UNIFORM_WITH_REPLACEMENT -> "Uniform with replacement";
            case UNIFORM_BERNOULLI -> "Bernoulli";
            case SCORES_WITH_REPLACEMENT -> "By leverage";
            case SCORES_BERNOULLI -> "Bernoulli by leverage";
        };
    }

    /** Adds a sampler of your own under a new name. It is given exact leverage scores, from several threads at once. */
    public KappaLab plusSampler(String name, RowSampler sampler) {
        if (samplers.stream().anyMatch(present -> present.name().equals(name))) {
            throw new IllegalArgumentException("there is already a sampler named '" + name + "'");
        }
        List<Named> more = Stream.concat(samplers.stream(), Stream.of(new Named(name, sampler)))
                .toList();
        return new KappaLab(more, bounds, runs, failureProbability, targetKappa, seed, execution);
    }

    /** Replaces the bounds. Each is shown only for the samplers that it covers. */
    public KappaLab bounds(List<? extends SampleBound> chosen) {
        return new KappaLab(
                samplers,
                List.copyOf(new LinkedHashSet<>(chosen)),
                runs,
                failureProbability,
                targetKappa,
                seed,
                execution);
    }

    /** Adds a bound of your own. */
    public KappaLab plusBound(SampleBound bound) {
        return bounds(Stream.concat(bounds.stream(), Stream.of(bound)).toList());
    }

    /** The samples that each sampler draws at each point. */
    public KappaLab runs(int count) {
        if (count < 1 || count > MOST_RUNS) {
            throw new IllegalArgumentException("the number of runs must be from 1 to " + MOST_RUNS + ", not " + count);
        }
        return new KappaLab(samplers, bounds, count, failureProbability, targetKappa, seed, execution);
    }

    /** Delta, the chance with which a bound may fail. */
    public KappaLab failureProbability(double delta) {
        return new KappaLab(
                samplers,
                bounds,
                runs,
                Checks.fraction(delta, "the failure probability"),
                targetKappa,
                seed,
                execution);
    }

    /** The condition number, above 1, that counts as good enough. */
    public KappaLab targetKappa(double kappa) {
        SampleBound.distortionFor(Checks.positive(kappa, "the target condition number"));
        return new KappaLab(samplers, bounds, runs, failureProbability, kappa, seed, execution);
    }

    public KappaLab seed(long newSeed) {
        return new KappaLab(samplers, bounds, runs, failureProbability, targetKappa, newSeed, execution);
    }

    public KappaLab execution(Execution newExecution) {
        return new KappaLab(samplers, bounds, runs, failureProbability, targetKappa, seed, newExecution);
    }

    /**
     * Runs every sampler at every point. A point's samples depend only on the seed, the sampler's name and its value. A
     * standard sampler that takes no row twice stops at the number of rows.
     */
    public KappaResult run(Sweep sweep) {
        Checks.atLeast(1, samplers.size(), "the number of samplers");
        boolean overRows = sweep.variable() == Sweep.Variable.ROWS_SAMPLED;
        Subject first = sweep.subjectAt(Double.NaN, seed, execution);
        double[] grid = sweep.grid(first.profile.rank());
        List<Map<Double, Trials>> trials = new ArrayList<>();
        samplers.forEach(named -> trials.add(new TreeMap<>()));
        // The largest value goes first, so that one out of range is refused before the long work.
        for (int point = grid.length - 1; point >= 0; point--) {
            execution.report("sampling", grid.length - 1 - point, grid.length);
            Subject subject = overRows ? first : sweep.subjectAt(grid[point], seed, execution);
            for (int k = 0; k < samplers.size(); k++) {
                Named named = samplers.get(k);
                int size = Math.min(sweep.sizeAt(grid[point]), named.largestSample(subject.profile.rows()));
                trials.get(k)
                        .computeIfAbsent(overRows ? size : grid[point], value -> trials(named, subject, value, size));
            }
        }
        int tenth = Sweep.tenthOf(first.profile.rows());
        List<SamplerResult> results = new ArrayList<>();
        for (int k = 0; k < samplers.size(); k++) {
            Named named = samplers.get(k);
            List<SampleBound> covering = bounds.stream()
                    .filter(bound -> bound.covers(named.sampler()))
                    .toList();
            results.add(new SamplerResult(
                    named.name(),
                    covering,
                    List.copyOf(trials.get(k).values()),
                    named.largestSample(first.profile.rows()),
                    WITH_REPEATS.contains(named.sampler()),
                    overRows ? trials(named, first, tenth, tenth) : null,
                    targetKappa,
                    failureProbability));
        }
        execution.report("sampling", grid.length, grid.length);
        return new KappaResult(sweep, first, targetKappa, failureProbability, List.copyOf(results));
    }

    private Trials trials(Named named, Subject subject, double value, int size) {
        long stream = Seeds.derive(Seeds.derive(seed, named.name()), Double.doubleToLongBits(value));
        Interval[] spectra = new Interval[runs];
        execution.forEach(runs, run -> {
            long runSeed = Seeds.derive(stream, run);
            spectra[run] = subject.measure(named.sampler().sample(subject.scores, size, runSeed), runSeed);
        });
        return new Trials(value, subject.profile, size, failureProbability, spectra);
    }
}
