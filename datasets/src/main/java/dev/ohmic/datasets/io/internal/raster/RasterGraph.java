package dev.ohmic.datasets.io.internal.raster;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.Negatives;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.Landscape;
import dev.ohmic.graph.Landscape.Quantity;
import java.util.Locale;
import java.util.Objects;

/** A raster that is read as a graph. */
public record RasterGraph(Landscape landscape, Georeference place) {
    /** Refuses, before a raster is read, the options that leave it in doubt or would be ignored. */
    public static void check(ReadSettings settings) {
        if (!settings.saysWhatWeightsAre) {
            throw new BadLine(
                    "this is a raster, and nothing in it says what its cells are; give --weights resistance or"
                            + " --weights conductance, since the wrong guess would invert the landscape");
        }
        refuse(settings.directed, "--directed");
        refuse(settings.bipartite, settings.memberships ? "--memberships" : "--bipartite");
        refuse(settings.unweighted, "--unweighted");
        refuse(settings.minWeight > 0, "--min-weight");
        refuse(settings.format != null && !settings.format.isRaster(), "--format");
        refuse(settings.duplicates != Duplicates.AUTO, "--duplicates");
        refuse(
                settings.sourceColumn != null || settings.targetColumn != null || settings.weightColumn != null,
                "a column");
    }

    private static void refuse(boolean given, String option) {
        if (given) {
            throw new BadLine(option + " has no meaning for a raster");
        }
    }

    public static RasterGraph of(Raster raster, ReadSettings settings, Findings findings) {
        double[] cells = raster.cells;
        for (int cell = 0; cell < cells.length && settings.negatives != Negatives.ERROR; cell++) {
            if (cells[cell] < 0) {
                findings.negativeWeights++;
                cells[cell] = settings.negatives == Negatives.DROP ? Double.NaN : -cells[cell];
            }
        }
        Georeference place = raster.place;
        int neighbours = Objects.requireNonNullElse(settings.neighbours, 8);
        Quantity average = Objects.requireNonNullElse(settings.average, Quantity.RESISTANCE);
        Landscape landscape;
        try {
            landscape = Landscape.of(
                    place.rows(),
                    place.columns(),
                    cell -> cells[cell],
                    settings.resistances ? Quantity.RESISTANCE : Quantity.CONDUCTANCE);
        } catch (IllegalArgumentException badCell) {
            throw new BadLine(String.valueOf(badCell.getMessage()));
        }
        int vertices = landscape.labels().size();
        if (vertices == 0) {
            throw new BadLine("no cell of the raster has data");
        } else if (settings.vertices != null && !settings.vertices.equals(landscape.labels())) {
            throw new BadLine("the cells with data are not the vertices of the first graph");
        }
        findings.weighted = true;
        findings.rows = place.rows();
        findings.notes.add(Words.count(place.rows(), "row") + " of " + Words.count(place.columns(), "cell") + ", "
                + Words.number(cells.length - vertices) + " with no data; each is joined to " + neighbours
                + " neighbours by their mean " + average.name().toLowerCase(Locale.ROOT));
        if (Math.abs(Math.abs(place.cellWidth() / place.cellHeight()) - 1) > 0.01) {
            findings.warnings.add("the cells are not square, but were joined as if they were");
        }
        return new RasterGraph(landscape.neighbours(neighbours).average(average), place);
    }
}
