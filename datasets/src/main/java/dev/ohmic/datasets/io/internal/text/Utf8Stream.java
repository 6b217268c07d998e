package dev.ohmic.datasets.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/** Text in some other encoding, as UTF-8. A bad byte stays a bad byte, so that whoever counts the lines reports it. */
final class Utf8Stream extends InputStream {
    private static final char HALF_A_CHARACTER = 0xdc00;
    private static final byte NOT_UTF8 = -1;

    private final Reader reader;
    private final CharsetEncoder encoder = StandardCharsets.UTF_8.newEncoder();
    private final CharBuffer chars = CharBuffer.allocate(1 << 15).limit(0);
    private final ByteBuffer bytes = ByteBuffer.allocate(3 << 15).limit(0);

    Utf8Stream(InputStream in, Charset charset) {
        reader = reader(in, charset, HALF_A_CHARACTER);
    }

    /** Decodes, with a stand-in for each bad byte. */
    static Reader reader(InputStream in, Charset charset, char standIn) {
        return new InputStreamReader(
                in,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(standIn)));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!bytes.hasRemaining()) {
            if (reader.read(chars.compact()) < 0) {
                chars.flip();
                return -1;
            }
            chars.flip();
            bytes.clear();
            while (encoder.encode(chars, bytes, false).isError()) {
                chars.get();
                bytes.put(NOT_UTF8);
            }
            bytes.flip();
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, offset, count);
        return count;
    }
}
