package dev.ohmic.spark.submit;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The output's arguments. The folder is written under a hidden name and then renamed, so it is whole or absent. */
final class OutputFolder {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FOLDER",
            description = "The folder to create. It must not exist.")
    String path;

    @Option(
            names = "--output-format",
            paramLabel = "FORMAT",
            description = "csv or parquet; by default as the folder's name ends, or else as the input.")
    @Nullable
    Format format;

    @Option(
            names = "--raw-labels",
            description = "In CSV, put no apostrophe before labels that a spreadsheet would run.")
    boolean rawLabels;

    private FileSystem system(SparkSession spark) throws IOException {
        return new Path(path).getFileSystem(spark.sparkContext().hadoopConfiguration());
    }

    /** Refuses, before the long work, a folder that exists, cannot be made, or would become part of the input. */
    void check(SparkSession spark, List<Path> inputs) throws IOException {
        FileSystem system = system(spark);
        Path target = system.makeQualified(new Path(path));
        requireApart(target, inputs);
        requireAbsent(system, target);
        Path draft = draft(target);
        if (!system.mkdirs(draft)) {
            throw new IOException("cannot create a folder in " + target.getParent());
        }
        system.delete(draft, false);
    }

    static void requireApart(Path target, List<Path> inputs) {
        for (Path above = target; above != null; above = above.getParent()) {
            if (inputs.contains(above)) {
                throw new IllegalArgumentException("the output " + target + " would change the input; choose another");
            }
        }
    }

    private void requireAbsent(FileSystem system, Path target) throws IOException {
        if (system.exists(target)) {
            throw new IllegalArgumentException("the output " + path + " exists; remove it, or choose another");
        }
    }

    private static Path draft(Path target) {
        return new Path(target.getParent(), ".ohmic-" + UUID.randomUUID());
    }

    /** Writes edges under the input's names for their ends. */
    void write(Dataset<Row> edges, OpenedEdges input) throws IOException {
        String[] names = edges.columns();
        names[0] = input.ends().get(0);
        names[1] = input.ends().get(1);
        Dataset<Row> table = edges.toDF(names);
        FileSystem system = system(table.sparkSession());
        Path target = system.makeQualified(new Path(path));
        Path draft = draft(target);
        try {
            // Hadoop removes only a path that exists when it is asked, and does so on a signal too.
            system.mkdirs(draft);
            system.deleteOnExit(draft);
            if (format(target, input.format()) == Format.PARQUET) {
                table.write().mode(SaveMode.Append).parquet(draft.toString());
            } else {
                CsvOutput.write(table, !rawLabels, draft.toString());
                nameAsCsv(system, draft);
            }
            requireAbsent(system, target);
            rename(system, draft, target);
        } finally {
            system.delete(draft, true);
            system.cancelDeleteOnExit(draft);
        }
    }

    private static void nameAsCsv(FileSystem system, Path folder) throws IOException {
        for (FileStatus part : system.listStatus(folder, file -> file.getName().endsWith(".txt"))) {
            rename(
                    system,
                    part.getPath(),
                    new Path(folder, part.getPath().getName().replace(".txt", ".csv")));
        }
    }

    static void rename(FileSystem system, Path from, Path to) throws IOException {
        if (!system.rename(from, to)) {
            throw new IOException("cannot rename " + from + " to " + to);
        }
    }

    private Format format(Path target, Format ofInput) {
        if (format != null) {
            return format;
        }
        String name = target.getName().toUpperCase(Locale.ROOT);
        return Arrays.stream(Format.values())
                .filter(candidate -> name.endsWith("." + candidate))
                .findFirst()
                .orElse(ofInput);
    }
}
