package dev.ohmic.solvers.internal.multigrid;

import dev.ohmic.graph.run.Seeds;
import dev.ohmic.solvers.internal.kernel.Adjacency;
import java.util.BitSet;

/**
 * Tells from a few small neighbourhoods whether multigrid will beat approximate Cholesky. It does on a large mesh whose
 * weights change slowly or seldom. On wild weights, expanders and near-trees it coarsens badly, and on a small graph it
 * gains too little to repay compiling it.
 */
public final class EvenMesh {
    private static final int LEAST_ROWS = 100_000;
    private static final int SAMPLES = 24;
    private static final int BALL = 400;

    /** Below this many neighbours a vertex, elimination removes most vertices exactly. */
    private static final double LEAST_NEIGHBOURS = 3.5;

    /** Of a ball's entries, at most this share may leave it. A cubic lattice has 0.25, and an expander most. */
    private static final double MOST_LEAVING = 0.42;

    /** A row is uneven if its weights differ by more than this factor. */
    private static final double SPREAD = 100;

    private static final double MOST_UNEVEN = 0.1;

    private final Adjacency matrix;
    private final BitSet inBall;
    private final int[] ball = new int[BALL];
    private double rows;
    private double entries;
    private double leaving;
    private double uneven;

    private EvenMesh(Adjacency matrix) {
        this.matrix = matrix;
        inBall = new BitSet(matrix.rowCount());
    }

    public static boolean test(Adjacency matrix) {
        if (matrix.rowCount() < LEAST_ROWS) {
            return false;
        }
        EvenMesh sample = new EvenMesh(matrix);
        for (int index = 0; index < SAMPLES; index++) {
            sample.explore((int) (Seeds.uniform(0, index) * matrix.rowCount()));
        }
        return sample.rows >= 0.75 * SAMPLES * BALL
                && sample.entries >= LEAST_NEIGHBOURS * sample.rows
                && sample.leaving <= MOST_LEAVING * sample.entries
                && sample.uneven <= MOST_UNEVEN * sample.rows;
    }

    private void explore(int centre) {
        ball[0] = centre;
        inBall.set(centre);
        int size = 1;
        for (int next = 0; next < size; next++) {
            if (isHub(ball[next])) {
                continue;
            }
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int at = matrix.start[ball[next]]; at < matrix.start[ball[next] + 1]; at++) {
                int other = matrix.neighbours[at];
                if (!inBall.get(other) && size < BALL) {
                    inBall.set(other);
                    ball[size++] = other;
                }
                entries++;
                leaving += inBall.get(other) ? 0 : 1;
                least = Math.min(least, matrix.weight(at));
                most = Math.max(most, matrix.weight(at));
            }
            uneven += most > SPREAD * least ? 1 : 0;
        }
        rows += size;
        inBall.clear();
    }

    /** One such as the ground of an SDDM matrix says nothing about the mesh around it. */
    private boolean isHub(int row) {
        return matrix.start[row + 1] - matrix.start[row] > BALL;
    }
}
