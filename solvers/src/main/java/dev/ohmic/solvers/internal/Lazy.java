package dev.ohmic.solvers.internal;

import dev.ohmic.graph.run.Execution;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value made on first use, by whichever execution asks first. */
public final class Lazy<T> {
    private final Function<Execution, T> recipe;
    private @Nullable T value;

    public Lazy(Function<Execution, T> recipe) {
        this.recipe = recipe;
    }

    public synchronized T get(Execution execution) {
        if (value == null) {
            value = recipe.apply(execution);
        }
        return value;
    }
}
