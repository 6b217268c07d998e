package dev.ohmic.spark.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's ids in a fixed order, whose places are the vertex numbers. For arcs, the in-copies follow in that order. */
final class VertexIds implements Serializable {
    private static final long serialVersionUID = 1;

    private final Object[] ids;
    private final boolean directed;
    private transient @Nullable Map<Object, Integer> index;

    /** Takes ids that are in the order of {@link #compare}. */
    VertexIds(Object[] ids, boolean directed) {
        this.ids = ids;
        this.directed = directed;
    }

    /** Shorter strings come first, so that numbers give one graph whether or not they were read as text. */
    static int compare(Object first, Object second) {
        if (first instanceof String a && second instanceof String b) {
            return a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b);
        }
        return Long.compare(((Number) first).longValue(), ((Number) second).longValue());
    }

    /** The number of vertices, which for arcs is two for each id. */
    int count() {
        return ids.length + targetOffset();
    }

    /** What is added to the place of a target's id to give its vertex. */
    int targetOffset() {
        return directed ? ids.length : 0;
    }

    List<String> labels() {
        return Arrays.stream(ids).map(Object::toString).toList();
    }

    Object id(int vertex) {
        return ids[vertex < ids.length ? vertex : vertex - ids.length];
    }

    /** The place of each id. It is built once in each executor. */
    synchronized Map<Object, Integer> index() {
        if (index == null) {
            index = new HashMap<>(ids.length / 3 * 4 + 4);
            for (int vertex = 0; vertex < ids.length; vertex++) {
                index.put(ids[vertex], vertex);
            }
        }
        return index;
    }
}
