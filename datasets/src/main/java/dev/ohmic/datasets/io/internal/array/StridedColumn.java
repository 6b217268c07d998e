package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;

/** Every so many values of another column: one row or column of a matrix. */
record StridedColumn(Column whole, long first, long stride, long size) implements Column {
    private static final int BUFFER = 1 << 12;

    @Override
    public Kind kind() {
        return whole.kind();
    }

    @Override
    public Cursor open() throws IOException {
        Cursor cursor = whole.open();
        Batch buffer = new Batch(kind(), BUFFER);
        return new Cursor() {
            private long unread = whole.size();
            private long next = first;
            private int held;

            @Override
            public void read(Batch into, int count) throws IOException {
                for (int at = 0; at < count; ) {
                    while (next >= held) {
                        refill();
                    }
                    int run = (int) Math.min(count - at, (held - 1 - next) / stride + 1);
                    into.setStrided(at, run, buffer, (int) next, (int) Math.min(stride, BUFFER));
                    at += run;
                    next += run * stride;
                }
            }

            private void refill() throws IOException {
                next -= held;
                held = (int) Math.min(BUFFER, unread);
                if (held == 0) {
                    throw new BadLine("an array has fewer elements than its shape needs");
                }
                cursor.read(buffer, held);
                unread -= held;
            }

            @Override
            public void close() throws IOException {
                cursor.close();
            }
        };
    }
}
