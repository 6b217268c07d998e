package dev.ohmic.cli.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargestComponentTest {
    private static final String FLAG = "--largest-component";
    private static final String PAIR_AND_PATH = "from,to,weight,note\nx,y,1,first\na,b,1,second\nb,c,0.5,third\n";

    @TempDir
    private Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theSummaryCountsWhatIsLeftOut() {
        Run run = Run.withInput(PAIR_AND_PATH, "analyze", "kirchhoff", "-", FLAG, "--json")
                .ok();
        assertEquals(1 + 2 + 3, run.number("value"), 1e-12);
        assertEquals(
                List.of(3.0, 2.0, 1.0), List.of(run.number("vertices"), run.number("edges"), run.number("components")));
        assertEquals(2, run.number("leftOut", "vertices"));
        assertEquals(1, run.number("leftOut", "edges"));
        assertEquals(1, run.number("leftOut", "components"));
        assertEquals(0, Run.of("info", "sample:karate", FLAG, "--json").ok().number("leftOut", "vertices"));
    }

    @Test
    void keptRowsHaveTheirOwnColumnsAndNumbers() throws IOException {
        Path out = folder.resolve("out.csv");
        Run.of("sparsify", file("in.csv", PAIR_AND_PATH), FLAG, "--keep-columns", "-o", out)
                .ok();
        assertEquals(
                List.of("from,to,weight,note,row,new_weight", "a,b,1,second,2,1", "b,c,0.5,third,3,0.5"),
                Files.readAllLines(out));
    }

    @Test
    void aStreamedGraphGivesWhatItsComponentAloneWould() throws IOException {
        StringBuilder clique = new StringBuilder();
        for (int u = 10; u < 130; u++) {
            for (int v = 10; v < u; v++) {
                clique.append(u).append(' ').append(v).append('\n');
            }
        }
        Run limited = Run.of("sparsify", file("all.txt", "1 2\n" + clique + "200 201\n"), FLAG, "--stream");
        Run alone = Run.of("sparsify", file("part.txt", clique.toString()), "--stream");
        assertEquals(alone.ok().out(), limited.ok().out());
        assertTrue(limited.err().contains("left out 4 vertices and 2 edges in 2 other components"), limited.err());
    }

    @Test
    void otherFilesMayNameTheVerticesThatWereLeftOut() throws IOException {
        Path graph = file("in.csv", PAIR_AND_PATH);
        Run verified = Run.of("verify", graph, file("other.txt", "x y 9\na b 1\nb c 0.6\n"), FLAG, "--json");
        assertEquals(0.2, verified.ok().number("distortion"), 1e-12);
        assertTrue(verified.err().contains("left out 1 edge"), verified.err());

        Run run = Run.of("analyze", "interpolation", graph, FLAG, "--values", file("values.txt", "x 5\na 2\n"));
        assertFalse(run.ok().out().contains("\nx\t"), run.out());
        assertTrue(run.out().contains("c\t2\n") && run.err().contains("skipped 1 row"), run.toString());
        Run.of("analyze", "interpolation", graph, FLAG, "--values", file("wrong.txt", "a 2\nq 5\n"))
                .failed(2, "'q' is not a vertex");
    }
}
