package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.internal.source.TemporaryFile;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Labels;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts and merges rows. They are dealt into buckets, each a range of lower ends, and the buckets are merged in
 * parallel. Rows in memory and rows in a file take the same steps, so both give the same graph to the last bit.
 */
final class RowMerger {
    private static final int BUCKET_ROWS = 1 << 18;
    private static final int ROWS_IN_OPEN_BLOCKS = 1 << 20;
    private static final int MOST_BUCKETS = 1 << 10;

    private final ReadSettings settings;
    private final Findings findings;
    private final Labels labels;
    private final int[] vertexOfId;
    private final Duplicates rule;
    private final long[] rowsAt;
    private final List<TemporaryFile> files = new ArrayList<>();
    private long lastPair = -1;
    private boolean ordered = true;

    RowMerger(ReadSettings settings, Findings findings, LabelIndex.Numbering numbering, Duplicates rule) {
        this.settings = settings;
        this.findings = findings;
        this.rule = rule;
        labels = numbering.labels();
        vertexOfId = numbering.vertexOfId();
        rowsAt = new long[labels.size()];
    }

    /** Empties the list, and takes over the file that holds its blocks, if there is one. */
    MergedEdges merge(List<StoredBlock> rows, @Nullable TemporaryFile rowFile) {
        findings.settledRule = rule;
        if (isOrdered(rows)) {
            return new MergedEdges(labels, rows, vertexOfId, false, rowFile);
        }
        try {
            long total = count(rows);
            int[] firstVertex = cut(Math.max(BUCKET_ROWS, total / MOST_BUCKETS));
            List<List<StoredBlock>> buckets = deal(rows, firstVertex, fileIf(rowFile != null));
            if (rowFile != null) {
                rowFile.close();
            }
            TemporaryFile edgeFile = fileIf(rowFile != null);
            MergedEdges edges = mergeBuckets(buckets, firstVertex, edgeFile);
            files.remove(edgeFile);
            return edges;
        } finally {
            files.forEach(TemporaryFile::close);
        }
    }

    private @Nullable TemporaryFile fileIf(boolean spilled) {
        if (!spilled) {
            return null;
        }
        files.add(new TemporaryFile(settings.temporaryFolder));
        return files.get(files.size() - 1);
    }

    /** Whether the rows are the graph's edges already, as they are in most files that a program wrote. */
    private boolean isOrdered(List<StoredBlock> rows) {
        Block block = new Block(Block.CAPACITY);
        for (int at = 0; at < rows.size() && ordered; at++) {
            settings.execution.checkInterrupt();
            rows.get(at).loadEnds(block, false);
            checkOrder(block, rows.get(at).size);
        }
        return ordered;
    }

    private void checkOrder(Block block, int size) {
        long last = lastPair;
        for (int row = 0; row < size; row++) {
            int source = vertexOfId[block.sources[row]];
            int target = vertexOfId[block.targets[row]];
            long pair = (long) source << 32 | target;
            if (pair <= last || source > target) {
                ordered = false;
                return;
            }
            last = pair;
        }
        lastPair = last;
    }

    private long count(List<StoredBlock> rows) {
        Block block = new Block(Block.CAPACITY);
        long total = 0;
        for (StoredBlock stored : rows) {
            settings.execution.checkInterrupt();
            stored.loadEnds(block, false);
            countLowerEnds(block, stored.size);
            total += stored.size;
        }
        return total;
    }

    private void countLowerEnds(Block block, int size) {
        for (int row = 0; row < size; row++) {
            rowsAt[Math.min(vertexOfId[block.sources[row]], vertexOfId[block.targets[row]])]++;
        }
    }

    /** The first vertex of each bucket, and the end. A vertex with more rows than fit has a bucket to itself. */
    private int[] cut(long bucketRows) {
        IntStream.Builder firsts = IntStream.builder().add(0);
        long filled = 0;
        for (int vertex = 0; vertex < rowsAt.length; vertex++) {
            if (vertex > 0 && filled + rowsAt[vertex] > bucketRows) {
                firsts.add(vertex);
                filled = 0;
            }
            filled += rowsAt[vertex];
        }
        return firsts.add(rowsAt.length).build().toArray();
    }

    private List<List<StoredBlock>> deal(List<StoredBlock> rows, int[] firstVertex, @Nullable TemporaryFile file) {
        BlockList[] buckets = new BlockList[firstVertex.length - 1];
        int[] bucketOf = new int[rowsAt.length];
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            buckets[bucket] = new BlockList(Math.min(Block.CAPACITY, ROWS_IN_OPEN_BLOCKS / buckets.length), file);
            Arrays.fill(bucketOf, firstVertex[bucket], firstVertex[bucket + 1], bucket);
        }
        Deque<StoredBlock> waiting = new ArrayDeque<>(rows);
        int total = rows.size();
        rows.clear();
        Block block = new Block(Block.CAPACITY);
        while (!waiting.isEmpty()) {
            waiting.remove().load(block);
            dealBlock(block, bucketOf, buckets);
            settings.execution.report("sorting", total - waiting.size(), total);
        }
        return Arrays.stream(buckets).map(BlockList::finish).toList();
    }

    private void dealBlock(Block block, int[] bucketOf, BlockList[] buckets) {
        for (int row = 0; row < block.size; row++) {
            int source = vertexOfId[block.sources[row]];
            int target = vertexOfId[block.targets[row]];
            buckets[bucketOf[Math.min(source, target)]].add(source, target, block.weights[row]);
        }
    }

    private MergedEdges mergeBuckets(List<List<StoredBlock>> buckets, int[] firstVertex, @Nullable TemporaryFile file) {
        ConcurrentLinkedQueue<BucketMerger> idle = new ConcurrentLinkedQueue<>();
        AtomicInteger done = new AtomicInteger();
        settings.execution.forEach(buckets.size(), bucket -> {
            BucketMerger merger = idle.poll();
            merger = merger != null ? merger : new BucketMerger(rowsAt, rule);
            BlockList edges = new BlockList(Block.CAPACITY, file);
            merger.merge(buckets.get(bucket), firstVertex[bucket], firstVertex[bucket + 1], edges);
            buckets.get(bucket).clear();
            buckets.get(bucket).addAll(edges.finish());
            idle.add(merger);
            settings.execution.report("merging", done.incrementAndGet(), buckets.size());
        });

        long firstRepeat = Long.MAX_VALUE;
        for (BucketMerger merger : idle) {
            findings.mirroredPairs += merger.pairs.mirroredPairs();
            findings.unequalPairs += merger.pairs.unequalPairs();
            findings.clearlyUnequalPairs += merger.pairs.clearlyUnequalPairs();
            firstRepeat = Math.min(firstRepeat, merger.pairs.firstRepeat());
        }
        if (rule == Duplicates.ERROR && firstRepeat != Long.MAX_VALUE) {
            throw RowCollector.repeated(labels.label((int) (firstRepeat >>> 32)), labels.label((int) firstRepeat));
        }
        boolean directionsAdd = findings.unequalPairs > 0;
        if (directionsAdd) {
            findings.settledRule = Duplicates.SUM;
        }
        return new MergedEdges(labels, buckets.stream().flatMap(List::stream).toList(), null, directionsAdd, file);
    }
}
