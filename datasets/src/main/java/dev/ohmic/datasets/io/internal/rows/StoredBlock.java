package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.internal.source.TemporaryFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A block that was put away, in memory or in a file. Weights that are all the same take no room. */
abstract class StoredBlock {
    final int size;
    final boolean oneWeight;
    private final double firstWeight;

    private StoredBlock(Block block) {
        size = block.size;
        oneWeight = block.hasOneWeight();
        firstWeight = block.weights[0];
    }

    /** Copies the rows and empties the block. */
    static StoredBlock take(Block block, @Nullable TemporaryFile file) {
        StoredBlock stored = file == null ? new InMemory(block) : new InFile(block, file);
        block.size = 0;
        return stored;
    }

    final void load(Block into) {
        into.size = size;
        loadEnds(into, !oneWeight);
        if (oneWeight) {
            Arrays.fill(into.weights, 0, size, firstWeight);
        }
    }

    /** Loads sources and targets, and the weights if asked. */
    abstract void loadEnds(Block into, boolean withWeights);

    private static final class InMemory extends StoredBlock {
        /** Most files list a vertex's rows together. Then this holds each run's source and its end, in turn. */
        private final int[] sources;

        private final int[] targets;
        private final double[] weights;

        InMemory(Block block) {
            super(block);
            sources = pack(block.sources, size);
            targets = Arrays.copyOf(block.targets, size);
            weights = Arrays.copyOf(block.weights, oneWeight ? 0 : size);
        }

        /** The runs if they are far shorter than the sources, and else a copy. */
        private static int[] pack(int[] sources, int size) {
            int[] runs = new int[size / 32 * 2];
            int length = 0;
            for (int row = 0; row < size; length += 2) {
                if (length == runs.length) {
                    return Arrays.copyOf(sources, size);
                }
                runs[length] = sources[row];
                row = endOfRun(sources, row, size);
                runs[length + 1] = row;
            }
            return Arrays.copyOf(runs, length);
        }

        private static int endOfRun(int[] sources, int start, int size) {
            int end = start + 1;
            while (end < size && sources[end] == sources[start]) {
                end++;
            }
            return end;
        }

        @Override
        void loadEnds(Block into, boolean withWeights) {
            if (sources.length == size) {
                System.arraycopy(sources, 0, into.sources, 0, size);
            } else {
                for (int run = 0; run < sources.length; run += 2) {
                    Arrays.fill(into.sources, run == 0 ? 0 : sources[run - 1], sources[run + 1], sources[run]);
                }
            }
            System.arraycopy(targets, 0, into.targets, 0, size);
            System.arraycopy(weights, 0, into.weights, 0, withWeights ? size : 0);
        }
    }

    private static final class InFile extends StoredBlock {
        private final TemporaryFile file;
        private final long offset;

        InFile(Block block, TemporaryFile file) {
            super(block);
            this.file = file;
            ByteBuffer bytes = block.bytes((oneWeight ? 8 : 16) * size);
            bytes.asIntBuffer().put(block.sources, 0, size).put(block.targets, 0, size);
            bytes.position(8 * size).asDoubleBuffer().put(block.weights, 0, oneWeight ? 0 : size);
            offset = file.append(bytes.rewind());
        }

        @Override
        void loadEnds(Block into, boolean withWeights) {
            ByteBuffer bytes = into.bytes((withWeights ? 16 : 8) * size);
            file.read(bytes, offset);
            bytes.rewind().asIntBuffer().get(into.sources, 0, size).get(into.targets, 0, size);
            bytes.position(8 * size).asDoubleBuffer().get(into.weights, 0, withWeights ? size : 0);
        }
    }
}
