package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.page.Table;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.lab.internal.text.ShortLabels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The table of the heaviest bridges and of the other edges of highest leverage. */
final class CriticalEdges {
    private static final int ROWS = 12;

    /** Bridges get this many rows, and more only if other edges leave some free. */
    private static final int BRIDGE_ROWS = 4;

    private static final int LONGEST_LABEL = 200;

    private final Table table = new Table("llrrr", "Source", "Target", "Leverage", "Weight before", "Weight after");
    private final String introduction;

    /** The bridges are edge numbers in rising order. The graph may be a sample of one that has more edges. */
    CriticalEdges(
            WeightedGraph original,
            WeightedGraph sparse,
            double[] leverages,
            int[] bridges,
            long edgeCount,
            IntFunction<String> labels) {
        List<Integer> others = highest(leverages, bridges);
        List<Integer> heaviest = Arrays.stream(bridges)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -original.weight(edge)))
                .limit(Math.max(BRIDGE_ROWS, ROWS - others.size()))
                .toList();
        List<Integer> edges =
                Stream.concat(heaviest.stream(), others.stream()).limit(ROWS).toList();
        List<String> ends = ShortLabels.of(
                edges.stream()
                        .flatMap(edge -> Stream.of(original.source(edge), original.target(edge)))
                        .map(labels::apply)
                        .toList(),
                LONGEST_LABEL);
        for (int row = 0; row < edges.size(); row++) {
            int edge = edges.get(row);
            int kept = sparse.edgeBetween(original.source(edge), original.target(edge));
            table.row(
                    ends.get(2 * row),
                    ends.get(2 * row + 1),
                    row < heaviest.size() ? "1, a bridge" : Numbers.of(leverages[edge]),
                    Numbers.of(original.weight(edge)),
                    kept < 0 ? "dropped" : Numbers.of(sparse.weight(kept)));
        }
        introduction = introduction(
                heaviest.size(), bridges.length, edges.size() - heaviest.size(), edgeCount - bridges.length);
    }

    /** The edges of highest leverage that are not bridges, highest first. */
    private static List<Integer> highest(double[] leverages, int[] bridges) {
        Comparator<Integer> byLeverage =
                Comparator.<Integer>comparingDouble(edge -> leverages[edge]).thenComparing(Comparator.reverseOrder());
        PriorityQueue<Integer> highest = new PriorityQueue<>(byLeverage);
        double threshold = -1;
        for (int edge = 0; edge < leverages.length; edge++) {
            if (leverages[edge] > threshold && Arrays.binarySearch(bridges, edge) < 0) {
                highest.add(edge);
                if (highest.size() > ROWS) {
                    threshold = leverages[highest.remove()];
                }
            }
        }
        return highest.stream().sorted(byLeverage.reversed()).toList();
    }

    private static String introduction(int bridgesShown, int bridges, int othersShown, long others) {
        if (bridges == 0) {
            return "The graph has no bridge. The table shows " + part(othersShown, others, "most critical", "edge")
                    + ".";
        }
        String first = "The table shows " + part(bridgesShown, bridges, "heaviest", "bridge");
        return others == 0
                ? "Every edge is a bridge. " + first + "."
                : first + ", and then " + part(othersShown, others, "most critical", "other edge") + ".";
    }

    private static String part(int shown, long all, String superlative, String noun) {
        if (all == 1) {
            return "the only " + noun;
        }
        return (shown == all ? "all " : "the " + shown + " " + superlative + " of the ") + Numbers.count(all) + " "
                + noun + "s";
    }

    void write(Page page) {
        page.text(introduction).table(table);
    }
}
