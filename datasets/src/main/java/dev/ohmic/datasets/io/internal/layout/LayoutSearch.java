package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Dialect;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides how a text is laid out as a graph: its format by content and then by extension, and the rest by the format. */
public final class LayoutSearch {
    private static final String SAYS_SO = "its first lines say so";

    private final TextSource source;
    private final ReadSettings settings;
    private final Remarks remarks = new Remarks();
    private @Nullable Preview table;

    private LayoutSearch(TextSource source, ReadSettings settings) {
        this.source = source;
        this.settings = settings;
    }

    /** Consumes nothing but a line such as {@code sep=;}. */
    public static GraphLayout decide(TextSource source, ReadSettings settings) throws IOException {
        LayoutSearch search = new LayoutSearch(source, settings);
        GraphLayout layout = settings.format != null ? search.as(settings.format, "as asked") : search.detect();
        refuseIdleOptions(layout.format(), settings);
        return layout;
    }

    /** Whether a text would be read as nothing but rows of a source, a target and perhaps a weight, between tabs. */
    public static boolean isPlainList(byte[] text, boolean weighted) throws IOException {
        try (TextSource source =
                TextSource.open(Input.of(new ByteArrayInputStream(text), ""), TextOptions.defaults())) {
            GraphLayout layout = decide(source, new ReadSettings());
            return layout.firstLine() == 0
                    && source.nextLine() == 1
                    && layout.shape() instanceof EdgeShape shape
                    && shape.dialect().separator() == Separator.TAB
                    && !shape.dialect().dictionaries()
                    && shape.traits().isEmpty()
                    && shape.columns().isEnd(0)
                    && shape.columns().isEnd(1)
                    && shape.columns().weight() == (weighted ? 2 : -1);
        } catch (BadLine | InputException refused) {
            return false;
        }
    }

    private Preview table() throws IOException {
        if (table == null) {
            table = Preview.of(source, 2);
        }
        return table;
    }

    private GraphLayout detect() throws IOException {
        String start = source.start();
        GraphFormat byName = GraphFormat.ofFileName("." + source.extension());
        GraphFormat signed = Signatures.of(start);
        String extension = "its name ends in ." + source.extension();
        Preview blanks = Preview.of(source, Separator.BLANKS);
        if (signed != null) {
            return as(signed, SAYS_SO);
        } else if ((byName == GraphFormat.DIMACS && start.startsWith("c"))
                || (byName == GraphFormat.MATRIX_MARKET && hasSizeLine(blanks))) {
            return as(byName, extension);
        }
        Signatures.refuseForeignFormats(start.stripLeading());
        if (settings.sourceColumn != null || settings.targetColumn != null) {
            return as(GraphFormat.EDGE_LIST, "its columns were chosen");
        } else if (byName == GraphFormat.ADJACENCY_LIST
                || (byName == GraphFormat.SIF && settings.weightColumn == null)) {
            return as(byName, extension);
        } else if (ListSearch.isFromNetworkX(blanks)) {
            return as(GraphFormat.ADJACENCY_LIST, "its comments are those of NetworkX");
        } else if (settings.weightColumn != null) {
            return as(GraphFormat.EDGE_LIST, "its columns were chosen");
        } else if (EdgeHeader.isOurs(table()) || Konect.of(blanks.comments()) != null) {
            return as(GraphFormat.EDGE_LIST, SAYS_SO);
        }
        MetisHeader.Fit metis = MetisHeader.fit(blanks);
        if (metis == MetisHeader.Fit.ONLY_METIS || (byName == GraphFormat.METIS && metis != MetisHeader.Fit.NO)) {
            return as(
                    GraphFormat.METIS,
                    byName == GraphFormat.METIS ? extension : "its lines list each other as neighbours");
        }
        return byShape(byName == GraphFormat.METIS
                || (metis == MetisHeader.Fit.BOTH && blanks.rows().size() > 2));
    }

    private GraphLayout byShape(boolean mayBeMetis) throws IOException {
        Preview preview = table();
        if (ListSearch.isEdgeIndex(preview)) {
            return guess(GraphFormat.EDGE_INDEX, "a few long rows of whole numbers have an edge in each column");
        } else if (ListSearch.isNeighbourTable(preview)
                || ListSearch.isRagged(preview)
                || ListSearch.isMarkedByColons(preview)) {
            return guess(GraphFormat.ADJACENCY_LIST, "the columns of each row hold a vertex and its neighbours");
        }
        TableSearch tables = new TableSearch(preview, settings, remarks);
        GraphLayout layout = tables.search(false);
        if (layout != null) {
            return layout;
        } else if (ListSearch.isSif(preview)) {
            return guess(GraphFormat.SIF, "columns 1 and 3 share labels, and column 2 names a relation");
        } else if (mayBeMetis) {
            remarks.warnings.add("read as an edge list; if it is METIS, give --format metis");
        } else if (tables.isSmallSquare()) {
            remarks.warnings.add("read as an edge list; if it is an adjacency table, give --format adjacency");
        }
        return as(GraphFormat.EDGE_LIST, "it has rows of cells, and the signs of no other format");
    }

    private GraphLayout guess(GraphFormat format, String reason) throws IOException {
        remarks.warnings.add("read as " + format.phrase() + ", since " + reason + "; if each row is one edge, give"
                + " --format edges");
        return as(format, reason);
    }

    private GraphLayout as(GraphFormat format, String reason) throws IOException {
        remarks.evidence.add(format.phrase() + ": " + reason);
        return switch (format) {
            case EDGE_LIST, CSV -> EdgeListSearch.search(table(), settings, remarks);
            case ADJACENCY ->
                Objects.requireNonNull(new TableSearch(Preview.of(source, 0), settings, remarks).search(true));
            case SIF, ADJACENCY_LIST, EDGE_INDEX -> list(format);
            case PAJEK -> pajek();
            case MATRIX_MARKET, METIS, DIMACS, GRAPHML, GML -> GraphLayout.of(format, remarks);
            case NPY, NPZ, MATLAB, PARQUET, ASCII_GRID, GEOTIFF ->
                throw new BadLine("this is text or damaged, and not " + format.phrase());
        };
    }

    private GraphLayout list(GraphFormat format) throws IOException {
        Preview preview = table();
        Dialect dialect = preview.dialect();
        if (settings.text.separator().isEmpty() && format != GraphFormat.EDGE_INDEX) {
            // Many rows may hold one cell alone, so any sign of a separator counts. SIF has a rule of its own for tabs.
            String rows = source.start().replaceAll("(?m)^[#%].*", "");
            Separator separator = rows.contains("\t")
                    ? Separator.TAB
                    : rows.contains(",") && !rows.contains(" ") ? Separator.COMMA : preview.separator();
            dialect = new Dialect(separator, false, dialect.tuples());
        }
        List<Preview.Row> rows = preview.rows();
        boolean numbered = format == GraphFormat.EDGE_INDEX
                && settings.text.header().isEmpty()
                && ListSearch.numbersColumns(preview);
        boolean header = rows.size() > 1 && settings.text.header().orElse(numbered || isNames(preview));
        if (numbered) {
            remarks.warnings.add(
                    "took the first row for the numbers of the columns; if it holds sources, give --no-header");
        } else if (header) {
            remarks.notes.add("skipped the header " + Words.list(rows.get(0).cells()));
        }
        return GraphLayout.of(format, dialect, header ? rows.get(0).nextLine() : 0, remarks);
    }

    /** Whether the first row names columns, by its words or because numbers stand below them. */
    private static boolean isNames(Preview preview) {
        List<String> first = preview.rows().get(0).cells();
        return first.stream().noneMatch(Numbers::isNumber) && (preview.isNumeric(0) || ColumnNames.ends(first) != null);
    }

    private GraphLayout pajek() throws IOException {
        String start = source.start();
        int titles = Math.max(0, Signatures.pajekTitles(start));
        if (titles > 0) {
            String first = start.strip().lines().findFirst().orElse("");
            byte[] bytes = first.getBytes(StandardCharsets.ISO_8859_1);
            remarks.warnings.add("skipped " + Words.count(titles, "line") + " above *Vertices, from "
                    + Words.quote(new String(bytes, StandardCharsets.UTF_8)));
        }
        return GraphLayout.of(GraphFormat.PAJEK, Dialect.of(Separator.BLANKS), source.nextLine() + titles, remarks);
    }

    /** For files that have lost their banner. */
    private static boolean hasSizeLine(Preview blanks) {
        List<Preview.Row> first = blanks.rows();
        return !first.isEmpty()
                && first.get(0).width() == 3
                && first.get(0).cells().stream().allMatch(cell -> Numbers.plainInteger(cell) >= 0)
                && (first.get(0).cell(0).equals(first.get(0).cell(1)) || blanks.usualWidth() == 2);
    }

    private static void refuseIdleOptions(GraphFormat format, ReadSettings settings) {
        boolean list = format == GraphFormat.EDGE_LIST || format == GraphFormat.CSV;
        boolean attributed =
                format == GraphFormat.GRAPHML || format == GraphFormat.GML || format == GraphFormat.ADJACENCY_LIST;
        boolean sided = switch (format) {
            case METIS, DIMACS, PAJEK, GRAPHML, GML -> false;
            default -> true;
        };
        String idle = null;
        if (!list && (settings.sourceColumn != null || settings.targetColumn != null)) {
            idle = "--source and --target have";
        } else if (!list && !attributed && settings.weightColumn != null) {
            idle = "--weight has";
        } else if (!sided && settings.bipartite) {
            idle = settings.memberships
                    ? "--memberships, which needs rows of a member and a group, has"
                    : "--bipartite has";
        }
        if (idle != null) {
            throw new BadLine(idle + " no meaning for " + format.phrase());
        }
    }
}
