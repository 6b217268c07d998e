package dev.ohmic.sparsify;

import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.search.Goal;
import java.util.Optional;

/** Why a graph comes back unchanged, or a size is refused. */
final class Reasons {
    /** The edges a vertex that give a distortion near 0.5. */
    private static final long USEFUL_RATE = 8;

    private static final String WIDE_WEIGHTS = "drop the faintest edges, or ask for a number of edges";

    private Reasons() {}

    /**
     * The reason, if the target plainly asks for every edge.
     *
     * @param fixedCycles the fixed edges that a spanning forest cannot hold
     * @throws IllegalArgumentException if it asks for too few to keep the components whole
     */
    static Optional<String> toKeepAll(Settings settings, Input input, int fixedEdges, int fixedCycles) {
        Target target = settings.target();
        long edges = input.edgeCount();
        if (target instanceof Target.Size size) {
            if (size.of(edges) >= edges) {
                return Optional.of("the graph has only " + edges + (edges == 1 ? " edge" : " edges"));
            }
            // A simple rule may split a component at any size.
            if (settings.method().filter().isEmpty()) {
                requireRoom(size.of(edges), input, fixedEdges, fixedCycles);
            }
        } else if (edges == input.rank()) {
            return Optional.of(
                    edges == 0 ? "the graph has no edges" : "the graph is a forest, so every edge is a bridge");
        } else if (edges == (long) input.rank() + fixedCycles) {
            return Optional.of("every edge is fixed or is needed to keep a component whole");
        } else if (target.goal().limit() == 1) {
            return Optional.of(
                    target instanceof Target.Condition
                            ? "only the graph itself has a condition number of 1"
                            : alreadySparse(target, 0));
        }
        return Optional.empty();
    }

    private static void requireRoom(long size, Input input, int fixedEdges, int fixedCycles) {
        long smallest = (long) input.rank() + fixedCycles;
        if (size < fixedEdges) {
            throw new IllegalArgumentException(fixedEdges + (fixedEdges == 1 ? " edge is" : " edges are")
                    + " fixed, which is more than the " + size + " to keep; the smallest size is " + smallest);
        }
        if (size < smallest && fixedCycles > 0) {
            throw new IllegalArgumentException(size + " edges cannot hold the " + fixedEdges
                    + " fixed ones and keep every component whole: the smallest size is " + smallest);
        }
        if (size < smallest) {
            throw new IllegalArgumentException(size + (size == 1 ? " edge" : " edges")
                    + " would split a component: the smallest size is a spanning forest's " + smallest + advice(input));
        }
    }

    private static String advice(Input input) {
        long edges = input.edgeCount();
        if (edges == input.rank()) {
            return ", which is the whole graph";
        }
        long useful = Math.min(edges, USEFUL_RATE * input.rank());
        return ", and a useful one is " + useful
                + (useful == edges ? " (all) or a little under" : ", for a distortion near 0.5");
    }

    static String alreadySparse(Target target, int clusters) {
        if (target.isSize()) {
            return "the graph has no more edges than were asked for";
        }
        if (clusters > 0) {
            return "the top " + clusters + " eigenvectors" + (target instanceof Target.Clusters ? "" : " and the bound")
                    + " need nearly every edge, as they do when the graph is sparse or has fewer clusters";
        }
        return target instanceof Target.Epsilon epsilon
                ? "the graph is already sparse for a distortion of " + epsilon.value()
                        + ": this method would keep nearly every edge"
                : "no smaller graph was found with a condition number of at most "
                        + Numbers.number(target.goal().limit());
    }

    static String unprovable(Interval found, Goal goal) {
        return "a sample had a distortion near " + Numbers.number(found.centredDistortion(), 2)
                + ", but the weights are spread too widely to prove a bound of " + Numbers.number(goal.epsilon())
                + " in double precision; " + WIDE_WEIGHTS;
    }

    static String unproven(long smallest, Goal goal, boolean textbook) {
        return "no sample from " + Numbers.count(smallest, "edge", "edges")
                + " up could be shown to have a distortion within " + Numbers.number(goal.epsilon())
                + (textbook
                        ? "; the balanced method may do better"
                        : ", as happens when the weights are spread too widely; " + WIDE_WEIGHTS);
    }
}
