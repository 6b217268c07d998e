package dev.ohmic.datasets.table;

import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.assertSays;
import static dev.ohmic.datasets.io.Texts.input;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ohmic.datasets.io.Damage;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.testkit.FixedSeed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@FixedSeed
class TableReaderTest {
    private static final TableReader READER = TableReader.defaults();

    private static String numbers(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> IntStream.range(0, table.columnCount())
                        .mapToObj(column -> BigDecimal.valueOf(table.matrix().get(row, column))
                                .stripTrailingZeros()
                                .toPlainString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,2 / 3,4.5                                    | 1 2 | 1 2 | 1 2 / 3 4.5
            1 / 2 / 3                                      | 1   | 1 2 3 | 1 / 2 / 3
            x / 1 / 2                                      | x   | 1 2 | 1 / 2
            x;y / 1,5;2 / 3;-4,25                          | x y | 1 2 | 1.5 2 / 3 -4.25
            My study /  / x,y, / 1,2, / 3,4,               | x y | 1 2 | 1 2 / 3 4
            `# x y / 1 2 / 3 4`                            | x y | 1 2 | 1 2 / 3 4
            ,x,y / 0,1,2 / 1,3,4                           | x y | 0 1 | 1 2 / 3 4
            ,0,1 / 0,5,2 / 1,3,4                           | 0 1 | 0 1 | 5 2 / 3 4
            "x" "y" / "a" 1 2 / "b" 3 4                    | x y | a b | 1 2 / 3 4
            name,x,kind,y / a,1,p,2 / b,3,p,4              | x y | a b | 1 2 / 3 4
            kind,x,y / p,1,2 / p,3,4                       | x y | 1 2 | 1 2 / 3 4
            x,y,2020 / 1,2,3 / 4,5,7                       | x y 2020 | 1 2 | 1 2 3 / 4 5 7
            NIST/ITL StRD / Data (lines 5 to 6) / B0 1.5 / Data: y x / 1 2 / 3 4 | y x | 1 2 | 1 2 / 3 4
            %%MatrixMarket matrix array real general / 2 2 / 1 / 3 / 2 / 4 | 1 2 | 1 2 | 1 2 / 3 4
            %%MatrixMarket matrix coordinate real symmetric / 2 2 2 / 1 1 2 / 2 1 -1 | 1 2 | 1 2 | 2 -1 / -1 0
            %%MatrixMarket matrix coordinate real skew-symmetric / 2 2 1 / 2 1 3 | 1 2 | 1 2 | 0 -3 / 3 0
            %%MatrixMarket matrix coordinate pattern general / 2 3 2 / 2 3 / 2 3 | 1 2 3 | 1 2 | 0 0 0 / 0 0 2
            """)
    void textGivesItsTable(String text, String columns, String rows, String numbers) throws IOException {
        Table table = READER.read(input(text));
        assertEquals(numbers, numbers(table));
        assertEquals(columns, String.join(" ", table.columnNames()));
        assertEquals(rows, String.join(" ", table.rowLabels().asList()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y / 1,2 / 3, / 5,6               | line 3: the cell in column 'y' is missing; --missing
            x,y / 1,2 / 3,4o / 5,6             | line 3: '4o' in column 'y'
            x,y / 1,2 / 3,inf / 5,6            | line 3: 'inf'
            x,y / 1,2 / 3,4,5 / 5,6 / 7,8      | line 3: this row has 3 cells
            1 2 / 3 4 / 5 6 / 7                | line 4: this row has 1 cell
            a,b / c,d                          | no column holds numbers
            `# nothing`                        | no row
            %%MatrixMarket matrix coordinate real general / 400000000 9 1 / 1 1 1 | the limit
            %%MatrixMarket matrix array real general / 40000 40000 / 1 | cut short
            """)
    void aFaultIsNamed(String text, String cause) {
        assertRefused(() -> READER.read(input(text)), cause);
    }

    @ParameterizedTest
    @CsvSource({"MEAN, 1 2 / 3 5 / 5 8, 2", "ZERO, 1 2 / 3 0 / 5 8, 2", "DROP, 1 2 / 5 8, 3"})
    void missingCellsFollowTheRule(Missing rule, String numbers, long secondRow) throws IOException {
        Table table = READER.missing(rule).read(input("id,x,y / a,1,2 / b,3,NA / c,5,8"));
        assertEquals(numbers, numbers(table));
        assertEquals(secondRow, table.rowNumber(1));
        assertEquals(rule == Missing.DROP ? "c" : "b", table.rowLabels().label(1));
        assertSays(table.notes(), "missing cell");
    }

    @Test
    void columnsAreChosenByNameOrNumber() throws IOException {
        String text = "a,b,kind,c,d / 1,2,p,3, / 4,5,p,6,";
        Table table =
                READER.columns(List.of("C", "1")).requiredColumns(List.of("b")).read(input(text));
        assertEquals("3 1 2 / 6 4 5", numbers(table));
        assertArrayEquals(new double[] {2, 5}, table.values(table.column("B")));
        assertEquals("3 2 / 6 5", numbers(table.without(1)));
        assertEquals(Map.of("kind", List.of("p", "p")), table.textColumns());
        assertRefused(() -> READER.columns(List.of("z")).read(input(text)), "no column 'z'", "'kind'");
        assertRefused(() -> READER.columns(List.of("kind")).read(input(text)), "'p' in column 'kind'");
        Table sparse = READER.columns(List.of("3", "1"))
                .read(input("%%MatrixMarket matrix coordinate real general / 2 3 3 / 1 1 5 / 1 2 6 / 2 3 7"));
        assertInstanceOf(CompRowMatrix.class, sparse.matrix());
        assertEquals("0 5 / 7 0", numbers(sparse));
    }

    @Test
    void doubtsAreWarnedOf() throws IOException {
        assertSays(READER.read(input("name,x / a,5 / b,7 / Total,12")).warnings(), "sums up");
        assertSays(READER.read(input("land,2019,2020 / a,5,3 / b,7,2")).warnings(), "--header");
        assertSays(READER.read(input("Obs,x / 1,5 / 2,7 / 3,1")).warnings(), "number the rows");
        assertRefused(() -> READER.readMatrixMarket(input("1 1 1 / 1 2 -1 / 2 2 1")), "Matrix Market form");
    }

    @Test
    void aTallTableKeepsItsOrderOnManyThreads() throws IOException {
        String text = IntStream.range(0, 100_000)
                .mapToObj(row -> row + "," + (row % 1000 == 500 ? "" : "1"))
                .collect(Collectors.joining("\n"));
        Table table = READER.missing(Missing.DROP)
                .execution(Execution.defaults().threads(4))
                .read(input(text));
        assertArrayEquals(
                IntStream.range(0, 100_000)
                        .filter(row -> row % 1000 != 500)
                        .asDoubleStream()
                        .toArray(),
                table.values(0));
    }

    @Property(tries = 2000)
    void aDamagedFileGivesATableOrAClearError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> texts = List.of(
                "Title\nid;x;y\na;1,5;2\nb;NA;4\nc;5;6\n",
                "\"x\" \"y\"\n\"a\" 1 2\n\"b\" 3 4\n",
                "a,1\nb,2\nc,3\n",
                ",source,target\n0,a,b\n1,b,c\n",
                "%%MatrixMarket matrix array real symmetric\n2 2\n1\n2\n3\n",
                "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 2\n2 1 -1\n");
        byte[] damaged = Damage.of(texts.get(random.nextInt(texts.size())).getBytes(UTF_8), random);
        Missing rule = List.of(Missing.values()).get(random.nextInt(Missing.values().length));
        TableReader reader = READER.missing(rule);
        VertexReader vertices = VertexReader.on(Labels.of(List.of("a", "b", "c")));
        Damage.assertReadOrRefused(
                damaged,
                () -> reader.read(input(damaged, "in"))
                        .matrix()
                        .forEach(entry -> assertTrue(
                                Double.isFinite(entry.get()) || (rule == Missing.KEEP && Double.isNaN(entry.get())))));
        Damage.assertReadOrRefused(
                damaged,
                () -> assertEquals(3, vertices.values(input(damaged, "in")).vector().length));
        Damage.assertReadOrRefused(
                damaged,
                () -> assertTrue(
                        Arrays.stream(vertices.pairs(input(damaged, "in")).targets())
                                .allMatch(v -> v >= 0)));
    }

    @ParameterizedTest
    @CsvSource({
        "Longley.dat, 16, 7, 1962",
        "longley.csv, 16, 8, 1962",
        "diamonds.csv, 53940, 7, 3.64",
        "stackloss.csv, 21, 4, 91",
        "winequality-white.csv, 4898, 12, 6"
    })
    void realTablesAreReadWithNoOption(String name, int rows, int columns, double lastCell) throws IOException {
        Path file = Path.of(System.getProperty("ohmic.root"), "../shared/data/matrices", name);
        assumeTrue(Files.exists(file));
        Table table = READER.read(file);
        assertEquals(List.of(rows, columns), List.of(table.rowCount(), table.columnCount()));
        assertEquals(lastCell, table.matrix().get(rows - 1, columns - 1));
    }

    @Test
    void anIndexThatWasSavedAgainIsNoVariable() throws IOException {
        for (String header : List.of(",Unnamed: 0", "Unnamed: 0.1,Unnamed: 0", "\"\",\"X\"", ",index")) {
            Table table = READER.read(input(header + ",x / 0,3,1.5 / 1,8,2.5"));
            assertEquals(List.of("x"), table.columnNames(), header);
        }
        assertEquals(
                List.of("X", "Y"), READER.read(input(",X,Y / 0,3.5,1 / 1,2,2")).columnNames());
    }

    @Test
    void truthValuesAndPercentagesAreNumbers() throws IOException {
        Table table = READER.read(input("sold;share / True;12,3 % / FALSE;7% / sold;share / true;-50%"));
        assertArrayEquals(new double[] {1, 0, 1}, table.values(0));
        assertArrayEquals(new double[] {0.123, 0.07, -0.5}, table.values(1));
        assertSays(table.notes(), "percentages in 'share'");
        assertRefused(() -> READER.read(input("x,share / 1,5% / 2,6% / 3,0.07")), "line 4", "no percent sign");
        assertSays(READER.read(input("x,price / 1,$5 / 2,$6.50")).warnings(), "'price' was skipped as text");
    }

    @Test
    void aRowThatStartsLikeACommentIsWarnedOf() throws IOException {
        assertSays(READER.read(input("x,y / 1,2 / #N/A,5 / 3,4")).warnings(), "line 3 was skipped as a comment");
        assertSays(READER.read(input("#DIV/0!,5 / 1,2 / 3,4")).warnings(), "line 1 was skipped as a comment");
        assertEquals(
                List.of(),
                READER.read(input("#x,y / 1,2 / # since 2020, 5 / 3,4")).warnings());
    }
}
