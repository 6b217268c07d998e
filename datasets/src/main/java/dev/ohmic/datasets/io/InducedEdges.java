package dev.ohmic.datasets.io;

import dev.ohmic.graph.EdgeSource;

/** The edges of a source whose two ends are both kept, on new vertex numbers that keep the old order. */
final class InducedEdges implements EdgeSource {
    private final EdgeSource whole;
    private final int[] newNumber;
    private final int vertexCount;
    private final long edgeCount;

    /** Scans the source once, to count. A vertex that is left out has the new number -1. */
    InducedEdges(EdgeSource whole, int[] newNumber, int vertexCount) {
        this.whole = whole;
        this.newNumber = newNumber;
        this.vertexCount = vertexCount;
        long[] total = {0};
        for (int partition = 0; partition < whole.partitionCount(); partition++) {
            scan(partition, (sources, targets, weights, count) -> total[0] += count);
        }
        edgeCount = total[0];
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public long edgeCount() {
        return edgeCount;
    }

    @Override
    public int partitionCount() {
        return whole.partitionCount();
    }

    @Override
    public void scan(int partition, BatchConsumer consumer) {
        whole.scan(partition, new Filter(consumer));
    }

    private final class Filter implements BatchConsumer {
        private static final int BATCH = 1 << 12;

        private final BatchConsumer next;
        private final int[] keptSources = new int[BATCH];
        private final int[] keptTargets = new int[BATCH];
        private final double[] keptWeights = new double[BATCH];

        Filter(BatchConsumer next) {
            this.next = next;
        }

        @Override
        public void accept(int[] sources, int[] targets, double[] weights, int count) {
            int kept = 0;
            for (int at = 0; at < count; at++) {
                keptSources[kept] = newNumber[sources[at]];
                keptTargets[kept] = newNumber[targets[at]];
                keptWeights[kept] = weights[at];
                kept += keptSources[kept] >= 0 && keptTargets[kept] >= 0 ? 1 : 0;
                if (kept == BATCH || (kept > 0 && at == count - 1)) {
                    next.accept(keptSources, keptTargets, keptWeights, kept);
                    kept = 0;
                }
            }
        }
    }
}
