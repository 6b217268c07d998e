package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Numbers;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The two comments at the top of a file from KONECT, such as "% bip unweighted" and "% 120 30 40".
 *
 * @param rows the rows that the second declares, or -1
 */
record Konect(String structure, String weights, long rows) {
    static @Nullable Konect of(List<String> comments) {
        if (comments.isEmpty() || !comments.get(0).startsWith("%")) {
            return null;
        }
        List<String> words = words(comments.get(0));
        if (words.size() > 3 || !Set.of("sym", "asym", "bip").contains(words.get(0))) {
            return null;
        }
        List<String> sizes = comments.size() > 1 ? words(comments.get(1)) : List.of();
        boolean counts = sizes.size() <= 3 && sizes.stream().allMatch(size -> Numbers.plainInteger(size) >= 0);
        return new Konect(
                words.get(0),
                words.size() > 1 ? words.get(1) : "",
                counts && !sizes.isEmpty() ? Numbers.plainInteger(sizes.get(0)) : -1);
    }

    private static List<String> words(String comment) {
        return List.of(
                comment.strip().substring(1).strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
    }

    Set<EdgeShape.Trait> traits() {
        Set<EdgeShape.Trait> traits = new HashSet<>(Set.of(EdgeShape.Trait.RAGGED));
        traits.add(
                switch (structure) {
                    case "sym" -> EdgeShape.Trait.UNDIRECTED;
                    case "asym" -> EdgeShape.Trait.ARCS;
                    default -> EdgeShape.Trait.BIPARTITE;
                });
        if (weights.equals("dynamic")) {
            traits.add(EdgeShape.Trait.EVENTS);
        } else if (weights.equals("positive")) {
            traits.add(EdgeShape.Trait.OPTIONAL_WEIGHTS);
        }
        return traits;
    }

    /** In a "positive" network each row is one more edge between its ends, or as many as its third cell says. */
    ColumnSearch.Weights declaredWeights() {
        return switch (weights) {
            case "unweighted" -> ColumnSearch.Weights.NONE;
            case "positive", "dynamic" -> ColumnSearch.Weights.THIRD;
            default -> ColumnSearch.Weights.UNKNOWN;
        };
    }
}
