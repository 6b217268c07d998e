package dev.ohmic.spark.submit;

import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The edges as {@code src, dst} and perhaps {@code weight}, with how they were read.
 *
 * @param ends the input's names for the first two, which the output keeps
 * @param findings what was met in the rows, which is known once they have all been read
 */
record OpenedEdges(
        Dataset<Row> edges, List<String> ends, Format format, String description, Supplier<Findings> findings) {
    /**
     * What reading found.
     *
     * @param markers the loops that are in no file, and were added only so that a vertex without edges is there
     */
    record Findings(long markers, List<String> warnings) {}
}
