package dev.ohmic.datasets.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which encoding a text says that it has, and whether bytes are UTF-8. Nothing is guessed. */
public final class Encodings {
    static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

    /** Marks and their encodings. The first starts like the second. */
    private static final String[][] MARKS = {
        {"\u00ff\u00fe\0\0", "UTF-32LE"},
        {"\u00ff\u00fe", "UTF-16LE"},
        {"\0\0\u00fe\u00ff", "UTF-32BE"},
        {"\u00fe\u00ff", "UTF-16BE"},
        {UTF8_MARK, "UTF-8"}
    };

    private Encodings() {}

    /** What a byte-order mark says, else the option, else XML's declaration, else UTF-8. */
    static Charset of(byte[] first, Optional<Charset> option) {
        String start = new String(first, StandardCharsets.ISO_8859_1);
        for (String[] mark : MARKS) {
            if (start.startsWith(mark[0])) {
                return Charset.forName(mark[1]);
            }
        }
        return option.isPresent() || !start.contains("<?xml") ? option.orElse(StandardCharsets.UTF_8) : ofXml(start);
    }

    /** A declaration that reads a byte to a character is in no wide encoding, though .NET writes that it is. */
    private static Charset ofXml(String start) {
        Matcher declared = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i)utf)([\\w.-]+)")
                .matcher(start);
        try {
            return declared.lookingAt() ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException unknown) {
            throw new BadLine(
                    "the encoding " + Words.quote(declared.group(1)) + " is unknown; name one with --encoding");
        }
    }

    /** The place of the first byte that is not UTF-8, or -1. */
    public static int firstFault(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= 0) {
            at++;
        }
        if (at == to) {
            return -1;
        }
        ByteBuffer rest = ByteBuffer.wrap(bytes, at, to - at);
        CharBuffer chars = CharBuffer.allocate(Math.min(to - at, 1024) + 1);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow() && rest.hasRemaining()) {
            result = decoder.decode(rest, chars.clear(), true);
        }
        return result.isError() ? rest.position() : -1;
    }

    static String fault(String encoding) {
        return "the text is not " + encoding + "; name its encoding, as in --encoding windows-1252";
    }
}
