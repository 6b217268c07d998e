package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static dev.ohmic.datasets.io.Texts.input;
import static dev.ohmic.datasets.io.Texts.read;
import static dev.ohmic.datasets.io.Texts.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphWriterTest {
    private static final GraphWriter WRITER = GraphWriter.defaults();

    private final List<String> losses = new ArrayList<>();

    private String sparsifier(GraphWriter writer, GraphData original, String kept, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        losses.addAll(writer.write(
                original, GraphReader.onto(original).read(input(kept)).graph(), Output.of(out, name)));
        return out.toString(UTF_8);
    }

    @Test
    void listsHaveTheirFixedShapes() throws IOException {
        GraphData data = read("a b 2e23 / b c 0.1 / c d 0.00001");
        assertEquals("a\tb\t2e23\nb\tc\t0.1\nc\td\t1e-5\n", text(WRITER, data, "out"));
        assertEquals("Source,Target,Weight,Type\nb,c,3,Undirected\n", sparsifier(WRITER, data, "c b 3", "o.csv"));
        assertEquals("b\tc\t3\nc\tb\t3\n", sparsifier(WRITER.bothDirections(true), data, "c b 3", "o"));
        assertSays(losses, "2 isolated vertices");
        assertEquals(
                "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
                text(WRITER, read("1 2 / 2 3"), "o.mtx"));
        assertEquals("3 2 1\n2 4\n1 4 3 6\n2 6\n", text(WRITER, read("1 2 4 / 2 3 6"), "o.graph"));
    }

    @Test
    void aFormulaIsGuardedInCsvOnly() throws IOException {
        GraphData data = read("=1+1 @x 2 / @x -5 3");
        assertEquals(
                "Source,Target,Weight,Type\n'=1+1,'@x,2,Undirected\n'@x,-5,3,Undirected\n",
                text(WRITER, data, "o.csv"));
        assertTrue(text(WRITER.rawLabels(true), data, "o.csv").contains("\n=1+1,@x,"));
        assertTrue(text(WRITER, data, "o.tsv").startsWith("=1+1\t@x\t"));
    }

    @Test
    void resistancesGoOutAsTheyCameIn() throws IOException {
        String text = "a\tb\t49\nb\tc\t0.3\nc\td\t1.9\n";
        assertEquals(text, text(WRITER, READER.resistances(true).read(input(text)), "o"));
    }

    @Test
    void whatCannotBeWrittenIsRefusedWithItsReason() throws IOException {
        GraphData data = read("1 2");
        assertRefused(() -> sparsifier(WRITER, data, "1 2 2", "o.graph"), "METIS", "guarantee");
        assertRefused(() -> text(WRITER, data, "o.net"), "Pajek", "--output-format");
        assertRefused(() -> text(WRITER, data, "o.xlsx"), ".xlsx");
        assertRefused(() -> text(WRITER.keepColumns(true), data, "o.mtx"), "--keep-columns");
        assertRefused(() -> text(WRITER.keepColumns(true), data, "o.tsv"), "keepRows");
        assertRefused(() -> text(WRITER, read("a\1 b"), "o.graphml"), "XML forbids");
        assertRefused(() -> text(WRITER, GraphData.of(data.graph(), Labels.of(List.of("", "a"))), "o"), "is empty");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 100})
    void keptRowsHaveTheirOrderDirectionColumnsAndShares(long budget) throws IOException {
        String rows = "note,to,from,weight / x,c,b,1 / \"y, z\",a,b,2 / loop,a,a,1 / gone,c,d,5 / =w,b,c,3";
        try (GraphData data = READER.keepRows(true).spillAbove(budget).read(input(rows))) {
            String kept = sparsifier(WRITER.keepColumns(true), data, "a b 2 / b c 10", "o.csv");
            assertEquals(
                    "note,to,from,weight,row,new_weight\nx,c,b,1,1,2.5\n\"y, z\",a,b,2,2,2\n'=w,b,c,3,5,7.5\n", kept);
            assertEdges("a~b=2, b~c=10", GraphReader.onto(data).read(input(kept)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 / 2 1 / 1 2 / 2 3",
                "1 2 4 / 2 1 4 / 2 3 1",
                "% sym positive / 1 2 1 / 1 2 3 99 / 2 3 1",
                "1 2 {'weight': 2} / 2 3 {'weight': 1}",
                "3 2 / 2 / 1 3 / 2",
                "from;to;row;weight / 1;2;7;1,5 / 2;3;8;2",
                "graph [ node [ id 1 ] node [ id 2 ] edge [ source 2 target 1 kind \"road\" ] ]"
            })
    void keptRowsReadBackAsTheSparsifier(String rows) throws IOException {
        try (GraphData data = READER.keepRows(true).read(input(rows))) {
            for (String name : List.of("o.tsv", "o.csv")) {
                assertEdges(
                        "1~2=6",
                        GraphReader.onto(data).read(input(sparsifier(WRITER.keepColumns(true), data, "1 2 6", name))));
            }
        }
    }

    @Test
    void keptRowsOfABipartiteFileHaveNoPrefixes() throws IOException {
        try (GraphData data = READER.keepRows(true).read(input("% bip unweighted / 1 1 / 1 2"))) {
            String kept = sparsifier(WRITER.keepColumns(true), data, "L:1 R:1 3", "o");
            assertEquals("source\ttarget\trow\tnew_weight\n1\t1\t1\t3\n", kept);
            assertEdges("L:1~R:1=3", GraphReader.onto(data).read(input(kept)));
        }
    }

    @Test
    void attributesCarryThroughGraphMlAndGml() throws IOException {
        GraphData gml = read("""
                graph [ name "demo"
                  node [ id 1 label "a" age 30 graphics [ x 1.5 ] ] node [ id 2 label "b" city "K&#246;ln <1>" ] node [ id 3 label "c" ]
                  edge [ source 1 target 2 weight 2 kind "road" ] edge [ source 2 target 3 weight 1 kind "rail" ] ]""");
        assertTrue(text(WRITER, gml, "o.gml").contains("age 30 graphics [ x 1.5 ]"));
        String xml = sparsifier(WRITER, gml, "a b 5", "o.graphml");
        assertEquals("""
                graph [
                  directed 0 name "demo"
                  node [ id 0 label "a" age 30 graphics "[ x 1.5 ]" ]
                  node [ id 1 label "b" city "K&#246;ln <1>" ]
                  node [ id 2 label "c" ]
                  edge [ source 0 target 1 weight 5.0 kind "road" ]
                ]
                """, text(WRITER, read(xml), "o.gml"));
        assertEquals(List.of(), losses);
        sparsifier(WRITER, gml, "a b 5 / b c 1", "o.tsv");
        assertSays(losses, "attributes have no place");
    }

    @Test
    void theInputIsNeverReplacedNorReadAgainOnceChanged(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("g.txt"), "1 2\n");
        GraphData data = READER.read(file);
        assertRefused(() -> WRITER.write(data, Output.of(folder.resolve(".").resolve("g.txt"))), "is the input");
        assertEquals("1 2\n", Files.readString(file));
        Files.writeString(file, "1 2\n2 3\n");
        assertRefused(() -> text(WRITER.keepColumns(true), data, "o"), "has changed");
        Files.delete(file);
        assertRefused(() -> text(WRITER.keepColumns(true), data, "o"), "was removed");
    }

    @Test
    void aTableKeepsTextAsTextInEachFormat() throws IOException {
        List<String> texts = List.of("=a", "b\t\"c\"");
        TableWriter table = TableWriter.rows(2)
                .labels("vertex", Labels.of(texts), row -> row)
                .numbers("value", row -> -0.5 / (1 - row));
        assertEquals("vertex\tvalue\n=a\t-0.5\n\"b\t\"\"c\"\"\"\t-inf\n", table(table, "t"));
        assertEquals("vertex,value\n'=a,-0.5\n\"b\t\"\"c\"\"\",-inf\n", table(table, "t.csv"));
        assertEquals(
                "[\n{\"vertex\":\"=a\",\"value\":-0.5},\n{\"vertex\":\"b\\t\\\"c\\\"\",\"value\":null}\n]\n",
                table(table, "t.json"));
        assertRefused(() -> table(table, "t.graphml"), ".tsv, .csv or .json");
    }

    @Test
    void aLongTableIsInOrderAndItsNumbersAreShortestAndExact() throws IOException {
        SplittableRandom random = new SplittableRandom(2);
        double[] numbers = DoubleStream.generate(() -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(-70, 70)))
                .limit(70_000)
                .toArray();
        TableWriter table = TableWriter.rows(numbers.length)
                .numbers("x", row -> numbers[row])
                .execution(Execution.defaults().threads(3));
        List<String> lines = table(table, "t").lines().skip(1).toList();
        assertArrayEquals(
                numbers, lines.stream().mapToDouble(Double::parseDouble).toArray());
        for (int row = 0; row < 2000; row++) {
            int digits = new BigDecimal(lines.get(row)).stripTrailingZeros().precision();
            assertNotEquals(
                    numbers[row],
                    new BigDecimal(numbers[row])
                            .round(new MathContext(digits - 1))
                            .doubleValue());
        }
    }

    private static String table(TableWriter table, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.write(Output.of(out, name));
        return out.toString(UTF_8);
    }

    /** By columns, a matrix names its vertices in the lower triangle first, which only the second reading looks at. */
    @Test
    void theRowsOfAMatrixStoredByColumnsKeepTheirEnds() throws IOException {
        byte[] byRows = Texts.bytes(WRITER, Texts.read("0 2 1\n0 3 2\n1 3 4\n"), "m.npz");
        ByteArrayOutputStream byColumns = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(byRows));
                ZipOutputStream out = new ZipOutputStream(byColumns)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.readAllBytes(), ISO_8859_1)
                        .replace("csr", "csc")
                        .getBytes(ISO_8859_1));
            }
        }
        try (GraphData data = Texts.READER.keepRows(true).read(input(byColumns.toByteArray(), "m.npz"))) {
            assertEquals(
                    "source,target,weight,row,new_weight\n2,0,1,1,1\n3,0,2,2,2\n3,1,4,3,4\n0,2,1,4,1\n0,3,2,5,2\n1,3,4,6,4\n",
                    text(WRITER.keepColumns(true), data, "o.csv"));
        }
    }
}
