package dev.ohmic.datasets.io.internal.layout;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows a format by its first characters. Apart from the parsers, so that a file loads only its own. */
public final class Signatures {
    /** A title may stand above Pajek's first section, but no more than these lines. */
    private static final int MOST_TITLES = 30;

    private Signatures() {}

    /** The format that the start of a text gives away, or null. */
    static @Nullable GraphFormat of(String start) {
        String text = start.stripLeading();
        if (isMatrixMarket(text)) {
            return GraphFormat.MATRIX_MARKET;
        }
        for (String tag : List.of("<?xml", "<!", "<graphml", "<html", "<gexf")) {
            if (text.startsWith(tag)) {
                return GraphFormat.GRAPHML;
            }
        }
        if (isGml(text)) {
            return GraphFormat.GML;
        } else if (pajekTitles(text) >= 0) {
            return GraphFormat.PAJEK;
        }
        String line = firstLine(text, "%#c");
        return line.startsWith("p") && line.matches("p\\s+[a-zA-Z]\\w*\\s+\\d+\\s+\\d+") ? GraphFormat.DIMACS : null;
    }

    /** NetworkRepository writes one percent sign where the standard has two. */
    public static boolean isMatrixMarket(String text) {
        String start = text.stripLeading();
        return start.regionMatches(true, 0, "%%MatrixMarket", 0, 14)
                || start.regionMatches(true, 0, "%MatrixMarket", 0, 13);
    }

    /** Comments and keys such as Creator may come before the graph. */
    private static boolean isGml(String text) {
        if (!text.contains("graph")) {
            return false;
        }
        Matcher preface = Pattern.compile("\\s++|#[^\\n\\r]*+|[A-Za-z]\\w*+\\s++(?:\"[^\"]*+\"|[\\d.]++)")
                .matcher(text);
        int at = 0;
        while (preface.region(at, text.length()).lookingAt()) {
            at = preface.end();
        }
        return Pattern.compile("graph\\s*+\\[")
                .matcher(text)
                .region(at, text.length())
                .lookingAt();
    }

    /** The lines above the first section of Pajek, or -1 if there is none near the top. */
    static int pajekTitles(String text) {
        int titles = 0;
        int lines = 0;
        Iterator<String> rest = text.contains("*") ? text.lines().iterator() : Collections.emptyIterator();
        for (; rest.hasNext() && titles <= MOST_TITLES; lines++) {
            String line = rest.next().strip();
            if (line.matches(
                    titles == 0 ? "(?i)\\*(vertices|network)(\\s.*)?" : "(?i)\\*vertices\\s+\\d+(\\s+\\d+)?")) {
                return titles == 0 ? 0 : lines;
            }
            titles += line.isEmpty() || line.startsWith("%") || line.startsWith("#") ? 0 : 1;
        }
        return -1;
    }

    private static String firstLine(String text, String commentMarks) {
        for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
            String line = lines.nextToken().strip();
            if (!line.isEmpty() && commentMarks.indexOf(line.charAt(0)) < 0) {
                return line;
            }
        }
        return "";
    }

    /** Text that would otherwise pass for an edge list with odd labels. */
    static void refuseForeignFormats(String start) {
        String kind = null;
        if (start.startsWith("{") || start.startsWith("[")) {
            kind = start.matches("(?s)[\\[{]\\s*[\\[{\"].*|[\\[{][\\r\\n].*") ? "JSON" : null;
        } else if (start.startsWith("version https://git-lfs")) {
            kind = "a Git LFS pointer, not the data itself";
        } else if (start.startsWith("digraph") || start.startsWith("graph") || start.startsWith("strict")) {
            kind = start.matches("(?s)(strict )?(di)?graph\\b[^\\r\\n\\t,]{0,80}\\s*\\{.*") ? "Graphviz DOT" : null;
        } else if (start.startsWith("nodedef>")) {
            kind = "GDF";
        } else if (start.regionMatches(true, 0, "dl n=", 0, 5) || start.regionMatches(true, 0, "dl n =", 0, 6)) {
            kind = "UCINET's DL";
        } else if (start.startsWith("%PDF-")) {
            kind = "a PDF";
        } else if (start.startsWith("# ") && isLgl(start)) {
            kind = "LGL";
        }
        if (kind != null) {
            throw new BadLine("this is " + kind + ", which cannot be read; save the graph as an edge list or GraphML,"
                    + " or insist with --format");
        }
    }

    /** In LGL a line "# a" stands above each vertex's neighbours, and so the names in the comments recur in the rows. */
    private static boolean isLgl(String start) {
        Set<String> heads = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        for (String line :
                start.substring(0, start.lastIndexOf('\n') + 1).lines().toList()) {
            String[] cells = line.strip().split(" ", -1);
            if (cells.length > 2 || (line.startsWith("#") && cells.length < 2)) {
                return false;
            }
            (cells[0].equals("#") ? heads : neighbours).add(cells[0].equals("#") ? cells[1] : cells[0]);
        }
        int all = heads.size();
        heads.retainAll(neighbours);
        // Comments that head the groups of an edge list name every one of their sources, and LGL's first names none.
        return heads.size() > 1 && heads.size() < all;
    }
}
