package dev.ohmic.datasets.io.internal.split;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.source.Members;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options for reading that go with a layout to other machines. Null leaves a choice to the file. */
public record SplitOptions(
        @Nullable String source,
        @Nullable String target,
        @Nullable String weight,
        boolean unweighted,
        @Nullable Boolean header,
        @Nullable Character separator,
        boolean comments,
        @Nullable String encoding,
        @Nullable GraphFormat format,
        @Nullable String member,
        boolean directed,
        boolean dropMissing)
        implements Serializable {
    /** Whether a file's name marks it as hidden, or as one to be read by people. */
    public static boolean isDocument(String name) {
        return Members.isDocument(name);
    }

    /** Whether a column of this name was asked for, or would be taken for an end or a weight by its name. */
    public boolean wants(String name) {
        return Stream.of(source, target, weight).anyMatch(name::equalsIgnoreCase)
                || ColumnNames.isEnd(name, true)
                || ColumnNames.isEnd(name, false)
                || (!unweighted && ColumnNames.isSurelyWeight(name));
    }

    /** A reader of whole files under these options. */
    public GraphReader reader() {
        GraphReader reader = GraphReader.defaults().text(settings().text).unweighted(unweighted);
        reader = reader.directed(directed).dropMissing(dropMissing);
        reader = source == null ? reader : reader.source(source);
        reader = target == null ? reader : reader.target(target);
        reader = weight == null ? reader : reader.weight(weight);
        reader = format == null ? reader : reader.format(format);
        return member == null ? reader : reader.member(member);
    }

    ReadSettings settings() {
        ReadSettings settings = new ReadSettings();
        settings.sourceColumn = source;
        settings.targetColumn = target;
        settings.weightColumn = weight;
        settings.unweighted = unweighted;
        settings.dropsMissingEnds = dropMissing;
        settings.format = format;
        settings.text = TextOptions.defaults().comments(comments);
        settings.text = header == null ? settings.text : settings.text.header(header);
        settings.text = separator == null ? settings.text : settings.text.separator(separator);
        settings.text = encoding == null ? settings.text : settings.text.encoding(Charset.forName(encoding));
        return settings;
    }
}
