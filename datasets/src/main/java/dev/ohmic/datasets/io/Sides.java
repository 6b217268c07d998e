package dev.ohmic.datasets.io;

import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.graph.Labels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The two sides of a graph whose every edge joins a left vertex to a right one, with the labels that the file gave
 * them. In a bipartite file the left side holds the sources, or the rows of a matrix. In a graph of copies it holds the
 * out-copies, and both sides have the same labels. Immutable.
 */
public final class Sides {
    private final Labels left;
    private final Labels right;
    private final int[] leftVertices;
    private final int[] rightVertices;

    /** By vertex: its place on the left, or the complement of its place on the right. */
    private final int[] places;

    private Sides(Labels left, int[] leftVertices, Labels right, int[] rightVertices) {
        this.left = left;
        this.right = right;
        this.leftVertices = leftVertices;
        this.rightVertices = rightVertices;
        places = new int[leftVertices.length + rightVertices.length];
        for (int place = 0; place < leftVertices.length; place++) {
            places[leftVertices[place]] = place;
        }
        for (int place = 0; place < rightVertices.length; place++) {
            places[rightVertices[place]] = ~place;
        }
    }

    static Sides ofCopies(Labels plain) {
        int count = plain.size();
        return new Sides(
                plain,
                IntStream.range(0, count).toArray(),
                plain,
                IntStream.range(count, 2 * count).toArray());
    }

    static Sides ofPrefixes(Labels prefixed) {
        int[] left = side(prefixed, "L:");
        int[] right = side(prefixed, "R:");
        return new Sides(withoutPrefix(prefixed, left), left, withoutPrefix(prefixed, right), right);
    }

    /** Like the vertices of a file, these are in numeric order if all their labels are integers. */
    private static int[] side(Labels prefixed, String prefix) {
        int[] vertices = IntStream.range(0, prefixed.size())
                .filter(vertex -> prefixed.label(vertex).startsWith(prefix))
                .toArray();
        long[] numbers = Arrays.stream(vertices)
                .mapToLong(vertex -> Numbers.plainInteger(prefixed.label(vertex).substring(2)))
                .sorted()
                .toArray();
        if (numbers.length > 0 && numbers[0] >= 0) {
            Arrays.setAll(vertices, place -> prefixed.vertex(prefix + numbers[place]));
        }
        return vertices;
    }

    private static Labels withoutPrefix(Labels prefixed, int[] vertices) {
        return Labels.of(Arrays.stream(vertices)
                .mapToObj(vertex -> prefixed.label(vertex).substring(2))
                .toList());
    }

    /** The labels of the left side, by place. */
    public Labels left() {
        return left;
    }

    /** The labels of the right side, by place. */
    public Labels right() {
        return right;
    }

    public boolean isLeft(int vertex) {
        return places[vertex] >= 0;
    }

    /** The place of a vertex of the graph on its own side, from 0. */
    public int place(int vertex) {
        return isLeft(vertex) ? places[vertex] : ~places[vertex];
    }

    /** The vertex of the graph at a place on the left. */
    public int leftVertex(int place) {
        return leftVertices[place];
    }

    /** The vertex of the graph at a place on the right. */
    public int rightVertex(int place) {
        return rightVertices[place];
    }

    @Override
    public String toString() {
        return "Sides[" + left.size() + " left, " + right.size() + " right]";
    }
}
