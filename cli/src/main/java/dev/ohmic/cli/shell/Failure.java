package dev.ohmic.cli.shell;

import dev.ohmic.graph.run.AccuracyException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** How a run that threw ends: its exit status, and at most two lines in plain words. */
record Failure(int status, List<String> lines) {
    static final int CHECK_FAILED = 1;
    static final int REFUSED = 2;
    private static final int INTERRUPTED = 130;

    static Failure of(Throwable thrown) {
        return of(thrown, null);
    }

    /** The same, with what else than a larger heap would help if memory ran out. */
    static Failure of(Throwable thrown, @Nullable String savesMemory) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return outOfMemory(savesMemory);
            }
            if (cause instanceof IOException io && isClosedPipe(io)) {
                // The reader has all that it wants, as in `ohmic generate ... | head`.
                return new Failure(0, List.of());
            }
        }
        if (message(thrown).contains("weights are spread too widely")) {
            return new Failure(
                    thrown instanceof AccuracyException ? CHECK_FAILED : REFUSED,
                    List.of(
                            message(thrown),
                            "--min-weight W drops and counts a graph's edges below W. Try 1e-12 times the heaviest,"
                                    + " which ohmic info shows."));
        }
        if (thrown instanceof AccuracyException) {
            return new Failure(CHECK_FAILED, List.of(message(thrown)));
        }
        if (thrown instanceof UsageException usage) {
            return refused(message(usage), usage.hint());
        }
        if (thrown instanceof IllegalArgumentException && thrown.getMessage() != null) {
            return refused(message(thrown));
        }
        if (thrown instanceof IOException io) {
            return refused(describe(io));
        }
        if (thrown instanceof UncheckedIOException && thrown.getCause() instanceof IOException io) {
            boolean addsWords = thrown.getMessage() != null && !message(thrown).equals(io.toString());
            return refused(addsWords ? message(thrown) : describe(io));
        }
        if (thrown instanceof CancellationException) {
            return new Failure(INTERRUPTED, List.of("interrupted"));
        }
        return refused(
                "unexpected error: " + thrown, "This is a fault in Ohmic. Run again with --debug for its stack trace.");
    }

    static Failure refused(String... lines) {
        return new Failure(REFUSED, List.of(lines));
    }

    private static Failure outOfMemory(@Nullable String savesMemory) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return refused(
                "out of memory with a heap of " + Text.count(megabytes) + " MB",
                "Allow more, as in JAVA_OPTS=-Xmx" + (megabytes / 512 + 1) + "g"
                        + (savesMemory == null ? "." : ", or " + savesMemory + "."));
    }

    private static String describe(IOException failure) {
        if (failure instanceof FileSystemException onFile && onFile.getFile() != null) {
            return onFile.getFile() + ": " + reason(onFile);
        }
        if (failure instanceof CharacterCodingException) {
            return "the input is not valid UTF-8 text";
        }
        if (failure instanceof EOFException && failure.getMessage() == null) {
            return "the input ends too early";
        }
        return plain(message(failure));
    }

    private static String reason(FileSystemException failure) {
        if (failure.getReason() != null) {
            return plain(failure.getReason());
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof FileAlreadyExistsException || failure instanceof DirectoryNotEmptyException) {
            return "already exists";
        } else if (failure instanceof NotDirectoryException) {
            return "not a folder";
        }
        return "cannot be used";
    }

    private static String plain(String systemMessage) {
        return systemMessage
                .replace("No space left on device", "the disk is full")
                .replace("No such file or directory", "no such file or folder")
                .replace("Permission denied", "permission denied")
                .replace("Is a directory", "is a folder, not a file");
    }

    private static String message(Throwable thrown) {
        return Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName());
    }

    private static boolean isClosedPipe(IOException failure) {
        String message = failure.getMessage();
        return message != null
                && failure.getClass() == IOException.class
                && (message.equals("Broken pipe") || message.startsWith("The pipe ") || message.equals(brokenPipe()));
    }

    /** Java has no type for this error and the system translates its text, so break a pipe to learn the local words. */
    private static @Nullable String brokenPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            } catch (IOException broken) {
                return broken.getMessage();
            }
            return null;
        } catch (IOException noPipe) {
            return null;
        }
    }
}
