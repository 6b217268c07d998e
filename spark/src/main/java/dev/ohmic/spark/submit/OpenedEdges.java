package dev.ohmic.spark.submit;

import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The edges as {@code src, dst} and perhaps {@code weight}, with how they were read.
 *
 * @param weighted whether the files have weights; rows of arcs may have that column even so, for their markers
 * @param ends the input's names for the first two, which the output keeps
 * @param findings what was met in the rows, which is known once they have all been read
 */
record OpenedEdges(
        Dataset<Row> edges,
        boolean weighted,
        List<String> ends,
        Format format,
        String description,
        Supplier<Findings> findings) {
    /**
     * How the rows differ from those of the files.
     *
     * @param markers the loops of weight 0 that were added so that a vertex without edges is there
     * @param reverses the arcs that were added because an undirected row is an arc each way
     * @param dropped the rows that were left out for a missing end
     */
    record Findings(long markers, long reverses, long dropped, List<String> warnings) {}
}
