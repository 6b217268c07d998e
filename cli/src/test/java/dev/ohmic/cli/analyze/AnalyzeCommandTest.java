package dev.ohmic.cli.analyze;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import dev.ohmic.cli.shell.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {
    private static final String PATH_AND_PAIR = "a b 1\nb c 0.5\nx y 1\n";

    /** The values are NetworkX's, with weights for lesmis and invert_weight=False. */
    @ParameterizedTest
    @CsvSource({
        "resistance sample:karate, 0 31, 0.34899703069703",
        "kirchhoff sample:karate, '', 470.26818498481",
        "closeness sample:karate, 33, 0.059182906932661",
        "betweenness sample:karate, 33, 0.39036851955898",
        "edge-betweenness sample:karate, 0 31, 0.055503464311087",
        "connectivity sample:karate, '', 0.46852522670139",
        "connectivity sample:karate --normalised, '', 0.13227232922951",
        "resistance sample:lesmis, Cosette Javert, 0.039009024306451",
        "kirchhoff sample:lesmis, '', 1958.2786436556",
        "closeness sample:lesmis, Valjean, 0.037984297418589",
        "betweenness sample:lesmis, Valjean, 0.67310234843151",
        "edge-betweenness sample:lesmis, Cosette Javert, 0.0019976639834971",
        "connectivity sample:lesmis, '', 0.55436027802234"
    })
    void valuesAgreeWithNetworkX(String arguments, String key, double expected) {
        Run run = analyze("", arguments).ok();
        assertEquals(1, values(run).get(key) / expected, 1e-9);
        assertTrue(run.err().contains("exact"), run.err());
    }

    @ParameterizedTest
    @CsvSource({
        "resistance - --from a, vertex value/a 0/b 1/c 3/x inf/y inf",
        "resistance - --from a --to c, value/3",
        "leverage -, source target value/a b 1/b c 1/x y 1",
        "commute - --from a --to c, value/9",
        "commute - --from x, vertex value/a inf/b inf/c inf/x 0/y 2",
        "kirchhoff -, value/inf",
        "connectivity -, value/0",
        "potentials - --from c --to a, vertex value/a 0/b 1/c 3/x 0/y 0",
        "currents - --from c --to a, source target value/a b -1/b c -1/x y 0",
        "cut -, vertex value/a 0/b 0/c 0/x 1/y 1"
    })
    void tablesOfADisconnectedGraph(String arguments, String expected) {
        String rounded = Pattern.compile("\\d+\\.\\d+")
                .matcher(analyze(PATH_AND_PAIR, arguments).ok().out())
                .replaceAll(number -> Text.number(Double.parseDouble(number.group()), 10));
        assertEquals(expected + "/", rounded.replace('\t', ' ').replace('\n', '/'));
    }

    @Test
    void anEmbeddingStatesItsErrorAndWarnsOfComponents() {
        Run run = analyze(PATH_AND_PAIR, "embedding - --count 2").ok();
        assertTrue(run.out().startsWith("vertex\tx1\tx2\n"), run::toString);
        // An edge of a tree has no error.
        assertEquals(2, squaredDistance(run, "b", "c"), 1e-9);
        assertTrue(run.err().contains("typical error of at most 100%"), run::toString);
        assertTrue(run.err().contains("2 components"), run::toString);
        assertEquals(
                0.1, analyze(PATH_AND_PAIR, "embedding - --count 200 --json").number("error"), 1e-15);
    }

    @Test
    void pointsAndRastersAreEmbedded() {
        Run points = analyze("name,x,y\np,0,0\nq,0.6,0.8\n", "embedding - --count 3 --points --bandwidth 1");
        assertEquals(Math.exp(0.5), squaredDistance(points, "p", "q"), 1e-9);
        String raster = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n2 4\n";
        assertEquals(
                3,
                squaredDistance(analyze(raster, "embedding - --count 3 --weights resistance"), "r1c1", "r1c2"),
                1e-9);
    }

    private static double squaredDistance(Run run, String u, String v) {
        Map<String, String[]> rows = run.ok()
                .out()
                .lines()
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
        double sum = 0;
        for (int axis = 1; axis < rows.get(u).length; axis++) {
            sum += Math.pow(Double.parseDouble(rows.get(u)[axis]) - Double.parseDouble(rows.get(v)[axis]), 2);
        }
        return sum;
    }

    @Test
    void jsonHasTheFigureAndItsPrecision() {
        Run split = analyze(PATH_AND_PAIR, "kirchhoff - --json").ok();
        assertTrue(split.json().containsKey("value"));
        assertNull(split.json().get("value"));
        assertEquals(7, split.number("withinComponents", "value"), 1e-12);
        Run sampled = analyze("", "kirchhoff sample:grid --samples 64 --json").ok();
        assertEquals(false, sampled.json().get("exact"));
        assertEquals(64, sampled.number("samples"));
        double exact = analyze("", "kirchhoff sample:grid --exact --json").number("value");
        assertEquals(1, sampled.number("value") / exact, 3 * sampled.number("error"));
    }

    @Test
    void spectralMeasuresSplitABarbell() {
        Run cut = analyze("", "cut sample:barbell --json").ok();
        assertEquals(50, cut.number("size"));
        assertEquals(1.0 / 2451, cut.number("conductance"), 1e-15);
        Map<String, Double> fiedler = values(analyze("", "fiedler sample:barbell"));
        assertEquals(0.1, fiedler.get("0"), 1e-3);
        assertEquals(-0.1, fiedler.get("99"), 1e-3);
        Run three = analyze("", "eigenvectors sample:barbell --count 3").failed(0, "vector3: eigenvalue 50,");
        assertTrue(three.out().startsWith("vertex\tvector1\tvector2\tvector3\n"));
    }

    @Test
    void interpolationWarnsOfWhatItCannotReach(@TempDir Path folder) throws IOException {
        Path known = Files.writeString(folder.resolve("known.csv"), "vertex,value\na,0\nc,3\n");
        Run run = Run.withInput(PATH_AND_PAIR, "analyze", "interpolation", "-", "--values", known);
        run.failed(0, "from 2 vertices");
        assertEquals(1, values(run).get("b"), 1e-12);
        assertTrue(values(run).get("x").isNaN());
        analyze(PATH_AND_PAIR, "closeness -").failed(0, "warning: the graph has 2 components");
    }

    @ParameterizedTest
    @CsvSource({
        "currents - --from a, currents needs --to",
        "resistance - --to a, --to needs --from",
        "closeness - --count 3, --count does not apply to closeness",
        "commute - --from A, no vertex 'A'",
        "currents - --from a --to y, no path joins 'a' and 'y'",
        "potentials - --from a --to a, are both 'a'",
        "eigenvectors - --count 4, has 3 positive eigenvalues",
        "closeness - --exact --samples 8, only one of",
        "closeness - --error 0, between 0 and 1",
        "embedding -, embedding needs --count",
        "embedding - --count 0, at least 1",
        "embedding - --count 4 --exact, --count sets the accuracy",
        "pagerank -, edge-betweenness"
    })
    void mistakesAreNamed(String arguments, String phrase) {
        analyze(PATH_AND_PAIR, arguments).failed(2, phrase);
    }

    private static Run analyze(String graph, String arguments) {
        return Run.withInput(graph, (Object[]) ("analyze " + arguments).split(" ", -1));
    }

    /** Keyed by a row's labels, in alphabetical order. */
    private static Map<String, Double> values(Run run) {
        return run.out()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(
                        cells -> Arrays.stream(cells, 0, cells.length - 1)
                                .sorted()
                                .collect(Collectors.joining(" ")),
                        cells -> Double.valueOf(cells[cells.length - 1].replace("nan", "NaN"))));
    }
}
