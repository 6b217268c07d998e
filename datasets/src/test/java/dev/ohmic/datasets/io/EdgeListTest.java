package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static dev.ohmic.datasets.io.Texts.input;
import static dev.ohmic.datasets.io.Texts.read;
import static dev.ohmic.datasets.io.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.Duplicates;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgeListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a b 4 / b c 0.25                                | 3 | a~b=4, b~c=0.25
            1 2 / 2 3 / 1 3 / 4 5                           | 5 | 1~2, 2~3, 1~3, 4~5
            1 1 5 / 1 2 1 / 2 3 1 / 1 3 1                   | 3 | 1~2, 2~3, 1~3
            1 2 1e12 / 2 3 1e-12 / 3 4 1e12                 | 4 | 1~2=1e12, 2~3=1e-12, 3~4=1e12
            1 2 / 2 1 / 2 3 / 1 3                           | 3 | 1~2, 2~3, 1~3
            9007199254740992 9007199254740993 / 9007199254740993 99999999999999999999999 | 3 | 9007199254740992~9007199254740993, 9007199254740993~99999999999999999999999
            `# note / C# F# / F# x.org/a#b`                 | 3 | C#~F#, F#~x.org/a#b
            % bip unweighted / % 4 2 2 / 1 1 / 1 2 / 2 1 / 2 2 | 4 | L:1~R:1, L:1~R:2, L:2~R:1, L:2~R:2
            007 7 / 7 -7 / 0 00                             | 5 | 007~7, 7~-7, 0~00
            1 2 0 / 2 3 1 / 4 4 1                           | 4 | 2~3
            1 2 1 / 1 2 2 / 2 1 3 / 2 3 5                   | 3 | 1~2=3, 2~3=5
            1 2 3 / 2 1 3 / 2 3 5 / 3 2 4                   | 3 | 1~2=6, 2~3=9
            WEIGHT,Target,source / 2,b,a / 3,c,b            | 3 | a~b=2, b~c=3
            ,from,to,weight / 0,a,b,2 / 1,b,c,3             | 3 | a~b=2, b~c=3
            "from" "to" "weight" / "1" "a" "b" 2 / "2" "b" "c" 3 | 3 | a~b=2, b~c=3
            Source,Target,Type,Id,Weight / a,b,Undirected,0,2.0 / b,c,Undirected,1,3.0 | 3 | a~b=2, b~c=3
            source,target,year / a,b,1999 / b,c,2001        | 3 | a~b, b~c
            `# weight target source / 2 b a / 3 c b`        | 3 | a~b=2, b~c=3
            a b {'kind': 'x, y', 'weight': np.float64(2.5)} / b c {'weight': 3} | 3 | a~b=2.5, b~c=3
            a b {} / b c {}                                 | 3 | a~b, b~c
            1 2 1.250,25 / 2 3 1,5                          | 3 | 1~2=1250.25, 2~3=1.5
            sep=; / a;b;1,5 / b;c;2                         | 3 | a~b=1.5, b~c=2
            New York,"Rome,IT",2 / "Rome,IT","5"" disk",3   | 3 | New York~Rome,IT=2, Rome,IT~5" disk=3
            0 1 1 0 / 1 0 0 1 / 1 0 0 1 / 0 1 1 0           | 2 | 0~1=2
            """)
    void textGivesItsGraph(String text, int vertices, String edges) throws IOException {
        GraphData data = read(text);
        assertEdges(edges, data);
        assertEquals(vertices, data.graph().vertexCount());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 1 1 / 1 2 -1 / 2 2 1              | line 2 | Laplacian
            1 2 1 / 2 3 -1                      | line 2 | --negative
            1 2 1 / 2 3 NaN / 3 4 1 / 4 5 1     | line 2 | 'NaN' is not a number
            1 2 1 / 2 3 inf                     | line 2 | infinite
            1 2 1 / 2 3 1e999                   | line 2 | too large
            1 2 1 / 2 3 1e-999                  | line 2 | too small
            1 2 1 / 2 3 / 3 4 1                 | line 2 | missing
            1,2, / 2,3,1 / 3,4,1                | line 1 | missing
            a,b,1 / b,c, / c,d,1                | line 2 | missing
            a,b,1 / ,c,1 / c,d,1                | line 2 | empty
            1 2 / 2 3 / 3                       | line 3 | a source and a target
            1 2 / 2 3 / 3 4 5 / 4 5 / 5 6       | line 3 | 3 cells
            a,b,1 / b,c,2 / "c,d,1 / d,e,1      | line 3 | never closed
            a;b;1,5 / b;c;2.5                   | line 1 | --decimal
            a,b,"1,500" / b,c,"2,000"           | line 1 | --decimal
            1 2 1e308 / 1 2 1e308               | in     | scale them down
            source,target                       | in     | no edge
            `# only a comment`                  | in     | no edge
            {"nodes": [], "links": []}          | in     | JSON
            digraph G { a -> b }                | in     | DOT
            """)
    void aFaultIsNamedWithItsLine(String text, String place, String cause) {
        assertRefused(() -> read(text), place + ":", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 2 1463507482 / 2 3 1462337903              | Unix times
            pupil mate / a b / b c / c a                 | --header
            from,to,distance / a,b,2                     | --weights resistance
            from,to,p,q / a,b,2,3 / b,c,1,2              | --weight takes them
            0 1 1 / 1 0 1 / 1 1 0                        | --format adjacency
            a b 1 / #tag b 2 / b c 1                     | line 2 was skipped as a comment
            a,b,1 / "a ",c,2 / b,c,1                     | look alike
            ann bob 1 / Bob cy 2 / cy ann 1              | look alike
            1 2 / 2 3 / 3 4 / NaN 1                      | is a vertex of its own
            1E+00 2 / 2E+00 3 / 3E+00 1                  | are text, so 1.0 is not 1
            ann 1.5 / bob 2 / cy 0.5                     | are text, so 1.0 is not 1
            """)
    void aDoubtfulReadingIsWarnedOf(String text, String warning) throws IOException {
        assertSays(read(text).report().warnings(), warning);
    }

    @ParameterizedTest
    @CsvSource({"SUM,9", "MAX,5", "MEAN,3", "FIRST,1", "AUTO,9"})
    void repeatsMergeByTheRule(Duplicates rule, double weight) throws IOException {
        assertEdges("a~b=" + weight + ", b~c=7", READER.duplicates(rule).read(input("a b 1 / b c 7 / b a 5 / a b 3")));
    }

    @Test
    void optionsOverrideWhatTheFileSuggests() throws IOException {
        assertEdges("1~2=2, 2~3, 1~3", READER.duplicates(Duplicates.SUM).read(input("1 2 / 2 1 / 2 3 / 1 3")));
        assertEdges("1~2=0.5, 2~3=0.5, 1~3=0.25", READER.resistances(true).read(input("1 2 2 / 2 3 2 / 1 3 4")));
        assertEdges("1~2=2", READER.negatives(Negatives.ABS).read(input("1 2 -2")));
        assertEdges("2~3=4", READER.negatives(Negatives.DROP).read(input("1 2 -2 / 2 3 4")));
        assertEdges("1~2, 2~3", READER.unweighted(true).read(input("1 2 x / 2 3 9")));
        assertEdges("b~c=4", READER.source("Q").target("3").weight("s").read(input("p,q,r,s / a,b,c,4")));
        assertEdges("L:1~R:1", READER.bipartite(true).read(input("1 1")));
        assertEdges(
                "from~to, a~b",
                READER.text(TextOptions.defaults().header(false)).read(input("from to / a b")));
        assertEdges("a~b", READER.text(TextOptions.defaults().header(true)).read(input("p q / a b")));
        assertEdges(
                "a~b=1500", READER.text(TextOptions.defaults().decimalMark('.')).read(input("a,b,\"1,500\"")));
        assertEdges("a~b", READER.text(TextOptions.defaults().skipLines(1)).read(input("2 1 / a b")));
        assertRefused(
                () -> READER.duplicates(Duplicates.ERROR).read(input("a b / b c / b a")), "line 3", "more than once");
        assertRefused(() -> READER.resistances(true).read(input("a b 0")), "line 1", "infinite conductance");
        assertRefused(() -> READER.weight("w").read(input("from,to,x / a,b,1")), "no column 'w'", "'x'");
    }

    @Test
    void allThatIsDroppedOrMergedIsCounted() throws IOException {
        ReadReport report = READER.negatives(Negatives.DROP)
                .read(input("1 1 5 / 1 2 1 / 2 1 1 / 2 3 0 / 3 4 -1 / 1 3 1 / 1 3 2"))
                .report();
        assertEquals(
                List.of(7L, 1L, 1L, 1L, 2L, 1L),
                List.of(
                        report.rows(),
                        report.loops(),
                        report.zeroWeights(),
                        report.negativeWeights(),
                        report.mergedRows(),
                        report.mirroredPairs()));
        assertSays(report.notes(), "dropped 1 loop");
        assertSays(report.notes(), "merged 2 repeated rows");
    }

    @Test
    void everyWayOfSavingAListGivesTheSameGraph() throws IOException {
        List<List<String>> labelSets = List.of(List.of("1", "2", "3", "10"), List.of("Zoë", "Köln", "a", "b€"));
        List<List<String>> headers =
                List.of(List.of(), List.of("source", "target", "weight"), List.of("FROM", "TO", "WEIGHT"));
        List<String> tops = List.of("", "Trips in the year 2020\n\n", "# exported\n");
        List<String> encodings = List.of("UTF-8", "BOM", "UTF-16", "UTF-16LE", "windows-1252");
        int variant = 0;
        for (List<String> labels : labelSets) {
            String expected =
                    String.format("%1$s~%2$s=1.5, %2$s~%3$s=2, %3$s~%4$s=0.25, %1$s~%3$s=12.75", labels.toArray());
            for (String separator : List.of("\t", " ", "   ", ",", ", ", ";", "|")) {
                for (List<String> header : headers) {
                    for (int style = 0; style < 4 * tops.size(); style++, variant++) {
                        boolean quoted = style % 2 == 1;
                        boolean commas = style / 2 % 2 == 1 && (quoted || !separator.startsWith(","));
                        String end = List.of("\n", "\r\n", "\r", "\n\n", "\r\n", "\n", "\r")
                                .get(variant % 7);
                        String text = (tops.get(style / 4) + save(header, labels, separator, quoted, commas))
                                .replace("\n", end);
                        String encoding = encodings.get(variant % encodings.size());
                        byte[] bytes =
                                encoding.equals("BOM") ? ("\ufeff" + text).getBytes(UTF_8) : text.getBytes(encoding);
                        GraphReader reader = variant % encodings.size() < 3
                                ? READER
                                : READER.text(TextOptions.defaults().encoding(Charset.forName(encoding)));
                        assertAll(
                                encoding + ":\n" + text, () -> assertEdges(expected, reader.read(input(bytes, "in"))));
                    }
                }
            }
        }
    }

    private static String save(
            List<String> header, List<String> labels, String separator, boolean quoted, boolean commas) {
        List<List<String>> rows = new ArrayList<>(header.isEmpty() ? List.of() : List.of(header));
        String[] weights = {"1.5", "2", "0.25", "12.75"};
        for (int row = 0; row < 4; row++) {
            rows.add(List.of(
                    labels.get(row % 3),
                    labels.get(row == 3 ? 2 : row + 1),
                    commas ? weights[row].replace('.', ',') : weights[row]));
        }
        String quote = quoted ? "\"" : "";
        return rows.stream()
                .map(row -> quote + String.join(quote + separator + quote, row) + quote)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            GraphData data = read("WEIGHT,ORIGIN,DESTINATION / 1234.5,a,b");
            assertEquals("a\tb\t1234.5\n", text(GraphWriter.defaults(), data, "out"));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aSecondGraphIsReadOntoTheVerticesOfTheFirst() throws IOException {
        GraphData first = READER.resistances(true).read(input("a b 1 / b c 1 / c d 1"));
        GraphData second = GraphReader.onto(first).read(input("d c 4"));
        assertEquals(first.labels(), second.labels());
        assertEdges("c~d=0.25", second);
        assertRefused(() -> GraphReader.onto(first).read(input("a b 1 / b x 1")), "line 2", "'x' is not a vertex");
    }
}
