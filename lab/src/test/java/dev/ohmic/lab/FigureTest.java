package dev.ohmic.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.lab.internal.page.Page;
import dev.ohmic.lab.internal.plot.Ink;
import dev.ohmic.lab.internal.plot.Pen;
import dev.ohmic.lab.internal.plot.Plot;
import dev.ohmic.lab.internal.plot.Scale;
import dev.ohmic.lab.internal.text.Numbers;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FigureTest {
    private static final String AWKWARD = "=1+1,\"</svg><b>&";

    private static Report report(Plot plot, Style style) {
        return new Page("title", AWKWARD, style)
                .figure("a", plot, AWKWARD)
                .figure("A!", plot, "")
                .finish();
    }

    private static Document parse(Figure figure) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)));
    }

    private static List<Element> elements(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> (Element) nodes.item(k))
                .toList();
    }

    @Test
    void aDotLiesWhereItsValueSaysInSvgAndPngAlike() throws Exception {
        double[] x = {1, 10, 1000, 0, 5};
        double[] y = {0, 3, 4, 1, Double.POSITIVE_INFINITY};
        Figure figure = report(
                        new Plot("t", Scale.log("x"), Scale.linear("y")).dots("d", Ink.RED, x, y),
                        Style.defaults().size(400, 300).dpi(192))
                .figures()
                .get(0);
        List<Element> dots = elements(parse(figure), "circle");
        double[] across = dots.stream()
                .mapToDouble(dot -> Double.parseDouble(dot.getAttribute("cx")))
                .toArray();
        double[] down = dots.stream()
                .mapToDouble(dot -> Double.parseDouble(dot.getAttribute("cy")))
                .toArray();
        assertEquals(3, dots.size());
        assertEquals(1.0 / 3, (across[1] - across[0]) / (across[2] - across[0]), 1e-3);
        assertEquals(0.75, (down[1] - down[0]) / (down[2] - down[0]), 1e-3);
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(figure.png()));
        assertEquals(List.of(800, 600), List.of(png.getWidth(), png.getHeight()));
        assertEquals(Ink.RED.getRGB(), png.getRGB((int) (2 * across[1]), (int) (2 * down[1])));
        assertEquals("series,x,y\nd,1,0\nd,10,3\nd,1000,4\n", figure.csv());
    }

    @Test
    void textStaysTextInThePageTheSvgAndTheCsv() throws Exception {
        double[] values = {1, 2};
        Plot plot = new Plot("a\0b", Scale.linear("x"), Scale.linear("y"))
                .line(AWKWARD, Pen.solid(Ink.RED), values, values)
                .dots("d", Ink.BLUE, values, values);
        Report report = report(plot, Style.defaults().title(AWKWARD).command(AWKWARD));
        assertFalse(report.html().contains("</svg><b>"));
        assertEquals(
                List.of("a", "a-2"), report.figures().stream().map(Figure::name).toList());
        assertTrue(elements(parse(report.figures().get(0)), "text").stream()
                .map(Element::getTextContent)
                .toList()
                .containsAll(List.of(AWKWARD, "a\ufffdb", "x", "y")));
        assertTrue(report.figures().get(0).csv().contains("\n\"'=1+1,\"\"</svg><b>&\",1,1\n"));
    }

    @Test
    void theLocaleChangesNothing() {
        Plot plot = new Plot("t", Scale.linear("x"), Scale.log("y"))
                .dots("d", Ink.BLUE, new double[] {0.25, 1.5}, new double[] {1e-9, 2500});
        Locale before = Locale.getDefault();
        String expected = report(plot, Style.defaults()).html();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertEquals(expected, report(plot, Style.defaults()).html());
        } finally {
            Locale.setDefault(before);
        }
        assertTrue(expected.contains(">0.4<") && expected.contains(">10⁻⁸<"));
    }

    @Test
    void thinningACrowdKeepsItsOutlier() {
        double[] x = Seeds.generator(1).doubles(50_000).toArray();
        double[] y = Seeds.generator(2).doubles(50_000).toArray();
        y[49_999] = 1.25;
        String csv = new Plot("t", Scale.linear("x"), Scale.linear("y"))
                .dots("d", Ink.BLUE, x, y)
                .csv();
        assertTrue(csv.lines().count() <= Plot.MOST_DOTS + 1 && csv.endsWith(",1.25\n"));
    }

    @ParameterizedTest
    @CsvSource({
        "0.00012345, 0.000123, 0.000124",
        "999.6, '1,000', '1,000'",
        "1234567, '1,234,567', '1,240,000'",
        "2.5e-9, 2.5e-9, 2.5e-9",
        "0.5, 0.5, 0.5"
    })
    void numbersAreRoundedAndBoundsNeverDown(double value, String plain, String bound) {
        assertEquals(List.of(plain, bound), List.of(Numbers.of(value), Numbers.atMost(value)));
    }
}
