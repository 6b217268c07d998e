package dev.ohmic.cli.files;

import dev.ohmic.analytics.PointGraph;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.graph.Labels;
import dev.ohmic.solvers.implied.Points;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Mixin;

/**
 * The options for reading a graph that points or memberships may imply too. They are apart from {@link GraphOptions}
 * because {@code lab kappa-graph} has a {@code --points} of its own.
 */
public class AnyGraphOptions extends GraphOptions {
    @Mixin
    private ImpliedOptions implied;

    /** Makes later reads of points build this graph, unless a bandwidth, a floor or neighbours are given. */
    public final void suitPoints(Function<Points, PointGraph> builder) {
        implied.suited = builder;
    }

    /** The points that were read, if any were. */
    public final Optional<Points> points() {
        return Optional.ofNullable(implied.read);
    }

    /** Unnamed points count from 0, and the rows of {@code ohmic matrix} from 1, so this adds its key for a join. */
    public final TableWriter withRowNumbers(TableWriter table, Labels labels) {
        return implied.unnamed
                ? table.vertexTexts("row", vertex -> Long.toString(Long.parseLong(labels.label(vertex)) + 1))
                : table;
    }

    @Override
    final Optional<ImpliedOptions> impliedOptions() {
        return Optional.of(implied);
    }
}
