package dev.ohmic.cli.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The flags {@code --condition}, {@code --fixed} and {@code --directed}. */
class AnyBudgetCommandsTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Arcs among 50 zones, heavier towards the higher number, with none from z1 to z0. */
    private Path trips() throws IOException {
        StringBuilder text = new StringBuilder("source,target,weight,note\n");
        IntStream.range(0, 2500)
                .filter(at -> at != 50)
                .forEach(at -> text.append(
                        "z" + at / 50 + ",z" + at % 50 + "," + (at / 50 < at % 50 ? 9 : 2) + ",row" + at + "\n"));
        return file("trips.csv", text.toString());
    }

    @Test
    void aConditionNumberIsMetAndLeadsTheSummary() {
        Path out = folder.resolve("h.tsv");
        Run run = Run.of("sparsify", "sample:grid", "--condition", 40, "-o", out, "--json")
                .ok();
        assertTrue(run.number("conditionBound") <= 40 && run.number("keptEdges") < 1000, run.toString());
        Run check = Run.of("verify", "sample:grid", out, "--condition", 40).ok();
        assertTrue(check.err().lines().anyMatch(line -> line.startsWith("condition number")), check.err());
        assertFalse(check.err().contains("warning"), check.err());
        Run.of("verify", "sample:grid", out, "--condition", 10).failed(1, "condition number", "10");
    }

    @Test
    void aConditionNumberGoesWithNoOtherTarget() {
        Run.of("sparsify", "sample:grid", "--condition", 9, "--epsilon", 0.5).failed(2, "give one of", "--condition");
        Run.of("sparsify", "sample:grid", "--condition", 9, "--edges", 1000).failed(2, "give one of", "--condition");
        Run.of("sparsify", "sample:grid", "--condition", 9, "--no-verify").failed(2, "--no-verify");
        Run.of("sparsify", "sample:grid", "--condition", 0.5).failed(2, "at least 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--stream", "--threads=2"})
    void fixedArcsStayAsRowsInTheirOwnDirection(String mode) throws IOException {
        Path trips = trips();
        Path fixed = file("fixed.tsv", "z7\tz3\nz4\tz4\nz7\tz3\n");
        Path out = folder.resolve("h.csv");
        Run run = Run.of("sparsify", trips, "--directed", "--fixed", fixed, mode, "-o", out, "--json")
                .ok();
        assertEquals(2, run.number("fixedEdges"));
        assertTrue(run.number("keptEdges") <= 14 * 50, run.toString());
        assertTrue(Files.readAllLines(out).containsAll(List.of("z7,z3,2,Directed", "z4,z4,2,Directed")));
        Run check = Run.of("verify", trips, out, "--directed", "--epsilon", 0.51, "--json")
                .ok();
        assertEquals(run.number("distortion"), check.number("distortion"), 0.01);
        Path rows = folder.resolve("rows.csv");
        Run.of("sparsify", trips, "--directed", "--fixed", fixed, mode, "--keep-columns", "-o", rows)
                .ok();
        assertTrue(Files.readString(rows).contains("z7,z3,2,row353"));
        assertEquals(run.number("keptEdges"), Files.readAllLines(rows).size() - 1);
    }

    @Test
    void badFixedEdgesAreNamedAndNothingIsWritten() throws IOException {
        Path out = folder.resolve("h.tsv");
        Path apart = file("apart.tsv", "0\t1\n0\t31\n");
        Run.of("sparsify", "sample:grid", "--fixed", apart, "-o", out).failed(2, "no edge between '0' and '31'");
        Run.of("sparsify", "sample:grid", "--fixed", file("odd.tsv", "0\t1\n0\tx\n"), "-o", out)
                .failed(2, "x");
        Run.of("sparsify", trips(), "--directed", "--fixed", file("back.tsv", "z1\tz0\n"), "-o", out)
                .failed(2, "no arc from 'z1' to 'z0'");
        Path square = file("square.tsv", "0 1\n1 31\n31 30\n30 0\n");
        Run.of("sparsify", "sample:grid", "--fixed", square, "--edges", 3, "-o", out)
                .failed(2, "4 edges are fixed");
        Run.of("sparsify", "sample:grid", "--fixed", square, "--edges", 899, "-o", out)
                .failed(2, "the smallest size is 900");
        assertFalse(Files.exists(out));
    }

    @Test
    void unequalDirectionsNameTheFlag() throws IOException {
        assertTrue(
                Run.of("sparsify", trips(), "--no-verify", "--json").ok().err().contains("--directed"));
    }
}
