package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.table.Classes;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;

/** Reads a table of the classes that some vertices are known to have. */
public final class KnownLabels {
    private KnownLabels() {}

    /** The label of each vertex that has one. */
    public static Map<Integer, String> read(GraphOptions input, Path file, Labels vertices) throws IOException {
        VertexRows rows = input.readTexts(file, vertices);
        int[] listed = rows.vertices();
        Map<Integer, String> known = new HashMap<>();
        for (int row = 0; row < listed.length; row++) {
            if (!Classes.isNone(rows.texts().get(row))) {
                known.put(listed[row], rows.texts().get(row));
            }
        }
        Summary summary = input.command().summary();
        Classes.warnings(new LinkedHashSet<>(rows.texts())).forEach(warning -> summary.warning(file + ": " + warning));
        if (known.size() < listed.length) {
            summary.line("  " + file + ": -1 or a missing value marks "
                    + Text.count(listed.length - known.size(), "vertex", "vertices") + " as having no label");
        }
        return known;
    }
}
