package dev.ohmic.cli.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks that what a page says, draws and saves agrees with its data. */
class PageWordsTest {
    static final String STATIONS = IntStream.range(0, 20)
            .mapToObj(k -> "station" + k + ",station" + (k + 1) + "\n")
            .collect(Collectors.joining());

    static final String CITIES = """
            São Paulo Norte,São Paulo Nordeste
            São Paulo Norte,a  b
            a  b,a b
            Universidade Federal do Rio Grande do Norte campus central,a b
            Universidade Federal do Rio Grande do Sul campus central,a b
            東京都千代田区丸の内一丁目,a  b
            """;

    @TempDir
    Path folder;

    /** A finished command and the page that it wrote. */
    private record Written(Run run, String html) {
        List<String> all(String pattern) {
            return matches(pattern, html).map(match -> match.group(1)).toList();
        }

        String verdict() {
            return all("<p class=\"verdict (.*?)</p>").get(0);
        }

        Written figure(String name) {
            return new Written(
                    run, all("<figure id=\"" + name + "\"(.*?)</figure>").get(0));
        }

        String caption() {
            return all("<figcaption>(.*?)<span").get(0);
        }

        List<String> texts() {
            return all("<text [^>]*>([^<]*)</text>");
        }

        List<String> csvs() {
            return all("base64,([^\"]*)\"").stream()
                    .map(data -> new String(Base64.getDecoder().decode(data), StandardCharsets.UTF_8))
                    .toList();
        }

        /** One column of one series in this figure's CSV: 1 for x, and 2 for y. */
        double[] values(String series, int column) {
            return csvs().get(0)
                    .lines()
                    .filter(line -> line.startsWith(series + ","))
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                    .toArray();
        }
    }

    private static Stream<MatchResult> matches(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).results();
    }

    private Written write(String input, String command, Object... files) throws IOException {
        Path page = folder.resolve("page.html");
        Run run = Run.withInput(
                        input,
                        Stream.of(command.split(" "), files, new Object[] {"--report", page})
                                .flatMap(Arrays::stream)
                                .toArray())
                .ok();
        return new Written(run, Files.readString(page));
    }

    private static void assertHas(String text, String part) {
        assertTrue(text.contains(part), () -> "no '" + part + "' in: " + text);
    }

    @Test
    void aResultNearATreeIsNotGreenAndItsRangeIsGivenAsFactors() throws IOException {
        Written page = write("", "sparsify sample:lesmis --edges 80 --json -o", folder.resolve("out.tsv"));
        assertFalse(page.verdict().startsWith("good") || page.verdict().contains("within"), page.verdict());
        MatchResult range = matches("between (\\S+) and (\\S+) times", page.verdict())
                .findFirst()
                .orElseThrow();
        assertTrue(Double.parseDouble(range.group(1)) <= page.run().number("lambdaMin"));
        assertTrue(Double.parseDouble(range.group(2)) >= page.run().number("lambdaMax"));
        assertHas(page.figure("eigenvalues").caption(), "The grey band is the range proven for this result");
        assertFalse(page.figure("eigenvalues").html().contains("#009e73"));

        assertHas(page.html(), "the 4 heaviest of the 18 bridges");
        assertHas(page.figure("before-and-after").caption(), "174 edges were dropped");
        assertEquals(
                254, Arrays.stream(page.figure("leverages").values("before", 2)).sum());
        assertEquals(
                80, Arrays.stream(page.figure("leverages").values("kept", 2)).sum());
    }

    @Test
    void aSplitGraphHasNoBandAndShowsTheVerticesLeftAlone() throws IOException {
        Written page = write("", "sparsify sample:lesmis --edges 90 --method uniform");
        assertTrue(page.verdict().startsWith("bad"));
        assertFalse(page.figure("eigenvalues").csvs().get(0).contains("(low)"));
        long alone = 77
                - page.run()
                        .out()
                        .lines()
                        .flatMap(line -> Stream.of(line.split("\t")).limit(2))
                        .distinct()
                        .count();
        Written neighbours = page.figure("neighbours");
        assertEquals(
                alone,
                Arrays.stream(neighbours.values("vertex", 2))
                        .filter(count -> count == 0)
                        .count());
        assertHas(neighbours.caption(), alone + " vertices are left with none");
        // Both forms of the figure have a dot for each vertex, and one in the legend.
        assertEquals(2 * 78, neighbours.all("(<circle)").size());
    }

    @Test
    void aTreeIsShownAsUnchangedWithLeveragesOfOne() throws IOException {
        Written page = write(STATIONS, "sparsify - --no-header");
        assertHas(page.figure("before-and-after").caption(), "Every edge is kept at its own weight");
        assertFalse(page.html().contains("heavier") || page.html().contains("dropped"));
        assertHas(page.html(), "the 12 heaviest of the 20 bridges");
        assertEquals(
                List.of(1.0),
                Arrays.stream(page.figure("share-kept").values("kept", 1))
                        .map(x -> Math.rint(1e9 * x) / 1e9)
                        .boxed()
                        .toList());
        assertEquals(1, page.figure("leverages").values("before", 1)[0], 1e-9);
        assertHas(page.figure("leverages").caption(), "“before” coincides with “kept”");
        assertTrue(page.figure("neighbours").texts().stream().noneMatch(text -> text.contains(".")));
    }

    @Test
    void labelsStayDistinctAndHaveTheirFullTextOnHover() throws IOException {
        Written drawing = write(CITIES, "sparsify - --no-header").figure("before-and-after");
        Map<String, String> shown = matches("<title>([^<]*)</title><text [^>]*>([^<]*)</text>", drawing.html())
                .collect(Collectors.toMap(match -> match.group(1), match -> match.group(2), (wide, narrow) -> wide));
        assertEquals(Set.copyOf(List.of(CITIES.split("[,\n]"))), shown.keySet());
        assertEquals(7, Set.copyOf(shown.values()).size());
        assertEquals("São Paulo Nordeste", shown.get("São Paulo Nordeste"));
    }

    @Test
    void kappaLeadsWithTheRowsMeasuredAndPromised() throws IOException {
        Written page = write("", "lab kappa");
        assertHas(page.verdict(), "in every run took 24 to 35 of the 10,000 rows, or 24 draws with repeats.");
        assertHas(page.verdict(), "the bounds need 84 of the 10,000 rows, or 84 to 86 draws with repeats.");
        assertHas(page.run().err(), page.verdict().substring("plain\">".length()));
        assertHas(
                page.figure("kappa-uniform-with-replacement").caption(),
                "“Bernstein by leverage” coincides with “Bernstein by coherence”");
        assertTrue(page.csvs().stream().noneMatch(csv -> csv.contains("Infinity") || csv.contains(",\n")));

        // A legend's entry is a line in some pen, and then the name.
        Map<String, String> pens = new HashMap<>();
        matches(
                        "<g fill=\"none\" (stroke=\"[^>]*)><path d=\"[^\"]*\"/></g>\n<g [^>]*><text [^>]*>((?:Chernoff|Bernstein|product)[^<]*)<",
                        page.html())
                .forEach(entry ->
                        assertEquals(pens.computeIfAbsent(entry.group(2), name -> entry.group(1)), entry.group(1)));
        assertEquals(7, Set.copyOf(pens.values()).size(), pens::toString);
    }

    @Test
    void aLimitNeverContradictsTheRunsAtATenthOfTheRows() throws IOException {
        Written adversarial = write("", "lab kappa --coherence 0.02 --shape adversarial --samplers bernoulli");
        assertEquals(
                List.of("from 1,172 rows", "from 1,172 rows"),
                adversarial.all("<td class=\"number\">(.*?)</td>").subList(0, 2));
        assertHas(adversarial.html(), "runs lost rank</td>");
        Written few = write("", "lab kappa --values 5,8,10");
        assertFalse(few.run().err().contains("nowhere"), few.run().err());
        assertHas(few.verdict(), "\">None of the sizes in the sweep (5 to 10) was enough");
        assertHas(few.html(), "not by 10, but at 1,000 rows</td><td class=\"number\">yes, proven");
    }

    @Test
    void drawsAreNotCalledRowsAndTheRowsAreMarked() throws IOException {
        Written page = write("", "lab kappa-graph sample:karate");
        assertHas(page.verdict(), "took all 78 rows, or 196 to 326 draws with repeats.");
        assertHas(page.html(), "from 326 draws</td>");
        for (String told : List.of(page.html(), page.run().err())) {
            assertTrue(matches("(\\d[\\d,]*) rows", told)
                    .allMatch(rows -> Long.parseLong(rows.group(1).replace(",", "")) <= 78));
        }
        for (String name : List.of("kappa-by-leverage", "rank-uniform-with-replacement", "medians")) {
            Written figure = page.figure(name);
            assertEquals(
                    List.of(78.0, 78.0),
                    Arrays.stream(figure.values("number of rows m = 78", 1))
                            .boxed()
                            .toList());
            assertTrue(figure.texts().stream().anyMatch(text -> text.endsWith("raws with repeats, c")), name);
        }
        assertTrue(page.figure("kappa-bernoulli").texts().contains("Rows sampled, c"));
    }

    @Test
    void theTableHasTheRunsThatThePageCounts() throws IOException {
        Path table = folder.resolve("runs.tsv");
        Written page = write("", "lab kappa --samplers leverage --values 5,200 --runs 7 -o", table);
        assertEquals(
                List.of("sampled", "5", "200", "1000"),
                Files.readAllLines(table).stream()
                        .map(line -> line.split("\t", -1)[4])
                        .toList());
        assertHas(page.html(), ">0 of 14</td>");
    }

    @Test
    void aChangeThatIsOnlyRoundingIsCalledThat() throws IOException {
        // Scaling a column leaves the range, and so every score, as it was.
        Path first = Files.writeString(folder.resolve("a.csv"), "x,y\n1,0.26\n2,0.74\n3,2.31\n9,1.18\n");
        Path second = Files.writeString(folder.resolve("b.csv"), "x,y\n3,1.82\n6,5.18\n9,16.17\n27,8.26\n");
        Written scaled = write("", "lab sensitivity", first, second);
        assertHas(scaled.verdict(), ", which is only rounding.");
        assertHas(scaled.run().err(), ", only rounding");
        assertFalse(scaled.verdict().contains("within") || scaled.run().err().contains("within"));

        Written mixed = write("", "lab sensitivity --size 500x15 --perturb 1e-17,1e-12");
        assertHas(mixed.verdict(), "In “Perturbed by 1e-17” the change is only rounding. Elsewhere all stayed within");
        assertEquals(1, mixed.all("(\\(rounding\\))</td>").size());
    }

    @Test
    void samplingWithoutReplacementEndsAtTheRowsThatThereAre() throws IOException {
        Written page = write("", "lab kappa-graph sample:karate --runs 3");
        for (String figure :
                List.of("kappa-uniform-without-replacement", "rank-uniform-without-replacement", "rank-bernoulli")) {
            assertEquals(
                    78,
                    Arrays.stream(page.figure(figure).values("measured", 1))
                            .max()
                            .orElseThrow());
        }
        assertEquals(
                40 * 33,
                Arrays.stream(page.figure("rank-by-leverage").values("measured", 1))
                        .max()
                        .orElseThrow());
    }

    @Test
    void sensitivityNamesWhatCoincidesAndDrawsWhatDidNotMove() throws IOException {
        assertHas(
                write("", "lab sensitivity").figure("angles").caption(),
                "“Equal scores, rotated by 1e-8” coincides with “Small and large scores, rotated by 1e-8”");
        Path table = Files.writeString(folder.resolve("t.csv"), "x,y\n1,0.26\n2,0.74\n3,2.31\n9,1.18\n");
        Written same = write("", "lab sensitivity", table, table);
        assertHas(same.verdict(), "identical");
        for (String figure : List.of("absolute-1", "relative-1")) {
            assertEquals(
                    List.of(0.0, 0.0, 0.0, 0.0),
                    Arrays.stream(same.figure(figure).values("measured", 2))
                            .boxed()
                            .toList());
            assertEquals(2 * 5, same.figure(figure).all("(<circle)").size());
        }
        assertTrue(same.figure("angles").texts().stream().noneMatch(text -> text.contains(".")));
    }
}
