package dev.ohmic.datasets.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * The members of a gzip file, each read by the library. Left to join them itself, it refuses the zeros with which tar
 * pads a file, and misses a cut between two blocks of BGZF.
 */
final class GzipMembers extends BulkInputStream {
    private GzipCompressorInputStream member;

    /** The stream must support marks. */
    GzipMembers(InputStream in) throws IOException {
        super(in);
        member = new GzipCompressorInputStream(CloseShieldInputStream.wrap(in));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = member.read(into, offset, length);
        while (count < 0 && hasMore()) {
            member.close();
            member = new GzipCompressorInputStream(CloseShieldInputStream.wrap(in));
            count = member.read(into, offset, length);
        }
        ExtraField extra = member.getMetaData().getExtraField();
        if (count < 0 && extra != null && extra.findFirstSubField("BC") != null && member.getUncompressedCount() > 0) {
            throw new EOFException("BGZF ends with an empty block");
        }
        return count;
    }

    private boolean hasMore() throws IOException {
        int next = 0;
        while (next == 0) {
            in.mark(1);
            next = in.read();
        }
        in.reset();
        return next > 0;
    }

    @Override
    public void close() throws IOException {
        member.close();
        in.close();
    }
}
