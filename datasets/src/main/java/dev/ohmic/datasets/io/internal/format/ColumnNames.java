package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that people give to the columns of an edge list, compared as {@link Words#key}s. */
public final class ColumnNames {
    /** The columns that the kept rows of a file gain. */
    public static final String ROW = "row";

    public static final String NEW_WEIGHT = "new_weight";

    /** Source and target, the least doubtful first. */
    private static final List<String> ENDS =
            List.of(("source target src dst from to fromnodeid tonodeid origin destination"
                            + " source destination src dest src tgt src trg src target orig dest origin dest source dest"
                            + " source sink sender receiver sender recipient startid endid parent child citing cited"
                            + " follower followee member group head tail start end u v i j row col row column")
                    .split(" "));

    private static final List<String> WEIGHTS =
            List.of(("weight weights edgeweight wt w conductance combinedscore value"
                            + " count score strength similarity capacity flow freq frequency resistance distance dist length cost")
                    .split(" "));
    private static final Set<String> LENGTHS = Set.of("resistance", "distance", "dist", "length", "cost");
    private static final Set<String> NO_WEIGHTS = Set.of(("time timestamp timeset ts t date datetime year month day id"
                    + " edgeid key index idx row type kind label name unnamed0 layer")
            .split(" "));

    private ColumnNames() {}

    private static List<String> keys(List<String> names) {
        List<String> keys = new ArrayList<>();
        for (String name : names.subList(0, Math.min(names.size(), 1000))) {
            keys.add(Words.key(name));
        }
        return keys;
    }

    /** The source and target columns, or null if the names do not give them away. */
    public static int @Nullable [] ends(List<String> names) {
        List<String> keys = keys(names);
        for (int pair = 0; pair < ENDS.size(); pair += 2) {
            for (String suffix : List.of("", "id", "node", "nodeid", "name", "vertex")) {
                int source = find(keys, ENDS.get(pair), suffix);
                int target = find(keys, ENDS.get(pair + 1), suffix);
                if (source >= 0 && target >= 0) {
                    return new int[] {source, target};
                }
            }
        }
        for (String stem : List.of("node", "vertex", "id", "protein", "gene", "interactor", "user", "author")) {
            for (String marks : List.of("12", "ab")) {
                int source = keys.indexOf(stem + marks.charAt(0));
                int target = keys.indexOf(stem + marks.charAt(1));
                if (source >= 0 && target >= 0) {
                    return new int[] {source, target};
                }
            }
        }
        return null;
    }

    private static int find(List<String> keys, String word, String suffix) {
        int column = keys.indexOf(word.concat(suffix));
        return column >= 0 || suffix.isEmpty() ? column : keys.indexOf(suffix.concat(word));
    }

    /** Whether the name is "source" or "target" or the like, and not one that a vertex might well have. */
    static boolean isEnd(String name, boolean source) {
        int at = ENDS.indexOf(Words.key(name));
        return at >= 0 && at < 10 && (at % 2 == 0) == source;
    }

    /** The place of the name that most surely means a weight, or -1. */
    static int weight(List<String> names) {
        List<String> keys = keys(names);
        for (String word : WEIGHTS) {
            if (keys.contains(word)) {
                return keys.indexOf(word);
            }
        }
        return -1;
    }

    /** Whether the last columns are those that kept rows gain. */
    static boolean areKeptRows(List<String> names) {
        int width = names.size();
        return width >= 4
                && names.get(width - 2).startsWith(ROW)
                && names.get(width - 1).startsWith(NEW_WEIGHT);
    }

    static boolean isNoWeight(String name) {
        String key = Words.key(name);
        return key.isEmpty() || NO_WEIGHTS.contains(key) || key.contains("time") || key.contains("date");
    }

    /** Whether the name can mean nothing but a weight. */
    static boolean isSurelyWeight(String name) {
        return Words.key(name).contains("weight");
    }

    static void warnOfLength(String name, RowCollector rows) {
        if (LENGTHS.contains(Words.key(name)) && !rows.settings().resistances) {
            rows.findings()
                    .warnings
                    .add(Words.quote(name)
                            + " was read as a conductance, so that more means closer; --weights resistance inverts it");
        }
    }
}
