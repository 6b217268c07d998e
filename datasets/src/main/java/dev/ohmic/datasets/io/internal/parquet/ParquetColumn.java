package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A column without lists, read a page at a time.
 *
 * @param level the definition level of a value that is there; a lower one is a null
 */
record ParquetColumn(RandomBytes file, ValueType type, int level, List<Chunk> chunks, long size) implements Column {
    /** The pages of one group of rows. */
    record Chunk(long start, long rows, long codec) {}

    private static final int DATA_PAGE = 0;
    private static final int DICTIONARY_PAGE = 2;
    private static final int DATA_PAGE_V2 = 3;

    @Override
    public Kind kind() {
        return type.kind();
    }

    @Override
    public Cursor open() {
        return new Pages();
    }

    private final class Pages implements Cursor {
        private int chunk = -1;
        private long position;
        private long leftInChunk;
        private long leftInPage;
        private @Nullable Batch dictionary;
        private @Nullable Runs levels;
        private PageValues values = (into, start, count) -> {};
        private int[] defined = new int[0];

        @Override
        public void read(Batch into, int count) throws IOException {
            into.missing.clear();
            try {
                for (int done = 0; done < count; ) {
                    while (leftInPage == 0) {
                        nextPage();
                    }
                    int now = (int) Math.min(count - done, leftInPage);
                    readValues(into, done, now);
                    done += now;
                    leftInPage -= now;
                }
            } catch (BufferUnderflowException e) {
                throw Thrift.damaged();
            }
        }

        private void readValues(Batch into, int start, int count) {
            if (levels == null || levels.skipRun(level, count)) {
                values.read(into, start, count);
                return;
            }
            defined = defined.length < count ? new int[count] : defined;
            levels.read(defined, count);
            int present = 0;
            for (int at = 0; at < count; at++) {
                present += defined[at] == level ? 1 : 0;
            }
            values.read(into, start, present);
            for (int at = count - 1; at >= present; at--) {
                if (defined[at] == level) {
                    into.set(start + at, into, start + --present);
                } else {
                    into.missing.set(start + at);
                }
            }
        }

        private void nextPage() throws IOException {
            while (leftInChunk == 0) {
                if (++chunk == chunks.size()) {
                    throw Thrift.damaged();
                }
                position = chunks.get(chunk).start();
                leftInChunk = chunks.get(chunk).rows();
                dictionary = null;
            }
            Thrift header = header();
            ByteBuffer page = file.read(position, header.number(3));
            position += page.remaining();
            if (header.has(4)) {
                CRC32 checksum = new CRC32();
                checksum.update(page.duplicate());
                if ((int) checksum.getValue() != (int) header.number(4)) {
                    throw Thrift.damaged();
                }
            }
            long kind = header.number(1);
            if (kind == DICTIONARY_PAGE) {
                readDictionary(unpack(page, header.number(2)), header.struct(7).number(1));
            } else if (kind == DATA_PAGE) {
                ByteBuffer plain = unpack(page, header.number(2));
                if (level > 0 && header.struct(5).number(3) != PageValues.RUNS) {
                    throw new BadLine(
                            "this Parquet file marks its nulls in a way that is long out of use; save it again");
                }
                start(header.struct(5).number(1), level == 0 ? null : slice(plain, plain.getInt()));
                values = PageValues.of(header.struct(5).number(2), plain, type, dictionary);
            } else if (kind == DATA_PAGE_V2) {
                Thrift details = header.struct(8);
                slice(page, details.number(6));
                start(details.number(1), slice(page, details.number(5)));
                boolean packed = details.truth(7, true) && page.hasRemaining();
                ByteBuffer plain = packed ? unpack(page, header.number(2) - page.position()) : page;
                values = PageValues.of(details.number(4), plain, type, dictionary);
            }
        }

        /** A header does not give its length, and is long only where it holds a long text. */
        private Thrift header() throws IOException {
            for (long window = 256; ; window *= 16) {
                ByteBuffer bytes = file.read(position, Math.min(window, file.size() - position));
                try {
                    Thrift header = Thrift.read(bytes);
                    position += bytes.position();
                    return header;
                } catch (BufferUnderflowException e) {
                    if (bytes.capacity() < window || window > 1 << 22) {
                        throw Thrift.damaged();
                    }
                }
            }
        }

        private ByteBuffer unpack(ByteBuffer page, long size) throws IOException {
            return Codecs.unpack(chunks.get(chunk).codec(), page, size);
        }

        private void readDictionary(ByteBuffer page, long count) {
            if (type.physical() == ValueType.BOOLEAN
                    || count < 0
                    || count > page.remaining() / (type.bytes() == 0 ? 4 : type.bytes())) {
                throw Thrift.damaged();
            }
            Batch entries = new Batch(type.kind(), (int) count);
            type.decode(page, entries, 0, (int) count);
            dictionary = entries;
        }

        private void start(long count, @Nullable ByteBuffer levelBytes) {
            if (count < 0 || count > leftInChunk) {
                throw Thrift.damaged();
            }
            leftInPage = count;
            leftInChunk -= count;
            levels = level == 0 || levelBytes == null
                    ? null
                    : new Runs(levelBytes, 32 - Integer.numberOfLeadingZeros(level));
        }
    }

    /** Takes the next bytes of a buffer as one of their own. */
    static ByteBuffer slice(ByteBuffer from, long length) {
        if (length < 0 || length > from.remaining()) {
            throw Thrift.damaged();
        }
        ByteBuffer part = from.slice(from.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        from.position(from.position() + (int) length);
        return part;
    }
}
