package dev.ohmic.solvers;

/** The preconditioners of {@link LaplacianSolver}. The choice changes the time that a solve takes, never its proof. */
public enum Preconditioner {
    /**
     * Exact for tiny components and approximate Cholesky for sparse graphs. Dense graphs start on the diagonal with a
     * coarse level of communities, and one vector on a large, even mesh starts on aggregation multigrid. A solve that is
     * slow moves on to a stronger one.
     */
    AUTOMATIC,
    /** The weighted degrees. Free to build, and the fastest on well-connected graphs. */
    DIAGONAL,
    /** A low-stretch spanning tree. Good for graphs that are nearly trees. */
    TREE,
    /** Approximate Cholesky (Kyng and Sachdeva 2016). */
    CHOLESKY,
    /** Approximate Cholesky with each edge split in two (Gao, Kyng and Spielman 2023): dearer and more robust. */
    SPLIT_CHOLESKY,
    /** The exact sparse factor. Good for many solves on a nearly planar graph, and refused if it would not fit in memory. */
    EXACT
}
