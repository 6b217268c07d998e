package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertEdges;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in version1 were written by release 0.1.0, and must open whole for ever. They are never written again. */
class Version1Test {
    static final Map<Set<String>, Double> EDGES = Map.of(
            Set.of("=1+1", "New York"), 2e-5,
            Set.of("New York", "Köln & \"Bonn\""), Double.parseDouble("7e22"),
            Set.of("Köln & \"Bonn\"", "#tag"), 0.1,
            Set.of("#tag", "007"), 3.0,
            Set.of("007", "NA"), 4.0,
            Set.of("NA", "=1+1"), 1.5);

    private static Input sample(String name) throws IOException {
        try (InputStream in = Version1Test.class.getResourceAsStream("version1/" + name)) {
            return Texts.input(in.readAllBytes(), name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph.tsv",
                "graph.csv",
                "graph.mtx",
                "graph.graphml",
                "graph.gml",
                "graph.csv.zip",
                "graph.tsv.gz",
                "graph.tsv.bz2",
                "graph.tsv.xz",
                "graph.tsv.zst",
                "both.tsv",
                "both.csv",
                "both.mtx",
                "both.graphml",
                "both.gml",
                "kept.tsv",
                "kept.csv"
            })
    void aGraphHasItsLabelsAndWeights(String name) throws IOException {
        assertEquals(EDGES, Texts.edges(Texts.READER.read(sample(name))));
    }

    @Test
    void aListWithoutWeightsKeepsAFirstEdgeThatLooksLikeAHeader() throws IOException {
        assertEdges("from~to, x~y", Texts.READER.read(sample("unweighted.tsv")));
        assertEdges("1~2=4, 2~3=6", Texts.READER.read(sample("numbers.graph")));
    }

    @Test
    void keptRowsMergeAsThoseOfTheirInputDid() throws IOException {
        GraphData input = Texts.READER.read(sample("trips.csv"));
        assertEdges("x~y=5, y~z=4", GraphReader.onto(input).read(sample("trips-kept.csv")));
    }

    @Test
    void attributesAreStillCarried() throws IOException {
        for (String name : List.of("attributes.gml", "attributes.graphml")) {
            String again = Texts.text(GraphWriter.defaults(), Texts.READER.read(sample(name)), "out.gml");
            assertTrue(again.contains("label \"x\" age 30") && again.contains("weight 2.0 kind \"a<b\""), again);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"resistances.tsv", "resistances.csv"})
    void aTableOfResultsHasItsTextsAndNumbers(String name) throws IOException {
        Table table = TableReader.defaults().read(sample(name));
        assertEquals(List.of("=1+1", "New York"), table.textColumns().get("source"));
        assertArrayEquals(new double[] {0.5, 4}, table.values(table.column("resistance")));
        GraphData graph = Texts.READER.read(sample(name));
        assertEdges("New York~z=0.25", graph.restrictedTo(Labels.of(List.of("New York", "z"))));
    }

    @Test
    void valuesByVertexFindTheirLabels() throws IOException {
        VertexReader reader = VertexReader.on(Labels.of(List.of("z", "New York", "=1+1")));
        double[] potentials = reader.values(sample("potentials.csv")).vector();
        assertEquals(4.5, potentials[2] - potentials[0], 1e-9);
    }
}
