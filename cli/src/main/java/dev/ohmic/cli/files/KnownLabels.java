package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a table of the classes that some vertices are known to have. */
public final class KnownLabels {
    /** What R, pandas and databases write for a value that is missing. */
    private static final List<String> MISSING = List.of("NA", "N/A", "NaN", "nan", "NULL", "null", "None", "<NA>");

    private KnownLabels() {}

    /** The label of each vertex that has one. */
    public static Map<Integer, String> read(GraphOptions input, Path file, Labels vertices) throws IOException {
        VertexRows rows = input.readTexts(file, vertices);
        int[] listed = rows.vertices();
        Map<Integer, String> known = new HashMap<>();
        for (int row = 0; row < listed.length; row++) {
            known.put(listed[row], rows.texts().get(row));
        }
        for (String text : MISSING) {
            int count = Collections.frequency(rows.texts(), text);
            if (count > 0) {
                input.command()
                        .summary()
                        .warning(file + ": took '" + text + "' as a class, in " + Text.count(count, "row", "rows")
                                + "; if it means that the label is unknown, leave those cells blank");
            }
        }
        return known;
    }
}
