package dev.ohmic.datasets.sample;

import dev.ohmic.graph.run.Seeds;
import java.util.stream.IntStream;

/** An invented landscape of woods and fields, with a lake, a river with two fords, and a road with one underpass. */
final class SampleLandscape {
    /** Five sites, as rows of an id and map coordinates. */
    static final String SITES = "id,x,y\n1,1800,12900\n2,2600,2300\n3,12400,13600\n4,21900,11200\n5,19800,1900\n";

    private static final int ROWS = 150;
    private static final int COLUMNS = 240;

    private SampleLandscape() {}

    /** The resistances as an ESRI ASCII grid. */
    static String grid() {
        StringBuilder text = new StringBuilder("ncols " + COLUMNS + "\nnrows " + ROWS)
                .append("\nxllcorner 0\nyllcorner 0\ncellsize 100\nNODATA_value -9999\n");
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                text.append(resistance(column, row)).append(column == COLUMNS - 1 ? '\n' : ' ');
            }
        }
        return text.toString();
    }

    private static long resistance(int x, int y) {
        double cover = IntStream.range(0, 4)
                .mapToDouble(octave -> noise(x, y, 32 >> octave) / (1 << octave))
                .sum();
        double river = Math.abs(x - 78 - 14 * StrictMath.sin(y / 19.0) - y / 6.0);
        if (StrictMath.hypot((x - 152) / 1.5, y - 70.0) < 15 + 9 * cover) {
            return -9999;
        } else if (river < 1.6 && Math.abs(y - 38) > 2 && Math.abs(y - 117) > 2) {
            return 2000;
        } else if (x > 100 && Math.abs(y - 122 + x / 9.0) < 0.9 && Math.abs(x - 196) > 2) {
            return 1000;
        }
        return Math.round(1 + 60 / (1 + StrictMath.exp(-9 * cover)));
    }

    /** Random values on a lattice of some spacing, blended between its points. */
    private static double noise(int x, int y, int spacing) {
        double sum = 0;
        for (int corner = 0; corner < 4; corner++) {
            int column = x / spacing + corner % 2;
            int row = y / spacing + corner / 2;
            double share = (1 - Math.abs((double) x / spacing - column)) * (1 - Math.abs((double) y / spacing - row));
            sum += share * (Seeds.uniform(spacing, 1000L * row + column) - 0.5);
        }
        return sum;
    }
}
