package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
                            + " follower followee member group user item bait prey regulator target tf target exporter importer"
                            + " subject object caller callee ego alter left right head tail start end u v i j row col row column")
                    .split(" "));

    private static final List<String> WEIGHTS =
            List.of(("weight weights edgeweight wt w conductance combinedscore value"
                            + " count score strength similarity capacity flow freq frequency resistance distance dist length cost")
                    .split(" "));
    private static final Set<String> LENGTHS = Set.of("resistance", "distance", "dist", "length", "cost");
    private static final Set<String> TIMES = Set.of(
            "time",
            "timestamp",
            "timeset",
            "ts",
            "t",
            "date",
            "datetime",
            "year",
            "month",
            "week",
            "since",
            "day",
            "hour");

    /** A name that ends with one of these words means no weight, as "relationship_id" does. */
    private static final Set<String> IDS = Set.of(
            "id",
            "ids",
            "edgeid",
            "eid",
            "fid",
            "oid",
            "objectid",
            "uuid",
            "uid",
            "gid",
            "osmid",
            "pmid",
            "taxid",
            "rowid",
            "linkid",
            "key",
            "idx",
            "row",
            "no",
            "code",
            "type",
            "kind",
            "label",
            "name",
            "layer");

    /** A name that ends with one of these words means a class or a place in an order, whatever its numbers. */
    private static final Set<String> CLASSES =
            Set.of(("class classes label labels target cluster group category species community partition fold split"
                            + " position pos rank order seq sequence circuit index nr num number obs")
                    .split(" "));

    private ColumnNames() {}

    public static List<String> keys(List<String> names) {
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
    public static boolean isEnd(String name, boolean source) {
        int at = ENDS.indexOf(Words.key(name));
        return at >= 0 && at < 10 && (at % 2 == 0) == source;
    }

    /** The place of the name that most surely means a weight, or -1. */
    public static int weight(List<String> names) {
        List<String> keys = keys(names);
        for (String word : WEIGHTS) {
            if (keys.contains(word)) {
                return keys.indexOf(word);
            }
        }
        return -1;
    }

    /** Whether the last columns are those that kept rows gain. */
    public static boolean areKeptRows(List<String> names) {
        int width = names.size();
        return width >= 4
                && names.get(width - 2).startsWith(ROW)
                && names.get(width - 1).startsWith(NEW_WEIGHT);
    }

    /** Whether the name means a time, an id, a class or the number of a row. */
    static boolean isNoWeight(String name) {
        return isTime(name) || isNoMeasure(name, true);
    }

    /**
     * Whether a column of numbers with this name measures nothing. Only a class can have fractions, as the response of a
     * regression does; so "NO" with fractions is a gas, and "position" a length.
     */
    public static boolean isNoMeasure(String name, boolean whole) {
        List<String> words = words(name);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (!whole) {
            return Set.of("class", "label", "target").contains(Words.key(name));
        }
        return words.isEmpty()
                || isIndex(name)
                || IDS.contains(last)
                || CLASSES.contains(last)
                || Set.of("year", "yr", "date", "timestamp").contains(last)
                || (words.size() > 1 && words.get(0).equals("id"));
    }

    /** Whether the name means those who belong to groups. */
    static boolean namesMembers(String name) {
        return Words.key(name)
                .matches(
                        "(member|author|actor|user|student|person|customer|employee|player|director|character|hero|gene)s?(id|name)?");
    }

    /** Whether the name is that of a coordinate in space. */
    public static boolean isAxis(String name) {
        return name.matches("[xyzYZ]");
    }

    /** Whether the name could head a list of vertices. */
    public static boolean namesVertices(String name) {
        return words(name).stream()
                .anyMatch(Set.of(
                        "vertex",
                        "vertices",
                        "node",
                        "nodes",
                        "nodeid",
                        "id",
                        "ids",
                        "name",
                        "names",
                        "label",
                        "terminal",
                        "terminals",
                        "site",
                        "sites",
                        "bus",
                        "buses",
                        "code")::contains);
    }

    /** The words of a name in lower case, split at signs and before capitals. */
    private static List<String> words(String name) {
        String spaced =
                name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d]+", " ").strip();
        return spaced.isEmpty()
                ? List.of()
                : List.of(spaced.toLowerCase(Locale.ROOT).split(" +", -1));
    }

    public static boolean isTime(String name) {
        String key = Words.key(name);
        return TIMES.contains(key)
                || key.endsWith("year")
                || key.endsWith("time")
                || key.startsWith("timest")
                || words(name).stream().anyMatch(word -> word.equals("time") || word.equals("date"));
    }

    /** Whether this is what pandas or R calls a table's index after saving and loading it. */
    public static boolean isIndex(String name) {
        return name.matches("Unnamed: 0(\\.\\d+)*|__index_level_\\d+__|index|level_0|X(\\.\\d+)?|\\.\\.\\.\\d+");
    }

    /** Whether the name may mean the id of the row itself, and not that of a vertex. */
    static boolean isRowId(String name) {
        return Words.key(name)
                .matches(
                        "(edge|link|rel|relationship|interaction|row|line|branch|arc|e|f|o|object)?(id|no|key|idx)|.*interactionid|row|edge|link");
    }

    /** Whether the name can mean nothing but a weight. */
    public static boolean isSurelyWeight(String name) {
        return Words.key(name).contains("weight");
    }

    static boolean isLength(String name) {
        return LENGTHS.contains(Words.key(name));
    }
}
