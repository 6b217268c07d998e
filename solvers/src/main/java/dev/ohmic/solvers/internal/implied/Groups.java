package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.ArrayLengths;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of a member, a group and a strength a, indexed from both sides. A group gives two of its members the weight c a(u) a(v).
 * Rows lie group by group, the strongest first, and the first is called the group's head. The arrays are never changed.
 */
public final class Groups {
    /** Within these limits no weight, and no sum of weights, leaves the range of doubles. */
    private static final double WEAKEST = 1e-100;

    private static final double STRONGEST = 1e100;

    final int memberCount;

    /** The first row of each group, and then the number of rows. */
    final int[] groupStart;

    final int[] memberAt;
    final int[] groupAt;
    final double[] strengthAt;

    /** Each member's rows lie from here in {@link #rowsByMember}, rising, and so by rising group. */
    final int[] memberStart;

    final int[] rowsByMember;

    /** Indexes the edges of a graph that has the members first and then the groups. */
    private Groups(int memberCount, WeightedGraph rows) {
        this.memberCount = memberCount;
        groupStart = new int[rows.vertexCount() - memberCount + 1];
        for (int edge = 0; edge < rows.edgeCount(); edge++) {
            groupStart[rows.target(edge) - memberCount + 1]++;
        }
        Arrays.setAll(groupStart, group -> group == 0 ? 0 : groupStart[group - 1] + groupStart[group]);
        memberAt = new int[rows.edgeCount()];
        groupAt = new int[memberAt.length];
        strengthAt = new double[memberAt.length];
        memberStart = IntStream.rangeClosed(0, memberCount).map(rows::firstEdge).toArray();
        rowsByMember = new int[memberAt.length];
        int[] next = groupStart.clone();
        for (int edge : strongestFirst(rows)) {
            int group = rows.target(edge) - memberCount;
            int row = next[group]++;
            memberAt[row] = rows.source(edge);
            groupAt[row] = group;
            strengthAt[row] = rows.weight(edge);
            rowsByMember[edge] = row;
        }
    }

    /** Whether some membership has a strength other than 1. */
    public boolean isWeighted() {
        return Arrays.stream(strengthAt).anyMatch(strength -> strength != 1);
    }

    private static int[] strongestFirst(WeightedGraph rows) {
        int count = rows.edgeCount();
        if (IntStream.range(0, count).allMatch(edge -> rows.weight(edge) == rows.weight(0))) {
            return IntStream.range(0, count).toArray();
        }
        double[] sorted =
                IntStream.range(0, count).mapToDouble(rows::weight).sorted().toArray();
        return IntStream.range(0, count)
                .mapToLong(edge -> EdgeBuffer.key(count - Arrays.binarySearch(sorted, rows.weight(edge)), edge))
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** Groups may have any numbers. The strengths of a repeated row add up, and with none given it counts once. */
    public static Groups of(int memberCount, int[] members, int[] groups, double @Nullable [] strengths) {
        if (memberCount < 0) {
            throw new IllegalArgumentException("the number of members must not be negative, but is " + memberCount);
        }
        if (members.length != groups.length || (strengths != null && strengths.length != members.length)) {
            throw new IllegalArgumentException("each row needs a member and a group, but there are " + members.length
                    + " members, " + groups.length + " groups"
                    + (strengths == null ? "" : " and " + strengths.length + " weights"));
        }
        int[] names = distinct(groups);
        EdgeBuffer edges = new EdgeBuffer(members.length);
        for (int row = 0; row < members.length; row++) {
            double strength = strengths == null ? 1 : strengths[row];
            if (members[row] < 0 || members[row] >= memberCount) {
                throw new IllegalArgumentException("row " + row + " has the member " + members[row]
                        + ", but the members are 0 to " + (memberCount - 1));
            }
            if (strength != 0 && !(strength >= WEAKEST && strength <= STRONGEST)) {
                throw new IllegalArgumentException(
                        "a membership has the weight " + strength + ", but each must be 0, or from 1e-100 to 1e100");
            }
            if (strength > 0) {
                edges.add(members[row], memberCount + Arrays.binarySearch(names, groups[row]), strength);
            }
        }
        WeightedGraph rows =
                edges.toGraph(ArrayLengths.checked((long) memberCount + names.length, "members and groups"));
        if (strengths == null) {
            double[] ones = new double[rows.edgeCount()];
            Arrays.fill(ones, 1);
            rows = rows.withWeights(ones);
        }
        return new Groups(memberCount, rows);
    }

    private static int[] distinct(int[] values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(at -> at == 0 || sorted[at] != sorted[at - 1])
                .map(at -> sorted[at])
                .toArray();
    }

    public int groupCount() {
        return groupStart.length - 1;
    }

    public int rowCount() {
        return memberAt.length;
    }

    public int size(int group) {
        return groupStart[group + 1] - groupStart[group];
    }

    /** Takes the rows of two members in a group that they share. */
    @FunctionalInterface
    interface SharedGroup {
        void accept(int row, int otherRow);
    }

    /** Visits the shared groups in rising order, in time that follows the member with the fewer rows. */
    void forShared(int u, int v, SharedGroup visitor) {
        boolean fewer = memberStart[u + 1] - memberStart[u] <= memberStart[v + 1] - memberStart[v];
        int searcher = fewer ? u : v;
        int from = memberStart[fewer ? v : u];
        int to = memberStart[(fewer ? v : u) + 1];
        for (int at = memberStart[searcher]; at < memberStart[searcher + 1] && from < to; at++) {
            int row = rowsByMember[at];
            from = gallop(from, to, groupStart[groupAt[row]]);
            if (from < to && rowsByMember[from] < groupStart[groupAt[row] + 1]) {
                visitor.accept(fewer ? row : rowsByMember[from], fewer ? rowsByMember[from] : row);
            }
        }
    }

    /** The first place in a range of {@link #rowsByMember} that holds this row or a later one. */
    private int gallop(int from, int to, int row) {
        int low = from;
        int step = 1;
        while (low + step < to && rowsByMember[low + step] < row) {
            low += step;
            step *= 2;
        }
        int found = Arrays.binarySearch(rowsByMember, low, Math.min(to, low + step), row);
        return found < 0 ? ~found : found;
    }
}
