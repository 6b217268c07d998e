package dev.ohmic.lab.internal.plot;

/**
 * One layer of a plot. A band reaches from {@code y} to {@code top}, and for every other mark the two are the same. Bar k
 * stands between {@code limits[k]} and {@code limits[k + 1]}, and no other mark has limits.
 */
final class Series {
    enum Mark {
        LINE,
        MARKED_LINE,
        DOTS,
        BAND,
        BARS
    }

    final String name;
    final Mark mark;
    final Pen pen;
    final double[] x;
    final double[] y;
    final double[] top;
    final double[] limits;

    Series(String name, Mark mark, Pen pen, double[] x, double[] y) {
        this(name, mark, pen, x, y, y, new double[0]);
    }

    Series(String name, Mark mark, Pen pen, double[] x, double[] y, double[] top, double[] limits) {
        this.name = name;
        this.mark = mark;
        this.pen = pen;
        this.x = x;
        this.y = y;
        this.top = top;
        this.limits = limits;
    }

    boolean isArea() {
        return mark == Mark.BAND || mark == Mark.BARS;
    }

    boolean isLine() {
        return mark == Mark.LINE || mark == Mark.MARKED_LINE;
    }
}
