package dev.ohmic.spark.submit;

import dev.ohmic.datasets.io.internal.split.ChosenColumns;
import dev.ohmic.datasets.io.internal.split.SplitOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;

/** Reads Parquet with Spark's own reader, and chooses its columns as the command line would. */
final class ParquetInput {
    private static final int SAMPLE_ROWS = 100;

    private ParquetInput() {}

    static OpenedEdges open(SparkSession spark, String path, List<DataFile> files, SplitOptions options) {
        // By default Spark takes the columns of any one part, and would overlook a weight that only the others have.
        DataFrameReader reader = spark.read().option("mergeSchema", true);
        Set<String> keys = files.get(0).keys().keySet();
        List<String> unused = keys.stream().filter(key -> !options.wants(key)).toList();
        Dataset<Row> table = unused.size() < keys.size()
                ? reader.parquet(path).drop(unused.toArray(String[]::new))
                : reader.parquet(files.stream()
                        .map(file -> file.path().toString().replaceAll("[*?\\[\\]{}\\\\]", "\\\\$0"))
                        .toArray(String[]::new));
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

    private static List<List<String>> sample(Dataset<Row> table) {
        return table.takeAsList(SAMPLE_ROWS).stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(at -> Objects.toString(row.get(at), ""))
                        .toList())
                .toList();
    }

    private static Dataset<Row> select(Dataset<Row> table, ChosenColumns chosen, List<String> names) {
        boolean oneText = Stream.of(chosen.source().get(0), chosen.target().get(0))
                .anyMatch(at -> table.schema().fields()[at].dataType().equals(DataTypes.StringType));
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
