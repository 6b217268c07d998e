package dev.ohmic.cli.analyze;

import dev.ohmic.analytics.AnalysisOptions;
import dev.ohmic.analytics.ElectricalNetwork;
import dev.ohmic.analytics.PointGraph;
import dev.ohmic.cli.files.AnyGraphOptions;
import dev.ohmic.cli.files.GraphOptions;
import dev.ohmic.cli.files.KnownLabels;
import dev.ohmic.cli.files.TableOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.solvers.implied.Points;
import dev.ohmic.solvers.resistance.Resistances;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ohmic analyze}. */
@Command(
        name = "analyze",
        description = {
            "Compute a measure: centralities, flows, the low spectrum, clusters, labels.",
            "Each is exact on small graphs, and on large ones exact or estimated to an error that it states.",
            "",
            "  resistance        of each edge, --from a vertex to all, or --from one --to one",
            "  leverage          of each edge: its chance to be in a random spanning tree",
            "  commute           steps of a random walk --from a vertex to each, or --to one,",
            "                    and back",
            "  embedding         --count coordinates for each vertex, whose squared distances",
            "                    estimate resistances",
            "  kirchhoff         the sum of the resistances of all pairs",
            "  closeness         current-flow closeness of each vertex",
            "  betweenness       current-flow betweenness of each vertex",
            "  edge-betweenness  current-flow betweenness of each edge",
            "  potentials        of each vertex, in a unit flow --from one vertex --to one",
            "  currents          in each edge, in that flow",
            "  connectivity      the second lowest eigenvalue of the Laplacian",
            "  fiedler           its eigenvector",
            "  eigenvectors      of the --count lowest positive eigenvalues",
            "  cut               1 or 0, for the sides of the Fiedler vector's best cut",
            "  interpolation     extends the --values of some vertices smoothly to all",
            "  clusters          splits the vertices into --count spectral clusters",
            "  labels            spreads the text labels in --values to all that they reach"
        },
        footer = {
            "  ohmic analyze betweenness sample:lesmis -o scores.csv",
            "  ohmic analyze kirchhoff graph.tsv --error 0.001 --json",
            "  ohmic analyze currents sample:flights --from BOS --to SFO",
            "  ohmic analyze clusters sample:blocks --count 4 -o clusters.csv"
        })
public final class AnalyzeCommand extends BaseCommand {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "MEASURE", description = "One of the measures above.")
    private Measure measure;

    @Parameters(index = "1", paramLabel = "GRAPH", description = GraphOptions.GRAPH_HELP)
    private String name;

    @Option(names = "--from", paramLabel = "VERTEX", description = "The source, by its label.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "VERTEX", description = "The sink, by its label.")
    private @Nullable String to;

    @Option(
            names = "--count",
            paramLabel = "K",
            description = "The number of clusters, of coordinates, or of eigenvectors (for those the default is 2).")
    private int count = 2;

    @Option(
            names = {"--normalised", "--normalized"},
            description = "Take eigenvalues, eigenvectors and the cut from the normalised Laplacian.")
    private boolean normalised;

    @Option(
            names = {"--regularisation", "--regularization"},
            paramLabel = "R",
            description =
                    "Normalise with R times the mean degree added to every degree (default: for clusters, what the graph needs; else 0).")
    private @Nullable Double regularisation;

    @Option(names = "--values", paramLabel = "FILE", description = "Rows of a vertex and its known value or label.")
    private @Nullable Path values;

    @Option(names = "--exact", description = "Never estimate. What would not fit in memory is refused at once.")
    private boolean exact;

    @Option(
            names = "--error",
            paramLabel = "E",
            description = "Estimate to this typical relative error (default: aim at 0.01, within a limit on the work).")
    private @Nullable Double error;

    @Option(names = "--samples", paramLabel = "K", description = "Estimate from K random solves.")
    private @Nullable Integer samples;

    @Mixin
    private AnyGraphOptions input;

    @Mixin
    private TableOutput output;

    @Override
    protected void run() throws IOException {
        requireOptionsOfMeasure();
        AnalysisOptions options = accuracy().seed(seed()).execution(execution());
        output.checkByVertex();
        summary().put("measure", measure);
        if (measure == Measure.CLUSTERS || measure == Measure.LABELS) {
            input.suitPoints(points -> measure == Measure.LABELS
                    ? PointGraph.forLabels(points)
                    : PointGraph.forClusters(points, count, options));
        }
        try (GraphData data = input.read(name)) {
            output.checkFor(data);
            Supplier<TableWriter> work = work(data, options);
            stopwatch().lap("read");
            TableWriter table = input.withRowNumbers(work.get(), data.labels());
            stopwatch().lap("compute");
            output.write(table.mapOf(data));
        } catch (LimitException tooLarge) {
            if (!exact
                    || (tooLarge.limit() != Resistances.MAX_EXACT_VERTICES
                            && tooLarge.limit() != Runtime.getRuntime().maxMemory())) {
                throw tooLarge;
            }
            throw new UsageException(
                    String.valueOf(tooLarge.getMessage()), "Give --error in place of --exact.", tooLarge);
        }
        stopwatch().lap("write");
        summary().put("seed", seed()).put("seconds", stopwatch().seconds());
    }

    private void requireOptionsOfMeasure() {
        for (String option : Measure.OPTIONS) {
            boolean given = spec.commandLine().getParseResult().hasMatchedOption(option);
            if (given && !measure.takes(option)) {
                throw new IllegalArgumentException(option + " does not apply to " + Text.kebab(measure));
            }
            if (!given && measure.needs(option)) {
                throw new IllegalArgumentException(Text.kebab(measure) + " needs " + option);
            }
        }
        if (measure == Measure.EMBEDDING && (exact || error != null || samples != null)) {
            throw new IllegalArgumentException(
                    "--count sets the accuracy of an embedding, so --exact, --error and --samples do not apply");
        }
        if (to != null && from == null) {
            throw new IllegalArgumentException("--to needs --from");
        }
    }

    private AnalysisOptions accuracy() {
        if (Collections.frequency(List.of(exact, error != null, samples != null), true) > 1) {
            throw new IllegalArgumentException("give only one of --exact, --error and --samples");
        }
        AnalysisOptions options = exact ? AnalysisOptions.defaults().exact() : AnalysisOptions.defaults();
        options = error == null ? options : options.error(error);
        return samples == null ? options : options.samples(samples);
    }

    private static Map<Integer, Double> known(VertexRows rows) {
        double[] byVertex = rows.vector();
        return IntStream.of(rows.vertices())
                .boxed()
                .collect(Collectors.toMap(vertex -> vertex, vertex -> byVertex[vertex]));
    }

    /** Reads any other file that the measure needs, and returns the work that is left. */
    private Supplier<TableWriter> work(GraphData data, AnalysisOptions options) throws IOException {
        ElectricalNetwork network = ElectricalNetwork.of(data.graph(), options);
        if (normalised || (regularisation != null && measure.takes("--normalised"))) {
            double fraction = Objects.requireNonNullElse(regularisation, 0.0);
            network = network.normalised(fraction);
            summary().put("normalised", true).put("regularisation", fraction);
        }
        Analysis analysis = new Analysis(data, network, Text.kebab(measure), summary());
        Learning learning = new Learning(data, network, summary());
        Labels labels = data.labels();
        int source = vertex(labels, "--from", from);
        int sink = vertex(labels, "--to", to);
        return switch (measure) {
            case RESISTANCE -> () -> analysis.resistance(source, sink);
            case LEVERAGE -> analysis::leverage;
            case COMMUTE -> () -> analysis.commute(source, sink);
            case EMBEDDING -> () -> analysis.embedding(count);
            case KIRCHHOFF -> analysis::kirchhoff;
            case CLOSENESS -> analysis::closeness;
            case BETWEENNESS -> analysis::betweenness;
            case EDGE_BETWEENNESS -> analysis::edgeBetweenness;
            case POTENTIALS -> () -> analysis.potentials(source, sink);
            case CURRENTS -> () -> analysis.currents(source, sink);
            case CONNECTIVITY -> analysis::connectivity;
            case FIEDLER -> analysis::fiedler;
            case EIGENVECTORS -> () -> analysis.eigenvectors(count);
            case CUT -> analysis::cut;
            case CLUSTERS ->
                () -> learning.clusters(
                        count,
                        regularisation == null ? OptionalDouble.empty() : OptionalDouble.of(regularisation),
                        twins(data));
            case INTERPOLATION -> {
                Map<Integer, Double> known = known(input.readValues(Objects.requireNonNull(values), labels));
                yield () -> analysis.interpolation(known);
            }
            case LABELS -> {
                Map<Integer, String> known = KnownLabels.read(input, Objects.requireNonNull(values), labels);
                yield () -> learning.labels(known);
            }
        };
    }

    /** The first point that each is identical to, if the graph is of all the points of a table. */
    private IntUnaryOperator twins(GraphData data) {
        return input.points()
                .map(Points::firstIdentical)
                .filter(first -> first.length == data.labels().size())
                .<IntUnaryOperator>map(first -> vertex -> first[vertex])
                .orElse(IntUnaryOperator.identity());
    }

    private static int vertex(Labels labels, String option, @Nullable String label) {
        if (label == null) {
            return Analysis.NO_VERTEX;
        }
        if (labels.vertex(label) < 0) {
            String example = labels.size() == 0 ? "" : "; its labels are such as '" + labels.label(0) + "'";
            throw new IllegalArgumentException(option + ": the graph has no vertex '" + label + "'" + example);
        }
        return labels.vertex(label);
    }
}
