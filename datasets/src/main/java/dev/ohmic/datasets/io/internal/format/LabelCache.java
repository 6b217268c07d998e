package dev.ohmic.datasets.io.internal.format;

import dev.ohmic.datasets.io.internal.rows.LabelIndex;
import dev.ohmic.datasets.io.internal.text.Cells;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One thread's memory of the labels that it has met, by their bytes, so that most cells never become a String. */
final class LabelCache {
    private static final int MOST_LABELS = 1 << 19;
    private static final int MOST_BYTES = 1 << 23;
    private static final byte JOINED = 1;

    private final List<String> texts = new ArrayList<>();

    /** A hash in the high half, and one more than the label's place in the low. */
    private long[] slots = new long[1 << 10];

    /** For each label a tag and then its bytes. */
    private byte[] arena = new byte[1 << 12];

    private int[] starts = new int[1 << 9];

    /** One more than the label's id in the file's index, or 0 until that is asked for. */
    private int[] ids = new int[1 << 9];

    /** Bounds the memory. Places from before the call are void. */
    void trim() {
        if (texts.size() > MOST_LABELS || starts[texts.size()] > MOST_BYTES) {
            texts.clear();
            Arrays.fill(slots, 0);
            Arrays.fill(ids, 0);
        }
    }

    /** The place of a cell's label, which gets a prefix that is empty or known by its first letter. */
    int place(Cells cells, int cell, String prefix) {
        byte tag = (byte) ((prefix.isEmpty() ? 0 : prefix.charAt(0)) | (cells.isQuoted(cell) ? 0x80 : 0));
        int place = claim(tag, cells.bytes(), cells.from(cell), cells.to(cell));
        return place >= 0
                ? place
                : add(prefix.concat(cells.label(cell)), tag, cells.bytes(), cells.from(cell), cells.to(cell));
    }

    /** The place of a label that stands in no one cell. */
    int place(String label) {
        byte[] bytes = label.getBytes(StandardCharsets.UTF_8);
        int place = claim(JOINED, bytes, 0, bytes.length);
        return place >= 0 ? place : add(label, JOINED, bytes, 0, bytes.length);
    }

    /** The place of these bytes; or, if they are new and must be added next, -1. */
    private int claim(byte tag, byte[] bytes, int from, int to) {
        int hash = tag;
        for (int at = from; at < to; at++) {
            hash = (hash + bytes[at]) * 0x9E3779B1;
        }
        hash ^= hash >>> 15;
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int place = (int) slots[slot] - 1;
            if ((int) (slots[slot] >> 32) == hash
                    && arena[starts[place]] == tag
                    && Arrays.equals(arena, starts[place] + 1, starts[place + 1], bytes, from, to)) {
                return place;
            }
        }
        slots[slot] = (long) hash << 32 | (texts.size() + 1);
        return -1;
    }

    private int add(String text, byte tag, byte[] bytes, int from, int to) {
        int place = texts.size();
        int end = starts[place] + 1 + to - from;
        if (end > arena.length) {
            arena = Arrays.copyOf(arena, 2 * end);
        }
        arena[starts[place]] = tag;
        System.arraycopy(bytes, from, arena, starts[place] + 1, to - from);
        starts[place + 1] = end;
        texts.add(text);
        if (texts.size() + 1 == starts.length) {
            grow();
        }
        return place;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 2 * starts.length);
        ids = Arrays.copyOf(ids, starts.length);
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            int slot = (int) (entry >> 32) & (slots.length - 1);
            while (entry != 0 && slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] |= entry;
        }
    }

    String text(int place) {
        return texts.get(place);
    }

    /** Only the thread whose turn it is to commit may call this. */
    int id(int place, LabelIndex index) {
        if (ids[place] == 0) {
            ids[place] = index.id(texts.get(place)) + 1;
        }
        return ids[place] - 1;
    }
}
