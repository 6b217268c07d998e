package dev.ohmic.cli.files;

import java.util.Optional;
import picocli.CommandLine.Mixin;

/**
 * The options for reading a graph that points or memberships may imply too. They are apart from {@link GraphOptions}
 * because {@code lab kappa-graph} has a {@code --points} of its own.
 */
public class AnyGraphOptions extends GraphOptions {
    @Mixin
    private ImpliedOptions implied;

    @Override
    final Optional<ImpliedOptions> impliedOptions() {
        return Optional.of(implied);
    }
}
