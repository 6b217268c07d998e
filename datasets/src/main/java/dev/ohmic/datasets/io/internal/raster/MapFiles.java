package dev.ohmic.datasets.io.internal.raster;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.Output;
import dev.ohmic.datasets.io.internal.source.Compression;
import dev.ohmic.graph.run.Execution;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** Maps by the extensions of their names, with the .prj file that gives an ASCII grid its coordinate system. */
public final class MapFiles {
    private MapFiles() {}

    public static boolean isMap(String name) {
        return Set.of("asc", "tif", "tiff", "png").contains(Compression.contentExtension(name));
    }

    /** Writes a value for each cell, of which NaN is no data. Only a picture shows the sites. */
    public static void write(
            Georeference place, IntToDoubleFunction valueOfCell, BitSet sites, Output output, Execution execution)
            throws IOException {
        switch (Compression.contentExtension(output.name())) {
            case "png" -> output.write(new MapPicture(place, valueOfCell, sites)::writeTo);
            case "asc" -> {
                output.write(out -> AsciiGrid.write(place, valueOfCell, out, execution));
                String wkt = place.projection().wkt();
                Optional<Path> file = output.path().filter(Files::isRegularFile).filter(path -> !wkt.isEmpty());
                if (file.isPresent()) {
                    Output.of(beside(file.get())).write(out -> out.write(wkt.getBytes(StandardCharsets.ISO_8859_1)));
                }
            }
            default -> output.write(out -> GeoTiff.write(place, valueOfCell, out));
        }
    }

    /** The coordinate system of an ASCII grid, byte for byte. */
    public static Georeference.Projection projectionOf(Input input) throws IOException {
        Optional<Path> file = input.path().map(MapFiles::beside).filter(Files::isRegularFile);
        String wkt = file.isEmpty() ? "" : Files.readString(file.get(), StandardCharsets.ISO_8859_1);
        return new Georeference.Projection(List.of(), List.of(), "", wkt);
    }

    private static Path beside(Path grid) {
        String name = Compression.withoutExtension(String.valueOf(grid.getFileName()));
        return grid.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + ".prj");
    }
}
