package dev.ohmic.lab.report;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.implied.ImpliedGraph;
import dev.ohmic.solvers.internal.implied.ImpliedEdges;
import dev.ohmic.solvers.resistance.Resistances;
import dev.ohmic.sparsify.PreparedGraph;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.EdgePasses;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An original that is read in passes. A second, larger sparsifier stands in for it, drawn independently of the one that is
 * reported on. One more pass finds the degrees, and the true weights of the edges of both.
 */
final class SampledOriginal implements Original {
    /** At this many times the size, the stand-in's own error widens the spectrum that is shown by about a tenth. */
    private static final long GROWTH = 5;

    /** A small heap gets a smaller stand-in, but one with less than this growth would say nothing of the original. */
    private static final long LEAST_GROWTH = 2;

    /** Drawing a sample takes this many times the memory of a graph of its size. */
    private static final long DRAWING_COST = 4;

    /** A graph with no more edges than this is reported on whole, if the heap allows. */
    static final long LEAST_EDGES = 400_000;

    private static final int PROJECTIONS = 32;

    private final long edgeCount;
    private final WeightedGraph kept;
    private final PreparedGraph standIn;
    private final WeightedGraph edges;
    private final EdgeCensus.Counts counts;
    private final long seed;

    /** The original of these kept edges, in memory if the sample would be all of it. */
    static Original of(EdgePasses passes, WeightedGraph kept, long leastEdges, long seed, Execution execution) {
        PreparedGraph standIn = standIn(sampler -> sampler.stream(passes), kept, leastEdges, seed, execution);
        return standIn.graph().edgeCount() == passes.edgeCount()
                ? new WholeOriginal(standIn)
                : new SampledOriginal(
                        passes.edgeCount(), wanted -> passes.run(new EdgeCensus(wanted)), kept, standIn, seed);
    }

    /** The same for a graph of points or memberships. */
    static Original of(ImpliedGraph graph, WeightedGraph kept, long seed, Execution execution) {
        ImpliedEdges edges = ImpliedEdges.of(graph);
        PreparedGraph standIn = standIn(sampler -> sampler.sparsify(graph), kept, LEAST_EDGES, seed, execution);
        return standIn.graph().edgeCount() >= edges.leastEdges()
                        && standIn.graph().edgeCount() == edges.edgeCount()
                ? new WholeOriginal(standIn)
                : new SampledOriginal(
                        graph.edgeCount(), wanted -> EdgeCensus.Counts.of(edges, wanted), kept, standIn, seed);
    }

    private static PreparedGraph standIn(
            Function<Sparsifier, Sparsification> run,
            WeightedGraph kept,
            long leastEdges,
            long seed,
            Execution execution) {
        long wanted = Math.max(leastEdges, GROWTH * kept.edgeCount());
        long affordable = Sparsifier.edges(wanted).edgesInMemory() / DRAWING_COST;
        long size = Math.max(LEAST_GROWTH * kept.edgeCount(), Math.min(wanted, affordable));
        Sparsifier sampler = Sparsifier.edges(size)
                .verify(false)
                .seed(Seeds.derive(seed, "stand-in"))
                .execution(execution);
        return sampler.prepare(run.apply(sampler).graph());
    }

    private SampledOriginal(
            long edgeCount,
            Function<WeightedGraph, EdgeCensus.Counts> census,
            WeightedGraph kept,
            PreparedGraph standIn,
            long seed) {
        this.edgeCount = edgeCount;
        this.kept = kept;
        this.standIn = standIn;
        this.seed = seed;
        WeightedGraph.Builder pairs = WeightedGraph.builder(kept.vertexCount());
        for (WeightedGraph graph : List.of(kept, standIn.graph())) {
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                pairs.add(graph.source(edge), graph.target(edge), 1);
            }
        }
        counts = census.apply(pairs.build());
        edges = counts.found();
    }

    @Override
    public long edgeCount() {
        return edgeCount;
    }

    @Override
    public WeightedGraph edges() {
        return edges;
    }

    /** A kept edge stands for itself. Any other was reweighted by about the inverse of its chance, as Horvitz and Thompson count it. */
    @Override
    public double multiplicity(int edge) {
        int source = edges.source(edge);
        int target = edges.target(edge);
        WeightedGraph sample = standIn.graph();
        return kept.edgeBetween(source, target) >= 0
                ? 1
                : sample.weight(sample.edgeBetween(source, target)) / edges.weight(edge);
    }

    @Override
    public double[] leverages(Execution execution) {
        double[] resistances = Resistances.projections(PROJECTIONS)
                .seed(seed)
                .execution(execution)
                .ofPairs(
                        standIn.graph(),
                        IntStream.range(0, edges.edgeCount()).map(edges::source).toArray(),
                        IntStream.range(0, edges.edgeCount()).map(edges::target).toArray())
                .resistances();
        double[] leverages = new double[resistances.length];
        Arrays.setAll(leverages, edge -> Math.min(1, edges.weight(edge) * resistances[edge]));
        Arrays.stream(LeveragePlots.bridges(edges, execution)).forEach(bridge -> leverages[bridge] = 1);
        return leverages;
    }

    @Override
    public boolean hasExactLeverages() {
        return false;
    }

    @Override
    public PreparedGraph standIn() {
        return standIn;
    }

    @Override
    public double degree(int vertex) {
        return counts.degrees[vertex];
    }

    @Override
    public double[] neighbourCounts() {
        return Arrays.stream(counts.neighbours).asDoubleStream().toArray();
    }

    @Override
    public boolean isSampled() {
        return true;
    }
}
