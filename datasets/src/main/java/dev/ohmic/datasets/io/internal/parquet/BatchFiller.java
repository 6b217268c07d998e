package dev.ohmic.datasets.io.internal.parquet;

import dev.ohmic.datasets.io.internal.array.Batch;
import dev.ohmic.datasets.io.internal.array.Column;
import dev.ohmic.datasets.io.internal.array.Element;
import dev.ohmic.datasets.io.internal.parquet.ValueType.Meaning;
import dev.ohmic.datasets.io.internal.text.BadLine;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.format.Type;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.jspecify.annotations.Nullable;

/** Puts stored values into a batch as what they mean: times as ISO text, and decimals with all their digits. */
final class BatchFiller extends PrimitiveConverter {
    private static final int JULIAN_DAY_OF_1970 = 2_440_588;

    private final ValueType type;
    private final Meaning meaning;
    private @Nullable Dictionary dictionary;
    private @Nullable String[] entries = new String[0];

    /** Where the next value goes. */
    Batch into;

    int at;

    BatchFiller(ValueType type) {
        this.type = type;
        meaning = type.meaning();
        into = new Batch(type.kind(), 0);
    }

    /** A text that repeats is decoded once. */
    @Override
    public boolean hasDictionarySupport() {
        return type.physical() == Type.BYTE_ARRAY && type.kind() == Column.Kind.TEXT;
    }

    @Override
    public void setDictionary(Dictionary next) {
        dictionary = next;
        entries = new String[next.getMaxId() + 1];
    }

    @Override
    public void addValueFromDictionary(int id) {
        String entry = entries[id];
        if (entry == null) {
            addBinary(Objects.requireNonNull(dictionary).decodeToBinary(id));
            entries[id] = into.texts[at];
        } else {
            into.texts[at] = entry;
        }
    }

    @Override
    public void addBoolean(boolean value) {
        into.wholes[at] = value ? 1 : 0;
    }

    @Override
    public void addDouble(double value) {
        into.reals[at] = value;
    }

    @Override
    public void addFloat(float value) {
        into.reals[at] = value;
        into.single = true;
    }

    @Override
    public void addInt(int value) {
        addLong(meaning == Meaning.UNSIGNED ? Integer.toUnsignedLong(value) : value);
    }

    @Override
    public void addLong(long value) {
        if (meaning == Meaning.PLAIN || meaning == Meaning.UNSIGNED) {
            into.wholes[at] = value;
        } else if (meaning == Meaning.DECIMAL) {
            into.setExact(at, BigDecimal.valueOf(value, type.decimals()));
        } else if (meaning == Meaning.DATE) {
            into.texts[at] = LocalDate.ofEpochDay(value).toString();
        } else {
            long perSecond = (long) Math.pow(10, type.decimals());
            addTime(Math.floorDiv(value, perSecond), Math.floorMod(value, perSecond) * (1_000_000_000 / perSecond));
        }
    }

    private void addTime(long seconds, long nanos) {
        LocalDateTime time =
                LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC).plusNanos(nanos);
        into.texts[at] = meaning == Meaning.TIME
                ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + (meaning == Meaning.UTC_TIMESTAMP ? "Z" : "");
    }

    /** Polars puts the least byte first, and a decimal has it last. */
    static Binary reversed(Binary value) {
        ByteBuffer little = value.toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long low = little.getLong();
        return Binary.fromConstantByteArray(
                ByteBuffer.allocate(16).putLong(little.getLong()).putLong(low).array());
    }

    @Override
    public void addBinary(Binary value) {
        byte[] bytes = value.getBytesUnsafe();
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        switch (meaning) {
            case DECIMAL -> {
                Decoding.require(bytes.length <= 64);
                into.setExact(at, new BigDecimal(new BigInteger(bytes), type.decimals()));
            }
            case WIDE -> {
                BigInteger number = new BigInteger(reversed(value).getBytesUnsafe());
                if (number.bitLength() > 64) {
                    throw new BadLine("a 128-bit integer of Polars needs more than 64 bits, and Parquet does not say"
                            + " how to read it; cast the column to String or Decimal");
                }
                into.setExact(at, new BigDecimal(number));
            }
            case HALF -> Element.little('f', 2).decode(buffer.order(ByteOrder.LITTLE_ENDIAN), into, at, 1);
            case UUID -> into.texts[at] = new UUID(buffer.getLong(0), buffer.getLong(8)).toString();
            case LOCAL_TIMESTAMP -> {
                long day = buffer.order(ByteOrder.LITTLE_ENDIAN).getInt(8);
                addTime((day - JULIAN_DAY_OF_1970) * 86_400, buffer.getLong(0));
            }
            default ->
                into.texts[at] =
                        type.length() > 0 ? HexFormat.of().formatHex(bytes) : Element.utf8(bytes, 0, bytes.length);
        }
    }
}
