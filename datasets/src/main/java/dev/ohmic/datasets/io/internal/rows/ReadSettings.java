package dev.ohmic.datasets.io.internal.rows;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.Negatives;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Labels;
import dev.ohmic.graph.Landscape;
import dev.ohmic.graph.run.Execution;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A reader's options. They are set on a fresh copy, and never changed after that. */
public final class ReadSettings {
    public TextOptions text = TextOptions.defaults();
    public @Nullable GraphFormat format;
    public @Nullable String sourceColumn;
    public @Nullable String targetColumn;
    public @Nullable String weightColumn;
    public boolean unweighted;
    public boolean bipartite;
    /** Whether the two sides are members and groups. */
    public boolean memberships;

    /** Whether a row that lacks an end is dropped, and is no fault. */
    public boolean dropsMissingEnds;

    public boolean directed;
    public boolean resistances;
    /** Whether {@link #resistances} was set on purpose, as a raster needs. */
    public boolean saysWhatWeightsAre;

    public @Nullable Integer neighbours;
    public Landscape.@Nullable Quantity average;
    public double minWeight;
    public @Nullable String member;
    public Duplicates duplicates = Duplicates.AUTO;
    public Negatives negatives = Negatives.ERROR;
    public long edgeBudget = Long.MAX_VALUE;
    public @Nullable Path temporaryFolder;
    public boolean keepRows;
    public Execution execution = Execution.defaults();

    /** The vertices of another graph, onto which this one is read. */
    public @Nullable Labels vertices;
    /** How that other graph was read. */
    public @Nullable Findings original;

    public ReadSettings copy() {
        ReadSettings copy = new ReadSettings();
        copy.text = text;
        copy.format = format;
        copy.sourceColumn = sourceColumn;
        copy.targetColumn = targetColumn;
        copy.weightColumn = weightColumn;
        copy.unweighted = unweighted;
        copy.bipartite = bipartite;
        copy.memberships = memberships;
        copy.dropsMissingEnds = dropsMissingEnds;
        copy.directed = directed;
        copy.resistances = resistances;
        copy.saysWhatWeightsAre = saysWhatWeightsAre;
        copy.neighbours = neighbours;
        copy.average = average;
        copy.minWeight = minWeight;
        copy.member = member;
        copy.duplicates = duplicates;
        copy.negatives = negatives;
        copy.edgeBudget = edgeBudget;
        copy.temporaryFolder = temporaryFolder;
        copy.keepRows = keepRows;
        copy.execution = execution;
        copy.vertices = vertices;
        copy.original = original;
        return copy;
    }
}
