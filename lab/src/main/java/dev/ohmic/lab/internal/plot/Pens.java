package dev.ohmic.lab.internal.plot;

import java.util.HashMap;
import java.util.Map;

/**
 * Gives each series of a page its own pen, which it keeps in every plot. Any seven series in a row differ in colour, and
 * 49 differ in colour or in pattern.
 */
public final class Pens {
    private final Map<Object, Pen> given = new HashMap<>();

    /** The pen of the series that this key stands for. */
    public Pen of(Object series) {
        int index = given.size();
        int colours = Ink.SERIES.size();
        return given.computeIfAbsent(
                series, added -> new Pen(Ink.SERIES.get(index % colours), (index + index / colours) % Pen.PATTERNS));
    }
}
