package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.ohmic.graph.WeightedGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcsTest {
    private static final GraphReader ARCS = GraphReader.defaults().directed(true);
    private static final String TRIPS = "from,to,weight / a,b,2 / b,a,5 / a,a,3 / a,b,1 / c,a,4";

    @ParameterizedTest
    @ValueSource(longs = {0, 100})
    void anArcJoinsAnOutCopyToAnInCopy(long budget) throws IOException {
        try (GraphData data = ARCS.spillAbove(budget).read(Texts.input(TRIPS))) {
            assertEdges("out:a~in:b=3, out:b~in:a=5, out:a~in:a=3, out:c~in:a=4", data);
            assertEquals(
                    List.of("a", "b", "c"), data.sides().orElseThrow().left().asList());
            assertEquals(4, data.sides().orElseThrow().rightVertex(1));
            assertEquals(List.of(), data.report().warnings());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsv", "csv", "mtx", "graphml", "gml"})
    void arcsReadBackInTheirOwnDirection(String extension) throws IOException {
        GraphData data = ARCS.read(Texts.input(TRIPS));
        byte[] bytes = Texts.bytes(GraphWriter.defaults(), data, "out." + extension);
        assertEquals(Texts.edges(data), Texts.edges(ARCS.read(Texts.input(bytes, "in"))));
        assertEquals(
                data.graph(),
                GraphReader.onto(data).read(Texts.input(bytes, "in")).graph());
    }

    @Test
    void keptRowsTellTheTwoDirectionsApart() throws IOException {
        try (GraphData data = ARCS.keepRows(true).read(Texts.input(TRIPS))) {
            WeightedGraph kept =
                    WeightedGraph.builder(6).add(0, 4, 6).add(0, 3, 3).build();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            GraphWriter.defaults().keepColumns(true).write(data, kept, Output.of(out, "out.csv"));
            assertEquals(
                    "from,to,weight,row,new_weight\na,b,2,1,4\na,a,3,3,3\na,b,1,4,2\n",
                    out.toString(StandardCharsets.UTF_8));
            assertEquals(
                    kept,
                    GraphReader.onto(data)
                            .read(Texts.input(out.toByteArray(), "in"))
                            .graph());
        }
    }

    @Test
    void anUndirectedEdgeIsAnArcEachWay() throws IOException {
        assertEdges(
                "out:1~in:2=7, out:2~in:1=7",
                ARCS.read(Texts.input("%%MatrixMarket matrix coordinate real symmetric / 2 2 1 / 2 1 7")));
    }

    @Test
    void theLargestComponentKeepsBothCopies() throws IOException {
        GraphData part = ARCS.read(Texts.input("x y 1 / a b 2 / b c 3")).largestComponent();
        assertEquals("a\tb\t2\nb\tc\t3\n", Texts.text(GraphWriter.defaults(), part, "out"));
    }

    @Test
    void directionsThatDifferAreWarnedOf() throws IOException {
        assertSays(Texts.read(TRIPS).report().warnings(), "--directed");
        assertSays(Texts.read("1 2 / 2 1 / 2 3 / 3 4").report().warnings(), "--directed");
        assertEquals(
                List.of(), Texts.read("1 2 5 / 2 1 5 / 2 3 1 / 3 2 1").report().warnings());
        assertEquals(List.of(), Texts.read("1 2 5 / 3 2 1").report().warnings());
    }

    @Test
    void theSidesOfABipartiteFileHaveTheirOwnLabels() throws IOException {
        GraphData data = GraphReader.defaults().bipartite(true).read(Texts.input("member,group / 10,x / 9,10 / 9,x"));
        Sides sides = data.sides().orElseThrow();
        assertEquals(List.of("9", "10"), sides.left().asList());
        assertEquals(List.of("x", "10"), sides.right().asList());
        int group = data.labels().vertex("R:10");
        assertFalse(sides.isLeft(group));
        assertEquals(1, sides.place(group));
        assertEquals("L:9", data.labels().label(sides.leftVertex(0)));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 100})
    void theLeastWeightAppliesToMergedEdges(long budget) throws IOException {
        GraphReader reader = GraphReader.defaults().minWeight(1).spillAbove(budget);
        try (GraphData data = reader.read(Texts.input("a b 0.5 / b c 1e-90 / a b 0.5 / c d 0.25 / a c 3"))) {
            assertEdges("a~b=1, a~c=3", data);
            assertEquals(4, data.labels().size());
            assertEquals(2, data.report().lightEdges());
            assertSays(data.report().notes(), "dropped 2 edges lighter than 1, of total weight 0.250");
        }
    }
}
