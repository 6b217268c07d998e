package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.source.Zip;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** A zip of NumPy arrays. Those that together are a sparse matrix, as SciPy names them, become one variable. */
final class Npz {
    private record Array(Npy header, ZipEntry entry) {}

    private final Zip zip;
    private final Map<String, Array> arrays = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    private Npz(Zip zip) {
        this.zip = zip;
    }

    static List<Variable> variables(Zip zip) throws IOException {
        Npz npz = new Npz(zip);
        for (ZipEntry entry : zip.files()) {
            String name = entry.getName().substring(0, entry.getName().length() - ".npy".length());
            try (InputStream in = zip.open(entry)) {
                if (npz.arrays.put(name, new Array(Npy.header(in), entry)) != null) {
                    throw new BadLine("two arrays have the name " + Words.quote(name));
                }
            }
        }
        List<Variable> variables = new ArrayList<>();
        for (String name : npz.arrays.keySet()) {
            Variable matrix = name.endsWith("shape") ? npz.sparse(name.substring(0, name.length() - 5)) : null;
            if (matrix != null) {
                variables.add(matrix);
            }
        }
        npz.arrays.forEach((name, array) -> {
            if (!npz.used.contains(name)) {
                variables.add(array.header().variable(name, array.entry().getSize(), () -> zip.open(array.entry())));
            }
        });
        return variables;
    }

    private boolean has(String prefix, String... parts) {
        return Arrays.stream(parts).allMatch(part -> arrays.containsKey(prefix + part));
    }

    private Array array(String name) {
        used.add(name);
        return Objects.requireNonNull(arrays.get(name));
    }

    private Column column(String name) {
        Array array = array(name);
        if (array.header().element() == null) {
            throw new BadLine("the sparse matrix's " + Words.quote(name) + " holds "
                    + array.header()
                            .variable(name, 0, InputStream::nullInputStream)
                            .describe());
        }
        return array.header().values(array.entry().getSize(), () -> zip.open(array.entry()));
    }

    /** The matrix whose arrays have this prefix, such as "adj_" or none, or null if there is no such matrix. */
    private @Nullable Variable sparse(String prefix) throws IOException {
        boolean compressed = has(prefix, "data", "indices", "indptr");
        boolean coordinates = has(prefix, "data", "coords", "format");
        if (!compressed && !coordinates && !has(prefix, "data", "row", "col") && !has(prefix, "data", "offsets")) {
            return null;
        }
        String name = prefix.isEmpty() ? "matrix" : prefix.replaceFirst("[_./]$", "");
        Column sides = column(prefix + "shape");
        if (sides.size() != 2 || sides.kind() != Column.Kind.WHOLE) {
            throw new BadLine("the shape of the sparse matrix is not two whole numbers");
        }
        long[] shape = sides.head(2).wholes;
        used.add(prefix + "_is_array");
        Column values = column(prefix + "data");
        List<Long> stored = array(prefix + "data").header().shape();
        Column format = has(prefix, "format") ? column(prefix + "format") : null;
        String form = format != null && format.size() == 1 ? format.head(1).text(0) : "";
        if (stored.size() > 1 && array(prefix + "data").header().byColumn()) {
            return new Variable.Unreadable(name, "a sparse matrix whose blocks are in Fortran's order; save it as CSR");
        } else if (coordinates) {
            Variable.Dense places = new Variable.Dense(
                    name, values.size(), 2, !array(prefix + "coords").header().byColumn(), column(prefix + "coords"));
            if (places.values().size() != 2 * values.size()) {
                throw new BadLine("the sparse matrix lacks a row and a column for each value, so it is damaged");
            }
            return SparseMatrix.ofCoordinates(name, shape[0], shape[1], places.column(0), places.column(1), values);
        } else if (!compressed) {
            return has(prefix, "offsets")
                    ? SparseMatrix.ofDiagonals(
                            name,
                            shape[0],
                            shape[1],
                            column(prefix + "offsets"),
                            stored.size() == 2 ? stored.get(1) : 0,
                            values)
                    : SparseMatrix.ofCoordinates(
                            name, shape[0], shape[1], column(prefix + "row"), column(prefix + "col"), values);
        }
        Column pointers = column(prefix + "indptr");
        Column indices = column(prefix + "indices");
        if (stored.size() == 3) {
            return SparseMatrix.ofBlocks(
                    name, shape[0], shape[1], stored.get(1), stored.get(2), pointers, indices, values);
        }
        boolean byRow = form.isEmpty() ? pointers.size() == shape[0] + 1 : !form.equals("csc");
        return SparseMatrix.compressed(name, shape[0], shape[1], byRow, pointers, indices, values);
    }
}
