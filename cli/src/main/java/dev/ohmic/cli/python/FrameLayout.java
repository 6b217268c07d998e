package dev.ohmic.cli.python;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.layout.FrameRoles;
import dev.ohmic.datasets.io.internal.layout.Margins;
import dev.ohmic.datasets.io.internal.layout.TableShape;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The roles of a data frame's columns, which are those of the same table in a file. It has a shape or else edges. */
public final class FrameLayout {
    public final @Nullable TableShape shape;
    public final @Nullable EdgeColumns edges;
    public final List<String> warnings;

    /** @param head the cells of the first rows, each ended by a NUL, since one long text crosses faster than many */
    public FrameLayout(
            String[] names,
            String head,
            long rowCount,
            @Nullable GraphFormat format,
            @Nullable String source,
            @Nullable String target,
            @Nullable String weight,
            boolean unweighted,
            boolean memberships)
            throws IOException {
        ReadSettings settings = new ReadSettings();
        settings.format = format;
        settings.sourceColumn = source;
        settings.targetColumn = target;
        settings.weightColumn = weight;
        settings.unweighted = unweighted;
        settings.memberships = memberships;
        settings.bipartite = memberships;
        FrameRoles roles = new FrameRoles(List.of(names), rows(head, names.length), rowCount);
        Remarks remarks = new Remarks();
        try {
            shape = roles.asMatrix(settings, remarks).orElse(null);
            edges = shape == null ? roles.asEdges(settings, remarks) : null;
        } catch (BadLine fault) {
            throw new IllegalArgumentException(fault.reason(), fault);
        }
        warnings = remarks.warnings;
    }

    private static List<List<String>> rows(String head, int width) {
        List<String> cells = List.of(head.split("\0", -1));
        return IntStream.range(0, (cells.size() - 1) / Math.max(1, width))
                .mapToObj(row -> cells.subList(row * width, (row + 1) * width))
                .toList();
    }

    /** The row that has a margin's name, which no column of weights has, or -1. */
    public static int marginRow(TableShape shape, String[] rowNames) {
        return IntStream.range(0, rowNames.length)
                .filter(row -> Margins.isName(rowNames[row])
                        || (shape.margin() >= 0 && rowNames[row].equals(shape.marginName())))
                .filter(row -> !shape.names().contains(rowNames[row]))
                .findFirst()
                .orElse(-1);
    }

    /** Whether a row holds these sums of the other rows. */
    public static boolean sumsUp(double[] row, double[] sums) {
        return IntStream.range(0, sums.length).allMatch(column -> Margins.isSum(row[column], sums[column]));
    }
}
