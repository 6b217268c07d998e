package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.source.Folder;
import dev.ohmic.datasets.io.internal.source.TemporaryFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way back to an input's bytes: the file itself while it is unchanged, or a temporary copy of a stream. */
final class Rereading implements Closeable {
    private final Input input;
    private final @Nullable TemporaryFile copy;
    private final List<Object> stamp;

    private Rereading(Input input, @Nullable TemporaryFile copy) throws IOException {
        this.input = input;
        this.copy = copy;
        stamp = stamp();
    }

    /** Null for a stream, unless the settings ask that it be copied. */
    static @Nullable Rereading of(Input input, ReadSettings settings) throws IOException {
        if (input.path().isPresent()
                && (Files.isRegularFile(input.path().get())
                        || Files.isDirectory(input.path().get()))) {
            return new Rereading(input, null);
        }
        if (!settings.keepRows) {
            return null;
        }
        TemporaryFile copy = new TemporaryFile(settings.temporaryFolder);
        try (InputStream in = input.open()) {
            copy.replaceWith(in);
            return new Rereading(input, copy);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    private List<Object> stamp() throws IOException {
        List<Object> marks = new ArrayList<>();
        for (Path file : copy == null ? files() : List.<Path>of()) {
            marks.addAll(List.of(file, Files.size(file), Files.getLastModifiedTime(file)));
        }
        return marks;
    }

    private List<Path> files() throws IOException {
        Path path = input.path().orElse(null);
        return path != null && Files.isDirectory(path)
                ? Folder.list(path).stream().map(Folder.Part::path).toList()
                : input.path().stream().toList();
    }

    /** Reads the input. If that fails on a file that has changed, the change is the cause, and not what came of it. */
    <T> T read(Reading<T> reading) throws IOException {
        requireUnchanged();
        try {
            return reading.read(copy == null ? input : Input.of(copy.rewind(), input.name()));
        } catch (IOException | RuntimeException e) {
            requireUnchanged();
            throw e;
        }
    }

    /** Work that reads an input. */
    interface Reading<T> {
        T read(Input input) throws IOException;
    }

    void requireUnchanged() throws IOException {
        try {
            if (!stamp().equals(stamp)) {
                throw new InputException(input.name(), 0, "the file has changed since it was opened");
            }
        } catch (NoSuchFileException gone) {
            throw new InputException(input.name(), 0, "the file was removed or renamed while it was still needed");
        }
    }

    @Override
    public void close() {
        if (copy != null) {
            copy.close();
        }
    }

    boolean isReplacedBy(Output output) throws IOException {
        for (Path file : files()) {
            if (output.replaces(file)) {
                return true;
            }
        }
        return false;
    }

    boolean isOf(Input other) throws IOException {
        return copy == null
                && other.path().isPresent()
                && Files.exists(other.path().get())
                && Files.exists(input.path().orElseThrow())
                && Files.isSameFile(input.path().orElseThrow(), other.path().get());
    }
}
