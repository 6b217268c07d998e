package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.PythonDictionary;
import dev.ohmic.datasets.io.internal.layout.WeightChoice;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Dialect;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Lists with several edges to a line: SIF, neighbours by vertex, and sources and targets in a row each. */
final class ListParser {
    private static final int MOST_RELATIONS = 100;

    private final RowCollector rows;
    private final Findings findings;
    private final Records records;
    private final Cells cells;
    private final Numbers numbers;
    private final boolean bipartite;

    /** Whether this is a table of neighbours whose first row is numbered 0.0 or 1.0. */
    private boolean savedAsFloats;

    ListParser(TextSource source, Dialect dialect, RowCollector rows) {
        this.rows = rows;
        findings = rows.findings();
        records = new Records(source, dialect);
        cells = records.cells();
        numbers = new Numbers(source.options());
        bipartite = rows.settings().bipartite;
        findings.separator = dialect.separator();
        findings.bipartite = bipartite;
    }

    private int id(String label, boolean source) {
        if (label.isEmpty()) {
            throw new BadLine("a label is empty in " + Words.quote(cells.rawText()));
        }
        return rows.index().id(bipartite ? (source ? "L:" : "R:") + label : label);
    }

    private String label(int cell) {
        return savedAsFloats ? Numbers.withoutZeroFraction(cells.label(cell)) : cells.label(cell);
    }

    private void addTargets(int source, int from) {
        for (int cell = from; cell < cells.filled(); cell++) {
            long number = bipartite ? -1 : cells.plainInteger(cell);
            if (!cells.isEmpty(cell)) {
                rows.add(source, number >= 0 ? rows.index().id(number) : id(label(cell), false));
            }
        }
    }

    /** A source, a relation and one or more targets, or a vertex alone. */
    void parseSif() throws IOException {
        Set<String> relations = new LinkedHashSet<>();
        while (records.nextRow()) {
            if (cells.filled() == 2) {
                throw new BadLine("a line of SIF has a source, a relation and targets, unlike "
                        + Words.quote(cells.rawText()) + "; for an edge list give --format edges");
            }
            addTargets(id(cells.label(0), true), 2);
            if (cells.filled() > 2 && relations.size() < MOST_RELATIONS) {
                relations.add(cells.text(1));
            }
        }
        findings.commentLines = records.comments();
        if (relations.size() > 1) {
            findings.warnings.add("took the relations " + Words.list(List.copyOf(relations)) + " all alike as edges");
        } else if (!relations.isEmpty()) {
            findings.notes.add("every relation is " + Words.list(List.copyOf(relations)));
        }
    }

    /** A vertex and its neighbours. In NetworkX's form of many lines it is a vertex and their number, then one to a line. */
    void parseNeighbours(String start) throws IOException {
        if (Pattern.compile("(?m)^[^#\\s].*[ \\t,]\\{(['\"].*)?}\\r?$")
                .matcher(start)
                .find()) {
            parseNeighboursByLine();
        } else if (rows.settings().weightColumn != null) {
            throw new BadLine("--weight has no meaning for an adjacency list without attributes");
        }
        Set<String> ends = Set.of(":", "->");
        while (records.nextRow()) {
            if (findings.rows == 0) {
                savedAsFloats = Set.of("0", "1").contains(Numbers.withoutZeroFraction(cells.label(0)))
                        && cells.label(0).contains(".");
            }
            String first = label(0);
            boolean marked = first.length() > 1 && first.endsWith(":") && !cells.isQuoted(0);
            addTargets(
                    id(marked ? first.substring(0, first.length() - 1) : first, true),
                    ends.contains(cells.text(1)) ? 2 : 1);
        }
        findings.commentLines = records.comments();
        LabelWarnings.add(false, rows.index(), findings);
    }

    private void parseNeighboursByLine() throws IOException {
        String key = Objects.requireNonNullElse(rows.settings().weightColumn, "weight");
        Set<String> unused = new LinkedHashSet<>();
        while (records.nextRow()) {
            int source = id(cells.label(0), true);
            for (long left = cells.count(1, "the number of neighbours"); left > 0; left--) {
                if (!records.nextRow()) {
                    throw new BadLine(
                            "the last vertex lacks " + Words.count(left, "neighbour") + "; it seems cut short");
                }
                String line = cells.rawText().strip();
                Map<String, String> values = PythonDictionary.entries(line.substring(Math.max(0, line.indexOf('{'))));
                String weight = rows.settings().unweighted ? null : values.remove(key);
                if (findings.rows > 0 && findings.weighted != (weight != null)) {
                    throw Weights.onlySome(key);
                }
                findings.weighted = weight != null;
                if (weight == null) {
                    rows.add(source, id(cells.label(0), false));
                } else {
                    rows.add(source, id(cells.label(0), false), Weights.parse(weight, numbers));
                }
                values.values().removeIf(value -> !Numbers.isPlain(value));
                unused.addAll(values.keySet());
            }
        }
        if (rows.settings().weightColumn != null && !findings.weighted) {
            throw new BadLine("no edge has the attribute " + Words.quote(key) + " of --weight");
        }
        WeightChoice.reportAttributes(unused, findings.weighted, rows.settings(), findings.remarks);
    }

    /** A row of sources, a row of targets and perhaps a row of weights. */
    void parseEdgeIndex() throws IOException {
        int[] sources = nextEnds(true);
        int[] targets = nextEnds(false);
        boolean third = records.nextRow();
        if (targets.length != sources.length || (third && cells.filled() != sources.length)) {
            throw new BadLine("the rows of an edge index must be equally long, but the first has "
                    + Words.count(sources.length, "cell") + " and this one "
                    + Words.number(third && targets.length == sources.length ? cells.filled() : targets.length));
        }
        findings.weighted = third && !rows.settings().unweighted;
        for (int edge = 0; edge < sources.length; edge++) {
            if (findings.weighted) {
                rows.add(sources[edge], targets[edge], Weights.parse(cells.text(edge), numbers));
            } else {
                rows.add(sources[edge], targets[edge]);
            }
        }
        if (third && records.nextRow()) {
            throw new BadLine(
                    "an edge index has two rows, or three with weights; for an edge list give --format edges");
        }
        findings.commentLines = records.comments();
    }

    private int[] nextEnds(boolean sources) throws IOException {
        if (!records.nextRow()) {
            throw new BadLine("an edge index needs a row of sources and a row of targets");
        }
        int[] ids = new int[cells.filled()];
        for (int cell = 0; cell < ids.length; cell++) {
            ids[cell] = id(Numbers.withoutZeroFraction(cells.label(cell)), sources);
        }
        return ids;
    }
}
