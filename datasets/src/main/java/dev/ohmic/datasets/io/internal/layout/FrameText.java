package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A typed table as the CSV that pandas would save it as, so that the rules for square tables exist only once. */
public final class FrameText {
    private FrameText() {}

    /** Asks for the rows in order, and only as far as they are read. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    public static TextSource of(String file, List<String> names, long rowCount, LongFunction<List<String>> rows)
            throws IOException {
        List<Integer> order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(column -> !isUnnamedIndex(names.get(column))))
                .toList();
        List<String> header =
                names.stream().map(name -> isUnnamedIndex(name) ? "" : name).toList();
        Enumeration<InputStream> lines = new Enumeration<>() {
            private long row = -1;

            @Override
            public boolean hasMoreElements() {
                return row < rowCount;
            }

            @Override
            public InputStream nextElement() {
                List<String> cells = row < 0 ? header : rows.apply(row);
                row++;
                String line =
                        order.stream().map(cells::get).map(FrameText::cell).collect(Collectors.joining(",", "", "\n"));
                return new ByteArrayInputStream(line.getBytes(StandardCharsets.UTF_8));
            }
        };
        TextOptions options = TextOptions.defaults()
                .separator(',')
                .decimalMark('.')
                .comments(false)
                .header(true);
        return TextSource.open(Input.of(new SequenceInputStream(lines), file), options);
    }

    private static boolean isUnnamedIndex(String name) {
        return name.startsWith("__index_level_");
    }

    private static String cell(String text) {
        return text.chars().allMatch(letter -> letter > '+' && letter != ',' && letter < 127)
                ? text
                : '"' + text.replace("\"", "\"\"").replace('\0', '\ufffd') + '"';
    }
}
