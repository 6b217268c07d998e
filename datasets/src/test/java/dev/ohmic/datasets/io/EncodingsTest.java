package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.READER;
import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static dev.ohmic.datasets.io.Texts.input;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ohmic.datasets.table.TableReader;
import dev.ohmic.datasets.table.VertexReader;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final String ADVICE = "--encoding windows-1252";

    private static GraphReader reader(String encoding) {
        return READER.text(TextOptions.defaults().encoding(Charset.forName(encoding)));
    }

    private static Input latin(String text) {
        return input(text.getBytes(ISO_8859_1), "in");
    }

    @Test
    void cyrillicIsRefusedUntilItsEncodingIsNamed() throws IOException {
        byte[] bytes = "from,to\nОмск,Тула\n".getBytes("windows-1251");
        assertRefused(() -> READER.read(input(bytes, "in")), "line 2:", ADVICE);
        GraphData data = reader("windows-1251").read(input(bytes, "in"));
        assertEdges("Омск~Тула", data);
        assertEquals("windows-1251", data.report().encoding());
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 60_000})
    void aBadByteIsFoundOnItsLineInEveryReader(int rows) {
        String line = "line " + (rows + 2) + ":";
        for (String end : List.of("\n", "\r\n", "\r")) {
            String top = "source,target,weight,note" + end + ("1,2,3,x" + end).repeat(rows);
            for (String last : List.of("1,ö,3,x", "1,2,3,ö", "# ö")) {
                assertRefused(() -> READER.read(latin(top + last)), line, ADVICE);
            }
            assertRefused(() -> TableReader.defaults().read(latin(top + "1,2,3,ö")), line, ADVICE);
            assertRefused(() -> reader("windows-1252").read(latin(top + "1,\u0081,3,x")), line, "not windows-1252");
        }
        VertexReader pairs = VertexReader.on(Labels.of(List.of("aaa", "bbb")));
        assertRefused(() -> pairs.pairs(latin("aaa bbb\n".repeat(rows + 1) + "aaa ö")), line, ADVICE);
        assertRefused(() -> READER.read(latin("*Vertices 2\n" + "% note\n".repeat(rows) + "1 \"ö\"")), line, ADVICE);
        assertRefused(() -> READER.read(latin("graph [\n" + "id 12345\n".repeat(rows) + "# ö\n]")), line, ADVICE);
        assertRefused(
                () -> READER.read(latin("<graphml>\n" + "<!-- -->\n".repeat(rows) + "<!-- ö --></graphml>")),
                line,
                ADVICE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkSaysWhatTheTextIsEvenAgainstTheOption(String encoding) throws IOException {
        // Long enough for the halves of a character to fall into different buffers.
        byte[] bytes = ("\ufeff" + "𝛼 ö\ufffd\uffff\n".repeat(50_000)).getBytes(encoding);
        assertEdges("𝛼~ö\ufffd\uffff", READER.read(input(bytes, "in")));
        assertEdges("𝛼~ö\ufffd\uffff", reader("windows-1252").read(input(bytes, "in")));
    }

    @Test
    void wideTextWithoutAMarkIsNotGuessed() throws IOException {
        byte[] bytes = "a b\n".getBytes(UTF_16LE);
        assertRefused(() -> READER.read(input(bytes, "in")), "line 1:", ADVICE, "UTF-16LE");
        assertEdges("a~b", reader("UTF-16LE").read(input(bytes, "in")));
    }

    @Test
    void xmlDeclaresItsEncoding() throws IOException {
        String xml = "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='ö'/><node id='a'/>"
                + "<edge source='ö' target='a'/></graph></graphml>";
        assertEdges("ö~a", READER.read(latin(xml.replace("%s", "ISO-8859-1"))));
        assertEdges("ö~a", READER.read(input(xml.replace("%s", "utf-16").getBytes(UTF_8), "in")));
        assertRefused(() -> READER.read(latin(xml.replace("%s", "klingon"))), "'klingon' is unknown");
    }
}
