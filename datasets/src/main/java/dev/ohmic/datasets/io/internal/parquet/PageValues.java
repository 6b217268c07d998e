package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The values of one page that are not null, in any of Parquet's encodings. */
interface PageValues {
    int PLAIN = 0;
    int OLD_DICTIONARY = 2;
    int RUNS = 3;
    int DELTAS = 5;
    int DELTA_LENGTHS = 6;
    int SHARED_PREFIXES = 7;
    int DICTIONARY = 8;
    int SPLIT_BYTES = 9;

    void read(Batch into, int start, int count);

    static PageValues of(long encoding, ByteBuffer page, ValueType type, @Nullable Batch dictionary) {
        boolean bytes = type.physical() == ValueType.BYTE_ARRAY || type.physical() == ValueType.FIXED;
        if (!page.hasRemaining()) {
            // A page of nulls alone.
            return (into, start, count) -> {
                if (count > 0) {
                    throw Thrift.damaged();
                }
            };
        } else if (type.physical() == ValueType.BOOLEAN && (encoding == PLAIN || encoding == RUNS)) {
            return truths(page, encoding == RUNS);
        } else if (encoding == PLAIN) {
            return (into, start, count) -> type.decode(page, into, start, count);
        } else if ((encoding == DICTIONARY || encoding == OLD_DICTIONARY) && dictionary != null) {
            return new Lookups(new Runs(page, page.get()), dictionary);
        } else if (encoding == DELTAS && type.isInteger()) {
            Deltas deltas = new Deltas(page);
            return (into, start, count) -> {
                for (int at = start; at < start + count; at++) {
                    type.put(deltas.next(), into, at);
                }
            };
        } else if ((encoding == DELTA_LENGTHS || encoding == SHARED_PREFIXES) && bytes) {
            return new Suffixes(page, type, encoding == SHARED_PREFIXES);
        } else if (encoding == SPLIT_BYTES && type.bytes() > 0) {
            return of(PLAIN, joined(page, type.bytes()), type, null);
        }
        throw new BadLine("the Parquet data is damaged, or in an encoding that is not known");
    }

    private static PageValues truths(ByteBuffer page, boolean inRuns) {
        if (inRuns) {
            Batch both = new Batch(Column.Kind.TRUTH, 2);
            both.wholes[1] = 1;
            return new Lookups(new Runs(ParquetColumn.slice(page, page.getInt()), 1), both);
        }
        BitSet bits = BitSet.valueOf(page);
        int[] next = {0};
        return (into, start, count) -> {
            if (next[0] + (long) count > 8L * page.remaining()) {
                throw Thrift.damaged();
            }
            for (int at = start; at < start + count; at++) {
                into.wholes[at] = bits.get(next[0]++) ? 1 : 0;
            }
        };
    }

    /** The page has the first bytes of all values, then all their second bytes, and so on. */
    private static ByteBuffer joined(ByteBuffer page, int size) {
        int count = page.remaining() / size;
        byte[] values = new byte[count * size];
        for (int part = 0; part < size; part++) {
            for (int at = part; at < values.length; at += size) {
                values[at] = page.get();
            }
        }
        return ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Values by their places in a dictionary. */
    final class Lookups implements PageValues {
        private static final int RUN = 512;

        private final Runs places;
        private final Batch dictionary;
        private final int[] run = new int[RUN];

        Lookups(Runs places, Batch dictionary) {
            this.places = places;
            this.dictionary = dictionary;
        }

        @Override
        public void read(Batch into, int start, int count) {
            for (int done = 0; done < count; done += RUN) {
                readRun(into, start + done, Math.min(RUN, count - done));
            }
        }

        private void readRun(Batch into, int start, int count) {
            places.read(run, count);
            int size = dictionary.capacity();
            for (int at = 0; at < count; at++) {
                if (run[at] < 0 || run[at] >= size) {
                    throw Thrift.damaged();
                }
                into.set(start + at, dictionary, run[at]);
            }
        }
    }

    /** Strings of bytes after their lengths, each perhaps starting with a part of the one before. */
    final class Suffixes implements PageValues {
        private final ByteBuffer page;
        private final ValueType type;
        private final @Nullable Deltas prefixes;
        private final Deltas lengths;
        private byte[] last = new byte[0];

        Suffixes(ByteBuffer page, ValueType type, boolean shared) {
            this.page = page;
            this.type = type;
            prefixes = shared ? Deltas.detached(page) : null;
            lengths = Deltas.detached(page);
        }

        @Override
        public void read(Batch into, int start, int count) {
            for (int at = start; at < start + count; at++) {
                int prefix = prefixes == null ? 0 : (int) prefixes.next();
                int length = (int) lengths.next();
                if (prefix < 0 || prefix > last.length || length < 0 || length > page.remaining()) {
                    throw Thrift.damaged();
                }
                last = Arrays.copyOf(last, prefix + length);
                page.get(last, prefix, length);
                type.put(last, 0, last.length, into, at);
            }
        }
    }
}
