package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of the two ends: as the user says, by their names, or else by their place and their cells. */
final class EndSearch {
    private final List<String> names;
    private final int width;
    private final Sample sample;
    private final ReadSettings settings;
    private final Remarks remarks;

    List<Integer> source = List.of();
    List<Integer> target = List.of();

    /** Whether nothing but their place speaks for the ends. */
    boolean guessed;

    private String reason = "as asked";

    /** Takes no names for a table without a header. */
    EndSearch(List<String> names, int width, Sample sample, ReadSettings settings, Remarks remarks) {
        this.names = names;
        this.width = width;
        this.sample = sample;
        this.settings = settings;
        this.remarks = remarks;
    }

    /** The column that an option names. */
    int column(String wanted, String flag) {
        int column = Words.column(wanted, names, width);
        if (column < 0) {
            throw new BadLine("there is no column " + Words.quote(wanted) + " for " + flag + "; "
                    + (names.isEmpty()
                            ? "with no header, the columns are 1 to " + width
                            : "the columns are " + Words.paths(names)));
        }
        return column;
    }

    private List<Integer> columns(@Nullable String wanted, String flag) {
        List<Integer> columns = new ArrayList<>();
        if (wanted != null) {
            for (String part : names.contains(wanted) ? new String[] {wanted} : wanted.split(",", -1)) {
                columns.add(column(part, flag));
            }
        }
        return columns;
    }

    /** Sets the ends, none of which is the column of the weight that was asked for, and returns the reason. */
    String search(int weight) {
        source = columns(settings.sourceColumn, "--source");
        target = columns(settings.targetColumn, "--target");
        if (source.isEmpty() || target.isEmpty()) {
            PairedNames.Ends known = names.isEmpty() ? byCells() : byNames();
            if (known != null
                    && !known.source().contains(weight)
                    && !known.target().contains(weight)) {
                reason = known.reason();
                source = !source.isEmpty() ? source : target.equals(known.source()) ? known.target() : known.source();
                target = !target.isEmpty() ? target : source.equals(known.target()) ? known.source() : known.target();
            } else {
                byPlace(weight >= 0 || width < 3 ? weight : ColumnNames.weight(names));
            }
        }
        if (settings.memberships
                && settings.sourceColumn == null
                && settings.targetColumn == null
                && namesMembers(target)
                && !namesMembers(source)) {
            List<Integer> groups = source;
            source = target;
            target = groups;
            reason = "their names mean a member and a group";
        }
        if (!Collections.disjoint(source, target) || source.contains(weight) || target.contains(weight)) {
            throw new BadLine("--source, --target and --weight must be different columns");
        }
        return reason;
    }

    private boolean namesMembers(List<Integer> end) {
        return end.get(0) < names.size() && ColumnNames.namesMembers(names.get(end.get(0)));
    }

    private PairedNames.@Nullable Ends byNames() {
        EdgeColumns original = settings.original == null ? null : settings.original.columns;
        if (settings.original != null && (ColumnNames.areKeptRows(names) || isLikeOriginal())) {
            return original == null || original.width() > width
                    ? ends(0, 1, "as in the first graph")
                    : new PairedNames.Ends(original.source(), original.target(), "as in the first graph");
        }
        int[] known = ColumnNames.ends(names);
        return known != null
                ? ends(known[0], known[1], "their names mean a source and a target")
                : PairedNames.find(names, sample);
    }

    boolean isLikeOriginal() {
        return settings.original != null
                && settings.original.columns != null
                && names.equals(settings.original.columns.names());
    }

    private static PairedNames.Ends ends(int source, int target, String reason) {
        return new PairedNames.Ends(List.of(source), List.of(target), reason);
    }

    private PairedNames.@Nullable Ends byCells() {
        boolean free = width > 2 && settings.vertices == null && source.isEmpty() && target.isEmpty();
        return free
                ? new UnnamedEnds(sample, width, remarks).find(settings.unweighted || settings.weightColumn != null)
                : null;
    }

    private void byPlace(int likelyWeight) {
        boolean asked = !source.isEmpty() || !target.isEmpty();
        for (int column = 0; column < names.size(); column++) {
            if (source.isEmpty() && !target.contains(column) && ColumnNames.isEnd(names.get(column), true)) {
                source = List.of(column);
            } else if (target.isEmpty() && !source.contains(column) && ColumnNames.isEnd(names.get(column), false)) {
                target = List.of(column);
            }
        }
        boolean oneByName = !asked && source.isEmpty() != target.isEmpty();
        guessed = source.isEmpty() || target.isEmpty();
        source = source.isEmpty() ? List.of(firstFree(target, likelyWeight)) : source;
        target = target.isEmpty() ? List.of(firstFree(source, likelyWeight)) : target;
        reason = !guessed
                ? "their names mean a source and a target"
                : names.isEmpty()
                        ? "they come first, and there is no header"
                        : "they come first, and no name says more";
        if (Math.max(source.get(0), target.get(0)) >= names.size() || asked) {
            return;
        }
        List<String> chosen = List.of(names.get(source.get(0)), names.get(target.get(0)));
        if (chosen.stream().anyMatch(ColumnNames::isSurelyWeight)) {
            throw new BadLine("an edge needs two ends, but the columns are " + Words.list(names));
        } else if (oneByName || (likelyWeight < 0 && ColumnNames.weight(chosen) >= 0)) {
            remarks.warnings.add(
                    "took " + Words.list(chosen) + " as the ends of edges; --source and --target choose others");
        }
    }

    /** Passes over empty columns, and over times and the numbers of rows while enough others are left. */
    private int firstFree(List<Integer> taken, int weight) {
        int spare = width - 2 - (weight >= 0 ? 1 : 0);
        for (int column = 0; column < width; column++) {
            if (taken.contains(column) || column == weight) {
                continue;
            }
            if (isUnused(column) || (spare > 0 && isNoEnd(column))) {
                spare--;
            } else {
                return column;
            }
        }
        return taken.contains(0) ? 1 : taken.contains(1) || taken.isEmpty() ? 0 : taken.get(0) + 1;
    }

    private boolean isNoEnd(int column) {
        if (column >= names.size()) {
            return false;
        }
        String name = names.get(column);
        return numbersRows(column)
                || (sample.isNumeric(column)
                        && IntStream.range(0, width)
                                        .filter(other -> !sample.isNumeric(other))
                                        .count()
                                >= 2
                        && !ColumnNames.namesVertices(name)
                        && !ColumnNames.namesMembers(name))
                || ColumnNames.isTime(name)
                || (column == 0
                        && ColumnNames.isRowId(name)
                        && sample.values(0).size() == sample.size()
                        && (width > 3
                                || sample.shared(1, 2) > 0
                                || !Words.key(name).equals("id")));
    }

    /** Whether this is the index that pandas and R save with a table. */
    boolean numbersRows(int column) {
        if (column >= names.size() || width < 3) {
            return false;
        }
        String name = names.get(column);
        // A series with two levels of index has two unnamed columns, which are the ends.
        boolean alone = column == 0 && !names.get(1).isEmpty() && !names.get(1).equals("Unnamed: 1");
        return (name.isEmpty() || name.equals("Unnamed: 0"))
                ? alone || (sample.countsUp(column) && (width > 3 || column > 1))
                : ColumnNames.isIndex(name)
                        && (sample.countsUp(column) || name.startsWith("Unnamed: 0") || isOnlyLevel(name));
    }

    private boolean isOnlyLevel(String name) {
        return name.equals("__index_level_0__") && !names.contains("__index_level_1__");
    }

    /** Whether a column has neither a name nor cells. */
    boolean isUnused(int column) {
        return sample.isEmpty(column)
                && (names.isEmpty()
                        ? sample.size() > 2
                        : column < names.size() && names.get(column).isEmpty());
    }
}
