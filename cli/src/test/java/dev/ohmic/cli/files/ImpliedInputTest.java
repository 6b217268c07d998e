package dev.ohmic.cli.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImpliedInputTest {
    private static final String POINTS = "x,y\n0,0\n3,4\n0,0\n";
    private static final String CLUBS =
            "member,group\nann,chess\nbob,chess\nchess,chess\nann,choir\nbob,choir\nbob,choir\n";

    @TempDir
    private Path folder;

    /** The weight of each pair that a conversion prints, by its two labels in alphabetical order. */
    private static Map<String, Double> converted(String input, Object... flags) {
        Object[] arguments = Stream.concat(Stream.of("convert", "-", "--output-format", "edges"), Stream.of(flags))
                .toArray();
        Map<String, Double> weights = new HashMap<>();
        Run.withInput(input, arguments)
                .ok()
                .out()
                .lines()
                .filter(line -> !line.contains("source"))
                .map(line -> line.split("\t", -1))
                .forEach(cells -> weights.put(
                        cells[0].compareTo(cells[1]) < 0 ? cells[0] + " " + cells[1] : cells[1] + " " + cells[0],
                        cells.length > 2 ? Double.parseDouble(cells[2]) : 1));
        return weights;
    }

    @Test
    void rowsAreVerticesFromZeroUnlessTheyHaveLabels() {
        Map<String, Double> numbered = converted(POINTS, "--points", "--bandwidth", 5);
        assertEquals(Set.of("0 1", "0 2", "1 2"), numbered.keySet());
        assertEquals(Math.exp(-0.5), numbered.get("0 1"), 1e-15);
        assertEquals(Map.of("a b", 1.0), converted("name,x,y\nb,1,2\na,1,9\n", "--points", "--columns", "x"));
        assertEquals(Map.of("0 2", 1.0), converted("x,y\n1,2\n,3\n1,2\n", "--points", "--missing", "drop"));
        assertEquals(Map.of("0 2", 1.0), converted(POINTS, "--points", "--bandwidth", 5, "--min-weight", 0.7));
        assertEquals(Map.of("0 1", 1.0, "0 2", 1.0), converted(POINTS, "--points", "--neighbours", 1));
        assertEquals(
                Math.exp(-2),
                converted("x,y\n1,0\n2,50\n", "--points", "--standardise", "--cosine", "--bandwidth", 1)
                        .get("0 1"),
                1e-15);
    }

    @Test
    void theSummaryStatesTheBandwidthAndTheFloor() {
        Run run = Run.withInput(POINTS + "1000,0\n", "sparsify", "-", "--points", "--bandwidth", 1)
                .ok();
        assertTrue(run.err().contains("skipped 3 pairs that weigh under the floor of 1e-16"), run.err());
        assertTrue(run.err().contains("1 point has no edge"), run.err());
        assertTrue(Run.withInput(POINTS, "sparsify", "-", "--points").ok().err().contains("bandwidth 5 (the median"));
    }

    @Test
    void membersWeighTheGroupsThatTheyShare() {
        assertEquals(Map.of("ann bob", 2.0, "ann chess", 1.0, "bob chess", 1.0), converted(CLUBS, "--memberships"));
        assertEquals(
                Map.of("ann bob", 1.5, "ann chess", 0.5, "bob chess", 0.5),
                converted(CLUBS, "--memberships", "--newman"));
        assertEquals(
                Map.of("chess choir", 2.0),
                converted(CLUBS, "--memberships", "--source", "group", "--target", "member"));
        assertEquals(Map.of("1 2", 6.0), converted("member,group,weight\n1,1,2\n2,1,3\n", "--memberships"));
        assertEquals(Map.of("1 2", 1.0), converted("author,paper\n1,1\n2,1\n", "--memberships"));
    }

    @Test
    void otherCommandsTakeAnImpliedGraph() throws IOException {
        Path rows = Files.writeString(folder.resolve("rows.txt"), "a g\nb g\nc g\nd g\n");
        Path pairs = Files.writeString(folder.resolve("pairs.txt"), "a d\n");
        assertEquals(
                3,
                Run.of("analyze", "kirchhoff", rows, "--memberships", "--json")
                        .ok()
                        .number("value"),
                1e-12);
        assertEquals(
                7,
                Run.of("resistances", rows, "--memberships").ok().out().lines().count());
        assertTrue(Run.of("resistances", rows, "--memberships", "--pairs", pairs)
                .ok()
                .out()
                .contains("a\td\t0.5"));
    }

    @Test
    void aDenseGraphIsSparsifiedReportedOnAndVerifiedUnwritten() throws IOException {
        StringBuilder text = new StringBuilder("member,group\n");
        IntStream.range(0, 1100)
                .forEach(member -> text.append("m" + member + "," + member % 2 + "\nm" + member + ",all\n"));
        Path rows = Files.writeString(folder.resolve("rows.csv"), text);
        Path kept = folder.resolve("kept.tsv");
        Path page = folder.resolve("page.html");
        Run run = Run.of(
                        "sparsify",
                        rows,
                        "--memberships",
                        "--edges",
                        20_000,
                        "--clusters",
                        2,
                        "--report",
                        page,
                        "-o",
                        kept,
                        "--json")
                .ok();
        assertEquals(1100 * 1099 / 2, run.number("edges"));
        assertEquals(
                List.of(true, true),
                List.of(run.json().get("edgesExact"), run.json().get("streamed")));
        assertTrue(Files.readString(page).contains("604,450"));
        Run verified = Run.of("verify", rows, kept, "--memberships", "--clusters", 2, "--json")
                .ok();
        assertEquals(run.number("distortion"), verified.number("distortion"), 0.01);
        assertEquals(run.number("clusterOverlap"), verified.number("clusterOverlap"), 0.01);
    }

    @Test
    void mistakesAreRefusedByName() {
        Run.withInput("x,y\n1,2\n3,\n", "sparsify", "-", "--points").failed(2, "line 3", "missing");
        Run.of("sparsify", "absent.csv", "--points", "--bandwidth", 0).failed(2, "--bandwidth must be positive");
        Run.of("sparsify", "absent.csv", "--points", "--memberships").failed(2, "not both");
        Run.of("sparsify", "absent.csv", "--bandwidth", 1).failed(2, "--bandwidth needs --points");
        Run.of("sparsify", "absent.csv", "--points", "--newman").failed(2, "--newman needs --memberships");
        Run.of("sparsify", "absent.csv", "--points", "--source", 1).failed(2, "--source does not apply to --points");
        Run.of("sparsify", "absent.csv", "--memberships", "--directed").failed(2, "--directed does not apply");
        Run.of("sparsify", "sample:karate", "--points").failed(2, "a graph already");
    }
}
