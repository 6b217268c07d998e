package dev.ohmic.cli.files;

import dev.ohmic.cli.shell.Summary;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.table.VertexReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that limits a command to its graph's largest component, and its other files to the same vertices. */
final class LargestComponent {
    @Option(
            names = "--largest-component",
            order = FileOptions.READING + 40,
            description = "Use only the component with the most vertices, and count what that leaves out.")
    private boolean wanted;

    private @Nullable GraphData whole;

    boolean isWanted() {
        return wanted;
    }

    /** The graph to work on. The summary's counts become its own, and {@code leftOut} gets those of the rest. */
    GraphData of(GraphData data, Summary summary) {
        if (!wanted) {
            return data;
        }
        whole = data;
        GraphData part = data.largestComponent();
        int copies = data.directed() ? 2 : 1;
        int vertices = (data.labels().size() - part.labels().size()) / copies;
        long edges = data.edges().edgeCount() - part.edges().edgeCount();
        int components = vertices == 0 ? 0 : data.componentCount() - part.componentCount();
        summary.put("vertices", part.labels().size() / copies)
                .put("edges", part.edges().edgeCount())
                .put("components", data.directed() ? part.componentCount() : 1);
        summary.object("leftOut").put("vertices", vertices).put("edges", edges).put("components", components);
        summary.line("took the largest component, of "
                + Text.count(part.labels().size() / copies, "vertex", "vertices") + " and "
                + Text.count(part.edges().edgeCount(), "edge", "edges") + "; left out "
                + Text.count(vertices, "vertex", "vertices") + " and " + Text.count(edges, "edge", "edges") + " in "
                + Text.count(components, "other component", "other components"));
        return part;
    }

    /** The graph as it was read, since a second graph may have any of its vertices. */
    GraphData wholeOf(GraphData first) {
        return whole == null ? first : whole;
    }

    /** Limits a second graph to the vertices of the first. */
    GraphData ofSecond(GraphData second, GraphData first, String name, Summary summary) {
        if (!wanted) {
            return second;
        }
        GraphData part = second.restrictedTo(first.labels());
        long edges = second.edges().edgeCount() - part.edges().edgeCount();
        if (edges > 0) {
            summary.warning(name + ": left out " + Text.count(edges, "edge", "edges")
                    + " with an end outside the largest component");
        }
        return part;
    }

    VertexReader skippingTheRest(VertexReader reader) {
        return whole == null ? reader : reader.partOf(whole.labels());
    }
}
