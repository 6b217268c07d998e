package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.internal.source.TemporaryFile;
import dev.ohmic.graph.internal.PairMerger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A growing sequence of rows, put away a block at a time. */
final class BlockList implements PairMerger.Output {
    private final List<StoredBlock> blocks = new ArrayList<>();
    private final Block open;
    private @Nullable TemporaryFile file;

    BlockList(int blockSize, @Nullable TemporaryFile file) {
        open = new Block(blockSize);
        this.file = file;
    }

    @Override
    public void add(int source, int target, double weight) {
        if (open.add(source, target, weight)) {
            blocks.add(StoredBlock.take(open, file));
        }
    }

    /** Moves the rows so far to a file, to which the rest will follow. */
    void spill(TemporaryFile to) {
        file = to;
        Block moving = new Block(open.sources.length);
        for (int index = 0; index < blocks.size(); index++) {
            blocks.get(index).load(moving);
            blocks.set(index, StoredBlock.take(moving, to));
        }
    }

    /** Turns the rows so far to run from the lower id to the higher. */
    void orient() {
        Block turning = new Block(open.sources.length);
        for (int index = 0; index < blocks.size(); index++) {
            blocks.get(index).load(turning);
            turning.orient();
            blocks.set(index, StoredBlock.take(turning, file));
        }
        open.orient();
    }

    List<StoredBlock> finish() {
        if (open.size > 0) {
            blocks.add(StoredBlock.take(open, file));
        }
        return blocks;
    }
}
