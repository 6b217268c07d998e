package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.internal.text.FileFaults;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A file that cannot be left behind: the system removes it when it is closed or the process ends, however that happens.
 * Threads may read and append at once.
 */
public final class TemporaryFile implements Closeable {
    private final Path folder;
    private final FileChannel channel;
    private final AtomicLong size = new AtomicLong();

    public TemporaryFile(@Nullable Path chosenFolder) {
        folder = orDefault(chosenFolder);
        try {
            channel = FileChannel.open(
                    Files.createTempFile(folder, "ohmic-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static Path orDefault(@Nullable Path folder) {
        return folder != null ? folder : Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** Copies a stream to a file with a name, for a reader that needs one. The caller removes it. */
    static Path namedCopy(InputStream in, @Nullable Path chosenFolder) {
        Path folder = orDefault(chosenFolder);
        Path file = null;
        boolean whole = false;
        try {
            file = Files.createTempFile(folder, "ohmic-", ".tmp");
            file.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(file)) {
                in.transferTo(out);
            }
            whole = true;
            return file;
        } catch (IOException e) {
            throw failure(folder, e);
        } finally {
            if (file != null && !whole) {
                file.toFile().delete();
            }
        }
    }

    /** Makes the rest of a stream the whole of this file. */
    public void replaceWith(InputStream in) throws IOException {
        channel.truncate(0);
        size.set(0);
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            append(ByteBuffer.wrap(buffer, 0, count));
        }
    }

    FileChannel channel() {
        return channel;
    }

    /** Returns where the bytes went. */
    public long append(ByteBuffer bytes) {
        long offset = size.getAndAdd(bytes.remaining());
        try {
            for (long at = offset; bytes.hasRemaining(); ) {
                at += channel.write(bytes, at);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return offset;
    }

    public void read(ByteBuffer bytes, long offset) {
        try {
            for (long at = offset; bytes.hasRemaining(); ) {
                int count = channel.read(bytes, at);
                if (count < 0) {
                    throw new EOFException("it was cut short");
                }
                at += count;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The contents from the start. Closing the stream would close the file. */
    public InputStream rewind() throws IOException {
        return Channels.newInputStream(channel.position(0));
    }

    private RuntimeException failure(IOException e) {
        return failure(folder, e);
    }

    private static RuntimeException failure(Path folder, IOException e) {
        if (e instanceof ClosedByInterruptException || Thread.currentThread().isInterrupted()) {
            return new CancellationException("interrupted");
        }
        String message = "cannot use a temporary file in " + folder + " (" + FileFaults.reason(e)
                + "); choose another folder with --temp-dir";
        return new UncheckedIOException(message, new IOException(message, e));
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
