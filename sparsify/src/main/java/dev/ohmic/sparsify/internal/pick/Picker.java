package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import java.util.List;
import java.util.Optional;

/** A way to pick a given number of one graph's edges, and weights for them. For one thread. */
public interface Picker {
    /** The size that is predicted to give a bound of epsilon. It may be all the edges or more, which saves a search. */
    double predictedSize(double epsilon);

    /** The share of a goal that is not worth another try near this size. */
    double slack(double size);

    /**
     * The candidates of a size, among which a measurement decides. There is none if the graph turns out to have no more
     * edges than that, as an implied one may.
     */
    List<Candidate> candidates(int size);

    /** Lets go of what a pass can bring back, as a measurement needs the room. */
    default void makeRoom() {}

    /** A graph in memory that is nearer to the input than the candidates are, if one is still held. */
    default Optional<WeightedGraph> proxy() {
        return Optional.empty();
    }

    /** The passes over the input's edges that were not made through its operator. */
    default long ownPasses() {
        return 0;
    }
}
