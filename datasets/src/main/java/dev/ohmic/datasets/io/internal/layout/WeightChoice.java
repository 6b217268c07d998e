package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the weight among named columns or attributes, by one rule for every format. */
public final class WeightChoice {
    private WeightChoice() {}

    /**
     * The name of the weight, or null.
     *
     * @param numeric the names of those that hold numbers, or should by their name
     * @param takesAny whether the only one is taken whatever its name, as in a table that has nothing else to offer
     */
    public static @Nullable String among(
            List<String> numeric, boolean takesAny, ReadSettings settings, Remarks remarks) {
        List<String> candidates = new ArrayList<>();
        for (String name : numeric) {
            if (ColumnNames.isSurelyWeight(name) || !ColumnNames.isNoWeight(name)) {
                candidates.add(name);
            }
        }
        int best = ColumnNames.weight(candidates);
        String only = candidates.size() == 1 ? candidates.get(0) : null;
        if (best >= 0 || (only != null && ColumnNames.isSurelyWeight(only))) {
            String name = candidates.get(Math.max(0, best));
            remarks.evidence.add("weights in " + Words.quote(name) + ": the name means a weight");
            warnOfLength(name, settings, remarks);
            return name;
        } else if (only != null && takesAny) {
            remarks.evidence.add("weights in " + Words.quote(only) + ": nothing else holds numbers");
            remarks.warnings.add("took " + Words.quote(only)
                    + " as the weight, as the only other column of numbers; --unweighted ignores it");
            return only;
        }
        remarks.evidence.add("no weights: " + (numeric.isEmpty() ? "nothing else holds numbers" : "no name means one"));
        return null;
    }

    public static void warnOfLength(String name, ReadSettings settings, Remarks remarks) {
        if (ColumnNames.isLength(name) && !settings.resistances) {
            remarks.warnings.add(Words.quote(name)
                    + " was read as a conductance, so that more means closer; --weights resistance inverts it");
        }
    }

    /**
     * Names what went unused. That is a warning, unless the user has chosen the weights or the file is a second graph.
     *
     * @param what such as "the columns 'a', 'b'"
     */
    public static void reportUnused(String what, String advice, ReadSettings settings, Remarks remarks) {
        if (settings.weightColumn != null || settings.unweighted || settings.vertices != null) {
            remarks.notes.add("did not use " + what);
        } else {
            remarks.warnings.add("did not use " + what + advice);
        }
    }

    /** Names the numeric attributes of edges that are not the weight. */
    public static void reportAttributes(
            Collection<String> unused, boolean weighted, ReadSettings settings, Remarks remarks) {
        if (!unused.isEmpty()) {
            reportUnused(
                    "the edges' numeric " + (unused.size() == 1 ? "attribute " : "attributes ")
                            + Words.paths(List.copyOf(unused)),
                    advice(weighted),
                    settings,
                    remarks);
        }
    }

    static String advice(boolean weighted) {
        return weighted
                ? "; --weight chooses other weights"
                : "; there are no weights unless --weight takes them from one";
    }
}
