package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Words;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;

/** A tar archive, which has no directory. It is read once, to its end, and the file that may be chosen is set aside. */
final class Tar {
    private static final int RECORD = 512;

    private Tar() {}

    /** Offers every file to the members, and leaves the last that was their only candidate in the copy. */
    static void scan(InputStream in, Members members, TemporaryFile copy) {
        Counting counted = new Counting(in);
        try {
            TarArchiveInputStream tar = new TarArchiveInputStream(counted, RECORD, "UTF-8");
            long endOfData = 0;
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (!entry.isCheckSumOK()) {
                    throw new IOException("the checksum of a header is wrong");
                }
                endOfData = counted.count + (entry.getSize() + RECORD - 1) / RECORD * RECORD;
                boolean file = !entry.isDirectory() && !entry.isSymbolicLink() && !entry.isLink();
                if (file && members.offer(entry.getName())) {
                    if (entry.isSparse()) {
                        throw new BadLine(Words.quote(entry.getName()) + " is a sparse file of the tar; unpack it");
                    }
                    copy.replaceWith(new Unpacking(tar, "tar"));
                }
            }
            requireEnd(counted, endOfData);
        } catch (IOException | RuntimeException e) {
            throw Unpacking.fault("tar", e);
        }
    }

    /** The library takes a cut between two files, or inside a header, for the end. Two records of zeros must follow. */
    private static void requireEnd(Counting rest, long endOfData) throws IOException {
        rest.transferTo(OutputStream.nullOutputStream());
        if (rest.count < endOfData + 2 * RECORD) {
            throw new EOFException();
        } else if (rest.zeros < 2 * RECORD) {
            throw new IOException("it does not end as a tar does");
        } else if (rest.count - rest.zeros > endOfData + RECORD) {
            throw new IOException("more follows its last file");
        }
    }

    private static final class Counting extends BulkInputStream {
        long count;

        /** The length of the run of zeros that ends what was read. */
        long zeros;

        Counting(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int fresh = in.read(into, offset, length);
            int run = 0;
            while (run < fresh && into[offset + fresh - 1 - run] == 0) {
                run++;
            }
            if (fresh > 0) {
                count += fresh;
                zeros = run == fresh ? zeros + run : run;
            }
            return fresh;
        }
    }
}
