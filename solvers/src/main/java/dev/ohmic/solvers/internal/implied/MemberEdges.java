package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.forest.Forest;
import dev.ohmic.solvers.internal.kernel.Kernels;
import dev.ohmic.solvers.internal.kernel.TwoSum;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.Noise;
import dev.ohmic.solvers.internal.precondition.ClusterLevels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The edges between members who share groups. A group's clique is the Schur complement of a star whose centre stands at the
 * weighted mean of its members' potentials, so a product costs the rows and not the pairs.
 */
public final class MemberEdges extends ImpliedEdges {
    private static final int LANES = Kernels.BLOCK;

    /** A row of a product, with its extended sums, takes about as long as this many edges in memory. */
    private static final long COST_PER_ROW = 12;

    /**
     * A group's flows are wrong by at most this times c A times the sum of a |x - centre|, where A is its mass: 6 roundings in
     * the mean and 7 in each of two terms of a flow, and as much again at the head, which takes up their sum.
     */
    private static final double FLOW_ERROR = 48 * 0x1p-53;

    private final Groups groups;

    /** Each group's factor c. */
    private final double[] factors;

    /** Each group's sum of strengths, A. */
    private final double[] masses;

    /** With Newman's weights a group's factor is 1 / (size - 1), and otherwise it is 1. */
    public MemberEdges(Groups groups, boolean newman, Execution execution) {
        super(execution);
        this.groups = groups;
        factors = new double[groups.groupCount()];
        masses = new double[factors.length];
        double[] lost = new double[factors.length];
        for (int row = 0; row < groups.rowCount(); row++) {
            TwoSum.accumulate(masses, lost, groups.groupAt[row], groups.strengthAt[row]);
        }
        Arrays.setAll(masses, group -> masses[group] + lost[group]);
        Arrays.setAll(factors, group -> newman ? 1.0 / Math.max(1, groups.size(group) - 1) : 1);
    }

    @Override
    public int vertexCount() {
        return groups.memberCount;
    }

    /** The weight that one group gives to the members of two of its rows. */
    double share(int row, int otherRow) {
        return factors[groups.groupAt[row]] * (groups.strengthAt[row] * groups.strengthAt[otherRow]);
    }

    @Override
    public double weight(int u, int v) {
        double[] sum = {0};
        groups.forShared(u, v, (row, otherRow) -> sum[0] += share(row, otherRow));
        return sum[0];
    }

    @Override
    void gatherRow(int vertex, RowSums sums) {
        for (int at = groups.memberStart[vertex]; at < groups.memberStart[vertex + 1]; at++) {
            int own = groups.rowsByMember[at];
            int group = groups.groupAt[own];
            for (int row = groups.groupStart[group]; row < groups.groupStart[group + 1]; row++) {
                if (groups.memberAt[row] > vertex) {
                    sums.add(groups.memberAt[row], share(own, row));
                }
            }
        }
    }

    /** A group's heaviest tree is the star around its head, so the forest is chosen among those. */
    @Override
    Census takeCensus(Execution threads) {
        EdgeBuffer spokes = new EdgeBuffer(groups.rowCount());
        for (int row = 0; row < groups.rowCount(); row++) {
            int head = groups.groupStart[groups.groupAt[row]];
            if (row != head) {
                spokes.add(groups.memberAt[head], groups.memberAt[row], share(head, row));
            }
        }
        WeightedGraph stars = spokes.toGraph(vertexCount());
        int[] chosen = Forest.heaviest(stars, threads).edges();
        WeightedGraph tree = stars.subgraph(
                chosen,
                Arrays.stream(chosen)
                        .mapToDouble(edge -> weight(stars.source(edge), stars.target(edge)))
                        .toArray());
        double[] degrees = new double[vertexCount()];
        addLeaving(IntStream.range(0, vertexCount()).toArray(), degrees);
        MemberCounts counts = new MemberCounts(groups, tree.components(), threads);
        return new Census(tree, degrees, counts.least, counts.most);
    }

    @Override
    double[] leaving(ClusterLevels levels, Execution threads) {
        double[] leaving = new double[levels.clusterCount()];
        int[] clusterOf = IntStream.range(0, vertexCount()).toArray();
        while (Arrays.stream(clusterOf).anyMatch(cluster -> cluster >= 0)) {
            threads.checkInterrupt();
            addLeaving(clusterOf, leaving);
            Arrays.setAll(clusterOf, member -> clusterOf[member] < 0 ? -1 : levels.above(clusterOf[member]));
        }
        return leaving;
    }

    /** Adds the weight that leaves each of some disjoint clusters: in each group, its mass inside times its mass outside. */
    private void addLeaving(int[] clusterOf, double[] leaving) {
        double[] inside = new double[leaving.length];
        for (int group = 0; group < factors.length; group++) {
            int from = groups.groupStart[group];
            int to = groups.groupStart[group + 1];
            if (to - from < 2 || clusterOf[groups.memberAt[from]] < 0) {
                continue;
            }
            int heaviest = clusterOf[groups.memberAt[from]];
            for (int row = from; row < to; row++) {
                int cluster = clusterOf[groups.memberAt[row]];
                inside[cluster] += groups.strengthAt[row];
                heaviest = inside[cluster] > inside[heaviest] ? cluster : heaviest;
            }
            // The mass outside the heaviest cluster is summed, since as a difference it could cancel to nothing.
            double outside = 0;
            for (int row = from; row < to; row++) {
                int cluster = clusterOf[groups.memberAt[row]];
                if (cluster != heaviest) {
                    outside += inside[cluster];
                    leaving[cluster] += factors[group] * inside[cluster] * (masses[group] - inside[cluster]);
                    inside[cluster] = 0;
                }
            }
            leaving[heaviest] += factors[group] * inside[heaviest] * outside;
            inside[heaviest] = 0;
        }
    }

    @Override
    WeightedGraph draw(EdgeOdds odds, long seed, Execution threads) {
        return new MemberDraw(this, groups, odds, seed).run(threads);
    }

    /** A row is summed in extended precision, and then rounded once. */
    @Override
    int mostTerms() {
        return 2;
    }

    @Override
    long productCost() {
        return COST_PER_ROW * groups.rowCount();
    }

    /** Potentials are taken from about the group's mean, so that what a group's members have in common cancels exactly. */
    @Override
    Product subtractProduct(double[] x, double[] high, double[] low, boolean extended, Execution threads) {
        threads.report("multiplying", 0, 1);
        Product product = new Product();
        for (int group = 0; group < factors.length; group++) {
            if (groups.size(group) > 1) {
                subtractGroup(group, x, high, low, product);
            }
        }
        return product;
    }

    private void subtractGroup(int group, double[] x, double[] high, double[] low, Product product) {
        int first = groups.groupStart[group];
        int end = groups.groupStart[group + 1];
        int head = groups.memberAt[first] * LANES;
        double conductance = factors[group] * masses[group];
        double[] centres = roughMeans(group, x);
        double[] means = new double[LANES];
        double[] lost = new double[LANES];
        for (int row = first; row < end; row++) {
            int own = groups.memberAt[row] * LANES;
            for (int lane = 0; lane < LANES; lane++) {
                double term = groups.strengthAt[row] * (x[own + lane] - centres[lane]);
                TwoSum.accumulate(means, lost, lane, term);
                product.error[lane] += FLOW_ERROR * conductance * Math.abs(term);
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            means[lane] = (means[lane] + lost[lane]) / masses[group];
        }
        for (int row = first; row < end; row++) {
            int own = groups.memberAt[row] * LANES;
            double spoke = conductance * groups.strengthAt[row];
            for (int lane = 0; lane < LANES; lane++) {
                double rise = means[lane] - (x[own + lane] - centres[lane]);
                double flow = spoke * rise;
                product.energy[lane] += flow * rise;
                // The head takes up the others' flows, so that they add up to exactly nothing.
                if (row > first) {
                    TwoSum.accumulate(high, low, own + lane, flow);
                    TwoSum.accumulate(high, low, head + lane, -flow);
                }
            }
        }
    }

    private double[] roughMeans(int group, double[] x) {
        int head = groups.memberAt[groups.groupStart[group]] * LANES;
        double[] means = new double[LANES];
        for (int row = groups.groupStart[group] + 1; row < groups.groupStart[group + 1]; row++) {
            for (int lane = 0; lane < LANES; lane++) {
                means[lane] += groups.strengthAt[row] * (x[groups.memberAt[row] * LANES + lane] - x[head + lane]);
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            means[lane] = x[head + lane] + means[lane] / masses[group];
        }
        return means;
    }

    /** Each spoke of a star carries noise, and what that brings to the centre flows back to the members by their strengths. */
    @Override
    void addRandomCurrents(Noise noise, long seed, double[] high, double[] low, Execution threads) {
        threads.report("multiplying", 0, 1);
        double[] flows = new double[LANES];
        for (int group = 0; group < factors.length; group++) {
            int first = groups.groupStart[group];
            int end = groups.groupStart[group + 1];
            double conductance = factors[group] * masses[group];
            double[] totals = new double[LANES];
            double[] lost = new double[LANES];
            for (int row = first; row < end; row++) {
                noise.fill(seed, row, Math.sqrt(conductance * groups.strengthAt[row]), flows);
                for (int lane = 0; lane < LANES; lane++) {
                    TwoSum.accumulate(totals, lost, lane, flows[lane]);
                }
            }
            for (int row = first + 1; row < end; row++) {
                noise.fill(seed, row, Math.sqrt(conductance * groups.strengthAt[row]), flows);
                for (int lane = 0; lane < LANES; lane++) {
                    double flow = flows[lane] - (totals[lane] + lost[lane]) * (groups.strengthAt[row] / masses[group]);
                    TwoSum.accumulate(high, low, groups.memberAt[row] * LANES + lane, flow);
                    TwoSum.accumulate(high, low, groups.memberAt[first] * LANES + lane, -flow);
                }
            }
        }
    }
}
