package dev.ohmic.solvers.internal.elimination;

import java.util.Arrays;

/** Vertices in buckets by a small integer key, for taking one of least key in constant time. Ties go to the newest. */
public final class BucketQueue {
    private final int[] head;
    private final int[] next;
    private final int[] previous;

    /** Each vertex's bucket, or -1 when it is not in the queue. */
    private final int[] bucketOf;

    private int lowest;

    /** An empty queue for the vertices {@code 0 .. count - 1}. Keys past the top one share its bucket. */
    public BucketQueue(int count, int topKey) {
        head = new int[topKey + 1];
        next = new int[count];
        previous = new int[count];
        bucketOf = new int[count];
        Arrays.fill(head, -1);
        Arrays.fill(bucketOf, -1);
    }

    /** Adds a vertex, or moves it if its key has changed. */
    public void put(int vertex, int key) {
        int bucket = Math.min(head.length - 1, key);
        if (bucket == bucketOf[vertex]) {
            return;
        }
        remove(vertex);
        bucketOf[vertex] = bucket;
        previous[vertex] = -1;
        next[vertex] = head[bucket];
        if (head[bucket] >= 0) {
            previous[head[bucket]] = vertex;
        }
        head[bucket] = vertex;
        lowest = Math.min(lowest, bucket);
    }

    /** Takes a vertex of least key from a queue that is not empty. */
    public int removeLeast() {
        while (head[lowest] < 0) {
            lowest++;
        }
        int vertex = head[lowest];
        remove(vertex);
        return vertex;
    }

    /** Takes a vertex out, if it is in. */
    public void remove(int vertex) {
        if (bucketOf[vertex] < 0) {
            return;
        }
        if (previous[vertex] < 0) {
            head[bucketOf[vertex]] = next[vertex];
        } else {
            next[previous[vertex]] = next[vertex];
        }
        if (next[vertex] >= 0) {
            previous[next[vertex]] = previous[vertex];
        }
        bucketOf[vertex] = -1;
    }
}
