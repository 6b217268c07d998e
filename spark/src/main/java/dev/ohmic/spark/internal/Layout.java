package dev.ohmic.spark.internal;

import dev.ohmic.graph.internal.ArrayLengths;
import java.util.Arrays;
import org.apache.spark.Partitioner;

/**
 * Where rows go. A bucket is a range of lower ends whose rows are merged together in memory, and a partition is a range of
 * buckets. Both depend on the rows alone, not on the cluster or on how the input was split.
 */
final class Layout extends Partitioner {
    private static final long serialVersionUID = 1;

    /** A pass sends 64 bytes a vertex from each partition, which is an eighth of what this many edges take. */
    private static final long ROWS_PER_VERTEX = 32;

    private static final long LEAST_PARTITION_ROWS = 1 << 19;
    private static final long BUCKET_ROWS = 1 << 20;

    private final int partitions;
    private final int[] firstVertex;

    /** Takes 0 partitions to mean as many as the rows repay. */
    Layout(long[] rowsAt, int wanted) {
        long rows = Arrays.stream(rowsAt).sum();
        long count = wanted > 0 ? wanted : rows / Math.max(LEAST_PARTITION_ROWS, ROWS_PER_VERTEX * rowsAt.length);
        partitions = (int) Math.max(1, Math.min(count, rowsAt.length));
        firstVertex =
                new int[ArrayLengths.checked(partitions * (rows / partitions / BUCKET_ROWS + 1), "buckets of rows")];
        long before = 0;
        for (int bucket = 1, vertex = 0; bucket < firstVertex.length; bucket++) {
            while (vertex < rowsAt.length && before < (double) rows * bucket / firstVertex.length) {
                before += rowsAt[vertex++];
            }
            firstVertex[bucket] = vertex;
        }
    }

    int bucketCount() {
        return firstVertex.length;
    }

    /** The bucket of each lower end. */
    int[] bucketOf(int vertexCount) {
        int[] bucketOf = new int[vertexCount];
        for (int bucket = 0; bucket < firstVertex.length; bucket++) {
            int end = bucket + 1 < firstVertex.length ? firstVertex[bucket + 1] : vertexCount;
            Arrays.fill(bucketOf, firstVertex[bucket], end, bucket);
        }
        return bucketOf;
    }

    @Override
    public int numPartitions() {
        return partitions;
    }

    @Override
    public int getPartition(Object bucket) {
        return (Integer) bucket / (firstVertex.length / partitions);
    }
}
