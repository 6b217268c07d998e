package dev.ohmic.analytics.internal;

import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The potentials of many solves, by vertex. Each is a sum of terms, as one double loses the drop across a strong edge
 * behind a weak cut. What outgrows a budget of heap goes to a temporary file, which is mapped into memory.
 */
final class PotentialStore implements AutoCloseable {
    private static final int PIECE_BITS = 20;
    private static final int VERTICES_PER_TASK = 1 << 12;

    /** One term of the solves from the first on. A mapping holds at most 2 GB, so the vertices come in pieces. */
    private record Term(int first, int lanes, List<DoubleBuffer> pieces) {
        void addDrops(int u, int v, double[] drops) {
            DoubleBuffer ofU = pieces.get(u >> PIECE_BITS);
            DoubleBuffer ofV = pieces.get(v >> PIECE_BITS);
            int atU = (u & ((1 << PIECE_BITS) - 1)) * lanes;
            int atV = (v & ((1 << PIECE_BITS) - 1)) * lanes;
            for (int lane = 0; lane < lanes; lane++) {
                drops[first + lane] += ofU.get(atU + lane) - ofV.get(atV + lane);
            }
        }
    }

    private final List<Term> terms = new ArrayList<>();
    private final Path folder;
    private long heapLeft;
    private @Nullable FileChannel file;

    PotentialStore(long heapBudget, Path folder) {
        heapLeft = heapBudget;
        this.folder = folder;
    }

    /** Adds a term to some solves, from the first lanes of a block in the solver's rows. */
    synchronized void add(int first, int lanes, double[] block, int width, int[] rowOf, Execution execution) {
        List<DoubleBuffer> pieces = new ArrayList<>();
        for (int start = 0; start < rowOf.length; start += 1 << PIECE_BITS) {
            int offset = start;
            double[] piece = new double[Math.min(1 << PIECE_BITS, rowOf.length - start) * lanes];
            execution.forRanges(piece.length / lanes, VERTICES_PER_TASK, (from, to) -> {
                for (int at = from; at < to; at++) {
                    System.arraycopy(block, rowOf[offset + at] * width, piece, at * lanes, lanes);
                }
            });
            heapLeft -= (long) Double.BYTES * piece.length;
            pieces.add(heapLeft >= 0 ? DoubleBuffer.wrap(piece) : spill(piece));
        }
        terms.add(new Term(first, lanes, pieces));
    }

    /** The bytes are written and only then mapped, so that a full disk is an exception and no crash. */
    private DoubleBuffer spill(double[] piece) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * piece.length).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(piece);
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile(folder, "ohmic-", ".potentials"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long position = file.position();
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            return file.map(FileChannel.MapMode.READ_ONLY, position, bytes.capacity())
                    .order(ByteOrder.nativeOrder())
                    .asDoubleBuffer();
        } catch (IOException e) {
            throw new UncheckedIOException(
                    new IOException("cannot keep the potentials in " + folder + ": " + e.getMessage(), e));
        }
    }

    /** Adds each solve's drop from one vertex to another to its place in an array. */
    void addDrops(int u, int v, double[] drops) {
        for (int term = 0; term < terms.size(); term++) {
            terms.get(term).addDrops(u, v, drops);
        }
    }

    boolean usesFile() {
        return file != null;
    }

    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
