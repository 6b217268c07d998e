package dev.ohmic.spark.internal;

import dev.ohmic.graph.Duplicates;
import dev.ohmic.graph.EdgeSource;
import dev.ohmic.graph.WeightedGraph;
import dev.ohmic.sparsify.pass.EdgePass;
import dev.ohmic.sparsify.pass.EdgePasses;
import dev.ohmic.sparsify.pass.StreamedEmbedding;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** Merged edges, cached on the executors in a fixed order, and the passes over them. */
public final class CachedEdges implements EdgePasses, AutoCloseable {
    private final JavaSparkContext context;
    private final JavaRDD<EdgeBatch> batches;
    private final EdgeRows output;
    private final int vertexCount;
    private final boolean weighted;
    private final boolean directed;
    private final Tally tally;
    private final AtomicInteger passes = new AtomicInteger();
    private volatile boolean closed;

    /** Reads the rows twice, and shuffles them once. */
    public static CachedEdges read(Dataset<Row> rows, RowRules rules) {
        return BadRowException.unwrapping(() -> new CachedEdges(rows, rules));
    }

    private CachedEdges(Dataset<Row> rows, RowRules rules) {
        context = JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext());
        EdgeTable table = EdgeTable.of(rows);
        weighted = table.weighted();
        directed = rules.directed();
        Census census = new Census(table, rules);
        vertexCount = census.ids.count();
        // Never destroyed by us: a lost partition, or a result that is used later, is made again from it.
        Broadcast<Parcel<VertexIds>> ids = context.broadcast(new Parcel<>(census.ids));
        Layout layout = new Layout(census.rowsAt, rules.partitions());
        Duplicates rule = RowRules.settle(rules.duplicates(), weighted);
        batches = (rules.dropMissing() ? table.rows().filter(EdgeTable::hasEnds) : table.rows())
                .mapPartitionsToPair(part -> new Dealer(part, ids.value().open(), layout))
                .repartitionAndSortWithinPartitions(layout)
                .mapPartitions(part -> new BucketMerger(part, ids.value().open(), rule))
                .setName("Ohmic edges")
                .persist(StorageLevel.MEMORY_AND_DISK());
        try {
            tally = batches.map(batch -> batch.tally).fold(new Tally(), Tally::add);
        } catch (Exception failure) {
            batches.unpersist(false);
            throw failure;
        }
        tally.rows += census.droppedRows;
        tally.missingEnds = census.droppedRows;
        output = new EdgeRows(rows.sparkSession(), ids, table.idType(), directionsAdd());
    }

    /** The ids as text, in the order of their vertices. For arcs, that is the order of each kind of copy. */
    public List<String> labels() {
        return output.ids().value().open().labels();
    }

    public boolean directed() {
        return directed;
    }

    /** The number of ids, which for arcs is half that of the vertices. */
    public int idCount() {
        return directed ? vertexCount / 2 : vertexCount;
    }

    public Tally tally() {
        return tally;
    }

    public boolean weighted() {
        return weighted;
    }

    private boolean directionsAdd() {
        return tally.unequalPairs > 0;
    }

    public int partitionCount() {
        return batches.getNumPartitions();
    }

    public int passCount() {
        return passes.get();
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public long edgeCount() {
        return tally.edges;
    }

    @Override
    public <S extends Serializable> S run(EdgePass<S> pass) {
        if (closed) {
            throw new IllegalStateException("the graph is closed");
        }
        passes.incrementAndGet();
        boolean directionsAdd = directionsAdd();
        Broadcast<Parcel<EdgePass<S>>> shared = context.broadcast(new Parcel<>(pass));
        try {
            JavaRDD<Tuple2<Integer, Parcel<S>>> states = batches.mapPartitionsWithIndex(
                    (partition, part) -> {
                        S state = fold(shared.value().open(), part, directionsAdd);
                        return List.of(new Tuple2<>(partition, new Parcel<>(state)))
                                .iterator();
                    },
                    false);
            return MergeTree.merge(JavaPairRDD.fromJavaRDD(states), shared);
        } finally {
            shared.destroy();
        }
    }

    private static <S extends Serializable> S fold(EdgePass<S> pass, Iterator<EdgeBatch> part, boolean directionsAdd) {
        S state = pass.start();
        part.forEachRemaining(batch -> batch.scan(
                directionsAdd,
                (sources, targets, weights, count) -> pass.add(state, sources, targets, weights, count)));
        return state;
    }

    /** Brings the edges to the driver. */
    void scan(EdgeSource.BatchConsumer consumer) {
        batches.toLocalIterator().forEachRemaining(batch -> batch.scan(directionsAdd(), consumer));
    }

    /** These edges, in the user's ids. */
    public Dataset<Row> rows() {
        return output.of(batches);
    }

    /** These edges with their resistances and leverages. */
    public Dataset<Row> rows(StreamedEmbedding embedding) {
        return output.of(batches, context.broadcast(new Parcel<>(embedding)));
    }

    /** The edges of a graph on the same vertices, in the user's ids. */
    public Dataset<Row> rows(WeightedGraph graph) {
        return output.of(EdgeRows.distribute(graph, context));
    }

    @Override
    public void close() {
        closed = true;
        if (!context.sc().isStopped()) {
            batches.unpersist(false);
        }
    }
}
