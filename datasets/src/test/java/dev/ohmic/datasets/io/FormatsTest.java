package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static dev.ohmic.datasets.io.Texts.bytes;
import static dev.ohmic.datasets.io.Texts.input;
import static dev.ohmic.datasets.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.datasets.generate.GraphGenerator;
import dev.ohmic.graph.Labels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %MatrixMarket matrix coordinate pattern symmetric / 4 4 2 / 2 1 / 3 2 | MATRIX_MARKET | 4 | 1~2, 2~3
            %%MatrixMarket matrix coordinate real general / 2 3 2 / 1 1 2 / 2 3 4 | MATRIX_MARKET | 5 | L:1~R:1=2, L:2~R:3=4
            %%MatrixMarket matrix array real symmetric / 3 3 / 0 / 2 / 0 / 0 / 5 / 0 | MATRIX_MARKET | 3 | 1~2=2, 2~3=5
            3 1 / 3 /  / 1                                                  | METIS | 3 | 1~3
            3 2 11 / 9 2 4 / 9 1 4 3 6 / 9 2 6                              | METIS | 3 | 1~2=4, 2~3=6
            c roads / p sp 4 3 / a 1 2 7 / a 2 1 7 / a 2 3 2                | DIMACS | 4 | 1~2=7, 2~3=2
            p edge 3 2 / e 1 2 / e 2 3                                      | DIMACS | 3 | 1~2, 2~3
            *Vertices 3 / 1 "Ann Lee" / 2 "Bo" / 3 "Cy" / *Edges / 1 2 2.5  | PAJEK | 3 | Ann Lee~Bo=2.5
            *vertices 3 / *arcslist / 1 2 3                                 | PAJEK | 3 | 1~2, 1~3
            graph [ node [ id 5 label "a&amp;b" ] node [ id 6 label "c" ] edge [ source 5 target 6 value 2 ] ] | GML | 2 | a&b~c=2
            <graphml><key id="w" for="edge" attr.name="weight" attr.type="double"><default>3</default></key><graph><node id="x"/><edge source="a" target="b"/></graph></graphml> | GRAPHML | 3 | a~b=3
            0 2 0 0 0 / 2 0 3 0 0 / 0 3 0 0 0 / 0 0 0 0 0 / 0 0 0 0 0       | ADJACENCY | 5 | 0~1=2, 1~2=3
            ,a,b,c / a,0,2,0 / b,2,0,1 / c,0,1,0                            | ADJACENCY | 3 | a~b=2, b~c
            """)
    void contentDecidesTheFormat(String text, GraphFormat format, int vertices, String edges) throws IOException {
        GraphData data = read(text);
        assertEquals(format, data.report().format());
        assertEquals(vertices, data.graph().vertexCount());
        assertEdges(edges, data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            %%MatrixMarket matrix coordinate real general / 3 3 2 / 1 2 1             | cut short
            %%MatrixMarket matrix coordinate real general / 3 3 1 / 1 4 1             | outside the declared
            %%MatrixMarket matrix coordinate complex general / 3 3 1 / 1 2 1 1        | 'complex'
            %%MatrixMarket matrix coordinate pattern general / 400000000 400000000 1 / 1 2 | the limit
            %%MatrixMarket matrix array real general / 400000000 400000000 / 1        | cut short
            p edge 2000000000 1 / e 1 2                                               | the limit
            *Vertices 99999999999 / *Edges / 1 2                                      | the limit
            graph [ node [ id 1 ] edge [ source 1 target 2 ] ]                        | no node has that id
            graph [ node [ id 1 ]                                                     | cut short
            <graphml><graph><node id="a">                                             | XML is damaged
            <html><body>Not found</body></html>                                       | not GraphML
            """)
    void aDamagedFileIsRefused(String text, String cause) {
        assertRefused(() -> read(text), cause);
    }

    @Test
    void theExtensionDecidesWhatContentCannotAndTheOptionOverridesBoth() throws IOException {
        byte[] triangle = "3 3\n2 3\n1 3\n1 2\n".getBytes(UTF_8);
        assertEquals(
                GraphFormat.METIS,
                READER.read(input(triangle, "t.graph")).report().format());
        assertSays(READER.read(input(triangle, "t.txt")).report().warnings(), "--format metis");
        assertEquals(
                1,
                READER.format(GraphFormat.EDGE_LIST)
                        .read(input(triangle, "t.graph"))
                        .report()
                        .loops());
    }

    @Test
    void xmlLoadsNoEntity(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("entity.txt"), "loaded");
        String graph = "<graphml><graph><node id='a'><data key='k'>&e;</data></node></graph></graphml>";
        assertRefused(
                () -> read("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>" + graph),
                "XML is damaged");
        assertRefused(() -> read("<!DOCTYPE graphml [<!ENTITY e 'inline'>]>" + graph), "XML is damaged");
        String absent = folder.resolve("absent.dtd").toUri().toString();
        assertEdges(
                "a~b",
                read("<!DOCTYPE graphml SYSTEM '" + absent
                        + "'><graphml><graph><edge source='a' target='b'/></graph></graphml>"));
    }

    @Test
    void nestingAndLinesHaveLimits() {
        assertRefused(() -> read("<graphml><graph>" + "<node id='a'><graph>".repeat(500)), "limit of 200");
        assertRefused(() -> read("graph [ x " + "[ y ".repeat(500)), "limit of 200");
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                Arrays.fill(into, offset, offset + length, (byte) 'x');
                return length;
            }
        };
        assertRefused(() -> READER.read(Input.of(endless, "in")), "limit of 64 MiB");
    }

    @ParameterizedTest
    @CsvSource({"gz,gzip", "bz2,bzip2", "xz,xz", "zst,zstd", "zip,zip"})
    void compressionIsKnownByContentAndCuttingItShortIsNoticed(String extension, String name) throws IOException {
        GraphData graph = GraphData.of(GraphGenerator.grid(20, 20).generate(), Labels.range(400));
        byte[] packed = bytes(GraphWriter.defaults(), graph, "g.csv." + extension);
        GraphData back = READER.read(input(packed, "no extension"));
        assertEquals(name, back.report().compression());
        assertEquals(graph.graph(), back.graph());
        assertRefused(() -> READER.read(input(Arrays.copyOf(packed, packed.length / 2), "in")), name + " data is");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void joinedArchivesAreReadToTheEnd(String extension) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(bytes(GraphWriter.defaults(), read("1 2"), "a." + extension));
        joined.write(bytes(GraphWriter.defaults(), read("2 3"), "b." + extension));
        assertEdges("1~2, 2~3", READER.read(input(joined.toByteArray(), "in")));
    }

    @Test
    void aZipMayHoldOnlyOneDataFile() throws IOException {
        assertEdges("1~2", READER.read(zip("readme.html", "g.edges", "__MACOSX/._g.edges")));
        assertRefused(() -> READER.read(zip("a.txt", "b.txt")), "more than one file");
        assertRefused(() -> READER.read(zip("[Content_Types].xml")), "spreadsheet");
    }

    private static Input zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write("1 2\n".getBytes(UTF_8));
            }
        }
        return input(bytes.toByteArray(), "in");
    }

    @Test
    void aNamedTableWithAFaultIsNeverAnEdgeList() throws IOException {
        assertEdges("a~b=1.5, a~c=2", read(",a,b,c, / a,0,1.5,2, / b,1.5,0,0, / c,2,0,0,"));
        assertRefused(() -> read(",A,B,C / a,0,1,2 / b,1,0,3 / c,2,3,0"), "line 2", "where the header has 'A'");
        assertEdges("a~b=1, a~c=2, b~c=3", read(",a,b,c / a,0,1,2 / b,1,0,3 / c,2,3,0 / Total,3,4,5"));
        assertRefused(() -> read(",a,b,c / a,0,1,2 / b,1,0,3 / c,2,3,0 / d,3,4,5"), "must be square");
        assertRefused(() -> read(",a,b,c / a,0,x,2 / b,1,0,3 / c,2,3,0"), "line 2", "'x'");
    }

    @Test
    void aNoBreakSpaceCannotHideAnEdgeOfGml() {
        assertRefused(
                () -> read("graph [ node [ id 0 ] node [ id 1 ] / edge\u00a0[ source 0 target 1 ] ]"),
                "line 2",
                "no-break");
    }
}
