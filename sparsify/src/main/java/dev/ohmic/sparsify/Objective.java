package dev.ohmic.sparsify;

/** What a choice of edges at their {@linkplain Sparsifier#originalWeights original weights} makes as large as it can. */
public enum Objective {
    /** The share of its weight that every cut, and every Laplacian eigenvalue, keeps: {@code lambdaMin}. */
    SHARE,
    /** The algebraic connectivity, which is the second lowest eigenvalue of the result's own Laplacian. */
    CONNECTIVITY
}
