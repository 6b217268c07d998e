package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.graph.Labels;
import java.util.Arrays;
import java.util.List;

/** Named groups of vertices, no two of which share one. Immutable. */
public final class Terminals {
    private final Labels names;
    private final int[][] vertices;
    private final Remarks remarks;

    Terminals(Labels names, int[][] vertices, Remarks remarks) {
        this.names = names;
        this.vertices = vertices;
        this.remarks = remarks;
    }

    /** The names, in the order of the file, or of a raster's numbers. */
    public Labels names() {
        return names;
    }

    /** The vertices of each. A site on cells with no data has none. */
    public int[][] vertices() {
        return Arrays.stream(vertices).map(int[]::clone).toArray(int[][]::new);
    }

    /** All that was skipped, a phrase each. */
    public List<String> notes() {
        return List.copyOf(remarks.notes);
    }

    /** The sites that are isolated, and signs that the file may mean something else. */
    public List<String> warnings() {
        return List.copyOf(remarks.warnings);
    }

    @Override
    public String toString() {
        return "Terminals[" + vertices.length + "]";
    }
}
