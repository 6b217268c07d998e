package dev.ohmic.cli.sparsify;

import dev.ohmic.analytics.AnalysisOptions;
import dev.ohmic.analytics.LabelBenchmark;
import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.KnownLabels;
import dev.ohmic.cli.files.TableOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.sparsify.Comparison.Task;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.AccuracyException;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.solvers.spectrum.DistortionMeter;
import dev.ohmic.solvers.spectrum.Eigensolver;
import dev.ohmic.solvers.spectrum.OverlapMeter;
import dev.ohmic.sparsify.EdgeFilter;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ohmic compare}. */
@Command(
        name = "compare",
        description = {
            "Run each sampling method and each simple rule at one size, and show what it keeps.",
            "A row has the distortion, the time, the condition number and the overlap of the leading eigenvectors."
        },
        footer = {
            "  ohmic compare sample:airports",
            "  ohmic compare edges.csv --keep 0.1 --methods balanced,uniform -o methods.csv",
            "  ohmic compare edges.csv --labels classes.csv"
        })
public final class CompareCommand extends BaseCommand {
    @Mixin
    private GraphInput input;

    @Mixin
    private TableOutput output;

    @Mixin
    private SizeOptions size;

    @Option(
            names = "--methods",
            paramLabel = "M,N",
            split = ",",
            hideParamSyntax = true,
            order = 3,
            converter = ComparedMethod.Names.class,
            completionCandidates = ComparedMethod.Names.class,
            description = "Some of ${COMPLETION-CANDIDATES} (default: all that take the graph).")
    private List<ComparedMethod> methods = List.of();

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            order = 4,
            description = "Rows of a vertex and its true label. Adds the held-out accuracy of label spreading and the"
                    + " adjusted Rand index (ARI) of clustering.")
    private @Nullable Path labels;

    @Option(
            names = "--clusters",
            paramLabel = "K",
            order = 5,
            description =
                    "The eigenvectors in the overlap (default: one for each label, or those above the widest gap).")
    private @Nullable Integer clusters;

    @Override
    protected void run() throws IOException {
        Optional<Sparsifier> asked = size.sparsifier();
        output.check();
        GraphData data = input.read();
        WeightedGraph graph = data.graph();
        LabelBenchmark benchmark = labels == null
                ? null
                : LabelBenchmark.of(
                        graph.vertexCount(),
                        KnownLabels.read(input, labels, data.labels()),
                        AnalysisOptions.defaults().seed(seed()).execution(execution()));
        stopwatch().lap("read");
        Sparsifier sparsifier = asked.orElseGet(() -> Sparsifier.edges(defaultSize(graph)))
                .seed(seed())
                .execution(execution());
        long edges = sparsifier.predictedEdges(graph);
        summary().put("size", edges);
        summary()
                .line("each method was asked for " + Text.count(edges, "edge", "edges")
                        + "; its time includes the measurement of its distortion");
        List<Task> tasks = new ArrayList<>(List.of(overlap(graph, benchmark)));
        if (benchmark != null) {
            tasks.addAll(labelTasks(graph, benchmark));
        }
        Comparison comparison = new Comparison(graph, tasks);
        for (ComparedMethod method : methods.isEmpty() ? ComparedMethod.ALL : methods) {
            try {
                runMethod(method, graph, sparsifier, edges, comparison);
            } catch (IllegalArgumentException | AccuracyException refusal) {
                if (!methods.isEmpty() || comparison.isEmpty()) {
                    throw refusal;
                }
                summary().line("left out " + method.name() + ": " + refusal.getMessage());
            }
        }
        stopwatch().lap("compute");
        comparison.describe(summary());
        output.write(comparison.table());
        summary().put("seconds", stopwatch().seconds());
    }

    /** Eight edges a vertex, or on a sparser graph half way from a spanning forest to the whole. */
    private static long defaultSize(WeightedGraph graph) {
        int forest = graph.vertexCount() - graph.components().count();
        return Math.min(8L * graph.vertexCount(), (1L + forest + graph.edgeCount()) / 2);
    }

    private Task overlap(WeightedGraph graph, @Nullable LabelBenchmark benchmark) {
        OverlapMeter meter = OverlapMeter.of(graph).seed(seed()).execution(execution());
        if (clusters != null) {
            meter = meter.clusters(clusters);
        } else if (benchmark != null && canCluster(benchmark)) {
            meter = meter.clusters(benchmark.classCount());
        }
        if (graph.edgeCount() > 0) {
            summary().put("clusters", meter.clusters());
            summary().line("the overlap is that of the top " + meter.clusters() + " eigenvectors");
        }
        return new Task("overlap", "clusterOverlap", meter::measure);
    }

    private static boolean canCluster(LabelBenchmark benchmark) {
        return benchmark.classCount() <= Eigensolver.MAX_COUNT;
    }

    private List<Task> labelTasks(WeightedGraph graph, LabelBenchmark benchmark) {
        List<Task> tasks = new ArrayList<>(List.of(new Task("accuracy", "accuracy", benchmark::accuracy)));
        if (canCluster(benchmark)) {
            tasks.add(new Task("ari", "ari", benchmark::adjustedRandIndex));
        } else {
            summary()
                    .warning("there is no ARI, as clustering takes at most " + Eigensolver.MAX_COUNT + " classes, not "
                            + Text.count(benchmark.classCount()));
        }
        for (Task task : tasks) {
            double score = task.score().applyAsDouble(graph);
            summary().object("wholeGraph").put(task.field(), score);
            summary().line("the whole graph's " + task.column() + ": " + Text.number(score, 3));
        }
        return tasks;
    }

    private void runMethod(
            ComparedMethod method, WeightedGraph graph, Sparsifier sparsifier, long edges, Comparison comparison) {
        double before = stopwatch().total();
        WeightedGraph kept;
        Distortion distortion;
        if (method.constant() instanceof EdgeFilter filter) {
            kept = filter.apply(graph, edges, seed(), execution());
            distortion = DistortionMeter.of(graph)
                    .seed(seed())
                    .execution(execution())
                    .measure(kept);
        } else {
            Sparsification result =
                    sparsifier.method((SamplingMethod) method.constant()).sparsify(graph);
            kept = result.graph();
            distortion = result.distortion();
        }
        comparison.add(method.name(), kept, distortion, stopwatch().total() - before);
    }
}
