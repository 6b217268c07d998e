package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.internal.source.TemporaryFile;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.PairMerger;
import java.io.Closeable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** A file's edges in a graph's order, cut into the same partitions as {@link WeightedGraph#asEdgeSource}. */
public final class MergedEdges implements EdgeSource, Closeable {
    private static final int PARTITION_EDGES = 1 << 18;

    private final Labels labels;
    private final List<StoredBlock> blocks;
    private final long[] firstEdge;
    private final int @Nullable [] vertexOfId;
    private final boolean directionsAdd;
    private final @Nullable TemporaryFile file;
    private final ConcurrentLinkedQueue<Block> idle = new ConcurrentLinkedQueue<>();

    /** Takes the vertex of each id where the blocks hold ids, and null where they hold vertices. */
    MergedEdges(
            Labels labels,
            List<StoredBlock> blocks,
            int @Nullable [] vertexOfId,
            boolean directionsAdd,
            @Nullable TemporaryFile file) {
        this.labels = labels;
        this.blocks = blocks;
        this.vertexOfId = vertexOfId;
        this.directionsAdd = directionsAdd;
        this.file = file;
        firstEdge = new long[blocks.size() + 1];
        for (int block = 0; block < blocks.size(); block++) {
            firstEdge[block + 1] = firstEdge[block] + blocks.get(block).size;
        }
    }

    public Labels labels() {
        return labels;
    }

    @Override
    public int vertexCount() {
        return labels.size();
    }

    @Override
    public long edgeCount() {
        return firstEdge[blocks.size()];
    }

    @Override
    public int partitionCount() {
        return (int) ((edgeCount() + PARTITION_EDGES - 1) / PARTITION_EDGES);
    }

    @Override
    public void scan(int partition, BatchConsumer consumer) {
        long edge = (long) Objects.checkIndex(partition, partitionCount()) * PARTITION_EDGES;
        long end = Math.min(edgeCount(), edge + PARTITION_EDGES);
        int found = Arrays.binarySearch(firstEdge, edge);
        Block block = idle.poll();
        block = block != null ? block : new Block(Block.CAPACITY);
        for (int index = found >= 0 ? found : ~found - 1; edge < end; index++) {
            blocks.get(index).load(block);
            int skip = (int) (edge - firstEdge[index]);
            int count = (int) Math.min(block.size - skip, end - edge);
            if (skip > 0) {
                System.arraycopy(block.sources, skip, block.sources, 0, count);
                System.arraycopy(block.targets, skip, block.targets, 0, count);
                System.arraycopy(block.weights, skip, block.weights, 0, count);
            }
            if (vertexOfId != null) {
                renumber(block.sources, count, vertexOfId);
                renumber(block.targets, count, vertexOfId);
            } else {
                settle(block.weights, count);
            }
            consumer.accept(block.sources, block.targets, block.weights, count);
            edge += count;
        }
        idle.add(block);
    }

    /** The edges of at least this weight, in the same file if there is one. The others are counted in the findings. */
    MergedEdges withoutLighterThan(double least, Findings findings) {
        BlockList heavy = new BlockList(Block.CAPACITY, file);
        for (int partition = 0; partition < partitionCount(); partition++) {
            scan(partition, (sources, targets, weights, count) -> {
                for (int at = 0; at < count; at++) {
                    if (weights[at] >= least) {
                        heavy.add(sources[at], targets[at], weights[at]);
                    } else {
                        findings.lightEdges++;
                        findings.lightWeight += weights[at];
                    }
                }
            });
        }
        return new MergedEdges(labels, heavy.finish(), null, false, file);
    }

    private static void renumber(int[] ends, int count, int[] vertexOfId) {
        for (int at = 0; at < count; at++) {
            ends[at] = vertexOfId[ends[at]];
        }
    }

    private void settle(double[] weights, int count) {
        for (int at = 0; at < count; at++) {
            weights[at] = PairMerger.settle(weights[at], directionsAdd);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
