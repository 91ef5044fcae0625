package mipc.formats.emit.spell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import mipc.base.support.IntList;
import mipc.matrix.NameList;

/** A growing buffer of bytes, with the few ways of appending that model files need. */
public final class ByteOutput {
    /** The most digits of an int. */
    static final int DIGITS = 10;

    public byte[] array;
    public int size;

    public ByteOutput(int capacity) {
        array = new byte[capacity];
    }

    /** Makes room for so many more bytes. */
    public void reserve(int more) {
        if (more > array.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        int capacity = array.length;
        while (more > capacity - size) {
            capacity = IntList.larger(capacity);
        }
        array = Arrays.copyOf(array, capacity);
    }

    public void put(int value) {
        reserve(1);
        array[size++] = (byte) value;
    }

    public void put(byte[] bytes) {
        reserve(bytes.length);
        size = copy(bytes, bytes.length, array, size);
    }

    /** Appends one name of a list. */
    public void put(NameList names, int position) {
        int start = names.start(position);
        int length = names.end(position) - start;
        reserve(length);
        System.arraycopy(names.bytes(position), start, array, size, length);
        size += length;
    }

    public void put(String text) {
        put(text.getBytes(UTF_8));
    }

    /** Appends its last so many bytes again, some times. */
    public void repeat(int length, int times) {
        int more = length * times;
        reserve(more);
        byte[] bytes = array;
        int from = size - length;
        for (int done = 0; done < more; ) {
            int piece = done + length < more - done ? done + length : more - done;
            System.arraycopy(bytes, from, bytes, size + done, piece);
            done += piece;
        }
        size += more;
    }

    /** Counts up from the character at an offset, in so many places that follow it at equal distances. */
    public void countUp(int offset, int distance, int times) {
        byte[] bytes = array;
        for (int at = offset + distance, value = bytes[offset] + 1, end = value + times;
                value < end;
                at += distance, value++) {
            bytes[at] = (byte) value;
        }
    }

    /** Copies the start of an array, and gives the offset after the copy. A call costs more than a few bytes do. */
    public static int copy(byte[] source, int length, byte[] target, int at) {
        if (length > 4) {
            System.arraycopy(source, 0, target, at, length);
        } else {
            for (int k = 0; k < length; k++) {
                target[at + k] = source[k];
            }
        }
        return at + length;
    }

    /** Appends a number that is not negative. */
    public void putDigits(int value) {
        reserve(DIGITS);
        size = digits(value, array, size);
    }

    /** Writes a number that is not negative, and gives the offset after it. */
    static int digits(int value, byte[] target, int from) {
        if (value < 10) {
            target[from] = (byte) ('0' + value);
            return from + 1;
        }
        int end = from + 2;
        for (long power = 100; power <= value; power *= 10) {
            end++;
        }
        return padded(value, end - from, target, from);
    }

    /** The same in exactly so many digits, with zeros in front. */
    static int padded(int value, int count, byte[] target, int from) {
        for (int at = from + count - 1, rest = value; at >= from; at--) {
            // The quotient by ten, which the quick compiler would get by dividing.
            int tens = (int) ((rest * 0xCCCCCCCDL) >>> 35);
            target[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        return from + count;
    }

    /** Adds blanks until the text from an offset on has a width. */
    public void padRight(int from, int width) {
        while (size - from < width) {
            put(' ');
        }
    }

    /** The same with the blanks in front. */
    public void padLeft(int from, int width) {
        int lacking = width - (size - from);
        if (lacking > 0) {
            reserve(lacking);
            System.arraycopy(array, from, array, from + lacking, size - from);
            Arrays.fill(array, from, from + lacking, (byte) ' ');
            size += lacking;
        }
    }

    /** The text from an offset on, which is then removed. */
    public String take(int from) {
        String text = new String(array, from, size - from, UTF_8);
        size = from;
        return text;
    }
}
