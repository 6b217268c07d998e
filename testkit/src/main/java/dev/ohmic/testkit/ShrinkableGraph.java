package dev.ohmic.testkit;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** A generated graph and the smaller candidates to try in its place, with the largest reductions first. */
final class ShrinkableGraph<G> implements Shrinkable<G> {
    private final Shape shape;
    private final Rules rules;
    private final Function<Shape, G> build;

    ShrinkableGraph(Shape shape, Rules rules, Function<Shape, G> build) {
        this.shape = shape;
        this.rules = rules;
        this.build = build;
    }

    @Override
    public G value() {
        return build.apply(shape);
    }

    @Override
    public Stream<Shrinkable<G>> shrink() {
        Stream<Shape> smaller = Stream.concat(
                Stream.concat(
                        runs(shape.size(), shape::withoutVertices),
                        shape.links().stream().map(shape::contracted)),
                Stream.concat(runs(shape.links().size(), shape::withoutEdges), simplerWeights()));
        return smaller.filter(rules::allow).map(next -> new ShrinkableGraph<>(next, rules, build));
    }

    private Stream<Shape> simplerWeights() {
        Stream<Shape> toOne = runs(shape.links().size(), (from, to) -> shape.withWeights(from, to, 1))
                .filter(next -> !next.equals(shape));
        Stream<Shape> rounded = IntStream.range(0, shape.links().size())
                .boxed()
                .flatMap(edge -> rules.weights()
                        .simpler(shape.links().get(edge).weight())
                        .mapToObj(weight -> shape.withWeights(edge, edge + 1, weight)));
        return Stream.concat(toOne, rounded);
    }

    /** Applies a step to the whole of a range, then to its halves, its quarters and so on. */
    private static Stream<Shape> runs(int count, BiFunction<Integer, Integer, Shape> step) {
        // The ranges are collected first, because flatMap would compute a whole level of steps when only one is needed.
        return IntStream.iterate(count, length -> length > 0, length -> length / 2)
                .boxed()
                .flatMap(length -> IntStream.iterate(0, from -> from < count, from -> from + length)
                        .mapToObj(from -> new Run(from, Math.min(count, from + length))))
                .toList()
                .stream()
                .map(run -> step.apply(run.from(), run.to()));
    }

    @Override
    public ShrinkingDistance distance() {
        long complexity = shape.links().stream()
                .mapToLong(link -> WeightRange.complexity(link.weight()))
                .sum();
        return ShrinkingDistance.of(shape.size(), shape.links().size(), complexity);
    }

    private record Run(int from, int to) {}
}
