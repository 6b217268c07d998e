package dev.ohmic.cli.lab;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.sample.Coordinates;
import dev.ohmic.datasets.sample.Sample;
import dev.ohmic.datasets.sample.Samples;
import dev.ohmic.graph.Labels;
import dev.ohmic.lab.report.SparsificationReport;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.sparsify.ResultSummary;
import dev.ohmic.sparsify.Sparsification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** The report of {@code ohmic sparsify}, as a mixin: {@link #check} and then {@link #write}. */
public final class SparsifyReport extends PageOptions {
    private static final String SAMPLE = "sample:";

    /** Writes the page and the figures, if any are wanted. */
    public void write(GraphInput input, GraphData data, Sparsification result, ResultSummary account)
            throws IOException {
        if (!isWanted()) {
            return;
        }
        String name = input.name();
        Labels labels = data.directed() ? data.sides().orElseThrow().left() : data.labels();
        // A lambda that returned a report would load the lab in every run.
        ImpliedGraph implied = input.implied().orElse(null);
        SparsificationReport report = implied != null
                ? SparsificationReport.of(implied, result)
                : SparsificationReport.of(data.edges(), result, command().execution());
        report = report.name(
                        name.equals("-")
                                ? "standard input"
                                : String.valueOf(
                                        name.startsWith(SAMPLE)
                                                ? name
                                                : Path.of(name).getFileName()))
                .labels(labels.asList())
                .summary(account)
                .seed(command().seed())
                .execution(command().execution());

        Optional<Coordinates> places =
                name.startsWith(SAMPLE) ? placesOf(name.substring(SAMPLE.length()), labels) : Optional.empty();
        if (places.isPresent()) {
            report = report.map(
                    IntStream.range(0, labels.size())
                            .mapToDouble(places.get()::latitude)
                            .toArray(),
                    IntStream.range(0, labels.size())
                            .mapToDouble(places.get()::longitude)
                            .toArray());
        }
        pages().save(report.report(pages().style()), input);
    }

    private static Optional<Coordinates> placesOf(String name, Labels labels) {
        Sample sample = Samples.load(name);
        return sample.labels().equals(labels.asList()) ? sample.coordinates() : Optional.empty();
    }
}
