package dev.ohmic.solvers.internal.elimination;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The elimination tree of an order (Liu 1990) and the length of each column of its factor (Gilbert, Ng and Peyton 1994),
 * in nearly linear time. Columns are numbered by their place in the order.
 */
final class EliminationTree {
    /** Each column's parent, or -1. The kept columns form a chain above all the others. */
    final int[] parent;

    /** The entries below the diagonal of each eliminated column. */
    final int[] length;

    private final Neighbours graph;
    private final int[] order;
    private final int[] place;

    EliminationTree(Neighbours graph, int[] order, int eliminated) {
        int n = order.length;
        this.graph = graph;
        this.order = order;
        place = new int[n];
        for (int column = 0; column < n; column++) {
            place[order[column]] = column;
        }
        parent = new int[n];
        Arrays.fill(parent, eliminated < n ? eliminated : -1);
        int[] highest = new int[n];
        for (int column = 0; column < eliminated; column++) {
            adoptSubtrees(column, highest);
        }
        for (int column = eliminated; column < n; column++) {
            parent[column] = column + 1 < n ? column + 1 : -1;
        }
        length = new int[n];
        countEntries();
    }

    /** Makes a column the parent of the trees that hold its earlier neighbours. */
    private void adoptSubtrees(int column, int[] highest) {
        highest[column] = column;
        for (int at = graph.start[order[column]]; at < graph.start[order[column] + 1]; at++) {
            int other = place[graph.vertices[at]];
            int root = other < column ? find(highest, other) : column;
            if (root != column) {
                parent[root] = column;
                highest[root] = column;
            }
        }
    }

    /**
     * A row's entries lie on the paths from its neighbours up to itself. With the neighbours in postorder, each adds 1,
     * each common ancestor of two in succession takes 1 off, and so does the row; a length is then a subtree's sum.
     */
    private void countEntries() {
        int n = order.length;
        int[] lastNeighbour = new int[n];
        Arrays.fill(lastNeighbour, -1);
        int[] highest = IntStream.range(0, n).toArray();
        for (int column : postorder(parent)) {
            countNeighbours(column, lastNeighbour, highest);
            if (parent[column] >= 0) {
                length[parent[column]] += length[column];
                highest[column] = parent[column];
            }
        }
    }

    private void countNeighbours(int column, int[] lastNeighbour, int[] highest) {
        for (int at = graph.start[order[column]]; at < graph.start[order[column] + 1]; at++) {
            int row = place[graph.vertices[at]];
            if (row > column) {
                length[column]++;
                length[lastNeighbour[row] < 0 ? row : find(highest, lastNeighbour[row])]--;
                lastNeighbour[row] = column;
            }
        }
    }

    private static int find(int[] above, int start) {
        int node = start;
        while (above[node] != node) {
            above[node] = above[above[node]];
            node = above[node];
        }
        return node;
    }

    /** The nodes in postorder, for a forest in which parents have higher numbers. A largest subtree goes first. */
    static int[] postorder(int[] parent) {
        int n = parent.length;
        int[] size = new int[n];
        int[] largestChild = new int[n];
        Arrays.fill(largestChild, -1);
        for (int node = 0; node < n; node++) {
            size[node]++;
            int above = parent[node];
            if (above >= 0) {
                size[above] += size[node];
                if (largestChild[above] < 0 || size[node] > size[largestChild[above]]) {
                    largestChild[above] = node;
                }
            }
        }
        int[] nodes = new int[n];
        // Children are placed from the end of their parent's range downwards, and the largest at its start.
        int[] first = new int[n];
        int[] free = new int[n];
        for (int node = n - 1, freeForRoots = n; node >= 0; node--) {
            int above = parent[node];
            if (above < 0) {
                freeForRoots -= size[node];
                first[node] = freeForRoots;
            } else if (largestChild[above] == node) {
                first[node] = first[above];
            } else {
                free[above] -= size[node];
                first[node] = free[above];
            }
            free[node] = first[node] + size[node] - 1;
            nodes[free[node]] = node;
        }
        return nodes;
    }
}
