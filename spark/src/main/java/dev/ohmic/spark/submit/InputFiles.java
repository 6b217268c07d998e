package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.split.SplitLayout;
import dev.ohmic.datasets.io.internal.split.SplitOptions;
import dev.ohmic.graph.Duplicates;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input's arguments, and the choice of the reader for its files. */
final class InputFiles {
    /** What becomes of a row that lacks an end. */
    enum Missing {
        ERROR,
        DROP
    }

    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description = "A graph file, a folder of parts in CSV or Parquet, or a pattern.")
    String path;

    @Option(names = "--source", paramLabel = "NAME", description = "The column of sources, by name or number from 1.")
    @Nullable
    String source;

    @Option(names = "--target", paramLabel = "NAME", description = "The column of targets.")
    @Nullable
    String target;

    @Option(names = "--weight", paramLabel = "NAME", description = "The column or attribute of weights.")
    @Nullable
    String weight;

    @Option(names = "--unweighted", description = "Ignore any weights.")
    boolean unweighted;

    @Option(
            names = "--missing",
            paramLabel = "RULE",
            description = "For a row that lacks an end: error (default), or drop, which counts such rows.")
    Missing missing = Missing.ERROR;

    @Option(names = "--header", negatable = true, description = "Whether a CSV's first row names the columns.")
    @Nullable
    Boolean header;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "A CSV's separator; found from its first rows by default.")
    @Nullable
    String separator;

    @Option(names = "--no-comments", description = "Read lines that start with # or %% as rows.")
    boolean noComments;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is not UTF-8, such as windows-1252.")
    @Nullable
    Charset encoding;

    @Option(names = "--format", paramLabel = "F", description = "Read the graph in this format, as for ohmic.")
    @Nullable
    String format;

    @Option(names = "--member", paramLabel = "NAME", description = "The file of an archive, or the array, to read.")
    @Nullable
    String member;

    /** The files and folders that the argument names. */
    List<Path> paths(SparkSession spark) throws IOException {
        return Arrays.stream(DataFile.entries(path, system(spark)))
                .map(FileStatus::getPath)
                .toList();
    }

    private FileSystem system(SparkSession spark) throws IOException {
        return new Path(path).getFileSystem(spark.sparkContext().hadoopConfiguration());
    }

    OpenedEdges open(SparkSession spark, Duplicates duplicates, boolean directed) throws IOException {
        if (unweighted && weight != null) {
            throw new IllegalArgumentException("give only one of --weight and --unweighted");
        }
        FileSystem system = system(spark);
        List<DataFile> files = DataFile.below(system, DataFile.entries(path, system));
        if (files.isEmpty()) {
            throw new IllegalArgumentException(path + " holds no data");
        }
        String mark = separator == null ? null : separator.replace("\\t", "\t");
        boolean foreign = mark != null && !mark.matches("[\\t,;| ]");
        SplitOptions options = new SplitOptions(
                source,
                target,
                weight,
                unweighted,
                header,
                mark == null ? null : foreign ? (Character) '\t' : (Character) mark.charAt(0),
                !noComments,
                encoding == null ? null : encoding.name(),
                format(),
                member,
                directed,
                missing == Missing.DROP);
        byte[] start = files.get(0).start(system);
        if (new String(start, StandardCharsets.ISO_8859_1).startsWith("PAR1") && !SplitLayout.isPlainText(start)) {
            return ParquetInput.open(spark, path, files, options);
        }
        OpenedEdges lines = new TextInput(spark, files, options, foreign ? mark : null).open();
        if (lines == null && files.size() > 1) {
            throw new IllegalArgumentException(
                    files.get(0).name() + " is no list with an edge to a row, so it cannot be"
                            + " one of several parts; give that file alone, or --format edges");
        }
        return lines != null
                ? lines
                : WholeInput.open(spark, system, files.get(0), options.reader().duplicates(duplicates));
    }

    private @Nullable GraphFormat format() {
        for (GraphFormat known : GraphFormat.values()) {
            if (known.id().equalsIgnoreCase(format)) {
                return known;
            }
        }
        if (format != null) {
            throw new IllegalArgumentException("there is no format " + format + ", only "
                    + Arrays.stream(GraphFormat.values()).map(GraphFormat::id).toList());
        }
        return null;
    }
}
