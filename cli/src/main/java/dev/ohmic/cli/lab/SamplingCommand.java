package dev.ohmic.cli.lab;

import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.lab.kappa.KappaLab;
import dev.ohmic.lab.kappa.KappaResult;
import dev.ohmic.lab.kappa.SamplerResult;
import dev.ohmic.lab.kappa.Sweep;
import dev.ohmic.lab.kappa.Trials;
import dev.ohmic.leverage.bound.SampleBound;
import dev.ohmic.leverage.bound.StandardBound;
import dev.ohmic.leverage.sample.StandardSampler;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The kappa experiment, on whatever a subclass sweeps. */
abstract class SamplingCommand extends ExperimentCommand {
    enum Sampler {
        WITHOUT_REPLACEMENT(StandardSampler.UNIFORM_WITHOUT_REPLACEMENT),
        WITH_REPLACEMENT(StandardSampler.UNIFORM_WITH_REPLACEMENT),
        BERNOULLI(StandardSampler.UNIFORM_BERNOULLI),
        LEVERAGE(StandardSampler.SCORES_WITH_REPLACEMENT),
        LEVERAGE_BERNOULLI(StandardSampler.SCORES_BERNOULLI);

        final StandardSampler standard;

        Sampler(StandardSampler standard) {
            this.standard = standard;
        }
    }

    private record Line(SamplerResult sampler, Trials trials) {}

    @Option(
            names = "--values",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            order = 20,
            description = "The values to sweep over (default: a logarithmic grid).")
    private List<Double> values = List.of();

    @Option(
            names = "--points",
            paramLabel = "N",
            order = 21,
            description = "The size of that grid (default: 12 to 40, by cost).")
    private @Nullable Integer points;

    @Option(
            names = "--samplers",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            order = 22,
            description = "Some of ${COMPLETION-CANDIDATES} (default: the first four).")
    private List<Sampler> samplers = List.of();

    @Option(
            names = "--bounds",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            order = 23,
            description = "Some of ${COMPLETION-CANDIDATES} (default: all).")
    private List<StandardBound> bounds = List.of(StandardBound.values());

    @Option(names = "--runs", paramLabel = "N", order = 24, description = "Samples at each point (default: 30).")
    private @Nullable Integer runs;

    @Option(
            names = "--delta",
            paramLabel = "P",
            order = 25,
            description = "The chance with which a bound may fail (default: 0.01).")
    private @Nullable Double delta;

    @Option(
            names = "--kappa",
            paramLabel = "K",
            order = 26,
            description = "The condition number that is good enough (default: 10).")
    private @Nullable Double kappa;

    abstract Sweep sweep() throws IOException;

    @Override
    protected final void run() throws IOException {
        KappaLab lab = KappaLab.defaults().bounds(bounds).seed(seed()).execution(execution());
        lab = samplers.isEmpty()
                ? lab
                : lab.samplers(
                        samplers.stream().map(sampler -> sampler.standard).toList());
        lab = runs == null ? lab : lab.runs(runs);
        lab = delta == null ? lab : lab.failureProbability(delta);
        lab = kappa == null ? lab : lab.targetKappa(kappa);
        if (!values.isEmpty()) {
            page().refuse(List.of("--points"), "with --values");
        }
        checkOutputs();
        Sweep sweep = sweep();
        stopwatch().lap("read");
        sweep = points == null ? sweep : sweep.points(points);
        sweep = values.isEmpty()
                ? sweep
                : sweep.values(values.stream().mapToDouble(Double::doubleValue).toArray());
        KappaResult result = lab.run(sweep);
        result.findings().forEach(summary()::line);
        summary().line(result.verdict()).put("verdict", result.verdict()).put("sweep", sweep.variable());
        summary()
                .put(
                        "samplers",
                        result.samplers().stream().map(SamplingCommand::fields).toList());
        write(table(result), result::report);
    }

    private static JsonObject fields(SamplerResult sampler) {
        JsonObject fields = new JsonObject()
                .put("name", sampler.name())
                .put("fullRankLimit", sampler.fullRankLimit().orElse(Double.NaN))
                .put("targetLimit", sampler.targetLimit().orElse(Double.NaN));
        sampler.atTenPercent()
                .ifPresent(tenth -> fields.object("tenPercent")
                        .put("rows", tenth.sampleSize())
                        .put("enough", sampler.tenPercentIsEnough())
                        .put("worstKappa", tenth.worstKappa())
                        .put("rankLosses", tenth.rankLosses())
                        .put("proven", sampler.proofAtTenPercent().isPresent()));
        JsonObject covering = fields.object("bounds");
        for (SampleBound bound : sampler.bounds()) {
            covering.object(Text.kebab((StandardBound) bound))
                    .put("informativeLimit", sampler.informativeLimit(bound).orElse(Double.NaN))
                    .put("targetLimit", sampler.targetLimit(bound).orElse(Double.NaN))
                    .put("runs", sampler.runsUnder(bound))
                    .put("failures", sampler.failuresOf(bound));
        }
        return fields;
    }

    private TableWriter table(KappaResult result) {
        List<Line> lines = result.samplers().stream()
                .flatMap(sampler -> sampler.everyPoint().stream().map(trials -> new Line(sampler, trials)))
                .toList();
        Map<String, ToDoubleFunction<Trials>> columns = new LinkedHashMap<>();
        columns.put("rows", trials -> trials.profile().rows());
        columns.put("rank", trials -> trials.profile().rank());
        columns.put("coherence", trials -> trials.profile().coherence());
        columns.put("sampled", Trials::sampleSize);
        columns.put("runs", Trials::runs);
        columns.put("lost-rank", Trials::rankLosses);
        columns.put("median-kappa", Trials::medianKappa);
        columns.put("worst-kappa", Trials::worstKappa);
        TableWriter table = TableWriter.rows(lines.size())
                .texts("sampler", row -> lines.get(row).sampler().name());
        for (Map.Entry<String, ToDoubleFunction<Trials>> column : columns.entrySet()) {
            table = table.numbers(
                    column.getKey(),
                    row -> column.getValue().applyAsDouble(lines.get(row).trials()));
        }
        for (StandardBound bound : new LinkedHashSet<>(bounds)) {
            table = table.numbers(
                    Text.kebab(bound),
                    row -> lines.get(row).sampler().bounds().contains(bound)
                            ? lines.get(row).trials().promisedKappa(bound)
                            : Double.NaN);
        }
        return table;
    }
}
