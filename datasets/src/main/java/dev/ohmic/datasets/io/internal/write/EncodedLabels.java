package dev.ohmic.datasets.io.internal.write;

import dev.ohmic.datasets.io.internal.text.Numbers;
import dev.ohmic.graph.Labels;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;

/** Each label as the bytes that stand for it in some format, made once. Integers need no making. */
public final class EncodedLabels {
    private final Labels labels;
    private final byte[][] encoded;

    public EncodedLabels(Labels labels, UnaryOperator<String> encoding) {
        this.labels = labels;
        boolean bare = labels.areIntegers() && encoding.apply("-1").equals("-1");
        encoded = new byte[bare ? 0 : labels.size()][];
        for (int vertex = 0; vertex < encoded.length; vertex++) {
            encoded[vertex] = encoding.apply(labels.label(vertex)).getBytes(StandardCharsets.UTF_8);
        }
    }

    public Bytes append(Bytes text, int vertex) {
        return encoded.length == 0 ? text.integer(labels.integer(vertex)) : text.put(encoded[vertex]);
    }

    /** Whether vertex v has the label v plus the first, as the formats that number their vertices have it. */
    static boolean countFrom(long first, Labels labels) {
        for (int vertex = 0; vertex < labels.size(); vertex++) {
            if (Numbers.plainInteger(labels.label(vertex)) != vertex + first) {
                return false;
            }
        }
        return true;
    }
}
