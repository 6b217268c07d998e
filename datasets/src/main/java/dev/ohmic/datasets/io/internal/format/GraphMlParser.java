package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** GraphML, streamed. A node's id is its label, unless our writer gave it one. No DTD or entity is ever loaded, and nested graphs are flattened. */
final class GraphMlParser {
    private static final Set<String> OF_EDGES =
            Set.of("id", "source", "target", "directed", "sourceport", "targetport");

    private final TextSource source;
    private final RowCollector rows;
    private final Attributes attributes;
    private final XMLStreamReader xml;
    private final Map<String, String> nameOfKey = new HashMap<>();
    private final Map<String, String> typeOfKey = new HashMap<>();
    private final Map<String, String> defaultOfKey = new HashMap<>();
    private final Map<String, String> labelOfNode = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();
    private @Nullable AttributedEdges edges;
    private int depth;
    private boolean hasGraph;
    private boolean undirectedByDefault;

    private GraphMlParser(TextSource source, RowCollector rows, XMLStreamReader xml) {
        this.source = source;
        this.rows = rows;
        this.xml = xml;
        attributes = rows.findings().attributes;
    }

    static void parse(TextSource source, String start, RowCollector rows) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // With no DTD these count only references such as &amp;, of which a large file has many.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        try {
            source.skipLines(start.substring(0, Math.max(0, start.indexOf('<')))
                    .chars()
                    .filter(c -> c == '\n')
                    .count());
            new GraphMlParser(source, rows, factory.createXMLStreamReader(source.rest())).readDocument();
        } catch (XMLStreamException e) {
            long line =
                    e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
            String message = String.valueOf(e.getMessage());
            throw source.errorAt(
                    line,
                    (message.contains("JAXP0001")
                                    ? "the XML passes a limit of Java's parser: "
                                    : "the XML is damaged: ")
                            + message.substring(message.lastIndexOf('\n') + 1).replace("Message: ", ""));
        } catch (java.util.MissingResourceException e) {
            // The JDK's parser lacks the words for some faults inside a DTD.
            throw source.errorAt(0, "the XML is damaged");
        }
        source.at(0);
    }

    private void readDocument() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("graphml")) {
            throw new BadLine("this is XML or HTML, but not GraphML");
        }
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "key" -> readKey();
                case "graph" -> {
                    if (hasGraph) {
                        throw new BadLine("a second graph starts here; save each in a file of its own");
                    }
                    hasGraph = true;
                    undirectedByDefault = "undirected".equals(xml.getAttributeValue(null, "edgedefault"));
                    rows.findings().declaresArcs = "directed".equals(xml.getAttributeValue(null, "edgedefault"));
                    Map<String, String> values = readContent("graph");
                    if (!values.isEmpty()) {
                        attributes.graph.values.put("", values);
                    }
                }
                default -> text();
            }
        }
        while (xml.hasNext()) {
            xml.next();
        }
        (edges != null ? edges : new AttributedEdges(rows, Map.of())).finish();
    }

    /** Moves to the next child's start, or else past the end of the current element. */
    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                source.at(xml.getLocation().getLineNumber());
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                return false;
            }
        }
        return false;
    }

    /** Consumes the current element, and returns its text, or null if it holds elements. */
    private @Nullable String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean nested = false;
        for (int open = 1; open > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                AttributedEdges.checkDepth(depth + ++open);
                nested = true;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open--;
            } else if (!nested && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getText());
            }
        }
        return nested ? null : text.toString();
    }

    private String required(String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null || value.isEmpty()) {
            throw new BadLine("<" + xml.getLocalName() + "> has no " + name);
        }
        return value;
    }

    private void readKey() throws XMLStreamException {
        String id = required("id");
        String name = Objects.requireNonNullElse(xml.getAttributeValue(null, "attr.name"), id);
        String declared = Objects.requireNonNullElse(xml.getAttributeValue(null, "attr.type"), "string");
        String type = Set.of("boolean", "int", "long", "float", "double").contains(declared) ? declared : "string";
        String domain = Objects.requireNonNullElse(xml.getAttributeValue(null, "for"), "all");
        nameOfKey.put(id, name);
        typeOfKey.put(id, type);
        String fallback = null;
        while (nextChild()) {
            boolean isDefault = xml.getLocalName().equals("default");
            String text = text();
            fallback = isDefault ? text : fallback;
        }
        if (id.equals(Attributes.LABEL_KEY)) {
            return;
        } else if (fallback != null) {
            defaultOfKey.put(id, fallback);
        }
        for (String kind : domain.equals("all") ? List.of("graph", "node", "edge") : List.of(domain)) {
            // NetworkX declares a name once for each type that its values have.
            table(kind)
                    .types
                    .merge(
                            name,
                            type,
                            (a, b) -> a.equals(b) ? a : a.equals("string") || b.equals("string") ? "string" : "double");
            if (fallback != null) {
                defaults.computeIfAbsent(kind, unused -> new HashMap<>()).put(name, fallback);
            }
        }
    }

    private Attributes.Table<?> table(String kind) {
        return kind.equals("node") ? attributes.vertices : kind.equals("edge") ? attributes.edges : attributes.graph;
    }

    /** Reads the children of a graph, node or edge, and returns its data. */
    private Map<String, String> readContent(String kind) throws XMLStreamException {
        AttributedEdges.checkDepth(++depth);
        Map<String, String> values = new HashMap<>(defaults.getOrDefault(kind, Map.of()));
        while (nextChild()) {
            switch (xml.getLocalName()) {
                case "data" -> readData(kind, values);
                case "node" -> readNode();
                case "edge" -> readEdge();
                case "graph" -> readContent("graph");
                case "hyperedge" -> throw new BadLine("a hyperedge joins more than two vertices, and cannot be read");
                default -> text();
            }
        }
        depth--;
        return values;
    }

    private void readData(String kind, Map<String, String> values) throws XMLStreamException {
        String key = required("key");
        String name = nameOfKey.get(key);

        String text = text();
        if (text == null) {
            attributes.losses.add("data that holds XML of its own, such as a drawing, is not carried through");
        } else if (key.equals(Attributes.LABEL_KEY)) {
            values.put(key, text);
        } else {
            values.put(name == null ? key : name, text);
            // Cytoscape declares the keys of edges for nodes, and some writers declare none.
            boolean fresh =
                    table(kind).types.putIfAbsent(name == null ? key : name, typeOfKey.getOrDefault(key, "string"))
                            == null;
            if (fresh && name != null && defaultOfKey.containsKey(key)) {
                defaults.computeIfAbsent(kind, unused -> new HashMap<>()).put(name, defaultOfKey.get(key));
            }
        }
    }

    private void readNode() throws XMLStreamException {
        String id = required("id");
        boolean relabelled = nameOfKey.containsKey(Attributes.LABEL_KEY);
        if (!relabelled) {
            // A nested graph's vertices come after this one.
            rows.index().id(id);
        }
        Map<String, String> values = readContent("node");
        String given = values.remove(Attributes.LABEL_KEY);
        String label = given == null || given.isEmpty() || !relabelled ? id : given;
        if (relabelled) {
            int known = rows.index().size();
            labelOfNode.put(id, label);
            if (rows.index().id(label) < known) {
                throw new BadLine("two nodes have the label " + Words.quote(label));
            }
        }
        if (!values.isEmpty()) {
            attributes.vertices.values.put(label, Map.copyOf(values));
        }
    }

    private void readEdge() throws XMLStreamException {
        int from = end("source");
        int to = end("target");
        String directed = xml.getAttributeValue(null, "directed");
        // Some writers put a weight among the element's own attributes.
        Map<String, String> own = new HashMap<>();
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (!OF_EDGES.contains(xml.getAttributeLocalName(at))) {
                own.put(xml.getAttributeLocalName(at), xml.getAttributeValue(at));
                attributes.edges.types.putIfAbsent(xml.getAttributeLocalName(at), "string");
            }
        }
        Map<String, String> values = readContent("edge");
        own.forEach(values::putIfAbsent);
        if (edges == null) {
            edges = new AttributedEdges(rows, values);
        }
        rows.undirected(directed == null ? undirectedByDefault : directed.equals("false") || directed.equals("0"));
        edges.add(from, to, values);
    }

    private int end(String attribute) {
        String id = required(attribute);
        return rows.index().id(labelOfNode.getOrDefault(id, id));
    }
}
