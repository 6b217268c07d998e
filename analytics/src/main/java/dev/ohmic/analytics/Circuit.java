package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.CircuitSolver;
import dev.ohmic.analytics.internal.PairFlows;
import dev.ohmic.analytics.internal.SourceFlow;
import dev.ohmic.graph.Landscape;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.LimitException;
import dev.ohmic.graph.run.Seeds;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * Finds where current flows in a network or a {@link Landscape}: between all pairs of some terminals, or from sources to
 * grounds. A weight is a conductance. Immutable. {@link GraphCircuit} does the same for JGraphT graphs.
 *
 * <pre>{@code
 * PairCurrents currents = Circuit.defaults().between(graph, new int[][] {{0}, {7}, {20, 21}});
 * }</pre>
 *
 * <p>K terminals take K - 1 solves. Their potentials go to a temporary file if they outgrow the heap.
 */
public final class Circuit {
    /** Below this many edges, more digits cost next to nothing. */
    private static final int SMALL_GRAPH = 200_000;

    private static final double SMALL_TOLERANCE = 1e-10;
    private static final double LARGE_TOLERANCE = 1e-5;

    /** Zero stands for the default. */
    private final double tolerance;

    private final long seed;
    private final Execution execution;
    private final long heap;
    private final Path temporaryFolder;

    private Circuit(double tolerance, long seed, Execution execution, long heap, Path temporaryFolder) {
        this.tolerance = tolerance;
        this.seed = seed;
        this.execution = Objects.requireNonNull(execution, "execution");
        this.heap = heap;
        this.temporaryFolder = Objects.requireNonNull(temporaryFolder, "folder");
    }

    public static Circuit defaults() {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        return new Circuit(
                0, Seeds.DEFAULT, Execution.defaults(), Runtime.getRuntime().maxMemory(), folder);
    }

    /**
     * The error allowed in any current of one flow, as a share of all that enters. It is also the relative error allowed
     * in a resistance. By default it is 1e-10, or 1e-5 from 200,000 edges up. True errors are far smaller.
     */
    public Circuit tolerance(double share) {
        if (!(share >= 1e-12 && share < 1)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-12 up to 1, not " + share);
        }
        return new Circuit(share, seed, execution, heap, temporaryFolder);
    }

    public Circuit seed(long chosen) {
        return new Circuit(tolerance, chosen, execution, heap, temporaryFolder);
    }

    public Circuit execution(Execution chosen) {
        return new Circuit(tolerance, seed, chosen, heap, temporaryFolder);
    }

    /** The bytes of heap that a job may count on. By default it is all that there is. */
    public Circuit heap(long bytes) {
        return new Circuit(tolerance, seed, execution, bytes, temporaryFolder);
    }

    /** Puts temporary files here instead of in {@code java.io.tmpdir}. */
    public Circuit temporaryFolder(Path folder) {
        return new Circuit(tolerance, seed, execution, heap, folder);
    }

    /**
     * Refuses a job that will not fit in the heap, before its graph is built. One flow counts as two terminals.
     *
     * @throws LimitException with the heap that it needs
     */
    public void requireHeap(long vertices, long edges, int terminals) {
        CircuitSolver.requireHeap(vertices, edges, terminals - 1, heap);
    }

    /**
     * Sends a unit between each pair of terminals. A terminal of several vertices is a region, which is joined into one
     * for all pairs. One of no vertex is isolated.
     *
     * @throws IllegalArgumentException if there are fewer than two, or a vertex comes twice
     */
    public PairCurrents between(WeightedGraph graph, int[][] terminals) {
        if (terminals.length < 2) {
            throw new IllegalArgumentException("currents need at least 2 terminals, not " + terminals.length);
        }
        BitSet taken = new BitSet();
        Arrays.stream(terminals).flatMapToInt(Arrays::stream).forEach(vertex -> {
            if (vertex < 0 || vertex >= graph.vertexCount() || taken.get(vertex)) {
                throw new IllegalArgumentException(
                        "the vertex " + vertex + " is not in the graph, or is among the terminals twice");
            }
            taken.set(vertex);
        });
        requireHeap(graph.vertexCount(), graph.edgeCount(), terminals.length);
        return new PairCurrents(new PairFlows(graph, terminals, solver(graph, 2)));
    }

    /**
     * Lets currents enter, and flow to the ground, which is at potential 0.
     *
     * @param sources the current that enters at each vertex; a negative one leaves
     * @param grounds each vertex's resistance to the ground: 0 if it is grounded directly, and infinite if not at all
     */
    public GroundedFlow flow(WeightedGraph graph, double[] sources, double[] grounds) {
        if (sources.length != graph.vertexCount() || grounds.length != graph.vertexCount()) {
            throw new IllegalArgumentException("the sources and the grounds need a value for each of "
                    + graph.vertexCount() + " vertices, not " + sources.length + " and " + grounds.length);
        }
        if (!Arrays.stream(sources).allMatch(Double::isFinite)
                || !Arrays.stream(grounds).allMatch(value -> value >= 0)) {
            throw new IllegalArgumentException("a source must be finite, and a resistance to the ground 0 or more");
        }
        if (Arrays.stream(grounds).allMatch(value -> value == 0)) {
            throw new IllegalArgumentException("every vertex is grounded, as a resistance of 0 is a direct ground;"
                    + " leave the others out, or mark them as no data");
        }
        requireHeap(graph.vertexCount(), graph.edgeCount(), 2);
        return new GroundedFlow(new SourceFlow(graph, sources, grounds, solver(graph, 1)));
    }

    private CircuitSolver solver(WeightedGraph graph, int solvesInFlow) {
        double usual = graph.edgeCount() < SMALL_GRAPH ? SMALL_TOLERANCE : LARGE_TOLERANCE;
        return new CircuitSolver(
                (tolerance > 0 ? tolerance : usual) / solvesInFlow, seed, execution, heap, temporaryFolder);
    }
}
