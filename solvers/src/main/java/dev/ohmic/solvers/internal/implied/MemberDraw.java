package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Samples pairs of members without listing them, in time that follows the rows and the sample.
 *
 * <p>In each of its groups a member proposes each other, with a chance of their share of weight times its own odds against the
 * group's hub. Those chances fall along the group's rows, so geometric skips find the proposals. The
 * chance that a pair is proposed at all is known, and it is then thinned to the odds of its whole weight.
 */
final class MemberDraw {
    /** A squared distance is at most twice the sum of those through a third point. */
    private static final double DETOUR = 2;

    /** Odds are proportional to a weight that is this small beside the true one. */
    private static final double PROBE = 0x1p-20;

    private static final int MEMBERS_PER_TASK = 512;

    private final MemberEdges edges;
    private final Groups groups;
    private final WeightedGraph tree;
    private final EdgeOdds odds;
    private final long proposing;
    private final long thinning;

    /** Each row's part of the bound on odds over weight. */
    private final double[] ceilings;

    MemberDraw(MemberEdges edges, Groups groups, EdgeOdds odds, long seed) {
        this.edges = edges;
        this.groups = groups;
        this.odds = odds;
        tree = edges.tree();
        proposing = Seeds.derive(seed, "proposing");
        thinning = Seeds.derive(seed, "thinning");
        ceilings = new double[groups.rowCount()];
    }

    WeightedGraph run(Execution execution) {
        execution.report("sampling", 0, 1);
        execution.forRanges(
                groups.groupCount(),
                MEMBERS_PER_TASK,
                (from, to) -> IntStream.range(from, to).forEach(this::findCeilings));
        long[] keys = keptPairs(execution);
        EdgeBuffer kept = new EdgeBuffer(keys.length);
        for (int at = 0; at < keys.length; at++) {
            if (at == 0 || keys[at] != keys[at - 1]) {
                kept.add((int) (keys[at] >>> 32), (int) keys[at], 0);
            }
        }
        execution.forRanges(kept.size, 1 << 14, (from, to) -> {
            for (int edge = from; edge < to; edge++) {
                kept.weights[edge] = newWeight(kept.sources[edge], kept.targets[edge]);
            }
        });
        return kept.toGraph(groups.memberCount);
    }

    /** The hub is the group's best-connected member. */
    private void findCeilings(int group) {
        if (groups.size(group) < 2) {
            return;
        }
        double[] degrees = edges.census().degrees;
        int hub = groups.groupStart[group];
        for (int row = hub; row < groups.groupStart[group + 1]; row++) {
            hub = degrees[groups.memberAt[row]] > degrees[groups.memberAt[hub]] ? row : hub;
        }
        for (int row = groups.groupStart[group]; row < groups.groupStart[group + 1]; row++) {
            int u = groups.memberAt[row];
            int v = groups.memberAt[hub];
            double weight = PROBE * degrees[u];
            ceilings[row] = DETOUR * odds.of(Math.min(u, v), Math.max(u, v), weight) / weight;
        }
    }

    /** The keys of the forest and of the pairs that were drawn, sorted. Some come more than once. */
    private long[] keptPairs(Execution execution) {
        long[][] parts = new long[(groups.memberCount + MEMBERS_PER_TASK - 1) / MEMBERS_PER_TASK][];
        execution.forRanges(groups.memberCount, MEMBERS_PER_TASK, (from, to) -> {
            LongStream.Builder kept = LongStream.builder();
            for (int member = from; member < to; member++) {
                drawFrom(member, kept);
            }
            parts[from / MEMBERS_PER_TASK] = kept.build().toArray();
        });
        long[] keys = new long
                [EdgeBuffer.requireWithinLimit(
                        Arrays.stream(parts).mapToLong(part -> part.length).sum())];
        for (int part = 0, at = 0; part < parts.length; at += parts[part++].length) {
            System.arraycopy(parts[part], 0, keys, at, parts[part].length);
        }
        Arrays.sort(keys);
        return keys;
    }

    private void drawFrom(int member, LongStream.Builder kept) {
        for (int edge = tree.firstEdge(member); edge < tree.firstEdge(member + 1); edge++) {
            kept.add(EdgeBuffer.key(member, tree.target(edge)));
        }
        RandomGenerator random = Seeds.generator(Seeds.bits(proposing, member));
        IntStream.Builder proposed = IntStream.builder();
        for (int at = groups.memberStart[member]; at < groups.memberStart[member + 1]; at++) {
            propose(groups.rowsByMember[at], random, proposed);
        }
        int[] others = proposed.build().toArray();
        Arrays.sort(others);
        for (int at = 0; at < others.length; at++) {
            if (others[at] != member && (at == 0 || others[at] != others[at - 1])) {
                int u = Math.min(member, others[at]);
                int v = Math.max(member, others[at]);
                long key = EdgeBuffer.key(u, v);
                if (Seeds.uniform(thinning, key) * chanceOfProposal(u, v) < odds.of(u, v, edges.weight(u, v))) {
                    kept.add(key);
                }
            }
        }
    }

    private void propose(int own, RandomGenerator random, IntStream.Builder proposed) {
        int end = groups.groupStart[groups.groupAt[own] + 1];
        int row = groups.groupStart[groups.groupAt[own]];
        double bound = chance(own, row);
        double logOfMiss = StrictMath.log1p(-bound);
        while (row < end && bound > 0) {
            double skip = bound < 1 ? StrictMath.log(1 - random.nextDouble()) / logOfMiss : 0;
            if (skip >= end - row) {
                return;
            }
            row += (int) skip;
            double chance = chance(own, row);
            if (chance == bound || random.nextDouble() * bound < chance) {
                proposed.add(groups.memberAt[row]);
            }
            if (chance < bound) {
                bound = chance;
                logOfMiss = StrictMath.log1p(-bound);
            }
            row++;
        }
    }

    /** The chance that the member of one row proposes that of another in their group. */
    private double chance(int row, int otherRow) {
        double chance = ceilings[row] * edges.share(row, otherRow);
        return chance < 1 ? chance : 1;
    }

    private double chanceOfProposal(int u, int v) {
        double[] total = {0};
        groups.forShared(u, v, (row, otherRow) -> {
            total[0] += (1 - total[0]) * chance(row, otherRow);
            total[0] += (1 - total[0]) * chance(otherRow, row);
        });
        return total[0];
    }

    private double newWeight(int u, int v) {
        double weight = edges.weight(u, v);
        return tree.edgeBetween(u, v) >= 0 ? weight : weight / Math.min(chanceOfProposal(u, v), odds.of(u, v, weight));
    }
}
