package dev.ohmic.graph;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The names of a graph's vertices: distinct texts, kept exactly as given, so that {@code 007} is not {@code 7}.
 * Immutable. Integer labels cost eight bytes each.
 */
public final class Labels {
    private final int size;
    private final IntFunction<String> labelOf;
    private final ToIntFunction<String> vertexOf;
    private final long @Nullable [] integers;

    private Labels(int size, IntFunction<String> labelOf, ToIntFunction<String> vertexOf, long @Nullable [] integers) {
        this.size = size;
        this.labelOf = labelOf;
        this.vertexOf = vertexOf;
        this.integers = integers;
    }

    private static Labels ofRising(long[] integers) {
        return new Labels(
                integers.length, vertex -> Long.toString(integers[vertex]), label -> find(label, integers), integers);
    }

    /** Labels that are not stored. The second function undoes the first, and gives -1 for any other text. */
    static Labels computed(int size, IntFunction<String> labelOf, ToIntFunction<String> vertexOf) {
        return new Labels(size, labelOf, vertexOf, null);
    }

    /** Vertex {@code v} gets the text at place {@code v}. No text may appear twice. */
    public static Labels of(List<String> texts) {
        String[] copy = texts.toArray(new String[0]);
        Map<String, Integer> vertexOfText = new HashMap<>((int) (copy.length / 0.75) + 1);
        for (int vertex = 0; vertex < copy.length; vertex++) {
            if (vertexOfText.put(Objects.requireNonNull(copy[vertex], "label"), vertex) != null) {
                throw new IllegalArgumentException("two vertices have the label '" + copy[vertex] + "'");
            }
        }
        return copy.length == 0
                ? range(0)
                : computed(copy.length, vertex -> copy[vertex], label -> vertexOfText.getOrDefault(label, -1));
    }

    /** Vertex {@code v} gets the decimal digits of the number at place {@code v}. The numbers must rise. */
    public static Labels ofIntegers(long[] rising) {
        for (int vertex = 1; vertex < rising.length; vertex++) {
            if (rising[vertex] <= rising[vertex - 1]) {
                throw new IllegalArgumentException(
                        "labels must rise, but " + rising[vertex] + " follows " + rising[vertex - 1]);
            }
        }
        return ofRising(rising.clone());
    }

    /** Each vertex is named by its own number, from 0. */
    public static Labels range(int count) {
        long[] numbers = new long[count];
        Arrays.setAll(numbers, vertex -> vertex);
        return ofRising(numbers);
    }

    /** The number of vertices. */
    public int size() {
        return size;
    }

    /** The label of a vertex. */
    public String label(int vertex) {
        return labelOf.apply(vertex);
    }

    /** Whether the labels are held as rising integers, which {@link #integer} gives without making a text. */
    public boolean areIntegers() {
        return integers != null;
    }

    /** The label of a vertex, if the labels {@link #areIntegers}. */
    public long integer(int vertex) {
        if (integers == null) {
            throw new IllegalStateException("the labels are texts");
        }
        return integers[vertex];
    }

    /** The vertex with exactly this label, or -1 if there is none. */
    public int vertex(String label) {
        return vertexOf.applyAsInt(label);
    }

    private static int find(String label, long[] integers) {
        try {
            long number = Long.parseLong(label);
            if (!isPlain(label) && !Long.toString(number).equals(label)) {
                return -1;
            }
            // Labels are most often consecutive, and then no search is needed.
            long guess = integers.length == 0 ? -1 : number - integers[0];
            return guess >= 0 && guess < integers.length && integers[(int) guess] == number
                    ? (int) guess
                    : Math.max(-1, Arrays.binarySearch(integers, number));
        } catch (NumberFormatException notAnInteger) {
            return -1;
        }
    }

    /** Whether a text is only ASCII digits, of which the first is not 0. */
    private static boolean isPlain(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < (at == 0 ? '1' : '0') || text.charAt(at) > '9') {
                return false;
            }
        }
        return true;
    }

    /** An unmodifiable view of the labels, by vertex. */
    public List<String> asList() {
        return new AbstractList<>() {
            @Override
            public String get(int vertex) {
                return label(vertex);
            }

            @Override
            public int size() {
                return Labels.this.size();
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Labels that && asList().equals(that.asList());
    }

    @Override
    public int hashCode() {
        return asList().hashCode();
    }

    @Override
    public String toString() {
        return "Labels[" + size() + " vertices]";
    }
}
