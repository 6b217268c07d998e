package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.WeightedGraph;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the types, indexes and folders that pyarrow writes, and has it and NetworkX read kept rows. */
class ParquetTypesTest {
    private static final GraphWriter KEEPER = GraphWriter.defaults().keepColumns(true);

    @TempDir
    static Path folder;

    @BeforeAll
    static void write() throws IOException, InterruptedException {
        Python.run("write_types.py", folder);
    }

    private static GraphData read(String name) throws IOException {
        return READER.read(folder.resolve(name));
    }

    @Test
    void everyCellHasItsText() throws IOException {
        for (String name : List.of("types.parquet", "types2.parquet")) {
            assertEquals("""
                    source,target,weight,day,at,utc,clock,amount,small,single,key,flag,note,row,new_weight
                    1000000000000000000000000000001,18446744073709551615,1.5,1969-12-31,1969-12-31T23:59:59.999999999,\
                    2024-05-01T12:00:00Z,01:02:03.5,12345678901234567.89,4294967295,0.1,\
                    00000000-0000-0000-0000-0000000000ff,True,,1,1.5
                    1000000000000000000000000000002,7,2,,1970-01-01T00:00:00,,,-0.10,,,,,,2,2
                    """, Texts.text(KEEPER, read(name), "out.csv"));
        }
        assertEdges("2024-05-01T12:00:00~a", read("old.parquet"));
    }

    @Test
    void polarsWideIntegersAreRightOrRefused() throws IOException {
        assertEdges("1~2=300", read("polars.parquet"));
        assertRefused(() -> read("vast.parquet"), "Polars", "cast");
    }

    @Test
    void anIndexComesFirstAsInCsv() throws IOException {
        String expected = Texts.text(KEEPER, read("range.csv"), "out");
        assertEquals(expected, Texts.text(KEEPER, read("range.parquet"), "out"));
        assertEquals(expected, Texts.text(KEEPER, read("stored.parquet"), "out"));
    }

    @Test
    void partsAreMatchedByNameAndGetTheirFoldersValues() throws IOException {
        assertEdges("a/b~c=1, a/b~d=2, c~d=3", read("by-source"));
        assertEdges("a/b~c=1, a/b~d=2, c~d=3", read("reordered"));
        assertEdges("a/b~c, a/b~d, c~d", read("by-shard"));
        assertRefused(() -> read("retyped"), "1.parquet", "'weight' has another type");
    }

    @Test
    void othersReadKeptCellsWithTheirTypes() throws IOException, InterruptedException {
        GraphData types = read("types.parquet");
        WeightedGraph second = WeightedGraph.builder(4)
                .add(types.labels().vertex("7"), types.labels().vertex("1000000000000000000000000000002"), 8)
                .build();
        KEEPER.write(types, second, Output.of(folder.resolve("kept-types.parquet")));
        KEEPER.write(read("polars.parquet"), Output.of(folder.resolve("kept-polars.parquet")));
        String csv = "source,target,weight,zip,n,x,\"a\tb\nc\"\nb,a,2,007,3,0.5,\"<p>\r\n\t&\"\nb,c,4,12,,1e3,1\n";
        try (GraphData data = READER.keepRows(true).read(Texts.input(csv.getBytes(StandardCharsets.UTF_8), "in.csv"))) {
            for (String name : List.of("kept.parquet", "kept.graphml", "kept.gml")) {
                KEEPER.write(data, Output.of(folder.resolve(name)));
                assertEquals(
                        data.graph(),
                        GraphReader.onto(data).read(folder.resolve(name)).graph());
            }
        }
        Python.run("read_kept.py", folder);
    }
}
