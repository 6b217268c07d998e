package dev.ohmic.sparsify;

/** How long {@link SamplingMethod#BALANCED} works on its weights and its size. */
public enum Effort {
    /** Up to two dozen rounds of reweighting, where they are predicted to pay. */
    NORMAL,
    /** Several times the rounds on any graph, a larger proxy, and a closer search for the size. */
    HIGH
}
