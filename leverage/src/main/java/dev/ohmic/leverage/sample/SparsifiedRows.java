package dev.ohmic.leverage.sample;

import dev.ohmic.leverage.SketchDistortion;

/** A sample of rows with its measured distortion. Immutable. */
public final class SparsifiedRows {
    private final RowSample sample;
    private final SketchDistortion distortion;

    SparsifiedRows(RowSample sample, SketchDistortion distortion) {
        this.sample = sample;
        this.distortion = distortion;
    }

    /** The rows kept, and their weights. */
    public RowSample sample() {
        return sample;
    }

    /** The distortion of the sample on the matrix's column space. */
    public SketchDistortion distortion() {
        return distortion;
    }

    @Override
    public String toString() {
        return "SparsifiedRows[" + sample + ", " + distortion + "]";
    }
}
