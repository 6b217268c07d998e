package dev.ohmic.cli.solve;

import dev.ohmic.cli.files.GraphInput;
import dev.ohmic.cli.files.TableOutput;
import dev.ohmic.cli.shell.BaseCommand;
import dev.ohmic.cli.shell.JsonObject;
import dev.ohmic.cli.shell.Text;
import dev.ohmic.cli.shell.UsageException;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.TableWriter;
import dev.ohmic.datasets.table.Table;
import dev.ohmic.datasets.table.VertexRows;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.solvers.EnergyCheck;
import dev.ohmic.solvers.LaplacianSolver;
import dev.ohmic.solvers.LaplacianSolver.SparsifiedSolution;
import dev.ohmic.solvers.Preconditioner;
import dev.ohmic.solvers.Solution;
import dev.ohmic.solvers.UnbalancedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** {@code ohmic solve}. */
@Command(
        name = "solve",
        description = {
            "Solve a Laplacian or SDDM system, with a proven bound on the error.",
            "The error is relative, in the energy norm. A solve that cannot prove its tolerance exits 1."
        },
        footer = {
            "  ohmic solve graph.tsv --rhs currents.txt -o potentials.tsv",
            "  ohmic solve matrix.mtx --sddm --rhs b.txt --tolerance 1e-10",
            "  ohmic solve graph.tsv --rhs currents.txt --using sparse.tsv",
            "  ohmic solve graph.tsv --rhs currents.txt --check theirs.csv"
        })
public final class SolveCommand extends BaseCommand {
    /** Each option, and those that have no meaning beside it. */
    private static final List<List<String>> CONFLICTS = List.of(
            List.of("--check", "--using", "--output"),
            List.of("--using", "--preconditioner"),
            List.of(
                    "--sddm",
                    "--using",
                    "--format",
                    "--source",
                    "--target",
                    "--weight",
                    "--unweighted",
                    "--weights",
                    "--duplicates",
                    "--negative",
                    "--bipartite",
                    "--largest-component"));

    @Spec
    private CommandSpec spec;

    @Mixin
    private GraphInput input;

    @Option(
            names = "--rhs",
            paramLabel = "FILE",
            required = true,
            description = "The right-hand side, as rows of a vertex and a value. An absent vertex is 0.")
    private Path rhs;

    @Option(names = "--tolerance", paramLabel = "T", description = "The error to prove (default: 1e-8).")
    private @Nullable Double tolerance;

    @Option(names = "--project", description = "Subtract the right-hand side's mean on each component.")
    private boolean project;

    @Option(
            names = "--sddm",
            description = "GRAPH is an SDDM matrix in a Matrix Market file, with rows labelled from 1.")
    private boolean sddm;

    @Option(names = "--preconditioner", paramLabel = "P", description = "One of ${COMPLETION-CANDIDATES}.")
    private Preconditioner preconditioner = Preconditioner.AUTOMATIC;

    @Option(names = "--max-iterations", paramLabel = "N", description = "Fail after N iterations (default: 10000).")
    private @Nullable Integer iterationLimit;

    @Option(
            names = "--using",
            paramLabel = "SPARSIFIER",
            description =
                    "Report the error of solving on this graph instead, then precondition with it to full accuracy.")
    private @Nullable String using;

    @Option(names = "--direct", description = "With --using, write the solution on the sparsifier as it is.")
    private boolean direct;

    @Option(
            names = "--check",
            paramLabel = "FILE",
            description = "Measure the error of this solution. With --tolerance, exit 1 unless it is within that.")
    private @Nullable Path candidate;

    @Mixin
    private TableOutput output;

    @Override
    protected void run() throws IOException {
        requireSensibleOptions();
        output.checkByVertex();
        if (sddm) {
            output.check();
            Table matrix = input.readMatrix(input.name());
            Labels rows = Labels.ofIntegers(
                    LongStream.rangeClosed(1, matrix.rowCount()).toArray());
            solve(solverOf(matrix), rows, null, table -> table);
        } else {
            try (GraphData data = input.read();
                    GraphData sparsifier = using == null ? null : input.readOnto(data, using)) {
                output.checkFor(data);
                solve(LaplacianSolver.of(data.graph()), data.labels(), sparsifier, table -> table.mapOf(data));
            }
        }
        summary().put("seed", seed()).put("seconds", stopwatch().seconds());
    }

    private void requireSensibleOptions() {
        ParseResult given = spec.commandLine().getParseResult();
        for (List<String> conflict : CONFLICTS) {
            for (String other : conflict.subList(1, conflict.size())) {
                if (given.hasMatchedOption(conflict.get(0)) && given.hasMatchedOption(other)) {
                    throw new IllegalArgumentException(other + " has no meaning with " + conflict.get(0));
                }
            }
        }
        if (direct && using == null) {
            throw new IllegalArgumentException("--direct needs --using");
        }
        // A solver of nothing refuses bad values before a large file is read.
        configured(LaplacianSolver.of(WeightedGraph.builder(0).build()));
    }

    private LaplacianSolver solverOf(Table matrix) {
        try {
            return LaplacianSolver.ofSddm(matrix.matrix());
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(input.name() + ": " + refusal.getMessage(), refusal);
        }
    }

    private LaplacianSolver configured(LaplacianSolver plain) {
        LaplacianSolver solver = plain.seed(seed())
                .preconditioner(preconditioner)
                .tolerance(Objects.requireNonNullElse(tolerance, LaplacianSolver.DEFAULT_TOLERANCE))
                .projecting(project)
                .execution(execution());
        return iterationLimit == null ? solver : solver.iterationLimit(iterationLimit);
    }

    private void solve(
            LaplacianSolver plain, Labels labels, @Nullable GraphData sparsifier, UnaryOperator<TableWriter> asMap)
            throws IOException {
        LaplacianSolver solver = configured(plain);
        double[] b = input.readValues(rhs, labels).vector();
        stopwatch().lap("read");
        try {
            if (candidate != null) {
                check(solver, b, input.readValues(candidate, labels), candidate);
                return;
            }
            Solution x = sparsifier == null ? described(solver.solve(b)) : through(solver, sparsifier.graph(), b);
            stopwatch().lap("compute");
            output.write(asMap.apply(TableWriter.rows(labels.size())
                    .labels("vertex", labels, vertex -> vertex)
                    .numbers("potential", x::potential)));
            stopwatch().lap("write");
        } catch (UnbalancedException unbalanced) {
            throw new UsageException(
                    rhs + ": the values sum to " + Text.number(unbalanced.sum()) + ", not 0, on the component of '"
                            + labels.label(unbalanced.vertex()) + "' ("
                            + Text.count(unbalanced.componentSize(), "vertex", "vertices") + ")",
                    "Give --project to subtract their mean on each component.",
                    unbalanced);
        }
    }

    private Solution described(Solution x) {
        summary()
                .line("solved in " + Text.count(x.iterations(), "iteration", "iterations") + " (" + x.preconditioner()
                        + "): energy error at most " + Text.number(x.energyErrorBound(), 2) + ", residual "
                        + Text.number(x.residual(), 2))
                .put("iterations", x.iterations())
                .put("residual", x.residual())
                .put("energyErrorBound", x.energyErrorBound())
                .put("energyNorm", x.energyNorm())
                .put("preconditioner", x.preconditioner());
        return x;
    }

    private Solution through(LaplacianSolver solver, WeightedGraph sparsifier, double[] b) {
        SparsifiedSolution rough = solver.solveOn(sparsifier, b);
        String promise = Double.isInfinite(rough.promisedError())
                ? "promises nothing"
                : "promises at most " + Text.number(rough.promisedError());
        summary()
                .line("on the sparsifier alone: energy error "
                        + Text.number(rough.check().energyError()) + "; its distortion of at most "
                        + Text.number(rough.distortion().bound()) + " " + promise);
        put(summary().object("direct"), rough.check(), rough.solution().iterations())
                .put("distortion", rough.distortion().value())
                .put("distortionBound", rough.distortion().bound())
                .put("promisedError", rough.promisedError());
        if (!direct) {
            return described(solver.preconditioner(sparsifier).solve(b));
        }
        put(summary(), rough.check(), rough.solution().iterations());
        return rough.solution();
    }

    private void check(LaplacianSolver solver, double[] b, VertexRows rows, Path file) {
        stopwatch().lap("read");
        if (rows.size() < solver.size()) {
            summary()
                    .warning(file + " lacks " + Text.count(solver.size() - rows.size(), "vertex", "vertices")
                            + ", taken as 0");
        }
        EnergyCheck check = solver.check(b, rows.vector());
        stopwatch().lap("compute");
        put(summary(), check, check.iterations());
        String bound = Text.number(check.energyErrorBound());
        summary()
                .line(file + ": energy error " + Text.number(check.energyError()) + ", proven at most " + bound
                        + ", residual " + Text.number(check.residual()));
        if (tolerance != null && !(check.energyErrorBound() <= tolerance)) {
            failCheck(
                    file + " is not proven within the tolerance " + Text.number(tolerance) + ": its bound is " + bound);
        }
    }

    private static JsonObject put(JsonObject json, EnergyCheck check, int iterations) {
        return json.put("iterations", iterations)
                .put("residual", check.residual())
                .put("energyError", check.energyError())
                .put("energyErrorBound", check.energyErrorBound());
    }
}
