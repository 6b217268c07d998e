package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertEdges;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.ohmic.datasets.io.internal.array.Npy;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small binary files that declare vast sizes are refused, and large ones are streamed, in a small heap. */
class DeclaredSizesTest {
    @TempDir
    Path folder;

    private static byte[] array(String type, String shape, long... values) {
        byte[] header = Npy.headerOf(type, shape);
        ByteBuffer bytes = ByteBuffer.allocate(header.length + 8 * values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(header);
        Arrays.stream(values).forEach(bytes::putLong);
        return bytes.array();
    }

    private static byte[] zip(Map<String, byte[]> arrays) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> array : arrays.entrySet()) {
                zip.putNextEntry(new ZipEntry(array.getKey() + ".npy"));
                zip.write(array.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] coordinates(long side) throws IOException {
        byte[] one = array("<i8", "1,", 1);
        return zip(
                Map.of("row", array("<i8", "1,", 0), "col", one, "data", one, "shape", array("<i8", "2,", side, side)));
    }

    /** An archive whose directory agrees with the array's header, though the data is not there. */
    private static byte[] overstated() throws IOException {
        byte[] bytes = zip(Map.of("x", array("<i8", "10000, 10000")));
        int size = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(size, 128 + 800_000_000);
        return bytes;
    }

    /** A matrix of doubles with one element, whose sides and whose length in bytes are as declared. */
    private static byte[] matlab(int side, int bytes) {
        ByteBuffer file = ByteBuffer.allocate(192).order(ByteOrder.LITTLE_ENDIAN);
        file.position(124).putInt(0x4d490100);
        for (int word : new int[] {14, 56, 6, 8, 6, 0, 5, 8, side, side, 0x10001, 'A', 9, bytes}) {
            file.putInt(word);
        }
        return file.putDouble(1).array();
    }

    /** Our own file of one edge, with the size of its first page, or of its footer, made vast. */
    private static byte[] parquet(boolean footer) throws IOException {
        byte[] bytes = Texts.bytes(GraphWriter.defaults(), Texts.read("1 2"), "g.parquet");
        if (footer) {
            bytes[bytes.length - 5] = 0x70;
            return bytes;
        }
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(bytes, 0, 7);
        changed.write(new byte[] {-128, -128, -128, -128, 7});
        changed.write(bytes, 8, bytes.length - 8);
        return changed.toByteArray();
    }

    @Test
    void noneTakesMemoryForWhatItOnlyDeclares() throws IOException, InterruptedException {
        List<byte[]> files = List.of(
                array("<f8", "40000, 40000", 0),
                array("<i8", "999999999999999999, 999999999999999999"),
                array("<i8", "400000000, 0"),
                array("<U999999999", "1, 2"),
                coordinates(400_000_000),
                coordinates(1L << 40),
                overstated(),
                matlab(15_000, 8),
                matlab(15_000, 1_800_000_000),
                parquet(true),
                parquet(false));
        for (int at = 0; at < files.size(); at++) {
            Files.write(folder.resolve("file" + at), files.get(at));
        }
        assertEquals("refused\n".repeat(2 * files.size()), inSmallHeap("whole"));
        assertEdges("0~1", Texts.READER.read(Texts.input(coordinates(1000), "in")));
        assertEquals(
                1, Texts.READER.read(Texts.input(matlab(1, 8), "in")).report().loops());
    }

    /** MATLAB itself tags such values as doubles, and writes a byte for each. */
    @Test
    void aSparseLogicalMatrixOfMatlabIsRead() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(224).order(ByteOrder.LITTLE_ENDIAN);
        file.position(124).putInt(0x4d490100);
        int[][] elements = {
            {14, 88},
            {6, 8, 0x205, 2},
            {5, 8, 2, 2},
            {0x10001, 'A'},
            {5, 8, 1, 0},
            {5, 12, 0, 1, 2, 0},
            {0x20009, 0x101}
        };
        Arrays.stream(elements).flatMapToInt(Arrays::stream).forEach(file::putInt);
        assertEdges("1~2", Texts.READER.read(Texts.input(file.array(), "in")));
    }

    @Test
    void moreEdgesThanFitAreStreamed() throws IOException, InterruptedException {
        WeightedGraph.Builder clique = WeightedGraph.builder(2100);
        for (int u = 0; u < 2100; u++) {
            for (int v = u + 1; v < 2100; v++) {
                clique.add(u, v, 1 + v % 3);
            }
        }
        GraphData data = GraphData.of(clique.build(), Labels.range(2100));
        GraphWriter.defaults().write(data, Output.of(folder.resolve("file.npz")));
        GraphWriter.defaults().write(data, Output.of(folder.resolve("file.parquet")));
        assertEquals("2203950\n".repeat(2), inSmallHeap("spilled"));
    }

    private String inSmallHeap(String mode) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        folder.toString(),
                        mode)
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, child.waitFor(), output);
        return output.replaceAll("(?m)^Picked up .*\\R", "").replace("\r", "");
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException {
            for (Path file : Python.files(Path.of(arguments[0]), "file.*")) {
                if (arguments[1].equals("spilled")) {
                    try (GraphData data = GraphReader.defaults().spillAbove(0).read(file)) {
                        System.out.println(data.edges().edgeCount());
                    }
                } else {
                    assertThrows(
                            InputException.class, () -> GraphReader.defaults().read(file), file::toString);
                    assertThrows(
                            InputException.class, () -> TableReader.defaults().read(file), file::toString);
                    System.out.println("refused\nrefused");
                }
            }
        }
    }
}
