package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.format.LabelWarnings;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** What the texts in a column of classes mean, for a file and for Python alike. */
public final class Classes {
    /** What R, pandas and databases write for a value that is missing. */
    private static final Set<String> MISSING = Set.of("NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "<NA>", "\\N");

    private Classes() {}

    /** Whether a text marks a vertex as having no class: a blank, a missing value, or -1 as in scikit-learn. */
    public static boolean isNone(String text) {
        return text.isBlank() || MISSING.contains(text) || isMinusOne(text);
    }

    private static boolean isMinusOne(String text) {
        return text.matches("-1(\\.0*)?");
    }

    /**
     * The signs of a slip among some distinct texts.
     *
     * @throws IllegalArgumentException if -1 is more likely to be one of two classes
     */
    public static List<String> warnings(Collection<String> texts) {
        List<String> classes = texts.stream().filter(text -> !isNone(text)).toList();
        if (classes.size() == 1
                && classes.get(0).matches("\\+?1(\\.0*)?")
                && texts.stream().anyMatch(Classes::isMinusOne)) {
            throw new IllegalArgumentException(
                    "-1 marks a vertex with no label, which leaves only the class 1; if -1 is a class, call it 0");
        }
        List<String> warnings = new ArrayList<>();
        LabelWarnings.lookAlikes(classes, "classes").ifPresent(warnings::add);
        classes.stream()
                .filter(text -> !Numbers.withoutZeroFraction(text).equals(text)
                        && classes.contains(Numbers.withoutZeroFraction(text)))
                .findFirst()
                .ifPresent(text ->
                        warnings.add("the labels " + Words.list(List.of(Numbers.withoutZeroFraction(text), text))
                                + " are one number, but as texts are different classes"));
        if (classes.contains("None")) {
            warnings.add("took 'None' as a class; if it means that the label is unknown, leave those cells blank");
        }
        if (texts.contains("NA")) {
            warnings.add("took 'NA' for no label; if it is a class, spell it out");
        }
        return warnings;
    }
}
