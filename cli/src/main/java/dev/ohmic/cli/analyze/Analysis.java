package dev.ohmic.cli.analyze;

import dev.ohmic.analytics.Cut;
import dev.ohmic.analytics.ElectricalNetwork;
import dev.ohmic.analytics.Precision;
import dev.ohmic.analytics.Quantity;
import dev.ohmic.analytics.Scores;
import dev.ohmic.analytics.UnitFlow;
import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.spectrum.Eigenpairs;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns each measure of one graph into its table and its summary. */
final class Analysis {
    static final int NO_VERTEX = -1;
    private static final double LOCALISED = 0.01;

    private final WeightedGraph graph;
    private final Labels labels;
    private final ElectricalNetwork network;
    private final String name;
    private final Summary summary;

    Analysis(GraphData data, ElectricalNetwork network, String name, Summary summary) {
        graph = data.graph();
        labels = data.labels();
        this.network = network;
        this.name = name;
        this.summary = summary;
    }

    TableWriter resistance(int source, int sink) {
        if (source == NO_VERTEX) {
            return byEdge(network.resistances());
        }
        return sink == NO_VERTEX ? byVertex(network.resistancesFrom(source)) : figure(network.resistance(source, sink));
    }

    TableWriter leverage() {
        return byEdge(network.leverages());
    }

    TableWriter commute(int source, int sink) {
        return sink == NO_VERTEX
                ? byVertex(network.commuteTimesFrom(source))
                : figure(network.commuteTime(source, sink));
    }

    TableWriter embedding(int count) {
        double[][] points = network.embedding(count);
        warnIfSplit("each is centred on the origin, and a distance between two of them means nothing");
        double error = ElectricalNetwork.embeddingError(count);
        summary.line(name + ": " + Text.count(count, "coordinate", "coordinates") + " for "
                        + Text.count(points.length, "vertex", "vertices")
                        + "; squared distances estimate resistances, with a typical error of at most "
                        + Text.percent(error))
                .put("exact", false)
                .put("samples", count)
                .put("error", error);
        TableWriter table = vertexRows();
        for (int axis = 0; axis < count; axis++) {
            int column = axis;
            table = table.numbers("x" + (axis + 1), vertex -> points[vertex][column]);
        }
        return table;
    }

    TableWriter kirchhoff() {
        TableWriter table = figure(network.kirchhoffIndex());
        if (isSplit()) {
            Quantity within = network.kirchhoffIndexWithinComponents();
            summary.line("  within components: " + Text.number(within.value(), 10) + ", " + within.precision());
            put(summary.object("withinComponents").put("value", within.value()), within.precision());
        }
        return table;
    }

    TableWriter closeness() {
        warnIfSplit("closeness compares only within one, and is highest in the smallest");
        return byVertex(network.closeness());
    }

    TableWriter betweenness() {
        return byVertex(network.betweenness());
    }

    TableWriter edgeBetweenness() {
        return byEdge(network.edgeBetweenness());
    }

    TableWriter potentials(int source, int sink) {
        return byVertex(flow(source, sink).potentials());
    }

    TableWriter currents(int source, int sink) {
        return byEdge(flow(source, sink).currents());
    }

    private UnitFlow flow(int source, int sink) {
        if (source == sink) {
            throw new IllegalArgumentException(
                    "--from and --to are both '" + labels.label(source) + "', so nothing flows");
        }
        if (graph.components().of(source) != graph.components().of(sink)) {
            throw new IllegalArgumentException(
                    "no path joins '" + labels.label(source) + "' and '" + labels.label(sink) + "', so nothing flows");
        }
        UnitFlow flow = network.flow(source, sink);
        summary.line("resistance: " + Text.number(flow.resistance(), 10)).put("resistance", flow.resistance());
        return flow;
    }

    TableWriter connectivity() {
        return figure(network.algebraicConnectivity());
    }

    TableWriter fiedler() {
        double value = network.algebraicConnectivity().value();
        if (value == 0) {
            warnIfSplit(
                    "the Fiedler vector only tells the largest from the rest; see 'analyze eigenvectors', or give --largest-component");
        }
        noteIfLocalised(network.fiedlerVector().values());
        summary.line("connectivity: " + Text.number(value, 10)).put("connectivity", value);
        return byVertex(network.fiedlerVector());
    }

    TableWriter eigenvectors(int count) {
        Eigenpairs pairs = network.eigenpairs(count);
        double[] residuals =
                IntStream.range(0, count).mapToDouble(pairs::residual).toArray();
        summary.put(
                        "eigenvalues",
                        IntStream.range(0, count).mapToDouble(pairs::value).toArray())
                .put("residuals", residuals)
                .put("exact", true)
                .put("samples", 0)
                .put("error", Arrays.stream(residuals).max().orElseThrow());
        noteIfLocalised(pairs.vector(0));
        TableWriter table = vertexRows();
        for (int index = 0; index < count; index++) {
            double[] vector = pairs.vector(index);
            String column = "vector" + (index + 1);
            summary.line(column + ": eigenvalue " + Text.number(pairs.value(index), 10) + ", residual "
                    + Text.number(residuals[index], 2));
            table = table.numbers(column, vertex -> vector[vertex]);
        }
        return table;
    }

    TableWriter cut() {
        warnIfSplit("the cut only parts the largest from the rest; --largest-component cuts that one");
        Cut<Integer> cut = network.sweepCut();
        summary.line("cut: " + Text.count(cut.side().size(), "vertex", "vertices") + " on side 1, weight "
                        + Text.number(cut.weight()) + ", conductance " + Text.number(cut.conductance()))
                .put("size", cut.side().size())
                .put("weight", cut.weight())
                .put("conductance", cut.conductance());
        put(summary, network.algebraicConnectivity().precision());
        if (!isSplit()) {
            noteIfLocalised(network.fiedlerVector().values());
        }
        return vertexRows().numbers("value", vertex -> cut.side().contains(vertex) ? 1 : 0);
    }

    /** The inverse of the sum of a unit vector's fourth powers is about the number of vertices that it covers. */
    private void noteIfLocalised(double[] vector) {
        double covered = 1
                / Arrays.stream(vector)
                        .map(entry -> entry * entry * entry * entry)
                        .sum();
        if (covered < LOCALISED * vector.length) {
            summary.line("the first vector sits on about " + Text.count(Math.round(covered), "vertex", "vertices")
                    + "; to find broad clusters, normalise with --regularisation 0.2 or more");
        }
    }

    TableWriter interpolation(Map<Integer, Double> known) {
        Scores values = network.interpolate(known);
        long unreached = Arrays.stream(values.values()).filter(Double::isNaN).count();
        if (unreached > 0) {
            summary.warning("no path leads to a known value from " + Text.count(unreached, "vertex", "vertices")
                    + ", written as nan");
        }
        return byVertex(values);
    }

    private TableWriter vertexRows() {
        return TableWriter.rows(graph.vertexCount()).labels("vertex", labels, vertex -> vertex);
    }

    private TableWriter byVertex(Scores scores) {
        describe(Text.count(graph.vertexCount(), "vertex", "vertices"), scores.precision());
        return vertexRows().numbers("value", scores::value);
    }

    private TableWriter byEdge(Scores scores) {
        describe(Text.count(graph.edgeCount(), "edge", "edges"), scores.precision());
        return TableWriter.rows(graph.edgeCount())
                .labels("source", labels, graph::source)
                .labels("target", labels, graph::target)
                .numbers("value", scores::value);
    }

    private TableWriter figure(Quantity figure) {
        describe(Text.number(figure.value(), 10), figure.precision());
        return row(figure.value());
    }

    /** For a pair, which is never estimated. */
    private TableWriter figure(double value) {
        summary.line(name + ": " + Text.number(value, 10) + ", exact")
                .put("exact", true)
                .put("samples", 0)
                .put("error", 0);
        return row(value);
    }

    private TableWriter row(double value) {
        summary.put("value", value);
        return TableWriter.rows(1).numbers("value", row -> value);
    }

    private void describe(String what, Precision precision) {
        summary.line(name + ": " + what + ", " + precision);
        put(summary, precision);
    }

    private static void put(JsonObject json, Precision precision) {
        json.put("exact", precision.isExact())
                .put("samples", precision.samples())
                .put("error", precision.error());
    }

    private boolean isSplit() {
        return graph.components().count() > 1;
    }

    private void warnIfSplit(String consequence) {
        if (isSplit()) {
            summary.warning(
                    "the graph has " + Text.count(graph.components().count()) + " components, so " + consequence);
        }
    }
}
