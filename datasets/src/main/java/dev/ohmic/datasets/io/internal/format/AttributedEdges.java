package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.WeightChoice;
import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What GraphML and GML share: the choice of a weight among an edge's attributes, and the keeping of the rest. */
final class AttributedEdges {
    /** The deepest nesting of elements or lists. */
    static final int MAX_DEPTH = 200;

    private final RowCollector rows;
    private final Attributes attributes;
    private final Numbers numbers = new Numbers(TextOptions.defaults().decimalMark('.'));
    private final @Nullable String weightName;

    /** For each other attribute that an edge has, whether all its values so far are numbers. */
    private final Map<String, Boolean> numeric = new LinkedHashMap<>();

    /**
     * Chooses the weight among the attributes that are declared by now.
     *
     * @param first the attributes of the first edge, whose values show numbers that are declared as text
     */
    AttributedEdges(RowCollector rows, Map<String, String> first) {
        this.rows = rows;
        attributes = rows.findings().attributes;
        ReadSettings settings = rows.settings();
        Remarks remarks = rows.findings().remarks;
        List<String> names = new ArrayList<>(attributes.edges.types.keySet());
        if (settings.weightColumn != null) {
            int chosen = Words.column(settings.weightColumn, names, 0);
            if (chosen < 0) {
                throw new BadLine("no edge has the attribute " + Words.quote(settings.weightColumn) + " of --weight"
                        + (names.isEmpty() ? "" : "; they have " + Words.list(names)));
            }
            weightName = names.get(chosen);
            WeightChoice.warnOfLength(weightName, settings, remarks);
        } else {
            names.removeIf(name -> !ColumnNames.isSurelyWeight(name)
                    && !isNumeric(attributes.edges, name)
                    && !Numbers.isPlain(first.getOrDefault(name, "").strip()));
            weightName = settings.unweighted ? null : WeightChoice.among(names, false, settings, remarks);
        }
        if (weightName != null) {
            rows.findings().weighted = true;
            remarks.notes.add("the weights are the attribute " + Words.quote(weightName));
        }
    }

    private static boolean isNumeric(Attributes.Table<?> table, String name) {
        return Set.of("double", "float", "int", "long").contains(table.types.getOrDefault(name, ""));
    }

    /** Adds an edge between two ids. The map is taken over. */
    void add(int source, int target, Map<String, String> values) {
        if (weightName == null) {
            rows.add(source, target);
        } else {
            rows.add(source, target, Weights.parse(Objects.requireNonNullElse(values.remove(weightName), ""), numbers));
        }
        if (values.isEmpty()) {
            return;
        }
        values.forEach((name, value) -> {
            if (!Numbers.isMissing(value) && numeric.getOrDefault(name, true)) {
                numeric.put(name, !Double.isNaN(numbers.parse(value)));
            }
        });
        if (rows.isSpilled()) {
            attributes.edges.values.clear();
            attributes.losses.add("the attributes of edges are not kept when streaming");
        } else {
            LabelIndex index = rows.index();
            Map<String, String> first = attributes.edges.values.putIfAbsent(
                    Attributes.pair(index.label(source), index.label(target), rows.settings().directed),
                    Map.copyOf(values));
            if (first != null && !first.equals(values)) {
                attributes.losses.add("an edge that was merged from several has the attributes of the first");
            }
        }
    }

    /** Names the numbers that play no part in the graph, once all edges are added. */
    void finish() {
        attributes.edges.types.remove(weightName);
        List<String> unused = new ArrayList<>(attributes.edges.types.keySet());
        unused.removeIf(name -> !numeric.getOrDefault(name, false));
        Remarks remarks = rows.findings().remarks;
        WeightChoice.reportAttributes(unused, weightName != null, rows.settings(), remarks);
        Set<String> onVertices = new TreeSet<>();
        for (Map<String, String> values : attributes.vertices.values.values()) {
            for (String name : values.keySet()) {
                if (isNumeric(attributes.vertices, name)) {
                    onVertices.add(name);
                }
            }
        }
        if (!onVertices.isEmpty()) {
            WeightChoice.reportUnused(
                    "the vertices' numeric attributes " + Words.paths(List.copyOf(onVertices)),
                    "; GraphML and GML carry them through",
                    rows.settings(),
                    remarks);
        }
    }

    static void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadLine("the nesting is deeper than the limit of " + MAX_DEPTH);
        }
    }
}
