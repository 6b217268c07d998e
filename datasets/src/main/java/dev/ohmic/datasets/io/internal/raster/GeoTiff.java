package dev.ohmic.datasets.io.internal.raster;

import dev.ohmic.datasets.io.Georeference;
import dev.ohmic.datasets.io.Georeference.Projection;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.graph.run.LimitException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;

/** GeoTIFF of one band, through NGA's library. */
public final class GeoTiff {
    private static final String PLAINER =
            "; gdal_translate -co COMPRESS=DEFLATE -co BIGTIFF=NO gives one that can be read";

    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_POINT = 2;
    private static final int CITATION = 3073;
    private static final int USER_DEFINED = 32767;

    private GeoTiff() {}

    public static Raster read(InputStream in) throws IOException {
        byte[] bytes = in.readAllBytes();
        if (bytes[2] == '+' || bytes[3] == '+') {
            throw new BadLine("this is a BigTIFF" + PLAINER);
        }
        try {
            return read(TiffReader.readTiff(bytes).getFileDirectory(), bytes[0] == 'M');
        } catch (BadLine | LimitException known) {
            throw known;
        } catch (RuntimeException e) {
            throw new BadLine(
                    "this TIFF is damaged, or of a kind that cannot be read (" + e.getMessage() + ")" + PLAINER);
        }
    }

    private static Raster read(FileDirectory image, boolean bigEndian) {
        if (image.getSamplesPerPixel() != 1) {
            throw new BadLine("this TIFF has " + image.getSamplesPerPixel() + " bands; gdal_translate -b picks one");
        } else if (bigEndian && Objects.requireNonNullElse(image.getPredictor(), 1) != 1) {
            // The library would undo the predictor in this machine's byte order.
            throw new BadLine("this TIFF is big-endian and has a predictor" + PLAINER);
        }
        Raster raster = new Raster(placeOf(image));
        Rasters band = image.readRasters();
        int columns = raster.place.columns();
        for (int cell = 0; cell < raster.cells.length; cell++) {
            raster.cells[cell] =
                    band.getFirstPixelSample(cell % columns, cell / columns).doubleValue();
        }
        String mark = textOf(image, FieldTagType.GDAL_NODATA).strip();
        raster.blank(
                Numbers.isPlain(mark)
                        ? Double.parseDouble(mark)
                        : mark.equals("-inf") ? Double.NEGATIVE_INFINITY : Double.NaN);
        return raster;
    }

    private static Georeference placeOf(FileDirectory image) {
        int rows = image.getImageHeight().intValue();
        int columns = image.getImageWidth().intValue();
        Projection projection = new Projection(
                numbersOf(image, FieldTagType.GeoKeyDirectory).stream()
                        .map(Double::intValue)
                        .toList(),
                numbersOf(image, FieldTagType.GeoDoubleParams),
                textOf(image, FieldTagType.GeoAsciiParams),
                "");
        List<Double> matrix = numbersOf(image, FieldTagType.ModelTransformation);
        List<Double> scale = numbersOf(image, FieldTagType.ModelPixelScale);
        List<Double> tie = numbersOf(image, FieldTagType.ModelTiepoint);
        if (!matrix.isEmpty()) {
            if (matrix.get(1) != 0 || matrix.get(4) != 0) {
                throw new BadLine("this raster is rotated; gdalwarp gives one whose rows run east");
            }
            scale = List.of(matrix.get(0), -matrix.get(5));
            tie = List.of(0.0, 0.0, 0.0, matrix.get(3), matrix.get(7));
        } else if (scale.isEmpty() || tie.isEmpty()) {
            return new Georeference(rows, columns, 0, rows, 1, 1, projection);
        }
        double inset = insetOf(projection);
        double left = tie.get(3) - (tie.get(0) + inset) * scale.get(0);
        double top = tie.get(4) + (tie.get(1) + inset) * scale.get(1);
        return new Georeference(rows, columns, left, top, scale.get(0), scale.get(1), projection);
    }

    /** How far inside its cell a tie point lies. */
    private static double insetOf(Projection projection) {
        List<Integer> keys = projection.keys();
        for (int at = 4; at + 3 < keys.size(); at += 4) {
            if (keys.get(at) == RASTER_TYPE && keys.get(at + 3) == PIXEL_IS_POINT) {
                return 0.5;
            }
        }
        return 0;
    }

    private static List<?> valuesOf(FileDirectory image, FieldTagType tag) {
        FileDirectoryEntry entry = image.get(tag);
        return entry == null
                ? List.of()
                : entry.getValues() instanceof List<?> list ? list : List.of(entry.getValues());
    }

    private static List<Double> numbersOf(FileDirectory image, FieldTagType tag) {
        return valuesOf(image, tag).stream()
                .map(value -> ((Number) value).doubleValue())
                .toList();
    }

    private static String textOf(FileDirectory image, FieldTagType tag) {
        return valuesOf(image, tag).stream().findFirst().map(String::valueOf).orElse("");
    }

    static void write(Georeference place, IntToDoubleFunction valueOfCell, OutputStream out) throws IOException {
        int count = place.rows() * place.columns();
        ByteBuffer cells =
                ByteBuffer.allocate(Math.multiplyExact(count, Double.BYTES)).order(ByteOrder.nativeOrder());
        for (int cell = 0; cell < count; cell++) {
            double value = valueOfCell.applyAsDouble(cell);
            cells.putDouble(cell * Double.BYTES, Double.isNaN(value) ? Raster.NO_DATA : value);
        }
        Rasters band = new Rasters(place.columns(), place.rows(), new FieldType[] {FieldType.DOUBLE}, cells);
        FileDirectory image = new FileDirectory(band);
        image.setImageWidth(place.columns());
        image.setImageHeight(place.rows());
        image.setBitsPerSample(Double.SIZE);
        image.setSampleFormat(TiffConstants.SAMPLE_FORMAT_FLOAT);
        image.setSamplesPerPixel(1);
        image.setCompression(TiffConstants.COMPRESSION_NO);
        image.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        image.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_CHUNKY);
        image.setRowsPerStrip(band.calculateRowsPerStrip(TiffConstants.PLANAR_CONFIGURATION_CHUNKY));
        image.setStringEntryValue(FieldTagType.GDAL_NODATA, String.valueOf(Raster.NO_DATA));
        putPlace(image, place);
        out.write(TiffWriter.writeTiffToBytes(new TIFFImage(image)));
    }

    private static void putPlace(FileDirectory image, Georeference place) {
        Projection projection = place.projection().wkt().isEmpty()
                ? place.projection()
                : cited(place.projection().wkt());
        double x = place.left() + insetOf(projection) * place.cellWidth();
        double y = place.top() - insetOf(projection) * place.cellHeight();
        if (place.cellHeight() > 0) {
            image.setModelPixelScale(List.of(place.cellWidth(), place.cellHeight(), 0.0));
            image.setModelTiepoint(List.of(0.0, 0.0, 0.0, x, y, 0.0));
        } else {
            image.setDoubleListEntryValue(
                    FieldTagType.ModelTransformation,
                    List.of(
                            place.cellWidth(),
                            0.0,
                            0.0,
                            x,
                            0.0,
                            -place.cellHeight(),
                            0.0,
                            y,
                            0.0,
                            0.0,
                            0.0,
                            0.0,
                            0.0,
                            0.0,
                            0.0,
                            1.0));
        }
        if (!projection.keys().isEmpty()) {
            image.setUnsignedIntegerListEntryValue(FieldTagType.GeoKeyDirectory, projection.keys());
        }
        List<Double> numbers = projection.numbers();
        if (!numbers.isEmpty()) {
            // The library wants a lone value bare.
            image.addEntry(new FileDirectoryEntry(
                    FieldTagType.GeoDoubleParams,
                    FieldType.DOUBLE,
                    numbers.size(),
                    numbers.size() == 1 ? numbers.get(0) : numbers));
        }
        if (!projection.text().isEmpty()) {
            image.setStringEntryValue(
                    FieldTagType.GeoAsciiParams, projection.text().replaceAll("[^ -~]", "?"));
        }
    }

    /** The citation by which ArcGIS and GDAL carry the text of a .prj file. */
    private static Projection cited(String wkt) {
        String text = "ESRI PE String = " + wkt.strip().replaceAll("\\s*\\R\\s*", "") + "|";
        List<Integer> keys = List.of(
                1,
                1,
                0,
                3,
                MODEL_TYPE,
                0,
                1,
                USER_DEFINED,
                RASTER_TYPE,
                0,
                1,
                1,
                CITATION,
                FieldTagType.GeoAsciiParams.getId(),
                text.length(),
                0);
        return new Projection(keys, List.of(), text, "");
    }
}
