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
    private static final String UNDIRECTED = "undirected";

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
        Dataset<Row> rows = select(numbered, chosen, names, options.dropMissing());
        boolean bothWays = options.directed() && chosen.direction() >= 0;
        Dataset<Row> reverses = rows.where(functions.col(UNDIRECTED).and(functions.expr("src <> dst")));
        return new OpenedEdges(
                (bothWays ? rows.unionByName(reversed(reverses)) : rows).drop(UNDIRECTED),
                chosen.weight() >= 0,
                chosen.ends(),
                Format.PARQUET,
                "Parquet: " + chosen.description(),
                () -> new OpenedEdges.Findings(0, bothWays ? reverses.count() : 0, 0, warnings));
    }

    private static Dataset<Row> reversed(Dataset<Row> rows) {
        String[] names = rows.columns();
        names[0] = "dst";
        names[1] = "src";
        return rows.toDF(names);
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

    private static Dataset<Row> select(
            Dataset<Row> table, ChosenColumns chosen, List<String> names, boolean dropMissing) {
        // Spark reads 64 bits without a sign as a decimal, which may not fit a long.
        boolean oneText = Stream.of(chosen.source().get(0), chosen.target().get(0))
                .map(at -> table.schema().fields()[at].dataType())
                .anyMatch(
                        type -> type instanceof StringType || type instanceof DecimalType || type instanceof DateType);
        Column source = end(table, chosen.source(), oneText);
        Column target = end(table, chosen.target(), oneText);
        Column row = functions.concat_ws(", ", source, target);
        Column undirected = chosen.direction() < 0
                ? functions.lit(false)
                : column(chosen.direction()).rlike("^[UuMm]");
        // An undirected row gets its ends in order, so that its repeats add.
        Column swap = undirected.and(source.gt(target));
        Column lacksEnd = source.isNull().or(target.isNull());
        Column ifLacking =
                dropMissing ? functions.lit(null) : fault(row, "lacks an end; --missing drop drops such rows");
        List<Column> columns = new ArrayList<>(List.of(
                functions
                        .when(lacksEnd, ifLacking)
                        .when(swap, target)
                        .otherwise(source)
                        .as("src"),
                functions.when(swap, source).otherwise(target).as("dst"),
                undirected.as(UNDIRECTED)));
        if (chosen.weight() >= 0) {
            Column fault = fault(
                    row,
                    "has no weight in '" + names.get(chosen.weight())
                            + "'; give every part that column, or --unweighted");
            columns.add(functions
                    .coalesce(column(chosen.weight()), functions.when(functions.not(lacksEnd), fault))
                    .as("weight"));
        }
        return table.select(columns.toArray(Column[]::new));
    }

    private static Column fault(Column row, String cause) {
        return functions.raise_error(functions.concat(
                functions.lit("the row ("),
                row,
                functions.lit(") of "),
                functions.input_file_name(),
                functions.lit(" " + cause)));
    }

    /** Null if any part is missing. */
    private static Column end(Dataset<Row> table, List<Integer> parts, boolean asText) {
        Column end = column(parts.get(0));
        if (parts.size() == 1
                && table.schema().fields()[parts.get(0)].dataType().equals(DataTypes.DoubleType)) {
            end = whole(end);
        }
        for (int part : parts.subList(1, parts.size())) {
            end = functions.concat(text(end), functions.lit(":"), text(column(part)));
        }
        return asText ? text(end) : end;
    }

    /** pandas stores whole numbers as doubles once one of them is missing. */
    private static Column whole(Column number) {
        return functions
                .when(number.isNull().or(number.isNaN()), functions.lit(null))
                .when(
                        number.equalTo(functions.rint(number))
                                .and(functions.abs(number).leq(0x1p53)),
                        number.cast(DataTypes.LongType))
                .otherwise(fault(
                        functions.concat(text(number), functions.lit(", ...")),
                        "has an end that is no whole number that a double holds exactly; --source and --target"
                                + " choose other columns"));
    }

    private static Column text(Column cell) {
        Column text = cell.cast(DataTypes.StringType);
        return functions.when(text.notEqual(""), text);
    }

    private static Column column(int at) {
        return functions.col("c" + at);
    }
}
