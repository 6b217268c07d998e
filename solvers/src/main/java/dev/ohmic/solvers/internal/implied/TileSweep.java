package dev.ohmic.solvers.internal.implied;

import dev.ohmic.graph.run.Execution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One pass over the pairs of points, each met once, which skips the tiles that are too far apart to hold an edge.
 *
 * <p>The tiles are cut into bands, and in round r band b meets band b xor r. No point is in two tasks of a round, so a task may
 * write to the rows of both its bands. That needs no copy for each thread, and leaves one order of additions on any threads.
 */
final class TileSweep {
    private static final int TILE = TileKernel.TILE;
    private static final int MOST_BANDS = 128;

    private final PointTiles points;
    private final Gaussian gaussian;
    private final int bands;

    /** What one task of a round does with its pairs. */
    interface Visitor {
        /** Comes before the strips from the points of one tile to another, which is the same or a later one. */
        default void begin(int tile, int other) {}

        /** Takes the weights from a point to those from {@code first} on, which are 0 unless the other comes later. */
        void strip(int point, int first, double[] weights);

        default void end(int tile, int other) {}
    }

    TileSweep(PointTiles points, Gaussian gaussian) {
        this.points = points;
        this.gaussian = gaussian;
        bands = Integer.highestOneBit(Math.max(1, Math.min(MOST_BANDS, points.tileCount())));
    }

    /** About how many pairs a pass weighs, from the tiles that a few evenly spaced ones reach. */
    long pairs() {
        int step = points.tileCount() / MOST_BANDS + 1;
        long near = 0;
        for (int tile = 0; tile < points.tileCount(); tile += step) {
            for (int other = 0; other < points.tileCount(); other++) {
                near += gaussian.reaches(points.gapBetween(tile, other)) ? step : 0;
            }
        }
        return Math.min(near * TILE * TILE, points.count * (points.count - 1L)) / 2;
    }

    /** Runs a new visitor for each task, and hands those of each round on in order before the next round starts. */
    <V extends Visitor> void run(Supplier<V> visitors, Consumer<List<V>> afterRound, Execution execution) {
        for (int round = 0; round < bands; round++) {
            execution.report("weighing pairs", round, bands);
            int partner = round;
            int[] firsts = IntStream.range(0, bands)
                    .filter(band -> band <= (band ^ partner))
                    .toArray();
            List<V> tasks = Stream.generate(visitors).limit(firsts.length).toList();
            execution.forEach(firsts.length, task -> meet(firsts[task], firsts[task] ^ partner, tasks.get(task)));
            afterRound.accept(tasks);
        }
    }

    private int firstTile(int band) {
        return (int) ((long) points.tileCount() * band / bands);
    }

    private void meet(int band, int otherBand, Visitor visitor) {
        double[] strip = new double[TILE];
        for (int tile = firstTile(band); tile < firstTile(band + 1); tile++) {
            for (int other = Math.max(tile, firstTile(otherBand)); other < firstTile(otherBand + 1); other++) {
                double gap = points.gapBetween(tile, other);
                if (gaussian.reaches(gap)) {
                    // Where the boxes are well within reach, few single points are out of it.
                    boolean screened = points.dimensions <= 4 || !gaussian.reaches(4 * gap);
                    visit(tile, other, screened, strip, visitor);
                }
            }
        }
    }

    private void visit(int tile, int other, boolean screened, double[] strip, Visitor visitor) {
        visitor.begin(tile, other);
        for (int point = tile * TILE; point < points.end(tile); point++) {
            if (screened && !gaussian.reaches(points.gapTo(point, other))) {
                continue;
            }
            gaussian.weights(point, other, strip);
            if (tile == other) {
                Arrays.fill(strip, 0, point % TILE + 1, 0);
            }
            visitor.strip(point, other * TILE, strip);
        }
        visitor.end(tile, other);
    }
}
