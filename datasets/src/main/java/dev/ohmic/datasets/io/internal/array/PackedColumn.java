package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Elements that stand one after another in a stream. */
record PackedColumn(Element element, long size, Source source) implements Column {
    private static final int BUFFER = 1 << 16;

    /** Opens a stream at the first element. */
    interface Source {
        InputStream open() throws IOException;
    }

    @Override
    public Kind kind() {
        return element.kind();
    }

    @Override
    public Cursor open() throws IOException {
        InputStream in = source.open();
        int most = (int) Math.max(1, Math.min(size, BUFFER / element.bytes()));
        ByteBuffer buffer = ByteBuffer.allocate(most * element.bytes()).order(element.order());
        return new Cursor() {
            @Override
            public void read(Batch into, int count) throws IOException {
                for (int done = 0; done < count; done += most) {
                    int now = Math.min(most, count - done);
                    if (in.readNBytes(buffer.array(), 0, now * element.bytes()) < now * element.bytes()) {
                        throw new BadLine("an array has fewer elements than it declares; it seems cut short");
                    }
                    element.decode(buffer.clear(), into, done, now);
                }
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
