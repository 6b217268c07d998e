package dev.ohmic.lab.internal.plot;

import dev.ohmic.lab.Style;
import dev.ohmic.lab.internal.text.Csv;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Layers on two axes, drawn in the order in which they are added. A value that an axis cannot show leaves a gap. */
public final class Plot implements Picture {
    /** Beyond this many dots, those that would hide each other are left out. */
    public static final int MOST_DOTS = 2500;

    /** Where bars start, so that a count of 1 shows. */
    public static final double FLOOR_OF_BARS = 0.7;

    private final Scale horizontal;
    private final Scale vertical;
    private final List<Series> layers = new ArrayList<>();
    private final String title;
    private boolean thinned;

    public Plot(String title, Scale horizontal, Scale vertical) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    public Plot line(String name, Pen pen, double[] x, double[] y) {
        layers.add(new Series(name, Series.Mark.LINE, pen, x, y));
        return this;
    }

    public Plot markedLine(String name, Pen pen, double[] x, double[] y) {
        layers.add(new Series(name, Series.Mark.MARKED_LINE, pen, x, y));
        return this;
    }

    public Plot band(String name, Color color, double[] x, double[] low, double[] high) {
        layers.add(new Series(name, Series.Mark.BAND, Pen.solid(color), x, low, high, new double[0]));
        return this;
    }

    /**
     * A histogram, for a logarithmic vertical axis. Bin k reaches from limit k to the next.
     *
     * @param typical the value that stands for each bin in the CSV
     */
    public Plot bars(String name, Color color, double[] limits, double[] typical, double[] counts) {
        layers.add(new Series(name, Series.Mark.BARS, Pen.solid(color), typical, counts, counts, limits));
        return this;
    }

    public Plot dots(String name, Color color, double[] x, double[] y) {
        Extent across = Extent.of(horizontal, x);
        Extent up = Extent.of(vertical, y);
        int[] shown = IntStream.range(0, x.length)
                .filter(k -> across.shows(x[k]) && up.shows(y[k]))
                .toArray();
        for (int cells = 256; shown.length > MOST_DOTS; cells = cells * 2 / 3) {
            shown = onePerCell(shown, k -> across.share(x[k]), k -> up.share(y[k]), cells);
            thinned = true;
        }
        layers.add(new Series(name, Series.Mark.DOTS, Pen.solid(color), pick(x, shown), pick(y, shown)));
        return this;
    }

    public static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> values[k]).toArray();
    }

    /** Keeps one dot in each cell of a grid over the unit square. Unlike a random choice, this keeps the outliers. */
    private static int[] onePerCell(int[] dots, IntToDoubleFunction x, IntToDoubleFunction y, int cells) {
        BitSet taken = new BitSet();
        IntStream.Builder kept = IntStream.builder();
        for (int dot : dots) {
            int row = (int) (y.applyAsDouble(dot) * cells);
            int cell = row * (cells + 1) + (int) (x.applyAsDouble(dot) * cells);
            if (!taken.get(cell)) {
                taken.set(cell);
                kept.add(dot);
            }
        }
        return kept.build().toArray();
    }

    private View view() {
        return new View(horizontal, vertical, layers);
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public int paint(Graphics2D graphics, Style style, Typeface typeface, boolean stacked) {
        return new Chart(title, view(), layers.size() > 1, style, typeface).paint(graphics);
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(view().remarks());
        if (thinned) {
            remarks.add("Dots that would hide each other are left out.");
        }
        return remarks;
    }

    @Override
    public String csv() {
        View view = view();
        boolean binned = layers.stream().anyMatch(series -> series.mark == Series.Mark.BARS);
        Csv csv = binned
                ? new Csv("series", horizontal.label(), vertical.label(), "from", "to")
                : new Csv("series", horizontal.label(), vertical.label());
        for (Series series : view.shown) {
            IntStream.range(0, series.x.length)
                    .filter(k -> view.draws(series, k))
                    .forEach(k -> addRows(csv, series, k));
        }
        return csv.toString();
    }

    private static void addRows(Csv csv, Series series, int k) {
        switch (series.mark) {
            case BAND ->
                csv.row(series.name + " (low)", series.x[k], series.y[k])
                        .row(series.name + " (high)", series.x[k], series.top[k]);
            case BARS -> csv.row(series.name, series.x[k], series.y[k], series.limits[k], series.limits[k + 1]);
            case LINE, MARKED_LINE, DOTS -> csv.row(series.name, series.x[k], series.y[k]);
        }
    }
}
