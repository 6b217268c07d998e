package dev.ohmic.sparsify.internal.sample;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.util.BitSet;

/**
 * Draws an exact number of a proxy's edges so that every vertex ends near its true degree.
 *
 * <p>Most of the distortion of independent sampling is vertices that end with the wrong degree. Here each edge is drawn
 * with its probability conditioned on the degrees of both its ends, and the number of edges, coming out right. What the
 * undecided edges will add is taken as Gaussian. A light edge changes a degree little, so its probability hardly moves.
 */
final class Steering {
    /** The error that a degree may keep, as a share of its error under independent sampling. */
    private static final double SLACK = 0.15;

    /**
     * Each edge falls at random into one of this many sweeps through the proxy. That is as good as a random order,
     * in which no vertex is settled long before its neighbours, and it reads memory in order.
     */
    private static final int SWEEPS = 8;

    /** The last sweep is halved this often, so that the edges which the exact count forces are spread over the graph. */
    private static final int HALVINGS = 7;

    /** Correct degrees almost determine the number of edges, which keeps only this share of its variance. */
    private static final double COUNT_FREEDOM = 0.1;

    /** The most that conditioning may change the logarithm of an edge's odds. */
    private static final double STRONGEST_TILT = 8;

    /** A vertex is repaired if its degree is off by this many times the root-mean-square error. */
    private static final double OUTLIER = 1.5;

    /** Repairs would favour some unlikely edges many times over, and those may be all that crosses a weak cut. */
    private static final double LEAST_REPAIRED_CHANCE = 0.4;

    private static final int EDGES_PER_CALL = 1 << 12;

    // A vertex's values lie side by side, so that it costs one cache miss. The last two are relative to its degree.
    private static final int INVERSE_DEGREE = 0;
    private static final int EXPECTED_ERROR = 1;
    private static final int VARIANCE_TO_COME = 2;
    private static final int VALUES = 3;

    private final Proxy proxy;
    private final WeightedGraph graph;
    private final double rate;
    private final long seed;
    private final double[] vertices;
    private final boolean[] kept;
    private final byte[] sweepOf;
    private final int[] due = new int[EDGES_PER_CALL];
    private final double[] chances = new double[EDGES_PER_CALL];
    private final double[] sharesAtSource = new double[EDGES_PER_CALL];
    private final double[] sharesAtTarget = new double[EDGES_PER_CALL];
    private double countError;
    private double countVariance;
    private int wanted;
    private int undecided;

    private Steering(Proxy proxy, double[] degrees, double rate, int size, long seed) {
        this.proxy = proxy;
        graph = proxy.graph();
        this.rate = rate;
        this.seed = seed;
        vertices = new double[Math.multiplyExact(VALUES, degrees.length)];
        for (int vertex = 0; vertex < degrees.length; vertex++) {
            vertices[VALUES * vertex + INVERSE_DEGREE] = 1 / degrees[vertex];
            vertices[VALUES * vertex + EXPECTED_ERROR] = -1;
        }
        kept = new boolean[graph.edgeCount()];
        sweepOf = new byte[kept.length];
        wanted = size;
        countError = -size;
    }

    /** Which of the proxy's edges are kept: exactly {@code size}, which the proxy must hold. */
    static boolean[] choose(Proxy proxy, double[] degrees, double rate, int size, long seed, Execution execution) {
        Steering steering = new Steering(proxy, degrees, rate, size, seed);
        int edges = proxy.graph().edgeCount();
        for (int from = 0; from < edges; from += EDGES_PER_CALL) {
            steering.addExpectations(from, Math.min(edges, from + EDGES_PER_CALL));
        }
        for (int at = VARIANCE_TO_COME; at < steering.vertices.length; at += VALUES) {
            steering.vertices[at] *= 1 + SLACK * SLACK;
        }
        for (int sweep = 0; sweep < SWEEPS + HALVINGS; sweep++) {
            execution.report("sampling", sweep, SWEEPS + HALVINGS);
            for (int from = 0; from < edges; from += EDGES_PER_CALL) {
                steering.decideSweep(sweep, from, Math.min(edges, from + EDGES_PER_CALL));
            }
        }
        if (2L * size > edges) {
            steering.repairOutliers();
        }
        return steering.kept;
    }

    private void addExpectations(int from, int to) {
        for (int edge = from; edge < to; edge++) {
            double chance = Proxy.chance(rate * proxy.score(edge));
            double weight = graph.weight(edge) / chance;
            expect(VALUES * graph.source(edge), weight, chance);
            expect(VALUES * graph.target(edge), weight, chance);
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

    private void expect(int at, double weight, double chance) {
        double share = weight * vertices[at + INVERSE_DEGREE];
        vertices[at + EXPECTED_ERROR] += share * chance;
        vertices[at + VARIANCE_TO_COME] += share * share * chance * (1 - chance);
    }

    private void decideSweep(int sweep, int from, int to) {
        int count = 0;
        for (int edge = from; edge < to; edge++) {
            due[count] = edge;
            count += sweepOf[edge] == sweep ? 1 : 0;
        }
        // Each decision waits for the one before, so all that they read is fetched first, with the cache misses
        // overlapping.
        for (int index = 0; index < count; index++) {
            int edge = due[index];
            chances[index] = Proxy.chance(rate * proxy.score(edge));
            double weight = graph.weight(edge) / chances[index];
            sharesAtSource[index] = weight * vertices[VALUES * graph.source(edge) + INVERSE_DEGREE];
            sharesAtTarget[index] = weight * vertices[VALUES * graph.target(edge) + INVERSE_DEGREE];
        }
        for (int index = 0; index < count; index++) {
            decide(due[index], chances[index], sharesAtSource[index], sharesAtTarget[index]);
        }
    }

    private void decide(int edge, double chance, double atU, double atV) {
        int u = VALUES * graph.source(edge);
        int v = VALUES * graph.target(edge);
        double spread = chance * (1 - chance);
        vertices[u + VARIANCE_TO_COME] -= atU * atU * spread;
        vertices[v + VARIANCE_TO_COME] -= atV * atV * spread;
        countVariance -= spread;
        double tilt = tilt(atU, chance, vertices[u + EXPECTED_ERROR], vertices[u + VARIANCE_TO_COME])
                + tilt(atV, chance, vertices[v + EXPECTED_ERROR], vertices[v + VARIANCE_TO_COME])
                + tilt(1, chance, countError, COUNT_FREEDOM * countVariance + 1);
        double odds = chance * exp(tilt, STRONGEST_TILT);
        boolean keep = wanted >= undecided || (wanted > 0 && Seeds.uniform(seed, edge) * (odds + 1 - chance) < odds);
        double surprise = (keep ? 1 : 0) - chance;
        vertices[u + EXPECTED_ERROR] += atU * surprise;
        vertices[v + EXPECTED_ERROR] += atV * surprise;
        countError += surprise;
        wanted -= keep ? 1 : 0;
        undecided--;
        kept[edge] = keep;
    }

    /**
     * An edge that one end needs can leave the other far from its degree, and the worst such vertex of a sparse graph sets
     * the distortion. So an edge that mends such a vertex is added or dropped, and a partner elsewhere keeps the count.
     */
    private void repairOutliers() {
        double squares = 0;
        int count = 0;
        for (int at = 0; at < vertices.length; at += VALUES) {
            boolean connected = Double.isFinite(vertices[at + INVERSE_DEGREE]);
            squares += connected ? vertices[at + EXPECTED_ERROR] * vertices[at + EXPECTED_ERROR] : 0;
            count += connected ? 1 : 0;
        }
        BitSet outliers = verticesBeyond(OUTLIER * Math.sqrt(squares / count));
        BitSet partners = verticesBeyond(Math.sqrt(squares / count));
        for (boolean isKept : new boolean[] {false, true}) {
            int edge = nextRepair(0, isKept, outliers);
            int partner = nextRepair(0, !isKept, partners);
            while (Math.max(edge, partner) < kept.length) {
                flip(edge);
                flip(partner);
                edge = nextRepair(edge + 1, isKept, outliers);
                partner = nextRepair(partner + 1, !isKept, partners);
            }
        }
    }

    private BitSet verticesBeyond(double error) {
        BitSet found = new BitSet();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            found.set(vertex, Math.abs(errorAfter(vertex, 0)) > error);
        }
        return found;
    }

    /** The first kept or dropped edge from here on whose flip would halve the fourth powers of its ends' errors. */
    private int nextRepair(int from, boolean isKept, BitSet outliers) {
        int edge = from;
        for (; edge < kept.length; edge++) {
            if ((outliers.get(graph.source(edge)) || outliers.get(graph.target(edge)))
                    && kept[edge] == isKept
                    && sweepOf[edge] >= 0
                    && rate * proxy.score(edge) >= LEAST_REPAIRED_CHANCE
                    && fourthPowers(edge, changeOf(edge)) < fourthPowers(edge, 0) / 2) {
                break;
            }
        }
        return edge;
    }

    private double changeOf(int edge) {
        return (kept[edge] ? -1 : 1) * graph.weight(edge) / Proxy.chance(rate * proxy.score(edge));
    }

    private double fourthPowers(int edge, double change) {
        double atSource = errorAfter(graph.source(edge), change);
        double atTarget = errorAfter(graph.target(edge), change);
        return atSource * atSource * atSource * atSource + atTarget * atTarget * atTarget * atTarget;
    }

    private double errorAfter(int vertex, double change) {
        return vertices[VALUES * vertex + EXPECTED_ERROR] + change * vertices[VALUES * vertex + INVERSE_DEGREE];
    }

    private void flip(int edge) {
        double change = changeOf(edge);
        vertices[VALUES * graph.source(edge) + EXPECTED_ERROR] = errorAfter(graph.source(edge), change);
        vertices[VALUES * graph.target(edge) + EXPECTED_ERROR] = errorAfter(graph.target(edge), change);
        kept[edge] = !kept[edge];
    }

    /** The logarithm of how much likelier a sum is to end at its target if this step is taken than if it is not. */
    private static double tilt(double step, double chance, double error, double variance) {
        return variance > 0 ? -step * (error + step * (0.5 - chance)) / variance : 0;
    }

    /** A rational approximation of exp(x), with x clamped to a limit either way. It is the same on every JVM. */
    static double exp(double x, double limit) {
        double y = (Math.abs(x) < limit ? Math.abs(x) : limit) / 4;
        double root = 1 + y * (1 + y * (0.5 + y / 6));
        double square = root * root;
        return x < 0 ? 1 / (square * square) : square * square;
    }
}
