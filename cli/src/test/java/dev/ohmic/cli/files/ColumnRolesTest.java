package dev.ohmic.cli.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Columns that people's tables hold beside the graph, and what becomes of them. */
class ColumnRolesTest {
    @TempDir
    Path folder;

    private static String table(String header, IntFunction<String> row) {
        return IntStream.range(0, 30).mapToObj(row).collect(Collectors.joining("\n", header, "\n"));
    }

    private static Run info(String text, Object... flags) {
        return Run.withInput(text, Stream.concat(Stream.of("info", "-", "--json"), Stream.of(flags)).toArray());
    }

    private static void assertGraph(int vertices, int edges, double weight, Run run) {
        run.ok();
        assertEquals(vertices, run.number("vertices"));
        assertEquals(edges, run.number("edges"));
        assertEquals(weight, run.number("totalWeight"), 1e-9);
    }

    @Test
    void aCounterOfAnyNameIsNoCoordinate() {
        String text = table("lfd,a,b\n", at -> (at + 1) + "," + at % 7 + ".5," + at % 5 + ".25");
        assertEquals(2, info(text, "--points").ok().number("dimensions"));
        assertEquals(3, info(text, "--points", "--columns", "lfd,a,b").ok().number("dimensions"));
        assertEquals(3, info(text.replace("lfd", "x"), "--points").ok().number("dimensions"));
    }

    @Test
    void aColumnThatMayHoldClassesOrNumbersOfRowsStopsTheRun() {
        info(table("a,b,outcome\n", at -> at + ".5," + at % 5 + ".25," + at % 2), "--points").failed(2, "--columns");
        info(table("", at -> at + "," + at % 7 + ".5," + at % 5 + ".25"), "--points").failed(2, "--columns");
    }

    @Test
    void aGasNamedLikeANumberIsACoordinate() {
        String text = table("NO,NO2\n", at -> at % 7 + ".5," + at + ".25");
        assertEquals(2, info(text, "--points").ok().number("dimensions"));
    }

    @Test
    void aColumnThatIsConstantButForRoundingCountsForNothing() {
        IntFunction<String> pair = at -> (at < 15 ? 0 : 90) + at % 15 + ".5";
        Run plain = info(table("a\n", pair), "--points", "--standardise", "--neighbours", "2");
        String noisy = table("a,s\n", at -> pair.apply(at) + "," + (at % 2 == 0 ? "1.0" : "0.9999999999999999"));
        assertGraph(30, (int) plain.number("edges"), plain.number("edges"), info(noisy, "--points", "--standardise", "--neighbours", "2"));
    }

    @Test
    void rowsThatShareNothingAreNoNeighbours() {
        String text = "a,b,c\n1.5,0,0\n2.5,0,0\n0,1.5,0\n0,0.5,0\n0,0,1.5\n";
        assertGraph(5, 2, 2, info(text, "--points", "--cosine", "--neighbours", "3"));
    }

    @Test
    void marginsAreNoVertices() {
        assertGraph(3, 6, 21, info(",a,b,c,Total\na,0,1,2,3\nb,3,0,4,7\nc,5,6,0,11\nTotal,8,7,6,21\n", "--directed"));
        assertGraph(3, 6, 21, info(",All,a,b,c\nAll,21,8,7,6\na,3,0,1,2\nb,7,3,0,4\nc,11,5,6,0\n", "--directed"));
        assertGraph(3, 3, 7, info(",a,b,All\na,0,1,2\nb,1,0,4\nAll,2,4,0\n"));
        info(",a,b,c\na,0,1,2\nb,1,0,4\nc,2,4,0\nTotal,9,9,9\n").failed(2, "does not sum up");
        assertEquals(3, info("name,a,b\np,1.5,2\nq,2,1\nr,4,4\nTotal,7.5,7\n", "--points").ok().number("vertices"));
    }

    @Test
    void membershipsTakeAHeaderOfAnyNamesAndOnlyAWeightThatIsCalledOne() {
        assertGraph(3, 2, 2, info("writer book\nAl B1\nBo B1\nBo B2\nCy B2\n", "--memberships"));
        assertGraph(3, 2, 2, info("writer,book,age\nAl,B1,30\nBo,B1,41\nBo,B2,43\nCy,B2,20\n", "--memberships"));
        Run.withInput("member,group,weight\nAl,B1,2\nBo,B1,3\n", "info", "-", "--memberships")
                .failed(0, "the product of the two weights");
        assertGraph(5, 5, 5, info("1,0,0\n1,1,0\n0,1,1\n0,0,1\n1,0,0\n", "--memberships"));
    }

    @Test
    void anEndThatPandasSavedWithAPointIsTheSameVertex() {
        assertGraph(3, 3, 3, info("source,target\n1,2.0\n2,3.0\n3,1.0\n"));
    }

    @Test
    void rowsThatLackAnEndAreAFaultOrDropped() {
        String text = "source,target,weight\na,b,1\nc,,2\nNA,d,\nb,e,4\n";
        info(text).failed(2, "--missing drop");
        assertGraph(3, 2, 5, info(text, "--missing", "drop"));
        info(text, "--missing", "mean").failed(2, "--points");
    }

    @Test
    void twinLinesGetTheFlagThatAddsThem() {
        String text = table("from,to,weight\n1,0,2\n", at -> at + "," + (at + 1) + ",2");
        Run.withInput(text, "info", "-").failed(0, "--duplicates sum");
    }

    @Test
    void aFlagThatWouldBeIgnoredIsAnError() {
        info("1.5,2\n2,3.5\n", "--points", "--min-weight", "0").failed(2, "--min-weight");
        info("1.5,2\n2,3.5\n", "--points", "--neighbours", "1", "--min-weight", "0.1").failed(2, "--bandwidth");
        Run.of("info", "sample:karate", "--separator", ",").failed(2, "--separator");
    }

    @Test
    void aFileAboutVerticesHasAHeaderButNoSlipInItsPlace() throws IOException {
        Path terminals = Files.writeString(folder.resolve("terminals.csv"), "Airport ID\nBOS\nSFO\n");
        Run.of("reduce", "sample:flights", "--terminals", terminals).ok();
        Path fixed = Files.writeString(folder.resolve("fixed.txt"), "jfk lax\nBOS SFO\n");
        Run.of("sparsify", "sample:flights", "--fixed", fixed).failed(2, "'jfk lax'");
    }
}
