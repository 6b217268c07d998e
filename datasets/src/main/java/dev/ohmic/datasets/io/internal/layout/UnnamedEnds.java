package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Remarks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the ends of a table without a header by its cells, where they are not its first two columns. Each guess warns. */
record UnnamedEnds(Sample sample, int width, Remarks remarks) {
    /** A position on a chromosome that has only a number for its name must be at least this, to be told from a label. */
    private static final int LEAST_POSITION = 100;

    /**
     * The ends, or null if nothing speaks against the first two columns.
     *
     * @param weightIsChosen whether the third column may hold anything
     */
    PairedNames.@Nullable Ends find(boolean weightIsChosen) {
        if (width >= 6 && isPlace(0, true) && isPlace(3, true)) {
            remarks.warnings.add("took columns 1 to 3 and 4 to 6 as the ends of edges, since each three look like an"
                    + " interval on a chromosome; --source and --target choose others");
            return new PairedNames.Ends(List.of(0, 1, 2), List.of(3, 4, 5), "they look like BEDPE");
        } else if (width >= 4 && isPlace(0, false) && isPlace(2, false)) {
            remarks.warnings.add("took columns 1 and 2, and 3 and 4, as the ends of edges, since each two look like a"
                    + " place on a chromosome; --source and --target choose others");
            return new PairedNames.Ends(List.of(0, 1), List.of(2, 3), "they look like places on chromosomes");
        } else if (sample.isTime(0) && !sample.isTime(1) && sample.shared(1, 2) > 0 && sample.shared(0, 1) == 0) {
            remarks.warnings.add("did not use column 1, which looks like times, and took columns 2 and 3 as the ends of"
                    + " edges; --source 1 --target 2 reads it as labels");
            return new PairedNames.Ends(List.of(1), List.of(2), "they share labels, and column 1 holds times");
        }
        boolean clock =
                sample.isTime(0) && sample.values(1).stream().allMatch(cell -> cell.matches("\\d\\d?:\\d\\d.*"));
        boolean noWeights = !weightIsChosen && sample.values(2).stream().noneMatch(Numbers::isNumber);
        return (clock || noWeights) && sample.shared(0, 1) == 0 ? bySharedLabels() : null;
    }

    /** The first two columns that share labels, as the ends do wherever a vertex is both a source and a target. */
    private PairedNames.@Nullable Ends bySharedLabels() {
        for (int target = 2; target < Math.min(width, 6); target++) {
            for (int source = 0; source < target; source++) {
                if (sample.shared(source, target) > 0) {
                    remarks.warnings.add("took columns " + (source + 1) + " and " + (target + 1) + " as the ends of"
                            + " edges, since they share labels; --source and --target choose others");
                    return new PairedNames.Ends(List.of(source), List.of(target), "they share labels");
                }
            }
        }
        return null;
    }

    /** Whether a chromosome and a position on it start at this column, with a later position if it is an interval. */
    private boolean isPlace(int first, boolean interval) {
        for (Preview.Row row : sample.rows()) {
            long start = Numbers.plainInteger(row.cell(first + 1));
            long end = Numbers.plainInteger(row.cell(first + 2));
            boolean chromosome = row.cell(first).regionMatches(true, 0, "chr", 0, 3)
                    || (interval
                            && end >= LEAST_POSITION
                            && !Sample.isUnixTime((double) end)
                            && row.cell(first).matches("\\d\\d?|[XY]|MT?"));
            if (start < 0 || (interval && end <= start) || !chromosome) {
                return false;
            }
        }
        return sample.size() > 0;
    }
}
