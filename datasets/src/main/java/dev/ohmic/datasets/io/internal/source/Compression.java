package dev.ohmic.datasets.io.internal.source;

import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** The kinds of compression: known by their first bytes on the way in, and by the extension on the way out. */
public enum Compression {
    NONE("", ""),
    GZIP(".gz", "\u001f\u008b"),
    BZIP2(".bz2", "BZh"),
    XZ(".xz", "\u00fd7zXZ\0"),
    ZSTD(".zst", "(\u00b5/\u00fd"),
    ZIP(".zip", "PK\3\4");

    private static final int BUFFER = 1 << 16;

    private final String extension;
    private final String magic;

    Compression(String extension, String magic) {
        this.extension = extension;
        this.magic = magic;
    }

    /** The kind that these first bytes show. The name tells only whether a few bytes are the start of a longer mark. */
    static Compression of(String start, String fileName) {
        for (Compression kind : values()) {
            // Text too can start with "BZh", so the mark of a block or of the end must follow.
            if (kind != NONE
                    && start.startsWith(kind.magic)
                    && (kind != BZIP2 || start.startsWith("1AY&SY", 4) || start.startsWith("\u0017rE8P", 4))) {
                return kind;
            }
        }
        Compression named = ofName(fileName);
        if (named != NONE
                && (named.magic.startsWith(start) || (start.startsWith(named.magic) && start.length() < 10))) {
            throw Unpacking.cutShort(named.label());
        }
        // These are a skippable frame of zstd, and a zip of no files.
        return start.startsWith("*M\u0018", 1) && start.charAt(0) >> 4 == 5
                ? ZSTD
                : start.startsWith("PK\5\6") ? ZIP : NONE;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static String withoutExtension(String name) {
        return ofName(name).innerName(name);
    }

    public static Compression ofName(String name) {
        for (Compression kind : values()) {
            if (kind != NONE && name.toLowerCase(Locale.ROOT).endsWith(kind.extension)) {
                return kind;
            }
        }
        return NONE;
    }

    /** The extension that says what a file holds, in lower case: "csv" for "a.CSV.gz". */
    public static String contentExtension(String name) {
        String inner = ofName(name).innerName(name);
        return inner.lastIndexOf('.') < 0
                ? ""
                : inner.substring(inner.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private String innerName(String name) {
        return name.substring(0, name.length() - extension.length());
    }

    /** The plain bytes, whose faults are each a {@link BadLine}. A zip is read by {@link Zip} instead. */
    public InputStream decompress(InputStream in) {
        try {
            return new Unpacking(Libraries.decompress(this, in), label());
        } catch (IOException | RuntimeException e) {
            throw Unpacking.fault(label(), e);
        }
    }

    /** The plain bytes of data in zlib's format, whose faults are each a {@link BadLine}. */
    public static InputStream inflate(InputStream in) {
        Inflater inflater = new Inflater();
        InputStream inflated = new InflaterInputStream(in, inflater, 1 << 14) {
            @Override
            public void close() {
                inflater.end();
            }
        };
        return new Unpacking(inflated, "compressed");
    }

    /** Closing the result finishes the data and closes the stream beneath. */
    public OutputStream compress(OutputStream out, String fileName) throws IOException {
        return switch (this) {
            case NONE -> out;
            case GZIP -> new GZIPOutputStream(out, BUFFER);
            case ZIP -> {
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER));
                zip.putNextEntry(entry(innerName(fileName)));
                yield zip;
            }
            default -> Libraries.compress(this, new BufferedOutputStream(out, BUFFER));
        };
    }

    /** An entry of a zip with a fixed date, so that one seed gives the same bytes. */
    public static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(java.time.LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    /** Apart, so that these libraries load only for files that need them. */
    private static final class Libraries {
        private static final int XZ_MEMORY_KIB = 256 * 1024;

        static InputStream decompress(Compression kind, InputStream in) throws IOException {
            // A buffer asks how many bytes are waiting, which the stream of a named pipe cannot say.
            InputStream buffered = new BufferedInputStream(new Unpacking(in, kind.label()), BUFFER);
            return switch (kind) {
                case GZIP -> new GzipMembers(buffered);
                case BZIP2 -> new BZip2CompressorInputStream(buffered, true);
                case XZ -> new XZInputStream(buffered, XZ_MEMORY_KIB);
                default -> new ZstdFrames(in);
            };
        }

        static OutputStream compress(Compression kind, OutputStream out) throws IOException {
            return switch (kind) {
                case BZIP2 -> new BZip2CompressorOutputStream(out);
                case XZ -> new XZOutputStream(out, new LZMA2Options(2));
                default -> new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
            };
        }
    }

    /** Whether the extension promises a kind of file that no text of ours would pass for. */
    public static boolean isForeign(String name) {
        return Set.of(
                        "json", "xls", "xlsx", "ods", "parquet", "npy", "npz", "mat", "pkl", "gexf", "dot", "gv",
                        "html", "asc", "tif", "tiff", "png", "tar", "tgz", "7z")
                .contains(contentExtension(name));
    }
}
