package dev.ohmic.datasets.io.internal.raster;

import dev.ohmic.datasets.io.Georeference;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * A map as a PNG, from dark to bright on a logarithmic scale, or a linear one if there are negative values. Cells with no
 * data are transparent. A site of one cell has a ring around it, and a region an outline.
 */
final class MapPicture {
    /** Lightness rises evenly along these, so that the picture also reads in grey. */
    private static final int[] COLOURS = {0x0a0820, 0x41106b, 0x93265f, 0xdb5036, 0xf9a41c, 0xfbfcb0};

    private static final int MARK = 0xff35e0ff;

    /** A small raster is enlarged to about this many pixels across. */
    private static final int LEAST_SIZE = 720;

    private static final int SAMPLES = 200_000;

    /** The shares of the cells beyond each end of the scale, so that a few dead ends and sites do not take it all. */
    private static final double DARKEST = 0.03;

    private static final double BRIGHTEST = 0.002;

    private final Georeference place;
    private final int zoom;
    private final BufferedImage image;

    MapPicture(Georeference place, IntToDoubleFunction valueOfCell, BitSet sites) {
        this.place = place;
        zoom = Math.max(1, LEAST_SIZE / Math.max(place.rows(), place.columns()));
        image = new BufferedImage(zoom * place.columns(), zoom * place.rows(), BufferedImage.TYPE_INT_ARGB);
        DoubleUnaryOperator scale = scaleOf(valueOfCell);
        int[] line = new int[image.getWidth()];
        for (int row = 0; row < place.rows(); row++) {
            for (int column = 0; column < place.columns(); column++) {
                double value = valueOfCell.applyAsDouble(row * place.columns() + column);
                Arrays.fill(
                        line,
                        column * zoom,
                        (column + 1) * zoom,
                        Double.isNaN(value) ? 0 : colour(scale.applyAsDouble(value)));
            }
            for (int y = row * zoom; y < (row + 1) * zoom; y++) {
                image.getRaster().setDataElements(0, y, line.length, 1, line);
            }
        }
        sites.stream().forEach(cell -> mark(cell / place.columns(), cell % place.columns(), sites));
    }

    private DoubleUnaryOperator scaleOf(IntToDoubleFunction valueOfCell) {
        int count = place.rows() * place.columns();
        int step = 1 + count / SAMPLES;
        double[] sample = IntStream.range(0, count / step)
                .mapToDouble(at -> valueOfCell.applyAsDouble(at * step))
                .filter(Double::isFinite)
                .toArray();
        DoubleUnaryOperator axis = Arrays.stream(sample).anyMatch(value -> value < 0) ? value -> value : Math::log;
        double[] places = Arrays.stream(sample)
                .map(axis)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (places.length == 0) {
            return value -> 0;
        }
        double low = places[(int) (DARKEST * places.length)];
        double high = places[places.length - 1 - (int) (BRIGHTEST * places.length)];
        return value -> (axis.applyAsDouble(value) - high) / Math.max(high - low, 1e-300) + 1;
    }

    private static int colour(double share) {
        double at = (share > 0 ? Math.min(1, share) : 0) * (COLOURS.length - 1);
        int below = Math.min((int) at, COLOURS.length - 2);
        int colour = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = COLOURS[below] >> shift & 0xff;
            int to = COLOURS[below + 1] >> shift & 0xff;
            colour |= (int) Math.round(from + (at - below) * (to - from)) << shift;
        }
        return colour;
    }

    private void mark(int row, int column, BitSet sites) {
        double radius = Math.max(0.5 * zoom, Math.max(image.getWidth(), image.getHeight()) / 90.0);
        double pen = Math.max(1, Math.min(radius / 6, image.getWidth() / 500.0));
        int[][] sides = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};
        if (Arrays.stream(sides).noneMatch(side -> isSite(row + side[0], column + side[1], sites))) {
            for (double angle = 0; angle < 2 * Math.PI; angle += 0.5 / radius) {
                dab(
                        (column + 0.5) * zoom + radius * Math.cos(angle),
                        (row + 0.5) * zoom + radius * Math.sin(angle),
                        pen);
            }
            return;
        }
        for (int[] side : sides) {
            for (int along = 0; along < zoom && !isSite(row + side[0], column + side[1], sites); along++) {
                dab(
                        column * zoom + (side[1] == 0 ? along : (side[1] + 1) / 2.0 * zoom),
                        row * zoom + (side[0] == 0 ? along : (side[0] + 1) / 2.0 * zoom),
                        pen);
            }
        }
    }

    private boolean isSite(int row, int column, BitSet sites) {
        return row >= 0 && column >= 0 && column < place.columns() && sites.get(row * place.columns() + column);
    }

    private void dab(double x, double y, double reach) {
        for (int down = (int) Math.max(0, y - reach); down < Math.min(image.getHeight(), y + reach - 0.5); down++) {
            for (int across = (int) Math.max(0, x - reach);
                    across < Math.min(image.getWidth(), x + reach - 0.5);
                    across++) {
                image.setRGB(across, down, MARK);
            }
        }
    }

    void writeTo(OutputStream out) throws IOException {
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
