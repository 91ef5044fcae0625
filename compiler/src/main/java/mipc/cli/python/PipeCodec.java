package mipc.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;

/**
 * The values that travel through the pipes, as {@code _wire.py} has them too. A value is a tag and its content, with numbers in
 * little-endian order. Both ends ship together, so this form is no promise.
 *
 * <pre>{@code
 * N, T, F    none, true, false
 * D          a double                     d   a count, and so many doubles
 * S          a length, and UTF-8          s   the same for a list of strings, with NUL between them
 * L          a count, and so many values  C   a list of values, a count, and so many ints that are positions in that list
 * }</pre>
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated here, and owns its array.
final class PipeCodec {
    /** Python's {@code None}. */
    static final Object NONE = new Object();

    /** A column that repeats its values. The code -1 stands for none. */
    record CodedColumn(Object levels, int[] codes) {}

    private ByteBuffer out = room(1 << 8);

    private PipeCodec() {}

    static ByteBuffer room(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static Object read(ByteBuffer in) {
        byte tag = in.get();
        return switch (tag) {
            case 'N' -> NONE;
            case 'T', 'F' -> tag == 'T';
            case 'D' -> in.getDouble();
            case 'S' -> text(in);
            case 's' -> Arrays.asList(text(in).split("\0", -1));
            case 'd' -> {
                double[] numbers = new double[in.getInt()];
                in.asDoubleBuffer().get(numbers);
                in.position(in.position() + Double.BYTES * numbers.length);
                yield numbers;
            }
            case 'C' -> {
                Object levels = read(in);
                int[] codes = new int[in.getInt()];
                in.asIntBuffer().get(codes);
                in.position(in.position() + Integer.BYTES * codes.length);
                yield new CodedColumn(levels, codes);
            }
            case 'L' -> {
                Object[] items = new Object[in.getInt()];
                for (int k = 0; k < items.length; k++) {
                    items[k] = read(in);
                }
                yield Arrays.asList(items);
            }
            default -> throw new IllegalStateException("no value has the tag " + tag);
        };
    }

    private static String text(ByteBuffer in) {
        int length = in.getInt();
        in.position(in.position() + length);
        return new String(in.array(), in.position() - length, length, UTF_8);
    }

    /** A value after its length, ready to be sent. */
    static ByteBuffer frame(Object value) {
        PipeCodec codec = new PipeCodec();
        codec.out.putInt(0);
        codec.write(value);
        return codec.out.putInt(0, codec.out.position() - Integer.BYTES).flip();
    }

    private void write(Object value) {
        if (value instanceof Number number) {
            begin('D', 0).putDouble(number.doubleValue());
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(UTF_8);
            begin('S', bytes.length).putInt(bytes.length).put(bytes);
        } else if (value instanceof List<?> items && areJoinable(items)) {
            StringJoiner joined = new StringJoiner("\0");
            items.forEach(item -> joined.add((String) item));
            int tag = out.position();
            write(joined.toString());
            out.put(tag, (byte) 's');
        } else if (value instanceof List<?> items) {
            begin('L', 0).putInt(items.size());
            items.forEach(this::write);
        } else if (value instanceof double[] numbers) {
            begin('d', (long) Double.BYTES * numbers.length)
                    .putInt(numbers.length)
                    .asDoubleBuffer()
                    .put(numbers);
            out.position(out.position() + Double.BYTES * numbers.length);
        } else if (value instanceof CodedColumn column) {
            begin('C', 0);
            write(column.levels);
            reserve((long) Integer.BYTES * column.codes.length);
            out.putInt(column.codes.length).asIntBuffer().put(column.codes);
            out.position(out.position() + Integer.BYTES * column.codes.length);
        } else {
            begin(value instanceof Boolean flag ? flag ? 'T' : 'F' : 'N', 0);
        }
    }

    private static boolean areJoinable(List<?> items) {
        for (Object item : items) {
            if (!(item instanceof String text) || text.indexOf(0) >= 0) {
                return false;
            }
        }
        return !items.isEmpty();
    }

    private ByteBuffer begin(char tag, long bytes) {
        reserve(bytes);
        return out.put((byte) tag);
    }

    /** There is always room for a tag and one number besides. */
    private void reserve(long bytes) {
        long needed = out.position() + bytes + 1 + Double.BYTES;
        if (needed > Limits.INPUT_BYTES) {
            throw Problem.INPUT_TOO_LARGE.failure("the answer", Numerals.count(Limits.INPUT_BYTES));
        }
        if (needed > out.capacity()) {
            out = room((int) Math.min(Limits.INPUT_BYTES, Math.max(needed, 2L * out.capacity())))
                    .put(out.flip());
        }
    }
}
