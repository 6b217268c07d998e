package dev.ohmic.datasets.io.internal.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;

/** Copies some rows of a table as they are stored, so that every cell keeps its type and its bits. */
public final class RowCopier {
    private final ParquetWriter writer;
    private final List<Values> columns = new ArrayList<>();
    private long done;
    private boolean copying;

    /** Takes the columns that the caller adds to each row. */
    public RowCopier(ParquetTable table, List<String> moreNames, List<ParquetWriter.Type> moreTypes, OutputStream out)
            throws IOException {
        List<SchemaElement> elements = new ArrayList<>();
        table.columns.forEach((name, column) -> {
            elements.add(new SchemaElement(column.element()).setName(name));
            columns.add(column.values(new Copy(column.type())));
        });
        elements.addAll(ParquetWriter.elements(moreNames, moreTypes));
        writer = new ParquetWriter(out, elements);
    }

    /** Starts a row with the cells of the table's row of this number from 1, which must be past the last one. */
    public ParquetWriter copy(long number) {
        return Decoding.run(() -> {
            for (; done < number; done++) {
                copying = done == number - 1;
                for (Values column : columns) {
                    if (!column.next() && copying) {
                        writer.missing();
                    }
                }
            }
            return writer;
        });
    }

    public void finish() throws IOException {
        writer.finish();
    }

    private final class Copy extends PrimitiveConverter {
        private final ValueType type;

        Copy(ValueType type) {
            this.type = type;
        }

        @Override
        public void addBinary(Binary value) {
            if (copying) {
                writer.nextCell()
                        .writeBytes(type.meaning() == ValueType.Meaning.WIDE ? BatchFiller.reversed(value) : value);
            }
        }

        @Override
        public void addBoolean(boolean value) {
            if (copying) {
                writer.nextCell().writeBoolean(value);
            }
        }

        @Override
        public void addDouble(double value) {
            if (copying) {
                writer.real(value);
            }
        }

        @Override
        public void addFloat(float value) {
            if (copying) {
                writer.nextCell().writeFloat(value);
            }
        }

        @Override
        public void addInt(int value) {
            if (copying) {
                writer.nextCell().writeInteger(value);
            }
        }

        @Override
        public void addLong(long value) {
            if (copying) {
                writer.integer(value);
            }
        }
    }
}
