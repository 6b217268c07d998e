package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.text.FileFaults;
import dev.ohmic.datasets.io.internal.write.Draft;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Where a writer puts its bytes: a stream, or a file that is replaced whole or not at all. The bytes go to a hidden
 * file beside the target, which is renamed when they are all on the disk. A name that ends in {@code .gz}, {@code
 * .bz2}, {@code .xz}, {@code .zst} or {@code .zip} is compressed.
 */
public final class Output {
    /** Writes the bytes of an output. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_LINKS = 40;

    private final String name;
    private final @Nullable Path path;
    private final @Nullable OutputStream stream;

    private Output(String name, @Nullable Path path, @Nullable OutputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    /** A file. A link is followed, and a device or named pipe is written in place. */
    public static Output of(Path path) {
        return new Output(path.toString(), path, null);
    }

    /** A stream, which is flushed and left open. The name's extension chooses the format and the compression. */
    public static Output of(OutputStream stream, String name) {
        return new Output(name, null, stream);
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    /** The file, unless this is a stream. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** Whether writing would replace this file, under whatever name or link. */
    public boolean replaces(Path other) throws IOException {
        return path != null && Files.isRegularFile(path) && Files.exists(other) && Files.isSameFile(path, other);
    }

    /** Fails now if the file cannot be written, so that long work is not done in vain. It changes nothing. */
    public void check() throws IOException {
        try {
            if (path != null && !isWrittenInPlace(path)) {
                new Draft(target(path)).close();
            }
        } catch (IOException e) {
            throw explain(e);
        }
    }

    /** Writes the content. If that fails in any way, an earlier file is left as it was. */
    public void write(Content content) throws IOException {
        if (path == null) {
            pour(content, Objects.requireNonNull(stream));
        } else if (isWrittenInPlace(path)) {
            try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
                pour(content, out);
            } catch (IOException e) {
                throw explain(e);
            }
        } else {
            try (Draft draft = new Draft(target(path))) {
                pour(content, draft.stream());
                draft.commit();
            } catch (IOException e) {
                throw explain(e);
            }
        }
    }

    private void pour(Content content, OutputStream sink) throws IOException {
        String fileName = path == null ? name : String.valueOf(path.getFileName());
        try (OutputStream packed = Compression.ofName(name).compress(new Unclosed(sink), fileName);
                OutputStream out = new BufferedOutputStream(packed)) {
            content.writeTo(out);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** A descriptor's name may lead to a regular file, but whoever holds the descriptor would not see a new one. */
    private static boolean isWrittenInPlace(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return Files.exists(path)
                && !Files.isDirectory(path)
                && (!Files.isRegularFile(path)
                        || absolute.startsWith("/dev/fd")
                        || absolute.startsWith("/dev/stdout")
                        || absolute.startsWith("/dev/stderr")
                        || absolute.startsWith("/proc"));
    }

    private static Path target(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder, not a file");
        }
        if (!Files.isDirectory(target.resolveSibling(""))) {
            throw new IOException("there is no folder " + target.getParent());
        }
        if (Files.exists(target) && isReadOnly(target)) {
            throw new IOException("the file is read-only");
        }
        return target;
    }

    /** The superuser may write anything, but a file that was marked read-only is meant to stay. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return !Files.isWritable(file)
                || (posix != null
                        && !PosixFilePermissions.toString(posix.readAttributes().permissions())
                                .contains("w"));
    }

    private IOException explain(IOException e) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        return new IOException("cannot write " + name + ": " + FileFaults.reason(e), e);
    }

    private static final class Unclosed extends FilterOutputStream {
        Unclosed(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
