package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** GraphML, with labels as the ids of nodes where they can be, and with the attributes of the input. */
public final class GraphMlWriter {
    private final Writing graph;
    private final Bytes text = new Bytes();
    private int keys;

    private GraphMlWriter(Writing graph) {
        this.graph = graph;
    }

    public static void write(Writing graph, OutputStream out) throws IOException {
        new GraphMlWriter(graph).write(out);
    }

    private void write(OutputStream out) throws IOException {
        Attributes attributes = graph.attributes();
        // With no weights of its own, some other attribute would pass for them.
        boolean weighted = graph.weighted() || !attributes.edges.types.isEmpty();
        NodeIds nodes = new NodeIds(graph.labels());
        EncodedLabels ids = nodes.encoded();
        boolean relabelled = !nodes.changed().isEmpty();
        text.put(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        if (weighted) {
            declare("weight", "edge", "weight", "double");
        }
        if (relabelled) {
            String name = "label";
            while (attributes.vertices.types.containsKey(name)) {
                name = "vertex_" + name;
            }
            declare(Attributes.LABEL_KEY, "node", name, "string");
            graph.warnOfLabels(
                    nodes.changed()::contains,
                    "cannot be the id of a node in GraphML; other programs find every label in the attribute "
                            + Words.quote(name));
        }
        Map<String, String> graphKeys = declareAll(attributes.graph, "graph", Set.of());
        Map<String, String> nodeKeys = declareAll(attributes.vertices, "node", Set.of());
        Map<String, String> edgeKeys = declareAll(attributes.edges, "edge", Set.of("weight"));
        text.put("  <graph edgedefault=\"")
                .put(graph.writesArcs() ? "directed" : "undirected")
                .put("\">");
        data(text, graphKeys, attributes.graph.of("")).put('\n');
        for (int vertex = 0; vertex < graph.labels().size(); vertex++) {
            ids.append(text.put("    <node id=\""), vertex).put("\">");
            if (relabelled) {
                text.put("<data key=\"" + Attributes.LABEL_KEY + "\">"
                        + escape(graph.labels().label(vertex)) + "</data>");
            }
            data(text, nodeKeys, attributes.vertices.of(graph.labels().label(vertex)))
                    .put("</node>\n")
                    .drainIfLarge(out);
        }
        text.drain(out);
        graph.writeEdges(out, (line, source, target, weight) -> {
            ids.append(line.put("    <edge source=\""), source);
            ids.append(line.put("\" target=\""), target).put("\">");
            if (weighted) {
                line.put("<data key=\"weight\">").number(weight).put("</data>");
            }
            data(line, edgeKeys, graph.attributesOfEdge(source, target)).put("</edge>\n");
        });
        text.put("  </graph>\n</graphml>\n").drain(out);
        graph.losses().addAll(attributes.losses);
    }

    /** Returns the id of each attribute's key. */
    private Map<String, String> declareAll(Attributes.Table<?> table, String kind, Set<String> reserved) {
        Map<String, String> ids = new LinkedHashMap<>();
        AttributeNames.choose(table, reserved, name -> name, graph.losses()).forEach((attribute, name) -> {
            String id = "d" + keys++;
            String type = table.types.getOrDefault(attribute, "string");
            declare(id, kind, name, type.equals(Attributes.LIST) ? "string" : type);
            ids.put(attribute, id);
        });
        return ids;
    }

    private void declare(String id, String kind, String name, String type) {
        text.put("  <key id=\"" + id + "\" for=\"" + kind + "\" attr.name=\"" + escape(name) + "\" attr.type=\"" + type
                + "\"/>\n");
    }

    private static Bytes data(Bytes line, Map<String, String> keys, Map<String, String> values) {
        for (Map.Entry<String, String> key : keys.entrySet()) {
            String value = values.get(key.getKey());
            if (value != null) {
                line.put("<data key=\"")
                        .put(key.getValue())
                        .put("\">")
                        .put(escape(value))
                        .put("</data>");
            }
        }
        return line;
    }

    /** Escapes a text, and refuses one that XML cannot hold. */
    public static String escape(String raw) {
        StringBuilder escaped = new StringBuilder(raw.length());
        for (int at = 0; at < raw.length(); at++) {
            char c = raw.charAt(at);
            if ("&<>\"\t\n\r".indexOf(c) >= 0) {
                escaped.append("&#").append((int) c).append(';');
            } else if (c < ' ' || c >= 0xfffe) {
                throw new IllegalArgumentException(
                        Words.quote(raw) + " holds a control character, which XML forbids; write GML or an edge list");
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
