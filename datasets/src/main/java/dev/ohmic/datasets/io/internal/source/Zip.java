package dev.ohmic.datasets.io.internal.source;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file, read by its central directory. That comes last, so no cut goes unseen, and has sizes even from a pipe. */
public final class Zip implements Closeable {
    private final ZipFile file;

    private Zip(ZipFile file) {
        this.file = file;
    }

    static Zip of(Path path, boolean temporary) throws IOException {
        try {
            return new Zip(new ZipFile(path.toFile(), ZipFile.OPEN_READ, StandardCharsets.UTF_8));
        } catch (ZipException | EOFException | IllegalArgumentException maybeOtherNames) {
            try {
                return new Zip(new ZipFile(path.toFile(), ZipFile.OPEN_READ, StandardCharsets.ISO_8859_1));
            } catch (ZipException | EOFException | IllegalArgumentException e) {
                throw String.valueOf(e.getMessage()).matches(".*(END header not found|comment read).*")
                        ? Unpacking.cutShort("zip")
                        : Unpacking.fault("zip", e);
            }
        } finally {
            // An open file outlives its name, except on Windows, where the name goes when the process ends.
            if (temporary && !path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        }
    }

    /** The entries that are files, in their order. */
    public List<ZipEntry> files() {
        try {
            return file.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry.class::cast)
                    .toList();
        } catch (IllegalArgumentException badName) {
            throw Unpacking.fault("zip", badName);
        }
    }

    /** An entry's bytes, whose length and checksum are checked as the last is read. */
    public InputStream open(ZipEntry entry) {
        try {
            return new Unpacking(new Checked(file.getInputStream(entry), entry), "zip");
        } catch (IOException e) {
            throw Unpacking.fault("zip", e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static final class Checked extends BulkInputStream {
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long done;

        Checked(InputStream in, ZipEntry entry) {
            super(in);
            this.entry = entry;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            if (count > 0) {
                checksum.update(into, offset, count);
                done += count;
            }
            if (count < 0 && done < entry.getSize()) {
                throw new EOFException();
            } else if (done > entry.getSize() || (done == entry.getSize() && checksum.getValue() != entry.getCrc())) {
                throw new IOException("its checksum is wrong");
            }
            return count;
        }
    }
}
