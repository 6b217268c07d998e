package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.util.Arrays;

/** The row of each entry of a matrix in compressed form, from the places where its rows start. */
record ExpandedPointers(Column pointers, long size) implements Column {
    private static final int BUFFER = 1 << 12;

    @Override
    public Kind kind() {
        return Kind.WHOLE;
    }

    /** Checks that the pointers start at 0 and never fall, and takes the number of entries from the last. */
    static ExpandedPointers of(Column pointers, long lines) throws IOException {
        if (pointers.size() != lines + 1 || pointers.kind() == Kind.REAL || pointers.kind() == Kind.TEXT) {
            throw damaged();
        }
        Batch buffer = new Batch(pointers.kind(), BUFFER);
        long last = 0;
        try (Cursor cursor = pointers.open()) {
            for (long done = 0; done <= lines; done += BUFFER) {
                int count = (int) Math.min(BUFFER, lines + 1 - done);
                cursor.read(buffer, count);
                for (int at = 0; at < count; at++) {
                    if (buffer.wholes[at] < last || (done == 0 && buffer.wholes[0] != 0)) {
                        throw damaged();
                    }
                    last = buffer.wholes[at];
                }
            }
        }
        return new ExpandedPointers(pointers, last);
    }

    private static BadLine damaged() {
        return new BadLine("the pointers of the sparse matrix do not fit its shape, so it is damaged");
    }

    @Override
    public Cursor open() throws IOException {
        Cursor cursor = pointers.open();
        Batch buffer = new Batch(pointers.kind(), BUFFER);
        return new Cursor() {
            private long taken;
            private long entry;
            private long end;

            @Override
            public void read(Batch into, int count) throws IOException {
                for (int at = 0; at < count; ) {
                    while (entry == end) {
                        if (taken % BUFFER == 0) {
                            cursor.read(buffer, (int) Math.min(BUFFER, pointers.size() - taken));
                        }
                        end = buffer.wholes[(int) (taken++ % BUFFER)];
                    }
                    int run = (int) Math.min(count - at, end - entry);
                    Arrays.fill(into.wholes, at, at + run, taken - 2);
                    at += run;
                    entry += run;
                }
            }

            @Override
            public void close() throws IOException {
                cursor.close();
            }
        };
    }
}
