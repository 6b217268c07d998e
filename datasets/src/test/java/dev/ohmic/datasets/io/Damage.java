package dev.ohmic.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.function.Executable;

/** Cuts and changes files at random. */
public final class Damage {
    private static final List<String> INSERTS = List.of(
            "\"",
            "\n",
            "\r",
            ",",
            ";",
            " ",
            "\t",
            "#",
            "-",
            "0",
            "e",
            ".",
            "[",
            "]",
            "<",
            "&",
            "{",
            "\0",
            "99999999999",
            "2000000000");

    private Damage() {}

    public static byte[] of(byte[] whole, SplittableRandom random) {
        byte[] bytes = whole;
        for (int change = random.nextInt(4); change >= 0 && bytes.length > 0; change--) {
            int at = random.nextInt(bytes.length);
            int kind = random.nextInt(6);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, at);
            if (kind == 1) {
                out.write(random.nextInt(256));
            } else if (kind > 2) {
                out.writeBytes(INSERTS.get(random.nextInt(INSERTS.size())).getBytes(UTF_8));
            }
            int resume = kind == 0 ? bytes.length : Math.min(bytes.length, at + random.nextInt(kind == 2 ? 12 : 2));
            out.write(bytes, resume, bytes.length - resume);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    /** Changes a few bytes in place, often to a number that makes a size vast or negative. */
    public static byte[] ofBinary(byte[] whole, SplittableRandom random) {
        byte[] bytes = whole.clone();
        for (int change = random.nextInt(3); change >= 0; change--) {
            int at = random.nextInt(bytes.length);
            int length = random.nextInt(4) == 0 ? 4 : 1;
            int[] values = {0, 1, 0x7f, 0x80, 0xff, '9', bytes[at] + 1, random.nextInt(256)};
            Arrays.fill(bytes, at, Math.min(bytes.length, at + length), (byte) values[random.nextInt(values.length)]);
        }
        return bytes;
    }

    /** Passes if the reading succeeds, or fails with one line that starts with the name "in". */
    public static void assertReadOrRefused(byte[] bytes, Executable reading) {
        try {
            reading.execute();
        } catch (InputException refused) {
            assertTrue(refused.getMessage().matches("in(, line \\d+)?: [^\\n]{10,}"), refused.getMessage());
        } catch (Throwable other) {
            throw new AssertionError(new String(bytes, UTF_8), other);
        }
    }
}
