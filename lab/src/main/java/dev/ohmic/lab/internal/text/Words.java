package dev.ohmic.lab.internal.text;

import java.util.List;

/** Lists in prose. */
public final class Words {
    private Words() {}

    /** Joins one or more items as "a, b and c". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The same, with each name in quotation marks. */
    public static String quoted(List<String> names) {
        return listed(names.stream().map(name -> "“" + name + "”").toList());
    }
}
