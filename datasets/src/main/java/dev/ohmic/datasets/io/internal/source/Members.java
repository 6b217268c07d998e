package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses the one file to read among those of an archive, by its full path or by what the names suggest. */
public final class Members {
    /** How likely a file is to be the data, from least to most. */
    enum Rank {
        DOCUMENT,
        /** It describes the vertices of a graph that is in another file. */
        COMPANION,
        DATA
    }

    private static final Pattern DOCUMENT = Pattern.compile("(.*/)?__macosx/.*|(.*/)?(\\.[^/]*|_success|thumbs\\.db"
            + "|readme[^/]*|(licen[cs]e|copying|notice|citation|changelog|manifest|(md5|sha\\d*)sums?)(\\.[^/]*)?"
            + "|[^/]*\\.(md|rst|html?|pdf|png|jpe?g|svg|bib|cff|py|ipynb|r|m|sh|ya?ml|json|crc|md5|sha\\d*))");

    /** KONECT, NetworkRepository, SuiteSparse and Gephi name such files so. */
    private static final Pattern COMPANION = Pattern.compile("(.*/)?((meta|ent|rel)\\.[^/]*"
            + "|([^/]*[._-])?(nodes|vertices|labels|node.?(list|labels?|attrs?|attributes|features))(\\.[^/]*)?)"
            + "|(.*/)?(?<folder>[^/]+)/\\k<folder>_[^/]*\\.(mtx|txt)");

    private final @Nullable String wanted;
    private final boolean graph;
    private final List<String> paths = new ArrayList<>();
    private final List<String> best = new ArrayList<>();
    private Rank bestRank = Rank.DOCUMENT;

    Members(@Nullable String wanted, boolean graph) {
        this.wanted = wanted == null ? null : normal(wanted);
        this.graph = graph;
    }

    /** Whether a file's name marks it as hidden, or as one to be read by people. */
    public static boolean isDocument(String path) {
        return DOCUMENT.matcher(path.toLowerCase(Locale.ROOT)).matches();
    }

    /** Whether a file's name says that it describes the vertices of a graph. */
    static boolean isCompanion(String path) {
        return COMPANION.matcher(path.toLowerCase(Locale.ROOT)).matches();
    }

    private static String normal(String path) {
        return path.replace('\\', '/').replaceFirst("^(\\.?/)+", "");
    }

    private Rank rank(String path) {
        if (wanted != null) {
            return wanted.equals(path) || wanted.startsWith(path + "/") ? Rank.DATA : Rank.DOCUMENT;
        } else if (isDocument(path)) {
            return Rank.DOCUMENT;
        }
        return graph && isCompanion(path) ? Rank.COMPANION : Rank.DATA;
    }

    /** Takes note of a file, and returns whether it is now the only candidate. */
    boolean offer(String name) {
        String path = normal(name);
        paths.add(path);
        Rank rank = path.length() > 1000 ? Rank.DOCUMENT : rank(path);
        if (rank.compareTo(bestRank) > 0) {
            bestRank = rank;
            best.clear();
        }
        if (rank != bestRank || rank == Rank.DOCUMENT) {
            return false;
        }
        best.add(path);
        return best.size() == 1;
    }

    /** The path of the file to read, once all were offered. Those passed over are named in the remarks. */
    String choose(String kind, Remarks remarks) {
        if (best.isEmpty()) {
            throw new BadLine("the " + kind + " holds no " + (wanted == null ? "data file" : Words.quote(wanted))
                    + (paths.isEmpty() ? "" : "; --member picks one of " + Words.paths(paths)));
        } else if (best.size() > 1) {
            throw new BadLine(
                    Set.copyOf(best).size() == 1
                            ? "the " + kind + " holds " + Words.quote(best.get(0)) + " twice; unpack the one you want"
                            : "the " + kind + " holds more than one file; --member picks one of " + Words.paths(best));
        }
        String chosen = best.get(0);
        List<String> others = paths.stream()
                .filter(path -> wanted == null && !path.equals(chosen) && path.length() <= 1000 && !isDocument(path))
                .toList();
        if (!others.isEmpty()) {
            remarks.warnings.add(
                    "read " + Words.quote(chosen) + " and not " + Words.paths(others) + "; --member picks another");
        }
        remarks.evidence.add("the file " + Words.quote(chosen) + " of the " + kind + ": "
                + (wanted != null ? "as asked" : "no other is named like the data"));
        return chosen;
    }

    /** What is left of the wanted path past the chosen file, which names something inside that file. */
    @Nullable
    String wantedInside(String chosen) {
        return wanted == null || wanted.equals(chosen) ? null : wanted.substring(chosen.length() + 1);
    }
}
