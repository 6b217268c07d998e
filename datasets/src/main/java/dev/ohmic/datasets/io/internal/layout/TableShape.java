package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Separator;
import java.util.List;

/**
 * The layout of a table with a weight to a cell.
 *
 * @param names the names above the columns of weights; none without a header
 * @param namedRows whether each row starts with a name
 * @param size the columns of weights
 * @param margin the place among a row's cells of its sum, or -1
 */
public record TableShape(
        Separator separator, Kind kind, List<String> names, boolean namedRows, int size, int margin, String marginName)
        implements GraphLayout.Shape {
    /** How rows and columns become vertices. */
    public enum Kind {
        /** Square, with the vertices of the header, or numbered from 0 without one. Named rows may come in any order. */
        BY_COLUMN_NAMES,
        /** Square, with the vertices that the rows name. The columns are in the same order, whatever their names. */
        BY_ROW_NAMES,
        /** Square, with the vertices of the header. The rows are in the same order, whatever their names. */
        IN_COLUMN_ORDER,
        /** Rows and columns each name some of the vertices. */
        CROSSED,
        /** Rows and columns are different vertices. */
        TWO_MODES
    }
}
