package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Column;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.PrimitiveConverter;

/**
 * A column without lists, in one file or in several.
 *
 * @param element its type as a file declares it
 */
record ParquetColumn(SchemaElement element, ValueType type, List<Chunk> chunks, boolean isFolderKey) implements Column {
    interface Source {
        Values open(PrimitiveConverter to) throws IOException;
    }

    /** Some rows of the column. */
    record Chunk(long rows, Source source) {
        static Chunk nulls(long rows) {
            return new Chunk(rows, to -> () -> false);
        }
    }

    /** Goes through the chunks in turn. */
    Values values(PrimitiveConverter to) {
        return new Values() {
            private final Iterator<Chunk> rest = chunks.iterator();
            private Values chunk = () -> false;
            private long left;

            @Override
            public boolean next() throws IOException {
                while (left == 0) {
                    Chunk next = rest.next();
                    left = next.rows();
                    chunk = left == 0 ? chunk : next.source().open(to);
                }
                left--;
                return chunk.next();
            }

            @Override
            public int nextLongs(long[] into, int start, int most) throws IOException {
                int count = chunk.nextLongs(into, start, most);
                left -= count;
                return count;
            }
        };
    }

    @Override
    public Kind kind() {
        return type.kind();
    }

    @Override
    public long size() {
        return chunks.stream().mapToLong(Chunk::rows).sum();
    }

    @Override
    public Cursor open() {
        BatchFiller filler = new BatchFiller(type);
        Values values = values(filler);
        boolean bare = kind() == Kind.UNSIGNED || (kind() == Kind.WHOLE && type.meaning() == ValueType.Meaning.PLAIN);
        return (into, count) -> Decoding.run(() -> {
            into.missing.clear();
            filler.into = into;
            for (int at = 0; at < count; ) {
                int taken = bare ? values.nextLongs(into.wholes, at, count - at) : 0;
                filler.at = at;
                if (taken == 0 && !values.next()) {
                    into.missing.set(at);
                }
                at += Math.max(1, taken);
            }
            return into;
        });
    }
}
