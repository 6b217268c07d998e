package dev.ohmic.solvers.implied;

import dev.ohmic.graph.Components;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.internal.Numbers;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.solvers.internal.implied.Groups;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.internal.implied.MemberEdges;
import dev.ohmic.solvers.internal.operator.EdgeBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.MatrixEntry;
import org.jgrapht.Graph;

/**
 * A graph that is given by something small, {@link Points} or memberships, and whose edges are computed when they are needed.
 * A sparsifier and a distortion meter take it in place of a graph, in memory that does not follow the edges. Immutable.
 *
 * <pre>{@code
 * ImpliedGraph coauthors = ImpliedGraph.ofMemberships(authorCount, authors, papers).newman(true);
 * Sparsifier.epsilon(0.5).sparsify(coauthors).graph();
 * }</pre>
 *
 * <p>The first question about its edges takes one pass over them, whose findings are kept.
 */
public final class ImpliedGraph {
    private final ImpliedEdges edges;
    private final Origin origin;

    ImpliedGraph(ImpliedEdges edges, Origin origin) {
        this.edges = edges;
        this.origin = origin;
    }

    private static ImpliedGraph of(Groups groups, boolean newman) {
        // The census of memberships is brief, so it runs on the caller's thread.
        return new ImpliedGraph(
                new MemberEdges(groups, newman, Execution.defaults().threads(1)),
                new Origin.OfMemberships(groups, newman));
    }

    /**
     * The graph on the members {@code 0 .. memberCount - 1} in which two weigh the number of groups that they share. Row i puts
     * {@code members[i]} in {@code groups[i]}. Groups may have any numbers, and a repeated row counts once.
     */
    public static ImpliedGraph ofMemberships(int memberCount, int[] members, int[] groups) {
        return of(Groups.of(memberCount, members, groups, null), false);
    }

    /** The same with weights: a shared group counts the product of its two rows' weights. Those of a repeated row add up. */
    public static ImpliedGraph ofMemberships(int memberCount, int[] members, int[] groups, double[] weights) {
        return of(Groups.of(memberCount, members, groups, Objects.requireNonNull(weights, "weights")), false);
    }

    /** The same from a dense or sparse matrix of weights, with a row for each member and a column for each group. */
    public static ImpliedGraph ofMemberships(Matrix incidence) {
        EdgeBuffer rows = new EdgeBuffer(0);
        for (MatrixEntry entry : incidence) {
            if (entry.get() != 0) {
                rows.add(entry.row(), entry.column(), entry.get());
            }
        }
        return ofRows(incidence.numRows(), rows, true);
    }

    /**
     * The same from a bipartite graph, directed or not, with its own weights. Vertex i is {@code members.get(i)}, and all the
     * graph's other vertices are groups.
     *
     * @throws IllegalArgumentException if an edge does not join a member to a group
     */
    public static <V, E> ImpliedGraph ofMemberships(Graph<V, E> graph, List<? extends V> members) {
        Map<V, Integer> numbers = new HashMap<>();
        for (V member : members) {
            if (!graph.containsVertex(member) || numbers.put(member, numbers.size()) != null) {
                throw new IllegalArgumentException("the member " + member
                        + (graph.containsVertex(member) ? " is listed twice" : " is not a vertex of the graph"));
            }
        }
        EdgeBuffer rows = new EdgeBuffer(graph.edgeSet().size());
        for (E edge : graph.edgeSet()) {
            int source = numbers.computeIfAbsent(graph.getEdgeSource(edge), group -> numbers.size());
            int target = numbers.computeIfAbsent(graph.getEdgeTarget(edge), group -> numbers.size());
            if ((source < members.size()) == (target < members.size())) {
                throw new IllegalArgumentException("the edge from " + graph.getEdgeSource(edge) + " to "
                        + graph.getEdgeTarget(edge) + " joins two " + (source < members.size() ? "members" : "groups"));
            }
            rows.add(Math.min(source, target), Math.max(source, target), graph.getEdgeWeight(edge));
        }
        return ofRows(members.size(), rows, graph.getType().isWeighted());
    }

    private static ImpliedGraph ofRows(int memberCount, EdgeBuffer rows, boolean weighted) {
        return of(
                Groups.of(
                        memberCount,
                        Arrays.copyOf(rows.sources, rows.size),
                        Arrays.copyOf(rows.targets, rows.size),
                        weighted ? Arrays.copyOf(rows.weights, rows.size) : null),
                false);
    }

    /**
     * With true, a shared group counts {@code 1 / (size - 1)} times as much, after Newman, so a large one is a weak tie.
     *
     * @throws IllegalStateException if this is a graph of points
     */
    public ImpliedGraph newman(boolean on) {
        if (origin instanceof Origin.OfMemberships memberships) {
            return of(memberships.groups(), on);
        }
        throw new IllegalStateException("Newman's weights are for memberships, not points");
    }

    public int vertexCount() {
        return edges.vertexCount();
    }

    /** The number of pairs that are joined, or an upper bound unless {@link #isEdgeCountExact}. */
    public long edgeCount() {
        return edges.mostEdges();
    }

    /** False only where large groups overlap so much that counting their pairs would take too long. */
    public boolean isEdgeCountExact() {
        return edges.leastEdges() == edges.mostEdges();
    }

    public Components components() {
        return edges.tree().components();
    }

    /** The weight between two vertices, which is 0 if they are the same or are not joined. */
    public double weight(int u, int v) {
        Objects.checkIndex(u, vertexCount());
        Objects.checkIndex(v, vertexCount());
        return u == v ? 0 : edges.weight(u, v);
    }

    /** The total weight at a vertex. */
    public double degree(int vertex) {
        return edges.degree(vertex);
    }

    /** The bandwidth of a graph of points, as it was given or chosen. */
    public OptionalDouble bandwidth() {
        return origin instanceof Origin.OfPoints points
                ? OptionalDouble.of(points.bandwidth())
                : OptionalDouble.empty();
    }

    /** Each pair once, in order, computed as it is read. Its count is always exact, and so may take a scan. */
    public EdgeSource edges() {
        return edges;
    }

    /** Whether the heap has room to work with {@link #toGraph}. */
    public boolean fitsInMemory() {
        return edges.fitsInMemory();
    }

    /**
     * The graph written down, for algorithms that need its edges in memory.
     *
     * @throws dev.ohmic.graph.run.LimitException unless it {@link #fitsInMemory}
     */
    public WeightedGraph toGraph() {
        return edges.toGraph();
    }

    /** The fields that the command line's JSON has for this, in its order. A value is a boolean, a string or a number. */
    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("vertices", vertexCount());
        fields.put("edges", edgeCount());
        fields.put("edgesExact", isEdgeCountExact());
        fields.put("components", components().count());
        origin.putFields(edges, fields);
        return Collections.unmodifiableMap(fields);
    }

    /** The same for people, with no capital and no full stop: the size, and then how pairs are weighed. */
    public List<String> lines() {
        String size = "implied graph: " + Numbers.count(vertexCount(), "vertex", "vertices") + ", "
                + (isEdgeCountExact() ? "" : "at most ") + Numbers.count(edgeCount(), "edge", "edges")
                + (isEdgeCountExact() ? ", " : " (an upper bound), ")
                + Numbers.count(components().count(), "component", "components");
        return Stream.concat(Stream.of(size), origin.lines(edges).stream()).toList();
    }

    /** What an edge is and how it is weighed, as one clause. */
    public String edgeMeaning() {
        return "an edge joins two " + (bandwidth().isPresent() ? "points" : "members that share a group") + ": "
                + String.join("; ", origin.lines(edges));
    }

    /** What a user should not overlook, such as points that are left with no edge. */
    public List<String> warnings() {
        return origin.warnings(edges);
    }

    @Override
    public String toString() {
        return "ImpliedGraph[" + vertexCount() + " vertices]";
    }
}
