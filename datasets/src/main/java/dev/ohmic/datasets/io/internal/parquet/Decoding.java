package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** Turns the many ways in which the library fails on damaged data into one plain message. */
final class Decoding {
    private Decoding() {}

    static <T> T run(Content.Parser<T> work) {
        try {
            return work.parse();
        } catch (BadLine | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw damaged();
        } catch (OutOfMemoryError e) {
            // The library trusts the counts inside a page. If the heap is mostly free, one of them was absurd.
            Runtime runtime = Runtime.getRuntime();
            if (runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2) {
                throw e;
            }
            throw new BadLine("the Parquet data is damaged, or has a page too large for the heap that JAVA_OPTS sets");
        }
    }

    static void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private static BadLine damaged() {
        return new BadLine("the Parquet data is damaged or cut short");
    }
}
