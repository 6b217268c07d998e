package dev.ohmic.datasets.io.internal.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The index of a frame, as pandas describes it in a Parquet file.
 *
 * @param columns the stored columns that hold its levels
 * @param range an index with a name that is stored as its bounds alone
 */
public record PandasIndex(List<String> columns, @Nullable Range range) {
    /** The key of the description among a file's metadata. */
    public static final String KEY = "pandas";

    /** The numbers from a start, a step apart. */
    public record Range(String name, long start, long step) {}

    /** Takes the description, if any. A range that does not fit the rows is left from before they were cut. */
    public static PandasIndex of(@Nullable String json, long rows) throws IOException {
        List<String> columns = new ArrayList<>();
        Map<String, String> range = new HashMap<>();
        if (json == null) {
            return new PandasIndex(columns, null);
        }
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            parser.nextToken();
            while (parser.nextValue() != null && !"index_columns".equals(parser.currentName())) {
                parser.skipChildren();
            }
            for (JsonToken token = parser.nextValue();
                    token != null && token != JsonToken.END_ARRAY;
                    token = parser.nextValue()) {
                if (token.isScalarValue() && parser.getParsingContext().inArray()) {
                    columns.add(parser.getText());
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    range.put(parser.currentName(), parser.getText());
                }
            }
        }
        String name = range.get("name");
        long start = Long.parseLong(range.getOrDefault("start", "0"));
        long stop = Long.parseLong(range.getOrDefault("stop", "0"));
        long step = Long.parseLong(range.getOrDefault("step", "1"));
        boolean fits = step != 0 && -Math.floorDiv(start - stop, step) == rows;
        return new PandasIndex(columns, name != null && fits ? new Range(name, start, step) : null);
    }
}
