package dev.ohmic.analytics.internal;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.Seeds;
import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Weighted k-means: Lloyd's iteration from greedy k-means++ seeds (Arthur and Vassilvitskii 2007), restarted many
 * times. On many points the restarts run on an importance sample, in which small clusters keep their place (Bachem,
 * Lucic and Krause 2017), and only the best goes on to all the points.
 */
final class KMeans {
    private static final int RESTARTS = 24;

    /** Restarts run in batches, and end once a whole batch agrees on the best cost. */
    private static final int BATCH = 4;

    private static final int MOST_STEPS = 100;
    private static final double SETTLED = 1e-6;

    /** The multiplications that one step on the sample may take, unless that leaves too few points for a cluster. */
    private static final int SAMPLE_WORK = 1 << 20;

    private static final int POINTS_PER_CLUSTER = 60;
    private static final int POINTS_PER_PIECE = 1 << 10;

    private final double[][] points;
    private final double[] weights;
    private final Execution execution;
    private final int[] nearest;
    private final double[] distances;
    private double[][] centres;

    private KMeans(double[][] points, double[] weights, int count, Execution execution) {
        this.points = points;
        this.weights = weights;
        this.execution = execution;
        nearest = new int[points.length];
        distances = new double[points.length];
        centres = new double[count][];
    }

    /** The cluster of each point, from 0 to count - 1. There must be a point. */
    static int[] cluster(double[][] points, int count, long seed, Execution execution) {
        double[] ones = new double[points.length];
        Arrays.fill(ones, 1);
        KMeans all = new KMeans(points, ones, count, execution);
        int size = Math.max(POINTS_PER_CLUSTER * count, SAMPLE_WORK / (count * points[0].length));
        all.centres = (points.length <= size ? all : all.sample(size, seed)).bestOfRestarts(seed).centres;
        all.settle();
        return all.nearest;
    }

    private KMeans sample(int size, long seed) {
        RandomGenerator random = Seeds.generator(Seeds.derive(seed, "sample"));
        seed(1, random);
        int[] members = new int[centres.length];
        IntStream.of(nearest).forEach(centre -> members[centre]++);
        double cost = Math.max(Double.MIN_NORMAL, cost());
        double[] chances = new double[points.length];
        Arrays.setAll(
                chances,
                at -> Math.min(1, size / 2.0 * (distances[at] / cost + 1.0 / centres.length / members[nearest[at]])));
        int[] drawn = IntStream.range(0, points.length)
                .filter(at -> random.nextDouble() < chances[at])
                .toArray();
        return new KMeans(
                IntStream.of(drawn).mapToObj(at -> points[at]).toArray(double[][]::new),
                IntStream.of(drawn).mapToDouble(at -> 1 / chances[at]).toArray(),
                centres.length,
                execution);
    }

    private KMeans bestOfRestarts(long seed) {
        KMeans[] tries = new KMeans[BATCH + 1];
        for (int done = 0; done < RESTARTS; done += BATCH) {
            execution.report("clusters", done, RESTARTS);
            long batchSeed = Seeds.derive(seed, done);
            tries[BATCH] = tries[0];
            execution.forEach(BATCH, index -> {
                tries[index] = new KMeans(points, weights, centres.length, execution.threads(1));
                tries[index].seed(
                        2 + (int) StrictMath.log(centres.length), Seeds.generator(Seeds.derive(batchSeed, index)));
                tries[index].settle();
            });
            int held = done == 0 ? BATCH : BATCH + 1;
            Arrays.sort(tries, 0, held, Comparator.comparingDouble(KMeans::cost));
            if (done > 0 && tries[held - 1].cost() <= tries[0].cost() * (1 + SETTLED)) {
                break;
            }
        }
        return tries[0];
    }

    /** Draws each centre by squared distance from the earlier ones, and takes the best of some candidates. */
    private void seed(int candidates, RandomGenerator random) {
        // The points have length 1, so none is farther from another than this.
        Arrays.fill(distances, 4);
        double[] trial = new double[points.length];
        double[] best = new double[points.length];
        for (int centre = 0; centre < centres.length; centre++) {
            double cost = cost();
            double least = Double.POSITIVE_INFINITY;
            for (int candidate = 0; candidate < candidates; candidate++) {
                double[] point = points[drawn(cost * random.nextDouble())];
                tryCentre(point, centre, trial);
                double reached = weighted(trial);
                if (reached < least) {
                    least = reached;
                    centres[centre] = point;
                    System.arraycopy(trial, 0, best, 0, best.length);
                }
            }
            for (int at = 0; at < points.length; at++) {
                nearest[at] = best[at] < distances[at] ? centre : nearest[at];
                distances[at] = best[at];
            }
        }
    }

    /** Sets the squared distances that there would be if a point joined the first centres. */
    private void tryCentre(double[] point, int chosen, double[] trial) {
        double[] apart = chosen == 0 ? new double[1] : distancesToCentres(point, chosen);
        forPoints((from, to) -> {
            for (int at = from; at < to; at++) {
                trial[at] = mayBeNearer(apart[nearest[at]], distances[at])
                        ? Math.min(distances[at], squaredDistance(points[at], point))
                        : distances[at];
            }
        });
    }

    private double[] distancesToCentres(double[] point, int count) {
        return Arrays.stream(centres, 0, count)
                .mapToDouble(centre -> squaredDistance(point, centre))
                .toArray();
    }

    /** By the triangle inequality, a centre twice as far from a point's own as the point is cannot be nearer. */
    private static boolean mayBeNearer(double squareBetweenCentres, double squareToOwn) {
        return squareBetweenCentres < 4 * squareToOwn;
    }

    private int drawn(double share) {
        double left = share;
        int at = 0;
        for (; at < points.length - 1; at++) {
            left -= weights[at] * distances[at];
            if (left < 0) {
                break;
            }
        }
        return at;
    }

    private void settle() {
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double[][] apart = Arrays.stream(centres)
                    .map(centre -> distancesToCentres(centre, centres.length))
                    .toArray(double[][]::new);
            forPoints((from, to) -> {
                for (int at = from; at < to; at++) {
                    assign(at, apart);
                }
            });
            double cost = cost();
            if (cost >= before * (1 - SETTLED)) {
                return;
            }
            before = cost;
            moveCentres();
        }
    }

    private void assign(int at, double[][] apart) {
        double least = squaredDistance(points[at], centres[nearest[at]]);
        for (int centre = 0; centre < centres.length; centre++) {
            if (centre != nearest[at] && mayBeNearer(apart[nearest[at]][centre], least)) {
                double distance = squaredDistance(points[at], centres[centre]);
                nearest[at] = distance < least ? centre : nearest[at];
                least = Math.min(least, distance);
            }
        }
        distances[at] = least;
    }

    private void moveCentres() {
        double[][] sums = new double[centres.length][points[0].length];
        double[] masses = new double[centres.length];
        for (int at = 0; at < points.length; at++) {
            masses[nearest[at]] += weights[at];
            addScaled(sums[nearest[at]], weights[at], points[at]);
        }
        for (int centre = 0; centre < centres.length; centre++) {
            centres[centre] = new double[points[0].length];
            if (masses[centre] > 0) {
                addScaled(centres[centre], 1 / masses[centre], sums[centre]);
            } else {
                // An empty cluster starts again at the point that is served worst.
                int farthest = IntStream.range(0, points.length)
                        .reduce((a, b) -> distances[b] > distances[a] ? b : a)
                        .orElseThrow();
                centres[centre] = points[farthest];
                distances[farthest] = 0;
            }
        }
    }

    private void forPoints(Execution.RangeTask task) {
        execution.forRanges(points.length, POINTS_PER_PIECE, task);
    }

    private double cost() {
        return weighted(distances);
    }

    private double weighted(double[] values) {
        double sum = 0;
        for (int at = 0; at < values.length; at++) {
            sum += weights[at] * values[at];
        }
        return sum;
    }

    private static void addScaled(double[] target, double scale, double[] point) {
        for (int axis = 0; axis < point.length; axis++) {
            target[axis] += scale * point[axis];
        }
    }

    /** Two sums, so that the additions overlap. */
    private static double squaredDistance(double[] a, double[] b) {
        double even = 0;
        double odd = 0;
        int axis = 0;
        for (; axis + 1 < a.length; axis += 2) {
            double first = a[axis] - b[axis];
            double second = a[axis + 1] - b[axis + 1];
            even += first * first;
            odd += second * second;
        }
        double last = axis < a.length ? a[axis] - b[axis] : 0;
        return even + odd + last * last;
    }
}
