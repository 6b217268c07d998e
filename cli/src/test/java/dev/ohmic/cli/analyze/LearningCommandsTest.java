package dev.ohmic.cli.analyze;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearningCommandsTest {
    private static final String TWO_TRIANGLES = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n";

    @TempDir
    private Path folder;

    private Run labels(String graph, String table, Object... more) throws IOException {
        Path values = Files.writeString(folder.resolve("labels.txt"), table);
        Object[] start = {"analyze", "labels", "-", "--values", values};
        return Run.withInput(
                graph, Stream.of(start, more).flatMap(Arrays::stream).toArray());
    }

    @Test
    void clustersAreWrittenUnderAHeader() {
        Run run = Run.withInput(TWO_TRIANGLES, "analyze", "clusters", "-", "--count", 2)
                .ok();
        assertEquals("vertex\tcluster\na\t0\nb\t0\nc\t0\nd\t1\ne\t1\nf\t1\n", run.out());
    }

    @Test
    void strayComponentsAreCountedAndTheAdviceRemovesThem() {
        String graph = TWO_TRIANGLES.replace("\n", " 9\n") + "x y 1\n";
        Run run = Run.withInput(graph, "analyze", "clusters", "-", "--count", 2, "--json")
                .ok();
        assertEquals(2, run.number("unplaced"));
        assertTrue(run.err().contains("--largest-component"), run.err());
        Run limited = Run.withInput(graph, "analyze", "clusters", "-", "--count", 2, "--json", "--largest-component");
        assertEquals(List.of(), limited.ok().json().get("warnings"));
    }

    @Test
    void labelsStayTextAndUnreachedVerticesAreNamed() throws IOException {
        String graph = TWO_TRIANGLES + "x y\n";
        Run run = labels(graph, "vertex\tlabel\na\t007\nb\t\nf\tNew York\n").ok();
        assertEquals(
                List.of(
                        "vertex\tlabel",
                        "a\t007",
                        "b\t007",
                        "c\t007",
                        "d\tNew York",
                        "e\tNew York",
                        "f\tNew York",
                        "x\t",
                        "y\t"),
                run.out()
                        .lines()
                        .map(line -> line.substring(0, line.lastIndexOf('\t')))
                        .toList());
        assertTrue(
                run.err().contains("no label can reach 2 vertices") && run.err().contains("'x', 'y'"), run.err());

        Run again = labels(graph, run.out(), "--json").ok();
        assertEquals(6, again.number("given"));
        assertEquals(List.of("x", "y"), again.json().get("unreachedVertices"));
    }

    @Test
    void aLabelCannotBecomeAFormulaAndAMissingValueIsQuestioned() throws IOException {
        Path out = folder.resolve("out.csv");
        Run run =
                labels(TWO_TRIANGLES, "vertex,label\na,=1+1\nf,NA\n", "-o", out).ok();
        assertEquals("a,'=1+1,1", Files.readAllLines(out).get(1));
        assertTrue(run.err().contains("took 'NA' for no label"), run.err());
    }

    @Test
    void minusOneMarksNoLabelUnlessItIsOneOfTwoAndSlipsAreQuestioned() throws IOException {
        Run run = labels(TWO_TRIANGLES, "vertex,label\na,0\nb,-1\ne,-1\nf,1\n").ok();
        assertTrue(run.out().contains("b\t0\t") && run.out().contains("e\t1\t"), run.out());
        labels(TWO_TRIANGLES, "vertex,label\na,-1\nf,1\n").failed(2, "-1 marks");
        labels(TWO_TRIANGLES, "vertex,label\na,oak\nb,Oak\nf,elm\n").failed(0, "look alike");
    }

    @Test
    void badRequestsNameTheirCause() throws IOException {
        Run.of("analyze", "clusters", "sample:karate").failed(2, "needs --count");
        Run.of("analyze", "clusters", "sample:karate", "--count", 35).failed(2, "34", "35");
        Run.of("analyze", "labels", "sample:karate").failed(2, "needs --values");
        Run.of("analyze", "closeness", "sample:karate", "--regularisation", 1).failed(2, "does not apply");
        labels(TWO_TRIANGLES, "vertex,label\n").failed(2, "at least one vertex");
        labels(TWO_TRIANGLES, "vertex,label\na,red\na,blue\n").failed(2, "twice");
        labels(TWO_TRIANGLES, "vertex,label\nq,red\n").failed(2, "'q' is not a vertex");
    }
}
