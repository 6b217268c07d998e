package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * MATLAB's files of version 7.3, which are HDF5. The library finds the arrays, and their values are streamed a band of
 * chunks at a time. Links are never followed, since they may lead to other files.
 */
final class Mat73 {
    private static final long MOST_BAND_BYTES = 1 << 30;

    /** Deflate packs at most 1,032 bytes into one. */
    private static final long MOST_PACKING = 1100;

    private final RandomBytes file;
    private final HdfFile hdf;
    private final List<Variable> variables = new ArrayList<>();
    private int nodes;

    private Mat73(RandomBytes file) {
        this.file = file;
        hdf = new HdfFile(file.channel());
    }

    static List<Variable> variables(RandomBytes file) throws IOException {
        return guarded(() -> {
            Mat73 mat = new Mat73(file);
            if (mat.hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > file.size()) {
                throw new BadLine("the MATLAB data is cut short");
            }
            mat.readGroup(mat.hdf, "", 0);
            return mat.variables;
        });
    }

    /** The library trusts a file, so whatever it throws, even for a size that is only declared, means damage. */
    private static <T> T guarded(Content.Parser<T> work) throws IOException {
        try {
            return work.parse();
        } catch (BadLine e) {
            throw e;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            throw new BadLine("the MATLAB data is damaged or cut short"
                    + (e instanceof OutOfMemoryError ? ", or needs more memory than JAVA_OPTS allows" : ""));
        }
    }

    private void readGroup(Group group, String prefix, int depth) throws IOException {
        for (Node node : new TreeMap<>(group.getChildren()).values()) {
            String name = prefix + node.getName();
            Variables.requireWithinLimits(++nodes, depth);
            if (node.isLink() || node.getName().startsWith("#")) {
                continue;
            }
            Attribute type = node.getAttribute("MATLAB_class");
            String kind = type == null ? "double" : String.valueOf(type.getData());
            if (node instanceof Dataset dataset) {
                variables.add(dense(name, dataset, kind));
            } else if (node instanceof Group inner && inner.getAttribute("MATLAB_sparse") != null) {
                variables.add(sparse(name, inner, kind.equals("logical")));
            } else if (node instanceof Group inner) {
                readGroup(inner, name + ".", depth + 1);
            }
        }
    }

    private Variable dense(String name, Dataset dataset, String kind) throws IOException {
        long[] sides = dataset.getDimensionsAsLong();
        boolean numbers = kind.matches("double|single|logical|u?int\\d+") && element(dataset, false) != null;
        if (!numbers || sides.length > 2 || sides.length == 0 || dataset.getAttribute("MATLAB_empty") != null) {
            return new Variable.Unreadable(name, kind.equals("char") ? "text" : "no matrix of real numbers");
        }
        // MATLAB's order is by column, so HDF5 has the sides the other way round.
        Column values = column(dataset, kind.equals("logical"));
        return new Variable.Dense(name, sides[sides.length - 1], sides.length == 2 ? sides[0] : 1, true, values);
    }

    private Variable sparse(String name, Group group, boolean logical) throws IOException {
        Object height = group.getAttribute("MATLAB_sparse").getData();
        long rows = ((Number) (height.getClass().isArray() ? Array.get(height, 0) : height)).longValue();
        Map<String, Column> parts = new HashMap<>();
        for (String part : List.of("jc", "ir", "data")) {
            // A matrix of zeros has only its pointers.
            Node node = group.getChildren().get(part);
            if (node instanceof Dataset dataset && element(dataset, false) == null) {
                return new Variable.Unreadable(name, "complex numbers");
            }
            parts.put(
                    part,
                    node instanceof Dataset dataset
                            ? column(dataset, logical && part.equals("data"))
                            : new PackedColumn(Element.little('i', 8), 0, InputStream::nullInputStream));
        }
        Column pointers = Objects.requireNonNull(parts.get("jc"));
        return SparseMatrix.compressed(
                name,
                rows,
                pointers.size() - 1,
                false,
                pointers,
                Objects.requireNonNull(parts.get("ir")),
                Objects.requireNonNull(parts.get("data")));
    }

    private static @Nullable Element element(Dataset dataset, boolean logical) {
        DataType type = dataset.getDataType();
        Element element = null;
        if (type instanceof FloatingPoint real) {
            element = new Element('f', type.getSize(), real.getByteOrder());
        } else if (type instanceof FixedPoint whole) {
            char code = logical && type.getSize() == 1 ? 'b' : whole.isSigned() ? 'i' : 'u';
            element = new Element(code, type.getSize(), whole.getByteOrder());
        }
        return element != null && element.isSupported() ? element : null;
    }

    private Column column(Dataset dataset, boolean logical) throws IOException {
        Element element = Objects.requireNonNull(element(dataset, logical));
        long size = Arrays.stream(dataset.getDimensionsAsLong()).reduce(1, Math::multiplyExact);
        long bytes = Math.multiplyExact(size, element.bytes());
        requireBelievable(bytes);
        if (dataset instanceof ChunkedDataset chunked) {
            return new PackedColumn(element, size, () -> guarded(() -> new Bands(chunked, element.bytes())));
        } else if (dataset instanceof ContiguousDataset contiguous) {
            long start = hdf.getUserBlockSize() + contiguous.getDataAddress();
            return new PackedColumn(element, size, () -> file.open(size == 0 ? 0 : start, bytes));
        }
        // A small array stands in its own header.
        ByteBuffer data = ((DatasetBase) dataset).getDataBuffer();
        byte[] copy = new byte[data.remaining()];
        data.get(copy);
        return new PackedColumn(element, size, () -> new ByteArrayInputStream(copy));
    }

    private void requireBelievable(long bytes) throws IOException {
        if (bytes < 0 || bytes / MOST_PACKING > file.size()) {
            throw new BadLine(
                    "an array declares " + Words.count(bytes, "byte") + ", which is more than the file can hold");
        }
    }

    /** The bytes of a chunked array in order, from one band of chunks at a time. */
    private final class Bands extends InputStream {
        private final ChunkedDataset dataset;
        private final int elementBytes;
        private final int[] sides;
        private final int[] chunk;
        private ByteBuffer band = ByteBuffer.allocate(0);
        private int nextRow;

        Bands(ChunkedDataset dataset, int elementBytes) throws IOException {
            this.dataset = dataset;
            this.elementBytes = elementBytes;
            sides = padded(dataset.getDimensions());
            chunk = padded(dataset.getChunkDimensions());
            long bytes = Math.multiplyExact((long) chunk[0] * Math.max(sides[1], chunk[1]), elementBytes);
            requireBelievable(bytes);
            if (chunk[0] < 1 || chunk[1] < 1 || bytes > MOST_BAND_BYTES) {
                throw new BadLine("the chunks of an array are damaged, or above the limit of 1 GiB across");
            }
        }

        private static int[] padded(int[] sizes) {
            return new int[] {sizes[0], sizes.length > 1 ? sizes[1] : 1};
        }

        private ByteBuffer nextBand() {
            int rows = Math.min(chunk[0], sides[0] - nextRow);
            boolean flat = dataset.getDimensions().length == 1;
            byte[] bytes = new byte[rows * sides[1] * elementBytes];
            for (int column = 0; column < sides[1]; column += chunk[1]) {
                byte[] cells;
                synchronized (hdf) {
                    cells = dataset.getDecompressedChunk(flat ? new int[] {nextRow} : new int[] {nextRow, column});
                }
                int length = Math.min(chunk[1], sides[1] - column) * elementBytes;
                for (int row = 0; row < rows; row++) {
                    System.arraycopy(
                            cells,
                            row * chunk[1] * elementBytes,
                            bytes,
                            (row * sides[1] + column) * elementBytes,
                            length);
                }
            }
            nextRow += rows;
            return ByteBuffer.wrap(bytes);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 1 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!band.hasRemaining() && nextRow < sides[0]) {
                band = guarded(this::nextBand);
            }
            int count = Math.min(length, band.remaining());
            band.get(into, offset, count);
            return count == 0 && length > 0 ? -1 : count;
        }
    }
}
