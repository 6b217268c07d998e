package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Entities;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToLongFunction;

/** GML in plain ASCII, with the attributes of the input. */
public final class GmlWriter {
    private GmlWriter() {}

    public static void write(Writing graph, OutputStream out) throws IOException {
        Attributes attributes = graph.attributes();
        Labels labels = graph.labels();
        // With no weights of its own, some other attribute would pass for them.
        boolean weighted = graph.weighted() || !attributes.edges.types.isEmpty();
        boolean byId = goByIds(labels, attributes.vertices);
        Map<String, String> graphKeys = keys(graph, attributes.graph, Set.of("node", "edge", "directed", "multigraph"));
        Map<String, String> nodeKeys = keys(graph, attributes.vertices, byId ? Set.of("id") : Set.of("id", "label"));
        Map<String, String> edgeKeys = keys(graph, attributes.edges, Set.of("source", "target", "weight"));
        IntToLongFunction id = vertex -> byId ? Long.parseLong(labels.label(vertex)) : vertex;
        Bytes text = new Bytes().put("graph [\n  directed ").put(graph.writesArcs() ? '1' : '0');
        values(text, attributes.graph, graphKeys, attributes.graph.of("")).put('\n');
        for (int vertex = 0; vertex < labels.size(); vertex++) {
            text.put("  node [ id ").integer(id.applyAsLong(vertex));
            if (!byId) {
                text.put(" label \"")
                        .put(Entities.encodeForGml(labels.label(vertex)))
                        .put('"');
            }
            values(text, attributes.vertices, nodeKeys, attributes.vertices.of(labels.label(vertex)));
            text.put(" ]\n").drainIfLarge(out);
        }
        text.drain(out);
        graph.writeEdges(out, (line, source, target, weight) -> {
            line.put("  edge [ source ")
                    .integer(id.applyAsLong(source))
                    .put(" target ")
                    .integer(id.applyAsLong(target));
            if (weighted) {
                line.put(" weight ").put(real(Decimals.shortest(weight)));
            }
            values(line, attributes.edges, edgeKeys, graph.attributesOfEdge(source, target))
                    .put(" ]\n");
        });
        text.put("]\n").drain(out);
        graph.losses().addAll(attributes.losses);
        graph.warnOfLabels(
                label -> !Entities.encodeForGml(label).equals(label),
                "needs a character reference in GML. NetworkX decodes those, igraph only &amp; and &quot;, and JGraphT none; GraphML keeps it for all");
    }

    /** Whether the vertices are numbers whose attribute "label" repeats, so that a reader will go by the ids again. */
    private static boolean goByIds(Labels labels, Attributes.Table<String> vertices) {
        return vertices.types.containsKey("label")
                && labels.asList().stream().allMatch(label -> Numbers.plainInteger(label) >= 0)
                && labels.asList().stream()
                                .map(label -> vertices.of(label).get("label"))
                                .distinct()
                                .count()
                        < labels.size();
    }

    private static Map<String, String> keys(Writing graph, Attributes.Table<?> table, Set<String> reserved) {
        return AttributeNames.choose(
                table,
                reserved,
                name -> name.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "x"),
                graph.losses());
    }

    private static Bytes values(
            Bytes line, Attributes.Table<?> table, Map<String, String> keys, Map<String, String> values) {
        for (Map.Entry<String, String> key : keys.entrySet()) {
            String value = values.get(key.getKey());
            if (value != null) {
                line.put(' ')
                        .put(key.getValue())
                        .put(' ')
                        .put(literal(value, table.types.getOrDefault(key.getKey(), "string")));
            }
        }
        return line;
    }

    private static String literal(String value, String type) {
        if (type.equals(Attributes.LIST)) {
            return value;
        }
        if (type.equals("string") || !Numbers.isPlain(value.strip())) {
            return '"' + Entities.encodeForGml(value) + '"';
        }
        return type.equals("int") || type.equals("long") ? value.strip() : real(value.strip());
    }

    /** GML knows a real number by its point. It may have an exponent too, but JGraphT drops that without a word. */
    private static String real(String number) {
        boolean exponent = number.indexOf('e') >= 0 || number.indexOf('E') >= 0;
        BigDecimal exact = exponent ? new BigDecimal(number) : null;
        String plain = exact != null && Math.abs(exact.scale()) < 1000 ? exact.toPlainString() : number;
        return plain.indexOf('.') < 0 && plain.indexOf('e') < 0 && plain.indexOf('E') < 0 ? plain + ".0" : plain;
    }
}
