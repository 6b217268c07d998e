package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An array in NumPy's own format: a short header, and then the elements. The header is matched and never evaluated.
 *
 * @param element null if the elements are of no type that can be read
 */
public record Npy(String type, @Nullable Element element, List<Long> shape, boolean byColumn, long headerBytes) {
    private static final String MAGIC = "\u0093NUMPY";

    /** The array in which our writer keeps the labels of a matrix's vertices. */
    public static final String LABELS = "vertex_labels";

    private static final int MOST_HEADER_BYTES = 1 << 20;
    private static final Pattern TYPE =
            Pattern.compile("['\"]descr['\"]\\s*:\\s*(\\[|['\"]([<>|=]?)(\\w)(\\d{0,9})[^'\"]*['\"])");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL, ]{0,800})\\)");

    /** Reads the header from the start of a stream. */
    static Npy header(InputStream in) throws IOException {
        byte[] start = take(in, 8);
        if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(MAGIC) || start[6] < 1 || start[6] > 3) {
            throw damaged();
        }
        ByteBuffer size = ByteBuffer.wrap(take(in, start[6] == 1 ? 2 : 4)).order(ByteOrder.LITTLE_ENDIAN);
        int length = start[6] == 1 ? size.getChar() : size.getInt();
        if (length < 0 || length > MOST_HEADER_BYTES) {
            throw new BadLine("the header of a NumPy array is damaged, or longer than the limit of 1 MiB");
        }
        String header = new String(take(in, length), StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher order = ORDER.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !order.find() || !shape.find()) {
            throw damaged();
        }
        List<Long> sides = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(shape.group(1), "L, "); words.hasMoreTokens(); ) {
            sides.add(Numbers.plainInteger(words.nextToken()));
        }
        if (sides.contains(-1L)) {
            throw damaged();
        }
        return new Npy(
                type.group(3) == null ? "[" : type.group(3),
                element(type),
                sides,
                order.group(1).equals("True"),
                8L + size.capacity() + length);
    }

    private static @Nullable Element element(Matcher type) {
        if (type.group(3) == null || type.group(4).isEmpty()) {
            return null;
        }
        char code = type.group(3).charAt(0);
        long bytes = Long.parseLong(type.group(4)) * (code == 'U' ? 4 : 1);
        Element element = new Element(
                code,
                (int) Math.min(bytes, Integer.MAX_VALUE),
                type.group(2).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return element.isSupported() ? element : null;
    }

    private static byte[] take(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new BadLine("the NumPy data is cut short");
        }
        return bytes;
    }

    private static BadLine damaged() {
        return new BadLine("the header of a NumPy array is damaged");
    }

    /** The elements, once the shape is seen to account for all the bytes of the file. */
    Column values(long fileBytes, PackedColumn.Source file) {
        Element known = Objects.requireNonNull(element);
        BigInteger size = BigInteger.ONE;
        for (long side : shape) {
            size = size.multiply(BigInteger.valueOf(side));
        }
        int excess =
                BigInteger.valueOf(fileBytes - headerBytes).compareTo(size.multiply(BigInteger.valueOf(known.bytes())));
        if (excess != 0) {
            throw new BadLine("a NumPy array declares the shape " + shape + ", but has "
                    + (excess < 0
                            ? "too few bytes for it; it seems cut short"
                            : "more bytes; save one array to a file"));
        }
        return new PackedColumn(known, size.longValueExact(), () -> {
            InputStream in = file.open();
            take(in, (int) headerBytes);
            return in;
        });
    }

    Variable variable(String name, long fileBytes, PackedColumn.Source file) {
        if (element == null) {
            return new Variable.Unreadable(
                    name,
                    switch (type) {
                        case "O" ->
                            "pickled Python objects, which are never loaded, since that would run code; save"
                                    + " numbers or strings, and a sparse matrix with scipy.sparse.save_npz";
                        case "[" -> "records with named fields; save each field as an array with numpy.savez";
                        case "c" -> "complex numbers";
                        default -> "elements of NumPy's type " + Words.quote(type);
                    });
        } else if (shape.size() > 2) {
            return new Variable.Unreadable(name, "an array of " + shape.size() + " dimensions");
        }
        return new Variable.Dense(
                name,
                shape.isEmpty() ? 1 : shape.get(0),
                shape.size() < 2 ? 1 : shape.get(1),
                byColumn,
                values(fileBytes, file));
    }

    /** The header of an array in the order of C, padded as NumPy pads it. */
    public static byte[] headerOf(String type, String shape) {
        String text = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + shape + "), }";
        text += " ".repeat(63 - (text.length() + 10) % 64) + "\n";
        return (MAGIC + "\1\0" + (char) text.length() + "\0" + text).getBytes(StandardCharsets.ISO_8859_1);
    }
}
