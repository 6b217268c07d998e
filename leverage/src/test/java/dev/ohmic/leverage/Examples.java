package dev.ohmic.leverage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Matrices for the tests, and arithmetic on them that is independent of the module. */
public final class Examples {
    private Examples() {}

    public static double[][] gaussian(int rows, int columns, long seed) {
        Random random = new Random(seed * 7919 + 13);
        double[][] a = new double[rows][columns];
        for (double[] row : a) {
            Arrays.setAll(row, column -> random.nextGaussian());
        }
        return a;
    }

    public static double[][] ofRank(int rows, int columns, int rank, long seed) {
        return times(gaussian(rows, rank, seed), gaussian(rank, columns, seed + 1));
    }

    /** A coherent matrix, in which each of the first rows has a leverage near 1. */
    public static double[][] coherent(int rows, int columns, long seed) {
        double[][] a = gaussian(rows, columns, seed);
        for (int j = 0; j < columns; j++) {
            a[j][j] = 30 * Math.sqrt(rows);
        }
        return a;
    }

    /** Has exactly these singular values. */
    public static double[][] withSpectrum(int rows, int columns, double[] values, long seed) {
        double[][] left = orthonormalRows(gaussian(values.length, rows, seed));
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < rows; i++) {
                left[k][i] *= values[k];
            }
        }
        return times(transpose(left), orthonormalRows(gaussian(values.length, columns, seed + 1)));
    }

    /** W^1/2 B of a complete graph whose weights span this many powers of ten. */
    public static MatrixView completeGraph(int vertices, double decades, long seed) {
        Random random = new Random(seed);
        int edges = vertices * (vertices - 1) / 2;
        int[] rows = new int[2 * edges];
        int[] columns = new int[2 * edges];
        double[] values = new double[2 * edges];
        int at = 0;
        for (int u = 0; u < vertices; u++) {
            for (int v = 0; v < u; v++, at += 2) {
                rows[at] = at / 2;
                rows[at + 1] = at / 2;
                columns[at] = u;
                columns[at + 1] = v;
                values[at] = Math.pow(10, decades * random.nextDouble() / 2);
                values[at + 1] = -values[at];
            }
        }
        return MatrixView.ofEntries(edges, vertices, rows, columns, values);
    }

    /** Orthonormalizes by Gram-Schmidt with reorthogonalization. */
    public static double[][] orthonormalRows(double[][] a) {
        double[][] q = Arrays.stream(a).map(double[]::clone).toArray(double[][]::new);
        for (int k = 0; k < q.length; k++) {
            double[] row = q[k];
            for (int pass = 0; pass < 2 * k; pass++) {
                double[] earlier = q[pass % k];
                double overlap = dot(row, earlier);
                Arrays.setAll(row, i -> row[i] - overlap * earlier[i]);
            }
            double length = Math.sqrt(dot(row, row));
            Arrays.setAll(row, i -> row[i] / length);
        }
        return q;
    }

    /** The scores of a matrix of full column rank. */
    public static double[] scores(double[][] a) {
        return Arrays.stream(transpose(orthonormalRows(transpose(a))))
                .mapToDouble(row -> dot(row, row))
                .toArray();
    }

    /** Rising eigenvalues of a symmetric matrix, by Jacobi rotations. */
    public static double[] eigenvalues(double[][] symmetric) {
        double[][] a = transpose(symmetric);
        int n = a.length;
        for (int sweep = 0; sweep < 12; sweep++) {
            for (int p = 0; p < n; p++) {
                for (int q = 0; q < p; q++) {
                    if (a[p][q] != 0) {
                        rotate(a, p, q, Math.atan(2 * a[p][q] / (a[q][q] - a[p][p])) / 2);
                    }
                }
            }
        }
        return IntStream.range(0, n).mapToDouble(i -> a[i][i]).sorted().toArray();
    }

    private static void rotate(double[][] a, int p, int q, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (double[] row : a) {
            double first = row[p];
            row[p] = cos * first - sin * row[q];
            row[q] = sin * first + cos * row[q];
        }
        for (int k = 0; k < a.length; k++) {
            double first = a[p][k];
            a[p][k] = cos * first - sin * a[q][k];
            a[q][k] = sin * first + cos * a[q][k];
        }
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    public static double[] times(double[][] a, double[] x) {
        return Arrays.stream(a).mapToDouble(row -> dot(row, x)).toArray();
    }

    public static double[][] times(double[][] a, double[][] b) {
        double[][] columns = transpose(b);
        return Arrays.stream(a).map(row -> times(columns, row)).toArray(double[][]::new);
    }

    public static double[][] gram(double[][] a) {
        return times(transpose(a), a);
    }

    public static double[][] transpose(double[][] a) {
        double[][] transposed = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[0].length; j++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    /** a + scale b. */
    public static double[][] plus(double[][] a, double scale, double[][] b) {
        double[][] sum = new double[a.length][a[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a[0].length; j++) {
                sum[i][j] = a[i][j] + scale * b[i][j];
            }
        }
        return sum;
    }

    public static double frobenius(double[][] a) {
        return Math.sqrt(Arrays.stream(a).mapToDouble(row -> dot(row, row)).sum());
    }

    public static double distance(double[][] a, double[][] b) {
        return frobenius(plus(a, -1, b));
    }

    public static double[][] array(no.uib.cipr.matrix.Matrix matrix) {
        return no.uib.cipr.matrix.Matrices.getArray(matrix);
    }

    public static double[][] array(MatrixView matrix) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> IntStream.range(0, matrix.columns())
                        .mapToDouble(j -> matrix.get(i, j))
                        .toArray())
                .toArray(double[][]::new);
    }
}
