package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.Sample;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;

/** Parses an edge list by its layout, and then holds the whole file against what the first rows suggested. */
final class EdgeListParser {
    private EdgeListParser() {}

    static void parse(TextSource source, EdgeShape shape, Sample sample, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        ReadSettings settings = rows.settings();
        findings.separator = shape.dialect().separator();
        findings.header = shape.columns().named();
        findings.bipartite = shape.has(EdgeShape.Trait.BIPARTITE);
        findings.declaresArcs = shape.has(EdgeShape.Trait.ARCS);
        rows.undirected(shape.has(EdgeShape.Trait.UNDIRECTED));
        if (findings.bipartite) {
            findings.notes.add("bipartite: the two sides have the prefixes L: and R:");
        }
        if (shape.has(EdgeShape.Trait.EVENTS)) {
            shape.checkCount(EventParser.parse(source, shape, rows), findings.warnings);
            return;
        }
        findings.columns = shape.columns();
        EdgeRows edges = new EdgeRows(source, shape, rows);
        edges.read();
        findings.columns = findings.weighted ? shape.columns() : shape.columns().unweighted();
        if (settings.weightColumn != null && !findings.weighted && !settings.unweighted) {
            throw new BadLine("no edge has the attribute " + Words.quote(settings.weightColumn) + " of --weight");
        }
        shape.checkCount(findings.rows, findings.warnings);
        if (settings.vertices != null) {
            return;
        }
        if (edges.weightsLookLikeTimes() && !findings.header && settings.weightColumn == null) {
            findings.warnings.add(shape.looksLikeTimes());
        }
        warnOfOtherTops(shape, sample, rows, edges.firstPairRecurs());
        EdgeColumns columns = shape.columns();
        if (columns.width() == 3
                && columns.weight() == 2
                && settings.weightColumn == null
                && !findings.header
                && sample.mayListNeighbours(findings.rows)) {
            findings.warnings.add(
                    "column 3 was read as weights, but looks like more labels; if each row is a vertex and"
                            + " its neighbours, give --format adjlist");
        }
        boolean oneEndIsText = sample.isNumeric(columns.source().get(0))
                != sample.isNumeric(columns.target().get(0));
        LabelWarnings.add(oneEndIsText, rows.index(), findings);
    }

    private static void warnOfOtherTops(EdgeShape shape, Sample sample, RowCollector rows, boolean firstPairRecurs) {
        Findings findings = rows.findings();
        LabelIndex index = rows.index();
        EdgeColumns columns = shape.columns();
        String left = findings.bipartite ? "L:" : "";
        if (!shape.headerRow().isEmpty()) {
            String source = columns.label(columns.source());
            String target = (findings.bipartite ? "R:" : "") + columns.label(columns.target());
            if (index.hasText(left + source) && index.hasText(target)) {
                findings.warnings.add(Words.quote(source) + " is in the header and is also a vertex; if the header is"
                        + " an edge, give --no-header");
            }
        } else if (!findings.header
                && rows.settings().text.header().isEmpty()
                && findings.rows > 2
                && sample.size() > 0) {
            Preview.Row first = sample.rows().get(0);
            long vertices = Numbers.plainInteger(first.cell(0));
            if (!findings.weighted
                    && !firstPairRecurs
                    && (findings.rows >= index.size() - 2 || findings.bipartite)
                    && vertices < 0
                    && index.hasText(left + first.cell(0))) {
                findings.warnings.add("the first row, " + Words.list(first.cells())
                        + ", was read as an edge that touches no other; if it names the columns, give --header");
            } else if (first.width() == 2
                    && Numbers.plainInteger(first.cell(1)) == findings.rows - 1
                    && vertices >= index.size() - 2
                    && vertices <= index.size()
                    && findings.rows > 5) {
                findings.warnings.add("the first row was read as an edge; if it counts the vertices and edges, give"
                        + " --skip " + first.line());
            }
        }
    }
}
