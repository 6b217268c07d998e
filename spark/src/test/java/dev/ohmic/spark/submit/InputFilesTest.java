package dev.ohmic.spark.submit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.datasets.io.GraphWriter;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.spark.Tables;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Spark must find the rows that the command line's reader finds. */
class InputFilesTest {
    @TempDir
    Path folder;

    private final SparkSession spark = Tables.local();
    private List<String> warnings = List.of();

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n") + "\n");
    }

    /** Spark's rows, merged by the reader of files so that only the reading is compared. */
    private GraphData read(Path path, String... flags) throws IOException {
        InputFiles input = new InputFiles();
        new CommandLine(input)
                .parseArgs(Stream.concat(Stream.of(path.toString()), Stream.of(flags))
                        .toArray(String[]::new));
        OpenedEdges opened = input.open(spark, Duplicates.AUTO, false);
        StringBuilder text = new StringBuilder(String.join("\t", opened.edges().columns()));
        for (Row row : opened.edges().collectAsList()) {
            text.append('\n').append(row.mkString("\t"));
        }
        warnings = opened.findings().get().warnings();
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        return GraphReader.defaults().read(Input.of(new ByteArrayInputStream(bytes), "rows"));
    }

    private static Map<Set<String>, Double> edges(GraphData data) {
        Map<Set<String>, Double> edges = new HashMap<>();
        WeightedGraph graph = data.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edges.put(
                    Set.of(
                            data.labels().label(graph.source(edge)),
                            data.labels().label(graph.target(edge))),
                    graph.weight(edge));
        }
        return edges;
    }

    private void assertLike(String text, GraphData found) throws IOException {
        GraphData expected = GraphReader.defaults().read(file(".expected", text));
        assertEquals(edges(expected), edges(found));
        assertEquals(
                Set.copyOf(expected.labels().asList()),
                Set.copyOf(found.labels().asList()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,from,to,capacity / 1,x,y,2 / 2,y,z,3",
                "% bip unweighted / % 3 2 2 / 1 1 / 1 2 / 2 1",
                "% sym positive / 1 2 / 2 1 / 2 3 4",
                "# weight target source / 2 y x / 3 z y",
                "%%MatrixMarket matrix coordinate real symmetric / % note / 5 5 2 / 2 1 1.5 / 3 2 4",
                "%%MatrixMarket matrix coordinate pattern general / 2 3 2 / 1 1 / 2 3",
                "Trips / sep / from;to;riders / x;y;1,5 / from;to;riders / y;z;2",
                "\"from\",\"to\" / \"x\",\"y\" / \"z\",NA",
                "(0, 0) (0, 1) {'capacity': 2} / (0, 1) (1, 1) {'capacity': 3}",
                "x y {} / y z {}",
                "chr1,pos1,chr2,pos2,count / 1,5,2,5,3",
                "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 weight 5 ] ]"
            })
    void aFileIsReadAsTheCommandReadsIt(String text) throws IOException {
        assertLike(text, read(file("edges", text)));
    }

    @Test
    void textThatIsNotUtf8NeedsItsEncodingNamed() throws IOException {
        Path file = Files.write(folder.resolve("edges"), "Омск§Тула§2\n".getBytes("windows-1251"));
        String message =
                assertThrows(IllegalArgumentException.class, () -> read(file)).getMessage();
        assertTrue(message.contains("line 1") && message.contains("--encoding windows-1252"), message);
        assertLike("Омск Тула 2", read(file, "--encoding", "windows-1251", "--separator", "§"));
    }

    @Test
    void partsInSubfoldersAreAllRead() throws IOException {
        file("in/a/1.csv", "# first / src,dst,weight / x,y,1");
        file("in/b/c/2.csv", "src,dst,weight / y,z,2");
        file("in/3.csv", "z,x,3");
        file("in/README.md", "Three parts");
        assertLike("x y 1 / y z 2 / z x 3", read(folder.resolve("in")));
        file("in/4.csv", "dst,weight,src / y,2,z");
        assertFails("4.csv: its header is", folder.resolve("in"));
    }

    private void assertFails(String cause, Path path) {
        String message = assertThrows(Exception.class, () -> read(path)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void foldersMayPartitionTheRowsByAnyColumn() throws IOException {
        file("years/year=2019/part.csv", "src,dst / x,y");
        file("years/year=2020/part.csv", "src,dst / y,z");
        assertLike("x y / y z", read(folder.resolve("years")));
        assertEquals(List.of("did not use [year] in the names of folders"), warnings);
        file("ends/src=a%3Ab/part.csv", "dst,weight / y,2");
        file("ends/src=y/part.csv", "dst,weight / z,3");
        assertLike("a:b y 2 / y z 3", read(folder.resolve("ends")));
    }

    @Test
    void anySeparatorMayBeNamed() throws IOException {
        assertLike(
                "from,to,w / a::b,c,2 / c,d,3", read(file("edges", "\"a::b\"::c::2 / c::d::3"), "--separator", "::"));
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 8, 9, 25})
    void aFileThatIsCutIntoPartsLosesNoLineAndRepeatsNone(int bytes) throws IOException {
        String text = IntStream.range(0, 9)
                .mapToObj(at -> at + "," + at * at * 11 + "," + (at + 1) + "\r")
                .collect(Collectors.joining(" / ", "A title / src,dst,weight / ", ""));
        spark.conf().set("spark.sql.files.maxPartitionBytes", bytes);
        try {
            assertLike(text, read(file("edges", text)));
        } finally {
            spark.conf().unset("spark.sql.files.maxPartitionBytes");
        }
    }

    @Test
    void whatIsCutShortIsRefused() throws IOException {
        assertFails("cut short", file("short.mtx", "%%MatrixMarket matrix coordinate pattern general / 3 3 2 / 1 2"));
    }

    @Test
    void parquetPartsAreAllReadAndEachMustHaveTheWeight() throws IOException {
        write("x y 2", "in/a/1.parquet");
        write("y z 3", "in/b/2.parquet");
        assertLike("x y 2 / y z 3", read(folder.resolve("in")));
        write("z x", "in/0.parquet");
        assertFails("0.parquet has no weight in 'weight'", folder.resolve("in"));
        assertLike("x y / y z / z x", read(folder.resolve("in"), "--unweighted"));
    }

    @Test
    void unsignedEndsNanosecondsAndARangeIndexAreReadAsByTheCommandLine() throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required int64 target (INTEGER(64,false)); required int64 x (TIMESTAMP(NANOS,false)); }");
        String pandas = """
                {"index_columns": [{"kind": "range", "name": "source", "start": 10, "stop": 14, "step": 2}]}""";
        Path file = folder.resolve("frame.parquet");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .withExtraMetaData(Map.of("pandas", pandas))
                .build()) {
            writer.write(new SimpleGroup(schema).append("target", -1L).append("x", 5L));
            writer.write(new SimpleGroup(schema).append("target", 10L).append("x", 7L));
        }
        assertLike("10 18446744073709551615 / 12 10", read(file));
        assertLike("10 18446744073709551615 / 12 10", GraphReader.defaults().read(file));
    }

    private void write(String text, String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        GraphWriter.defaults().write(GraphReader.defaults().read(file(".text", text)), Output.of(folder.resolve(name)));
    }
}
