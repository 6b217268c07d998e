package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What the columns of a table of edges are for. They are counted from 0, and -1 stands for none.
 *
 * @param names a name for every column, made up unless the table is named
 * @param source the columns whose cells, joined by colons, are the label of the source
 * @param direction Gephi's column that says of each row whether it is directed
 * @param keptRows whether these are the kept rows of another file, which must merge as they did there
 */
public record EdgeColumns(
        List<String> names,
        boolean named,
        List<Integer> source,
        List<Integer> target,
        int weight,
        int direction,
        boolean keptRows)
        implements Serializable {
    public EdgeColumns {
        names = List.copyOf(names);
        source = List.copyOf(source);
        target = List.copyOf(target);
    }

    public int width() {
        return names.size();
    }

    public boolean isEnd(int column) {
        return source.contains(column) || target.contains(column);
    }

    /** The names of some columns, or without a header their numbers from 1, with commas between. */
    public String label(List<Integer> columns) {
        List<String> labels = new ArrayList<>();
        for (int column : columns) {
            labels.add(named && !names.get(column).isEmpty() ? names.get(column) : Integer.toString(column + 1));
        }
        return String.join(",", labels);
    }

    /** These columns with no weight. */
    public EdgeColumns unweighted() {
        return new EdgeColumns(names, named, source, target, -1, direction, keptRows);
    }

    /** The choice in words, such as "source 'from', target 'to', no weights". */
    public String description() {
        return "source " + shown(source) + ", target " + shown(target) + ", "
                + (weight < 0 ? "no weights" : "weight " + shown(List.of(weight)));
    }

    private String shown(List<Integer> columns) {
        return named && !names.get(columns.get(0)).isEmpty()
                ? Words.quote(label(columns))
                : "in column " + label(columns);
    }
}
