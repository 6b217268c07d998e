package dev.ohmic.datasets.io;

import static dev.ohmic.datasets.io.Texts.assertEdges;
import static dev.ohmic.datasets.io.Texts.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.datasets.io.internal.layout.FrameText;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.table.TableReader;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels that start with an apostrophe, or with the mark of a comment. */
class MarkedLabelsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,weight / '-em,a,1",
                "from,to / '-em,a",
                "'-em,a,1 / a,b,2",
                "Source;Target;Weight;Type / '-em;a;1;Undirected",
                "Source,Target,Weight,Type / '-em,a,1,Undirected / -em,a,1,Undirected",
                "src,dst,weight / '-em,a,1.5 / @b,a,2.5"
            })
    void anotherProgramsFileKeepsItsApostrophes(String text) throws IOException {
        GraphData data = Texts.read(text);
        assertTrue(data.labels().asList().contains("'-em"), data.labels().asList()::toString);
        String ours = Texts.text(GraphWriter.defaults(), data, "out.csv");
        assertEquals(Texts.edges(data), Texts.edges(Texts.read(ours)));
    }

    @Test
    void soDoItsTablesAndTypedCells() throws IOException {
        assertEquals(
                List.of("'-em", "b"),
                TableReader.defaults()
                        .read(Texts.input("name,x / '-em,1 / b,2"))
                        .rowLabels()
                        .asList());
        try (TextSource typed = FrameText.of("in", List.of("row", "a"), 1, row -> List.of("'-em", "1"))) {
            assertEquals(
                    "'-em", Preview.of(typed, Separator.COMMA).rows().get(1).cell(0));
        }
    }

    @Test
    void aPartThatSparkWroteLosesItsGuards() throws IOException {
        assertEdges("-em~a=4, a~@b=1e-5", Texts.read("src,dst,weight / '-em,a,4.0 / a,'@b,1.0E-5"));
    }

    @Test
    void rowsThatStartWithATagAreNotLostAsComments() throws IOException {
        String tags = "#red\t#blue\t3 / ida\t#red\t1 / #blue\tjo\t2";
        assertRefused(() -> Texts.read(tags), "line 1", "--no-comments");
        GraphReader all = Texts.READER.text(TextOptions.defaults().comments(false));
        assertEdges("#red~#blue=3, ida~#red, #blue~jo=2", all.read(Texts.input(tags)));
        assertEdges("ida~#red", Texts.read("# who tagged what, in May / ida\t#red\t1"));
    }
}
