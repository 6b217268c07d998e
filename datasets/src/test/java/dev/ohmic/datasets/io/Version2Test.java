package dev.ohmic.datasets.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in version2 were written by the second release, and must open whole for ever. They are never written again. */
class Version2Test {
    private static Input sample(String name) throws IOException {
        try (InputStream in = Version2Test.class.getResourceAsStream("version2/" + name)) {
            return Texts.input(in.readAllBytes(), name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "graph.tsv",
                "graph.csv",
                "graph.csv.gz",
                "graph.mtx",
                "graph.graphml",
                "graph.gml",
                "graph.npz",
                "graph.parquet",
                "both.csv",
                "kept.tsv",
                "kept.csv"
            })
    void aGraphHasItsLabelsAndWeights(String name) throws IOException {
        assertEquals(Version1Test.EDGES, Texts.edges(Texts.READER.read(sample(name))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"resistances.csv", "resistances.parquet"})
    void aTableOfResultsHasItsTextsAndNumbers(String name) throws IOException {
        Table table = TableReader.defaults().read(sample(name));
        assertEquals(List.of("=1+1", "New York"), table.textColumns().get("source"));
        assertArrayEquals(new double[] {0.5, 4}, table.values(table.column("resistance")));
    }

    @Test
    void aTableAboutRowsHasTheirNamesAndThoseOfItsColumns() throws IOException {
        assertEquals(
                List.of("=a", "-b", "@c"),
                TableReader.defaults().read(sample("leverage.csv")).rowLabels().asList());
        assertEquals(
                List.of("weight", "=x", "y"),
                TableReader.defaults().read(sample("sample.csv")).columnNames());
    }

    @Test
    void valuesByVertexFindTheirLabels() throws IOException {
        VertexReader reader = VertexReader.on(Labels.of(List.of("z", "New York", "=1+1")));
        double[] potentials = reader.values(sample("potentials.csv")).vector();
        assertEquals(4.5, potentials[2] - potentials[0], 1e-9);
    }
}
