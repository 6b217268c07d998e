package dev.ohmic.lab.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShortLabelsTest {
    @Test
    void aLongLabelKeepsItsEndsOrElseWhereItDiffers() {
        assertEquals(
                List.of("São Pau… Norte", "São Pau…rdeste", "Rio"),
                ShortLabels.of(List.of("São Paulo Norte", "São Paulo Nordeste", "Rio"), 14));
        assertEquals(
                List.of("Uni…ade Sul c…", "Uni…ade Norte…"),
                ShortLabels.of(List.of("Universidade Sul campus central", "Universidade Norte campus central"), 14));
    }

    @Test
    void labelsThatDifferStillDoAndEqualOnesStayEqual() {
        Random random = new Random(1);
        List<String> letters = List.of("a", "a", "a", "a", "a", "a", "…", "𝒳");
        for (int round = 0; round < 300; round++) {
            int most = 6 + random.nextInt(12);
            List<String> labels = Stream.generate(() -> random.ints(random.nextInt(30), 0, letters.size())
                            .mapToObj(letters::get)
                            .collect(Collectors.joining()))
                    .limit(40)
                    .toList();
            List<String> shortened = ShortLabels.of(labels, most);
            assertEquals(Set.copyOf(labels).size(), Set.copyOf(shortened).size());
            for (int k = 0; k < labels.size(); k++) {
                assertEquals(shortened.get(labels.indexOf(labels.get(k))), shortened.get(k));
                assertTrue(shortened.get(k).codePoints().count() <= most, shortened.get(k));
            }
        }
    }

    @Test
    void whatAFigureWouldNotShowGetsASign() {
        assertEquals(
                List.of("␣a␣", "a↵b→c", "a  b"),
                ShortLabels.fitting(List.of(" a ", "a\nb\tc", "a  b"), 20, any -> true));
        assertEquals(
                List.of("abcd…wxyz"), ShortLabels.fitting(List.of("abcdefuvwxyz"), 20, text -> text.length() < 10));
    }
}
