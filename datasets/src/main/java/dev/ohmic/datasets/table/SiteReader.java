package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.TextOptions;
import dev.ohmic.datasets.io.internal.format.FrameRows;
import dev.ohmic.datasets.io.internal.layout.ColumnNames;
import dev.ohmic.datasets.io.internal.raster.AsciiGrid;
import dev.ohmic.datasets.io.internal.raster.GeoTiff;
import dev.ohmic.datasets.io.internal.raster.Raster;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Decimals;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.datasets.io.internal.text.Preview;
import dev.ohmic.datasets.io.internal.text.TextSource;
import dev.ohmic.graph.Labels;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Reads the terminals, sources and grounds of a circuit. They are rows about vertices, as a {@link VertexReader} reads.
 * If the graph is a raster, they may also be a raster that aligns with it, or rows with map coordinates. Immutable.
 */
public final class SiteReader {
    private enum Role {
        TERMINALS("terminal region|patch(id)? site(id)? id name|label|node"),
        SOURCES("current source|strength|value|amps?"),
        GROUNDS("resistance conductance ground|value");

        private final String patterns;

        Role(String patterns) {
            this.patterns = patterns;
        }

        /** What its column may be called, from the likeliest down. */
        List<String> names() {
            return List.of(patterns.split(" "));
        }
    }

    private final GraphData data;
    private final Labels whole;
    private final TextOptions text;

    private SiteReader(GraphData data, Labels whole, TextOptions text) {
        this.data = data;
        this.whole = whole;
        this.text = Objects.requireNonNull(text, "options");
    }

    public static SiteReader on(GraphData data) {
        return new SiteReader(data, data.labels(), TextOptions.defaults());
    }

    /** Sets the encoding, the decimal mark and the like. */
    public SiteReader text(TextOptions options) {
        return new SiteReader(data, whole, options);
    }

    /** Says that the graph is part of one with these labels. Rows about its other vertices are skipped and counted. */
    public SiteReader partOf(Labels wholeLabels) {
        return new SiteReader(data, wholeLabels, text);
    }

    /**
     * Reads a label a line, or the columns {@code vertex} and {@code terminal}; rows {@code id x y}; or a raster in which
     * whole numbers above 0 are the terminals. What has one name is one region.
     */
    public Terminals terminals(Input input) throws IOException {
        return read(input, Role.TERMINALS).terminals();
    }

    /** Reads rows {@code vertex current} or {@code current x y}, or a raster of currents. Those in one cell add. */
    public VertexRows sources(Input input) throws IOException {
        return read(input, Role.SOURCES).summed(false);
    }

    /**
     * Reads the vertices that are grounded directly, or the same forms as for sources with each one's resistance to the
     * ground, where 0 is direct. A column named {@code conductance} is inverted. The values are resistances.
     */
    public VertexRows grounds(Input input) throws IOException {
        return read(input, Role.GROUNDS).summed(true);
    }

    private Sites read(Input input, Role role) throws IOException {
        Sites sites = new Sites(data.labels());
        try (Content content = Content.open(input, Content.Request.ANY)) {
            if (content.kind() == Content.Kind.TIFF) {
                return content.parse(() -> addCells(GeoTiff.read(content.stream()), role, sites));
            }
            TextSource source = FrameRows.textOf(content, text);
            return source.parse(() -> AsciiGrid.isAt(source)
                    ? addCells(AsciiGrid.read(source, Georeference.Projection.NONE, sites.remarks), role, sites)
                    : addRows(source, role, sites));
        }
    }

    private Sites addCells(Raster raster, Role role, Sites sites) {
        Georeference place =
                data.georeference().orElseThrow(() -> new BadLine("this is a raster, but the graph is none"));
        if (!place.alignsWith(raster.place)) {
            throw new BadLine("the rasters do not align: this has " + raster.place + ", and the landscape " + place);
        }
        for (int cell = 0; cell < raster.cells.length; cell++) {
            double value = raster.cells[cell];
            if (role == Role.TERMINALS && value > 0) {
                if (!Decimals.isWhole(value)) {
                    throw new BadLine("a terminal is a whole number, but " + raster.describe(cell) + " holds " + value);
                }
                sites.addTerminal(data.vertexOfCell(cell), Decimals.shortest(value));
            } else if (role == Role.GROUNDS ? !Double.isNaN(value) : role == Role.SOURCES && Math.abs(value) > 0) {
                addValue(data.vertexOfCell(cell), value, role, sites);
            }
        }
        return sites.inOrderOfNumbers().requireAny();
    }

    private static void addValue(int vertex, double value, Role role, Sites sites) {
        if (role == Role.SOURCES ? !Double.isFinite(value) : !(value >= 0)) {
            throw new BadLine(
                    role == Role.SOURCES
                            ? "a source needs a finite current"
                            : "a resistance to the ground must be a number from 0 up");
        }
        sites.addValue(vertex, value);
    }

    private Sites addRows(TextSource source, Role role, Sites sites) throws IOException {
        Preview preview = Preview.of(source, 1);
        List<String> cells =
                preview.rows().stream().flatMap(row -> row.cells().stream()).toList();
        if (data.georeference().isPresent() && cells.stream().noneMatch(cell -> cell.matches("r\\d+c\\d+"))) {
            SiteRows rows = new SiteRows(source, preview, role.names(), sites.remarks);
            boolean inverts = role == Role.GROUNDS && rows.valueName().equals("conductance");
            rows.read(data.georeference().get(), (cell, name, number) -> {
                if (role == Role.TERMINALS) {
                    sites.addTerminal(
                            data.vertexOfCell(cell),
                            name.isEmpty() ? String.valueOf(sites.size() + 1) : Numbers.withoutZeroFraction(name));
                } else {
                    addValue(
                            data.vertexOfCell(cell),
                            name.isEmpty() && role == Role.GROUNDS ? 0 : inverts ? 1 / number : number,
                            role,
                            sites);
                }
            });
            return sites.requireAny();
        }
        List<String> keys = ColumnNames.keys(cells.subList(0, Math.min(cells.size(), 24)));
        boolean isList = role == Role.TERMINALS
                ? !keys.contains("terminal") || preview.usualWidth() < 2
                : role == Role.GROUNDS && holdsLabelsAlone(preview);
        VertexRows rows = isList
                ? new VertexListParser(source, data.labels(), whole).read()
                : new VertexParser(
                                source,
                                data.labels(),
                                whole,
                                role == Role.TERMINALS ? VertexParser.Kind.TEXT : VertexParser.Kind.VALUE)
                        .preferring(role.names().subList(0, role == Role.GROUNDS ? 2 : 1))
                        .read();
        return addVertices(
                rows,
                role,
                role == Role.GROUNDS && keys.contains("conductance") && !keys.contains("resistance"),
                sites);
    }

    private boolean holdsLabelsAlone(Preview preview) {
        return preview.usualWidth() < 2
                || preview.body().stream().allMatch(row -> whole.vertex(String.join(" ", row.cells())) >= 0);
    }

    private Sites addVertices(VertexRows rows, Role role, boolean inverts, Sites sites) {
        sites.remarks.notes.addAll(rows.notes());
        sites.remarks.warnings.addAll(rows.warnings());
        int[] vertices = rows.vertices();
        double[] values = rows.values();
        for (int row = 0; row < vertices.length; row++) {
            if (role == Role.TERMINALS) {
                sites.addTerminal(
                        vertices[row],
                        rows.texts().isEmpty()
                                ? data.labels().label(vertices[row])
                                : rows.texts().get(row));
            } else {
                addValue(vertices[row], values.length == 0 ? 0 : inverts ? 1 / values[row] : values[row], role, sites);
            }
        }
        return sites.requireAny();
    }
}
