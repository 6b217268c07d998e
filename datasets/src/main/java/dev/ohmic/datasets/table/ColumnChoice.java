package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The columns that a user asked for, by name or number.
 *
 * @param chosen none for every column of numbers
 * @param required those that must be among them in any case
 * @param labels the names of those that are text whatever they hold
 * @param points whether the rows are points, so that ids and classes are no numbers
 */
record ColumnChoice(List<String> chosen, List<String> required, List<String> labels, boolean points) {
    boolean isLabel(String name) {
        return labels.stream().anyMatch(name::equalsIgnoreCase);
    }

    /** Whether a column is kept as text for its name, so that ids keep their digits and classes may have gaps. */
    boolean isNoCoordinate(String name, boolean whole) {
        return points && !name.matches("\\d+") && ColumnNames.isNoMeasure(name, whole);
    }

    boolean isGiven() {
        return !chosen.isEmpty();
    }

    /** The chosen columns in their order, and then any other that is required. */
    int[] resolve(List<String> names) {
        Set<Integer> columns = new LinkedHashSet<>();
        for (String wanted : chosen) {
            if (!columns.add(find(wanted, names))) {
                throw new BadLine("--columns names " + Words.quote(wanted) + " twice");
            }
        }
        for (String wanted : required) {
            columns.add(find(wanted, names));
        }
        return columns.stream().mapToInt(Integer::intValue).toArray();
    }

    private static int find(String wanted, List<String> names) {
        int column = Words.column(wanted, names, names.size());
        if (column < 0) {
            throw new BadLine("there is no column " + Words.quote(wanted) + "; the columns are " + Words.list(names));
        }
        return column;
    }
}
