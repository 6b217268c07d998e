package dev.ohmic.sparsify.internal.pick;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.operator.EdgeOdds;
import dev.ohmic.solvers.internal.operator.LaplacianOperator;
import dev.ohmic.sparsify.Objective;
import dev.ohmic.sparsify.internal.Policy;
import dev.ohmic.sparsify.internal.choose.Exchange;
import dev.ohmic.sparsify.internal.sample.EdgeScores;
import dev.ohmic.sparsify.internal.sample.OwnWeightSampler;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps edges at their own weights. An {@link Exchange} is the better where it has time for its rounds, and a draw the faster. */
public final class OwnWeights implements Picker {
    private final Job job;
    private final LaplacianOperator graph;
    private final Objective objective;
    private final double share;
    private @Nullable Exchange exchange;

    /** A picker whose searches start where every cut should keep this share. */
    public OwnWeights(Job job, Objective objective, double share) {
        this.job = job;
        this.objective = objective;
        this.share = share;
        graph = job.graph();
    }

    @Override
    public List<Candidate> candidates(int size) {
        int rounds = Policy.exchangeRounds(job.effort(), graph.edgeCount());
        boolean nearForest = job.rateOf((double) size - job.fixed().count()) < Policy.LOWEST_SAMPLED_RATE;
        boolean draws = objective == Objective.SHARE
                && !(nearForest && (graph.isInMemory() || rounds >= Policy.FEWEST_EXCHANGES));
        List<Candidate> candidates = new ArrayList<>();
        if (!draws || rounds >= Policy.FEWEST_EXCHANGES) {
            int most = nearForest ? Math.min(rounds, Policy.exchangeRoundsNearForest(job.effort())) : rounds;
            candidates.add(Candidate.of(exchange().choose(size, Math.max(Policy.FEWEST_EXCHANGES, most))));
        }
        if (draws) {
            EdgeScores scores = job.input().scoreEdges().keeping(job.fixed());
            long seed = Seeds.derive(job.seed(), "own weights");
            candidates.add(Candidate.of(OwnWeightSampler.draw(graph, scores, size, seed, job.execution())));
        }
        return candidates;
    }

    private Exchange exchange() {
        if (exchange == null) {
            WeightedGraph whole = graph.sample(EdgeOdds.CERTAIN, job.seed(), job.execution());
            exchange = new Exchange(whole, job.fixed().placesIn(whole), objective, job.seed(), job.execution());
        }
        return exchange;
    }

    @Override
    public double predictedSize(double epsilon) {
        SizeRange range = job.range();
        if (graph.isInMemory() && !Balanced.canLoseEdges(job, 1 - share)) {
            return (double) range.all();
        }
        double chance = OwnWeightSampler.chanceFor(share, (1 - share) / job.density());
        return Math.min(range.smallest() + 0.9 * range.spare(), chance * range.all());
    }

    @Override
    public double slack(double size) {
        return Policy.slack(Policy.COST_OF_CHOOSING * graph.edgeCount());
    }

    @Override
    public long ownPasses() {
        return exchange != null && graph.isInMemory() ? exchange.products() : 0;
    }
}
