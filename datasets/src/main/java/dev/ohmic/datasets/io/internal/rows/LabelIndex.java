package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.LimitException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Gives each label an id in order of first appearance and, when all are known, a vertex. */
public final class LabelIndex {
    /** The vertex of each id, and the labels by vertex. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Numbering(int[] vertexOfId, Labels labels) {
        /** Gives id i the out-copy 2i and the in-copy 2i + 1. All out-copies come before the in-copies. */
        Numbering ofCopies() {
            int count = labels.size();
            int[] copyOfId = new int[2 * vertexOfId.length];
            Arrays.setAll(copyOfId, id -> vertexOfId[id / 2] + id % 2 * count);
            List<String> names = new ArrayList<>(2 * count);
            for (int copy = 0; copy < 2 * count; copy++) {
                names.add((copy < count ? "out:" : "in:").concat(labels.label(copy % count)));
            }
            return new Numbering(copyOfId, Labels.of(names));
        }
    }

    /** The most vertices in a file. */
    public static final int MAX_VERTICES = 500_000_000;

    /** Integers below this are looked up in a plain array, and the rest by hashing. */
    private static final int SMALL = 1 << 22;

    private final @Nullable Labels fixed;
    private final LongIntMap idOfLarge = new LongIntMap();
    private final Map<String, Integer> idOfText = new HashMap<>();
    /** One more than the id. */
    private int[] idOfSmall = new int[1 << 10];
    /** By id: the integer, or the complement of a place in {@link #texts}. */
    private long[] keys = new long[1 << 10];

    private final List<String> texts = new ArrayList<>();
    private int[] fixedVertices = new int[0];
    private @Nullable LongFunction<String> names;
    private int size;

    LabelIndex(@Nullable Labels fixed) {
        this.fixed = fixed;
    }

    /** Gives names to the vertices of a format that numbers them. Their order stays that of the numbers. */
    public void nameNumbers(LongFunction<String> namesOfNumbers) {
        names = namesOfNumbers;
    }

    /** The id of an integer that is not negative. */
    public int id(long number) {
        if (number < idOfSmall.length) {
            int known = idOfSmall[(int) number];
            if (known != 0) {
                return known - 1;
            }
        }
        return idOfUnusual(number);
    }

    private int idOfUnusual(long number) {
        if (number >= SMALL) {
            int known = idOfLarge.putIfAbsent(number, size);
            return known >= 0 ? known : add(number);
        }
        if (number >= idOfSmall.length) {
            idOfSmall = Arrays.copyOf(idOfSmall, 2 * Integer.highestOneBit((int) number));
        }
        idOfSmall[(int) number] = size + 1;
        return add(number);
    }

    public int id(String label) {
        Integer known = idOfText.get(label);
        if (known != null) {
            return known;
        }
        long number = Numbers.plainInteger(label);
        if (number >= 0) {
            return id(number);
        }
        if (label.indexOf(0) >= 0) {
            throw new BadLine("the label " + Words.quote(label) + " holds a zero byte; the file seems damaged");
        }
        idOfText.put(label, size);
        texts.add(label);
        return add(-texts.size());
    }

    private int add(long key) {
        if (size == keys.length) {
            if (size >= MAX_VERTICES) {
                throw new LimitException(
                        "a file may hold at most " + Words.count(MAX_VERTICES, "vertex"), size + 1L, MAX_VERTICES);
            }
            keys = Arrays.copyOf(keys, Math.min(MAX_VERTICES, 2 * size));
        }
        keys[size] = key;
        if (fixed != null) {
            if (size == fixedVertices.length) {
                fixedVertices = Arrays.copyOf(fixedVertices, keys.length);
            }
            fixedVertices[size] = fixed.vertex(label(size));
            if (fixedVertices[size] < 0) {
                throw new BadLine(Words.quote(label(size)) + " is not a vertex of the first graph");
            }
        }
        return size++;
    }

    public String label(int id) {
        long key = keys[id];
        return key < 0 ? texts.get((int) ~key) : names == null ? Long.toString(key) : names.apply(key);
    }

    public int size() {
        return size;
    }

    public boolean hasText(String label) {
        return idOfText.containsKey(label);
    }

    /** The labels that are no plain integers, in order of first appearance. */
    public List<String> texts() {
        return texts;
    }

    /** Numeric order if all labels are integers, which keeps locality and ignores the order of rows. */
    Numbering number() {
        if (fixed != null) {
            return new Numbering(fixedVertices, fixed);
        }
        int[] vertexOfId = new int[size];
        if (texts.isEmpty()) {
            long[] sorted = sortedIntegers();
            for (int vertex = 0; vertex < size; vertex++) {
                vertexOfId[id(sorted[vertex])] = vertex;
            }
            if (names == null) {
                return new Numbering(vertexOfId, Labels.ofIntegers(sorted));
            }
            return new Numbering(
                    vertexOfId, Labels.of(Arrays.stream(sorted).mapToObj(names).toList()));
        }
        List<String> labels = new ArrayList<>(size);
        for (int id = 0; id < size; id++) {
            labels.add(label(id));
        }
        if (texts.stream().allMatch(LabelIndex::isInteger)) {
            labels.sort(LabelIndex::compareIntegers);
        }
        for (int vertex = 0; vertex < size; vertex++) {
            vertexOfId[id(labels.get(vertex))] = vertex;
        }
        return new Numbering(vertexOfId, Labels.of(labels));
    }

    /** The small ones are in order already, in their table. */
    private long[] sortedIntegers() {
        long[] sorted = new long[size];
        int small = 0;
        for (int number = 0; number < idOfSmall.length; number++) {
            if (idOfSmall[number] != 0) {
                sorted[small++] = number;
            }
        }
        for (int id = 0, next = small; next < size; id++) {
            if (keys[id] >= SMALL) {
                sorted[next++] = keys[id];
            }
        }
        Arrays.sort(sorted, small, size);
        return sorted;
    }

    private static boolean isInteger(String text) {
        String digits = text.startsWith("-") ? text.substring(1) : text;
        return !digits.isEmpty() && digits.charAt(0) != '0' && digits.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    private static int compareIntegers(String a, String b) {
        boolean negative = a.startsWith("-");
        if (negative != b.startsWith("-")) {
            return negative ? -1 : 1;
        }
        int bySize = a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b);
        return negative ? -bySize : bySize;
    }
}
