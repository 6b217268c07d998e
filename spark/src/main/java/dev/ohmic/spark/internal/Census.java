package dev.ohmic.spark.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** The first reading of the rows: it checks them, finds the ids, and counts the rows whose lower end each one is. */
final class Census {
    /** Rows that are dropped count under the empty id, which no vertex has. */
    private static final String NO_ID = "";

    final VertexIds ids;
    final long[] rowsAt;
    final long droppedRows;

    Census(EdgeTable table, RowRules rules) {
        List<Tuple2<Object, Long>> counts = new ArrayList<>(table.rows()
                .mapPartitionsToPair(rows -> count(rows, rules))
                .reduceByKey(Long::sum)
                .collect());
        droppedRows = counts.stream()
                .filter(count -> count._1().equals(NO_ID))
                .mapToLong(Tuple2::_2)
                .sum();
        counts.removeIf(count -> count._1().equals(NO_ID));
        counts.sort((first, second) -> VertexIds.compare(first._1(), second._1()));
        ids = new VertexIds(counts.stream().map(Tuple2::_1).toArray(), rules.directed());
        // An in-copy is never the lower end.
        rowsAt = Arrays.copyOf(counts.stream().mapToLong(Tuple2::_2).toArray(), ids.count());
    }

    private static Iterator<Tuple2<Object, Long>> count(Iterator<Row> rows, RowRules rules) {
        Map<Object, long[]> counts = new HashMap<>();
        rows.forEachRemaining(row -> {
            if (rules.dropMissing() && !EdgeTable.hasEnds(row)) {
                counts.computeIfAbsent(NO_ID, unused -> new long[1])[0]++;
                return;
            }
            Object source = EdgeTable.id(row, 0);
            Object target = EdgeTable.id(row, 1);
            EdgeTable.weight(row);
            long[] atSource = counts.computeIfAbsent(source, unused -> new long[1]);
            long[] atTarget = counts.computeIfAbsent(target, unused -> new long[1]);
            (rules.directed() || VertexIds.compare(source, target) < 0 ? atSource : atTarget)[0]++;
        });
        return counts.entrySet().stream()
                .map(entry -> new Tuple2<>(entry.getKey(), entry.getValue()[0]))
                .iterator();
    }
}
