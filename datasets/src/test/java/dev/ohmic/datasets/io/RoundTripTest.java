package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.bytes;
import static dev.ohmic.datasets.io.Texts.edges;
import static dev.ohmic.datasets.io.Texts.input;
import static dev.ohmic.datasets.io.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.testkit.FixedSeed;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@FixedSeed
class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "a",
            "b",
            "1",
            "2",
            "0",
            "007",
            "1.5",
            "1,5",
            "1e3",
            " ",
            "\t",
            "\n",
            "\r",
            ",",
            ";",
            "|",
            "\"",
            "'",
            "#",
            "%",
            "=",
            "-",
            "+",
            "@",
            "<",
            "&",
            "&amp;",
            "[",
            "]",
            "{",
            "}",
            "{'",
            "\\",
            "*Vertices",
            "source",
            "target",
            "weight",
            "graph",
            "p",
            "c",
            "sep=",
            "NA",
            "nan",
            "é",
            "漢",
            "\ud83d\ude00",
            "\ufeff",
            "\u00a0",
            "\u2028",
            "\u0085",
            "<?xml",
            "99999999999999999999999");

    @Provide
    Arbitrary<GraphData> graphs() {
        Arbitrary<String> label =
                Arbitraries.of(PIECES).list().ofMinSize(1).ofMaxSize(3).map(pieces -> String.join("", pieces));
        Arbitrary<String> number = Arbitraries.integers().between(0, 12).map(String::valueOf);
        Arbitrary<List<String>> labels = Arbitraries.oneOf(
                label.list().uniqueElements().ofMinSize(2).ofMaxSize(7),
                number.list().uniqueElements().ofMinSize(2).ofMaxSize(7));
        return Combinators.combine(
                        labels, Arbitraries.longs(), Arbitraries.integers().between(0, 2))
                .as(RoundTripTest::graph);
    }

    private static GraphData graph(List<String> labels, long seed, int weights) {
        SplittableRandom random = new SplittableRandom(seed);
        WeightedGraph.Builder graph = WeightedGraph.builder(labels.size());
        for (int v = 1; v < labels.size(); v++) {
            for (int u = 0; u < v; u++) {
                if (v == 1 || random.nextInt(3) == 0) {
                    graph.add(
                            u,
                            v,
                            weights == 0
                                    ? 1
                                    : weights == 1
                                            ? 1 + random.nextInt(5)
                                            : Math.scalb(1 + random.nextDouble(), random.nextInt(-1000, 1000)));
                }
            }
        }
        return GraphData.of(graph.build(), Labels.of(labels));
    }

    @Property(tries = 500)
    void anyGraphSurvivesEachFormat(@ForAll("graphs") GraphData graph, @ForAll boolean bothDirections)
            throws IOException {
        GraphWriter writer = GraphWriter.defaults().bothDirections(bothDirections);
        for (String name : List.of("g.tsv", "g.csv", "g.mtx", "g.graphml", "g.gml", "g.npz", "g.parquet")) {
            byte[] bytes = bytes(writer, graph, name);
            assertAll(new String(bytes, UTF_8), () -> {
                GraphData back = READER.read(input(bytes, "in"));
                assertEquals(edges(graph), edges(back));
                if (!name.endsWith("sv") && !name.endsWith("parquet")) {
                    assertEquals(
                            Set.copyOf(graph.labels().asList()),
                            Set.copyOf(back.labels().asList()));
                }
                assertEquals(
                        graph.graph(),
                        GraphReader.onto(graph).read(input(bytes, "in")).graph());
            });
        }
    }

    @Property(tries = 200)
    void wholeWeightsSurviveMetis(@ForAll("graphs") GraphData graph) throws IOException {
        if (IntStream.range(0, graph.graph().edgeCount())
                .mapToDouble(graph.graph()::weight)
                .allMatch(w -> w <= 5 && w == (int) w)) {
            assertEquals(
                    graph.graph(),
                    READER.read(input(bytes(GraphWriter.defaults(), graph, "g.graph"), "g.graph"))
                            .graph());
        } else {
            assertRefused(() -> bytes(GraphWriter.defaults(), graph, "g.graph"), "METIS holds only whole weights");
        }
    }

    @Property(tries = 300)
    void everyNumberIsParsedAsTheJdkParsesIt(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder text = new StringBuilder();
        double[] expected = new double[50];
        for (int row = 0; row < expected.length; row++) {
            String digits = Long.toString(1 + (random.nextLong() >>> random.nextInt(2, 64)))
                    + (row % 5 == 0 ? "5000000000000000001" : "");
            int point = random.nextInt(digits.length() + 1);
            String number = digits.substring(0, point) + "." + digits.substring(point)
                    + (row % 2 == 0 ? "" : "E" + random.nextInt(-40, 40));
            text.append(row).append(" 99 ").append(number).append('\n');
            expected[row] = Double.parseDouble(number);
        }
        assertArrayEquals(
                expected,
                IntStream.range(0, expected.length)
                        .mapToDouble(read(text.toString()).graph()::weight)
                        .toArray());
    }

    @Property(tries = 3000)
    void aDamagedFileGivesAGraphOrAClearError(@ForAll("graphs") GraphData graph, @ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> written = List.of(
                "g.tsv",
                "g.csv",
                "g.mtx",
                "g.graphml",
                "g.gml",
                "g.tsv.gz",
                "g.csv.zip",
                "g.tsv.xz",
                "g.tsv.bz2",
                "g.tsv.zst",
                "g.npz",
                "g.parquet");
        List<String> typed = List.of(
                "3 2 11\n9 2 4\n9 1 4 3 6\n9 2 6\n",
                "c x\np sp 4 3\na 1 2 7\na 2 1 7\na 2 3 2\n",
                "*Vertices 3\n1 \"a\"\n*Edges\n1 2 2.5\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n",
                ",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n",
                "a 0 2 0 0 0\nb 2 0 3 0 0\nc 0 3 0 0 0\nd 0 0 0 0 0\ne 0 0 0 0 0\n",
                "%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n5\n0\n",
                "a b {'weight': 2}\nb c {'weight': 3}\n",
                "a pp b c\nb pd c\nd\n",
                "#x\n# GMT y\n# \na 2\nb {'weight': 1}\nc {'weight': 2}\nb 0\n",
                "1: 2 3 4\n2: 3\n3: 4\n4:\n",
                "0 0 1 2 3\n1 2 2 3 4\n",
                "(0, 0) (0, 1) 2\n(0, 1) (1, 1) 3\n",
                "% sym dynamic\n% 2 3 3\n1 2 +1 5\n1 2 -1 6\n",
                "\"\",\"V1\",\"V2\",\"V3\"\n\"a\",0,2,0\n\"b\",2,0,1\n\"c\",0,1,0\n",
                ",p,q\nx,1,2\ny,0,3\n",
                "chr1,pos1,chr2,pos2,0\n1,5,2,5,3\n2,5,2,9,4\n",
                "\"from\",\"to\"\n\"a\",NA\n\"from\",\"to\"\n\"a\",\"b\"\n",
                "%%MatrixMarket matrix coordinate real general\n%3 3 1\n2 1 1.5D0\n",
                "Title\n\n;from;to;weight\n0;a;b;1,5\n1;b;c;2\n");
        // The slow compressors come seldom.
        String name = written.get(random.nextInt(random.nextInt(20) == 0 ? written.size() : 7));
        byte[] whole = random.nextBoolean()
                ? bytes(GraphWriter.defaults(), graph, name)
                : typed.get(random.nextInt(typed.size())).getBytes(UTF_8);
        byte[] damaged = Damage.of(whole, random);
        GraphReader reader = random.nextInt(5) == 0
                ? READER.format(List.of(GraphFormat.values()).get(random.nextInt(GraphFormat.values().length)))
                : READER;
        Damage.assertReadOrRefused(damaged, () -> {
            GraphData data = reader.read(input(damaged, "in"));
            assertEquals(data.labels().size(), data.graph().vertexCount());
        });
    }
}
