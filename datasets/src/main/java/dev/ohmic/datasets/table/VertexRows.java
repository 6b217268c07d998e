package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.Remarks;
import java.util.Arrays;
import java.util.List;

/** Rows that each name a vertex of a graph and say one thing about it, in the order of their file. Immutable. */
public final class VertexRows {
    private final int vertexCount;
    private final int[] vertices;
    private final int[] targets;
    private final double[] values;
    private final List<String> texts;
    private final Remarks remarks;

    VertexRows(int vertexCount, int[] vertices, int[] targets, double[] values, List<String> texts, Remarks remarks) {
        this.vertexCount = vertexCount;
        this.vertices = vertices;
        this.targets = targets;
        this.values = values;
        this.texts = List.copyOf(texts);
        this.remarks = remarks;
    }

    public int size() {
        return vertices.length;
    }

    /** The vertex of each row; for pairs, the source. */
    public int[] vertices() {
        return vertices.clone();
    }

    /** The target of each row, if {@linkplain VertexReader#pairs pairs} were read; else empty. */
    public int[] targets() {
        return targets.clone();
    }

    /** The number in each row, if {@linkplain VertexReader#values values} were read; else empty. */
    public double[] values() {
        return values.clone();
    }

    /** The values by vertex, with 0 for a vertex that has none. */
    public double[] vector() {
        return vector(0);
    }

    /** The same with another value for a vertex that has none. */
    public double[] vector(double elsewhere) {
        double[] vector = new double[vertexCount];
        Arrays.fill(vector, elsewhere);
        for (int row = 0; row < values.length; row++) {
            vector[vertices[row]] = values[row];
        }
        return vector;
    }

    /** The text in each row, if {@linkplain VertexReader#texts texts} were read; else empty. */
    public List<String> texts() {
        return texts;
    }

    /** All that was skipped, a phrase each. */
    public List<String> notes() {
        return List.copyOf(remarks.notes);
    }

    /** Signs that the file may mean something else. */
    public List<String> warnings() {
        return List.copyOf(remarks.warnings);
    }

    @Override
    public String toString() {
        return "VertexRows[" + size() + " rows]";
    }
}
