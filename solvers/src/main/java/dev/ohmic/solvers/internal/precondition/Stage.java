package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.solvers.internal.kernel.Columns;
import dev.ohmic.solvers.internal.kernel.Kernels;
import java.util.Arrays;

/**
 * The part of a factor that eliminates one set of rows. Its work array has a slot for each of them, and after those a
 * private copy of each neighbouring row that a later stage eliminates, so stages of one level can run side by side.
 */
final class Stage {
    /** Short calls let the kernels be compiled as whole methods early. */
    private static final int COLUMNS_PER_CALL = 1 << 9;

    private final Columns columns;
    private final int[] rowOfSlot;

    Stage(Columns columns, int[] rowOfSlot) {
        this.columns = columns;
        this.rowOfSlot = rowOfSlot;
    }

    int slotCount() {
        return rowOfSlot.length;
    }

    void load(double[] block, double[] work, int width) {
        gather(block, work, width, 0, columns.count());
        Arrays.fill(work, columns.count() * width, work.length, 0);
    }

    void forward(Kernels kernels, double[] work) {
        for (int from = 0; from < columns.count(); from += COLUMNS_PER_CALL) {
            kernels.forward(columns, work, from, Math.min(columns.count(), from + COLUMNS_PER_CALL));
        }
    }

    /** Where each row that this stage hands on is found in a later one. */
    int[] handedOnTo(int[] laterSlotOfRow) {
        return Arrays.stream(rowOfSlot, columns.count(), rowOfSlot.length)
                .map(row -> laterSlotOfRow[row])
                .toArray();
    }

    /** Adds what this stage hands on to those slots of the later stage's work. */
    void handOn(double[] work, int[] laterSlots, double[] laterWork, int width) {
        for (int index = 0; index < laterSlots.length; index++) {
            for (int lane = 0; lane < width; lane++) {
                laterWork[laterSlots[index] * width + lane] += work[(columns.count() + index) * width + lane];
            }
        }
    }

    int[] slotOfRow(int rows) {
        int[] slots = new int[rows];
        for (int slot = 0; slot < rowOfSlot.length; slot++) {
            slots[rowOfSlot[slot]] = slot;
        }
        return slots;
    }

    /** Finishes this stage's rows of z, given those of later stages. */
    void backward(Kernels kernels, double[] work, double[] z) {
        int width = kernels.width();
        gather(z, work, width, columns.count(), rowOfSlot.length);
        for (int to = columns.count(); to > 0; to -= COLUMNS_PER_CALL) {
            int from = Math.max(0, to - COLUMNS_PER_CALL);
            kernels.backward(columns, work, from, to);
            scatter(work, z, width, from, to);
        }
    }

    void gather(double[] block, double[] work, int width, int from, int to) {
        if (width == 1) {
            for (int slot = from; slot < to; slot++) {
                work[slot] = block[rowOfSlot[slot]];
            }
            return;
        }
        for (int slot = from; slot < to; slot++) {
            System.arraycopy(block, rowOfSlot[slot] * width, work, slot * width, width);
        }
    }

    void scatter(double[] work, double[] block, int width, int from, int to) {
        if (width == 1) {
            for (int slot = from; slot < to; slot++) {
                block[rowOfSlot[slot]] = work[slot];
            }
            return;
        }
        for (int slot = from; slot < to; slot++) {
            System.arraycopy(work, slot * width, block, rowOfSlot[slot] * width, width);
        }
    }
}
