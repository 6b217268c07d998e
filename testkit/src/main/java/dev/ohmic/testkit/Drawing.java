package dev.ohmic.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generates one random graph. It builds connected clusters on consecutive vertices, and then shuffles the vertices. */
final class Drawing {
    private static final int MOST_CLUSTERS = 5;

    private final Rules rules;
    private final Random random;
    private final List<Link> links = new ArrayList<>();

    Drawing(Rules rules, Random random) {
        this.rules = rules;
        this.random = random;
    }

    Shape draw() {
        int size = size();
        switch (rules.family()) {
            case CONNECTED -> addCluster(0, size, anyEdgeCount(size));
            case DENSE -> addCluster(0, size, denseEdgeCount(size));
            case DISCONNECTED -> addComponents(size);
            case BRIDGED -> addBridgedClusters(size, false);
            case WIDELY_WEIGHTED -> addWidelyWeighted(size);
        }
        if (rules.family() != Family.WIDELY_WEIGHTED && random.nextInt(8) == 0) {
            // Equal weights give ties and repeated eigenvalues.
            links.replaceAll(link -> link.withWeight(1));
        }
        List<Integer> names = IntStream.range(0, size).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(names, random);
        return new Shape(size, links).renamed(size, names::get);
    }

    private int size() {
        return switch (random.nextInt(20)) {
            case 0 -> rules.minVertices();
            case 1 -> rules.maxVertices();
            default -> between(rules.minVertices(), rules.maxVertices());
        };
    }

    private int anyEdgeCount(int size) {
        return switch (random.nextInt(8)) {
            case 0 -> size - 1;
            case 1 -> pairs(size);
            case 2, 3, 4 -> between(size - 1, Math.min(pairs(size), 2 * size));
            default -> between(size - 1, pairs(size));
        };
    }

    private int denseEdgeCount(int size) {
        return random.nextInt(4) == 0 ? pairs(size) : between(Rules.denseEdges(size), pairs(size));
    }

    private void addComponents(int size) {
        int from = 0;
        for (int to : clusterEnds(size)) {
            addCluster(from, to, anyEdgeCount(to - from));
            from = to;
        }
    }

    private void addBridgedClusters(int size, boolean lightBridges) {
        WeightRange weights = rules.weights();
        int from = 0;
        for (int to : clusterEnds(size)) {
            int first = links.size();
            addCluster(from, to, denseEdgeCount(to - from));
            if (lightBridges) {
                links.subList(first, links.size()).replaceAll(link -> link.withWeight(weights.draw(random, 0.9, 1)));
            }
            if (from > 0) {
                double weight = weights.draw(random, 0, lightBridges ? 0.1 : 1);
                links.add(new Link(random.nextInt(from), between(from, to - 1), weight));
            }
            from = to;
        }
    }

    private void addWidelyWeighted(int size) {
        if (random.nextInt(3) == 0) {
            addBridgedClusters(size, true);
        } else {
            addCluster(0, size, anyEdgeCount(size));
        }
        links.sort(Comparator.comparingDouble(Link::weight));
        int last = links.size() - 1;
        links.set(0, links.get(0).withWeight(rules.weights().lowest()));
        links.set(last, links.get(last).withWeight(rules.weights().highest()));
    }

    /** Splits the vertices into two or more consecutive clusters, and returns where each ends. */
    private int[] clusterEnds(int size) {
        IntStream cuts = IntStream.range(0, between(1, MOST_CLUSTERS - 1)).map(cut -> between(1, size - 1));
        return IntStream.concat(cuts, IntStream.of(size)).distinct().sorted().toArray();
    }

    /**
     * Connects a cluster by a path, a star or a random tree, and then adds random edges until it has the given number.
     */
    private void addCluster(int from, int to, int edgeCount) {
        int tree = random.nextInt(4);
        List<Link> spare = new ArrayList<>();
        for (int v = from + 1; v < to; v++) {
            int parent = tree == 0 ? v - 1 : tree == 1 ? from : between(from, v - 1);
            for (int u = from; u < v; u++) {
                (u == parent ? links : spare).add(new Link(u, v, rules.weights().draw(random, 0, 1)));
            }
        }
        Collections.shuffle(spare, random);
        links.addAll(spare.subList(0, edgeCount - (to - from - 1)));
    }

    private int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    private static int pairs(int size) {
        return size * (size - 1) / 2;
    }
}
