package dev.ohmic.datasets.io.internal.array;

import dev.ohmic.datasets.io.internal.parquet.ParquetTable;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.source.RandomBytes;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables of a binary file, and the choice of one. */
public final class Variables {
    private static final int MOST_ARRAYS = 100_000;
    private static final int MOST_DEPTH = 20;

    /** SuiteSparse's name for its matrix, beside which stand the places of its zeros and other matrices. */
    private static final String PROBLEM = "Problem.A";

    private final List<Variable> all;
    private final Content content;

    private Variables(List<Variable> all, Content content) {
        this.all = all;
        this.content = content;
    }

    /** Lists what a content holds, without reading the values. It must stay open while they are read. */
    public static Variables of(Content content) throws IOException {
        if (content.kind() == Content.Kind.NPZ) {
            return new Variables(Npz.variables(content.zip()), content);
        } else if (content.kind() == Content.Kind.PARQUET) {
            return new Variables(List.of(ParquetTable.of(content).frame()), content);
        }
        RandomBytes file = content.bytes();
        PackedColumn.Source whole = () -> file.open(0, file.size());
        return new Variables(
                switch (content.kind()) {
                    case NPY -> List.of(Npy.header(whole.open()).variable("", file.size(), whole));
                    case MATLAB -> Mat5.variables(file);
                    case TIFF -> throw new BadLine("this is a raster, which is read as a graph and not as a table");
                    default -> {
                        if (file.read(0, 1).get() == (byte) 0x89) {
                            throw new BadLine("this is HDF5, but not as MATLAB writes it; save the array with NumPy");
                        }
                        yield Mat73.variables(file);
                    }
                },
                content);
    }

    static void requireWithinLimits(long arrays, int depth) {
        if (depth > MOST_DEPTH) {
            throw new BadLine("its structures pass the limit on nesting, which is " + MOST_DEPTH + " deep");
        } else if (arrays > MOST_ARRAYS) {
            throw new BadLine("it has more than the limit of " + Words.count(MOST_ARRAYS, "array"));
        }
    }

    public List<Variable> all() {
        return all;
    }

    /** The number of the first row or column, as the file's own language counts. */
    public int origin() {
        return content.kind() == Content.Kind.MATLAB || content.kind() == Content.Kind.HDF5 ? 1 : 0;
    }

    public @Nullable Variable find(String name) {
        String bare = name.endsWith(".npy") ? name.substring(0, name.length() - 4) : name;
        for (Variable variable : all) {
            if (variable.name().equals(bare) || variable.name().equals(bare.replace('/', '.'))) {
                return variable;
            }
        }
        return null;
    }

    /**
     * The variable that was asked for, or else the only candidate.
     *
     * @param what such as "a graph"
     */
    public Variable choose(List<Variable> candidates, String what, Remarks remarks) {
        String wanted = content.wantedArray();
        Variable chosen = wanted != null
                ? find(wanted)
                : candidates.size() == 1 ? candidates.get(0) : all.size() == 1 ? all.get(0) : find(PROBLEM);
        if (chosen instanceof Variable.Unreadable other) {
            throw new BadLine(
                    (other.name().isEmpty() ? "it" : Words.quote(other.name())) + " holds " + other.describe());
        } else if (chosen == null && all.isEmpty()) {
            throw new BadLine("there is no array in it");
        } else if (chosen == null) {
            String cause = wanted != null
                    ? "there is no array " + Words.quote(wanted)
                    : (candidates.isEmpty() ? "no array looks like " : "more than one array could be ") + what;
            throw new BadLine(cause + "; --member picks one of "
                    + list(wanted != null || candidates.isEmpty() ? all : candidates));
        } else if (!chosen.name().isEmpty()) {
            remarks.evidence.add("the array " + list(List.of(chosen)) + ": "
                    + (wanted != null
                            ? "as asked"
                            : chosen.name().equals(PROBLEM)
                                    ? "SuiteSparse names it so"
                                    : "no other looks like " + what));
        }
        return chosen;
    }

    /** Names the variables that were not read. Once the user has picked one, that is no warning. */
    public void reportUnused(Collection<String> used, Remarks remarks) {
        List<Variable> others =
                all.stream().filter(variable -> !used.contains(variable.name())).toList();
        if (!others.isEmpty() && content.wantedArray() != null) {
            remarks.notes.add("did not use " + list(others));
        } else if (!others.isEmpty()) {
            remarks.warnings.add("did not use " + list(others) + "; --member picks another array");
        }
    }

    private static String list(List<Variable> variables) {
        List<String> shown = new ArrayList<>();
        for (Variable variable : variables.subList(0, Math.min(50, variables.size()))) {
            shown.add(Words.paths(List.of(variable.name())) + " ("
                    + variable.describe().split("[;]|, which", 2)[0] + ")");
        }
        return String.join(", ", shown) + (variables.size() > 50 ? " and " + (variables.size() - 50) + " more" : "");
    }
}
