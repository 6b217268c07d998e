package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The first rows of a table's data, and what their cells suggest about each column. */
public record Sample(List<Preview.Row> rows) {
    public static final Sample EMPTY = new Sample(List.of());

    /** 1980 to 2100, in seconds. */
    private static final double EARLIEST_TIME = 3.2e8;

    private static final double LATEST_TIME = 4.1e9;

    /** The rows of a table that is not text, as text. */
    public static Sample of(List<List<String>> cells) {
        List<Preview.Row> rows = new ArrayList<>();
        for (List<String> row : cells) {
            rows.add(new Preview.Row(rows.size() + 1L, rows.size() + 2L, row, row.size(), new BitSet()));
        }
        return new Sample(rows);
    }

    /** Whether a number could be a moment since 1970, in seconds or milliseconds. */
    public static boolean isUnixTime(double number) {
        double seconds = number > LATEST_TIME ? number / 1e3 : number;
        return seconds >= EARLIEST_TIME && seconds <= LATEST_TIME;
    }

    public int size() {
        return rows.size();
    }

    /** Whether most of a column's cells, missing ones aside, are numbers. */
    public boolean isNumeric(int column) {
        int balance = 0;
        for (Preview.Row row : rows) {
            balance += Numbers.isNumber(row.cell(column)) ? 1 : Numbers.isMissing(row.cell(column)) ? 0 : -1;
        }
        return balance > 0;
    }

    boolean isEmpty(int column) {
        for (Preview.Row row : rows) {
            if (!row.cell(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Whether every cell is a whole number that is not negative. */
    boolean isWhole(int column) {
        for (Preview.Row row : rows) {
            if (Numbers.plainInteger(row.cell(column)) < 0) {
                return false;
            }
        }
        return !rows.isEmpty();
    }

    /** Whether a column of numbers holds one with a fraction, as labels seldom do. */
    boolean hasFractions(int column) {
        Numbers numbers = new Numbers(TextOptions.defaults());
        return isNumeric(column) && rows.stream().anyMatch(row -> Math.abs(numbers.parse(row.cell(column)) % 1) > 0);
    }

    /** Whether every cell is a Unix time, or starts with a date. */
    public boolean isTime(int column) {
        Numbers numbers = new Numbers(TextOptions.defaults());
        for (Preview.Row row : rows) {
            String cell = row.cell(column);
            if (cell.length() < 8
                    || !(isUnixTime(numbers.parse(cell))
                            || cell.matches("(\\d{4}[-/]\\d\\d[-/]\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})([ T].*)?"))) {
                return false;
            }
        }
        return !rows.isEmpty();
    }

    /** Whether the cells are whole numbers that rise by one, as the numbers of rows do. */
    boolean countsUp(int column) {
        long first = rows.isEmpty() ? -1 : Numbers.plainInteger(rows.get(0).cell(column));
        for (int at = 1; at < rows.size() && first >= 0; at++) {
            first = Numbers.plainInteger(rows.get(at).cell(column)) == first + at ? first : -1;
        }
        return first >= 0;
    }

    /** Whether enough cells only count the rows, or are all years of these centuries, that it is no chance. */
    boolean isCounterOrYears(int column) {
        return (size() > 7 && countsUp(column))
                || (size() > 3
                        && rows.stream()
                                .mapToLong(row -> Numbers.plainInteger(row.cell(column)))
                                .allMatch(year -> year >= 1800 && year <= 2100));
    }

    /** Whether every cell is a whole number with a point, as pandas writes those of a column that once had a gap. */
    boolean isWholeWithPoints(int column) {
        return !values(column).isEmpty() && values(column).stream().allMatch(cell -> cell.matches("\\d+\\.0+"));
    }

    /** Whether the cells are whole numbers that never fall. */
    boolean isSorted(int column) {
        long last = 0;
        for (Preview.Row row : rows) {
            long next = Numbers.plainInteger(row.cell(column));
            if (next < last) {
                return false;
            }
            last = next;
        }
        return true;
    }

    /**
     * Whether three columns could be a table of neighbours with this many rows: each row holds three different numbers of
     * rows, and the third column varies as widely as they do.
     */
    public boolean mayListNeighbours(long allRows) {
        long largest = 0;
        for (Preview.Row row : rows) {
            for (int column = 0; column < 3; column++) {
                long number = Numbers.plainInteger(row.cell(column));
                if (number < 0 || number > allRows || row.cell(column).equals(row.cell((column + 1) % 3))) {
                    return false;
                }
            }
            largest = Math.max(largest, Numbers.plainInteger(row.cell(2)));
        }
        return size() > 7 && 2 * values(2).size() > size() && (2 * largest > allRows || countsUp(0));
    }

    /** The different cells of some columns. */
    Set<String> values(int... columns) {
        Set<String> values = new HashSet<>();
        for (Preview.Row row : rows) {
            for (int column : columns) {
                values.add(row.cell(column));
            }
        }
        values.remove("");
        return values;
    }

    /** The number of different cells that two columns share. */
    int shared(int one, int other) {
        Set<String> both = values(one);
        both.retainAll(values(other));
        return both.size();
    }

    /** Whether equal cells in one pair of columns always stand beside equal cells in another pair. */
    boolean determines(int[] keys, int[] values) {
        Map<String, String> seen = new HashMap<>();
        for (Preview.Row row : rows) {
            for (int side = 0; side < 2; side++) {
                String earlier = seen.putIfAbsent(row.cell(keys[side]), row.cell(values[side]));
                if (earlier != null && !earlier.equals(row.cell(values[side]))) {
                    return false;
                }
            }
        }
        return true;
    }
}
