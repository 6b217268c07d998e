package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    /** Each file holds one edge, from 0 to its place in the list plus one. */
    private static byte[] archive(String kind, String... paths) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("zip")
                ? new ZipOutputStream(bytes)
                : new TarArchiveOutputStream(kind.equals("tar") ? bytes : new GZIPOutputStream(bytes))) {
            for (int at = 0; at < paths.length; at++) {
                byte[] text = ("0 " + (at + 1) + "\n").getBytes(StandardCharsets.UTF_8);
                if (out instanceof TarArchiveOutputStream tar) {
                    TarArchiveEntry entry = new TarArchiveEntry(paths[at]);
                    entry.setSize(text.length);
                    tar.putArchiveEntry(entry);
                    tar.write(text);
                    tar.closeArchiveEntry();
                } else {
                    ((ZipOutputStream) out).putNextEntry(new ZipEntry(paths[at]));
                    out.write(text);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static GraphData read(GraphReader reader, byte[] bytes) throws IOException {
        return reader.read(Texts.input(bytes, "in"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tgz"})
    void onePlausibleFileNeedsNoFlag(String kind) throws IOException {
        GraphData konect = read(Texts.READER, archive(kind, "k/README.k", "k/meta.k", "k/out.k", "k/ent.k.name"));
        assertEdges("0~3", konect);
        assertEquals(Optional.of("k/out.k"), konect.report().member());
        assertSays(konect.report().warnings(), "'k/ent.k.name'");
        assertEdges("0~2", read(Texts.READER, archive(kind, "web/web_coord.mtx", "web/web.mtx", "LICENSE")));
        assertEdges("0~1", read(Texts.READER, archive(kind, "edges.csv", "nodes.csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tgz"})
    void severalAreListedAndPickedByTheirFullPaths(String kind) throws IOException {
        byte[] bytes = archive(kind, "./2019/edges.txt", "2020/edges.txt", "README");
        assertRefused(() -> read(Texts.READER, bytes), "--member", "'2019/edges.txt', '2020/edges.txt'");
        assertRefused(() -> read(Texts.READER.member("edges.txt"), bytes), "no 'edges.txt'", "'2020/edges.txt'");
        assertEdges("0~1", read(Texts.READER.member("2019/edges.txt"), bytes));
        assertEdges("0~3", read(Texts.READER.member("README"), bytes));
        try (GraphData second = read(Texts.READER.member("2020/edges.txt").keepRows(true), bytes)) {
            assertEquals(
                    "source\ttarget\trow\tnew_weight\n0\t2\t1\t1\n",
                    Texts.text(GraphWriter.defaults().keepColumns(true), second, "out"));
        }
        assertRefused(() -> Texts.READER.member("a").read(Texts.input("1 2")), "--member 'a'", "neither");
    }

    @Test
    void aCompressedFileInAnArchiveIsUnpackedToo() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("raw/t.graph.gz"));
            zip.write(packed("gz", "3 3\n2 3\n1 3\n1 2\n"));
        }
        assertEquals(
                GraphFormat.METIS,
                read(Texts.READER, bytes.toByteArray()).report().format());
    }

    private static byte[] packed(String extension, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Output.of(bytes, "g." + extension).write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void aCutAnywhereButBetweenTwoWholeStreamsIsRefused(String extension) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(packed(extension, "1 2\n2 3\n"));
        int first = joined.size();
        joined.write(packed(extension, "3 4\n4 5\n"));
        for (int length = 0; length < joined.size(); length++) {
            if (length != first) {
                assertCutRefused(joined.toByteArray(), length, "g." + extension);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tgz"})
    void aCutAnywhereInAnArchiveIsRefused(String kind) throws IOException {
        byte[] whole = archive(kind, "edges.txt", "README");
        for (int length = kind.equals("tar") ? 262 : 4; length < whole.length; length += kind.equals("tar") ? 2 : 1) {
            assertCutRefused(whole, length, kind.equals("tgz") ? "g.tar.gz" : "g." + kind);
        }
    }

    private static void assertCutRefused(byte[] whole, int length, String name) {
        Input cut = Texts.input(Arrays.copyOf(whole, length), name);
        String message = assertThrows(InputException.class, () -> Texts.READER.read(cut), "at " + length)
                .getMessage();
        assertTrue(message.contains("cut short"), "at " + length + ": " + message);
    }

    @Test
    void blockedGzipMustEndWithItsEmptyBlock() throws IOException {
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        int first = 0;
        for (String text : List.of("1 2\n", "")) {
            first = blocks.size();
            byte[] member = packed("gz", text);
            member[3] = 4;
            blocks.write(member, 0, 10);
            blocks.write(new byte[] {6, 0, 'B', 'C', 2, 0, (byte) (member.length + 7), 0});
            blocks.write(member, 10, member.length - 10);
        }
        assertEdges("1~2", read(Texts.READER, blocks.toByteArray()));
        assertCutRefused(blocks.toByteArray(), first, "g.gz");
    }

    @Test
    void gzipMayBePaddedWithZerosButNotWithOtherBytes() throws IOException {
        byte[] member = packed("gz", "1 2\n");
        byte[] padded = Arrays.copyOf(member, member.length + 100);
        assertEdges("1~2", read(Texts.READER, padded));
        padded[member.length + 50] = 'x';
        assertRefused(() -> read(Texts.READER, padded), "damaged");
    }

    @Test
    void theLimitOfMemoryForUnpackingIsNamed() throws IOException {
        byte[] xz = packed("xz", "1 2\n");
        // The first block's header asks for a dictionary of 1 GiB, and ends with its checksum.
        xz[16] = 36;
        CRC32 checksum = new CRC32();
        checksum.update(xz, 12, 8);
        ByteBuffer.wrap(xz).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
        assertRefused(() -> read(Texts.READER, xz), "limit of memory");
        byte[] zstd = packed("zst", "1 2\n");
        // A window of 1 GiB.
        zstd[5] = (byte) (20 << 3);
        assertRefused(() -> read(Texts.READER, zstd), "limit of memory");
    }

    @Test
    void aChangedByteInAZipIsNoticed() throws IOException {
        byte[] bytes = archive("zip", "g");
        int checksum = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 16;
        bytes[checksum]++;
        assertRefused(() -> read(Texts.READER, bytes), "checksum");
    }

    @Test
    void aPickleIsNeverLoaded() {
        assertRefused(() -> read(Texts.READER, new byte[] {(byte) 0x80, 4, 'N', '.'}), "pickle");
        assertRefused(() -> read(Texts.READER, archive("zip", "graph/data.pkl", "graph/data/0")), "pickle");
    }
}
