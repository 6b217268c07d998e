package dev.ohmic.sparsify;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.implied.ImpliedGraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The graph that a run was given, in its user's terms.
 *
 * @param vertices for arcs, half of those in the graph of copies
 * @param edgeMeaning what an edge is, or nothing where the user listed the edges
 */
record Subject(
        int vertices,
        long edges,
        int components,
        boolean directed,
        Map<String, Object> fields,
        String edgeMeaning,
        List<String> lines,
        List<String> warnings) {
    static Subject of(int vertexCount, long edges, int components, boolean directed) {
        int vertices = directed ? vertexCount / 2 : vertexCount;
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertices", vertices);
        fields.put("edges", edges);
        fields.put("components", components);
        fields.put("directed", directed);
        return new Subject(vertices, edges, components, directed, fields, "", List.of(), List.of());
    }

    Subject impliedBy(ImpliedGraph graph) {
        Map<String, Object> all = new LinkedHashMap<>(fields);
        all.putAll(graph.fields());
        return new Subject(vertices, edges, components, directed, all, graph.edgeMeaning(), lines, graph.warnings());
    }

    /** For a graph that was streamed although nobody asked for that. */
    Subject spilled() {
        List<String> said = List.of("the edges would not fit in memory, so they were streamed from disk");
        return new Subject(vertices, edges, components, directed, fields, edgeMeaning, said, warnings);
    }

    Subject withFields(Map<String, Object> others) {
        return new Subject(vertices, edges, components, directed, others, edgeMeaning, lines, warnings);
    }

    Subject withInput(String meaning, List<String> more) {
        List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
        return new Subject(
                vertices, edges, components, directed, fields, meaning.isEmpty() ? edgeMeaning : meaning, lines, all);
    }

    String count(long some) {
        return directed ? Numbers.count(some, "arc", "arcs") : Numbers.count(some, "edge", "edges");
    }

    /** The components of a graph of copies mean nothing to its user. */
    String size() {
        String between = fields.getOrDefault("edgesExact", true).equals(true) ? ", " : ", at most ";
        return Numbers.count(vertices, "vertex", "vertices")
                + between
                + count(edges)
                + (directed ? "" : ", " + Numbers.count(components, "component", "components"));
    }
}
