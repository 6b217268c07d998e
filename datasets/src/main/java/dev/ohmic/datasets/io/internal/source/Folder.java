package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.GraphFormat;
import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parts of one table in a folder and those below it, as Spark, Dask, Arrow and DuckDB write them. */
public final class Folder implements Closeable {
    /**
     * One file.
     *
     * @param name its path from the folder
     * @param keys the values that the folders above it give its rows, as {@code year=2020} does
     */
    public record Part(Path path, String name, Map<String, String> keys) {}

    private static final int MOST_DEPTH = 20;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Set<GraphFormat> JOINABLE = Set.of(
            GraphFormat.EDGE_LIST, GraphFormat.CSV, GraphFormat.PARQUET, GraphFormat.SIF, GraphFormat.ADJACENCY_LIST);

    private final List<Part> parts;
    private final Content.Request request;
    private final List<Content> opened = new ArrayList<>();

    /** Refuses files that are plainly not the parts of one table. */
    Folder(Path folder, Content.Request request) throws IOException {
        this.request = new Content.Request(null, request.graph(), request.temporaryFolder());
        parts = list(folder);
        if (parts.isEmpty()) {
            throw new InputException(folder.toString(), 0, "this folder holds no data");
        }
        String first = parts.get(0).name();
        for (Part part : parts.subList(1, parts.size())) {
            GraphFormat format = GraphFormat.ofFileName(part.name());
            if (format != GraphFormat.ofFileName(first)
                    || !JOINABLE.contains(format)
                    || Members.isCompanion(first) != Members.isCompanion(part.name())) {
                throw new InputException(
                        folder.toString(),
                        0,
                        "a folder is read as the parts of one table, which " + Words.paths(List.of(first, part.name()))
                                + " are not; give one file");
            }
        }
    }

    /** The files in order, but for hidden ones, empty ones, marks such as _SUCCESS, and documents. */
    public static List<Part> list(Path folder) throws IOException {
        List<Part> parts = new ArrayList<>();
        add(folder, new Part(folder, "", Map.of()), 0, parts);
        return parts;
    }

    private static void add(Path top, Part folder, int depth, List<Part> parts) throws IOException {
        if (depth > MOST_DEPTH) {
            throw new InputException(top.toString(), 0, "its folders nest deeper than the limit of " + MOST_DEPTH);
        } else if (Files.exists(folder.path().resolve("_delta_log"))) {
            throw new InputException(
                    top.toString(), 0, "a Delta table keeps rows that were deleted; export it as plain Parquet");
        }
        List<Path> entries;
        try (Stream<Path> all = Files.list(folder.path())) {
            entries = all.sorted(Comparator.comparing(Folder::sortKey).thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                Map<String, String> keys = new LinkedHashMap<>(folder.keys());
                String[] key = name.split("=", 2);
                if (key.length == 2) {
                    keys.put(unescape(key[0]), key[1].equals("__HIVE_DEFAULT_PARTITION__") ? "" : unescape(key[1]));
                }
                add(top, new Part(entry, folder.name() + name + "/", keys), depth + 1, parts);
            } else if (!Members.isDocument(name) && Files.size(entry) > 0) {
                parts.add(new Part(entry, folder.name() + name, folder.keys()));
            }
        }
    }

    /** Puts part 2 before part 10. */
    private static String sortKey(Path entry) {
        return DIGITS.matcher(String.valueOf(entry.getFileName()))
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }

    private static String unescape(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    public List<Part> parts() {
        return parts;
    }

    Content open(Part part) throws IOException {
        return Content.open(Input.of(part.path()), request);
    }

    /** The bytes of a part, which stay open as long as the folder does. */
    public RandomBytes bytes(Part part) throws IOException {
        Content content = open(part);
        opened.add(content);
        return content.bytes();
    }

    /** The kind of the parts, of which the remarks are told. */
    Content.Kind kind(Remarks remarks) throws IOException {
        try (Content first = open(parts.get(0))) {
            List<String> keys = List.copyOf(parts.get(0).keys().keySet());
            if (first.kind() != Content.Kind.TEXT && first.kind() != Content.Kind.PARQUET) {
                throw new BadLine("the parts in a folder must be text or Parquet; give one file");
            } else if (first.kind() == Content.Kind.TEXT && !keys.isEmpty()) {
                remarks.warnings.add("did not use " + Words.list(keys) + " in the names of folders");
            }
            remarks.notes.add("read " + Words.count(parts.size(), "part") + " as one table");
            return first.kind();
        }
    }

    /** The parts as one text. */
    InputStream text() {
        return new JoinedText(this);
    }

    @Override
    public void close() throws IOException {
        for (Content content : opened) {
            content.close();
        }
    }
}
