package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.PrimitiveConverter;

/**
 * A column without lists, in one file or in several.
 *
 * @param element its type as a file declares it
 */
record ParquetColumn(SchemaElement element, ValueType type, List<Chunk> chunks) implements Column {
    /** Opens values. Each call of the result passes the next one to the converter, or returns false for a null. */
    interface Source {
        BooleanSupplier open(PrimitiveConverter to) throws IOException;
    }

    /** Some rows of the column. */
    record Chunk(long rows, Source source) {
        static Chunk nulls(long rows) {
            return new Chunk(rows, to -> () -> false);
        }

        static Chunk stored(long rows, RandomBytes file, ColumnMetaData place, ColumnDescriptor column) {
            int level = column.getMaxDefinitionLevel();
            return new Chunk(rows, to -> {
                ColumnReader reader = new ColumnReaderImpl(column, new Pages(file, place, rows), to, null);
                return () -> {
                    boolean there = reader.getCurrentDefinitionLevel() == level;
                    if (there) {
                        reader.writeCurrentValueToConverter();
                    }
                    reader.consume();
                    return there;
                };
            });
        }
    }

    /** Goes through the chunks in turn. */
    final class Values {
        private final Iterator<Chunk> rest = chunks.iterator();
        private final PrimitiveConverter to;
        private BooleanSupplier chunk = () -> false;
        private long left;

        Values(PrimitiveConverter to) {
            this.to = to;
        }

        /** Passes on the next value, or returns false for a null. */
        boolean next() throws IOException {
            while (left == 0) {
                Chunk next = rest.next();
                left = next.rows();
                chunk = left == 0 ? chunk : next.source().open(to);
            }
            left--;
            return chunk.getAsBoolean();
        }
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
        Values values = new Values(filler);
        return (into, count) -> Decoding.run(() -> {
            into.missing.clear();
            filler.into = into;
            for (int at = 0; at < count; at++) {
                filler.at = at;
                if (!values.next()) {
                    into.missing.set(at);
                }
            }
            return into;
        });
    }
}
