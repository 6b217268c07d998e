package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;

/**
 * Draws an exact number of a proxy's edges so that every vertex ends near its true degree.
 *
 * <p>Most of the distortion of independent sampling is vertices that end with the wrong degree. Here each edge is drawn
 * with its probability conditioned on both its ends, and the count, coming out right, where what the undecided edges
 * will add is taken as Gaussian. A light edge says little about a degree, so it is hardly steered.
 */
final class Steering {
    /** The error that a degree may keep, as a share of its error under independent sampling. */
    private static final double SLACK = 0.15;

    /**
     * Each edge falls at random into one of this many sweeps through the proxy. That is as good as a random order,
     * in which no vertex is settled long before its neighbours, and is kinder to the cache.
     */
    private static final int SWEEPS = 8;

    /** The last sweep is halved this often. What the count forces at the end is then spread over the whole graph. */
    private static final int HALVINGS = 7;

    /** Right degrees nearly fix the count, which leaves it only this share of the variance that independent draws have. */
    private static final double COUNT_FREEDOM = 0.1;

    private static final double STRONGEST_TILT = 8;

    private static final int EDGES_PER_CALL = 1 << 12;

    private final Proxy proxy;
    private final WeightedGraph graph;
    private final double rate;
    private final long seed;
    private final double[] inverseDegrees;

    /** By vertex, relative to its degree: the error that it is heading for, and the variance still to come. */
    private final double[] error;

    private final double[] variance;
    private final boolean[] kept;
    private final byte[] sweepOf;
    private final int[] due = new int[EDGES_PER_CALL];
    private double countError;
    private double countVariance;
    private int wanted;
    private int undecided;

    private Steering(Proxy proxy, double[] degrees, double rate, int size, long seed) {
        this.proxy = proxy;
        graph = proxy.graph();
        this.rate = rate;
        this.seed = seed;

        inverseDegrees = new double[degrees.length];
        Arrays.setAll(inverseDegrees, vertex -> 1 / degrees[vertex]);
        error = new double[inverseDegrees.length];
        Arrays.fill(error, -1);
        variance = new double[error.length];
        kept = new boolean[proxy.graph().edgeCount()];
        sweepOf = new byte[kept.length];
        wanted = size;
        countError = -size;
    }

    /** Which of the proxy's edges are kept: exactly {@code size}, which the proxy must hold. */
    static boolean[] choose(Proxy proxy, double[] degrees, double rate, int size, long seed) {
        Steering steering = new Steering(proxy, degrees, rate, size, seed);
        int edges = proxy.graph().edgeCount();
        for (int from = 0; from < edges; from += EDGES_PER_CALL) {
            steering.foresee(from, Math.min(edges, from + EDGES_PER_CALL));
        }
        for (int vertex = 0; vertex < steering.variance.length; vertex++) {
            steering.variance[vertex] *= 1 + SLACK * SLACK;
        }
        for (int sweep = 0; sweep < SWEEPS + HALVINGS; sweep++) {
            for (int from = 0; from < edges; from += EDGES_PER_CALL) {
                steering.decide(sweep, from, Math.min(edges, from + EDGES_PER_CALL));
            }
        }
        return steering.kept;
    }

    private void foresee(int from, int to) {
        for (int edge = from; edge < to; edge++) {
            double chance = Proxy.chance(rate * proxy.score(edge));
            double weight = graph.weight(edge) / chance;
            expect(graph.source(edge), weight, chance);
            expect(graph.target(edge), weight, chance);
            countError += chance;
            countVariance += chance * (1 - chance);
            if (chance == 1 && wanted > 0) {
                kept[edge] = true;
                wanted--;
                sweepOf[edge] = -1;
            } else {
                sweepOf[edge] = sweepFrom(Seeds.bits(seed, -1L - edge));
                undecided++;
            }
        }
    }

    private static byte sweepFrom(long bits) {
        int sweep = (int) bits & (SWEEPS - 1);
        return (byte) (sweep < SWEEPS - 1 ? sweep : sweep + Math.min(HALVINGS, Long.numberOfLeadingZeros(bits)));
    }

    private void expect(int vertex, double weight, double chance) {
        double share = weight * inverseDegrees[vertex];
        error[vertex] += share * chance;
        variance[vertex] += share * share * chance * (1 - chance);
    }

    private void decide(int sweep, int from, int to) {
        int count = 0;
        for (int edge = from; edge < to; edge++) {
            due[count] = edge;
            count += sweepOf[edge] == sweep ? 1 : 0;
        }
        for (int index = 0; index < count; index++) {
            int edge = due[index];
            int u = graph.source(edge);
            int v = graph.target(edge);
            double chance = Proxy.chance(rate * proxy.score(edge));
            double weight = graph.weight(edge) / chance;
            double atU = weight * inverseDegrees[u];
            double atV = weight * inverseDegrees[v];
            double spread = chance * (1 - chance);
            variance[u] -= atU * atU * spread;
            variance[v] -= atV * atV * spread;
            countVariance -= spread;
            double tilt = tilt(atU, chance, error[u], variance[u])
                    + tilt(atV, chance, error[v], variance[v])
                    + tilt(1, chance, countError, COUNT_FREEDOM * countVariance + 1);
            double odds = chance * exp(tilt, STRONGEST_TILT);
            boolean keep =
                    wanted >= undecided || (wanted > 0 && Seeds.uniform(seed, edge) * (odds + 1 - chance) < odds);
            double surprise = (keep ? 1 : 0) - chance;
            error[u] += atU * surprise;
            error[v] += atV * surprise;
            countError += surprise;
            wanted -= keep ? 1 : 0;
            undecided--;
            kept[edge] = keep;
        }
    }

    /** The logarithm of how much likelier a sum is to end at its target if this step is taken than if it is not. */
    private static double tilt(double step, double chance, double error, double variance) {
        return variance > 0 ? -step * (error + step * (0.5 - chance)) / variance : 0;
    }

    /** Near enough to the exponential of x, clamped to a limit either way, and the same on every JVM. */
    static double exp(double x, double limit) {
        double y = (Math.abs(x) < limit ? Math.abs(x) : limit) / 4;
        double root = 1 + y * (1 + y * (0.5 + y / 6));
        double square = root * root;
        return x < 0 ? 1 / (square * square) : square * square;
    }
}
