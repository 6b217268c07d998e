package dev.ohmic.datasets.io.internal.parquet;

import java.io.IOException;

/** Values of a column in order, which go to the converter that they were opened with. */
interface Values {
    /** Passes on the next value, or returns false for a null. */
    boolean next() throws IOException;

    /** Puts some next values straight into an array, if they are longs and none is null, and returns how many. */
    default int nextLongs(long[] into, int start, int most) throws IOException {
        return 0;
    }
}
