package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path folder;

    private void part(String name, String text) throws IOException {
        Output.of(folder.resolve(name))
                .write(out -> out.write(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void partsJoinInOrderWithoutMarksAndHiddenFiles() throws IOException {
        part("part-10.csv", "\ufefffrom,to / c,d / ");
        part("part-2.csv.gz", "from,to / b,c");
        part("part-1.csv", "from,to / a,b");
        part("part-3.csv", "");
        part("_SUCCESS", "x,y");
        part(".part-1.csv.crc", "x,y");
        GraphData data = READER.read(folder);
        assertEdges("a~b, b~c, c~d", data);
        GraphWriter keeper = GraphWriter.defaults().keepColumns(true);
        assertEquals("from,to,row,new_weight\na,b,1,1\nb,c,2,1\nc,d,3,1\n", Texts.text(keeper, data, "out.csv"));
        assertRefused(() -> keeper.write(data, Output.of(folder.resolve("part-1.csv"))), "is the input");
        part("part-4.csv", "from,to / d,e");
        assertRefused(() -> Texts.text(keeper, data, "out.csv"), "has changed");
    }

    @Test
    void tablesAndFilesAboutVerticesComeInPartsToo() throws IOException {
        part("0.csv", "vertex,value / a,1.5");
        part("1.csv", "vertex,value / b,2.5");
        double[] expected = {1.5, 2.5};
        assertArrayEquals(expected, TableReader.defaults().read(folder).values(0));
        VertexReader reader = VertexReader.on(Labels.of(List.of("a", "b")));
        assertArrayEquals(expected, reader.values(Input.of(folder)).vector());
        part("0.csv", "vertex / b");
        part("1.csv", "vertex / a");
        assertEquals(2, reader.list(Input.of(folder)).size());
    }

    @Test
    void whatIsNotOneTableIsRefused() throws IOException {
        assertRefused(() -> READER.read(folder), "holds no data");
        part("edges.csv", "from,to / a,b");
        part("more.csv", "src,dst / b,c");
        assertRefused(() -> READER.read(folder), "more.csv", "header differs");
        part("nodes.csv", "id,name / a,Ann");
        assertRefused(() -> READER.read(folder), "'edges.csv'", "'nodes.csv'", "give one file");
    }
}
