package dev.ohmic.datasets.io.internal.source;

import dev.ohmic.datasets.io.internal.text.BadLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The texts of a folder's parts in turn, each unpacked and on lines of its own. One part is open at a time. */
final class JoinedText extends BulkInputStream {
    private static final int PEEK = 4096;
    private static final Pattern END = Pattern.compile("(?i)source|target|from|to|src|dst");

    private final Folder folder;
    private final Iterator<Folder.Part> rest;
    private @Nullable Content content;
    private @Nullable List<String> header;
    private InputStream part = InputStream.nullInputStream();
    private String name = "";
    private byte last = '\n';

    JoinedText(Folder folder) {
        super(InputStream.nullInputStream());
        this.folder = folder;
        rest = folder.parts().iterator();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            while (length > 0) {
                int count = part.read(into, offset, length);
                if (count > 0) {
                    last = into[offset + count - 1];
                    return count;
                } else if (!rest.hasNext()) {
                    return -1;
                } else if (last != '\n') {
                    last = '\n';
                    into[offset] = last;
                    return 1;
                }
                open(rest.next());
            }
            return 0;
        } catch (BadLine fault) {
            throw new BadLine("the part " + name + ": " + fault.reason());
        }
    }

    /** A byte-order mark in the middle of the text would become part of a label. */
    private void open(Folder.Part next) throws IOException {
        close();
        name = next.name();
        content = folder.open(next);
        PushbackInputStream text = new PushbackInputStream(content.stream(), PEEK);
        byte[] start = text.readNBytes(PEEK);
        String mark = new String(start, StandardCharsets.ISO_8859_1);
        if (content.kind() != Content.Kind.TEXT) {
            throw new BadLine("it is no text, as the parts before it are");
        } else if (folder.parts().size() > 1 && (mark.startsWith("\u00ff\u00fe") || mark.startsWith("\u00fe\u00ff"))) {
            throw new BadLine("parts in UTF-16 cannot be joined; save them as UTF-8");
        }
        int from = mark.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
        text.unread(start, from, start.length - from);
        requireOneHeader(mark.substring(from).lines().findFirst().orElse(""));
        part = text;
    }

    /** A reader skips only the header that it knows, and would take another for an edge. */
    private void requireOneHeader(String line) {
        List<String> cells = List.of(line.replace("\"", "").strip().split("[,;|\\s]+"));
        if (cells.stream().filter(END.asMatchPredicate()).count() == 2) {
            if (header != null && !header.equals(cells)) {
                throw new BadLine("its header differs from that of the parts before it; give every part the same");
            }
            header = cells;
        }
    }

    @Override
    public void close() throws IOException {
        if (content != null) {
            content.close();
        }
    }
}
