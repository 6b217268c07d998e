package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the ends among columns whose names differ only by a mark, such as "gene A" and "gene B", or "from_bus" and "to_bus". */
final class PairedNames {
    /** The columns of the two ends, and the reason for taking them. */
    record Ends(List<Integer> source, List<Integer> target, String reason) {}

    /** Two columns, the mark that tells the first from the second, and what their names share. */
    private record Pair(int source, int target, String mark, String stem) {
        int[] columns() {
            return new int[] {source, target};
        }
    }

    /** The marks of a source and of its target, in turn. */
    private static final List<String> MARKS = List.of(("source target source destination source dest from to src dst"
                    + " src dest src tgt origin destination origin dest orig dest start end first second left right"
                    + " sender receiver tail head parent child pre post home away home work out in pu do"
                    + " 1 2 0 1 a b i j u v f t o d x y")
            .split(" "));

    /** These place an end, but do not tell it from others alone. */
    private static final Set<String> QUALIFIERS = Set.of("chrom", "chr", "chromosome", "seqnames", "layer", "chain");

    private static final Set<String> POSITIONS = Set.of("start", "end", "pos", "position", "bin");
    private static final Set<String> COORDINATES =
            Set.of("x", "y", "z", "lat", "lon", "lng", "long", "latitude", "longitude", "row", "col");
    private static final List<String> PROPERTIES = List.of(
            "time", "date", "year", "type", "score", "weight", "count", "value", "degree", "size", "strand", "goals");

    private PairedNames() {}

    private static List<Pair> pairs(List<String> names) {
        List<String> keys = ColumnNames.keys(names.subList(0, Math.min(names.size(), 100)));
        List<Pair> pairs = new ArrayList<>();
        for (int column = 0; column < keys.size(); column++) {
            for (int mark = 0; mark < MARKS.size() && keys.get(column).length() < 100; mark += 2) {
                Pair pair = partner(names.get(column), keys, column, MARKS.get(mark), MARKS.get(mark + 1));
                if (pair != null) {
                    pairs.add(pair);
                    break;
                }
            }
        }
        return pairs;
    }

    private static @Nullable Pair partner(String name, List<String> keys, int column, String mark, String other) {
        String key = keys.get(column);
        for (int at = key.indexOf(mark); at >= 0 && key.length() > mark.length(); at = key.indexOf(mark, at + 1)) {
            String before = key.substring(0, at);
            String after = key.substring(at + mark.length());
            int partner = keys.indexOf(before + other + after);
            // Only a merge in pandas marks two copies of a column with x and y.
            // In start1 and end1 it is the digit that marks the end, and so it is no stem.
            if (partner >= 0
                    && !(before + after).matches("[0-9ab]")
                    && (!mark.equals("x") || name.endsWith("_x"))
                    && !isOneOfMany(keys, before, mark, after)) {
                return new Pair(column, partner, mark, before + after);
            }
        }
        return null;
    }

    /** V1 and V2 are no pair beside V3. */
    private static boolean isOneOfMany(List<String> keys, String before, String mark, String after) {
        String third = switch (mark) {
            case "0" -> "2";
            case "1" -> keys.contains(before + "0" + after) ? "0" : "3";
            case "a" -> "c";
            case "x" -> "z";
            default -> null;
        };
        return third != null && keys.contains(before + third + after);
    }

    /** Whether the cells are such names, and not labels like those in the rows, as "n1" and "n2" are beside "n3". */
    static boolean areNames(List<String> cells, List<Preview.Row> rows) {
        for (Pair pair : cells.stream().anyMatch(Numbers::isNumber) ? List.<Pair>of() : pairs(cells)) {
            boolean alike = false;
            for (Preview.Row row : rows) {
                for (int column : row.cells().equals(cells) ? new int[0] : pair.columns()) {
                    String key = Words.key(row.cell(column));
                    alike |= key.startsWith(pair.stem()) || key.endsWith(pair.stem());
                }
            }
            if (!alike) {
                return true;
            }
        }
        return false;
    }

    /** The ends, or null if no pair of names suggests any. */
    static @Nullable Ends find(List<String> names, Sample sample) {
        List<Pair> pairs = pairs(names);
        for (Pair pair : pairs) {
            Ends placed = QUALIFIERS.contains(pair.stem()) && pair.stem().matches("chr.*|seq.*")
                    ? placesOnChromosomes(pair, pairs)
                    : null;
            if (placed != null) {
                return placed;
            }
        }
        Pair best = null;
        int most = -1;
        for (Pair pair : pairs) {
            int labels = mayBeEnds(pair, names, sample)
                    ? sample.values(pair.columns()).size()
                    : -1;
            if (labels > most
                    || (best != null && labels == most && !sample.determines(best.columns(), pair.columns()))) {
                best = pair;
                most = labels;
            }
        }
        if (best == null) {
            List<Pair> axes = pairs.stream()
                    .filter(pair -> COORDINATES.contains(pair.stem()))
                    .toList();
            return axes.size() < 2 ? null : ends(axes, "together they are the coordinates of two points");
        }
        return qualified(best, pairs, sample);
    }

    private static boolean mayBeEnds(Pair pair, List<String> names, Sample sample) {
        if (COORDINATES.contains(pair.stem())
                || PROPERTIES.stream().anyMatch(word -> pair.stem().endsWith(word))
                || sample.hasFractions(pair.source())
                || (sample.isTime(pair.source()) && !pair.stem().endsWith("id"))) {
            return false;
        }
        // Two columns that share labels, before a pair of numbers, are the ends, and the numbers describe them.
        return Math.min(pair.source(), pair.target()) < 2
                || !sample.isNumeric(pair.source())
                || ColumnNames.isNoWeight(names.get(0))
                || (sample.shared(0, 1) == 0 && (sample.isNumeric(0) || sample.isNumeric(1)));
    }

    /** Adds the pairs in front without which the best would confuse two vertices, as a county does without its state. */
    private static Ends qualified(Pair best, List<Pair> pairs, Sample sample) {
        List<Pair> parts = new ArrayList<>();
        for (Pair pair : pairs) {
            boolean narrows = pair.source() < best.source()
                    && !COORDINATES.contains(pair.stem())
                    && PROPERTIES.stream().noneMatch(word -> pair.stem().endsWith(word))
                    && !sample.hasFractions(pair.source())
                    && !sample.isTime(pair.source())
                    && !best.stem().endsWith("id")
                    && !sample.determines(best.columns(), pair.columns());
            if (pair.equals(best)
                    || (pair.mark().equals(best.mark()) && (narrows || QUALIFIERS.contains(pair.stem())))) {
                parts.add(pair);
            }
        }
        return ends(
                parts,
                parts.size() == 1 ? "their names are a pair" : "their names are pairs, and no one pair names a vertex");
    }

    /** BEDPE and its kin give each end as a chromosome and one or two positions on it. */
    private static @Nullable Ends placesOnChromosomes(Pair chromosomes, List<Pair> pairs) {
        List<Pair> parts = new ArrayList<>(List.of(chromosomes));
        int span = chromosomes.target() - chromosomes.source();
        for (Pair pair : pairs) {
            if (pair.mark().equals(chromosomes.mark()) && POSITIONS.contains(pair.stem())) {
                parts.add(pair);
            }
        }
        if (parts.size() == 1
                && span == 3
                && pairs.stream()
                        .anyMatch(pair -> pair.source() == chromosomes.target() + 1
                                && pair.target() == chromosomes.target() + 2)) {
            parts.add(new Pair(chromosomes.source() + 1, chromosomes.target() + 1, "", ""));
            parts.add(new Pair(chromosomes.source() + 2, chromosomes.target() + 2, "", ""));
        }
        return parts.size() == 1 ? null : ends(parts, "together they are two places on chromosomes");
    }

    private static Ends ends(List<Pair> parts, String reason) {
        return new Ends(
                parts.stream().map(Pair::source).toList(),
                parts.stream().map(Pair::target).toList(),
                reason);
    }
}
