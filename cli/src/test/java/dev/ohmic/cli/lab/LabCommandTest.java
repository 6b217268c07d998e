package dev.ohmic.cli.lab;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabCommandTest {
    private static final String TABLE = "name,x,y\na,1,0\nb,0,1\nc,1,1\nd,2,-1\ne,9,3\n";

    @TempDir
    Path folder;

    @Test
    void theBoundsAreSolvedForEachUnknown() {
        Run rows = Run.of("lab", "bounds", "--json").ok();
        assertEquals(84, rows.number("bounds", "chernoff", "rows"));
        assertEquals(96, rows.number("bounds", "bernstein-by-leverage", "rows"));
        assertEquals(
                Math.sqrt(25 / 4000.0) + 5 * Math.sqrt(8 * Math.log(100) / 4000),
                Run.of("lab", "bounds", "--sample", 4000, "--json")
                        .ok()
                        .number("bounds", "product-frobenius", "distortion"),
                1e-12);
        assertEquals(
                10 * Math.exp(-200 * 0.25 / 10),
                Run.of("lab", "bounds", "--sample", 200, "--distortion", 0.5, "--json")
                        .ok()
                        .number("bounds", "bernstein-for-leverage-sampling", "delta"),
                1e-12);
    }

    @Test
    void allRowsOfATableHaveKappaOne() {
        Run run = Run.withInput(
                        TABLE,
                        "lab",
                        "kappa",
                        "-",
                        "--intercept",
                        "--samplers",
                        "without-replacement",
                        "--values",
                        "2,5",
                        "--bounds",
                        "product-two-norm")
                .ok();
        List<String[]> lines = run.out().lines().map(line -> line.split("\t")).toList();
        assertEquals(
                "sampler rows rank coherence sampled runs lost-rank median-kappa worst-kappa product-two-norm",
                String.join(" ", lines.get(0)));
        // A tenth of the rows is one row, and the page uses that size too.
        assertEquals(
                List.of("sampled", "1", "2", "5"),
                lines.stream().map(line -> line[4]).toList());
        assertEquals(
                List.of("3", "30", "inf", "nan"),
                List.of(lines.get(2)[2], lines.get(2)[6], lines.get(2)[7], lines.get(2)[9]));
        assertEquals(1, Double.parseDouble(lines.get(3)[8]), 1e-12);
        assertTrue(run.err().contains("full rank from 5 rows"), run.err());
    }

    @Test
    void aTreeNeedsAllItsEdges() {
        Run run = Run.withInput(
                        "a b\nb c\nc d\nd e\n",
                        "lab",
                        "kappa-graph",
                        "-",
                        "--samplers",
                        "without-replacement",
                        "--values",
                        "3,4")
                .ok();
        assertTrue(run.err().contains("full rank from 4 rows"), run.err());
    }

    @Test
    void takesPrescribedScores() {
        Run run = Run.withInput("row,leverage\n1,0.75\n2,0.75\n3,0.5\n", "lab", "kappa", "--scores", "-", "--values", 3)
                .ok();
        assertEquals(0.75, Double.parseDouble(run.out().lines().toList().get(1).split("\t", -1)[3]), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rows", "coherence", "columns"})
    void everySweepWritesItsPageAndFigures(String sweep) throws IOException {
        Path page = folder.resolve("page.html");
        Run run = Run.of(
                        "lab",
                        "kappa",
                        "--size",
                        "200x2",
                        "--sweep",
                        sweep,
                        "--runs",
                        3,
                        "--samplers",
                        "leverage",
                        "--report",
                        page,
                        "--figures",
                        folder.resolve("new/plots"),
                        "--dpi",
                        48)
                .ok();
        assertEquals("", run.out());
        assertTrue(Files.readString(page).contains("<pre>ohmic lab kappa --size 200x2 --sweep " + sweep));
        assertTrue(
                Files.readString(page).contains(Files.readString(folder.resolve("new/plots/kappa-by-leverage.svg"))));
        assertTrue(Files.readString(folder.resolve("new/plots/rank-by-leverage.csv"))
                .contains("\nmeasured,"));
        assertEquals('P', Files.readAllBytes(folder.resolve("new/plots/rank-by-leverage.png"))[1]);
    }

    @Test
    void comparesTwoTables() throws IOException {
        Path first = Files.writeString(folder.resolve("a.csv"), "x\n6\n8\n");
        Path second = Files.writeString(folder.resolve("b.csv"), "x\n8\n6\n");
        Run run = Run.of("lab", "sensitivity", first, second).ok();
        String[] row = run.out().lines().toList().get(1).split("\t", -1);
        assertArrayEquals(
                new double[] {1, 0.36, 0.64},
                Stream.of(row).skip(1).limit(3).mapToDouble(Double::parseDouble).toArray(),
                1e-14);
        assertTrue(run.err().contains("largest angle 0.28, largest change 0.28, all within"), run.err());
        Run.of("lab", "sensitivity", first, first, "--report", folder.resolve("same.html"))
                .ok();
    }

    @Test
    void aFigureNeverReplacesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("scores.csv"), TABLE);
        Run.of("lab", "kappa", input, "--runs", 1, "--figures", folder).failed(2, "--figures would overwrite");
        assertEquals(TABLE, Files.readString(input));
        assertArrayEquals(new String[] {"scores.csv"}, folder.toFile().list());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kappa --size 10 | two positive whole numbers
            kappa --size 3x5 | rows must be at least 5
            kappa --coherence 0.0001 | from 0.0005 to 1
            kappa --columns 5 | --size MxN
            kappa --sample 50 | --values
            kappa --values 2.5 | whole numbers
            kappa --runs 0 | runs
            kappa --kappa 1 | must exceed 1
            kappa --delta 1 | between 0 and 1
            kappa --sweep coherence --values 0.5,2 | to 1, not 2
            kappa sample:karate | kappa-graph
            kappa --title T | without --report
            kappa --report plot.pdf | .html
            kappa --report absent/k.html | absent
            kappa --report k.html --font Nonesuch | not installed
            kappa --report k.html --figure-size 200x200 --font-size 40 | no room
            bounds --sample 5 --kappa 2 --delta 0.1 | nothing to solve
            sensitivity --rotate 1 | between 0 and 1
            sensitivity a b --perturb 0.1 | two tables
            """)
    void refusesInWords(String arguments, String phrase) {
        Run.of((Object[]) ("lab " + arguments).split(" ")).failed(2, phrase);
    }
}
