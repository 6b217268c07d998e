package dev.ohmic.solvers.internal.kernel;

import dev.ohmic.solvers.internal.Policy;
import java.util.Objects;

/** Picks the kernels. The Vector API is loaded by name, so that everything else runs without its module. */
public final class KernelChoice {
    public static final Kernels SINGLE = new SingleKernels();
    static final Kernels NARROW = new NarrowKernels();
    public static final Kernels SCALAR = new ScalarKernels();

    private KernelChoice() {}

    /** The kernels for full blocks on a graph with this many edges. */
    public static Kernels forEdges(long edges) {
        return edges < Policy.VECTOR_EDGES ? SCALAR : best();
    }

    public static Kernels best() {
        return Loaded.CHOICE.kernels();
    }

    /** "vector" or "scalar". */
    public static String name(Kernels kernels) {
        return kernels.equals(SCALAR) ? "scalar" : "vector";
    }

    /** Why {@link #best()} is what it is. */
    public static String reason() {
        return Loaded.CHOICE.reason();
    }

    private record Choice(Kernels kernels, String reason) {}

    private static final class Loaded {
        static final Choice CHOICE = load();

        private static Choice load() {
            if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
                return new Choice(SCALAR, "the JVM was started without --add-modules jdk.incubator.vector");
            }
            try {
                Kernels vector = Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
                        .asSubclass(Kernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
                return new Choice(vector, vector.toString());
            } catch (ReflectiveOperationException | LinkageError failure) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                return new Choice(SCALAR, "the Vector API is of no use here: " + cause.getMessage());
            }
        }
    }
}
