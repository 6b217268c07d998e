package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.internal.split.PartRows;
import dev.ohmic.datasets.io.internal.split.SplitLayout;
import dev.ohmic.datasets.io.internal.split.SplitOptions;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** Reads text in parts on the executors, with the command line's own parser and by the layout that it would choose. */
final class TextInput {
    /** What a task found. A part may be read more than once, and then reports the same again. */
    private record Report(String part, long rows, long markers, long reverses, long dropped, List<String> warnings)
            implements Serializable {}

    private static final long LEAST_PART_BYTES = 4 << 20;
    private static final int MOST_WARNINGS = 20;
    private static final int PARTS_SEARCHED = 8;

    private final SparkSession spark;
    private final Configuration hadoop;
    private final List<DataFile> files;
    private final SplitOptions options;
    private final @Nullable String foreignSeparator;
    private final List<String> keys;

    TextInput(SparkSession spark, List<DataFile> files, SplitOptions options, @Nullable String foreignSeparator) {
        this.spark = spark;
        this.files = new ArrayList<>(files);
        this.options = options;
        this.foreignSeparator = foreignSeparator;
        hadoop = spark.sparkContext().hadoopConfiguration();
        keys = files.get(0).keys().keySet().stream().filter(options::wants).toList();
    }

    private TextPart part(DataFile file, long start, long end) {
        return new TextPart(
                file, start, end, foreignSeparator, keys, Objects.requireNonNullElse(options.encoding(), "UTF-8"));
    }

    /** Null if the first file is of a kind that can only be read whole. */
    @Nullable
    OpenedEdges open() throws IOException {
        SplitLayout layout = leadingLayout();
        DataFile first = files.get(0);
        if (layout == null) {
            return null;
        } else if (!keys.isEmpty() && !layout.hasHeader()) {
            throw new IllegalArgumentException(first.name() + " has no header, so its folders' " + keys
                    + " cannot be placed among its columns; write it with one");
        }
        layout.checkSize(first.name(), first.bytes());
        CollectionAccumulator<Report> reports = spark.sparkContext().collectionAccumulator();
        LabelRows maker = LabelRows.of(layout.weighted(), options.directed());
        return new OpenedEdges(
                spark.createDataFrame(rows(layout, maker, reports), maker.schema()),
                layout.weighted(),
                layout.ends(),
                Format.CSV,
                layout.description(),
                () -> findings(layout, reports.value()));
    }

    /** Only some parts may have the header. One with the commonest is moved to the front, and decides for all. */
    private @Nullable SplitLayout leadingLayout() throws IOException {
        SplitLayout first = layoutOf(files.get(0));
        if (first == null || first.hasHeader() || options.header() != null) {
            return first;
        }
        Map<String, Integer> votes = new HashMap<>();
        SplitLayout leading = first;
        int leader = 0;
        for (int at = 1, most = 0; at < Math.min(files.size(), PARTS_SEARCHED); at++) {
            SplitLayout other = layoutOf(files.get(at));
            if (other != null && other.hasHeader() && votes.merge(other.description(), 1, Integer::sum) > most) {
                most++;
                leading = other;
                leader = at;
            }
        }
        files.add(0, files.remove(leader));
        return leading;
    }

    private @Nullable SplitLayout layoutOf(DataFile file) throws IOException {
        try (InputStream in = part(file, 0, file.bytes()).open(hadoop)) {
            return SplitLayout.of(Input.of(in, file.name()), options);
        }
    }

    /** Cuts large plain files by the same setting as Spark's own readers, and puts small ones together. */
    private List<List<TextPart>> tasks() throws IOException {
        long total = files.stream().mapToLong(DataFile::bytes).sum();
        long size = Math.min(
                spark.sessionState().conf().filesMaxPartitionBytes(),
                Math.max(LEAST_PART_BYTES, total / spark.sparkContext().defaultParallelism() + 1));
        List<List<TextPart>> tasks = new ArrayList<>();
        long filled = size;
        for (DataFile file : files) {
            boolean cut = file.bytes() > size
                    && SplitLayout.isPlainText(file.start(file.path().getFileSystem(hadoop)));
            long step = cut ? size : file.bytes();
            for (long start = 0; start < file.bytes(); start += step) {
                if (filled >= size) {
                    tasks.add(new ArrayList<>());
                    filled = 0;
                }
                tasks.get(tasks.size() - 1).add(part(file, start, Math.min(file.bytes(), start + step)));
                filled += step;
            }
        }
        return tasks;
    }

    private JavaRDD<Row> rows(SplitLayout layout, LabelRows maker, CollectionAccumulator<Report> reports)
            throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        Broadcast<SerializableConfiguration> settings = context.broadcast(new SerializableConfiguration(hadoop));
        DataFile first = files.get(0);
        boolean directed = options.directed();
        // Closures are always serialized by Java, which unlike Kryo can take records.
        List<List<TextPart>> tasks = tasks();
        JavaRDD<Row> rows = context.parallelize(
                        IntStream.range(0, tasks.size()).boxed().toList(), tasks.size())
                .flatMap(task -> tasks.get(task).iterator())
                .flatMap(part -> new Rows(
                        layout,
                        maker,
                        directed,
                        part,
                        part.file().equals(first),
                        settings.value().value(),
                        reports));
        if (layout.declaredVertices() == 0) {
            return rows;
        }
        return rows.union(spark.range(layout.declaredVertices())
                .javaRDD()
                .map(vertex -> maker.marker(layout.declaredVertex(vertex))));
    }

    private OpenedEdges.Findings findings(SplitLayout layout, List<Report> reports) {
        Map<String, Report> byPart = new TreeMap<>();
        reports.forEach(report -> byPart.put(report.part(), report));
        long rows = byPart.values().stream().mapToLong(Report::rows).sum();
        List<String> warnings = new ArrayList<>(layout.warnings(files.get(0).name(), rows));
        List<String> unused = new ArrayList<>(files.get(0).keys().keySet());
        unused.removeAll(keys);
        if (!unused.isEmpty()) {
            warnings.add("did not use " + unused + " in the names of folders");
        }
        List<String> ofParts = byPart.values().stream()
                .flatMap(report -> report.warnings().stream()
                        .map(warning -> (byPart.size() > 1 ? report.part() + ": " : "") + warning))
                .toList();
        warnings.addAll(ofParts.subList(0, Math.min(MOST_WARNINGS, ofParts.size())));
        if (ofParts.size() > MOST_WARNINGS) {
            warnings.add("the other parts have " + (ofParts.size() - MOST_WARNINGS) + " more warnings");
        }
        long markers = byPart.values().stream().mapToLong(Report::markers).sum();
        return new OpenedEdges.Findings(
                markers + layout.declaredVertices(),
                byPart.values().stream().mapToLong(Report::reverses).sum(),
                byPart.values().stream().mapToLong(Report::dropped).sum(),
                warnings);
    }

    /** The rows of one part. One with a bare NA becomes a marker, so that its other end is still a vertex. */
    private static final class Rows implements Iterator<Row> {
        private final LabelRows maker;
        private final boolean directed;
        private final String name;
        private final InputStream in;
        private final PartRows rows;
        private final CollectionAccumulator<Report> reports;
        private long count;
        private long markers;
        private long reverses;
        private @Nullable Row reverse;
        private boolean more;

        Rows(
                SplitLayout layout,
                LabelRows maker,
                boolean directed,
                TextPart part,
                boolean firstFile,
                Configuration hadoop,
                CollectionAccumulator<Report> reports)
                throws IOException {
            this.reports = reports;
            this.maker = maker;
            this.directed = directed;
            name = part.name();
            in = part.open(hadoop);
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close(in));
            SplitLayout.Place top = firstFile ? SplitLayout.Place.TOP : SplitLayout.Place.OTHER_TOP;
            rows = layout.open(Input.of(in, name), part.start() > 0 ? SplitLayout.Place.INSIDE : top);
            advance();
        }

        private static void close(Closeable resource) {
            try {
                resource.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private void advance() throws IOException {
            more = rows.next();
            if (!more) {
                long dropped = rows.droppedRows();
                reports.add(new Report(name, count + dropped, markers, reverses, dropped, rows.warnings()));
                rows.close();
                in.close();
            }
        }

        @Override
        public boolean hasNext() {
            return more || reverse != null;
        }

        @Override
        public Row next() {
            if (reverse != null) {
                Row waiting = reverse;
                reverse = null;
                return waiting;
            }
            String source = rows.source();
            String target = rows.target();
            Row row = target == null ? maker.marker(source) : maker.edge(source, target, rows.weight());
            if (directed && rows.undirected() && target != null && !target.equals(source)) {
                reverse = maker.edge(target, source, rows.weight());
                reverses++;
            }
            count++;
            markers += target == null ? 1 : 0;
            try {
                advance();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return row;
        }
    }
}
