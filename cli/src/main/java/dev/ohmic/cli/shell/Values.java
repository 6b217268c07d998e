package dev.ohmic.cli.shell;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** How the values of all options are read: finite numbers only, and enum constants in kebab case. */
final class Values {
    private Values() {}

    /** Applies to the arguments of one command, not to its subcommands'. */
    static void register(CommandLine command) {
        for (ArgSpec arg : command.getCommandSpec().args()) {
            for (Class<?> type : arg.auxiliaryTypes()) {
                register(command, type);
            }
        }
    }

    private static <T> void register(CommandLine command, Class<T> type) {
        if (type.isEnum() || isReal(type) || isInt(type) || type == long.class || type == Long.class) {
            command.registerConverter(type, new Converter<>(type));
        }
    }

    /** A lambda here would keep all of picocli's converters out of the class archive, and so slow every start. */
    private record Converter<T>(Class<T> type) implements ITypeConverter<T> {
        @Override
        @SuppressWarnings("unchecked") // parse returns the type or its box, which is what picocli assigns.
        public T convert(String text) {
            return (T) parse(type, text);
        }
    }

    private static boolean isReal(Class<?> type) {
        return type == double.class || type == Double.class;
    }

    private static boolean isInt(Class<?> type) {
        return type == int.class || type == Integer.class;
    }

    private static Object parse(Class<?> type, String text) {
        if (type.isEnum()) {
            return constant(type, text);
        } else if (isReal(type)) {
            return real(text);
        } else if (isInt(type)) {
            return (int) whole(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        return whole(text, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    /** The choices of an enum, as they are typed. */
    static List<String> choices(Class<?> type) {
        List<String> names = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            names.add(Text.kebab((Enum<?>) constant));
        }
        return names;
    }

    private static Object constant(Class<?> type, String text) {
        List<String> choices = choices(type);
        int index = choices.indexOf(Text.kebab(text));
        if (index < 0) {
            throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", choices));
        }
        return type.getEnumConstants()[index];
    }

    private static double real(String text) {
        double value = decimal(text, "a finite number").doubleValue();
        if (Double.isInfinite(value)) {
            throw new TypeConversionException("'" + text + "' is not a finite number");
        }
        return value;
    }

    /** Takes {@code 1e6} too. */
    private static long whole(String text, long least, long most) {
        BigDecimal value = decimal(text, "a whole number");
        if (value.compareTo(BigDecimal.valueOf(least)) < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new TypeConversionException("'" + text + "' is beyond the limit of " + Text.count(most));
        }
        try {
            return value.longValueExact();
        } catch (ArithmeticException fractional) {
            throw new TypeConversionException("'" + text + "' is not a whole number");
        }
    }

    /** Unlike Double.parseDouble, this refuses NaN, Infinity and Java's suffixes, as in {@code 1d}. */
    private static BigDecimal decimal(String text, String expected) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException malformed) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
        }
    }
}
