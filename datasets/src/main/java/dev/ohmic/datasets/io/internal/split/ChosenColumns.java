package dev.ohmic.datasets.io.internal.split;

import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.layout.FrameRoles;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import java.util.List;

/**
 * The columns of a typed table that hold its edges, counted from 0, where -1 stands for none.
 *
 * @param source the columns whose cells, joined by colons, are the label of the source
 * @param direction Gephi's column that says of each row whether it is directed
 * @param ends a name for the sources and one for the targets
 */
public record ChosenColumns(
        List<Integer> source,
        List<Integer> target,
        int weight,
        int direction,
        List<String> ends,
        String description,
        List<String> warnings) {
    /** Chooses as for a text with this header and these first rows. */
    public static ChosenColumns of(String file, List<String> names, List<List<String>> rows, SplitOptions options) {
        Remarks remarks = new Remarks();
        try {
            EdgeColumns columns = new FrameRoles(names, rows, rows.size()).asEdges(options.settings(), remarks);
            return new ChosenColumns(
                    columns.source(),
                    columns.target(),
                    columns.weight(),
                    columns.direction(),
                    ends(columns),
                    columns.description(),
                    remarks.warnings);
        } catch (BadLine fault) {
            throw new InputException(file, 0, fault.reason());
        }
    }

    /** The table's own names where each end has one, and neither is that of a column which a result adds. */
    static List<String> ends(EdgeColumns columns) {
        List<String> own = List.of(
                columns.names().get(columns.source().get(0)),
                columns.names().get(columns.target().get(0)));
        boolean usable = columns.named()
                && columns.source().size() == 1
                && !own.get(0).equalsIgnoreCase(own.get(1))
                && own.stream().noneMatch(name -> name.matches("(?i)|weight|resistance|leverage"));
        return usable ? own : List.of("source", "target");
    }
}
