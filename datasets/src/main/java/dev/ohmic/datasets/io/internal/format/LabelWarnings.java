package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Labels are exact, so a slip in one makes a new vertex. These are the signs of such a slip in an edge list. */
public final class LabelWarnings {
    private static final int MOST_EXAMINED = 100_000;

    /** Text is out of place among at least this many times as many whole numbers. */
    private static final int OUTNUMBERED = 4;

    private static final Pattern WHOLE = Pattern.compile("-?[0-9]+");
    private static final Pattern JOINT = Pattern.compile("[,;|:]");
    private static final Pattern POINT_OR_EXPONENT = Pattern.compile("\\.|[0-9][eE][-+][0-9]");

    private static final Set<String> MISSING =
            Set.of("NA", "NaN", "nan", "N/A", "#N/A", "NULL", "null", "None", "<NA>", "\\N");

    private LabelWarnings() {}

    /** Adds the first that applies. */
    static void add(boolean oneEndIsText, LabelIndex index, Findings findings) {
        List<String> texts = index.texts().subList(0, Math.min(index.texts().size(), MOST_EXAMINED));

        lookAlikes(texts, "vertices")
                .or(() -> decimals(texts, oneEndIsText))
                .or(() -> strayText(texts, index.size() - index.texts().size()))
                .or(() -> missingValue(texts))
                .or(() -> brackets(texts))
                .or(() -> lists(texts, index))
                .ifPresent(findings.warnings::add);
    }

    private static Optional<String> missingValue(List<String> texts) {
        return texts.stream()
                .filter(label ->
                        MISSING.contains(label) || (label.startsWith("R:") && MISSING.contains(label.substring(2))))
                .findFirst()
                .map(label -> Words.quote(label) + " was read as a vertex; if it is a missing value, remove its rows");
    }

    /** Python's lists and tuples, cut up at their separators. */
    private static Optional<String> brackets(List<String> texts) {
        return texts.stream()
                .filter(label -> (label.startsWith("(") || label.startsWith("[")) && label.matches("[(\\[][^)\\]]*"))
                .findFirst()
                .filter(label -> texts.stream().anyMatch(other -> other.matches("[^(\\[]*[)\\]],?")))
                .map(label -> "labels such as " + Words.quote(label) + " open a bracket that others close; remove the"
                        + " brackets around rows, or quote a label that holds the separator");
    }

    /** A cell that lists neighbours, or a neighbour and its weight, is made of labels that also stand alone. */
    private static Optional<String> lists(List<String> texts, LabelIndex index) {
        List<String> joined =
                texts.stream().filter(label -> JOINT.matcher(label).find()).toList();
        if (4 * joined.size() < index.size()) {
            return Optional.empty();
        }
        Set<String> labels = new HashSet<>();
        for (int id = 0; id < index.size(); id++) {
            labels.add(index.label(id));
        }
        List<String> made =
                joined.stream().filter(label -> isMadeOf(label, labels)).toList();
        return made.stream()
                .findFirst()
                .filter(label -> 2 * made.size() > joined.size())
                .map(label ->
                        "labels such as " + Words.quote(label) + " hold other labels; if such a cell is a list, or"
                                + " has a weight in it, give each edge a row and each value a column");
    }

    private static boolean isMadeOf(String label, Set<String> labels) {
        String[] parts = JOINT.split(label, -1);
        return labels.contains(parts[0]) && (labels.contains(parts[1].strip()) || Numbers.isPlain(parts[1]));
    }

    /** The first two texts that the eye would take for one, with the plural of what they name. */
    public static Optional<String> lookAlikes(List<String> texts, String what) {
        Map<String, String> seen = new HashMap<>();
        for (String label : texts) {
            String other = seen.put(withoutStop(Words.appearance(label).toLowerCase(Locale.ROOT)), label);
            if (other != null) {
                return Optional.of("the labels " + Words.list(List.of(other, label))
                        + " look alike, but differ in case, blanks, a full stop or Unicode form, and so are different "
                        + what);
            }
        }
        return Optional.empty();
    }

    private static String withoutStop(String label) {
        return label.endsWith(".") ? label.substring(0, label.length() - 1) : label;
    }

    private static Optional<String> decimals(List<String> texts, boolean oneEndIsText) {
        List<String> decimals = texts.stream()
                .filter(label -> POINT_OR_EXPONENT.matcher(label).find() && Numbers.isPlain(label))
                .toList();
        return decimals.stream()
                .findFirst()
                .filter(label -> oneEndIsText || decimals.size() == texts.size())
                .map(label -> "labels such as " + Words.quote(label) + " are text, so 1.0 is not 1; if they are"
                        + " weights, see --source, --target and --format");
    }

    private static Optional<String> strayText(List<String> texts, int integers) {
        if (integers < OUTNUMBERED * texts.size()) {
            return Optional.empty();
        }
        return texts.stream()
                .filter(label -> !WHOLE.matcher(label).matches())
                .findFirst()
                .map(label ->
                        Words.quote(label) + " is a vertex of its own, among labels that are nearly all whole numbers");
    }
}
