package dev.ohmic.cli.matrix;

import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.leverage.entry.Completion;
import dev.ohmic.leverage.entry.EntrySample;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A sample of entries as a list that lays out its table: the first row names every column, and every row is named in
 * its turn. An entry that is listed only for that has weight 0, so it adds nothing to the sum of values times weights.
 */
final class EntryList {
    static final String WEIGHT = "weight";

    private record Entry(int row, int column, double value, double weight) {}

    private EntryList() {}

    static TableWriter of(Table table, EntrySample sample, Summary summary) {
        // The layout of a vast sparse table would dwarf the sample, and could not be completed in any case.
        boolean fits = (long) table.rowCount() * table.columnCount() <= Completion.MAX_PLACES;
        List<Entry> entries = fits
                ? laidOut(table, sample)
                : IntStream.range(0, sample.size())
                        .mapToObj(k -> kept(sample, k))
                        .toList();
        if (!fits) {
            summary.line("the table is too large to complete, so the list does not hold its shape");
        } else if (entries.size() > sample.size()) {
            summary.line("the list holds the table's shape and order by "
                    + Text.count(entries.size() - sample.size(), "more entry", "more entries") + " of weight 0");
        }
        List<String> columns = distinct(table.columnNames());
        return TableWriter.rows(entries.size())
                .labels("row", table.rowLabels(), k -> entries.get(k).row())
                .texts("column", k -> columns.get(entries.get(k).column()))
                .numbers("value", k -> entries.get(k).value())
                .numbers(WEIGHT, k -> entries.get(k).weight());
    }

    /** Whether a list that was read has this form. */
    static boolean isLaidOut(Table list, List<String> rows, List<String> columns) {
        return list.columnNames().contains(WEIGHT)
                && rows.stream().takeWhile(rows.get(0)::equals).count()
                        == columns.stream().distinct().count();
    }

    private static List<Entry> laidOut(Table table, EntrySample sample) {
        List<Entry> entries = new ArrayList<>();
        int next = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            int before = entries.size();
            for (int column = 0; column < table.columnCount(); column++) {
                if (next < sample.size() && sample.row(next) == row && sample.column(next) == column) {
                    entries.add(kept(sample, next++));
                } else if (row == 0 || (column == table.columnCount() - 1 && entries.size() == before)) {
                    entries.add(new Entry(row, column, table.matrix().get(row, column), 0));
                }
            }
        }
        return entries;
    }

    private static Entry kept(EntrySample sample, int k) {
        return new Entry(sample.row(k), sample.column(k), sample.value(k), sample.weight(k));
    }

    /** Two columns of one name would become one. */
    private static List<String> distinct(List<String> names) {
        Set<String> given = new LinkedHashSet<>();
        names.forEach(name -> given.add(Tables.unused(name, given)));
        return List.copyOf(given);
    }
}
