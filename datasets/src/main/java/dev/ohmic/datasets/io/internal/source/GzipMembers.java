package dev.ohmic.datasets.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The members of a gzip file, one after another (RFC 1952). The JDK's reader takes a cut in the header of a later member
 * for the end of the data.
 */
final class GzipMembers extends BulkInputStream {
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean inMember;

    /** Whether the last member was a block of BGZF that held data. Such a file ends with an empty block. */
    private boolean moreBlocksDue;

    GzipMembers(InputStream in) {
        super(in);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (length > 0 && (inMember || startMember())) {
            int count = inflate(into, offset, length);
            if (inflater.finished()) {
                endMember();
            }
            if (count > 0) {
                return count;
            }
        }
        return length == 0 ? 0 : -1;
    }

    private int inflate(byte[] into, int offset, int length) throws IOException {
        if (inflater.needsInput()) {
            if (!fill()) {
                throw new EOFException();
            }
            inflater.setInput(buffer, position, limit - position);
            position = limit;
        }
        try {
            int count = inflater.inflate(into, offset, length);
            checksum.update(into, offset, count);
            return count;
        } catch (DataFormatException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, in.read(buffer));
        }
        return position < limit;
    }

    private long number(int bytes) throws IOException {
        long number = 0;
        for (int at = 0; at < bytes; at++) {
            if (!fill()) {
                throw new EOFException();
            }
            number |= (buffer[position++] & 0xffL) << (8 * at);
        }
        return number;
    }

    private boolean startMember() throws IOException {
        // Tapes and some servers pad a file with zeros.
        while (fill() && buffer[position] == 0) {
            position++;
        }
        if (!fill()) {
            if (moreBlocksDue) {
                throw new EOFException();
            }
            return false;
        }
        if (number(1) != 0x1f || number(2) != 0x088b) {
            throw new IOException("other bytes follow the compressed ones");
        }
        skipHeader(number(7));
        inflater.reset();
        checksum.reset();
        inMember = true;
        return true;
    }

    private void skipHeader(long flags) throws IOException {
        moreBlocksDue = false;
        long extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
        if (extra >= 2) {
            moreBlocksDue = number(2) == ('B' | 'C' << 8);
            extra -= 2;
        }
        for (; extra > 0; extra--) {
            number(1);
        }
        for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
            for (boolean more = (flags & text) != 0; more; ) {
                more = number(1) != 0;
            }
        }
        number((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
    }

    private void endMember() throws IOException {
        position = limit - inflater.getRemaining();
        inMember = false;
        moreBlocksDue &= inflater.getBytesWritten() > 0;
        if (number(4) != checksum.getValue() || number(4) != (inflater.getBytesWritten() & 0xffffffffL)) {
            throw new IOException("its checksum is wrong");
        }
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
