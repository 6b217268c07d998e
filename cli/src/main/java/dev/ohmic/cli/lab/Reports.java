package dev.ohmic.cli.lab;

import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.sample.Coordinates;
import dev.ohmic.datasets.sample.Sample;
import dev.ohmic.datasets.sample.Samples;
import dev.ohmic.lab.Figure;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.report.SparsificationReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How the command and Python both name a report and save it. */
public final class Reports {
    private static final String SAMPLE = "sample:";

    /** Gives the output for a file, or refuses it. */
    @FunctionalInterface
    public interface Guard {
        Output checked(Path file) throws IOException;
    }

    private Reports() {}

    /** Names a report after a file or a sample, and draws a sample that has places on a map. */
    public static SparsificationReport ofFile(SparsificationReport report, String name, List<String> labels) {
        SparsificationReport labelled = report.labels(labels);
        if (!name.startsWith(SAMPLE)) {
            return labelled.name(
                    name.equals("-")
                            ? "standard input"
                            : String.valueOf(Path.of(name).getFileName()));
        }
        Sample sample = Samples.load(name.substring(SAMPLE.length()));
        Optional<Coordinates> places = sample.labels().equals(labels) ? sample.coordinates() : Optional.empty();
        if (places.isEmpty()) {
            return labelled.name(name);
        }
        return labelled.name(name)
                .map(
                        IntStream.range(0, labels.size())
                                .mapToDouble(places.get()::latitude)
                                .toArray(),
                        IntStream.range(0, labels.size())
                                .mapToDouble(places.get()::longitude)
                                .toArray());
    }

    public static void savePage(Report report, Output page) throws IOException {
        page.write(out -> out.write(report.html().getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes each figure as SVG, PNG and CSV. */
    public static void saveFigures(Report report, Path folder, Guard guard) throws IOException {
        // All names are checked first, so that a clash with an input leaves no mix of old and new figures.
        Map<Output, Supplier<byte[]>> contents = new LinkedHashMap<>();
        for (Figure figure : report.figures()) {
            contents.put(
                    guard.checked(folder.resolve(figure.name() + ".svg")),
                    () -> figure.svg().getBytes(StandardCharsets.UTF_8));
            contents.put(guard.checked(folder.resolve(figure.name() + ".png")), figure::png);
            contents.put(
                    guard.checked(folder.resolve(figure.name() + ".csv")),
                    () -> figure.csv().getBytes(StandardCharsets.UTF_8));
        }
        for (Map.Entry<Output, Supplier<byte[]>> file : contents.entrySet()) {
            file.getKey().write(out -> out.write(file.getValue().get()));
        }
    }
}
