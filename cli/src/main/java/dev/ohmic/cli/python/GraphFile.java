package dev.ohmic.cli.python;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.Sides;
import dev.ohmic.datasets.sample.Sample;
import dev.ohmic.datasets.sample.Samples;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.report.SparsificationReport;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.Verifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A file or a sample. Its entries are its merged edges, in order. */
public final class GraphFile implements GivenGraph {
    private static final String SAMPLE = "sample:";

    public final GraphData data;

    public GraphFile(GraphReader reader, String name) throws IOException {
        Optional<Input> bundled =
                name.startsWith(SAMPLE) ? Samples.file(name.substring(SAMPLE.length())) : Optional.empty();
        if (bundled.isPresent()) {
            data = reader.read(bundled.get());
        } else if (name.startsWith(SAMPLE)) {
            Sample sample = Samples.load(name.substring(SAMPLE.length()));
            data = reader.read(sample.graph(), Labels.of(sample.labels()), name);
        } else {
            data = reader.read(Path.of(name));
        }
    }

    /** A label for each vertex, and not for each copy of one. */
    public Labels labels() {
        return data.directed() ? data.sides().orElseThrow().left() : data.labels();
    }

    /** Of a file that was read as bipartite: each edge from a member, by its place on the left, to a group. */
    public EdgeArrays memberships() {
        Sides sides = data.sides()
                .orElseThrow(() -> new IllegalArgumentException("memberships need rows of a member and a group"));
        WeightedGraph graph = graph();
        return EdgeArrays.of(
                graph.edgeCount(),
                edge -> sides.place(sides.isLeft(graph.source(edge)) ? graph.source(edge) : graph.target(edge)),
                edge -> sides.isLeft(graph.source(edge)) ? graph.target(edge) : graph.source(edge),
                graph::weight);
    }

    @Override
    public WeightedGraph graph() {
        return data.graph();
    }

    @Override
    public EdgeArrays entries() {
        return EdgeArrays.of(graph());
    }

    @Override
    public KeptEntries sparsify(Sparsifier sparsifier) {
        Sparsification result = sparsifier.sparsifyOrStream(data.edges());
        EdgeArrays kept = EdgeArrays.of(result.graph());
        return new KeptEntries(placesIn(data.edges(), kept), kept, result);
    }

    @Override
    public ResultSummary verify(Verifier verifier, WeightedGraph other) {
        return verifier.verify(data.edges(), other);
    }

    @Override
    public SparsificationReport report(Sparsification result, Execution execution) {
        return SparsificationReport.of(data.edges(), result, execution);
    }

    /** Both are in a graph's order, so one walk along the two finds them all. */
    private static long[] placesIn(EdgeSource all, EdgeArrays kept) {
        long[] places = new long[kept.size()];
        long[] passed = {0};
        int[] found = {0};
        for (int partition = 0; partition < all.partitionCount(); partition++) {
            all.scan(partition, (sources, targets, weights, count) -> {
                int rank = found[0];
                for (int at = 0; at < count && rank < places.length; at++) {
                    if (sources[at] == kept.sources[rank] && targets[at] == kept.targets[rank]) {
                        places[rank++] = passed[0] + at;
                    }
                }
                found[0] = rank;
                passed[0] += count;
            });
        }
        return places;
    }
}
