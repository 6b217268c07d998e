package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.Input;
import dev.ohmic.datasets.io.InputException;
import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** The one file that an input stands for, past any compression and archives, and the kind that its first bytes show. */
public final class Content implements Closeable {
    /** What the bytes are. All that is not known to be binary is taken for text. */
    public enum Kind {
        TEXT,
        NPY,
        NPZ,
        MATLAB,
        HDF5,
        PARQUET,
        TIFF
    }

    /**
     * What is looked for.
     *
     * @param member the path of a file in an archive or the name of an array, or both with a slash between
     * @param graph whether files that describe a graph's vertices are to be passed over
     */
    public record Request(
            @Nullable String member,
            boolean graph,
            @Nullable Path temporaryFolder) {
        public static final Request ANY = new Request(null, false, null);
    }

    /** Reaches the mark of a tar archive. */
    private static final int PEEK = 512;

    private static final int MOST_LAYERS = 6;

    private final String name;
    private final Request request;
    private final Remarks remarks = new Remarks();
    private final Deque<Closeable> open = new ArrayDeque<>();
    private final List<String> layers = new ArrayList<>();
    private final List<String> members = new ArrayList<>();
    private InputStream in;
    private String fileName;
    private Kind kind = Kind.TEXT;
    private @Nullable String wanted;
    private @Nullable Zip zip;
    private final @Nullable Folder folder;

    /** The file that holds just these bytes, if there is one. */
    private @Nullable Path path;

    private @Nullable TemporaryFile copy;

    private Content(Input input, Request request) throws IOException {
        name = input.name();
        fileName = name;
        this.request = request;
        wanted = request.member();
        Path given = input.path().orElse(null);
        path = given != null && Files.isRegularFile(given) ? given : null;
        folder = given != null && Files.isDirectory(given) ? closing(new Folder(given, request)) : null;
        in = closing(folder == null ? input.open() : folder.text());
    }

    public static Content open(Input input, Request request) throws IOException {
        Content content = new Content(input, request);
        boolean ready = false;
        try {
            content.unwrap();
            ready = true;
            return content;
        } catch (BadLine fault) {
            throw new InputException(input.name(), 0, fault.reason());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } finally {
            if (!ready) {
                content.close();
            }
        }
    }

    private <T extends Closeable> T closing(T resource) {
        open.push(resource);
        return resource;
    }

    private void unwrap() throws IOException {
        if (folder != null) {
            kind = folder.kind(remarks);
            fileName = Compression.withoutExtension(folder.parts().get(0).name());
        }
        while (kind == Kind.TEXT) {
            if (layers.size() > MOST_LAYERS) {
                throw new BadLine("it is packed in more than the limit of " + MOST_LAYERS + " layers");
            }
            String start = peek();
            Compression compression = Compression.of(start, fileName);
            if (compression == Compression.ZIP) {
                enterZip();
            } else if (compression != Compression.NONE) {
                enter(compression.label(), compression.decompress(in));
                fileName = Compression.withoutExtension(fileName);
            } else if (start.startsWith("ustar", 257) && start.indexOf(0) >= 0) {
                enterTar();
            } else {
                kind = kindOf(start);
                break;
            }
        }
        if (wanted != null && (kind == Kind.TEXT || kind == Kind.NPY || kind == Kind.PARQUET || kind == Kind.TIFF)) {
            throw new BadLine("--member " + Words.quote(wanted) + " picks a file of an archive or one of several"
                    + " arrays, but " + (members.isEmpty() ? "this" : Words.quote(fileName)) + " is neither");
        }
    }

    private String peek() throws IOException {
        byte[] start;
        try {
            start = in.readNBytes(PEEK);
        } catch (IOException e) {
            throw unreadable(e);
        }
        PushbackInputStream again = new PushbackInputStream(in, PEEK);
        again.unread(start);
        in = again;
        return new String(start, StandardCharsets.ISO_8859_1);
    }

    private static Kind kindOf(String start) {
        if (start.startsWith("\u0093NUMPY")) {
            return Kind.NPY;
        } else if (start.startsWith("\u0089HDF\r\n") || start.startsWith("\0\2IM", 124)) {
            return Kind.HDF5;
        } else if (start.startsWith("\0\1IM", 124) || start.startsWith("\1\0MI", 124)) {
            return Kind.MATLAB;
        } else if (isStartOfMatlab(start)) {
            throw new BadLine("the MATLAB data is damaged or cut short");
        } else if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return Kind.TIFF;
        } else if (start.startsWith("ARROW1\0")) {
            throw new BadLine("this is a Feather or Arrow file, which cannot be read; save it as Parquet");
        } else if (start.length() > 2 && start.charAt(0) == 0x80 && start.charAt(1) <= 5 && start.charAt(1) >= 2) {
            throw new BadLine("this is a Python pickle, which is never loaded, since that would run code; save the"
                    + " data with numpy.save, scipy.sparse.save_npz or as Parquet");
        }
        // A gene too is named PAR1, but no page header or footer starts with a letter or a separator.
        boolean binary = start.length() > 4 && start.charAt(4) > '\r' && start.charAt(4) < ' ';
        return (start.startsWith("PAR1") || start.startsWith("PARE")) && (binary || start.indexOf(0) >= 0)
                ? Kind.PARQUET
                : Kind.TEXT;
    }

    private static boolean isStartOfMatlab(String start) {
        return start.startsWith("MATLAB ")
                && (start.startsWith(" MAT-file", 10) || start.matches("MATLAB [\\d. MATfile-]*"));
    }

    private void enter(String layer, InputStream inner) {
        layers.add(layer);
        in = closing(inner);
        path = null;
        copy = null;
    }

    private void enterTar() throws IOException {
        Members files = new Members(wanted, request.graph());
        TemporaryFile chosen = closing(new TemporaryFile(request.temporaryFolder()));
        Tar.scan(in, files, chosen);
        choose(files, "tar");
        enter("tar", chosen.rewind());
        copy = chosen;
    }

    private void enterZip() throws IOException {
        boolean inPlace = path != null && path.getFileSystem().equals(FileSystems.getDefault());
        Zip archive = closing(
                inPlace
                        ? Zip.of(Objects.requireNonNull(path), false)
                        : Zip.of(TemporaryFile.namedCopy(in, request.temporaryFolder()), true));
        List<ZipEntry> entries = archive.files();
        if (!entries.isEmpty()
                && entries.stream().allMatch(entry -> entry.getName().endsWith(".npy"))) {
            kind = Kind.NPZ;
            zip = archive;
            return;
        }
        Members files = new Members(wanted, request.graph());
        ZipEntry candidate = null;
        for (ZipEntry entry : entries) {
            refuseOtherZips(entry.getName());
            candidate = files.offer(entry.getName()) ? entry : candidate;
        }
        choose(files, "zip");
        enter("zip", archive.open(Objects.requireNonNull(candidate)));
    }

    private static void refuseOtherZips(String entry) {
        if (entry.equals("[Content_Types].xml") || entry.equals("mimetype") || entry.startsWith("xl/")) {
            throw new BadLine("this is a spreadsheet; save the sheet as CSV");
        } else if (entry.endsWith("/data.pkl") && entry.indexOf('/') == entry.lastIndexOf('/')) {
            throw new BadLine("this holds a pickle, as PyTorch's files do, which is never loaded, since that would run"
                    + " code; save the edges with numpy.save");
        }
    }

    private void choose(Members files, String archive) {
        fileName = files.choose(archive, remarks);
        members.add(fileName);
        wanted = files.wantedInside(fileName);
    }

    /** The bytes in order. A fault in the packing is a {@link BadLine}. */
    public InputStream stream() {
        return in;
    }

    /** The bytes in any order, in place of the stream. Unless they are a file of their own, they are copied to one. */
    public RandomBytes bytes() throws IOException {
        if (path != null) {
            return new RandomBytes(closing(FileChannel.open(path)));
        } else if (copy == null) {
            copy = closing(new TemporaryFile(request.temporaryFolder()));
            copy.replaceWith(in);
        }
        return new RandomBytes(copy.channel());
    }

    /** The parts, if the input is a folder. Those of text are joined in the stream. */
    public @Nullable Folder folder() {
        return folder;
    }

    /** The archive of {@link Kind#NPZ}. */
    public Zip zip() {
        return Objects.requireNonNull(zip);
    }

    public Kind kind() {
        return kind;
    }

    /** The input's name, for messages. */
    public String name() {
        return name;
    }

    /** The extension of the innermost file, in lower case. */
    public String extension() {
        return Compression.contentExtension(fileName);
    }

    /** The outermost packing, or "none". */
    public String compression() {
        return layers.isEmpty() ? "none" : layers.get(0);
    }

    /** The full path of the file in its archive, or null outside one. */
    public @Nullable String member() {
        return members.isEmpty() ? null : String.join("/", members);
    }

    /** The name of the array that was asked for. */
    public @Nullable String wantedArray() {
        return wanted;
    }

    /** The number of bytes if they are a plain file, and else -1. */
    public long size() throws IOException {
        return path == null ? -1 : Files.size(path);
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Words a failure of the system, which says nothing about the data. */
    public IOException unreadable(IOException e) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
        return new IOException("cannot read " + name + ": " + e.getMessage(), e);
    }

    /** Runs a parser of binary data, and gives its faults the input's name. */
    public <T> T parse(Parser<T> parser) throws IOException {
        try {
            return parser.parse();
        } catch (BadLine fault) {
            throw new InputException(name, 0, fault.reason());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Work that reads from the content. */
    public interface Parser<T> {
        T parse() throws IOException;
    }

    @Override
    public void close() throws IOException {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }
}
