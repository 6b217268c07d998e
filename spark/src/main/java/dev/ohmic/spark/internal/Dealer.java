package dev.ohmic.spark.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** Numbers the rows of one input partition and deals them into buckets, a bounded number at a time. */
final class Dealer implements Iterator<Tuple2<Integer, RowBatch>> {
    private static final int ROWS_HELD = 1 << 20;

    private final Iterator<Row> rows;
    private final Map<Object, Integer> index;
    private final int targetOffset;
    private final int[] bucketOf;
    private final RowBatch[] buckets;
    private final Deque<Tuple2<Integer, RowBatch>> ready = new ArrayDeque<>();

    Dealer(Iterator<Row> rows, VertexIds ids, Layout layout) {
        this.rows = rows;
        index = ids.index();
        targetOffset = ids.targetOffset();
        bucketOf = layout.bucketOf(ids.count());
        buckets = new RowBatch[layout.bucketCount()];
    }

    @Override
    public boolean hasNext() {
        return !ready.isEmpty() || rows.hasNext();
    }

    @Override
    public Tuple2<Integer, RowBatch> next() {
        if (ready.isEmpty()) {
            deal();
        }
        return ready.remove();
    }

    private void deal() {
        Arrays.setAll(buckets, bucket -> new RowBatch());
        for (int held = 0; held < ROWS_HELD && rows.hasNext(); held++) {
            Row row = rows.next();
            long key = RowBatch.key(vertex(row, 0), targetOffset + vertex(row, 1));
            buckets[bucketOf[RowBatch.low(key)]].add(key, EdgeTable.weight(row));
        }
        for (int bucket = 0; bucket < buckets.length; bucket++) {
            if (buckets[bucket].size > 0) {
                ready.add(new Tuple2<>(bucket, buckets[bucket].trimmed()));
            }
        }
    }

    private int vertex(Row row, int end) {
        Integer vertex = index.get(EdgeTable.id(row, end));
        if (vertex == null) {
            throw EdgeTable.bad(row, "was not there at the first reading; save or checkpoint edges that can change");
        }
        return vertex;
    }
}
