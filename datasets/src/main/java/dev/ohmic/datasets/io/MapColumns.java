package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.raster.MapFiles;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a table needs to be a map: a raster, and a vertex and a value for each row. */
record MapColumns(
        @Nullable GraphData data,
        BitSet marked,
        @Nullable IntUnaryOperator vertices,
        @Nullable IntToDoubleFunction values) {
    static final MapColumns NONE = new MapColumns(null, new BitSet(), null, null);

    MapColumns of(GraphData raster, int[] markedVertices) {
        BitSet marks = new BitSet();
        Arrays.stream(markedVertices).forEach(marks::set);
        return new MapColumns(raster, marks, vertices, values);
    }

    /** The first column of each kind stands. */
    MapColumns withVertices(@Nullable IntUnaryOperator vertexOfRow) {
        return new MapColumns(data, marked, vertices == null ? vertexOfRow : vertices, values);
    }

    MapColumns withValues(IntToDoubleFunction valueOfRow) {
        return new MapColumns(data, marked, vertices, values == null ? valueOfRow : values);
    }

    boolean isComplete() {
        return data != null && data.georeference().isPresent() && vertices != null && values != null;
    }

    void write(int rows, Output output, Execution execution) throws IOException {
        GraphData raster = Objects.requireNonNull(data);
        Georeference place = raster.georeference().orElseThrow();
        double[] byVertex = new double[raster.labels().size()];
        Arrays.fill(byVertex, Double.NaN);
        for (int row = 0; row < rows; row++) {
            byVertex[Objects.requireNonNull(vertices).applyAsInt(row)] =
                    Objects.requireNonNull(values).applyAsDouble(row);
        }
        BitSet sites = new BitSet();
        double[] cells = new double[place.rows() * place.columns()];
        for (int cell = 0; cell < cells.length; cell++) {
            int vertex = raster.vertexOfCell(cell);
            cells[cell] = vertex < 0 ? Double.NaN : byVertex[vertex];
            if (vertex >= 0 && marked.get(vertex)) {
                sites.set(cell);
            }
        }
        MapFiles.write(place, cell -> cells[cell], sites, output, execution);
    }
}
