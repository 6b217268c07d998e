package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.datasets.generate.GraphGenerator;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.BaseEventDrivenImporter;
import org.jgrapht.nio.GraphImporter;
import org.jgrapht.nio.gml.GmlImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives what we write to JGraphT, NetworkX, igraph, SciPy and pandas. */
class RealReadersTest {
    private static final double[] WEIGHTS = {2e-5, 1.0 / 3, 1e22, 4, 1.5e-300};
    private static final List<String> WORDS = List.of("ann", "007", "b.c", "x_1", "Eve");
    private static final List<String> SIGNS = List.of("New York", "a&b", "say \"no\"", "<C#>", "New_York");
    private static final List<String> LETTERS = List.of("Köln", "漢", "\ud83d\ude00 x", "a\\b", "é/è");

    private static GraphData cycle(List<String> labels, boolean weighted) {
        WeightedGraph.Builder graph = WeightedGraph.builder(labels.size());
        for (int vertex = 0; vertex < labels.size(); vertex++) {
            graph.add(vertex, (vertex + 1) % labels.size(), weighted ? WEIGHTS[vertex % WEIGHTS.length] : 1);
        }
        return GraphData.of(graph.build(), Labels.of(labels));
    }

    private static List<String> losses(GraphData graph, String name) throws IOException {
        return GraphWriter.defaults().write(graph, Output.of(OutputStream.nullOutputStream(), name));
    }

    @Test
    void thePythonLibrariesReadTheSameGraph(@TempDir Path folder) throws IOException, InterruptedException {
        Map<String, GraphData> written = new TreeMap<>();
        for (String format : List.of("tsv", "csv", "gml", "graphml", "npz", "parquet")) {
            written.put("words." + format, cycle(WORDS, true));
            written.put("plain." + format, cycle(WORDS, false));
            if (!format.equals("tsv")) {
                written.put("signs." + format, cycle(SIGNS, true));
            }
            if (!format.equals("tsv") && !format.equals("gml")) {
                written.put("letters." + format, cycle(LETTERS, true));
            }
        }
        written.put("numbers.mtx", cycle(List.of("1", "2", "3", "4", "5"), true));
        WeightedGraph grid = GraphGenerator.grid(370, 370).generate();
        written.put("large.parquet", GraphData.of(grid, Labels.range(grid.vertexCount())));
        written.put("numbers.npz", GraphData.of(cycle(WORDS, true).graph(), Labels.range(5)));
        for (Map.Entry<String, GraphData> file : written.entrySet()) {
            GraphWriter.defaults().write(file.getValue(), Output.of(folder.resolve(file.getKey())));
        }
        Python.run("read_back.py", folder);
        for (Map.Entry<String, GraphData> file : written.entrySet()) {
            List<Path> readings = Python.files(folder, Pattern.quote(file.getKey()) + "\\.\\w+\\.edges");
            assertEquals(file.getKey().matches(".*(tsv|ml)") ? 2 : 1, readings.size(), file.getKey());
            for (Path reading : readings) {
                assertEquals(Texts.edges(file.getValue()), Python.edges(reading), reading.toString());
            }
        }
    }

    @Test
    void jGraphTReadsGmlAndValidatesGraphMl() throws IOException {
        assertReadBy(new GmlImporter<>(), cycle(WORDS, true), "g.gml");
        assertReadBy(new GmlImporter<>(), cycle(List.of("New York", "<C#>", "x"), true), "g.gml");
        for (List<String> labels : List.of(WORDS, SIGNS, LETTERS)) {
            assertReadBy(new GraphMLImporter<>(), cycle(labels, true), "g.graphml");
        }
    }

    private static <
                    I extends
                            BaseEventDrivenImporter<Integer, DefaultWeightedEdge>
                                    & GraphImporter<Integer, DefaultWeightedEdge>>
            void assertReadBy(I importer, GraphData data, String name) throws IOException {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(
                SupplierUtil.createIntegerSupplier(), SupplierUtil.createDefaultWeightedEdgeSupplier());
        Map<Integer, String> labels = new HashMap<>();
        importer.addVertexAttributeConsumer((key, value) -> {
            if (key.getSecond().equals("label")) {
                labels.put(key.getFirst(), value.getValue());
            } else if (key.getSecond().equals("ID")) {
                labels.putIfAbsent(key.getFirst(), value.getValue());
            }
        });
        importer.importGraph(graph, new StringReader(Texts.text(GraphWriter.defaults(), data, name)));
        Map<Set<String>, Double> edges = new HashMap<>();
        for (DefaultWeightedEdge edge : graph.edgeSet()) {
            edges.put(
                    Set.of(labels.get(graph.getEdgeSource(edge)), labels.get(graph.getEdgeTarget(edge))),
                    graph.getEdgeWeight(edge));
        }
        assertEquals(Texts.edges(data), edges);
    }

    @Test
    void whatAFormatCannotSpareOtherReadersIsWarnedOf() throws IOException {
        assertSays(losses(cycle(SIGNS, true), "g.tsv"), "'<C#>' is cut at its # by NetworkX");
        assertSays(losses(cycle(SIGNS, true), "g.tsv"), "'New York' holds a blank");
        assertSays(losses(cycle(LETTERS, true), "g.gml"), "'Köln' needs a character reference");
        assertSays(losses(cycle(SIGNS, true), "g.graphml"), "in the attribute 'label'");
        assertSays(losses(Texts.read("1 2 2000000000"), "g.graph"), "32 bits");
        assertEquals(List.of(), losses(Texts.read("1 2 1000000000"), "g.graph"));
        for (String name : List.of("g.tsv", "g.gml", "g.graphml", "g.parquet")) {
            assertEquals(List.of(), losses(cycle(WORDS, false), name));
        }
    }

    @Test
    void aCommentNamesTheColumnsOnlyWhereTheFirstEdgeWouldPassForAHeader() throws IOException {
        WeightedGraph pairs = WeightedGraph.builder(4).add(0, 1, 1).add(2, 3, 1).build();
        GraphData doubtful = GraphData.of(pairs, Labels.of(List.of("from", "to", "a", "b")));
        assertEquals("# source\ttarget\nfrom\tto\na\tb\n", Texts.text(GraphWriter.defaults(), doubtful, "g"));
        assertSays(losses(doubtful, "g"), "igraph");
        assertEquals("a\tb\nb\tc\n", Texts.text(GraphWriter.defaults(), Texts.read("a b / b c"), "g"));
    }

    @Test
    void aTableIsWrittenAsParquet() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TableWriter.rows(5)
                .labels("vertex", Labels.of(LETTERS), row -> row)
                .numbers("value", row -> WEIGHTS[row])
                .write(Output.of(out, "t.parquet"));
        Table table = TableReader.defaults().read(Texts.input(out.toByteArray(), "in"));
        assertEquals(LETTERS, table.rowLabels().asList());
        assertArrayEquals(WEIGHTS, table.values(table.column("value")));
    }
}
