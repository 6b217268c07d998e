package dev.ohmic.cli.lab;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.graph.Labels;
import dev.ohmic.lab.report.SparsificationReport;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import java.io.IOException;

/** The report of {@code ohmic sparsify}, as a mixin: {@link #check} and then {@link #write}. */
public final class SparsifyReport extends PageOptions {
    /** Writes the page and the figures, if any are wanted. */
    public void write(GraphInput input, GraphData data, Sparsification result, ResultSummary account)
            throws IOException {
        if (!isWanted()) {
            return;
        }
        Labels labels = data.directed() ? data.sides().orElseThrow().left() : data.labels();
        // A lambda that returned a report would load the lab in every run.
        ImpliedGraph implied = input.implied().orElse(null);
        SparsificationReport report = implied != null
                ? SparsificationReport.of(implied, result)
                : SparsificationReport.of(data.edges(), result, command().execution());
        report = Reports.ofFile(report, input.name(), labels.asList())
                .summary(account)
                .seed(command().seed())
                .execution(command().execution());
        pages().save(report.report(pages().style()), input);
    }
}
