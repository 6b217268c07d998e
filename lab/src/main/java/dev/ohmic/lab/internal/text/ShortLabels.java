package dev.ohmic.lab.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Shortens labels so that those that differ still do. */
public final class ShortLabels {
    private static final int FEWEST_CHARACTERS = 6;

    private ShortLabels() {}

    /** The labels on one line each, at the greatest length up to {@code most} at which all of them fit. */
    public static List<String> fitting(List<String> labels, int most, Predicate<String> fits) {
        List<String> lines = labels.stream().map(ShortLabels::oneLine).toList();
        List<String> shortened = of(lines, most);
        for (int length = most - 1;
                length >= FEWEST_CHARACTERS && !shortened.stream().allMatch(fits);
                length--) {
            shortened = of(lines, length);
        }
        return shortened;
    }

    /** A figure would show nothing for a line break, a tab or a blank at either end, so each gets a sign. */
    private static String oneLine(String label) {
        return label.replace('\n', '↵').replace('\t', '→').replaceAll("^ | $", "␣");
    }

    /**
     * The labels in at most this many characters each. A long one loses its middle. If it then looks like another, it
     * keeps the part where the two differ, and as a last resort it gets a number.
     */
    public static List<String> of(List<String> labels, int most) {
        List<String> distinct = labels.stream().distinct().toList();
        Set<String> taken = new HashSet<>(distinct);
        Map<String, String> shortened = new HashMap<>();
        for (String label : distinct) {
            if (label.codePointCount(0, label.length()) <= most) {
                continue;
            }
            String plain = bothEnds(label, most);
            List<String> alike = new ArrayList<>(distinct);
            alike.removeIf(
                    other -> other.equals(label) || !bothEnds(other, most).equals(plain));
            String chosen = alike.isEmpty() ? plain : aroundDifference(label, alike, most);
            for (int number = 1; !taken.add(chosen); number++) {
                String suffix = "…#" + number;
                chosen = slice(label, 0, Math.max(1, most - suffix.length())) + suffix;
            }
            shortened.put(label, chosen);
        }
        return labels.stream()
                .map(label -> shortened.getOrDefault(label, label))
                .toList();
    }

    private static String bothEnds(String label, int most) {
        int length = label.codePointCount(0, label.length());
        int tail = (most - 1) / 2;
        return length <= most ? label : slice(label, 0, most - 1 - tail) + "…" + slice(label, length - tail, length);
    }

    private static String aroundDifference(String label, List<String> alike, int most) {
        int[] own = label.codePoints().toArray();
        int difference = alike.stream()
                .mapToInt(other -> Arrays.mismatch(own, other.codePoints().toArray()))
                .max()
                .orElseThrow();
        int head = most / 4;
        int window = most - head - 2;
        int from = Math.max(head, Math.min(difference - window / 2, own.length - window));
        return slice(label, 0, head) + "…" + slice(label, from, from + window)
                + (from + window < own.length ? "…" : "");
    }

    private static String slice(String text, int from, int to) {
        return text.substring(text.offsetByCodePoints(0, from), text.offsetByCodePoints(0, to));
    }
}
