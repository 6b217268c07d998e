package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import us.hebi.matlab.mat.format.Mat5Tag;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/**
 * Finds where the values of every array stand in MATLAB's files of versions 5 to 7, so that they can be streamed. The
 * library decodes the elements. Its own walk over them would hold every array whole, at the size that is declared.
 */
final class Mat5 {
    private static final int HEADER_BYTES = 128;
    private static final int COMPLEX = 0x800;
    private static final int LOGICAL = 0x200;
    private static final int MOST_SMALL_BYTES = 1 << 20;

    private final PackedColumn.Source bytes;
    private final Source in;
    private final List<Variable> variables;

    private Mat5(PackedColumn.Source bytes, Source in, List<Variable> variables) {
        this.bytes = bytes;
        this.in = in;
        this.variables = variables;
    }

    static List<Variable> variables(RandomBytes file) {
        List<Variable> variables = new ArrayList<>();
        try {
            ByteOrder order = file.read(126, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            for (long at = HEADER_BYTES; at < file.size(); ) {
                Mat5Tag tag = Mat5Tag.readTag(Sources.wrap(file.read(at, 8)).order(order));
                long start = at;
                PackedColumn.Source bytes = tag.getType() == Mat5Type.Compressed
                        ? () -> Compression.inflate(file.open(start + 8, size(tag)))
                        : () -> file.open(start, 8 + size(tag));
                try (InputStream in = bytes.open()) {
                    new Mat5(bytes, Sources.wrapInputStream(in, 1 << 16).order(order), variables).readArray("", 0);
                    // The checksum of compressed data comes last.
                    in.transferTo(OutputStream.nullOutputStream());
                }
                at += 8 + size(tag) + tag.getPadding();
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        return variables;
    }

    private static long size(Mat5Tag tag) {
        return Integer.toUnsignedLong(tag.getNumBytes());
    }

    private static BadLine damaged() {
        return new BadLine("the MATLAB data is damaged or cut short");
    }

    /** Reads a tag past the padding of the last element. At the end of an array, that padding may be absent. */
    private Mat5Tag tag() throws IOException {
        in.skip(-in.getPosition() & 7);
        return Mat5Tag.readTag(in);
    }

    private ByteBuffer small() throws IOException {
        long size = size(tag());
        if (size > MOST_SMALL_BYTES) {
            throw new BadLine("the MATLAB data is damaged, or an array's names pass the limit of 1 MiB");
        }
        ByteBuffer data = ByteBuffer.allocate((int) size).order(in.order());
        in.readByteBuffer(data);
        return data.flip();
    }

    /** A field of a structure has no name of its own, and is given one. */
    private void readArray(String given, int depth) throws IOException {
        Variables.requireWithinLimits(variables.size(), depth);
        Mat5Tag tag = tag();
        long end = in.getPosition() + size(tag);
        if (tag.getType() != Mat5Type.Matrix) {
            throw damaged();
        } else if (size(tag) == 0) {
            return;
        }
        ByteBuffer flags = small();
        int bits = flags.remaining() < 4 ? 0 : flags.getInt();
        MatlabType kind = MatlabType.fromId(bits & 0xff);
        // An object, such as a graph or a table, has its name where others have their sizes.
        ByteBuffer sides = kind == MatlabType.Opaque ? ByteBuffer.allocate(0) : small();
        String own = new String(small().array(), StandardCharsets.ISO_8859_1);
        String name = given.isEmpty() ? own : given;
        boolean flat = sides.remaining() == 8;
        long rows = flat ? sides.getInt() : 0;
        long columns = flat ? sides.getInt() : 0;
        String other = switch (kind) {
            case Cell -> "a cell array; save the matrix in it as a variable of its own";
            case Structure -> "an array of structures";
            case Character -> "text";
            case Object, Function, Opaque -> "an object; for a graph G, save adjacency(G, 'weighted')";
            default ->
                !flat ? "an array of more than two dimensions" : (bits & COMPLEX) != 0 ? "complex numbers" : null;
        };
        if (rows < 0 || columns < 0) {
            throw damaged();
        } else if (kind == MatlabType.Structure && rows * columns == 1) {
            readFields(name, depth);
        } else if (other == null) {
            variables.add(readNumbers(name, kind == MatlabType.Sparse, rows, columns, (bits & LOGICAL) != 0));
        } else if (!name.isEmpty()) {
            variables.add(new Variable.Unreadable(name, other));
        }
        in.skip(end - in.getPosition());
    }

    private void readFields(String name, int depth) throws IOException {
        ByteBuffer size = small();
        int length = size.remaining() < 4 ? 0 : size.getInt();
        String names = new String(small().array(), StandardCharsets.ISO_8859_1);
        for (int at = 0; length > 0 && length <= names.length() - at; at += length) {
            String field = names.substring(at, at + length);
            readArray(name + "." + field.substring(0, (field + "\0").indexOf(0)), depth + 1);
        }
    }

    private Variable readNumbers(String name, boolean sparse, long rows, long columns, boolean logical)
            throws IOException {
        if (sparse) {
            Column indices = numbers(false);
            Column pointers = numbers(false);
            Column values = logical ? truths(indices.size()) : numbers(false);
            return SparseMatrix.compressed(name, rows, columns, false, pointers, indices, values);
        }
        Column values = numbers(logical);
        if (values.size() != rows * columns) {
            throw damaged();
        }
        return new Variable.Dense(name, rows, columns, true, values);
    }

    /** MATLAB tags the values of a sparse logical matrix as doubles but writes a byte for each, which the library refuses. */
    private Column truths(long entries) throws IOException {
        in.skip(-in.getPosition() & 7);
        int word = in.readInt();
        long size = word >>> 16 != 0 ? word >>> 16 : Integer.toUnsignedLong(in.readInt());
        return column(size <= entries ? Mat5Type.UInt8 : Mat5Type.fromId(word & 0xffff), size, true);
    }

    private Column numbers(boolean logical) throws IOException {
        Mat5Tag tag = tag();
        return column(tag.getType(), size(tag), logical);
    }

    private Column column(Mat5Type type, long size, boolean logical) throws IOException {
        char code = switch (type) {
            case Int8, Int16, Int32, Int64 -> 'i';
            case UInt8, UInt16, UInt32, UInt64 -> 'u';
            case Single, Double -> 'f';
            default -> throw damaged();
        };
        Element element = new Element(logical && type.bytes() == 1 ? 'b' : code, type.bytes(), in.order());
        long start = in.getPosition();
        in.skip(size);
        PackedColumn.Source whole = bytes;
        return new PackedColumn(element, size / type.bytes(), () -> {
            InputStream values = whole.open();
            values.skipNBytes(start);
            return values;
        });
    }
}
