package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.parquet.ParquetWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the narrowest type for each column of text that loses nothing, so that 007 and a long decimal stay text. */
final class CellTypes {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,18}");
    private static final Pattern REAL = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d{1,400})?([eE][+-]?\\d{1,3})?");

    private final ParquetWriter.Type[] types;

    /** Whether a column has an integer that a double would round. */
    private final boolean[] wide;

    CellTypes(int width) {
        types = new ParquetWriter.Type[width];
        wide = new boolean[width];
        Arrays.fill(types, ParquetWriter.Type.INTEGER);
    }

    /** An empty cell fits any type. */
    void add(List<String> cells) {
        for (int column = 0; column < types.length; column++) {
            String cell = cells.get(column);
            if (!cell.isEmpty() && types[column] == ParquetWriter.Type.INTEGER && !isInteger(cell)) {
                types[column] = ParquetWriter.Type.REAL;
            }
            wide[column] |= cell.length() > 15 && types[column] != ParquetWriter.Type.TEXT && !isReal(cell);
            if (!cell.isEmpty() && types[column] == ParquetWriter.Type.REAL && (wide[column] || !isReal(cell))) {
                types[column] = ParquetWriter.Type.TEXT;
            }
        }
    }

    ParquetWriter.Type of(int column) {
        return types[column];
    }

    private static boolean isInteger(String cell) {
        return INTEGER.matcher(cell).matches()
                && (cell.length() < 19 || new BigDecimal(cell).toBigInteger().bitLength() < 64);
    }

    /** Whether a double has all of the cell's digits. */
    private static boolean isReal(String cell) {
        double number = REAL.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
        if (!Double.isFinite(number)) {
            return false;
        }
        BigDecimal given = new BigDecimal(cell);
        return new BigDecimal(number).round(new MathContext(given.precision())).compareTo(given) == 0;
    }
}
