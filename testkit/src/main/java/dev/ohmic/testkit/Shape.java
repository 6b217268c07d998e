package dev.ohmic.testkit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/** A simple graph on numbered vertices, and the steps that make it smaller. */
record Shape(int size, List<Link> links) {
    /**
     * Renames the vertices and sorts the edges. It drops loops, repeated edges, and edges at a vertex that is renamed
     * to -1.
     */
    Shape renamed(int newSize, IntUnaryOperator name) {
        TreeSet<Link> kept = new TreeSet<>(Comparator.comparingInt(Link::u).thenComparingInt(Link::v));
        for (Link link : links) {
            int u = name.applyAsInt(link.u());
            int v = name.applyAsInt(link.v());
            if (u >= 0 && v >= 0 && u != v) {
                kept.add(new Link(Math.min(u, v), Math.max(u, v), link.weight()));
            }
        }
        return new Shape(newSize, List.copyOf(kept));
    }

    Shape withoutVertices(int from, int to) {
        return renamed(size - (to - from), vertex -> vertex < from ? vertex : vertex < to ? -1 : vertex - (to - from));
    }

    Shape contracted(Link link) {
        return renamed(size - 1, vertex -> vertex == link.v() ? link.u() : vertex < link.v() ? vertex : vertex - 1);
    }

    Shape withoutEdges(int from, int to) {
        List<Link> kept = new ArrayList<>(links);
        kept.subList(from, to).clear();
        return new Shape(size, kept);
    }

    Shape withWeights(int from, int to, double weight) {
        List<Link> changed = new ArrayList<>(links);
        changed.subList(from, to).replaceAll(link -> link.withWeight(weight));
        return new Shape(size, changed);
    }
}
