package dev.ohmic.analytics;

import dev.ohmic.analytics.internal.Spreading;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The labels of some vertices as numbers from 0, in an order that does not depend on the map that held them. */
final class GivenLabels<L> {
    final List<L> classes;

    /** By vertex; {@link Spreading#NONE} for one with no label. */
    final int[] classOf;

    GivenLabels(Map<Integer, ? extends L> known, int vertexCount) {
        requireSome(known);
        classOf = new int[vertexCount];
        Arrays.fill(classOf, Spreading.NONE);
        Map<L, Integer> numbers = new LinkedHashMap<>();
        new TreeMap<Integer, L>(known).forEach((vertex, label) -> {
            ElectricalNetwork.requireVertex(vertex, vertexCount);
            numbers.putIfAbsent(label, numbers.size());
            classOf[vertex] = Objects.requireNonNull(numbers.get(label));
        });
        classes = List.copyOf(numbers.keySet());
    }

    static void requireSome(Map<?, ?> known) {
        if (known.isEmpty()) {
            throw new IllegalArgumentException("label spreading needs the label of at least one vertex");
        }
        known.forEach((vertex, label) -> Objects.requireNonNull(label, () -> "the label of vertex " + vertex));
    }
}
