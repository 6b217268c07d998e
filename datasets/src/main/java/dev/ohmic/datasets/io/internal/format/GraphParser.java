package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.internal.layout.EdgeShape;
import dev.ohmic.datasets.io.internal.layout.GraphLayout;
import dev.ohmic.datasets.io.internal.layout.LayoutSearch;
import dev.ohmic.datasets.io.internal.layout.TableShape;
import dev.ohmic.datasets.io.internal.raster.AsciiGrid;
import dev.ohmic.datasets.io.internal.raster.GeoTiff;
import dev.ohmic.datasets.io.internal.raster.MapFiles;
import dev.ohmic.datasets.io.internal.raster.Raster;
import dev.ohmic.datasets.io.internal.raster.RasterGraph;
import dev.ohmic.datasets.io.internal.rows.Findings;
import dev.ohmic.datasets.io.internal.rows.ReadSettings;
import dev.ohmic.datasets.io.internal.rows.RowCollector;
import dev.ohmic.datasets.io.internal.source.Content;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Dialect;
import dev.ohmic.datasets.io.internal.text.TextSource;
import java.io.IOException;
import java.util.function.Supplier;

/** Runs the parser that a content's kind and layout call for. */
public final class GraphParser {
    private GraphParser() {}

    /** Feeds every row of an input to the collector, and then runs a last step whose faults are the file's too. */
    public static <T> T parse(Input input, RowCollector rows, Supplier<T> then) throws IOException {
        ReadSettings settings = rows.settings();
        Findings findings = rows.findings();
        try (Content content =
                Content.open(input, new Content.Request(settings.member, true, settings.temporaryFolder))) {
            findings.fromFile = true;
            findings.compression = content.compression();
            findings.member = content.member();
            findings.remarks.addAll(content.remarks());
            if (content.kind() == Content.Kind.TIFF) {
                content.parse(() -> parseRaster(GraphFormat.GEOTIFF, () -> GeoTiff.read(content.stream()), rows));
            } else if (content.kind() == Content.Kind.TEXT) {
                TextSource source = TextSource.open(content, settings.text);
                source.parse(() -> AsciiGrid.isAt(source) || settings.format == GraphFormat.ASCII_GRID
                        ? parseRaster(
                                GraphFormat.ASCII_GRID,
                                () -> AsciiGrid.read(source, MapFiles.projectionOf(input), findings.remarks),
                                rows)
                        : parse(source, LayoutSearch.decide(source, requireNoRaster(settings)), rows));
            } else {
                content.parse(() -> {
                    requireNoRaster(settings);
                    return BinaryParser.parse(content, rows);
                });
            }
            return content.parse(then::get);
        }
    }

    private static Findings parseRaster(GraphFormat format, Content.Parser<Raster> reader, RowCollector rows)
            throws IOException {
        RasterGraph.check(rows.settings());
        Findings findings = rows.findings();
        findings.format = format;
        findings.raster = RasterGraph.of(reader.parse(), rows.settings(), findings);
        return findings;
    }

    private static ReadSettings requireNoRaster(ReadSettings settings) {
        if (settings.vertices == null && (settings.neighbours != null || settings.average != null)) {
            throw new BadLine(
                    settings.average != null ? "--average needs a raster" : "--neighbours needs --points or a raster");
        } else if (settings.format != null && settings.format.isRaster()) {
            throw new BadLine("this is not " + settings.format.phrase());
        }
        return settings;
    }

    private static Findings parse(TextSource source, GraphLayout layout, RowCollector rows) throws IOException {
        Findings findings = rows.findings();
        findings.format = layout.format();
        findings.remarks.addAll(layout.remarks());
        source.skipTo(layout.firstLine());
        if (layout.shape() instanceof EdgeShape edges) {
            EdgeListParser.parse(source, edges, layout.sample(), rows);
        } else if (layout.shape() instanceof TableShape table) {
            AdjacencyParser.parse(source, table, rows);
        } else if (layout.shape() instanceof GraphLayout.Lines lines) {
            parseLines(source, layout.format(), lines.dialect(), rows);
        }
        findings.encoding = source.encoding();
        return findings;
    }

    private static void parseLines(TextSource source, GraphFormat format, Dialect dialect, RowCollector rows)
            throws IOException {
        switch (format) {
            case MATRIX_MARKET -> MatrixMarketParser.parse(source, rows);
            case METIS -> MetisParser.parse(source, rows);
            case DIMACS -> DimacsParser.parse(source, rows);
            case PAJEK -> PajekParser.parse(source, rows);
            case GRAPHML -> GraphMlParser.parse(source, source.start(), rows);
            case GML -> GmlParser.parse(source, rows);
            case SIF -> new ListParser(source, dialect, rows).parseSif();
            case ADJACENCY_LIST -> new ListParser(source, dialect, rows).parseNeighbours(source.start());
            case EDGE_INDEX -> new ListParser(source, dialect, rows).parseEdgeIndex();
            default -> throw new IllegalStateException(format + " has a layout of its own");
        }
    }
}
