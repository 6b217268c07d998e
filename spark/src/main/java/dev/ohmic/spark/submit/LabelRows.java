package dev.ohmic.spark.submit;

import java.io.Serializable;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Makes rows of two labels and perhaps a weight. */
record LabelRows(boolean hasWeights) implements Serializable {
    /** A loop is an arc like any other, so among arcs only its weight can tell a marker. */
    static LabelRows of(boolean weighted, boolean directed) {
        return new LabelRows(weighted || directed);
    }

    Row edge(String source, String target, double weight) {
        return hasWeights ? RowFactory.create(source, target, weight) : RowFactory.create(source, target);
    }

    /** A row that gives a vertex and no edge. */
    Row marker(String label) {
        return edge(label, label, 0);
    }

    StructType schema() {
        StructType ends = new StructType().add("src", DataTypes.StringType).add("dst", DataTypes.StringType);
        return hasWeights ? ends.add("weight", DataTypes.DoubleType) : ends;
    }
}
