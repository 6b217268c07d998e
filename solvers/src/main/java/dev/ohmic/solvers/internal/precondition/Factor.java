package dev.ohmic.solvers.internal.precondition;

import dev.ohmic.solvers.internal.Policy;
import dev.ohmic.solvers.internal.kernel.Blocks;
import dev.ohmic.solvers.internal.kernel.Kernels;
import java.util.Arrays;

/** A Cholesky factor, exact or approximate: independent stages, and then one for the rows that separate them. */
public final class Factor implements ApproximateInverse {
    private final String name;
    private final Stage[] interiors;
    private final Stage separator;
    private final int[][] separatorSlots;

    Factor(String name, Stage[] interiors, Stage separator, int rows) {
        this.name = name;
        this.interiors = interiors;
        this.separator = separator;
        int[] slotOfRow = separator.slotOfRow(rows);
        separatorSlots = Arrays.stream(interiors)
                .map(stage -> stage.handedOnTo(slotOfRow))
                .toArray(int[][]::new);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int patience(boolean inSeries) {
        return Policy.PATIENCE_WITH_FACTOR;
    }

    @Override
    public boolean isSequential() {
        return true;
    }

    @Override
    public Application on(Blocks blocks) {
        Kernels kernels = blocks.kernels();
        int width = blocks.width();
        double[][] work = new double[interiors.length][];
        Arrays.setAll(work, part -> new double[interiors[part].slotCount() * width]);
        double[] last = new double[separator.slotCount() * width];
        return (r, z) -> {
            blocks.execution().forEach(interiors.length, part -> {
                interiors[part].load(r, work[part], width);
                interiors[part].forward(kernels, work[part]);
            });
            separator.load(r, last, width);
            for (int part = 0; part < interiors.length; part++) {
                interiors[part].handOn(work[part], separatorSlots[part], last, width);
            }
            separator.forward(kernels, last);
            separator.backward(kernels, last, z);
            blocks.execution().forEach(interiors.length, part -> interiors[part].backward(kernels, work[part], z));
        };
    }
}
