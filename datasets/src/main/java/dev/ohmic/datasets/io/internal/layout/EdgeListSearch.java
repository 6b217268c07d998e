package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides the layout of an edge list: SNAP, KONECT, NetworkRepository, Gephi, STRING, NetworkX or a spreadsheet's. */
final class EdgeListSearch {
    private EdgeListSearch() {}

    static GraphLayout search(Preview preview, ReadSettings settings, Remarks remarks) {
        Konect konect = Konect.of(preview.comments());
        EdgeHeader header = EdgeHeader.find(preview, settings, remarks);
        Sample sample = header.sample();
        Set<EdgeShape.Trait> traits = new HashSet<>();
        if (konect != null) {
            traits.addAll(konect.traits());
            remarks.evidence.add("KONECT's " + Words.quote((konect.structure() + " " + konect.weights()).strip())
                    + ": its first line says so");
        }
        if (settings.weightColumn != null) {
            traits.remove(EdgeShape.Trait.EVENTS);
        }
        String key = preview.dialect().dictionaries() ? dictionaryKey(sample, settings, remarks) : null;
        EdgeColumns columns = key != null ? withDictionaries(settings) : columns(header, konect, settings, remarks);
        if (settings.bipartite || (columns.keptRows() && settings.original != null && settings.original.bipartite)) {
            traits.add(EdgeShape.Trait.BIPARTITE);
        }
        if (settings.unweighted && !columns.named()) {
            traits.add(EdgeShape.Trait.RAGGED);
        }
        if (quotesLabels(header, columns, preview)) {
            traits.add(EdgeShape.Trait.QUOTED_LABELS);
        }
        if (settings.dropsMissingEnds) {
            traits.add(EdgeShape.Trait.DROPS_MISSING);
        }
        if (hasZeroFractions(sample, columns)
                && columns.direction() < 0
                && preview.separator().isCsv()) {
            traits.add(EdgeShape.Trait.ZERO_FRACTIONS);
            remarks.notes.add("read labels such as 2.0 as whole numbers, which those of the other end are");
        }
        if (!columns.named() && konect == null && key == null && settings.vertices == null) {
            warnOfOtherEnds(sample, columns, settings, remarks);
        }
        long declaredRows = konect == null ? edgesInComment(preview) : konect.rows();
        if (konect == null && declaredRows >= 0) {
            traits.add(EdgeShape.Trait.LOOSE_COUNT);
        }
        EdgeShape shape =
                new EdgeShape(preview.dialect(), columns, Set.copyOf(traits), header.row(), key, declaredRows);
        GraphFormat format = preview.separator().isCsv() ? GraphFormat.CSV : GraphFormat.EDGE_LIST;
        return new GraphLayout(format, shape, header.firstLine(), sample, remarks);
    }

    private static boolean hasZeroFractions(Sample sample, EdgeColumns columns) {
        int source = columns.source().get(0);
        int target = columns.target().get(0);
        return (sample.isWhole(source) && sample.isWholeWithPoints(target))
                || (sample.isWhole(target) && sample.isWholeWithPoints(source));
    }

    /** The count in SNAP's comment "# Nodes: 7 Edges: 9", or -1. */
    private static long edgesInComment(Preview preview) {
        for (String comment : preview.comments()) {
            if (comment.startsWith("# Nodes: ") && comment.contains("Edges: ")) {
                return Numbers.plainInteger(
                        comment.substring(comment.indexOf("Edges: ") + 7).strip());
            }
        }
        return -1;
    }

    private static EdgeColumns columns(
            EdgeHeader header, @Nullable Konect konect, ReadSettings settings, Remarks remarks) {
        ColumnSearch.Weights declared = konect == null ? ColumnSearch.Weights.UNKNOWN : konect.declaredWeights();
        int width = declared == ColumnSearch.Weights.THIRD ? Math.max(3, header.width()) : header.width();
        if (konect != null && konect.weights().equals("dynamic") && settings.weightColumn == null) {
            // The fourth column orders the events, and so is not left unused.
            width = 3;
        }
        return new ColumnSearch(header.names(), width, header.sample(), settings, remarks).search(declared);
    }

    private static EdgeColumns withDictionaries(ReadSettings settings) {
        boolean swapped = "2".equals(settings.sourceColumn) || "1".equals(settings.targetColumn);
        for (String column : Arrays.asList(settings.sourceColumn, settings.targetColumn)) {
            if (column != null && !column.equals("1") && !column.equals("2")) {
                throw new BadLine("there is no column " + Words.quote(column) + " of labels; they are in 1 and 2");
            }
        }
        return new EdgeColumns(
                List.of(swapped ? "target" : "source", swapped ? "source" : "target", "attributes"),
                false,
                List.of(swapped ? 1 : 0),
                List.of(swapped ? 0 : 1),
                settings.unweighted ? -1 : 2,
                -1,
                false);
    }

    /** Where the first rows have no weight, a later one with the key "weight" must still be noticed. */
    private static String dictionaryKey(Sample sample, ReadSettings settings, Remarks remarks) {
        if (settings.weightColumn != null || settings.unweighted) {
            return Objects.requireNonNullElse(settings.weightColumn, "weight");
        }
        Set<String> numeric = new LinkedHashSet<>();
        for (Preview.Row row : sample.rows()) {
            if (PythonDictionary.isOne(row.cell(2))) {
                PythonDictionary.entries(row.cell(2)).forEach((name, value) -> {
                    if (Numbers.isPlain(value) || name.equals("weight")) {
                        numeric.add(name);
                    }
                });
            }
        }
        return Objects.requireNonNullElse(WeightChoice.among(List.copyOf(numeric), false, settings, remarks), "weight");
    }

    /** R quotes all text, even a plain word, and so a bare NA is none. Our own writer quotes only where it must. */
    private static boolean quotesLabels(EdgeHeader header, EdgeColumns columns, Preview preview) {
        boolean needless = false;
        for (Preview.Row row : preview.rows()) {
            boolean inHeader = row.cells().equals(header.row());
            for (int column = 0; column < row.width() && (inHeader || row.line() >= header.firstLine()); column++) {
                String cell = row.cell(column);
                if (row.quoted().get(column)) {
                    needless |= !cell.isEmpty() && cell.matches("[\\p{L}\\d._-]+|\\p{L}[\\p{L} ]*\\p{L}");
                } else if (columns.isEnd(column) && !cell.isEmpty() && !cell.equals("NA") && !Numbers.isNumber(cell)) {
                    return false;
                }
            }
        }
        return needless;
    }

    /** Three columns without names are taken for two ends and a weight, though their cells may suggest otherwise. */
    private static void warnOfOtherEnds(Sample sample, EdgeColumns columns, ReadSettings settings, Remarks remarks) {
        if (settings.sourceColumn != null
                || settings.targetColumn != null
                || columns.width() < 3
                || !columns.isEnd(0)
                || sample.size() < 5
                || !sample.isWhole(2)) {
            return;
        }
        int third = sample.values(2).size();
        String weights = columns.width() > 3 && sample.isNumeric(3) ? " --weight 4" : " --unweighted";
        boolean likeLabels = third > 3 && 2 * third >= sample.values(1).size() && 2 * sample.shared(1, 2) >= third;
        boolean firstIsApart = sample.isSorted(0) && sample.values(0).size() > 2 && sample.shared(0, 1) == 0;
        // In a path or a tree the first column counts up too, but then the second has hardly any repeats.
        boolean numbersRows = sample.countsUp(0) && 10 * sample.values(1).size() < 9 * sample.size();
        if (sample.isTime(0) && !sample.isTime(1) && sample.isNumeric(1)) {
            remarks.warnings.add("column 1 looks like times, but was read as labels; if the ends follow it, give"
                    + " --source 2 --target 3" + weights);
        } else if (likeLabels && (firstIsApart || numbersRows)) {
            remarks.warnings.add("columns 2 and 3 share labels, but column 3 was "
                    + (columns.weight() == 2 ? "read as weights" : "not read")
                    + "; if column 1 is a time or an id, give --source 2 --target 3" + weights);
        } else if (!sample.isNumeric(1)
                && sample.values(1).size() <= 3
                && third > 3
                && 2 * sample.shared(0, 2) >= third) {
            remarks.warnings.add("columns 1 and 3 share labels, but column 2 was read as the targets; if it names a"
                    + " relation, give --format sif");
        }
    }
}
