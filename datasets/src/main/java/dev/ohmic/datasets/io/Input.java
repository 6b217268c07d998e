package dev.ohmic.datasets.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a reader gets its bytes: a file, or a stream with a name to use in messages. */
public final class Input {
    private final String name;
    private final @Nullable Path path;
    private final @Nullable InputStream stream;

    private Input(String name, @Nullable Path path, @Nullable InputStream stream) {
        this.name = name;
        this.path = path;
        this.stream = stream;
    }

    /** A file, a named pipe, a device, or a folder with the parts of one table. */
    public static Input of(Path path) {
        return new Input(path.toString(), path, null);
    }

    /** A stream, which is read once and left open. The name's extension helps where content cannot decide. */
    public static Input of(InputStream stream, String name) {
        return new Input(name, null, stream);
    }

    /** The name that messages use. */
    public String name() {
        return name;
    }

    /** The file, unless this is a stream. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    /** The raw bytes. Closing the result closes a file, but not a stream that the caller gave. */
    public InputStream open() throws IOException {
        if (path != null) {
            if (Files.isDirectory(path)) {
                throw new InputException(name, 0, "this is a folder, not a file");
            }
            return Files.newInputStream(path);
        }
        return new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
    }
}
