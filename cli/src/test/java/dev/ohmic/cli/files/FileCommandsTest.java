package dev.ohmic.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ohmic.cli.Main;
import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
    @TempDir
    Path folder;

    @Test
    void everyRealGraphIsReadAsExpectedWithNoFlag() throws IOException {
        Path data = Path.of(System.getProperty("ohmic.root"), "../shared/data");
        assumeTrue(Files.exists(data.resolve("expected.tsv")));
        List<String> lines = Files.readAllLines(data.resolve("expected.tsv"));
        String[] fields = lines.get(0).split("\t", -1);
        assertTrue(lines.size() > 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Run info = Run.of("info", data.resolve(cells[0]), "--json").ok();
            for (int at = 1; at < cells.length; at++) {
                if (!cells[at].isEmpty()) {
                    double expected = Double.parseDouble(cells[at]);
                    assertEquals(expected, info.number(fields[at]), 1e-9 * expected, cells[0] + " " + fields[at]);
                }
            }
        }
    }

    @Test
    void infoShowsHowTheFileWasReadAndWhatItHolds() {
        String rows = "from;to;weight\na;b;1,5\nb;a;1,5\nb;c;4\nd;d;1\n";
        Run.withInput(rows, "info", "-")
                .failed(
                        0,
                        "4 vertices, 2 edges, 2 components",
                        "semicolons",
                        "source 'from'",
                        "merged 1 repeated row",
                        "dropped 1 loop",
                        "degrees: 0 to 2, mean 1",
                        "weights: 1.5 to 4",
                        "1 vertex is isolated");
        Run json = Run.withInput(rows, "info", "-", "--json").ok();
        assertEquals(5.5, json.number("totalWeight"));
        assertEquals(1, json.number("input", "loops"));
        assertEquals(0, Run.withInput("a a\n", "info", "-", "--json").ok().number("edges"));
    }

    @Test
    void infoPredictsTheSizeOfASparsifier() {
        double kept = Run.of("sparsify", "sample:blocks", "--json").ok().number("keptEdges");
        assertEquals(kept, Run.of("info", "sample:blocks", "--json").number("predictedEdges"), 0.25 * kept);
        double chosen = Run.of("sparsify", "sample:grid", "--json").ok().number("keptEdges");
        assertEquals(chosen, Run.of("info", "sample:grid", "--json").number("predictedEdges"), 0.1 * chosen);
        Run.withInput("1 2\n2 3\n3 4\n4 5\n5 6\n6 1\n", "info", "-").failed(0, "sparse already");
    }

    @Test
    void eachReadingFlagReachesTheReader() {
        assertConverts("b\tc\t4\n", "p,q,r,s\na,b,c,4\n", "--source", "q", "--target", "r", "--weight", "4");
        assertConverts("1\t2\t2\n", "1 2 9\n2 1 9\n", "--unweighted", "--duplicates", "sum");
        assertConverts("1\t2\t1\n", "1 2 2\n1 2 2\n", "--weights", "resistance");
        assertConverts("1\t2\t3\n", "1 2 -3\n", "--negative", "abs");
        assertConverts("1\t2\n", "junk\n8 9\n1 2\n", "--skip", "1", "--header");
        assertConverts("a,b\tc\t1500\n", "a,b|c|1.500\n", "--separator", "bar", "--decimal", "comma", "--no-header");
        assertConverts("L:1\tR:1\t2\n", "1 1 2\n", "--bipartite");
        assertConverts("0\t1\t3\n", "0 3\n3 0\n", "--format", "adjacency");
        assertConverts("Ã©\tb\t1\n", "é b 1\n", "--encoding", "latin1");
        assertConverts(
                "Source,Target,Weight,Type\n=a,b,2,Directed\nb,=a,2,Directed\n",
                "=a b 2\n",
                "--output-format",
                "csv",
                "--raw-labels",
                "--both-directions");
        Run.of("info", "-", "--encoding", "klingon").failed(2, "no encoding 'klingon'");
        Run.of("info", "-", "--weight", "3", "--unweighted").failed(2, "not both");
    }

    private static void assertConverts(String expected, String input, String... flags) {
        Object[] args =
                Stream.concat(Stream.of("convert", "-"), Stream.of(flags)).toArray();
        assertEquals(expected, Run.withInput(input, args).ok().out());
    }

    @Test
    void aSampleIsAGraphLikeAnyOther() {
        Path file = folder.resolve("lesmis.graphml.gz");
        Run.of("convert", "sample:lesmis", "-o", file).ok();
        assertEquals(820, Run.of("info", file, "--json").number("totalWeight"));
        assertEquals(
                254, Run.of("info", "sample:lesmis", "--unweighted", "--json").number("totalWeight"));
        Run.of("info", "sample:none").failed(2, "karate");
    }

    @Test
    void theOutputIsCheckedBeforeTheInputIsRead() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.txt"), "1 2 -1\n");
        Run.of("convert", bad, "-o", folder.resolve("absent/out.tsv")).failed(2, "there is no folder");
        Run.of("convert", bad, "-o", folder.resolve(".").resolve("bad.txt")).failed(2, "would overwrite");
        Run.of("convert", bad, "-o", Files.createLink(folder.resolve("link.txt"), bad))
                .failed(2, "would overwrite");
        Run.of("convert", bad, "-o", folder + "/absent/").failed(2, "not of the folder");
        Path earlier = Files.writeString(folder.resolve("out.tsv"), "earlier");
        Run.of("convert", bad, "-o", earlier).failed(2, "bad.txt, line 1", "--negative");
        assertEquals("earlier", Files.readString(earlier));
        assertEquals("1 2 -1\n", Files.readString(bad));
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        Process process =
                new ProcessBuilder(Run.javaCommand(Main.class, List.of(), "convert", "sample:blocks")).start();
        process.getInputStream().close();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), err);
        assertEquals(
                List.of(),
                err.lines().filter(line -> !line.startsWith("Picked up")).toList());
    }

    @Test
    void aPlainListLoadsNoLibraryThatItDoesNotNeed() throws IOException {
        Path file = Files.writeString(folder.resolve("g.tsv"), "1\t2\t0.5\n2\t3\t4\n");
        String loaded = Run.inChildJvm(List.of("-Xlog:class+load"), "convert", file)
                .ok()
                .out();
        assertTrue(loaded.contains("EdgeListParser"));
        for (String absent : List.of(
                "org.apache.commons",
                "org.tukaani",
                "luben",
                "javax.xml",
                "org.jgrapht",
                "no.uib",
                "randelshofer",
                // Of Jackson, only the printer of numbers is needed.
                "jackson.core.Json")) {
            assertFalse(loaded.contains(absent), absent);
        }
    }
}
