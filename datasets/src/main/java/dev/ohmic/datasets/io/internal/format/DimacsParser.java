package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.layout.WeightChoice;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Cells;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Records;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;

/** DIMACS: a problem line "p", then arcs "a" or edges "e", with comments "c". */
final class DimacsParser {
    private DimacsParser() {}

    static void parse(TextSource source, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        Records records = new Records(source, Separator.BLANKS);
        Cells cells = records.cells();
        cells.ignoreQuotes();
        Numbers numbers = new Numbers(source.options());
        long vertices = -1;
        long edges = 0;
        String problem = "";
        long aboutVertices = 0;
        while (records.nextRow()) {
            String kind = cells.text(0);
            if (kind.startsWith("c")) {
                findings.commentLines++;
            } else if (kind.equals("p") && vertices < 0) {
                problem = cells.text(1);
                vertices = cells.count(2, "the number of vertices");
                edges = cells.count(3, "the number of edges");
            } else if (vertices >= 0 && (kind.equals("a") || kind.equals("e"))) {
                rows.undirected(rows.settings().directed && kind.equals("e"));
                // A minimum-cost arc gives its least flow, its capacity and its cost.
                addEdge(cells, vertices, problem.equals("min") ? 4 : 3, numbers, rows);
            } else if (vertices >= 0
                    && !kind.equals("n")
                    && !kind.equals("v")
                    && !kind.equals("d")
                    && !kind.equals("x")) {
                throw new BadLine(
                        "a DIMACS line starts with c, p, a, e or n, but this is " + Words.quote(cells.rawText()));
            } else if (vertices < 0) {
                throw new BadLine("the DIMACS problem line 'p ...' must come before " + Words.quote(cells.rawText()));
            } else {
                aboutVertices++;
            }
        }
        // Colouring instances disagree on whether an edge listed both ways counts once or twice.
        if (findings.rows != edges
                && (findings.weighted || (2 * findings.rows != edges && findings.rows != 2 * edges))) {
            throw new BadLine("the problem line declares " + Words.count(edges, "edge") + ", but the file has "
                    + Words.number(findings.rows) + (findings.rows < edges ? "; it seems cut short" : ""));
        } else if (findings.rows != edges) {
            findings.warnings.add("the problem line declares " + Words.count(edges, "edge") + ", but the file lists "
                    + Words.number(findings.rows));
        }
        if (aboutVertices > 0) {
            findings.warnings.add("did not use " + Words.count(aboutVertices, "line") + " about vertices");
        }
        if (problem.equals("min")) {
            findings.warnings.add(
                    "took the capacities of arcs as weights, and did not use their least flows and costs");
        }
        if (problem.equals("sp") && findings.weighted) {
            WeightChoice.warnOfLength("length", rows.settings(), findings.remarks);
        }
        rows.declare(1, Math.max(0, vertices), findings.rows);
    }

    private static void addEdge(Cells cells, long vertices, int weightCell, Numbers numbers, RowCollector rows) {
        Findings findings = rows.findings();
        int source = rows.index().id(cells.vertex(1, vertices));
        int target = rows.index().id(cells.vertex(2, vertices));
        boolean hasWeight = cells.filled() > weightCell && !rows.settings().unweighted;
        if (findings.rows > 0 && hasWeight != findings.weighted) {
            throw new BadLine("some edges have a weight and some have none; fill it in, or give --unweighted");
        }
        findings.weighted = hasWeight;
        if (cells.filled() > weightCell + (weightCell == 4 ? 2 : 1) && findings.widestRow == 0) {
            findings.widestRow = cells.filled();
            findings.warnings.add("did not use the cells that follow the weight in " + Words.quote(cells.rawText()));
        }
        if (hasWeight) {
            rows.add(source, target, Weights.parse(cells.text(weightCell), numbers));
        } else {
            rows.add(source, target);
        }
    }
}
