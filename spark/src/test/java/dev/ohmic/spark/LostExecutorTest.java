package dev.ohmic.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ohmic.graph.run.Execution;
import dev.ohmic.graph.run.ProgressListener;
import dev.ohmic.solvers.spectrum.Distortion;
import dev.ohmic.sparsify.Sparsifier;
import dev.ohmic.sparsify.pass.StreamedResistances;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskFailedReason;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import scala.Tuple2;

/** Runs on two executor JVMs on loopback, ends one in the middle of the job, and compares with an undisturbed run. */
class LostExecutorTest {
    private static final int FATAL_PASS = 6;

    private record Result(Set<Row> resistances, List<Row> edges, double lambdaMin, double lambdaMax, double bound) {}

    /** Once armed, ends the process of the next executor to start a task. */
    private static final class Outage extends SparkListener {
        final AtomicBoolean armed = new AtomicBoolean();
        final AtomicInteger failedTasks = new AtomicInteger();
        final CompletableFuture<ProcessHandle> ended = new CompletableFuture<>();
        private final Map<String, ProcessHandle> executors;

        Outage(Map<String, ProcessHandle> executors) {
            this.executors = executors;
        }

        @Override
        public void onTaskStart(SparkListenerTaskStart task) {
            if (armed.getAndSet(false)) {
                ProcessHandle process = executors.get(task.taskInfo().executorId());
                process.destroyForcibly();
                ended.complete(process);
            }
        }

        @Override
        public void onTaskEnd(SparkListenerTaskEnd task) {
            if (task.reason() instanceof TaskFailedReason) {
                failedTasks.incrementAndGet();
            }
        }
    }

    @Test
    @Timeout(600)
    void givesTheSameBits() throws Exception {
        List<Row> rows = Tables.dense(60);
        Result expected = sparsify(Tables.local(), rows, 2, ProgressListener.NONE);
        Tables.local().stop();

        SparkSession cluster = cluster();
        try {
            Map<String, ProcessHandle> executors = executors(cluster);
            Outage outage = new Outage(executors);
            cluster.sparkContext().addSparkListener(outage);
            // The order and the slices of the input, and the serializer, differ too.
            Collections.shuffle(rows, new Random(1));
            Result actual = sparsify(cluster, rows, 3, (stage, done, total) -> {
                if (stage.equals("passes") && done == FATAL_PASS) {
                    outage.armed.set(true);
                }
            });
            assertFalse(outage.ended.get(1, TimeUnit.MINUTES).isAlive());
            assertTrue(outage.failedTasks.get() > 0, "the loss must have cost a task");
            assertEquals(expected, actual);
        } finally {
            cluster.stop();
        }
    }

    private static Result sparsify(SparkSession spark, List<Row> rows, int slices, ProgressListener progress) {
        // Five partitions are the fewest that are merged on the executors.
        try (SparkGraph graph =
                SparkGraphReader.defaults().partitions(5).read(Tables.of(spark, Tables.LONGS, rows, slices))) {
            // A graph this small is its own proxy, so only its resistances take products in passes.
            Set<Row> resistances = Set.copyOf(graph.resistances(StreamedResistances.projections(8)
                            .execution(Execution.defaults().progress(progress)))
                    .edges()
                    .collectAsList());
            SparkSparsifier result = graph.sparsify(Sparsifier.edges(400));
            Distortion distortion = result.distortion();
            List<Row> edges = result.edges().collectAsList();
            assertEquals(400, edges.size());
            return new Result(resistances, edges, distortion.lambdaMin(), distortion.lambdaMax(), distortion.bound());
        }
    }

    private static SparkSession cluster() throws IOException {
        String home =
                Objects.requireNonNull(System.getenv("SPARK_HOME"), "run this through Maven, which sets SPARK_HOME");
        Files.createDirectories(Path.of(home, "jars"));
        Files.writeString(Path.of(home, "RELEASE"), "");
        return Tables.builder("local-cluster[2,1,512]")
                .config("spark.executor.memory", "512m")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config(
                        "spark.executor.extraJavaOptions",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC \"-Dlog4j2.configurationFile="
                                + System.getProperty("log4j2.configurationFile") + "\"")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "300s")
                .config("spark.cores.max", 2)
                .config("spark.locality.wait", 0)
                .config("spark.shuffle.io.maxRetries", 0)
                .getOrCreate();
    }

    /** Asks the executors for their process ids, and accepts only processes that this JVM started. */
    private static Map<String, ProcessHandle> executors(SparkSession cluster) {
        Map<String, Long> pids = JavaSparkContext.fromSparkContext(cluster.sparkContext())
                .parallelize(List.of(0, 1), 2)
                .mapToPair(task -> new Tuple2<>(
                        SparkEnv.get().executorId(), ProcessHandle.current().pid()))
                .collectAsMap();
        Map<Long, ProcessHandle> children =
                ProcessHandle.current().descendants().collect(Collectors.toMap(ProcessHandle::pid, child -> child));
        assertEquals(2, Set.copyOf(pids.values()).size());
        assertTrue(children.keySet().containsAll(pids.values()), pids + " are not among " + children.keySet());
        return pids.keySet().stream().collect(Collectors.toMap(id -> id, id -> children.get(pids.get(id))));
    }
}
