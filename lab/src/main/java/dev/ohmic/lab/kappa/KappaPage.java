package dev.ohmic.lab.kappa;

import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.page.Table;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.leverage.bound.SampleBound;
import dev.ohmic.leverage.bound.ScoreProfile;
import java.util.Arrays;

/** Lays a {@link KappaResult} out as a page. */
final class KappaPage {
    private final KappaResult result;
    private final Findings findings;
    private final Trials first;
    private final boolean overRows;

    KappaPage(KappaResult result) {
        this.result = result;
        this.findings = new Findings(result);
        this.first = result.samplers().get(0).trials().get(0);
        this.overRows = result.variable == Sweep.Variable.ROWS_SAMPLED;
    }

    Report build(Style style) {
        Page page = new Page("How many rows are enough?", result.description, style)
                .verdict(Page.Tone.PLAIN, findings.verdict());
        facts(page);
        page.text(
                "Q is an orthonormal basis of the columns, and S keeps and rescales some rows. The condition number κ(SQ) is 1 when the sample stands in perfectly for the whole, and infinite when it loses rank.");
        if (!result.exact) {
            page.note("At this size κ is estimated by iteration, which can only understate it. Loss of rank is exact.");
        }
        page.section("What was measured").table(measured());
        page.note("A limit is the " + (overRows ? "least size" : "last point")
                + " at which every run passed, as did those at every "
                + (overRows ? "larger size tried, in the sweep or at a tenth of the rows" : "easier point of the sweep")
                + ". It is an observation, and only a bound is a promise."
                + (overRows ? " Draws may repeat a row, so they can outnumber the rows." : ""));
        if (result.samplers().stream().anyMatch(sampler -> !sampler.bounds().isEmpty())) {
            page.section("What the bounds promise").table(promised());
            page.note("A bound is informative when it promises a finite κ with probability "
                    + Numbers.of(1 - result.failureProbability, 10)
                    + ". A run breaks it if its distortion is above the promised one.");
        }
        new KappaPlots(result).write(page);
        return page.finish();
    }

    private void facts(Page page) {
        ScoreProfile profile = first.profile();
        page.fact(Numbers.count(profile.rows()), "rows, m");
        if (result.variable != Sweep.Variable.COLUMNS) {
            page.fact(Numbers.count(profile.rank()), "rank, n");
        }
        if (overRows) {
            page.fact(
                    Numbers.of(profile.coherence()),
                    "coherence μ = " + Numbers.of(profile.coherence() * profile.rows() / profile.rank()) + " × n/m");
        } else {
            page.fact(Numbers.count(findings.sampleSize()), "sample size, c");
        }
        page.fact(Numbers.count(first.runs()), "runs at each point")
                .fact(Numbers.of(result.failureProbability), "failure probability δ");
    }

    private Table measured() {
        String[] header = {"Sampler", "Full rank", findings.target(), "Is 10% enough?"};
        int columns = overRows ? 4 : 3;
        Table table = new Table("lrrr", Arrays.copyOf(header, columns));
        for (SamplerResult sampler : result.samplers()) {
            String[] cells = {
                sampler.name(),
                findings.measuredLimit(sampler, sampler.fullRankLimit()),
                findings.measuredLimit(sampler, sampler.targetLimit()),
                overRows ? findings.tenPercent(sampler) : ""
            };
            table.row(Arrays.copyOf(cells, columns));
        }
        return table;
    }

    private Table promised() {
        String from = overRows ? " from" : "";
        Table table = new Table("lrrr", "Bound", "Informative" + from, findings.target() + from, "Runs that broke it");
        for (SamplerResult sampler : result.samplers()) {
            if (!sampler.bounds().isEmpty()) {
                table.group(sampler.name());
            }
            for (SampleBound bound : sampler.bounds()) {
                long runs = sampler.runsUnder(bound);
                table.row(
                        bound.label(),
                        findings.briefLimit(sampler, sampler.informativeLimit(bound)),
                        findings.briefLimit(sampler, sampler.targetLimit(bound)),
                        runs == 0
                                ? "not tested"
                                : Numbers.count(sampler.failuresOf(bound)) + " of " + Numbers.count(runs));
            }
        }
        return table;
    }
}
