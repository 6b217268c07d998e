package dev.ohmic.cli.sparsify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import dev.ohmic.sparsify.SamplingMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparsifyCommandsTest {
    @TempDir
    Path folder;

    private static String clique(String prefix, int size) {
        StringBuilder text = new StringBuilder();
        for (int u = 0; u < size; u++) {
            for (int v = u + 1; v < size; v++) {
                text.append(prefix + u + " " + prefix + v + "\n");
            }
        }
        return text.toString();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sparsifiesAndVerifiesWhatItWrote(boolean stream) throws IOException {
        Path graph = file("g.txt", clique("v", 120));
        Path out = folder.resolve("h.csv");
        Run run = Run.of("sparsify", graph, "-o", out, "--json", stream ? "--stream" : "--threads=2")
                .ok();
        assertEquals(stream, run.json().get("streamed"));
        assertEquals(true, run.json().get("verified"));
        assertEquals(7140, run.number("edges"));
        assertEquals(Files.readAllLines(out).size() - 1, run.number("keptEdges"));
        assertTrue(run.number("distortionBound") <= 0.5 && run.number("keptEdges") < 1000);
        assertTrue(run.number("seconds", "compute") > 0);
        Run check = Run.of("verify", graph, out, "--epsilon", 0.5, "--json").ok();
        assertEquals(run.number("distortion"), check.number("distortion"), 0.01);
        Run.of("verify", graph, out, "--epsilon", 0.3).failed(1, "not within epsilon 0.3");
    }

    @Test
    void noVerifyLeavesTheDistortionOut() {
        Map<String, Object> json = Run.withInput(clique("", 60), "sparsify", "-", "--no-verify", "--json")
                .ok()
                .json();
        assertEquals(false, json.get("verified"));
        assertTrue(Collections.disjoint(
                json.keySet(), List.of("distortion", "distortionBound", "lambdaMin", "lambdaMax")));
    }

    @Test
    void sizesAreExact() {
        assertEquals(
                9,
                Run.withInput(clique("", 6), "sparsify", "-", "--edges", 9)
                        .ok()
                        .out()
                        .lines()
                        .count());
        assertEquals(
                12,
                Run.withInput(clique("", 6), "sparsify", "-", "--keep", 0.8, "--stream")
                        .ok()
                        .out()
                        .lines()
                        .count());
        Run all = Run.withInput(clique("", 6), "sparsify", "-", "--edges", 15).ok();
        assertEquals(clique("", 6).replace(" ", "\t").replace("\n", "\t1\n"), all.out());
        assertTrue(all.err().contains("only 15 edges"), all.err());
    }

    @Test
    void aTreeComesBackUnchanged() {
        Run run = Run.withInput("a b 4\nb c 0.25\n", "sparsify", "-").ok();
        assertEquals("a\tb\t4\nb\tc\t0.25\n", run.out());
        assertTrue(run.err().contains("every edge is a bridge"), run.err());
        assertEquals(
                3,
                Run.withInput("1 2 1e12\n2 3 1e-12\n3 4 1e12\n", "sparsify", "-")
                        .ok()
                        .out()
                        .lines()
                        .count());
    }

    @Test
    void aRefusalLeavesTheOldOutput() throws IOException {
        String graph = clique("a", 4) + clique("b", 4) + "a0 b0\n";
        Path out = file("out.tsv", "earlier");
        Run.withInput(graph, "sparsify", "-", "--edges", 6, "-o", out).failed(2, "smallest size", "7");
        Run.withInput(graph, "sparsify", "-", "--edges", 9, "--epsilon", 0.5, "-o", out)
                .failed(2, "one of");
        Run.withInput(graph, "sparsify", "-", "--stream", "--method", "uniform", "-o", out)
                .failed(2, "balanced");
        Run.withInput("1 2 1\n2 3 1\n3 4 x\n", "sparsify", "-", "-o", out).failed(2, "3");
        assertEquals("earlier", Files.readString(out));
        assertTrue(
                Run.withInput(graph, "sparsify", "-", "--edges", 7).ok().out().contains("a0\tb0\t1\n"));
    }

    @Test
    void poorResultsGetAWarning() {
        assertTrue(Run.withInput(clique("", 80), "sparsify", "-", "--edges", 79)
                .ok()
                .err()
                .contains("1 or more"));
        assertTrue(Run.withInput(clique("", 80), "sparsify", "-", "--edges", 79, "--method", "with-replacement")
                .ok()
                .err()
                .contains("splits the graph"));
    }

    @Test
    void verifyReportsSplitsAndJoins() throws IOException {
        Path graph = file("g.txt", "1 2\n2 3\n1 3\n4 5\n");
        assertEquals(0, Run.of("verify", graph, graph, "--json").ok().number("distortionBound"));
        assertEquals(
                0,
                Run.of("verify", graph, file("split.txt", "1 2\n4 5\n"), "--json")
                        .ok()
                        .number("lambdaMin"));
        Run joined = Run.of("verify", graph, file("joined.txt", "1 2\n2 3\n3 4\n4 5\n"), "--json")
                .ok();
        assertTrue(joined.json().containsKey("lambdaMax"));
        assertNull(joined.json().get("lambdaMax"));
        // A path in a triangle has the eigenvalues 1/3 and 1.
        Run path = Run.of("verify", graph, file("path.txt", "1 2\n2 3\n4 5\n"), "--json")
                .ok();
        assertEquals(2.0 / 3, path.number("distortion"), 1e-9);
    }

    @Test
    void compareRunsEveryMethodAndBalancedBeatsTheRandomOnes() {
        Map<String, Double> distortion = Run.withInput(clique("", 80), "compare", "-")
                .ok()
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .collect(Collectors.toMap(cells -> cells[0], cells -> Double.parseDouble(cells[2])));
        assertEquals(SamplingMethod.values().length, distortion.size());
        for (String method : List.of("with-replacement", "independent", "uniform", "weight", "stretch")) {
            assertTrue(distortion.get("balanced") < 0.7 * distortion.get(method), distortion.toString());
        }
    }

    @Test
    void switchesToStreamingWhenTheHeapIsSmallAndCleansUp() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("spill"));
        Run run = Run.inChildJvm(
                        List.of("-Xmx40m"),
                        "sparsify",
                        file("g.txt", clique("", 1500)),
                        "--temp-dir",
                        temporary,
                        "--edges",
                        9000,
                        "--no-verify")
                .ok();
        assertTrue(run.err().contains("streamed from disk"), run.err());
        assertEquals(9000, run.out().lines().count());
        try (Stream<Path> left = Files.list(temporary)) {
            assertEquals(List.of(), left.toList());
        }
    }

    @Test
    void verifyStreamsWhenTheHeapIsSmallAndCleansUp() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("spill"));
        String star = IntStream.range(1, 2000)
                .mapToObj(leaf -> "0 " + leaf + " 2000\n")
                .collect(Collectors.joining());
        Run run = Run.inChildJvm(
                        List.of("-Xmx64m"),
                        "verify",
                        file("g.txt", clique("", 2000)),
                        file("star.txt", star),
                        "--temp-dir",
                        temporary,
                        "--json")
                .ok();
        assertEquals(true, run.json().get("streamed"));
        // The star's eigenvalues are 1 and n times its weight, and the clique's are all n.
        assertEquals(1, run.number("lambdaMin"), 0.01);
        assertEquals(2000, run.number("lambdaMax"), 20);
        try (Stream<Path> left = Files.list(temporary)) {
            assertEquals(List.of(), left.toList());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--clusters=2", "--directed", "--largest-component"})
    void verifyFindsTheSameStreamedAsInMemory(String flag) throws IOException {
        Path graph = file("g.txt", clique("a", 60) + clique("b", 60) + "a0 b0\n" + clique("c", 5));
        Path out = folder.resolve("h.tsv");
        Run.of("sparsify", graph, "-o", out, "--edges", 1200, flag).ok();
        Run held = Run.of("verify", graph, out, flag, "--json").ok();
        Run streamed = Run.of("verify", graph, out, flag, "--json", "--stream").ok();
        assertEquals(false, held.json().get("streamed"));
        assertEquals(true, streamed.json().get("streamed"));
        assertEquals(held.json().keySet(), streamed.json().keySet());
        assertEquals(held.number("distortion"), streamed.number("distortion"), 0.02);
        if (flag.startsWith("--clusters")) {
            assertEquals(held.number("clusterOverlap"), streamed.number("clusterOverlap"), 1e-3);
        }
    }

    @Test
    void outOfMemoryAdvisesNoStreamWhereTheVerticesDoNotFit() throws IOException {
        Path graph = file(
                "wide.mtx", "%%MatrixMarket matrix coordinate pattern symmetric\n1000000 1000000 3\n2 1\n3 1\n3 2\n");
        Run run = Run.inChildJvm(List.of("-Xmx40m"), "sparsify", graph).failed(2, "out of memory");
        assertFalse(run.err().contains("--stream"), run.err());
    }
}
