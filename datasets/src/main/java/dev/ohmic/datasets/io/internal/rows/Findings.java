package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.internal.text.Separator;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** What a reader learns about a file as it goes. */
public final class Findings {
    public GraphFormat format = GraphFormat.EDGE_LIST;
    public String compression = "none";
    public String encoding = "UTF-8";
    public @Nullable Separator separator;
    public boolean fromText;
    public boolean header;
    /** The names of an edge list's columns, made up where it has no header. */
    public List<String> columns = List.of();

    public int sourceColumn = 0;
    public int targetColumn = 1;
    public int weightColumn = -1;
    /** Whether these are the kept rows of another file, which must merge as they did there. */
    public boolean keptRows;

    public boolean weighted;
    public boolean bipartite;

    /** Whether the file says that its rows are arcs. */
    public boolean declaresArcs;

    /** In a graph of copies, the labels of the vertices that were copied. */
    public @Nullable Labels copied;

    /** The most cells in a row that was wider than the first. */
    public final AtomicInteger widestRow = new AtomicInteger();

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
    public long titleLines;
    /** The rule that repeats came under in the end; AUTO means that both directions are one edge. */
    public Duplicates settledRule = Duplicates.AUTO;

    public final List<String> notes = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final Attributes attributes = new Attributes();
}
