package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.layout.EdgeColumns;
import dev.ohmic.datasets.io.internal.raster.RasterGraph;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Labels;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader learns about a file as it goes. */
public final class Findings {
    public GraphFormat format = GraphFormat.EDGE_LIST;
    public String compression = "none";
    public String encoding = "UTF-8";
    public @Nullable Separator separator;
    public boolean fromFile;

    /** The full path of the file in its archive, or the name of the array, or both. */
    public @Nullable String member;

    /** The graph, if the file is a raster and so has no rows to collect. */
    public @Nullable RasterGraph raster;

    public boolean header;
    /** The columns of a table with an edge to a row. */
    public @Nullable EdgeColumns columns;

    public boolean weighted;
    public boolean bipartite;

    /** Whether the file says that its rows are arcs. */
    public boolean declaresArcs;

    /** In a graph of copies, the labels of the vertices that were copied. */
    public @Nullable Labels copied;

    /** The most cells in a row of an edge list, where that may be more than its columns. */
    public int widestRow;

    /** The vertex of each label, by the order in which they first appear. */
    public int[] vertexOfId = new int[0];

    public long rows;
    public long loops;
    public long zeroWeights;
    public long negativeWeights;
    public long mergedRows;
    public long mirroredPairs;
    public long unequalPairs;
    public long clearlyUnequalPairs;

    /** The kept rows that the file declares to be undirected, and the others. */
    public long undirectedRows;

    public long arcRows;

    /** The merged edges that were lighter than the least weight asked for. */
    public long lightEdges;

    public double lightWeight;
    public long commentLines;

    /** The rule that repeats came under in the end; AUTO means that both directions are one edge. */
    public Duplicates settledRule = Duplicates.AUTO;

    public final Remarks remarks = new Remarks();
    public final List<String> notes = remarks.notes;
    public final List<String> warnings = remarks.warnings;
    public final Attributes attributes = new Attributes();
}
