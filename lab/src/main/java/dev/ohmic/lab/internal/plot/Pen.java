package dev.ohmic.lab.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;

/** The colour and dash pattern of a series. Pattern 0 is solid. */
public record Pen(Color color, int pattern) {
    /** The pen of a line that is there for comparison, such as a diagonal. */
    public static final Pen REFERENCE = new Pen(Ink.GREY, 1);

    private static final float[][] DASHES = {
        {6, 3}, {1.5f, 2.5f}, {8, 2.5f, 1.5f, 2.5f}, {3, 3}, {12, 4}, {6, 2, 1.5f, 2, 1.5f, 2}
    };

    static final int PATTERNS = DASHES.length + 1;

    public static Pen solid(Color color) {
        return new Pen(color, 0);
    }

    Stroke stroke(double width) {
        float[] dashes = pattern == 0 ? null : DASHES[pattern - 1];
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }
}
