package dev.ohmic.spark.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * The user's rows, as source, target and perhaps weight.
 *
 * @param idType the type of the ids: a string, a long or an int
 */
record EdgeTable(JavaRDD<Row> rows, DataType idType, boolean weighted) {
    private static final Set<DataType> WHOLE =
            Set.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern NOT_ZERO = Pattern.compile("[+\\-0.]*+[1-9]");

    static EdgeTable of(Dataset<Row> edges) {
        StructField source = require(edges, "src");
        StructField target = require(edges, "dst");
        DataType idType = idType(source.dataType(), target.dataType());
        List<Column> columns = new ArrayList<>();
        columns.add(functions.col(source.name()).cast(idType));
        columns.add(functions.col(target.name()).cast(idType));
        find(edges, "weight").ifPresent(weight -> {
            if (!(weight.dataType() instanceof NumericType || weight.dataType() instanceof StringType)) {
                throw new IllegalArgumentException("the column weight must hold numbers, not "
                        + weight.dataType().simpleString());
            }
            columns.add(functions.col(weight.name()));
        });
        return new EdgeTable(edges.select(columns.toArray(Column[]::new)).javaRDD(), idType, columns.size() == 3);
    }

    private static Optional<StructField> find(Dataset<Row> edges, String name) {
        return Arrays.stream(edges.schema().fields())
                .filter(field -> field.name().equalsIgnoreCase(name))
                .findFirst();
    }

    private static StructField require(Dataset<Row> edges, String name) {
        return find(edges, name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the edges need a column " + name + ", but have " + Arrays.toString(edges.columns())));
    }

    private static DataType idType(DataType source, DataType target) {
        if (source instanceof StringType && target instanceof StringType) {
            return DataTypes.StringType;
        }
        if (WHOLE.contains(source) && WHOLE.contains(target)) {
            boolean wide = source.equals(DataTypes.LongType) || target.equals(DataTypes.LongType);
            return wide ? DataTypes.LongType : DataTypes.IntegerType;
        }
        throw new IllegalArgumentException("src and dst must both hold strings or both hold whole numbers, not "
                + source.simpleString() + " and " + target.simpleString());
    }

    static boolean hasEnds(Row row) {
        return isId(row.get(0)) && isId(row.get(1));
    }

    private static boolean isId(@Nullable Object cell) {
        return cell != null && !cell.equals("");
    }

    /** The id of a row's source, at 0, or its target, at 1. */
    static Object id(Row row, int end) {
        Object id = row.get(end);
        if (!isId(id)) {
            throw bad(row, "has no " + (end == 0 ? "source" : "target"));
        }
        return id;
    }

    /** A row's weight, which is finite and not negative. */
    static double weight(Row row) {
        if (row.size() == 2) {
            return 1;
        }
        Object cell = row.get(2);
        if (cell == null) {
            throw bad(row, "has no weight");
        }
        double weight = cell instanceof Number number ? number.doubleValue() : parse(row, ((String) cell).strip());
        if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
            throw bad(row, "has a weight that is " + (weight < 0 ? "negative" : "not a finite number"));
        }
        return weight;
    }

    private static double parse(Row row, String text) {
        double weight = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        if (weight == 0 && NOT_ZERO.matcher(text).lookingAt()) {
            throw bad(row, "has a weight too small for a double; scale the weights up");
        }
        return weight;
    }

    static BadRowException bad(Row row, String fault) {
        return new BadRowException("the row " + row.mkString("(", ", ", ") ") + fault);
    }
}
