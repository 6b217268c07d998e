package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.text.Dialect;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a list with an edge to a row.
 *
 * @param headerRow the cells of the header as they stand in the file, where they may come again; none without one
 * @param dictionaryKey the key of the weight in NetworkX's dictionaries
 * @param declaredRows the rows that the file says it has, or -1
 */
public record EdgeShape(
        Dialect dialect,
        EdgeColumns columns,
        Set<Trait> traits,
        List<String> headerRow,
        @Nullable String dictionaryKey,
        long declaredRows)
        implements GraphLayout.Shape, Serializable {
    /** What may hold for the rows besides their columns. */
    public enum Trait {
        BIPARTITE,
        /** The file declares that the order of the ends means nothing. */
        UNDIRECTED,
        /** The file declares that its rows are arcs. */
        ARCS,
        /** A row may have more cells than the first. */
        RAGGED,
        /** A row without a weight has the weight 1. */
        OPTIONAL_WEIGHTS,
        /** A row adds or removes its edge, as in KONECT's dynamic networks. */
        EVENTS,
        /** The declared count may be of edges that are listed twice, or of arcs that are listed once. */
        LOOSE_COUNT,
        /** Labels stand in quotes, so a bare NA is a missing value. */
        QUOTED_LABELS,
        /** A row that lacks an end is dropped. */
        DROPS_MISSING,
        /** One end has whole numbers and the other the same with a point, so 2.0 is 2. */
        ZERO_FRACTIONS
    }

    /** The entries of a matrix in coordinate form. */
    public static EdgeShape ofEntries(int width, boolean weighted) {
        List<String> names = List.of("row", "column", "value").subList(0, width);
        EdgeColumns columns = new EdgeColumns(names, false, List.of(0), List.of(1), weighted ? 2 : -1, -1, false);
        return new EdgeShape(Dialect.of(Separator.BLANKS), columns, Set.of(), List.of(), null, -1);
    }

    /** The warning for weights that could all be moments. */
    public String looksLikeTimes() {
        return "column " + (columns.weight() + 1)
                + " looks like Unix times, but was read as weights; --unweighted ignores it";
    }

    /** Adds a warning if the file has not the rows that it declares. */
    public void checkCount(long found, List<String> warnings) {
        boolean explained = has(Trait.LOOSE_COUNT) && (found > declaredRows || 2 * found == declaredRows);
        if (declaredRows >= 0 && found != declaredRows && !explained) {
            warnings.add("the file declares " + Words.count(declaredRows, "row") + ", but has " + Words.number(found)
                    + (found < declaredRows ? "; it seems cut short" : ""));
        }
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
