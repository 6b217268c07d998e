package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;

/** A decoder's stream, whose faults become plain words that name the kind of data. */
final class Unpacking extends BulkInputStream {
    private final String kind;

    Unpacking(InputStream decoder, String kind) {
        super(decoder);
        this.kind = kind;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        try {
            return in.read(into, offset, length);
        } catch (IOException | RuntimeException e) {
            throw fault(kind, e);
        }
    }

    static RuntimeException fault(String kind, Exception e) {
        if (Thread.currentThread().isInterrupted()) {
            return new CancellationException("interrupted");
        } else if (e instanceof BadLine || e instanceof UncheckedIOException) {
            return (RuntimeException) e;
        }
        String reason = String.valueOf(e.getMessage()).replaceAll("\\p{Cntrl}", " ");
        // The libraries have only their words to show that a limit was met, or that the data ended.
        if (reason.matches(".*(memory would be needed|too much memory).*")) {
            return new BadLine("unpacking the " + kind + " data takes more than the limit of memory (" + reason
                    + "); unpack it first");
        }
        return e instanceof EOFException || reason.matches("(?i).*(unexpected end|truncated).*")
                ? cutShort(kind)
                : new BadLine("the " + kind + " data is damaged or cut short (" + reason + ")");
    }

    static BadLine cutShort(String kind) {
        return new BadLine("the " + kind + " data is cut short");
    }
}
