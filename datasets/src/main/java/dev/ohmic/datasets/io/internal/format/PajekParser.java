package dev.ohmic.datasets.io.internal.format;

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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Pajek: "*Vertices" with their names, then sections of arcs, edges, neighbour lists or a matrix. */
final class PajekParser {
    private final RowCollector rows;
    private final Findings findings;
    private final Records records;
    private final Cells cells;
    private final Numbers numbers;
    private final Map<Long, String> names = new HashMap<>();
    private String section = "";
    private long vertices = -1;
    private long firstMode;
    private long matrixRow;
    private long lines;
    private boolean named;
    private final Set<String> skipped = new LinkedHashSet<>();
    private boolean placed;

    private PajekParser(TextSource source, RowCollector rows) {
        this.rows = rows;
        findings = rows.findings();
        records = new Records(source, Separator.BLANKS);
        cells = records.cells();
        numbers = new Numbers(source.options());
    }

    static void parse(TextSource source, RowCollector rows) throws IOException {
        new PajekParser(source, rows).parse();
    }

    private void parse() throws IOException {
        for (; records.nextRow(); lines++) {
            if (cells.text(0).startsWith("*")) {
                startSection();
                continue;
            }
            switch (section) {
                case "*vertices" -> readVertex();
                case "*edges", "*arcs" -> readEdge();
                case "*edgeslist", "*arcslist" -> readNeighbours();
                case "*matrix" -> readMatrixRow();
                case "" -> throw new BadLine("a Pajek file starts with *Vertices, not " + Words.quote(cells.rawText()));
                default -> skipped.add(section);
            }
        }
        endMatrix();
        applyNames();
        if (!skipped.isEmpty()) {
            findings.warnings.add("did not use the lines under " + Words.list(List.copyOf(skipped)));
        }
        if (placed) {
            findings.warnings.add("did not use the numbers that follow the names of vertices, such as their places");
        }
        findings.commentLines = records.comments();
        rows.declare(1, Math.max(0, vertices), lines);
    }

    private void startSection() {
        endMatrix();
        String next = cells.text(0).toLowerCase(Locale.ROOT);
        boolean beside =
                Set.of("*partition", "*vector", "*permutation", "*cluster").contains(section);
        if (next.equals("*vertices") && beside) {
            return;
        }
        section = next;
        switch (next) {
            case "*vertices" -> {
                if (vertices >= 0) {
                    throw new BadLine("a second network starts here; save each in a file of its own");
                }
                vertices = cells.count(1, "the number of vertices");
                firstMode = cells.filled() > 2 ? cells.count(2, "the size of the first mode") : 0;
            }
            case "*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix" -> {
                if (vertices < 0) {
                    throw new BadLine("*Vertices must come before " + Words.quote(cells.text(0)));
                }
                matrixRow = 0;
                applyNames();
                rows.undirected(next.startsWith("*edges"));
            }
            case "*network" -> section = vertices < 0 ? "*network" : "";
            default -> {
                if (next.matches("\\*(edge|arc|vert|matri).*")) {
                    throw new BadLine("Pajek has no section " + Words.quote(cells.text(0)));
                } else if (cells.filled() > 1) {
                    findings.notes.add("skipped the line " + Words.quote(cells.rawText()));
                }
            }
        }
    }

    private void readVertex() {
        long vertex = cells.vertex(0, vertices);
        if (!cells.isEmpty(1)) {
            names.put(vertex, cells.text(1));
        }
        placed |= Numbers.isPlain(cells.text(2)) && numbers.parse(cells, 2) != 0;
    }

    private void applyNames() {
        if (named || names.isEmpty()) {
            return;
        }
        named = true;
        Set<String> seen = new HashSet<>();
        for (String name : names.values()) {
            long number = Numbers.plainInteger(name);
            if (!seen.add(name) || (number >= 1 && number <= vertices && !names.containsKey(number))) {
                findings.warnings.add(
                        "two vertices have the name " + Words.quote(name) + ", so all go by their numbers");
                return;
            }
        }
        rows.index().nameNumbers(number -> names.getOrDefault(number, Long.toString(number)));
    }

    private int id(int cell) {
        return rows.index().id(cells.vertex(cell, vertices));
    }

    /** A weight is optional and then 1; drawing options, which start with a letter, may follow. */
    private void readEdge() {
        findings.declaresArcs |= section.equals("*arcs");
        String text = cells.text(2);
        boolean option = !text.isEmpty() && Character.isLetter(text.charAt(0)) && cells.filled() > 3;
        if (text.isEmpty() || option || rows.settings().unweighted) {
            rows.add(id(0), id(1));
        } else {
            findings.weighted = true;
            rows.add(id(0), id(1), Weights.parse(text, numbers));
        }
    }

    private void readNeighbours() {
        for (int cell = 1; cell < cells.filled(); cell++) {
            rows.add(id(0), id(cell));
        }
    }

    private long matrixHeight() {
        return firstMode > 0 ? firstMode : vertices;
    }

    private void readMatrixRow() {
        if (cells.filled() != vertices - firstMode || ++matrixRow > matrixHeight()) {
            throw new BadLine(
                    "the matrix must have " + matrixHeight() + " rows of " + (vertices - firstMode) + " numbers");
        }
        findings.weighted = !rows.settings().unweighted;
        for (int cell = 0; cell < cells.filled(); cell++) {
            AdjacencyParser.addCell(rows, matrixRow, firstMode + cell + 1, Weights.parse(cells.text(cell), numbers));
        }
    }

    private void endMatrix() {
        if (section.equals("*matrix") && matrixRow < matrixHeight()) {
            throw new BadLine("the matrix ends after " + matrixRow + " of its " + matrixHeight() + " rows");
        }
    }
}
