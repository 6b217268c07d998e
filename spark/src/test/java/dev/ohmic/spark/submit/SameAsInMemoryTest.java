package dev.ohmic.spark.submit;

import static dev.ohmic.spark.Tables.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.spark.Tables;
import dev.ohmic.sparsify.Verifier;
import dev.ohmic.testkit.DenseOracle;
import dev.ohmic.testkit.Pencil;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arcs, fixed edges, missing ends and verify mean on Spark what they mean in memory. */
class SameAsInMemoryTest {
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

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    private void assertRefused(String message, Object... arguments) {
        assertEquals(2, run(arguments), err);
        assertTrue(err.contains(message) && err.lines().count() == 1, err);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n") + "\n");
    }

    private Path csv(List<Row> rows) throws IOException {
        return file(
                "edges.csv",
                rows.stream().map(row -> row.mkString(",")).collect(Collectors.joining("\n", "src,dst,weight\n", "")));
    }

    private Path parquet(String schema, Row... rows) {
        Path path = folder.resolve("edges.parquet");
        Tables.local()
                .createDataFrame(List.of(rows), StructType.fromDDL(schema))
                .coalesce(1)
                .write()
                .parquet(path.toString());
        return path;
    }

    private static List<Row> written(Path output) {
        return Tables.local()
                .read()
                .option("header", true)
                .schema("src string, dst string, weight double")
                .csv(output.toString())
                .collectAsList();
    }

    /** Every pair once, or with arcs every ordered pair and every loop. */
    private static List<Row> complete(int vertices, boolean arcs) {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (int u = 0; u < vertices; u++) {
            for (int v = arcs ? 0 : u + 1; v < vertices; v++) {
                rows.add(row("v" + u, "v" + v, (u < v ? 10 : 1) * (1 + random.nextDouble())));
            }
        }
        return rows;
    }

    private static List<Row> copies(List<Row> arcs) {
        return arcs.stream()
                .map(arc -> row("out " + arc.get(0), "in " + arc.get(1), arc.get(2)))
                .toList();
    }

    private void assertTold(Pencil truth) throws IOException {
        assertEquals(truth.distortion(), json().get("distortion").asDouble(), 0.02, out);
        assertTrue(truth.distortion() <= json().get("distortionBound").asDouble(), truth + " " + out);
    }

    @Test
    void arcsComeOutAsArcsWithTheFixedOnesAtTheirWeights() throws IOException {
        List<Row> arcs = complete(36, true);
        Path input = csv(arcs);
        Path fixed = file("fixed.txt", "v1 v0 / v0 v0");
        Path output = folder.resolve("out");
        assertEquals(0, run("sparsify", input, "-o", output, "--directed", "--fixed", fixed, "--json"), err);
        List<Row> kept = written(output);
        assertTrue(kept.size() < arcs.size() / 2 && kept.containsAll(List.of(arcs.get(36), arcs.get(0))), out);
        Pencil truth = DenseOracle.of(Tables.graph(copies(arcs))).pencil(Tables.graph(copies(kept)));
        assertTold(truth);
        assertTrue(truth.distortion() <= 0.5, truth.toString());
        assertEquals(36, json().get("vertices").asInt());
        assertEquals(2, json().get("fixedEdges").asInt());
        assertEquals(kept.size(), json().get("keptEdges").asInt());

        assertEquals(0, run("verify", input, output, "--directed", "--epsilon", 0.6, "--json"), err);
        assertTold(truth);
        assertTrue(
                json().get("withinEpsilon").asBoolean()
                        && json().get("directed").asBoolean(),
                out);
    }

    @Test
    void verifyGivesTheFieldsOfTheLibraryAndFailsOverALimit() throws IOException {
        List<Row> edges = complete(30, false);
        Path input = csv(edges);
        Path fixed = file("fixed.csv", "src,dst / v1,v0");
        Path output = folder.resolve("out.parquet");
        assertEquals(0, run("sparsify", input, "-o", output, "--edges", 150, "--fixed", fixed), err);
        List<Row> kept = Tables.local().read().parquet(output.toString()).collectAsList();
        assertTrue(kept.size() == 150 && kept.contains(edges.get(0)), err);

        assertEquals(1, run("verify", input, output, "--condition", 1.1, "--clusters", 2, "--json"), err);
        assertTrue(err.matches("(?s).*ohmic-spark: the condition number \\S+ is over 1.1\\s*"), err);
        assertTold(DenseOracle.of(Tables.graph(edges)).pencil(Tables.graph(kept)));
        GraphData graph = GraphReader.defaults().read(input);
        Map<String, Object> expected = Verifier.defaults()
                .condition(1.1)
                .clusters(2)
                .streaming(true)
                .verify(graph.edges(), GraphReader.onto(graph).read(output).graph())
                .fields();
        JsonNode found = json();
        expected.forEach((name, value) -> {
            if (value instanceof Double number) {
                assertEquals(number, found.get(name).asDouble(), 1e-3 * number, name);
            } else {
                assertEquals(value.toString(), found.get(name).asText(), name);
            }
        });
    }

    @Test
    void originalWeightsGiveRowsOfTheInput() throws IOException {
        List<Row> edges = complete(20, false);
        Path output = folder.resolve("out");
        assertEquals(0, run("sparsify", csv(edges), "-o", output, "--edges", 60, "--original-weights"), err);
        List<Row> kept = written(output);
        assertTrue(kept.size() == 60 && edges.containsAll(kept), kept.toString());
    }

    @Test
    void verifyTakesAPatternAndTheGraphsOwnFile() throws IOException {
        Path input = file("edges.csv", "src,dst,x,y / a,b,1,4 / b,c,1,2");
        file("part1.csv", "src,dst,weight / b,a,5");
        file("part2.csv", "src,dst,weight / b,c,2");
        assertEquals(0, run("verify", input, folder + "/part*.csv", "--weight", "y", "--json"), err);
        assertEquals(0.25, json().get("distortion").asDouble(), 1e-9);
        assertEquals(0, run("verify", input, input, "--weight", "y", "--epsilon", 0.01), err);
    }

    @Test
    void errorsNameTheIdsAndTheFile() throws IOException {
        Path input = file("edges.csv", "src,dst / a,b / b,c");
        Path output = folder.resolve("out");
        Path pairs = file("pairs.csv", "src,dst / b,a / a,c");
        assertRefused(
                pairs + ": the graph has no edge between 'a' and 'c'",
                "sparsify",
                input,
                "-o",
                output,
                "--fixed",
                pairs);
        Path parts = Files.createDirectory(folder.resolve("parts"));
        Path other = file("parts/1.csv", "src,dst / a,b / a,z");
        assertRefused("line 3: 'z' is not a vertex of the graph", "sparsify", input, "-o", output, "--fixed", other);
        assertRefused("line 3: 'z' is not a vertex of the first graph", "verify", input, parts);
        assertTrue(err.startsWith("ohmic-spark: " + parts), err);
        Path keptRows = file("kept.csv", "src,dst,row,new_weight / a,b,1,1 / a,b,2,1");
        assertRefused("these kept rows repeat a pair", "verify", input, keptRows);
        assertRefused("absent does not exist", "verify", input, folder.resolve("absent"));
        assertRefused("not both", "verify", input, input, "--epsilon", 0.5, "--condition", 2);
        assertRefused("cannot go with --directed", "sparsify", input, "-o", output, "--clusters", 2, "--directed");
        assertTrue(Files.notExists(output));
    }

    /** Keeps every edge, and compares the output and the counts with those of the reader of files. */
    private void assertReadAsInMemory(Path input, boolean directed) throws IOException {
        Path output = folder.resolve(directed ? "arcs.csv" : "pairs.csv");
        List<Object> words = new ArrayList<>(List.of("sparsify", input, "-o", output, "--keep", 1, "--json"));
        words.addAll(directed ? List.of("--missing", "drop", "--directed") : List.of("--missing", "drop"));
        assertEquals(0, run(words.toArray()), err);
        GraphData expected =
                GraphReader.defaults().directed(directed).dropMissing(true).read(input);
        assertEquals(
                edges(expected.graph()),
                edges(GraphReader.onto(expected).read(output).graph()));
        assertEquals(
                expected.labels().size() / (directed ? 2 : 1),
                json().get("vertices").asInt(),
                out);
        assertEquals(expected.report().loops(), json().get("loops").asLong(), out);
        assertEquals(expected.report().zeroWeights(), json().get("zeros").asLong(), out);
        assertEquals(expected.report().rows(), json().get("rows").asLong(), out);
    }

    private static Set<Row> edges(WeightedGraph graph) {
        return IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> row(graph.source(edge), graph.target(edge), graph.weight(edge)))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%%MatrixMarket matrix coordinate pattern symmetric / 5 5 3 / 2 1 / 3 3 / 3 2",
                "%%MatrixMarket matrix coordinate pattern general / 4 4 3 / 2 1 / 2 1 / 3 3",
                "Source,Target,Type,Weight / b,a,Undirected,2 / c,b,Directed,3 / b,a,Directed,1",
                "graph [ directed 1 node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 2 target 1 ]"
                        + " edge [ source 1 target 1 ] ]"
            })
    void arcsAreReadAsInMemory(String text) throws IOException {
        assertReadAsInMemory(file("edges", text), true);
    }

    @Test
    void rowsOfTextThatLackAnEndAreDroppedAndCounted() throws IOException {
        Path input = file("edges.csv", "src,dst,weight / a,b,1 / x,,2 / NA,y, / b,c,3");
        assertRefused(
                "--missing drop drops such rows",
                "sparsify",
                file("bad.csv", "src,dst / a,b / x,"),
                "-o",
                folder.resolve("out"));
        assertReadAsInMemory(input, false);
        assertEquals(2, json().get("missingEnds").asInt());
    }

    @Test
    void soAreThoseOfParquetWhoseIdsPandasMadeDoubles() throws IOException {
        Path input = parquet(
                "source long, target double, type string, weight double",
                row(2L, 1.0, "Undirected", 2.0),
                row(3L, 2.0, "Directed", 3.0),
                row(3L, 3.0, "Undirected", 4.0),
                row(7L, null, "Undirected", null));
        assertRefused("--missing drop drops such rows", "sparsify", input, "-o", folder.resolve("out"));
        assertReadAsInMemory(input, true);
        assertEquals(1, json().get("missingEnds").asInt());
    }
}
