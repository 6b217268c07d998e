package dev.ohmic.datasets.io.internal.rows;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a GraphML or GML file says about its graph, vertices and edges besides labels and weights. */
public final class Attributes {
    /** The type of a GML list, whose value is kept as GML text. */
    public static final String LIST = "list";

    /** The id of the GraphML key under which our writer keeps the labels that cannot be ids. */
    public static final String LABEL_KEY = "ohmic.label";

    /** The attributes of one kind of thing. Types have GraphML's names. */
    public static final class Table<K> {
        public final Map<String, String> types = new LinkedHashMap<>();
        public final Map<K, Map<String, String>> values = new HashMap<>();

        public Map<String, String> of(K key) {
            return values.getOrDefault(key, Map.of());
        }
    }

    /** Its one key is the empty text. */
    public final Table<String> graph = new Table<>();

    public final Table<String> vertices = new Table<>();
    /** An edge that was merged from several has the attributes of the first. */
    public final Table<List<String>> edges = new Table<>();
    /** What could not be kept, for a writer to report. */
    public final Set<String> losses = new LinkedHashSet<>();

    /** The key of an edge, in which the order of the ends counts only for an arc. */
    public static List<String> pair(String one, String other, boolean arc) {
        return arc || one.compareTo(other) <= 0 ? List.of(one, other) : List.of(other, one);
    }

    public boolean isEmpty() {
        return graph.values.isEmpty() && vertices.values.isEmpty() && edges.values.isEmpty();
    }
}
