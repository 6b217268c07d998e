package dev.ohmic.spark.submit;

import static dev.ohmic.spark.Tables.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.spark.Tables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    Path folder;

    private String out = "";
    private String err = "";

    private int run(Object... arguments) {
        StringWriter standard = new StringWriter();
        StringWriter errors = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Main.run(new PrintWriter(standard), new PrintWriter(errors), Tables::local, words);
        out = standard.toString();
        err = errors.toString();
        return status;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("edges.csv"), text);
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.sorted().toList();
        }
    }

    private static String text(Path output) throws IOException {
        return Files.readString(list(output).stream()
                .filter(part -> part.getFileName().toString().matches("part-.*csv"))
                .findFirst()
                .orElseThrow());
    }

    private void assertRefused(String cause, Path input) throws IOException {
        assertEquals(2, run("sparsify", input, "-o", folder.resolve("out")));
        assertTrue(err.contains(cause) && err.lines().count() == 1, err);
        assertEquals(List.of(input), list(folder));
    }

    @Test
    void aReportThatCannotBeMadeIsRefusedBeforeTheWork() throws IOException {
        Path input = file("a,b\nb,c\n");
        Path output = folder.resolve("out");
        assertEquals(2, run("sparsify", input, "-o", output, "--figures", folder));
        assertTrue(err.contains("is taken"), err);
        // These tests run without the libraries that draw.
        assertEquals(2, run("sparsify", input, "-o", output, "--report", folder.resolve("page.html")));
        assertTrue(err.contains("report-jars"), err);
        assertEquals(List.of(input), list(folder));
    }

    @Test
    void labelsSurviveCsvAndParquet() throws IOException {
        Path input = file(
                "\uFEFFWeight;note;Target;Source\r\n4;x; 007 ;7\r\n\r\n;;;\r\n0.25;;\" a,\"\"b\\\";=1+1\r\n1;y;#é;-5\r\n");
        Path csv = folder.resolve("first");
        assertEquals(0, run("sparsify", input, "-o", csv), err);
        assertTrue(err.contains("Unchanged: kept every edge"), err);
        assertEquals("Source,Target,weight\n7,007,4.0\n\"#é\",-5,1.0\n'=1+1,\" a,\"\"b\\\",0.25\n", text(csv));

        Path parquet = folder.resolve("second.parquet");
        assertEquals(0, run("resistances", csv, "-o", parquet, "--json"), err);
        assertTrue(out.startsWith("{\"vertices\":6,\"edges\":3,\"projections\":64,"), out);
        assertEquals(
                List.of(
                        row("7", "007", 4.0, 0.25, 1.0),
                        row("#é", "-5", 1.0, 1.0, 1.0),
                        row("=1+1", " a,\"b\\", 0.25, 4.0, 1.0)),
                Tables.local().read().parquet(parquet.toString()).collectAsList());

        Path again = folder.resolve("third.csv");
        assertEquals(0, run("sparsify", parquet, "-o", again), err);
        assertEquals(text(csv), text(again));
    }

    @Test
    void readsAListWithCommentsAndNoHeader() throws IOException {
        Path output = folder.resolve("out");
        assertEquals(0, run("sparsify", file("# a, title\n1\t2\n2\t1\n2\t3\n"), "-o", output), err);
        assertEquals("source,target,weight\n1,2,1.0\n2,3,1.0\n", text(output));
    }

    @Test
    void countsNeitherRowsNorLoopsForTheVerticesThatAMatrixDeclares() throws IOException {
        Path matrix = file("%%MatrixMarket matrix coordinate pattern general\n5 5 2\n1 2\n3 3\n");
        assertEquals(0, run("sparsify", matrix, "-o", folder.resolve("out"), "--json"), err);
        assertTrue(
                out.startsWith("{\"vertices\":5,\"edges\":1,")
                        && out.contains("\"rows\":2,\"weighted\":false,\"loops\":1,"),
                out);
    }

    @Test
    void keepsTheNamesOfTheEnds() throws IOException {
        Path output = folder.resolve("out");
        assertEquals(0, run("sparsify", file("gene1 gene2 combined_score\na b 153\n"), "-o", output), err);
        assertEquals("gene1,gene2,weight\na,b,153.0\n", text(output));
    }

    @Test
    void keepsAFirstRowThatHasANumberAndRemarksOnTimes() throws IOException {
        Path output = folder.resolve("out");
        assertEquals(0, run("sparsify", file("x,y,1463507482\n1,2,1463507483\n"), "-o", output), err);
        assertTrue(err.contains("4 vertices, 2 edges, 2 components") && err.contains("looks like Unix times"), err);
    }

    @Test
    void aBadRowLeavesNoOutput() throws IOException {
        assertRefused("line 2: the weight '1f' is not a number", file("a,b,1\nc,d,1f\nd,e,1\ne,f,1\n"));
        assertRefused("line 3: 'c,d,1,2' has 4 cells", file("src,dst,note\na,b,1\nc,d,1,2\n"));
        assertRefused("the row (c, d, -1.0) has a weight that is negative", file("a,b,1\nc,d,-1\n"));
    }

    @Test
    void aFailureWhileWritingLeavesNoOutput() throws IOException {
        Path input = file("a,b,1\nb,c,1e-320\n");
        assertEquals(1, run("resistances", input, "-o", folder.resolve("out")), err);
        assertTrue(err.contains("outside the range of doubles"), err);
        assertEquals(List.of(input), list(folder));
    }

    @Test
    void overwritesNothing() throws IOException {
        Path input = file("a,b\n");
        Path other = Files.writeString(folder.resolve("other"), "c,d\n");
        assertEquals(2, run("sparsify", input, "-o", input));
        assertEquals(2, run("sparsify", folder, "-o", folder.resolve("inside")));
        assertTrue(err.contains("would change the input"), err);
        assertEquals(2, run("sparsify", input, "-o", other));
        assertTrue(err.contains("exists"), err);
        assertEquals(List.of(input, other), list(folder));
        assertEquals("a,b\nc,d\n", Files.readString(input) + Files.readString(other));
    }

    @Test
    void refusesBadArguments() {
        assertEquals(2, run("sparsify", "x", "-o", "y", "--epsilon", "NaN"));
        assertTrue(err.contains("epsilon must be"), err);
        assertEquals(2, run("sparsify", "x", "-o", "y", "--edges", 5, "--keep", 0.5));
        assertTrue(err.contains("only one of"), err);
        assertEquals(2, run("sparsify", folder.resolve("absent"), "-o", folder.resolve("y")));
        assertTrue(err.contains("does not exist"), err);
        assertEquals(2, run());
        assertEquals(0, run("resistances", "--help"));
        assertTrue(out.contains("--projections"), out);
    }

    @Test
    void runsLocallyOnlyWhenNoMasterIsSet() {
        assertEquals("local[*]", Main.withDefaults(new SparkConf(false)).get("spark.master"));
        assertEquals(
                "local[3]",
                Main.withDefaults(new SparkConf(false).setMaster("local[3]")).get("spark.master"));
    }
}
