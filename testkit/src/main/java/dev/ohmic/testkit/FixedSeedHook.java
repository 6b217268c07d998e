package dev.ohmic.testkit;

import java.util.concurrent.ThreadLocalRandom;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Implements {@link FixedSeed}. It is not registered as a service, so it affects only annotated properties. */
final class FixedSeedHook implements AroundPropertyHook {
    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        if (context.attributes().seed().isEmpty()) {
            context.attributes().setSeed(Long.toString(seed(context)));
        }
        return property.execute();
    }

    private static long seed(PropertyLifecycleContext context) {
        String override = System.getProperty(FixedSeed.PROPERTY, "").strip();
        if (override.isEmpty()) {
            return context.findAnnotation(FixedSeed.class)
                    .or(() -> context.findAnnotationsInContainer(FixedSeed.class).stream()
                            .findFirst())
                    .map(FixedSeed::value)
                    .orElse(1L);
        }
        if (override.equals("random")) {
            return ThreadLocalRandom.current().nextLong();
        }
        try {
            return Long.parseLong(override);
        } catch (NumberFormatException notANumber) {
            throw new IllegalArgumentException(
                    FixedSeed.PROPERTY + " must be a whole number or random, not " + override, notANumber);
        }
    }
}
