package dev.ohmic.cli.sparsify;

import dev.ohmic.cli.shell.Text;
import dev.ohmic.sparsify.EdgeFilter;
import dev.ohmic.sparsify.SamplingMethod;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A method that {@code compare} can run: a {@link SamplingMethod} or an {@link EdgeFilter}. */
record ComparedMethod(Enum<?> constant) {
    static final List<ComparedMethod> ALL = Stream.<Enum<?>>concat(
                    Stream.of(SamplingMethod.values())
                            .filter(method -> method.filter().isEmpty()),
                    Stream.of(EdgeFilter.values()))
            .map(ComparedMethod::new)
            .toList();

    String name() {
        return Text.kebab(constant);
    }

    /** The names, for the help, for completion and for reading the option. */
    static final class Names implements Iterable<String>, ITypeConverter<ComparedMethod> {
        @Override
        public Iterator<String> iterator() {
            return ALL.stream().map(ComparedMethod::name).iterator();
        }

        @Override
        public ComparedMethod convert(String text) {
            return ALL.stream()
                    .filter(method -> method.name().equalsIgnoreCase(text.replace('_', '-')))
                    .findFirst()
                    .orElseThrow(() ->
                            new TypeConversionException("'" + text + "' is not one of " + String.join(", ", this)));
        }
    }
}
