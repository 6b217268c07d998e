package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.internal.parquet.PandasIndex;
import dev.ohmic.datasets.io.internal.split.ChosenColumns;
import dev.ohmic.datasets.io.internal.split.SplitOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;

/** Reads Parquet with Spark's own reader, and chooses its columns as the command line would. */
final class ParquetInput {
    private static final int SAMPLE_ROWS = 100;

    private ParquetInput() {}

    static OpenedEdges open(SparkSession spark, String path, List<DataFile> files, SplitOptions options)
            throws IOException {
        // Spark refuses a whole file for one column of nanoseconds, which is how pandas stores times.
        spark.conf().set("spark.sql.legacy.parquet.nanosAsLong", true);
        ParquetMetadata footer = footer(spark, files.get(0));
        // By default Spark takes the columns of any one part, and would overlook a weight that only the others have.
        DataFrameReader reader = spark.read().option("mergeSchema", true);
        Set<String> keys = files.get(0).keys().keySet();
        List<String> unused = keys.stream().filter(key -> !options.wants(key)).toList();
        Dataset<Row> table = unused.size() < keys.size()
                ? reader.parquet(path).drop(unused.toArray(String[]::new))
                : reader.parquet(files.stream()
                        .map(file -> file.path().toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
                        .toArray(String[]::new));
        table = withIndexFirst(withTimes(table, footer), footer, files.size());
        List<String> names = List.of(table.columns());
        Dataset<Row> numbered = table.toDF(
                IntStream.range(0, names.size()).mapToObj(at -> "c" + at).toArray(String[]::new));
        ChosenColumns chosen = ChosenColumns.of(path, names, sample(numbered), options);
        List<String> warnings = new ArrayList<>(chosen.warnings());
        if (!unused.isEmpty()) {
            warnings.add("did not use " + unused + " in the names of folders");
        }
        return new OpenedEdges(
                select(numbered, chosen, names),
                chosen.ends(),
                Format.PARQUET,
                "Parquet: " + chosen.description(),
                () -> new OpenedEdges.Findings(0, warnings));
    }

    private static ParquetMetadata footer(SparkSession spark, DataFile file) throws IOException {
        try (ParquetFileReader reader = ParquetFileReader.open(
                HadoopInputFile.fromPath(file.path(), spark.sparkContext().hadoopConfiguration()))) {
            return reader.getFooter();
        }
    }

    /** Makes nanoseconds times again, so that they never pass for weights. */
    private static Dataset<Row> withTimes(Dataset<Row> table, ParquetMetadata footer) {
        Dataset<Row> result = table;
        for (Type field : footer.getFileMetaData().getSchema().getFields()) {
            if (field.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation
                    && table.schema().apply(field.getName()).dataType().equals(DataTypes.LongType)) {
                Column micros = functions.call_function("div", named(field.getName()), functions.lit(1000));
                result = result.withColumn(field.getName(), functions.timestamp_micros(micros));
            }
        }
        return result;
    }

    /** Puts pandas' index first, as the command line does. */
    private static Dataset<Row> withIndexFirst(Dataset<Row> table, ParquetMetadata footer, int fileCount)
            throws IOException {
        PandasIndex index = PandasIndex.of(
                footer.getFileMetaData().getKeyValueMetaData().get(PandasIndex.KEY),
                footer.getBlocks().stream()
                        .mapToLong(BlockMetaData::getRowCount)
                        .sum());
        List<String> names = List.of(table.columns());
        List<Column> columns = new ArrayList<>();
        PandasIndex.Range range = index.range();
        if (range != null && !names.contains(range.name())) {
            if (fileCount > 1) {
                throw new IllegalArgumentException("pandas stored the index '" + range.name()
                        + "' as a range, which Spark cannot read from several parts; save them with index=True");
            }
            Column place = functions.col("_metadata.row_index");
            columns.add(place.multiply(range.step()).plus(range.start()).as(range.name()));
        }
        Stream.concat(index.columns().stream().filter(names::contains), names.stream())
                .distinct()
                .forEach(name -> columns.add(named(name)));
        return table.select(columns.toArray(Column[]::new));
    }

    private static Column named(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    private static List<List<String>> sample(Dataset<Row> table) {
        return table.takeAsList(SAMPLE_ROWS).stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(at -> Objects.toString(row.get(at), ""))
                        .toList())
                .toList();
    }

    private static Dataset<Row> select(Dataset<Row> table, ChosenColumns chosen, List<String> names) {
        // Spark reads 64 bits without a sign as a decimal, which may not fit a long.
        boolean oneText = Stream.of(chosen.source().get(0), chosen.target().get(0))
                .map(at -> table.schema().fields()[at].dataType())
                .anyMatch(
                        type -> type instanceof StringType || type instanceof DecimalType || type instanceof DateType);
        Column source = end(chosen.source(), oneText);
        Column target = end(chosen.target(), oneText);
        // An undirected row gets its ends in order, so that its repeats add.
        Column swap = chosen.direction() < 0
                ? functions.lit(false)
                : column(chosen.direction()).rlike("^[UuMm]").and(source.gt(target));
        List<Column> columns = new ArrayList<>(List.of(
                functions.when(swap, target).otherwise(source).as("src"),
                functions.when(swap, source).otherwise(target).as("dst")));
        if (chosen.weight() >= 0) {
            Column fault = functions.concat(
                    functions.lit("the row ("),
                    functions.concat_ws(", ", source, target),
                    functions.lit(") of "),
                    functions.input_file_name(),
                    functions.lit(" has no weight in '" + names.get(chosen.weight())
                            + "'; give every part that column, or --unweighted"));
            columns.add(functions
                    .coalesce(column(chosen.weight()), functions.raise_error(fault))
                    .as("weight"));
        }
        return table.select(columns.toArray(Column[]::new));
    }

    private static Column end(List<Integer> parts, boolean asText) {
        Column end = column(parts.get(0));
        for (int part : parts.subList(1, parts.size())) {
            end = functions.concat(
                    end.cast(DataTypes.StringType),
                    functions.lit(":"),
                    column(part).cast(DataTypes.StringType));
        }
        return asText ? end.cast(DataTypes.StringType) : end;
    }

    private static Column column(int at) {
        return functions.col("c" + at);
    }
}
