package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.rows.Attributes;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What GraphML and GML share: the choice of a weight among an edge's attributes, and the keeping of the rest. */
final class AttributedEdges {
    /** The deepest nesting of elements or lists. */
    static final int MAX_DEPTH = 200;

    private final RowCollector rows;
    private final Attributes attributes;
    private final Numbers numbers = new Numbers(TextOptions.defaults().decimalMark('.'));
    private final @Nullable String weightName;

    /** Chooses the weight among the names and types of the edges' attributes, which must be known by now. */
    AttributedEdges(RowCollector rows) {
        this.rows = rows;
        attributes = rows.findings().attributes;
        List<String> names = new ArrayList<>(attributes.edges.types.keySet());
        String wanted = rows.settings().weightColumn;
        int chosen;
        if (wanted != null) {
            chosen = Words.column(wanted, names, 0);
            if (chosen < 0) {
                throw new BadLine("no edge has the attribute " + Words.quote(wanted) + " of --weight"
                        + (names.isEmpty() ? "" : "; they have " + Words.list(names)));
            }
        } else {
            names.removeIf(
                    name -> !ColumnNames.isSurelyWeight(name) && (!isNumeric(name) || ColumnNames.isNoWeight(name)));
            chosen = rows.settings().unweighted ? -1 : ColumnNames.weight(names);
            if (chosen < 0 && !names.isEmpty() && !rows.settings().unweighted) {
                rows.findings()
                        .warnings
                        .add("read without weights; --weight takes them from one of " + Words.list(names));
            }
        }
        weightName = chosen < 0 ? null : names.get(chosen);
        if (weightName != null) {
            ColumnNames.warnOfLength(weightName, rows);
            rows.findings().weighted = true;
            rows.findings().notes.add("the weights are the attribute " + Words.quote(weightName));
            attributes.edges.types.remove(weightName);
        }
    }

    private boolean isNumeric(String name) {
        return Set.of("double", "float", "int", "long").contains(attributes.edges.types.getOrDefault(name, ""));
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
        if (rows.isSpilled()) {
            attributes.edges.values.clear();
            attributes.losses.add("the attributes of edges are not kept when streaming");
        } else {
            Map<String, String> first = attributes.edges.values.putIfAbsent(
                    Attributes.pair(rows.index().label(source), rows.index().label(target), rows.settings().directed),
                    Map.copyOf(values));
            if (first != null && !first.equals(values)) {
                attributes.losses.add("an edge that was merged from several has the attributes of the first");
            }
        }
    }

    static void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw new BadLine("the nesting is deeper than the limit of " + MAX_DEPTH);
        }
    }
}
