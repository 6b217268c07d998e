package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which of a table's columns are taken as numbers and which as text, each counted from 0.
 *
 * @param names a name for each column of the file, perhaps empty
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TableColumns(List<String> names, int[] numbers, int[] texts, ColumnChoice choice) {
    /**
     * Sorts the columns.
     *
     * @param holdsText whether a column is text or only names the rows, unless the user asks for it
     */
    static TableColumns sort(List<String> names, ColumnChoice choice, IntPredicate holdsText) {
        int[] asked = choice.resolve(names);
        BitSet wanted = new BitSet();
        Arrays.stream(asked).forEach(wanted::set);
        IntStream.Builder numbers = IntStream.builder();
        IntStream.Builder texts = IntStream.builder();
        for (int column = 0; column < names.size(); column++) {
            boolean text = !wanted.get(column) && (choice.isLabel(names.get(column)) || holdsText.test(column));
            (text ? texts : numbers).add(column);
        }
        return new TableColumns(
                names,
                choice.isGiven() ? asked : numbers.build().toArray(),
                texts.build().toArray(),
                choice);
    }

    /** A column's name, or its number from 1 if it has none. */
    String name(int column) {
        return names.get(column).isEmpty() ? Integer.toString(column + 1) : names.get(column);
    }

    BadLine missingCell(int column) {
        return new BadLine("the cell in column " + Words.quote(name(column)) + " is missing; --missing mean, zero or"
                + " drop says what to do with such cells, and --columns leaves the column out");
    }
}
