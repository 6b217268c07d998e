package dev.ohmic.spark.submit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class SummaryTest {
    @Test
    void aWarningAboutTheInputReachesThePagesAccountAndIsPrintedOnce() throws IOException {
        WeightedGraph edge = WeightedGraph.of(2, new int[] {0}, new int[] {1});
        Summary summary = new Summary();
        summary.warn("pairs.csv: ", List.of("it has no row"));
        ResultSummary account =
                summary.tell(Sparsifier.defaults().sparsify(edge).summary());
        assertEquals(List.of("pairs.csv: it has no row"), account.warnings());

        StringWriter err = new StringWriter();
        summary.print(true, new PrintWriter(new StringWriter()), new PrintWriter(err));
        assertEquals(
                "ohmic-spark: warning: pairs.csv: it has no row", err.toString().strip());
    }
}
