package dev.ohmic.sparsify.pass;

import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.run.Execution;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Runs folds on threads. Partitions are grouped into shards, so that few states are made and fewer are alive at once. */
final class LocalPasses implements EdgePasses {
    /** A state may take some bytes for every vertex, which this many edges a vertex repay. */
    private static final int EDGES_PER_VERTEX = 8;

    private static final int MOST_SHARDS = 32;

    private final EdgeSource edges;
    private final Execution execution;
    private final int shards;

    LocalPasses(EdgeSource edges, Execution execution) {
        this.edges = edges;
        this.execution = execution;
        long repaid = edges.edgeCount() / EDGES_PER_VERTEX / Math.max(1, edges.vertexCount());
        shards = Integer.highestOneBit((int)
                Math.max(1, Math.min(Math.min(MOST_SHARDS, edges.partitionCount()), Math.max(2, repaid))));
    }

    @Override
    public int vertexCount() {
        return edges.vertexCount();
    }

    @Override
    public long edgeCount() {
        return edges.edgeCount();
    }

    @Override
    public <S extends Serializable> S run(EdgePass<S> pass) {
        S total = null;
        for (int done = 0; done < shards; done += execution.threads()) {
            int first = done;
            AtomicReferenceArray<S> states = new AtomicReferenceArray<>(Math.min(execution.threads(), shards - done));
            execution.forEach(states.length(), index -> states.set(index, fold(pass, first + index)));
            for (int index = 0; index < states.length(); index++) {
                total = total == null ? states.get(index) : pass.merge(total, states.get(index));
            }
        }
        return Objects.requireNonNull(total);
    }

    private <S extends Serializable> S fold(EdgePass<S> pass, int shard) {
        S state = pass.start();
        long partitions = edges.partitionCount();
        for (long partition = partitions * shard / shards; partition < partitions * (shard + 1) / shards; partition++) {
            execution.checkInterrupt();
            edges.scan(
                    (int) partition,
                    (sources, targets, weights, count) -> pass.add(state, sources, targets, weights, count));
        }
        return state;
    }
}
