package dev.ohmic.solvers.internal.elimination;

import java.util.Arrays;

/**
 * The assembly tree: the columns of an elimination tree, gathered into relaxed supernodes and put in postorder. A child
 * joins its parent when one dense front for both, zeros included, is less work than two.
 */
final class Supernodes {
    // What bookkeeping takes, in multiply-adds of a dense kernel.
    private static final double WORK_PER_ENTRY = 40;
    private static final double WORK_PER_BOUNDARY_PAIR = 12;
    private static final double WORK_PER_ROW = 300;
    private static final double WORK_PER_FRONT = 1500;

    /** The vertex at each position of the final order. The kept vertices are last. */
    final int[] vertexAt;

    /** Each front's first pivot position, and then the number of pivots. */
    final int[] firstPivot;

    /** Each front's parent, which has a higher number, or -1. */
    final int[] parent;

    /** How many vertices of each front outlive it. */
    final int[] boundarySize;

    /** With {@code wholeTrees}, each tree becomes one front whatever that costs. */
    Supernodes(EliminationTree tree, int[] order, int eliminated, boolean wholeTrees) {
        int[] pivots = new int[eliminated];
        boolean[] joinsParent = amalgamate(tree, pivots, wholeTrees);
        int count = 0;
        for (boolean joins : joinsParent) {
            count += joins ? 0 : 1;
        }
        int[] groupOf = new int[eliminated];
        int[] topColumn = new int[count];
        int[] groupParent = new int[count];
        for (int column = eliminated - 1, group = count; column >= 0; column--) {
            int above = tree.parent[column];
            if (joinsParent[column]) {
                groupOf[column] = groupOf[above];
            } else {
                groupOf[column] = --group;
                topColumn[group] = column;
                groupParent[group] = above < 0 || above >= eliminated ? -1 : groupOf[above];
            }
        }
        int[] groupAt = EliminationTree.postorder(groupParent);
        int[] frontOf = new int[count];
        firstPivot = new int[count + 1];
        boundarySize = new int[count];
        for (int front = 0; front < count; front++) {
            frontOf[groupAt[front]] = front;
            firstPivot[front + 1] = firstPivot[front] + pivots[topColumn[groupAt[front]]];
            boundarySize[front] = tree.length[topColumn[groupAt[front]]];
        }
        parent = new int[count];
        Arrays.setAll(parent, front -> groupParent[groupAt[front]] < 0 ? -1 : frontOf[groupParent[groupAt[front]]]);
        vertexAt = order.clone();
        int[] nextPosition = firstPivot.clone();
        for (int column = 0; column < eliminated; column++) {
            vertexAt[nextPosition[frontOf[groupOf[column]]]++] = order[column];
        }
    }

    /** Says which columns share their parent's front, and counts the pivots of each front at its top column. */
    private static boolean[] amalgamate(EliminationTree tree, int[] pivots, boolean wholeTrees) {
        int columns = pivots.length;
        // Each list starts with the child of the longest column, which adds the fewest zeros.
        int[] firstChild = new int[columns];
        int[] sibling = new int[columns];
        Arrays.fill(firstChild, -1);
        boolean[] joinsParent = new boolean[columns];
        for (int column = 0; column < columns; column++) {
            int boundary = tree.length[column];
            pivots[column] = 1;
            for (int child = firstChild[column]; child >= 0; child = sibling[child]) {
                double apart = work(pivots[child], tree.length[child]) + work(pivots[column], boundary);
                if (wholeTrees || work(pivots[child] + pivots[column], boundary) <= apart) {
                    joinsParent[child] = true;
                    pivots[column] += pivots[child];
                }
            }
            int above = tree.parent[column];
            if (above >= 0 && above < columns) {
                int longest = firstChild[above];
                if (longest < 0 || boundary >= tree.length[longest]) {
                    sibling[column] = longest;
                    firstChild[above] = column;
                } else {
                    sibling[column] = sibling[longest];
                    sibling[longest] = column;
                }
            }
        }
        return joinsParent;
    }

    private static double work(double pivots, double boundary) {
        double size = pivots + boundary;
        return (size * size * size - boundary * boundary * boundary) / 3
                + WORK_PER_ENTRY * entries(pivots, boundary)
                + WORK_PER_BOUNDARY_PAIR * boundary * boundary
                + WORK_PER_ROW * size
                + WORK_PER_FRONT;
    }

    private static double entries(double pivots, double boundary) {
        return pivots * (boundary + (pivots - 1) / 2);
    }

    int count() {
        return parent.length;
    }

    int pivots(int front) {
        return firstPivot[front + 1] - firstPivot[front];
    }

    int size(int front) {
        return boundarySize[front] + pivots(front);
    }

    double work(int front) {
        return work(pivots(front), boundarySize[front]);
    }

    double entries(int front) {
        return entries(pivots(front), boundarySize[front]);
    }
}
