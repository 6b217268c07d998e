package dev.ohmic.lab.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.lab.Style;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
    private static final double[] ENDS = {0, 10};
    private static final Pen PEN = Pen.solid(Ink.RED);

    private static Plot linear() {
        return new Plot("t", Scale.linear("x"), Scale.linear("y"));
    }

    private static String svg(Plot plot) {
        return new StyledFigure("f", plot, Style.defaults(), Typeface.of(Style.defaults())).svg();
    }

    private static List<String> numbersWritten(Plot plot) {
        return Pattern.compile(">([0-9.,]+)</text>")
                .matcher(svg(plot))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void aLineUnderAnotherIsNamedAndOneThatCrossesIsNot() {
        Plot plot = linear().line("under", PEN, ENDS, ENDS)
                .line("across", PEN, ENDS, new double[] {10, 0})
                .line("over", PEN, new double[] {0, 3, 10}, new double[] {0.02, 3.02, 10});
        assertEquals(
                List.of("The series “under” coincides with “over”, wholly or nearly, and shows from underneath."),
                plot.remarks());
    }

    /** Whether a pixel has this colour's hue, and is not nearly white or grey. */
    private static boolean isShadeOf(Color color, Color pixel) {
        float[] wanted = Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null);
        float[] found = Color.RGBtoHSB(pixel.getRed(), pixel.getGreen(), pixel.getBlue(), null);
        return Math.abs(found[0] - wanted[0]) < 0.02 && found[1] > 0.25;
    }

    private static long pixelsOf(Color color, Plot plot) throws IOException {
        Style style = Style.defaults();
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(new StyledFigure("f", plot, style, Typeface.of(style)).png()));
        // The upper half has no legend.
        int width = image.getWidth();
        return IntStream.of(image.getRGB(0, 0, width, image.getHeight() / 2, null, 0, width))
                .filter(pixel -> isShadeOf(color, new Color(pixel)))
                .count();
    }

    @Test
    void linesThatCoincideEachShowAsMuchAsOneAlone() throws IOException {
        long alone = pixelsOf(Ink.RED, linear().line("red", PEN, ENDS, ENDS));
        Plot plot = linear().line("red", PEN, ENDS, ENDS).line("blue", Pen.solid(Ink.BLUE), ENDS, ENDS);
        assertTrue(alone > 1000);
        for (Color color : List.of(Ink.RED, Ink.BLUE)) {
            assertTrue(pixelsOf(color, plot) > 0.9 * alone, color::toString);
        }
        plot.line("green", Pen.solid(Ink.GREEN), ENDS, ENDS);
        assertEquals(
                3,
                Pattern.compile("stroke=\"#(?:d55e00|0072b2|009e73)\"[^>]* stroke-width=\"([^\"]*)")
                        .matcher(svg(plot))
                        .results()
                        .map(width -> width.group(1))
                        .distinct()
                        .count());
    }

    @Test
    void barsUnderEqualBarsKeepARim() throws IOException {
        double[] limits = {1, 2, 3, 4};
        double[] middles = {1.5, 2.5, 3.5};
        double[] counts = {5, 100, 5};
        Plot plot = new Plot("t", Scale.linear("x"), Scale.log("y").from(Plot.FLOOR_OF_BARS))
                .bars("under", Ink.RED, limits, middles, counts)
                .bars("over", Ink.BLUE, limits, middles, counts);
        assertTrue(pixelsOf(Ink.RED, plot) > 1000);
    }

    @Test
    void aSeriesWithNothingInViewLeavesTheLegendAndTheCsvAndIsNamed() {
        Plot plot = new Plot("t", Scale.linear("x"), Scale.linear("y").to(10))
                .line("seen", PEN, ENDS, ENDS)
                .line("above", PEN, ENDS, new double[] {50, 60})
                .dots("infinite", Ink.BLUE, ENDS, new double[] {Double.POSITIVE_INFINITY, Double.NaN});
        assertEquals(List.of("Not drawn, for want of a value in this range: “above” and “infinite”."), plot.remarks());
        assertEquals("series,x,y\nseen,0,0\nseen,10,10\n", plot.csv());
        assertTrue(svg(plot).contains(">seen<"));
        assertFalse(svg(plot).contains(">above<"));
        assertTrue(svg(linear().dots("none", Ink.BLUE, new double[0], new double[0]))
                .contains(">No value to plot<"));
    }

    @Test
    void aBandAtASinglePointHasAWidth() {
        double[] one = {1};
        String svg = svg(linear().band("band", Ink.GREEN, one, one, new double[] {2}));
        MatchResult corners = Pattern.compile("fill=\"#009e73\"><path d=\"M(\\S+) [^L]*L(\\S+) ")
                .matcher(svg)
                .results()
                .findFirst()
                .orElseThrow();
        assertTrue(Double.parseDouble(corners.group(2)) - Double.parseDouble(corners.group(1)) > 4, corners::group);
    }

    @Test
    void aPointOfALineBetweenTwoGapsGetsADot() {
        Plot plot = linear().line("gappy", PEN, new double[] {1, 2, 3, 4}, new double[] {1, Double.NaN, 2, 3});
        assertEquals(1, Pattern.compile("<circle").matcher(svg(plot)).results().count());
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 3", "1, 4", "3, 7", "1, 12", "1, 300"})
    void countsGetOnlyWholeTicks(double least, double most) {
        double[] counts = {least, most};
        List<String> ticks = numbersWritten(
                new Plot("t", Scale.linear("x").ofCounts(), Scale.log("y").ofCounts())
                        .dots("d", Ink.BLUE, counts, counts));
        assertTrue(ticks.size() >= 2 && ticks.stream().noneMatch(tick -> tick.contains(".")), ticks::toString);
    }

    @Test
    void aLogarithmicAxisCanHaveAPlaceForZero() {
        Plot plot = new Plot("t", Scale.log("x"), Scale.log("y").ofCounts().withZero())
                .dots("d", Ink.BLUE, new double[] {1, 2}, ENDS);
        assertEquals("series,x,y\nd,1,0\nd,2,10\n", plot.csv());
        assertTrue(numbersWritten(plot).contains("0"));
        assertEquals(2, Pattern.compile("<circle").matcher(svg(plot)).results().count());
    }

    @Test
    void sevenSeriesGetSevenColoursAndPatternsAndKeepThem() {
        Pens pens = new Pens();
        List<Pen> given = IntStream.range(0, 49).mapToObj(pens::of).toList();
        assertEquals(7, given.stream().limit(7).map(Pen::color).distinct().count());
        assertEquals(
                7, given.stream().limit(7).map(pen -> pen.stroke(1)).distinct().count());
        assertEquals(49, Set.copyOf(given).size());
        assertEquals(given.get(3), pens.of(3));
    }
}
