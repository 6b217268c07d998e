package dev.ohmic.datasets.table;

import dev.ohmic.datasets.io.internal.text.BadLine;
import dev.ohmic.datasets.io.internal.text.Remarks;
import dev.ohmic.datasets.io.internal.text.Words;
import dev.ohmic.graph.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Collects the terminals or the values of one file. The vertex -1 is a cell with no data. */
final class Sites {
    final Remarks remarks = new Remarks();

    private final Labels labels;
    private final Map<String, List<Integer>> regions = new LinkedHashMap<>();
    private final BitSet taken = new BitSet();
    private final IntStream.Builder vertices = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private int size;
    private int onNoData;

    Sites(Labels labels) {
        this.labels = labels;
    }

    int size() {
        return size;
    }

    void addTerminal(int vertex, String name) {
        size++;
        List<Integer> region = regions.computeIfAbsent(name, absent -> new ArrayList<>());
        if (vertex >= 0 && !taken.get(vertex)) {
            taken.set(vertex);
            region.add(vertex);
        } else if (vertex >= 0 && !region.contains(vertex)) {
            String other = regions.keySet().stream()
                    .filter(key -> Objects.requireNonNull(regions.get(key)).contains(vertex))
                    .findFirst()
                    .orElseThrow();
            throw new BadLine("the sites " + Words.list(List.of(other, name)) + " are both in the cell "
                    + labels.label(vertex) + "; give them one id, or leave one out");
        }
    }

    void addValue(int vertex, double value) {
        size++;
        if (vertex < 0) {
            onNoData++;
        } else {
            vertices.add(vertex);
            values.add(value);
        }
    }

    Sites inOrderOfNumbers() {
        List<String> names = new ArrayList<>(regions.keySet());
        names.sort(Comparator.comparingDouble(Double::parseDouble));
        names.forEach(name -> regions.put(name, Objects.requireNonNull(regions.remove(name))));
        return this;
    }

    Sites requireAny() {
        if (size == 0) {
            throw new BadLine("there is no site in it");
        }
        return this;
    }

    Terminals terminals() {
        List<String> isolated = regions.entrySet().stream()
                .filter(region -> region.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        if (!isolated.isEmpty()) {
            remarks.warnings.add((isolated.size() == 1 ? "the site " : "the sites ") + Words.list(isolated)
                    + (isolated.size() == 1 ? " is on a cell" : " are on cells") + " with no data, and so isolated");
        }
        int[][] members = regions.values().stream()
                .map(region -> region.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        return new Terminals(Labels.of(List.copyOf(regions.keySet())), members, remarks);
    }

    /** A row for each vertex. Currents add, and so do the inverses of resistances. */
    VertexRows summed(boolean resistances) {
        if (onNoData > 0) {
            remarks.warnings.add("left out " + Words.count(onNoData, "site") + " on cells with no data");
        }
        int[] listed = vertices.build().toArray();
        double[] given = values.build().toArray();
        double[] sums = new double[labels.size()];
        for (int row = 0; row < listed.length; row++) {
            int vertex = listed[row];
            sums[vertex] = !taken.get(vertex)
                    ? given[row]
                    : resistances ? 1 / (1 / sums[vertex] + 1 / given[row]) : sums[vertex] + given[row];
            taken.set(vertex);
        }
        int[] distinct = taken.stream().toArray();
        double[] ofDistinct =
                Arrays.stream(distinct).mapToDouble(vertex -> sums[vertex]).toArray();
        return new VertexRows(labels.size(), distinct, new int[0], ofDistinct, List.of(), remarks);
    }
}
