package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import dev.ohmic.solvers.internal.kernel.Blocks;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The degrees for what varies inside a community, and a factor of the contracted graph for what is constant on each. It
 * costs little more than the degrees to apply, and takes away the few small eigenvalues that slow them on dense graphs.
 */
public final class TwoLevel implements ApproximateInverse {
    private static final int GROUPS_PER_TASK = 32;

    private final Diagonal diagonal;
    private final Communities groups;
    private final double[] inverseVolumes;
    private final Factor coarse;

    TwoLevel(WeightedGraph graph, Forest forest, Adjacency matrix, long seed, Execution execution) {
        diagonal = new Diagonal(graph::degree, forest);
        groups = Communities.of(graph, forest, matrix, execution);

        double[] volumes = new double[groups.count()];
        for (int row = 0; row < forest.vertexAt.length; row++) {
            volumes[groups.groupOf[row]] += graph.degree(forest.vertexAt[row]);
        }
        inverseVolumes = Arrays.stream(volumes)
                .map(volume -> volume > 0 ? 1 / volume : 0)
                .toArray();
        int[] inOrder = IntStream.range(0, groups.count()).toArray();
        Adjacency contracted = Adjacency.of(groups.contract(matrix, execution), inOrder, execution);
        coarse = ApproximateCholesky.factor("cholesky", contracted, 2, seed, execution);
    }

    @Override
    public String name() {
        return "two-level";
    }

    @Override
    public Application on(Blocks blocks) {
        Blocks small =
                new Blocks(groups.count(), blocks.kernels(), blocks.execution().threads(1));
        Application fine = diagonal.on(blocks);
        Application contracted = coarse.on(small);
        double[] sums = small.create();
        double[] shifts = small.create();
        return (r, z) -> {
            restrict(blocks, r, sums);
            contracted.solve(sums, shifts);
            // The degrees' own answer on the groups' constants is taken out, so that it is not counted twice.
            small.scaleRows(inverseVolumes, sums, sums);
            small.addScaled(shifts, small.lanes(lane -> -1), sums);
            fine.solve(r, z);
            prolong(blocks, shifts, z);
        };
    }

    private void restrict(Blocks blocks, double[] block, double[] sums) {
        blocks.execution().forRanges(groups.count(), GROUPS_PER_TASK, (from, to) -> {
            for (int group = from; group < to; group++) {
                blocks.kernels()
                        .sumRows(block, groups.members, groups.start[group], groups.start[group + 1], sums, group);
            }
        });
    }

    private void prolong(Blocks blocks, double[] byGroup, double[] block) {
        blocks.forChunks((from, to) -> blocks.kernels().addRows(byGroup, groups.groupOf, block, from, to));
    }
}
