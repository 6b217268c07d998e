package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Spreading;
import dev.ohmic.graph.WeightedGraph;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A label for each vertex of a {@link WeightedGraph} that one can reach, as {@link LabelSpreading} finds them. Immutable.
 *
 * @param <L> the class of the labels
 */
public final class SpreadLabels<L> {
    private final List<L> classes;
    private final Spreading.Result result;

    SpreadLabels(List<L> classes, Spreading.Result result) {
        this.classes = classes;
        this.result = result;
    }

    /** The distinct labels, in order of the lowest vertex that was given each. */
    public List<L> classes() {
        return classes;
    }

    /** The label of a vertex; empty if its component was given none. */
    public Optional<L> label(int vertex) {
        int index = result.classOf[vertex];
        return index == Spreading.NONE ? Optional.empty() : Optional.of(classes.get(index));
    }

    /** The label's share of the vertex's scores: 1 if it was given, and 0 if there is none. It is not a probability. */
    public double confidence(int vertex) {
        return result.confidences[vertex];
    }

    /** The vertices that no label can reach, in rising order. */
    public int[] unreached() {
        return IntStream.range(0, result.classOf.length)
                .filter(vertex -> result.classOf[vertex] == Spreading.NONE)
                .toArray();
    }

    @Override
    public String toString() {
        return "SpreadLabels[" + classes.size() + " classes on " + result.classOf.length + " vertices, "
                + unreached().length + " unreached]";
    }
}
