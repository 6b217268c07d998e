package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** GraphML, with labels as the ids of nodes where they can be, and with the attributes of the input. */
public final class GraphMlWriter {
    private final Writing graph;
    private final XmlOutput xml;
    private int keys;

    private GraphMlWriter(Writing graph, XmlOutput xml) {
        this.graph = graph;
        this.xml = xml;
    }

    public static void write(Writing graph, OutputStream out) throws IOException {
        new GraphMlWriter(graph, new XmlOutput(out)).write();
    }

    private void write() throws IOException {
        Attributes attributes = graph.attributes();
        // With no weights of its own, some other attribute would pass for them.
        boolean weighted = graph.weighted() || !attributes.edges.types.isEmpty();
        NodeIds ids = new NodeIds(graph.labels());
        boolean relabelled = !ids.changed().isEmpty();
        xml.text("\n").start("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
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
                    ids.changed()::contains,
                    "cannot be the id of a node in GraphML; other programs find every label in the attribute "
                            + Words.quote(name));
        }
        Map<String, String> graphKeys = declareAll(attributes.graph, "graph", Set.of());
        Map<String, String> nodeKeys = declareAll(attributes.vertices, "node", Set.of());
        Map<String, String> edgeKeys = declareAll(attributes.edges, "edge", Set.of("weight"));
        xml.text("\n  ").start("graph", "edgedefault", graph.writesArcs() ? "directed" : "undirected");
        data(graphKeys, attributes.graph.of(""));
        for (int vertex = 0; vertex < graph.labels().size(); vertex++) {
            String label = graph.labels().label(vertex);
            xml.text("\n    ").start("node", "id", ids.of(vertex));
            if (relabelled) {
                data(Attributes.LABEL_KEY, label);
            }
            data(nodeKeys, attributes.vertices.of(label));
            xml.end("node");
        }
        graph.forEachEdge(graph.bothDirections(), (source, target, weight) -> {
            xml.text("\n    ").start("edge", "source", ids.of(source), "target", ids.of(target));
            if (weighted) {
                data("weight", Decimals.shortest(weight));
            }
            data(edgeKeys, graph.attributesOfEdge(source, target));
            xml.end("edge");
        });
        xml.text("\n  ").end("graph").text("\n").end("graphml").text("\n").finish();
        graph.losses().addAll(attributes.losses);
    }

    /** Returns the id of each attribute's key. */
    private Map<String, String> declareAll(Attributes.Table<?> table, String kind, Set<String> reserved)
            throws IOException {
        Map<String, String> ids = new LinkedHashMap<>();
        for (Map.Entry<String, String> name : AttributeNames.choose(table, reserved, same -> same, graph.losses())
                .entrySet()) {
            String id = "d" + keys++;
            String type = table.types.getOrDefault(name.getKey(), "string");
            declare(id, kind, name.getValue(), type.equals(Attributes.LIST) ? "string" : type);
            ids.put(name.getKey(), id);
        }
        return ids;
    }

    private void declare(String id, String kind, String name, String type) throws IOException {
        xml.text("\n  ")
                .start("key", "id", id, "for", kind, "attr.name", name, "attr.type", type)
                .end("key");
    }

    private void data(Map<String, String> keys, Map<String, String> values) throws IOException {
        for (Map.Entry<String, String> key : keys.entrySet()) {
            String value = values.get(key.getKey());
            if (value != null) {
                data(key.getValue(), value);
            }
        }
    }

    private void data(String key, String value) throws IOException {
        xml.start("data", "key", key).text(value).end("data");
    }
}
