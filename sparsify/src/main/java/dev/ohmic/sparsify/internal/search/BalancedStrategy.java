package dev.ohmic.sparsify.internal.search;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.meter.Interval;
import dev.ohmic.solvers.internal.meter.Measurement;
import dev.ohmic.solvers.internal.meter.Meter;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.solvers.internal.operator.ResidentLaplacian;
import dev.ohmic.solvers.internal.operator.SplitGraph;
import dev.ohmic.solvers.internal.pencil.ExtremeFinder;
import dev.ohmic.sparsify.internal.input.FixedEdges;
import dev.ohmic.sparsify.internal.input.Input;
import dev.ohmic.sparsify.internal.plan.Plan;
import dev.ohmic.sparsify.internal.plan.Scaling;
import dev.ohmic.sparsify.internal.sample.BalancedSampler;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import dev.ohmic.sparsify.internal.sample.Proxy;
import dev.ohmic.sparsify.internal.sample.Reweighting;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Balanced sampling of a graph without its bridges, reweighted and centred, with the bridges added back as they were. */
public final class BalancedStrategy implements Strategy {

    private static final double ROUGH_SHARE = 0.05;

    /** The part of its margin that a measurement needs when it is pressed. */
    private static final double LEAST_MARGIN = 0.35;

    /** The part of the margin by which a forecast's search may stop short: less where the next try would be costly. */
    private static final double CLOSE_SEARCH = 1 / 6.0;

    private static final double QUICK_SEARCH = 0.4;

    /** Thinning a sample by more than this loses what its weights had gained. */
    private static final double MOST_THINNING = 1.8;

    /** A sample that keeps more of its graph than this is drawn with many certain edges, and its bound is hard to predict. */
    private static final double DENSE_SHARE = 0.25;

    /** The edges of a proxy this small take 16 MB, and are kept through the measurement. */
    private static final int SMALL_PROXY = 1 << 20;

    private final Input input;
    private final SplitGraph split;
    private final FixedEdges fixed;
    private final Plan plan;
    private final double failureProbability;
    private final long seed;
    private final Execution execution;
    private @Nullable Proxy proxy;
    private @Nullable ResidentLaplacian reference;
    private @Nullable ExtremeFinder finder;
    private @Nullable Meter meter;
    private @Nullable Forecast lastForecast;
    private @Nullable WeightedGraph smallProxy;
    private int draws;
    private double preparedRate;
    private double expectedEpsilon = Double.NaN;

    /** The samples that have been reweighted, by their sizes. */
    private final TreeMap<Integer, WeightedGraph> reweighted = new TreeMap<>();

    /** The measurement is there if it served as the forecast. */
    private record Forecast(
            WeightedGraph sample, double bound, @Nullable Measured measured) {}

    public BalancedStrategy(
            Input input, FixedEdges fixed, Plan plan, double failureProbability, long seed, Execution execution) {
        this.input = input;
        this.fixed = fixed;
        this.plan = plan;
        this.failureProbability = failureProbability;
        this.seed = Seeds.derive(seed, "balanced");
        this.execution = execution;
        split = input.setBridgesAside();
    }

    @Override
    public double rateFor(double epsilon) {
        return plan.rateFor(epsilon, density(split.rest().edgeCount()));
    }

    private double density(long edges) {
        return (double) edges / split.rest().rank();
    }

    @Override
    public boolean plainlyKeepsAll(double rate) {
        LaplacianOperator rest = split.rest();
        double needed =
                Plan.WORTHWHILE_SHARE * split.edgeCount() - split.bridges().edgeCount();
        if (rate * rest.rank() < needed) {
            return false;
        }
        WeightedGraph whole = rest.sample(EdgeOdds.CERTAIN, seed, execution);
        return EdgeScores.ofDegrees(whole.vertexCount(), whole::degree).expectedSize(whole, rate, execution) > needed;
    }

    @Override
    public long prepare(double rate) {
        double size = proxyFor(rate).sizeAt(rate, split.rest().rank());
        return split.bridges().edgeCount() + Math.max(split.rest().rank() + fixed.cycles(), Math.round(size));
    }

    @Override
    public void prepareForSize(int size) {
        int own = size - split.bridges().edgeCount();
        Proxy drawn = proxyFor((double) own / split.rest().rank());
        while (drawn.graph().edgeCount() < own || !drawn.serves(drawn.rateFor(own))) {
            drawn = proxyFor(Math.min(Math.max(drawn.rateFor(own), drawn.rate()), 4 + drawn.rate() * drawn.rate()));
        }
    }

    private Proxy proxyFor(double rate) {
        if (proxy == null || !proxy.serves(rate)) {
            dropProxy();
            preparedRate = rate;
            proxy = Proxy.draw(
                    split.rest(),
                    fixed.count() == 0 ? input.scoreEdges() : input.scoreEdges().keeping(fixed.odds()),
                    plan.proxyRate(rate, split.rest().rank()),
                    seed,
                    execution);
        }
        return proxy;
    }

    @Override
    public Optional<WeightedGraph> proxyAtHand() {
        return Optional.ofNullable(proxy == null ? smallProxy : proxy.graph()).map(this::complete);
    }

    private void dropProxy() {
        smallProxy = proxy != null && proxy.graph().edgeCount() <= SMALL_PROXY ? proxy.graph() : null;
        proxy = null;
        reference = null;
        finder = null;
    }

    @Override
    public WeightedGraph draw(int size) {
        execution.report("sampling", 0, 1);
        int own = size - split.bridges().edgeCount();
        long drawSeed = Seeds.derive(seed, draws++);
        WeightedGraph sample = thinned(own, drawSeed)
                .orElseGet(() -> BalancedSampler.draw(split.rest(), Objects.requireNonNull(proxy), own, drawSeed));
        execution.report("sampling", 1, 1);
        return sample;
    }

    private Optional<WeightedGraph> thinned(int size, long drawSeed) {
        return Optional.ofNullable(reweighted.higherEntry(size))
                .map(Map.Entry::getValue)
                .filter(larger -> larger.edgeCount() <= MOST_THINNING * size)
                .map(larger -> BalancedSampler.thin(larger, input.scoreEdges(), size, drawSeed, execution))
                .filter(sample ->
                        sample.components().count() == split.rest().forest().componentCount());
    }

    /** The proxy as an operator. An input in memory that is its own proxy is laid out already. */
    private ResidentLaplacian reference() {
        if (reference == null) {
            WeightedGraph graph = proxyFor(preparedRate).graph();
            reference = split.rest() instanceof ResidentLaplacian resident
                            && resident.graph().equals(graph)
                    ? resident
                    : ResidentLaplacian.around(split.rest().forestGraph(), graph, seed, execution);
        }
        return reference;
    }

    private ExtremeFinder finder() {
        if (finder == null) {
            finder = input.scoreEdges().inform(new ExtremeFinder(reference(), Seeds.derive(seed, draws), execution));
        }
        return finder;
    }

    @Override
    public void expectMeasuring(double epsilon) {
        expectedEpsilon = epsilon;
    }

    @Override
    public WeightedGraph reweight(WeightedGraph sample) {
        if (!isWorthReweighting(sample)) {
            return sample;
        }
        WeightedGraph better = Reweighting.of(sample, fixed, finder(), plan.rounds(), execution);
        if (fixed.count() > 0) {
            // A sample with fixed edges cannot be scaled once it is measured, so its other edges are scaled now.
            return fixed.withOthersScaled(better, Scaling.of(finder().estimate(better, plan.margin())));
        }
        if (plan.headStart() > 1) {
            reweighted.put(better.edgeCount(), better);
        }
        return better;
    }

    private boolean isWorthReweighting(WeightedGraph sample) {
        return plan.rounds() > 0
                && (plan.reweightsAlways()
                        || fixed.count() > 0
                        || !input.scoreEdges().isLocal()
                        || plan.isOutlying(
                                forecast(sample),
                                density(sample.edgeCount()),
                                density(split.rest().edgeCount())));
    }

    /** A quick estimate, from below, of a sample's condition number against the proxy. */
    double roughCondition(WeightedGraph sample) {
        return finder().estimate(sample, ROUGH_SHARE).condition();
    }

    @Override
    public double forecast(WeightedGraph sample) {
        if (lastForecast == null || !lastForecast.sample().equals(sample)) {
            Measured measured =
                    lastForecast == null && isBestMeasuredAtOnce(sample) ? measure(sample, expectedEpsilon) : null;
            lastForecast =
                    new Forecast(sample, measured == null ? forecastByProxy(sample) : measured.outlook(), measured);
        }
        return lastForecast.bound();
    }

    /** A plain draw from a dense, even graph nearly always comes out as predicted, and in memory a miss costs no pass. */
    private boolean isBestMeasuredAtOnce(WeightedGraph sample) {
        return !Double.isNaN(expectedEpsilon)
                && sample.edgeCount() <= DENSE_SHARE * split.edgeCount()
                && !plan.reweightsAlways()
                && fixed.count() == 0
                && input.scoreEdges().isLocal()
                && split.rest() instanceof ResidentLaplacian;
    }

    /** The proxy's own distortion adds to the sample's against it roughly in quadrature. */
    private double forecastByProxy(WeightedGraph sample) {
        double shortfall = plan.reweightsAlways() && draws > 1 ? CLOSE_SEARCH : QUICK_SEARCH;
        Interval found = finder().estimate(sample, shortfall * plan.margin());
        double near = found.times(centring(found)).distortion();
        double far = Math.sqrt(near * near + proxyFor(preparedRate).squaredError());
        return far * (1 + (LEAST_MARGIN + shortfall) * plan.margin());
    }

    @Override
    public Measured measure(WeightedGraph sample, double epsilon) {
        if (lastForecast != null
                && lastForecast.measured() != null
                && lastForecast.sample().equals(sample)) {
            return lastForecast.measured();
        }
        boolean whole = proxy != null && proxy.isWhole();
        if (meter == null) {
            meter = new Meter(whole ? reference() : split.rest(), failureProbability, seed, execution);
        }
        if (!whole) {
            // The measurement needs the room, and one pass will draw the proxy again if this sample fails.
            dropProxy();
        }
        Measurement raw = meter.attempt(
                sample, spectrum -> spectrum.times(centring(spectrum)).distortion() <= epsilon);
        return finish(sample, raw);
    }

    /** Scales a measured subgraph, and adds the bridges. */
    Measured finish(WeightedGraph sample, Measurement raw) {
        double scale = centring(raw.outlook());
        Measurement scaled = split.bridges().edgeCount() > 0 ? raw.times(scale).with(1) : raw.times(scale);
        return new Measured(
                split.withBridges(sample, scale),
                scaled.toDistortion(),
                scaled.outlook().distortion());
    }

    @Override
    public WeightedGraph complete(WeightedGraph sample) {
        return split.withBridges(sample, 1);
    }

    private double centring(Interval spectrum) {
        return fixed.count() == 0 ? Scaling.of(spectrum) : 1;
    }
}
