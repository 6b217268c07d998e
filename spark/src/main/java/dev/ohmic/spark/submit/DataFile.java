package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.internal.split.SplitOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;

/**
 * A file of the input.
 *
 * @param keys the values that the folders above it give its rows, as {@code year=2020} does
 */
record DataFile(Path path, long bytes, Map<String, String> keys) implements Serializable {
    /** The files and folders that a name or a pattern stands for. */
    static FileStatus[] entries(String name, FileSystem system) throws IOException {
        FileStatus[] found = system.globStatus(new Path(name));
        if (found == null) {
            throw new IllegalArgumentException(name + " does not exist");
        } else if (found.length == 0) {
            throw new IllegalArgumentException(name + " holds no data");
        }
        return found;
    }

    /** All files in or below these entries, in order, but for hidden ones, empty ones and documents. */
    static List<DataFile> below(FileSystem system, FileStatus[] entries) throws IOException {
        List<DataFile> files = new ArrayList<>();
        add(system, entries, Map.of(), files);
        return files;
    }

    private static void add(FileSystem system, FileStatus[] entries, Map<String, String> keys, List<DataFile> files)
            throws IOException {
        Arrays.sort(entries, Comparator.comparing(FileStatus::getPath));
        for (FileStatus entry : entries) {
            String name = entry.getPath().getName();
            if (entry.isDirectory()) {
                Map<String, String> inner = new LinkedHashMap<>(keys);
                if (name.indexOf('=') > 0) {
                    String[] parts = name.split("=", 2);
                    inner.put(
                            ExternalCatalogUtils.unescapePathName(parts[0]),
                            ExternalCatalogUtils.unescapePathName(parts[1]));
                }
                FileStatus[] children = Arrays.stream(system.listStatus(entry.getPath()))
                        .filter(child -> !isSkipped(child))
                        .toArray(FileStatus[]::new);
                add(system, children, inner, files);
            } else if (entry.getLen() > 0 && (entries.length == 1 || !isSkipped(entry))) {
                files.add(new DataFile(entry.getPath(), entry.getLen(), keys));
            }
        }
    }

    private static boolean isSkipped(FileStatus entry) {
        String name = entry.getPath().getName();
        return name.startsWith(".")
                || (name.startsWith("_") && !name.contains("="))
                || (entry.isFile() && SplitOptions.isDocument(name));
    }

    /** The first bytes, which show the file's kind. */
    byte[] start(FileSystem system) throws IOException {
        try (InputStream in = system.open(path)) {
            return in.readNBytes(512);
        }
    }

    /** The path as its user would write it. */
    String name() {
        return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
    }
}
