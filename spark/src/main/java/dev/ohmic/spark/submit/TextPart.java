package dev.ohmic.spark.submit;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file that start within a range of its bytes.
 *
 * @param foreignSeparator one that the reader does not know, which is turned into tabs
 * @param keys the keys of the file's folders that are added to its lines as columns
 * @param encoding the encoding in which the separator and the keys stand among the bytes
 */
record TextPart(
        DataFile file, long start, long end, @Nullable String foreignSeparator, List<String> keys, String encoding)
        implements Serializable {
    /** Line numbers count from the start of the part, so a message says where that is. */
    String name() {
        return file.name() + (start == 0 ? "" : " from byte " + start);
    }

    InputStream open(Configuration hadoop) throws IOException {
        FSDataInputStream raw = file.path().getFileSystem(hadoop).open(file.path());
        InputStream in = start == 0 && end >= file.bytes() ? raw : new Lines(raw);
        boolean edited = foreignSeparator != null || !keys.isEmpty();
        if (edited || file.path().getName().matches(".*\\.(snappy|lz4|deflate)")) {
            CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(file.path());
            in = codec == null ? in : codec.createInputStream(in);
        }
        return edited ? new Edited(in) : in;
    }

    /** Skips the line that starts before the range, and finishes the one that runs past its end. */
    private final class Lines extends InputStream {
        private final InputStream in;
        private long position;
        private boolean ended;

        Lines(FSDataInputStream raw) throws IOException {
            position = Math.max(0, start - 1);
            raw.seek(position);
            in = new BufferedInputStream(raw);
            for (int c = 0; start > 0 && c >= 0 && c != '\n'; position++) {
                c = in.read();
            }
            ended = position >= end;
        }

        @Override
        public int read() throws IOException {
            int c = ended ? -1 : in.read();
            position++;
            ended = c < 0 || (position >= end && c == '\n');
            return c;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (position < end - 1 && !ended) {
                int count = in.read(into, offset, (int) Math.min(length, end - 1 - position));
                position += Math.max(0, count);
                return count;
            }
            int c = length == 0 ? -1 : read();
            if (c >= 0) {
                into[offset] = (byte) c;
            }
            return c >= 0 ? 1 : length == 0 ? 0 : -1;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Works a byte to a character, so that any encoding passes through unchanged. */
    private final class Edited extends InputStream {
        private final BufferedReader lines;
        private final Pattern outsideQuotes =
                Pattern.compile("\"[^\"]*\"|(" + Pattern.quote(bytewise(String.valueOf(foreignSeparator))) + ")");
        private InputStream line = InputStream.nullInputStream();
        private boolean headerDue = start == 0;
        private String separator = "";

        Edited(InputStream in) {
            lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1));
        }

        private String bytewise(String text) {
            return new String(text.getBytes(Charset.forName(encoding)), StandardCharsets.ISO_8859_1);
        }

        private String edit(String given) {
            StringBuilder text = new StringBuilder(
                    foreignSeparator == null
                            ? given
                            : outsideQuotes.matcher(given).replaceAll(match -> match.group(1) == null ? "$0" : "\t"));
            if (given.isBlank() || given.startsWith("#")) {
                return given + "\n";
            } else if (separator.isEmpty()) {
                String unquoted = text.toString().replaceAll("\"[^\"]*\"", "");
                separator = foreignSeparator != null
                        ? "\t"
                        : Stream.of("\t", ";", ",", "|")
                                .filter(unquoted::contains)
                                .findFirst()
                                .orElse(",");
            }
            for (String key : keys) {
                String cell = headerDue ? key : file.keys().getOrDefault(key, "");
                text.append(separator)
                        .append('"')
                        .append(bytewise(cell).replace("\"", "\"\""))
                        .append('"');
            }
            headerDue = false;
            return text.append('\n').toString();
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (line.available() == 0) {
                String next = lines.readLine();
                line = new ByteArrayInputStream((next == null ? "" : edit(next)).getBytes(StandardCharsets.ISO_8859_1));
            }
            return line.read(into, offset, length);
        }

        @Override
        public void close() throws IOException {
            lines.close();
        }
    }
}
