package dev.ohmic.datasets.table;

import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.input;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VertexReaderTest {
    private static final VertexReader READER = VertexReader.on(Labels.of(List.of("a", "007", "New York", "#tag")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a 1.5 / \"New York\" -2",
                "a\t1.5 / New York\t-2",
                "vertex,potential / New York,-2 / a,1.5",
                "Currents /  / Ort;Strom / a;1,5 / New York;-2",
                "value,note,node / 1.5,x,a / -2,y,New York",
                ",vertex,value / 0,a,1.5 / 1,New York,-2"
            })
    void valuesGoToTheirVertices(String text) throws IOException {
        assertArrayEquals(
                new double[] {1.5, 0, -2, 0}, READER.values(input(text)).vector());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zz 1 / a 1          | line 1: 'zz' is not a vertex
            a 1 / 7 1           | line 2: '7' is not a vertex
            a x / 007 1         | line 1: the value 'x'
            a 1 / 007 nan       | line 2: the value 'nan'
            A 1                 | it differs from 'a' in case
            a 1 / a 2           | line 2: the vertex 'a' is listed twice
            a 1 / 007 1 2       | line 2: a row should hold a vertex and a number
            a 1 / #tag 2        | line 2: this line starts like a comment
            """)
    void aBadValueIsNamed(String text, String cause) {
        assertRefused(() -> READER.values(input(text)), cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007 a / a a",
                "Target,Source / a,007 / a,a",
                "007 a 2.5 / a a 1",
                "left right / 007 a / a a",
                "this that / 007 a / a a"
            })
    void pairsKeepTheirOrderAndDirection(String text) throws IOException {
        VertexRows pairs = READER.pairs(input(text));
        assertArrayEquals(new int[] {1, 0}, pairs.vertices());
        assertArrayEquals(new int[] {0, 0}, pairs.targets());
        assertEquals(text.startsWith("this") ? 1 : 0, pairs.warnings().size());
    }

    @Test
    void anUnknownVertexInAPairIsNoHeader() {
        assertRefused(() -> READER.pairs(input("a zz / a 007")), "line 1: 'zz'");
        assertRefused(() -> READER.pairs(input("yy zz")), "line 1: 'yy'");
        assertRefused(() -> READER.pairs(input("8 9 / a 007")), "line 1: '8'");
    }

    @Test
    void textsStayTexts() throws IOException {
        VertexRows classes = READER.texts(input("vertex,class / 007,01 / a,big cat"));
        assertArrayEquals(new int[] {1, 0}, classes.vertices());
        assertEquals(List.of("01", "big cat"), classes.texts());
    }
}
