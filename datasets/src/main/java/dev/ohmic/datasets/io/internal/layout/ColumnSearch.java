package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Decides what each column of a table of edges is for, and names those that are for nothing. */
public final class ColumnSearch {
    /** What a table's own header or format says about its weights. */
    public enum Weights {
        UNKNOWN,
        /** There are none, whatever further columns hold. */
        NONE,
        /** They are in the third column, where a row has one. */
        THIRD
    }

    private static final Set<String> DIRECTIONS = Set.of("directed", "undirected", "mutual");

    private final List<String> names;
    private final int width;
    private final Sample sample;
    private final ReadSettings settings;
    private final Remarks remarks;
    private final EndSearch ends;

    /** Takes no names for a table without a header. */
    public ColumnSearch(List<String> names, int width, Sample sample, ReadSettings settings, Remarks remarks) {
        this.names = names;
        this.width = width;
        this.sample = sample;
        this.settings = settings;
        this.remarks = remarks;
        ends = new EndSearch(names, width, sample, settings, remarks);
    }

    public EdgeColumns search(Weights declared) {
        int asked = settings.weightColumn == null ? -1 : ends.column(settings.weightColumn, "--weight");
        String reason = ends.search(asked);
        boolean keptRows = ColumnNames.areKeptRows(names);
        EdgeColumns bare = columns(-1, keptRows);
        remarks.evidence.add("ends in " + (bare.named() ? "" : "columns ") + shown(bare, bare.source()) + " and "
                + shown(bare, bare.target()) + ": " + reason);
        EdgeColumns columns = columns(weight(asked, declared, keptRows), keptRows);
        if (!keptRows) {
            reportUnused(columns, declared);
        }
        return columns;
    }

    private static String shown(EdgeColumns columns, List<Integer> which) {
        return columns.named() ? Words.quote(columns.label(which)) : columns.label(which);
    }

    private EdgeColumns columns(int weight, boolean keptRows) {
        List<String> all = new ArrayList<>(names);
        for (int column = all.size(); column < Math.max(width, 2); column++) {
            all.add(
                    ends.source.equals(List.of(column))
                            ? "source"
                            : ends.target.equals(List.of(column))
                                    ? "target"
                                    : column == weight ? "weight" : "column" + (column + 1));
        }
        int direction = keptRows ? -1 : directionColumn();
        return new EdgeColumns(all, !names.isEmpty(), ends.source, ends.target, weight, direction, keptRows);
    }

    private int directionColumn() {
        int column = ColumnNames.keys(names).indexOf("type");
        for (int at = 0; at < sample.size() && column >= 0; at++) {
            column = DIRECTIONS.contains(Words.key(sample.rows().get(at).cell(column))) ? column : -1;
        }
        return isEnd(column) ? -1 : column;
    }

    private boolean isEnd(int column) {
        return ends.source.contains(column) || ends.target.contains(column);
    }

    private int weight(int asked, Weights declared, boolean keptRows) {
        if (settings.unweighted || asked >= 0) {
            return because(asked, "as asked");
        } else if (declared != Weights.UNKNOWN) {
            return because(declared == Weights.THIRD && !isEnd(2) ? 2 : -1, "the file says so");
        } else if (keptRows) {
            return because(width - 1, "these are kept rows with their new weights");
        } else if (ends.isLikeOriginal()) {
            return because(
                    Objects.requireNonNull(Objects.requireNonNull(settings.original).columns)
                            .weight(),
                    "as in the first graph");
        }
        return names.isEmpty() ? weightByPlace() : weightByName();
    }

    private int because(int weight, String reason) {
        remarks.evidence.add((weight < 0 ? "no weights" : "weights in column " + (weight + 1)) + ": " + reason);
        return weight;
    }

    /** Where the ends are not the first two columns, the others may well be times, numbers of rows or words. */
    private int weightByPlace() {
        int lastEnd = Math.max(Collections.max(ends.source), Collections.max(ends.target));
        for (int column = 0; column < width; column++) {
            boolean other = lastEnd > 1
                    && (!sample.isNumeric(column)
                            || (column < lastEnd
                                    && (sample.isTime(column) || (sample.isSorted(column) && sample.size() > 2))));
            if (!isEnd(column) && !ends.isUnused(column) && !other) {
                if (sample.isCounterOrYears(column) && settings.vertices == null) {
                    remarks.warnings.add("column " + (column + 1) + " was read as weights, but looks like years or the"
                            + " numbers of the rows; --unweighted ignores it");
                }
                return because(column, "it is the first other column");
            }
        }
        return because(-1, width > 2 ? "no other column looks like them" : "there are only two columns");
    }

    private int weightByName() {
        List<String> numeric = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            boolean measures = sample.isNumeric(column)
                    && (ColumnNames.weight(List.of(name)) >= 0 || !sample.isCounterOrYears(column));
            if (!isEnd(column)
                    && (measures
                            || ColumnNames.isSurelyWeight(name)
                            || (names.size() == 3 && ColumnNames.weight(List.of(name)) >= 0))) {
                // The values of a series in pandas may have no name.
                numeric.add(name.isEmpty() && column == 2 && width == 3 ? "3" : name);
            }
        }
        String name = WeightChoice.among(numeric, !settings.memberships, settings, remarks);
        return name == null ? -1 : Words.column(name, names, width);
    }

    private void reportUnused(EdgeColumns columns, Weights declared) {
        List<String> unused = new ArrayList<>();
        boolean numeric = false;
        for (int column = 0; column < width; column++) {
            if (isEnd(column) || column == columns.weight() || column == columns.direction() || ends.isUnused(column)) {
                continue;
            }
            if (ends.numbersRows(column)) {
                remarks.notes.add("column " + (column + 1) + " only numbers the rows");
            } else if (column > 0 || columns.named() || settings.sourceColumn != null || !sample.isTime(0)) {
                unused.add(columns.label(List.of(column)));
                numeric |= sample.isNumeric(column) && !sample.isTime(column);
            }
        }
        if (unused.isEmpty()) {
            return;
        }
        String what = unused.size() == 1 ? "column " : "columns ";
        if (columns.named()) {
            what += Words.paths(unused);
        } else {
            what += unused.size() <= 8
                    ? String.join(", ", unused)
                    : unused.get(0) + " to " + unused.get(unused.size() - 1);
        }
        String advice = (numeric ? WeightChoice.advice(columns.weight() >= 0) : "")
                + (declared != Weights.UNKNOWN || (settings.sourceColumn != null && settings.targetColumn != null)
                        ? ""
                        : otherReadings(columns));
        WeightChoice.reportUnused(what, advice, settings, remarks);
    }

    private String otherReadings(EdgeColumns columns) {
        if (ends.guessed && sample.isWhole(0) && sample.isWhole(2) && sample.isWhole(width - 1) && width > 3) {
            if (sample.size() == 2) {
                return "; if the two rows are sources and targets, give --format edge-index";
            } else if (sample.values(0).size() == sample.size()) {
                return "; if each row lists a vertex and its neighbours, give --format adjlist, and for other ends"
                        + " --source and --target";
            }
        }
        return ends.guessed || columns.width() > 4 ? "; --source and --target choose other ends" : "";
    }
}
