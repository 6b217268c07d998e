package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import dev.ohmic.solvers.internal.pencil.ExtremeSearch;
import dev.ohmic.sparsify.Effort;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.sample.BalancedSampler;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import dev.ohmic.sparsify.internal.sample.Proxy;
import dev.ohmic.sparsify.internal.sample.ReturnChance;
import dev.ohmic.sparsify.internal.sample.Reweighting;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Draws edges by their scores so that the degrees stay true, and then improves the weights within a budget. */
public final class Sampler implements Picker {

    /** A proxy, and the finder of a sample's extremes against it or against the input. */
    private record Supply(Proxy proxy, SizeLaw law, boolean isReference) {}

    private final Job job;
    private final LaplacianOperator graph;
    private final long seed;
    private final double returnChance;

    // These are made for the first size, and serve those near it.
    private @Nullable Supply supply;
    private @Nullable ExtremeFinder finder;

    private @Nullable WeightedGraph smallProxy;

    public Sampler(Job job) {
        this.job = job;
        graph = job.graph();
        seed = Seeds.derive(job.seed(), "balanced");
        returnChance = job.measured() ? ReturnChance.of(graph.standIn(), seed) : 0;
    }

    @Override
    public List<Candidate> candidates(int size) {
        return draw(size).map(drawn -> job.measured() ? improve(drawn) : Candidate.of(drawn)).stream()
                .toList();
    }

    /** A balanced sample at its first weights, unless the graph has no more edges than that. */
    Optional<WeightedGraph> draw(int size) {
        Proxy proxy = supplyFor(job.rateOf(size)).proxy();
        while (!proxy.isWhole() && !proxy.serves(proxy.rateFor(size))) {
            proxy = supplyFor(Math.min(proxy.rateFor(size), 4 + proxy.rate() * proxy.rate()))
                    .proxy();
        }
        return size < proxy.graph().edgeCount()
                ? Optional.of(BalancedSampler.draw(graph, proxy, size, seed, job.execution()))
                : Optional.empty();
    }

    private Candidate improve(WeightedGraph drawn) {
        Supply from = supplyFor(0);
        ExtremeFinder extremes = finderFor(from, drawn.edgeCount());
        Candidate improved = reweighted(drawn, from, extremes);
        if (improved.estimate() != null) {
            return improved;
        }
        WeightedGraph better = improved.graph();
        if (job.fixed().count() > 0) {
            better =
                    job.fixed().withOthersScaled(better, job.centring().factor(extremes.estimate(better, shortfall())));
        }
        return candidate(better, extremes.estimate(better, shortfall()), from);
    }

    /** The sample with new weights and no estimate, or as it was with its estimate if reweighting would not pay. */
    private Candidate reweighted(WeightedGraph drawn, Supply from, ExtremeFinder extremes) {
        ExtremeSearch search = extremes.newSearch(drawn);
        Interval plain = search.converge(shortfall(), "estimating");
        // What the law does not explain is outlying eigenvalues, which reweighting mends whatever the cycles.
        double ratio = from.law().distortionOf(drawn.edgeCount()) / plain.centredDistortion();
        int budget = budgetAt(drawn.edgeCount(), Math.max(0, 1 - Policy.OUTLYING * ratio * ratio));
        return budget == 0 && job.fixed().count() == 0
                ? candidate(drawn, plain, from)
                : Candidate.of(Reweighting.of(drawn, job.fixed(), extremes, search, budget, job.execution()));
    }

    private double shortfall() {
        return Meter.estimateShortfall(job.margin());
    }

    /** The proxy's own distortion adds to a sample's against it roughly in quadrature. */
    private static Candidate candidate(WeightedGraph sample, Interval found, Supply from) {
        if (!from.isReference()) {
            return new Candidate(sample, found, true);
        }
        double middle = (found.low() + found.high()) / 2;
        double near = found.centredDistortion();
        double far = Math.sqrt(near * near + from.proxy().squaredError() * (1 - near * near));
        return new Candidate(sample, new Interval(middle * Math.max(0, 1 - far), middle * (1 + far)), false);
    }

    /** Weights can improve a sample only through its short cycles. They save about twice its clustering coefficient. */
    private double gainAt(double size) {
        return Math.min(Policy.LARGEST_GAIN, 4 * job.rateOf(size) * returnChance);
    }

    @Override
    public double predictedSize(double epsilon) {
        double rate = cliqueRate(epsilon, job.density());
        double size = rate * graph.rank();
        double margin = 1 + Meter.forecastMargin(graph, job.margin());
        double factor = job.measured()
                ? (budgetAt(size, 0) > 0 ? 1 - gainAt(size) : 1) * margin * margin * (1 + slack(size) / 2.5)
                : Policy.UNMEASURED_ALLOWANCE;
        return supplyFor(rate).law().sizeFor(epsilon, factor);
    }

    /** The rate that the law gives if all edges are alike. */
    public static double cliqueRate(double epsilon, double density) {
        return 1 / (epsilon * epsilon / 2 + 1 / density);
    }

    /** About how many edges a proxy has, if samples at a rate are reweighted against it. */
    public static double proxySize(Effort effort, double rate, int rank) {
        double size = Policy.OVERSAMPLING_AS_REFERENCE * rate * rank + Policy.SPARE_EDGES;
        return effort == Effort.HIGH ? 2 * size : size;
    }

    @Override
    public double slack(double size) {
        // A try makes no pass over edges that are not in memory, so it costs only what its proxy does.
        double edges = (double) graph.edgeCount();
        return Policy.slack(
                graph.isInMemory() ? edges : Math.min(edges, Math.max(Policy.SPARE_EDGES, Policy.OVERSAMPLING * size)));
    }

    /** The products that reweighting gets, if mending outlying eigenvalues would save this further share of the edges. */
    private int budgetAt(double size, double gainFromOutliers) {
        double rate = job.rateOf(size);
        double cost = size
                + (needsReference(rate) ? proxySize(job.effort(), rate, graph.rank()) : (double) graph.productCost());
        return job.measured()
                ? Policy.improvementBudget(
                        job.effort(), gainAt(size) + gainFromOutliers, graph.productCost(), (long) cost)
                : 0;
    }

    /** Whether samples are estimated and reweighted against their proxy, as the input's products cost too much. */
    private boolean needsReference(double rate) {
        return !graph.isInMemory()
                || graph.productCost() > Policy.DEAREST_REFERENCE * proxySize(job.effort(), rate, graph.rank());
    }

    private Supply supplyFor(double rate) {
        if (supply == null || !supply.proxy().serves(rate)) {
            makeRoom();
            int rank = graph.rank();

            boolean isReference = needsReference(rate);
            double size = isReference && budgetAt(rate * rank, 0) > 0
                    ? proxySize(job.effort(), rate, rank)
                    : Math.max(Policy.OVERSAMPLING * rate * rank, Policy.SPARE_EDGES);
            EdgeScores scores = job.input().scoreEdges().keeping(job.fixed());
            Proxy proxy = Proxy.draw(graph, scores, size / rank, seed, job.execution());
            SizeLaw law =
                    new SizeLaw(proxy.graph().edgeCount(), proxy::score, rank, job.density(), proxy.squaredError());
            supply = new Supply(proxy, law, isReference);
        }
        return supply;
    }

    private ExtremeFinder finderFor(Supply from, int size) {
        if (finder == null) {
            LaplacianOperator reference = from.isReference()
                    ? ResidentLaplacian.around(graph.forestGraph(), from.proxy().graph(), seed, job.execution())
                    : graph;
            Blocks blocks = reference.blocks(job.execution());
            finder = ExtremeFinder.of(
                    reference,
                    graph.standIn(),
                    job.input().scoreEdges().preconditionerLevel(),
                    budgetAt(size, 0) > 0 ? blocks : blocks.narrowIfLarge(),
                    seed);
        }
        return finder;
    }

    @Override
    public void makeRoom() {
        if (supply != null) {
            WeightedGraph proxy = supply.proxy().graph();
            smallProxy = proxy.edgeCount() <= Policy.SMALL_PROXY ? proxy : null;
        }
        supply = null;
        finder = null;
    }

    @Override
    public Optional<WeightedGraph> proxy() {
        return Optional.ofNullable(supply == null ? smallProxy : supply.proxy().graph());
    }
}
