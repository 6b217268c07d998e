package dev.ohmic.spark.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ohmic.lab.Figure;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.report.SparsificationReport;
import dev.ohmic.spark.SparkGraph;
import dev.ohmic.spark.SparkSparsifier;
import dev.ohmic.sparsify.ResultSummary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments for a report and its figures. The driver draws them, and writes them wherever Spark can write. */
final class ReportFiles {
    /** One class of each library that the pages need and that the jar leaves to the folder beside it. */
    private static final List<String> LIBRARIES = List.of(
            "org.jfree.chart.JFreeChart",
            "de.erichseifert.vectorgraphics2d.VectorGraphics2D",
            "no.uib.cipr.matrix.Matrix",
            "com.github.fommil.netlib.LAPACK",
            "org.netlib.util.intW",
            "org.la4j.Matrix");

    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a page of plots. It must not exist.")
    @Nullable
    String page;

    @Option(
            names = "--figures",
            paramLabel = "FOLDER",
            description = "Create this folder, with each figure as SVG, PNG and CSV.")
    @Nullable
    String folder;

    private List<String> wanted() {
        return Stream.of(page, folder).filter(Objects::nonNull).toList();
    }

    /** Refuses, before the long work, what could not be drawn or would replace something. */
    void check(Configuration hadoop, List<Path> inputs, String output) throws IOException {
        if (wanted().isEmpty()) {
            return;
        }
        if (page != null && !page.toLowerCase(Locale.ROOT).matches("(?s).*\\.html?")) {
            throw new IllegalArgumentException("--report writes HTML, so its file must end in .html, unlike " + page);
        }
        Path table = qualified(output, hadoop);
        for (String name : wanted()) {
            Path target = qualified(name, hadoop);
            OutputFolder.requireApart(target, inputs);
            if (system(target, hadoop).exists(target) || target.equals(table)) {
                throw new IllegalArgumentException("the output " + name + " is taken; remove it, or choose another");
            }
        }
        requireLibraries();
        Style.defaults().check();
    }

    private static void requireLibraries() {
        for (String name : LIBRARIES) {
            try {
                Class.forName(name, false, ReportFiles.class.getClassLoader());
            } catch (ClassNotFoundException missing) {
                throw new IllegalArgumentException(
                        "--report and --figures need the jars of the folder report-jars; keep that beside this jar, or"
                                + " give them to spark-submit with --jars",
                        missing);
            }
        }
    }

    /** Draws and writes what is wanted, and gives its fields for the summary. */
    Map<String, Object> write(
            SparkGraph graph,
            SparkSparsifier result,
            ResultSummary account,
            String input,
            long seed,
            Configuration hadoop)
            throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (wanted().isEmpty()) {
            return fields;
        }
        Report report = SparsificationReport.of(graph.passes(), result.details())
                .name(new Path(input).getName())
                .labels(graph.labels())
                .summary(account)
                .seed(seed)
                .report(Style.defaults());
        if (page != null) {
            save(new Path(page), report.html().getBytes(UTF_8), hadoop);
            fields.put("report", page);
        }
        if (folder != null) {
            for (Figure figure : report.figures()) {
                save(new Path(folder, figure.name() + ".svg"), figure.svg().getBytes(UTF_8), hadoop);
                save(new Path(folder, figure.name() + ".png"), figure.png(), hadoop);
                save(new Path(folder, figure.name() + ".csv"), figure.csv().getBytes(UTF_8), hadoop);
            }
            fields.put("figures", report.figures().stream().map(Figure::name).toList());
        }
        return fields;
    }

    /** Writes under a hidden name and then renames, so that the file is whole or absent. */
    private static void save(Path file, byte[] content, Configuration hadoop) throws IOException {
        FileSystem system = system(file, hadoop);
        Path target = system.makeQualified(file);
        Path draft = new Path(target.getParent(), ".ohmic-" + UUID.randomUUID());
        try {
            try (OutputStream out = system.create(draft, false)) {
                out.write(content);
            }
            OutputFolder.rename(system, draft, target);
        } finally {
            system.delete(draft, false);
        }
    }

    private static Path qualified(String name, Configuration hadoop) throws IOException {
        return system(new Path(name), hadoop).makeQualified(new Path(name));
    }

    /** Hadoop's local file system would put a checksum file beside each of ours. */
    private static FileSystem system(Path file, Configuration hadoop) throws IOException {
        FileSystem system = file.getFileSystem(hadoop);
        return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
    }
}
