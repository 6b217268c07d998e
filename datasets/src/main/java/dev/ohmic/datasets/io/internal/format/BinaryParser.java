package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.Npy;
import dev.ohmic.datasets.io.internal.array.SparseMatrix;
import dev.ohmic.datasets.io.internal.array.Variable;
import dev.ohmic.datasets.io.internal.array.Variables;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.layout.FrameText;
import dev.ohmic.datasets.io.internal.layout.TableShape;
import dev.ohmic.datasets.io.internal.layout.WeightChoice;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the graph among a binary file's variables, and decides whether it is a matrix or a list of edges. */
final class BinaryParser {

    private static final int SAMPLE = 200;

    private final String file;
    private final Variables variables;
    private final RowCollector rows;
    private final ReadSettings settings;
    private final Remarks remarks;
    private final Set<String> used = new HashSet<>();

    private BinaryParser(String file, Variables variables, RowCollector rows) {
        this.file = file;
        this.variables = variables;
        this.rows = rows;
        settings = rows.settings();
        remarks = rows.findings().remarks;
    }

    static Findings parse(Content content, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        findings.format = switch (content.kind()) {
            case NPY -> GraphFormat.NPY;
            case NPZ -> GraphFormat.NPZ;
            case PARQUET -> GraphFormat.PARQUET;
            default -> GraphFormat.MATLAB;
        };
        GraphFormat asked = rows.settings().format;
        if (asked != null
                && asked != findings.format
                && !Set.of(GraphFormat.EDGE_LIST, GraphFormat.ADJACENCY, GraphFormat.EDGE_INDEX)
                        .contains(asked)) {
            throw new BadLine("this is " + findings.format.phrase() + ", and not " + asked.phrase());
        }
        TextOptions text = rows.settings().text;
        if (text.separator().isPresent() || text.header().isPresent() || text.skipLines() > 0) {
            throw new BadLine(
                    "--separator, --header, --no-header and --skip have no meaning for " + findings.format.phrase());
        }
        findings.remarks.evidence.add(findings.format.phrase() + ": its first bytes say so");
        new BinaryParser(content.name(), Variables.of(content), rows).parse(content.wantedArray() != null);
        return findings;
    }

    private void parse(boolean picked) throws IOException {
        Variable.Frame vectors = picked ? null : vectorsAsColumns();
        Variable chosen =
                vectors != null ? vectors : variables.choose(picked ? List.of() : candidates(), "a graph", remarks);
        used.add(chosen.name());
        Findings findings = rows.findings();
        if (!chosen.name().isEmpty()) {
            findings.member = (findings.member == null ? "" : findings.member + "/") + chosen.name();
        }
        if (chosen instanceof Variable.Frame frame) {
            parseFrame(frame);
        } else if (chosen instanceof SparseMatrix sparse) {
            matrix(sparse.rows(), sparse.columns()).read(sparse);
        } else if (chosen instanceof Variable.Dense dense) {
            parseDense(dense);
        }
        variables.reportUnused(used, remarks);
    }

    /** Arrays of one length that are named like the columns of an edge list, such as "src", "dst" and "weight". */
    private Variable.@Nullable Frame vectorsAsColumns() {
        List<Variable.Dense> vectors = new ArrayList<>();
        for (Variable variable : variables.all()) {
            if (variable instanceof Variable.Dense dense
                    && dense.isVector()
                    && !dense.name().isEmpty()) {
                vectors.add(dense);
            }
        }
        List<String> names = vectors.stream().map(Variable::name).toList();
        int[] ends = ColumnNames.ends(names);
        int source = settings.sourceColumn != null ? names.indexOf(settings.sourceColumn) : ends == null ? -1 : ends[0];
        if (source < 0
                || (settings.sourceColumn == null
                        && variables.all().stream().anyMatch(SparseMatrix.class::isInstance))) {
            return null;
        }
        long length = vectors.get(source).values().size();
        if (ends != null
                && settings.sourceColumn == null
                && vectors.get(ends[1]).values().size() != length) {
            throw new BadLine(
                    "the arrays " + Words.list(List.of(names.get(ends[0]), names.get(ends[1]))) + " differ in length");
        }
        vectors.removeIf(vector -> vector.values().size() != length);
        return new Variable.Frame(
                "",
                vectors.stream().map(Variable::name).toList(),
                vectors.stream().map(Variable.Dense::values).toList(),
                length,
                List.of());
    }

    /** Square matrices and arrays of edges, and only failing those a sparse matrix of any shape. */
    private List<Variable> candidates() throws IOException {
        List<Variable> likely = new ArrayList<>();
        List<Variable> possible = new ArrayList<>();
        for (Variable variable : variables.all().size() == 1 ? List.<Variable>of() : variables.all()) {
            if (variable instanceof SparseMatrix sparse) {
                (sparse.rows() == sparse.columns() || settings.bipartite ? likely : possible).add(sparse);
            } else if (variable instanceof Variable.Dense dense && !dense.isVector()) {
                boolean square = dense.rows() == dense.columns()
                        && dense.rows() > 1
                        && dense.values().kind().isNumeric();
                if (square || hasEnds(dense) || hasEnds(dense.transposed())) {
                    likely.add(dense);
                }
            }
        }
        return likely.isEmpty() ? possible : likely;
    }

    /** Whether there are two or three columns, of which the first two hold labels. */
    private static boolean hasEnds(Variable.Dense array) throws IOException {
        Column.Kind kind = array.values().kind();
        if (array.columns() < 2 || array.columns() > 3 || kind == Column.Kind.TRUTH) {
            return false;
        }
        for (int column = 0; column < 2 && kind == Column.Kind.REAL; column++) {
            if (!Arrays.stream(array.column(column).head(SAMPLE).reals).allMatch(Decimals::isWhole)) {
                return false;
            }
        }
        return true;
    }

    private void parseFrame(Variable.Frame frame) throws IOException {
        used.addAll(frame.names());
        ColumnEdges edges = new ColumnEdges(rows, frame.names(), frame.columns(), frame.rows());
        TableShape shape = frame.skipped().isEmpty()
                ? edges.roles().asMatrix(settings, remarks).orElse(null)
                : null;
        if (shape == null) {
            edges.read(frame.skipped());
            return;
        }
        try (FrameRows cells = new FrameRows(frame);
                TextSource text = FrameText.of(file, frame.names(), frame.rows(), row -> cells.next())) {
            text.skipLines(1
                    + frame.names().stream()
                            .mapToLong(name -> name.lines().skip(1).count())
                            .sum());
            AdjacencyParser.parse(text, shape, rows);
            rows.findings().separator = null;
        }
    }

    private void parseDense(Variable.Dense array) throws IOException {
        boolean byColumns = settings.sourceColumn != null || settings.targetColumn != null;
        boolean rowsAreEdges = hasEnds(array);
        boolean columnsAreEdges = hasEnds(array.transposed());
        boolean square =
                array.rows() == array.columns() && array.values().kind().isNumeric();
        if (settings.format == GraphFormat.EDGE_INDEX) {
            readEdges(array.transposed(), "each column is an edge: as asked");
        } else if (settings.format == GraphFormat.EDGE_LIST || byColumns) {
            readEdges(array, "each row is an edge: as asked");
        } else if (settings.format == GraphFormat.ADJACENCY || (square && (!rowsAreEdges || looksLikeWeights(array)))) {
            if (square && rowsAreEdges && settings.format != GraphFormat.ADJACENCY) {
                remarks.warnings.add("read as a matrix of weights; if each row is an edge, give --format edges");
            }
            matrix(array.rows(), array.columns()).read(array);
        } else if (settings.bipartite && isIncidence(array)) {
            matrix(array.rows(), array.columns()).read(array);
        } else if (rowsAreEdges || columnsAreEdges) {
            boolean byRow = rowsAreEdges && (!columnsAreEdges || array.columns() <= array.rows());
            if (rowsAreEdges && (columnsAreEdges || square)) {
                remarks.warnings.add("read each " + (byRow ? "row" : "column")
                        + " of this small array as an edge; if each "
                        + (byRow ? "column is one, give --format edge-index" : "row is one, give --format edges")
                        + (square ? ", and for a matrix of weights --format adjacency" : ""));
            }
            readEdges(
                    byRow ? array : array.transposed(),
                    "each " + (byRow ? "row" : "column") + " is an edge: the array is " + array.describe());
        } else if (settings.bipartite) {
            matrix(array.rows(), array.columns()).read(array);
        } else {
            throw new BadLine("an array of " + array.describe() + " is no square matrix, and no two rows or columns of"
                    + " labels; if its rows and columns are different vertices, give --bipartite, and if each row is an"
                    + " edge, --source and --target");
        }
    }

    /** Whether the cells are all 0 or 1, which as ends would make just four vertices. */
    private static boolean isIncidence(Variable.Dense array) throws IOException {
        Batch cells = array.values().head(SAMPLE);
        return cells.kind.isNumeric()
                && Math.max(array.rows(), array.columns()) > 4
                && IntStream.range(0, cells.capacity()).allMatch(at -> cells.number(at) == 0 || cells.number(at) == 1);
    }

    /** Whether a small square array is symmetric or has zeros all along its diagonal. */
    private static boolean looksLikeWeights(Variable.Dense array) throws IOException {
        int size = (int) array.rows();
        Batch cells = array.values().head(size * size);
        return IntStream.range(0, size).allMatch(at -> cells.number(at * size + at) == 0)
                || IntStream.range(0, size * size)
                        .allMatch(at -> cells.number(at) == cells.number(at % size * size + at / size));
    }

    private MatrixEdges matrix(long height, long width) throws IOException {
        if (settings.sourceColumn != null || settings.targetColumn != null || settings.weightColumn != null) {
            throw new BadLine("--source, --target and --weight have no meaning for a matrix of weights");
        }
        MatrixEdges edges = new MatrixEdges(rows, height, width, variables.origin());
        if (variables.find(Npy.LABELS) instanceof Variable.Dense labels
                && labels.values().size() == height
                && !rows.findings().bipartite) {
            used.add(Npy.LABELS);
            edges.name(labels.values());
        }
        return edges;
    }

    private void readEdges(Variable.Dense array, String evidence) throws IOException {
        if (array.columns() < 2 || array.columns() > 1000) {
            throw new BadLine("an edge needs from 2 to 1,000 cells, but would have " + Words.number(array.columns()));
        }
        remarks.evidence.add(evidence);
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < array.columns(); column++) {
            columns.add(array.column(column));
        }
        List<String> names = new ArrayList<>();
        Variable.Dense weights = columns.size() == 2 ? weightsBeside(array) : null;
        if (weights != null) {
            used.add(weights.name());
            names.addAll(List.of("source", "target", weights.name()));
            columns.add(weights.values());
        }
        new ColumnEdges(rows, names, columns, array.rows()).read(List.of());
    }

    /** The vector of weights that goes with an array of ends, as "edge_weight" goes with "edge_index". */
    private Variable.@Nullable Dense weightsBeside(Variable.Dense edges) {
        Map<String, Variable.Dense> vectors = new LinkedHashMap<>();
        for (Variable variable : variables.all()) {
            if (variable instanceof Variable.Dense dense
                    && dense.isVector()
                    && dense.values().size() == edges.rows()
                    && dense.values().kind().isNumeric()) {
                vectors.put(dense.name(), dense);
            }
        }
        if (settings.weightColumn != null) {
            if (!vectors.containsKey(settings.weightColumn)) {
                throw new BadLine("there is no array " + Words.quote(settings.weightColumn) + " of "
                        + Words.count(edges.rows(), "number") + " for --weight");
            }
            return vectors.get(settings.weightColumn);
        } else if (vectors.isEmpty() || settings.unweighted) {
            return null;
        }
        List<String> names = List.copyOf(vectors.keySet());
        String name = WeightChoice.among(names, false, settings, new Remarks());
        if (name == null) {
            remarks.warnings.add("read without weights; --weight takes them from one of " + Words.paths(names));
        }
        return vectors.get(name);
    }
}
