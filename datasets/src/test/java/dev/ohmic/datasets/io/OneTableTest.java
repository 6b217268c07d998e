package dev.ohmic.datasets.io;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** One random table, as pandas and Arrow write it in each form, gives one answer. */
class OneTableTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void write() throws IOException, InterruptedException {
        Python.run("write_tables.py", folder);
    }

    private static Path expected(Path file) {
        return folder.resolve(file.getFileName().toString().split("\\.", 2)[0] + ".expected");
    }

    @Test
    void edgesAndSquareTablesGiveOneGraph() throws IOException {
        List<Path> files = Python.files(folder, "(edges|square)\\d+\\.\\w+\\.\\w+");
        assertTrue(files.size() >= 200, files::toString);
        assertAll(files.stream()
                .<Executable>map(file -> () -> assertEquals(
                        Python.edges(expected(file)), Texts.edges(Texts.READER.read(file)), file.toString())));
    }

    @Test
    void pointsHaveTheSameNamesAndCoordinates() throws IOException {
        List<Path> files = Python.files(folder, "points\\d+\\.\\w+\\.\\w+");
        assertTrue(files.size() >= 100, files::toString);
        assertAll(files.stream().<Executable>map(file -> () -> {
            Table table = TableReader.defaults().points().read(file);
            assertEquals(List.of("width", "height"), table.columnNames(), file.toString());
            List<String> rows = Files.readAllLines(expected(file));
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split("\t", -1);
                assertEquals(cells[0], table.rowLabels().label(row), file.toString());
                assertEquals(Double.parseDouble(cells[2]), table.matrix().get(row, 1), file.toString());
            }
        }));
    }
}
