package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.graph.Duplicates;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import no.uib.cipr.matrix.DenseMatrix;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Reads what NumPy, SciPy, pandas, pyarrow, NetworkX, igraph and h5py write. */
class RealWritersTest {
    private static final String GRAPHS = "\\w+\\.[\\w-]+\\..*";
    private static final String SMALL_BINARIES = "(?!large).*\\.(npy|npz|mat|parquet|tar\\.gz)";

    @TempDir
    static Path folder;

    @BeforeAll
    static void write() throws IOException, InterruptedException {
        Python.run("write_samples.py", folder);
    }

    @Test
    void everyGraphIsReadWithoutAFlagFromAFileOrAStream() throws IOException {
        List<Path> files = Python.files(folder, GRAPHS);
        assertTrue(files.size() > 70, files::toString);
        assertAll(files.stream().<Executable>map(file -> () -> {
            String name = file.getFileName().toString();
            Map<Set<String>, Double> expected = Python.edges(folder.resolve(name.split("\\.", 2)[0] + ".expected"));
            GraphReader reader = Texts.READER.dropMissing(name.startsWith("large"));
            assertTrue(expected.equals(Texts.edges(reader.read(file))), name);
            if (!name.startsWith("large")) {
                try (GraphData spilled = Texts.READER.spillAbove(0).read(Texts.input(Files.readAllBytes(file), "in"))) {
                    assertEquals(expected, Texts.edges(spilled), name);
                }
            }
        }));
    }

    @Test
    void everyTableHasItsCellsAndNoIndex() throws IOException {
        List<Path> files = Python.files(folder, "table-.*");
        assertEquals(9, files.size());
        for (Path file : files) {
            Table table = TableReader.defaults().read(file);
            double[] byColumn = new DenseMatrix(table.matrix()).getData();
            assertArrayEquals(new double[] {1.5, 4, 0, 1, 3, -6}, byColumn, file.toString());
        }
    }

    @Test
    void severalCandidatesAreListedAndOneCanBePicked() throws IOException {
        Path two = folder.resolve("two.npz");
        assertRefused(() -> Texts.READER.read(two), "--member", "'a' (12 x 12)", "'b' (");
        assertRefused(() -> Texts.READER.member("c").read(two), "no array 'c'", "'a'");
        assertEquals(
                Python.edges(folder.resolve("plain.expected")),
                Texts.edges(Texts.READER.member("b").read(two)));
        assertEquals(2, TableReader.defaults().member("b").read(two).columnCount());
        GraphData field = Texts.READER.member("Problem/A").read(folder.resolve("matlab.struct.mat"));
        assertEquals(Optional.of("Problem.A"), field.report().member());
    }

    @Test
    void valuesAtOnePlaceAddUpBeforeAnyRuleApplies() throws IOException {
        for (Duplicates rule : List.of(Duplicates.MAX, Duplicates.MEAN, Duplicates.FIRST, Duplicates.ERROR)) {
            assertEquals(
                    Python.edges(folder.resolve("weighted.expected")),
                    Texts.edges(Texts.READER.duplicates(rule).read(folder.resolve("repeats.npz"))));
        }
    }

    @Test
    void theLimitOnNestingIsNamed() {
        assertRefused(() -> warnings("nested.mat"), "limit on nesting");
    }

    @Test
    void whatGoesUnusedIsNamed() throws IOException {
        assertSays(warnings("weighted.learning.npz"), "'x' (12 x 2)");
        assertSays(warnings("weighted.prefixed.npz"), "'notes' (pickled");
        assertSays(warnings("plain.extras.parquet"), "'at'");
        assertSays(warnings("plain.extras.parquet"), "'tags'");
        assertRefused(() -> warnings("large.deltas1.parquet"), "--missing drop");
        assertSays(warnings("doubled.unequal.npz"), "--directed");
        assertEquals(List.of(), warnings("weighted.csr.npz"));
        assertRefused(() -> warnings("objects.npy"), "never loaded");
    }

    private static List<String> warnings(String name) throws IOException {
        return Texts.READER.read(folder.resolve(name)).report().warnings();
    }

    @Test
    void aSymmetricMatrixIsCountedAsItsTextWouldBe() throws IOException {
        Path file = folder.resolve("weighted.csr.npz");
        GraphData data = Texts.READER.read(file);
        long edges = data.graph().edgeCount();
        ReadReport report = data.report();
        assertEquals(
                List.of(2 * edges, edges, edges), List.of(report.rows(), report.mergedRows(), report.mirroredPairs()));
        assertEquals(2 * edges, Texts.READER.directed(true).read(file).graph().edgeCount());
        String kept = Texts.text(GraphWriter.defaults().keepColumns(true), data, "out");
        assertEquals(2 * edges + 1, kept.lines().count());
    }

    @Test
    void aCutIsRefusedUnlessItFallsBetweenWholeArrays() throws IOException {
        for (String name : List.of(
                "weighted.rows.npy",
                "weighted.csr.npz",
                "matlab.struct.mat",
                "named.snappy.parquet",
                "matlab.sparse73.mat")) {
            byte[] whole = Files.readAllBytes(folder.resolve(name));
            for (int length = 0; length < whole.length; length += 1 + length / 64) {
                Input cut = Texts.input(Arrays.copyOf(whole, length), name);
                assertThrows(InputException.class, () -> Texts.READER.read(cut), name + " at " + length);
            }
        }
    }

    @Test
    void aDamagedFileGivesAResultOrAClearError() throws IOException {
        SplittableRandom random = new SplittableRandom(Long.getLong("ohmic.fuzz.seed", 1));
        for (Path file : Python.files(folder, SMALL_BINARIES)) {
            byte[] whole = Files.readAllBytes(file);
            for (int round = Integer.getInteger("ohmic.fuzz.rounds", 40); round > 0; round--) {
                boolean inside = file.toString().endsWith(".npz") && round % 4 != 0;
                byte[] damaged = inside ? damageAnArray(whole, random) : Damage.ofBinary(whole, random);
                Input input = Texts.input(damaged, "in");
                Damage.assertReadOrRefused(
                        file.getFileName().toString().getBytes(StandardCharsets.UTF_8),
                        round % 3 == 0 ? () -> TableReader.defaults().read(input) : () -> Texts.READER.read(input));
            }
        }
    }

    /** Packs the archive again, so that its checksums do not hide the damage from the parser. */
    private static byte[] damageAnArray(byte[] archive, SplittableRandom random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(random.nextInt(4) == 0 ? Damage.ofBinary(in.readAllBytes(), random) : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
