package dev.ohmic.datasets.io.internal.split;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.internal.format.MatrixMarketHeader;
import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.GraphLayout;
import dev.ohmic.datasets.io.internal.layout.LayoutSearch;
import dev.ohmic.datasets.io.internal.layout.PythonDictionary;
import dev.ohmic.datasets.io.internal.layout.Sample;
import dev.ohmic.datasets.io.internal.layout.Signatures;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The layout of a text with an edge to a line, decided from the top of its first file as for any other reader. */
public final class SplitLayout implements Serializable {
    private static final long serialVersionUID = 1;

    /** Where a part stands. */
    public enum Place {
        /** It starts the file that the layout was decided from. */
        TOP,
        OTHER_TOP,
        /** It starts on a later line of its file. */
        INSIDE
    }

    final SplitOptions options;
    final EdgeShape shape;
    final @Nullable MatrixMarketHeader matrix;
    private final long firstLine;
    private final boolean weighted;
    private final boolean guarded;
    private final String description;
    private final ArrayList<String> warnings;

    private SplitLayout(
            TextSource source,
            GraphLayout layout,
            EdgeShape shape,
            @Nullable MatrixMarketHeader matrix,
            SplitOptions options) {
        this.options = options;
        this.shape = shape;
        this.matrix = matrix;
        firstLine = Math.max(layout.firstLine(), source.nextLine());
        guarded = source.guarded();
        String key = shape.dictionaryKey();
        int weight = shape.columns().weight();
        Sample sample = layout.sample();
        weighted = weight >= 0
                && (key == null
                        || sample.size() == 0
                        || PythonDictionary.entries(sample.rows().get(0).cell(2))
                                .containsKey(key));
        description = layout.format().phrase()
                + (matrix != null
                        ? ""
                        : ": " + (weighted ? shape.columns() : shape.columns().unweighted()).description());
        warnings = new ArrayList<>(layout.remarks().warnings);
        if (weighted && !shape.columns().named() && options.weight() == null && sample.isTime(weight)) {
            warnings.add(shape.looksLikeTimes());
        }
    }

    /** The layout, or null if the file is of a kind that can only be read whole. */
    public static @Nullable SplitLayout of(Input first, SplitOptions options) throws IOException {
        ReadSettings settings = options.settings();
        try (Content content = open(first, options)) {
            if (content.kind() != Content.Kind.TEXT) {
                return null;
            }
            TextSource source = TextSource.open(content, settings.text);
            return source.parse(() -> Optional.ofNullable(decide(source, settings, options)))
                    .orElse(null);
        }
    }

    private static @Nullable SplitLayout decide(TextSource source, ReadSettings settings, SplitOptions options)
            throws IOException {
        GraphLayout layout = LayoutSearch.decide(source, settings);
        if (layout.shape() instanceof EdgeShape shape) {
            return shape.has(EdgeShape.Trait.EVENTS) ? null : new SplitLayout(source, layout, shape, null, options);
        } else if (layout.format() != GraphFormat.MATRIX_MARKET) {
            return null;
        }
        Records records = new Records(source, Separator.BLANKS);
        MatrixMarketHeader header = MatrixMarketHeader.read(records);
        records.handBack();
        header.remark(header.rows != header.columns, layout.remarks());
        return header.array
                ? null
                : new SplitLayout(
                        source, layout, header.entryShape(source, settings, layout.remarks()), header, options);
    }

    private static Content open(Input input, SplitOptions options) throws IOException {
        return Content.open(input, new Content.Request(options.member(), true, null));
    }

    /** Whether a file that starts so can be cut at any line end: it is neither packed nor in a wide encoding. */
    public static boolean isPlainText(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return text.chars().noneMatch(c -> c < '\t' || (c > '\r' && c < ' '))
                && !text.startsWith("BZh")
                && !text.startsWith("\u00ff\u00fe")
                && !text.startsWith("\u00fe\u00ff");
    }

    /** Opens a part, which holds whole lines. */
    public PartRows open(Input part, Place place) throws IOException {
        ReadSettings settings = options.settings();
        TextSource source = TextSource.open(open(part, options), settings.text);
        source.guarded(place == Place.INSIDE ? guarded : source.guarded());
        boolean ready = false;
        try {
            source.skipTo(source.parse(() -> switch (place) {
                case TOP -> firstLine;
                case OTHER_TOP -> firstLineOfOther(source, settings);
                case INSIDE -> 0L;
            }));
            ready = true;
            return new PartRows(source, this);
        } finally {
            if (!ready) {
                source.close();
            }
        }
    }

    /** A later file may go without the header, but must not have another. */
    private long firstLineOfOther(TextSource source, ReadSettings settings) throws IOException {
        if (matrix != null || Signatures.isMatrixMarket(source.start())) {
            throw new BadLine("a Matrix Market file is a graph of its own, and cannot be one of several parts");
        }
        ReadSettings free = new ReadSettings();
        free.text = settings.text.separator((char) shape.dialect().separator().character());
        free.format = GraphFormat.EDGE_LIST;
        GraphLayout own = LayoutSearch.decide(source, free);
        List<String> header = ((EdgeShape) own.shape()).headerRow();
        if (!header.isEmpty() && !header.equals(shape.headerRow())) {
            throw new BadLine("its header is " + Words.list(header) + ", but another part has "
                    + (shape.headerRow().isEmpty() ? "none" : Words.list(shape.headerRow())));
        }
        return header.isEmpty() ? 0 : own.firstLine();
    }

    public boolean weighted() {
        return weighted;
    }

    public boolean hasHeader() {
        return !shape.headerRow().isEmpty();
    }

    /** A name for the sources and one for the targets. */
    public List<String> ends() {
        return ChosenColumns.ends(shape.columns());
    }

    public String description() {
        return description;
    }

    /** The number of vertices that the file declares, which are there even if no row has them. */
    public long declaredVertices() {
        if (matrix == null) {
            return 0;
        }
        return matrix.rows == matrix.columns ? matrix.rows : matrix.rows + matrix.columns;
    }

    /** The label of a declared vertex, counted from 0. */
    public String declaredVertex(long vertex) {
        MatrixMarketHeader header = Objects.requireNonNull(matrix);
        return header.names(header.rows != header.columns).apply(vertex + 1);
    }

    /** Refuses declared vertices that a file of so many bytes cannot bear out. */
    public void checkSize(String file, long bytes) {
        try {
            long lines = matrix == null ? 0 : Math.min(matrix.entries + matrix.labels.size(), bytes);
            RowCollector.requireBelievable(declaredVertices(), "vertex", lines);
        } catch (BadLine fault) {
            throw new InputException(file, 0, fault.reason());
        }
    }

    /** The warnings about the layout, once the rows of all parts are counted. A matrix with other rows is refused. */
    public List<String> warnings(String file, long rows) {
        List<String> all = new ArrayList<>(warnings);
        try {
            if (matrix != null) {
                matrix.checkCount(rows);
            }
        } catch (BadLine fault) {
            throw new InputException(file, 0, fault.reason());
        }
        shape.checkCount(rows, all);
        return all;
    }
}
