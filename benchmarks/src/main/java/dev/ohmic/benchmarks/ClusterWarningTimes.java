package dev.ohmic.benchmarks;

import dev.ohmic.datasets.io.GraphData;
import dev.ohmic.datasets.io.GraphReader;
import dev.ohmic.graph.run.Execution;
import dev.ohmic.sparsify.Sparsifier;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;

/** Reads and sparsifies a graph once in this fresh JVM, and prints the seconds that went on looking for buried clusters. */
public final class ClusterWarningTimes {
    private ClusterWarningTimes() {}

    public static void main(String[] args) throws IOException {
        AtomicLong looking = new AtomicLong();
        Execution execution = Execution.defaults().progress((stage, done, total) -> {
            if (stage.equals("cluster signal")) {
                looking.addAndGet(done == 0 ? -System.nanoTime() : System.nanoTime());
            }
        });
        long start = System.nanoTime();
        try (GraphData data = GraphReader.defaults().read(Path.of(args[0]))) {
            Sparsifier.epsilon(0.5).execution(execution).sparsify(data.graph());
        }
        if (looking.get() == 0) {
            throw new IllegalStateException("the stage that looks for clusters never ran");
        }
        System.out.println(
                "{\"all\":" + (System.nanoTime() - start) / 1e9 + ",\"warning\":" + looking.get() / 1e9 + "}");
    }
}
