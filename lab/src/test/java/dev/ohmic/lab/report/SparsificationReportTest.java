package dev.ohmic.lab.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.lab.Report;
import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.text.Numbers;
import dev.ohmic.sparsify.PreparedGraph;
import dev.ohmic.sparsify.SamplingMethod;
import dev.ohmic.sparsify.Sparsification;
import dev.ohmic.sparsify.Sparsifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparsificationReportTest {
    /** A clique with one more vertex hung on vertex 0. */
    static WeightedGraph lollipop(int clique) {
        WeightedGraph.Builder builder = WeightedGraph.builder(clique + 1).add(0, clique, 7);
        for (int u = 0; u < clique; u++) {
            for (int v = 0; v < u; v++) {
                builder.add(u, v, 1);
            }
        }
        return builder.build();
    }

    private static SparsificationReport on(WeightedGraph graph, Sparsifier sparsifier) {
        PreparedGraph prepared = sparsifier.prepare(graph);
        return SparsificationReport.of(prepared, sparsifier.sparsify(prepared));
    }

    /** One column of one series in a figure's CSV: 1 for x, and 2 for y. */
    private static double[] numbers(Report report, String figure, String series, int column) {
        String csv = report.figures().stream()
                .filter(each -> each.name().equals(figure))
                .findFirst()
                .orElseThrow()
                .csv();
        return csv.replace("\"", "")
                .lines()
                .filter(line -> line.startsWith(series + ","))
                .mapToDouble(line ->
                        Double.parseDouble(line.substring(series.length()).split(",", -1)[column]))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 260, 640})
    void theFiguresHoldTheTrueNumbers(int clique) {
        WeightedGraph graph = lollipop(clique);
        Sparsifier sparsifier = Sparsifier.edges(8L * clique);
        PreparedGraph prepared = sparsifier.prepare(graph);
        Sparsification result = sparsifier.sparsify(prepared);
        Report report = SparsificationReport.of(prepared, result).report(Style.defaults());

        double[] eigenvalues = numbers(report, "eigenvalues", clique == 40 ? "eigenvalue" : "estimated spectrum", 2);
        // Their sum is the trace, to which an edge adds its new weight times its resistance.
        assertEquals(
                (1 + (result.graph().totalWeight() - 7) * 2 / clique) / clique,
                Arrays.stream(eigenvalues).average().orElseThrow(),
                clique == 40 ? 1e-10 : 0.02);
        assertEquals(result.distortion().lambdaMin(), eigenvalues[0], 0.03);
        assertEquals(
                graph.edgeCount(),
                Arrays.stream(numbers(report, "leverages", "before", 2)).sum());
        assertEquals(
                8.0 * clique,
                Arrays.stream(numbers(report, "leverages", "kept", 2)).sum());
        assertEquals(
                2.0 * 8 * clique,
                Arrays.stream(numbers(report, "neighbours", "vertex", 2)).sum());
        assertTrue(
                report.html()
                        .contains(
                                "<td>0</td><td>" + clique
                                        + "</td><td class=\"number\">1, a bridge</td><td class=\"number\">7</td><td class=\"number\">7</td>"));
        assertTrue(report.html().contains(">" + Numbers.of(2.0 / clique) + "</td>"));

        double[] sizes = numbers(report, "distortion-by-size", "limit 2/√d", 1);
        assertEquals(
                Math.sqrt(2.0 * (clique + 1) / sizes[0]),
                numbers(report, "distortion-by-size", "limit 2/√d", 2)[0],
                1e-12);
        double[] textbook = numbers(report, "distortion-by-size", "textbook sampling", 2);
        double[] balanced = numbers(report, "distortion-by-size", "balanced, before reweighting", 2);
        assertTrue(balanced[balanced.length - 1] < balanced[0]
                && Arrays.stream(balanced).sum() < Arrays.stream(textbook).sum());
    }

    @Test
    void theVerdictNeverFlatters() {
        Map<String, SparsificationReport> verdicts = Map.of(
                "rough\">Rough: [^<]*which meets epsilon 0.6",
                        on(lollipop(40), Sparsifier.epsilon(0.6)).epsilon(0.6),
                "bad\">[^<]*which misses epsilon 0.01",
                        on(lollipop(40), Sparsifier.epsilon(0.6)).epsilon(0.01),
                "bad\">[^<]*not a sparsifier",
                        on(lollipop(40), Sparsifier.edges(41).method(SamplingMethod.UNIFORM)),
                "plain\">[^<]*not measured",
                        on(lollipop(40), Sparsifier.edges(300).verify(false)),
                "plain\">Unchanged: kept every edge", on(lollipop(2), Sparsifier.epsilon(0.5)),
                "plain\">[^<]*no edges", on(WeightedGraph.builder(3).build(), Sparsifier.epsilon(0.5)));
        verdicts.forEach((pattern, report) -> assertTrue(
                Pattern.compile("verdict " + pattern)
                        .matcher(report.report(Style.defaults()).html())
                        .find(),
                pattern));
    }

    @Test
    void aConditionNumberThatWasAskedForLeadsThePageAndSetsTheBand() {
        Report report = on(lollipop(40), Sparsifier.edges(100)).condition(1000).report(Style.defaults());
        assertTrue(Pattern.compile("verdict good\">[^<]*the condition number is at most [^<]*meets the limit of 1,000")
                .matcher(report.html())
                .find());
        assertEquals(
                1000,
                numbers(report, "eigenvalues", "ratio asked for (high)", 2)[0]
                        / numbers(report, "eigenvalues", "ratio asked for (low)", 2)[0],
                1e-9);
        assertThrows(
                IllegalArgumentException.class,
                () -> on(lollipop(4), Sparsifier.edges(6)).condition(0.5));
    }

    @Test
    void noUseIsGradedAboveTheResult() {
        for (int edges : new int[] {40, 70, 130}) {
            String html = on(lollipop(40), Sparsifier.edges(edges))
                    .report(Style.defaults())
                    .html();
            assertTrue(html.contains(">Poor: ") || html.contains(">Rough: "), "at " + edges);
            assertFalse(
                    html.contains("<td>Good") || (html.contains(">Poor: ") && html.contains("<td>Rough")),
                    "at " + edges);
        }
    }

    @Test
    void aBackboneIsPlottedByItsConditionNumberAndNoCurveRunsBackwards() {
        Report backbone = on(lollipop(30), Sparsifier.condition(60)).report(Style.defaults());
        assertTrue(backbone.html().contains("A backbone, or a preconditioner</td><td>Good"));
        assertTrue(numbers(backbone, "distortion-by-size", "this sparsifier", 2)[0] > 10);
        for (int seed = 0; seed < 6; seed++) {
            Report report = on(lollipop(5), Sparsifier.edges(9)).seed(seed).report(Style.defaults());
            double[] sizes = numbers(report, "distortion-by-size", "textbook sampling", 1);
            assertArrayEquals(Arrays.stream(sizes).sorted().toArray(), sizes);
        }
    }

    @Test
    void theBandIsWhatWasAskedForAndTheCaptionCountsWhatLiesOutside() {
        Report report = on(lollipop(40), Sparsifier.epsilon(0.6)).epsilon(0.125).report(Style.defaults());
        assertEquals(0.875, numbers(report, "eigenvalues", "1 ± ε (low)", 2)[0]);
        long outside = Arrays.stream(numbers(report, "eigenvalues", "eigenvalue", 2))
                .filter(value -> Math.abs(value - 1) > 0.125)
                .count();
        assertTrue(outside > 1 && report.html().contains(outside + " lie outside the band"));
    }

    @Test
    void theCaptionCountsWhatBecameOfTheEdges() {
        WeightedGraph original = WeightedGraph.builder(5)
                .add(0, 1, 2)
                .add(1, 2, 2)
                .add(2, 3, 2)
                .add(3, 4, 2)
                .add(0, 4, 2)
                .build();
        WeightedGraph changed = WeightedGraph.builder(5)
                .add(0, 1, 3)
                .add(1, 2, 3)
                .add(2, 3, 1)
                .add(3, 4, 2)
                .build();
        assertEquals(
                "1 edge was dropped. Of those kept, 2 are heavier, 1 is lighter and 1 is unchanged; lines do not show weight.",
                Changes.between(original, original.edgeCount(), changed).inWords("edge"));
    }

    @Test
    void onePageForAnyThreads() {
        SparsificationReport report = on(lollipop(260), Sparsifier.edges(1500));
        assertEquals(
                report.execution(Execution.defaults().threads(1))
                        .report(Style.defaults())
                        .html(),
                report.execution(Execution.defaults().threads(3))
                        .report(Style.defaults())
                        .html());
    }

    @Test
    void refusesWhatBelongsToAnotherGraph() {
        Sparsifier sparsifier = Sparsifier.epsilon(0.5);
        assertThrows(
                IllegalArgumentException.class,
                () -> SparsificationReport.of(sparsifier.prepare(lollipop(5)), sparsifier.sparsify(lollipop(6))));
        assertThrows(
                IllegalArgumentException.class,
                () -> on(lollipop(5), sparsifier).labels(List.of("a")));
        assertThrows(
                IllegalArgumentException.class,
                () -> on(lollipop(5), sparsifier).places(new double[2], new double[2]));
    }
}
