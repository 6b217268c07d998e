package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Column;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/**
 * How a column's values are stored, and what they mean.
 *
 * @param length the bytes of a value of fixed length
 * @param decimals those of a decimal number, or of the seconds of a time
 */
record ValueType(Type physical, int length, Meaning meaning, int decimals) {
    enum Meaning {
        PLAIN,
        UNSIGNED,
        DECIMAL,
        /** An integer of Polars with 128 bits, which Parquet has no type for. */
        WIDE,
        HALF,
        UUID,
        DATE,
        TIME,
        LOCAL_TIMESTAMP,
        UTC_TIMESTAMP,
        /** The type of a column that holds only nulls. */
        NULL
    }

    /** Goes by the logical type, and failing that by the older converted type. */
    static ValueType of(SchemaElement element, boolean byPolars) {
        Type physical = element.getType();
        int length = physical == Type.FIXED_LEN_BYTE_ARRAY ? element.getType_length() : 0;
        LogicalType logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        String old = element.isSetConverted_type() ? element.getConverted_type().name() : "";
        boolean integer = physical == Type.INT32 || physical == Type.INT64;
        Meaning meaning = Meaning.PLAIN;
        int decimals = 0;
        if (logical.isSetUNKNOWN()) {
            meaning = Meaning.NULL;
        } else if (logical.isSetDECIMAL() || element.getConverted_type() == ConvertedType.DECIMAL) {
            meaning = Meaning.DECIMAL;
            decimals = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
            Decoding.require(integer || physical == Type.BYTE_ARRAY || length > 0);
        } else if (physical == Type.INT96) {
            meaning = Meaning.LOCAL_TIMESTAMP;
            decimals = 9;
        } else if (!integer) {
            meaning = logical.isSetFLOAT16() && length == 2
                    ? Meaning.HALF
                    : length != 16 ? meaning : logical.isSetUUID() ? Meaning.UUID : byPolars ? Meaning.WIDE : meaning;
        } else if (logical.isSetTIMESTAMP()) {
            meaning = logical.getTIMESTAMP().isIsAdjustedToUTC() ? Meaning.UTC_TIMESTAMP : Meaning.LOCAL_TIMESTAMP;
            decimals = decimalsOf(logical.getTIMESTAMP().getUnit());
        } else if (logical.isSetTIME()) {
            meaning = Meaning.TIME;
            decimals = decimalsOf(logical.getTIME().getUnit());
        } else if (old.startsWith("TIME")) {
            meaning = old.startsWith("TIMESTAMP") ? Meaning.UTC_TIMESTAMP : Meaning.TIME;
            decimals = old.endsWith("MILLIS") ? 3 : 6;
        } else if (logical.isSetDATE() || old.equals("DATE")) {
            meaning = Meaning.DATE;
        } else if (logical.isSetINTEGER() ? !logical.getINTEGER().isIsSigned() : old.startsWith("UINT")) {
            meaning = Meaning.UNSIGNED;
        }
        Decoding.require(length >= 0 && length <= 1 << 16 && decimals >= 0 && decimals <= 400);
        return new ValueType(physical, length, meaning, decimals);
    }

    private static int decimalsOf(TimeUnit unit) {
        return unit.isSetMILLIS() ? 3 : unit.isSetMICROS() ? 6 : 9;
    }

    Column.Kind kind() {
        return switch (meaning) {
            case PLAIN ->
                switch (physical) {
                    case BOOLEAN -> Column.Kind.TRUTH;
                    case INT32, INT64 -> Column.Kind.WHOLE;
                    case FLOAT, DOUBLE -> Column.Kind.REAL;
                    default -> Column.Kind.TEXT;
                };
            case UNSIGNED -> physical == Type.INT64 ? Column.Kind.UNSIGNED : Column.Kind.WHOLE;
            case DECIMAL, WIDE -> decimals == 0 ? Column.Kind.WHOLE : Column.Kind.REAL;
            case HALF -> Column.Kind.REAL;
            default -> Column.Kind.TEXT;
        };
    }

    /** Takes the definition level of a value that is there. */
    ColumnDescriptor descriptor(int level) {
        PrimitiveTypeName name =
                physical == Type.BYTE_ARRAY ? PrimitiveTypeName.BINARY : PrimitiveTypeName.valueOf(physical.name());
        return new ColumnDescriptor(
                new String[] {"value"}, new PrimitiveType(Repetition.OPTIONAL, name, length, "value"), 0, level);
    }
}
