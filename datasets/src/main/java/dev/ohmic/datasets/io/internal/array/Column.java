package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.Closeable;
import java.io.IOException;

/** A sequence of values of one kind in a binary file, which can be read from its start any number of times. */
public interface Column {
    /** What the values are. */
    enum Kind {
        WHOLE,
        /** Whole numbers of 64 bits without a sign. */
        UNSIGNED,
        TRUTH,
        /** Whole numbers that count time from some epoch. */
        TIME,
        REAL,
        TEXT;

        public boolean isNumeric() {
            return this != TEXT && this != TIME;
        }
    }

    /** Reads a column in order, on one thread at a time. */
    interface Cursor extends Closeable {
        /** Puts the next values at the start of a batch. They must be there, and else this throws a {@link BadLine}. */
        void read(Batch into, int count) throws IOException;

        @Override
        default void close() throws IOException {}
    }

    Kind kind();

    /** The number of values that the file declares, which only reading them bears out. */
    long size();

    Cursor open() throws IOException;

    /** Whether the values only say which folder of parts a row is in, and so are a class. */
    default boolean isFolderKey() {
        return false;
    }

    /** The first values, up to this many. */
    default Batch head(int most) throws IOException {
        Batch batch = new Batch(kind(), (int) Math.min(most, size()));
        try (Cursor cursor = open()) {
            cursor.read(batch, batch.capacity());
        }
        return batch;
    }
}
