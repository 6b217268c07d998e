package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.graph.Labels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes columns without nulls as Parquet, a group of rows at a time, with one plain page in zstd for each column. */
public final class ParquetWriter {
    /** The types that are written. */
    public enum Type {
        INTEGER,
        REAL,
        TEXT;

        public static Type of(Labels labels) {
            return labels.areIntegers() ? INTEGER : TEXT;
        }
    }

    private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.ISO_8859_1);
    private static final int GROUP_ROWS = 1 << 18;
    private static final int GROUP_BYTES = 1 << 24;

    private final OutputStream out;
    private final List<String> names;
    private final List<Type> types;
    private final ByteBuffer[] pages;
    private final List<Thrift> groups = new ArrayList<>();
    private long position;
    private long rows;
    private int held;
    private int column;
    private long heldTextBytes;

    public ParquetWriter(OutputStream out, List<String> names, List<Type> types) throws IOException {
        this.out = out;
        this.names = names;
        this.types = types;
        pages = new ByteBuffer[names.size()];
        Arrays.setAll(pages, at -> ByteBuffer.allocate(1 << 10).order(ByteOrder.LITTLE_ENDIAN));
        write(MAGIC);
    }

    private ByteBuffer nextCell(int bytes) {
        ByteBuffer page = pages[column];
        if (page.remaining() < bytes) {
            page = ByteBuffer.allocate(2 * page.capacity() + bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(page.flip());
        }
        pages[column++] = page;
        return page;
    }

    /** Adds a cell of the {@linkplain Type#of type of these labels}. */
    public ParquetWriter label(Labels labels, int vertex) {
        if (!labels.areIntegers()) {
            return text(labels.label(vertex));
        }
        nextCell(8).putLong(labels.integer(vertex));
        return this;
    }

    public ParquetWriter real(double number) {
        nextCell(8).putDouble(number);
        return this;
    }

    public ParquetWriter text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        nextCell(4 + bytes.length).putInt(bytes.length).put(bytes);
        heldTextBytes += bytes.length;
        return this;
    }

    /** Ends a row, once it has a cell of the right type for each column in turn. */
    public void endRow() throws IOException {
        column = 0;
        if (++held == GROUP_ROWS || heldTextBytes > GROUP_BYTES) {
            writeGroup();
        }
    }

    private int physical(int at) {
        return switch (types.get(at)) {
            case INTEGER -> ValueType.INT64;
            case REAL -> ValueType.DOUBLE;
            case TEXT -> ValueType.BYTE_ARRAY;
        };
    }

    private void writeGroup() throws IOException {
        List<Thrift> chunks = new ArrayList<>();
        long total = 0;
        for (int at = 0; at < pages.length; at++) {
            int size = pages[at].position();
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream zstd = Compression.ZSTD.compress(packed, "")) {
                zstd.write(pages[at].array(), 0, size);
            }
            pages[at].clear();
            Thrift details = new Thrift()
                    .with(1, held)
                    .with(2, PageValues.PLAIN)
                    .with(3, PageValues.RUNS)
                    .with(4, PageValues.RUNS);
            long start = position;
            int header = write(
                    new Thrift().with(1, 0).with(2, size).with(3, packed.size()).with(5, details));
            write(packed.toByteArray());
            total += header + size;
            Thrift metadata = new Thrift()
                    .with(1, physical(at))
                    .with(2, List.of(PageValues.PLAIN))
                    .with(3, List.of(names.get(at)))
                    .with(4, Codecs.ZSTD)
                    .with(5, (long) held)
                    .with(6, (long) header + size)
                    .with(7, position - start)
                    .with(9, start);
            chunks.add(new Thrift().with(2, start).with(3, metadata));
        }
        groups.add(new Thrift().with(1, chunks).with(2, total).with(3, (long) held));
        rows += held;
        held = 0;
        heldTextBytes = 0;
    }

    /** Writes the last rows and the footer. */
    public void finish() throws IOException {
        if (held > 0) {
            writeGroup();
        }
        List<Thrift> schema =
                new ArrayList<>(List.of(new Thrift().with(4, "schema").with(5, names.size())));
        for (int at = 0; at < names.size(); at++) {
            Thrift element = new Thrift().with(1, physical(at)).with(3, 0).with(4, names.get(at));
            // A text is marked as UTF-8 in the old way and in the new.
            schema.add(
                    types.get(at) == Type.TEXT
                            ? element.with(6, 0).with(10, new Thrift().with(1, new Thrift()))
                            : element);
        }
        int length = write(new Thrift()
                .with(1, 1)
                .with(2, schema)
                .with(3, rows)
                .with(4, groups)
                .with(6, "ohmic"));
        write(ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(length)
                .put(MAGIC)
                .array());
    }

    private int write(Thrift struct) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        struct.write(bytes);
        write(bytes.toByteArray());
        return bytes.size();
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }
}
