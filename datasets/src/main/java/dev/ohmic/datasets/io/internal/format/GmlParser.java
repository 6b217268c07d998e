package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Entities;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** GML. Vertices go by their labels if each has its own, and else by their ids. */
final class GmlParser {
    private record Edge(long line, String source, String target, Map<String, String> values) {}

    private final TextSource source;
    private final RowCollector rows;
    private final Attributes attributes;
    private final GmlTokens tokens;
    private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
    /** Held to the end, because any edge may be the first with a weight, and any node may spoil the labels. */
    private final List<Edge> edges = new ArrayList<>();

    private GmlParser(TextSource source, RowCollector rows) {
        this.source = source;
        this.rows = rows;
        attributes = rows.findings().attributes;
        tokens = new GmlTokens(source);
    }

    static void parse(TextSource source, RowCollector rows) throws IOException {
        GmlParser parser = new GmlParser(source, rows);
        parser.readFile();
        parser.addEdges(parser.addVertices());
        source.at(0);
    }

    private void readFile() throws IOException {
        boolean found = false;
        for (String key = tokens.next(); key != null; key = tokens.next()) {
            if (!checkKey(key).equals("graph")) {
                readValue(key, new HashMap<>(), new HashMap<>());
            } else if (found) {
                throw new BadLine("a second graph starts here; save each in a file of its own");
            } else {
                found = true;
                readGraph();
            }
        }
    }

    private String checkKey(String key) {
        if (key.codePoints().anyMatch(Character::isSpaceChar) && !tokens.quoted()) {
            throw new BadLine(
                    "the key " + Words.quote(key) + " holds a no-break or other special space; use plain ones");
        }
        if (tokens.quoted() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw new BadLine("GML needs a key here, not " + Words.quote(key));
        }
        return key;
    }

    private void open(String key) throws IOException {
        if (!tokens.is(tokens.required(), "[")) {
            throw new BadLine("a [ must follow " + key);
        }
    }

    private void readGraph() throws IOException {
        open("graph");
        Map<String, String> values = new HashMap<>();
        for (String key = tokens.required(); !tokens.is(key, "]"); key = tokens.required()) {
            long line = tokens.line();
            switch (checkKey(key)) {
                case "node" -> {
                    Map<String, String> node = readList(key, attributes.vertices.types);
                    String id = remove(node, "id", key);
                    if (nodes.put(id, node) != null) {
                        throw new BadLine("two nodes have the id " + Words.quote(id));
                    }
                }
                case "edge" -> {
                    Map<String, String> edge = readList(key, attributes.edges.types);
                    edges.add(
                            new Edge(line, remove(edge, "source", key), remove(edge, "target", key), Map.copyOf(edge)));
                }
                case "directed" ->
                    rows.findings().declaresArcs = !tokens.required().matches("(?i)0|false");
                case "multigraph" -> readValue(key, new HashMap<>(), new HashMap<>());
                default -> readValue(key, values, attributes.graph.types);
            }
        }
        attributes.vertices.types.remove("id");
        attributes.edges.types.keySet().removeAll(Set.of("source", "target"));
        if (!values.isEmpty()) {
            attributes.graph.values.put("", values);
        }
    }

    private static String remove(Map<String, String> values, String key, String owner) {
        String value = values.remove(key);
        if (value == null || value.isEmpty()) {
            throw new BadLine("this " + owner + " has no " + key);
        }
        return value;
    }

    private Map<String, String> readList(String owner, Map<String, String> types) throws IOException {
        open(owner);
        Map<String, String> values = new HashMap<>();
        for (String key = tokens.required(); !tokens.is(key, "]"); key = tokens.required()) {
            readValue(checkKey(key), values, types);
        }
        return values;
    }

    private void readValue(String key, Map<String, String> values, Map<String, String> types) throws IOException {
        String value = tokens.required();
        String type;
        if (tokens.is(value, "]")) {
            throw new BadLine("the key " + Words.quote(key) + " has no value");
        } else if (tokens.is(value, "[")) {
            value = listAsText();
            type = Attributes.LIST;
        } else if (tokens.quoted() || !Numbers.isPlain(value)) {
            type = "string";
        } else {
            type = Numbers.plainInteger(value.startsWith("-") ? value.substring(1) : value) >= 0 ? "long" : "double";
        }
        if (values.put(key, value) != null) {
            attributes.losses.add("of a key that one node or edge repeats, only the last value is carried through");
        }
        types.merge(
                key,
                type,
                (a, b) -> a.equals(b) ? a : Set.of(a, b).equals(Set.of("long", "double")) ? "double" : "string");
    }

    private String listAsText() throws IOException {
        StringBuilder text = new StringBuilder("[");
        for (int depth = 1; depth > 0; ) {
            String token = tokens.required();
            depth += tokens.is(token, "[") ? 1 : tokens.is(token, "]") ? -1 : 0;
            AttributedEdges.checkDepth(depth);
            text.append(' ').append(tokens.quoted() ? '"' + Entities.encode(token) + '"' : token);
        }
        return text.toString();
    }

    /** Returns the index's id for each GML id. */
    private Map<String, Integer> addVertices() {
        Set<String> labels = new HashSet<>();
        nodes.values().forEach(node -> labels.add(node.getOrDefault("label", "")));
        boolean byLabel = labels.size() == nodes.size() && !labels.contains("");
        if (byLabel) {
            attributes.vertices.types.remove("label");
        } else if (attributes.vertices.types.containsKey("label")) {
            rows.findings().notes.add("not every node has a label of its own, so all go by their ids");
        }
        source.at(0);
        Map<String, Integer> ids = new HashMap<>();
        nodes.forEach((id, node) -> {
            String label = byLabel ? remove(node, "label", "node") : id;
            ids.put(id, rows.index().id(label));
            if (!node.isEmpty()) {
                attributes.vertices.values.put(label, Map.copyOf(node));
            }
        });
        return ids;
    }

    private void addEdges(Map<String, Integer> ids) {
        AttributedEdges attributed = new AttributedEdges(
                rows, edges.isEmpty() ? Map.of() : edges.get(0).values());
        rows.undirected(!rows.findings().declaresArcs);
        for (Edge edge : edges) {
            source.at(edge.line());
            attributed.add(id(ids, edge.source()), id(ids, edge.target()), new HashMap<>(edge.values()));
        }
        attributed.finish();
    }

    private static int id(Map<String, Integer> ids, String node) {
        Integer id = ids.get(node);
        if (id == null) {
            throw new BadLine("an edge ends at " + Words.quote(node) + ", but no node has that id");
        }
        return id;
    }
}
