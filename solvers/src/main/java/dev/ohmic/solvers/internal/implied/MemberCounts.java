package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.run.Execution;
import java.util.Arrays;

/**
 * The number of others with whom each member shares a group. A member's largest group is counted whole and only its other
 * groups are walked, so one huge group costs nothing. Where even that would not follow the rows, only bounds are given.
 */
final class MemberCounts {
    /** The steps that counting may take: about half a second, and a fraction of what sparsifying takes for each row. */
    private static final long FREE_STEPS = 200_000_000;

    private static final long STEPS_PER_ROW = 500;

    final int[] least;
    final int[] most;

    MemberCounts(Groups groups, Components components, Execution execution) {
        this(groups, components, FREE_STEPS + STEPS_PER_ROW * groups.rowCount(), execution);
    }

    MemberCounts(Groups groups, Components components, long allowedSteps, Execution execution) {
        least = new int[groups.memberCount];
        most = new int[groups.memberCount];
        int[] largest = new int[groups.memberCount];
        long steps = 0;
        for (int member = 0; member < groups.memberCount; member++) {
            long total = 0;
            for (int at = groups.memberStart[member]; at < groups.memberStart[member + 1]; at++) {
                int group = groups.groupAt[groups.rowsByMember[at]];
                total += groups.size(group) - 1;
                if (groups.size(group) - 1 > least[member]) {
                    least[member] = groups.size(group) - 1;
                    largest[member] = group;
                }
            }
            most[member] = (int) Math.min(total, components.size(components.of(member)) - 1);
            steps += least[member] < most[member] ? total - least[member] : 0;
        }
        if (steps <= allowedSteps) {
            count(groups, largest, execution);
        }
    }

    private void count(Groups groups, int[] largest, Execution execution) {
        // A mark is a member for whom this one has been counted, or the complement of the group that holds it.
        int[] marks = new int[groups.memberCount];
        Arrays.fill(marks, Integer.MAX_VALUE);
        for (int group = 0; group < groups.groupCount(); group++) {
            for (int row = groups.groupStart[group]; row < groups.groupStart[group + 1]; row++) {
                marks[groups.memberAt[row]] = ~group;
            }
            for (int row = groups.groupStart[group]; row < groups.groupStart[group + 1]; row++) {
                int member = groups.memberAt[row];
                if (largest[member] == group && least[member] < most[member]) {
                    execution.checkInterrupt();
                    least[member] += countOutside(groups, member, group, marks);
                    most[member] = least[member];
                }
            }
        }
    }

    private static int countOutside(Groups groups, int member, int counted, int[] marks) {
        int count = 0;
        for (int at = groups.memberStart[member]; at < groups.memberStart[member + 1]; at++) {
            int group = groups.groupAt[groups.rowsByMember[at]];
            for (int row = groups.groupStart[group]; group != counted && row < groups.groupStart[group + 1]; row++) {
                int other = groups.memberAt[row];
                if (marks[other] != ~counted && marks[other] != member) {
                    marks[other] = member;
                    count++;
                }
            }
        }
        return count;
    }
}
