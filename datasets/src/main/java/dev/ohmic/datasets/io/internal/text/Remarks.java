package dev.ohmic.datasets.io.internal.text;

import java.util.ArrayList;
import java.util.List;

/** What a reader has to say about a file. */
public final class Remarks {
    /** Each choice that was made, with the reason for it. */
    public final List<String> evidence = new ArrayList<>();

    /** What was skipped, merged or filled in. */
    public final List<String> notes = new ArrayList<>();

    /** Signs that the file may mean something else, and what went unused. */
    public final List<String> warnings = new ArrayList<>();

    public void skipped(long count, String noun) {
        if (count > 0) {
            notes.add("skipped " + Words.count(count, noun));
        }
    }

    /** The warning for comments that are shaped like the rows around them. */
    public static String doubtfulComments(long firstLine, long count) {
        return "line " + firstLine + " was skipped as a comment, but looks like a row"
                + (count > 1 ? ", as " + (count == 2 ? "does 1 more" : "do " + Words.number(count - 1) + " more") : "")
                + "; --no-comments reads lines that start with # or % as rows";
    }

    public void addAll(Remarks other) {
        evidence.addAll(other.evidence);
        notes.addAll(other.notes);
        warnings.addAll(other.warnings);
    }
}
