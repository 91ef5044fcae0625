package mipc.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import mipc.support.IntList;

/** A growing buffer of bytes, with the few ways of appending that model files need. */
final class Bytes {
    byte[] array;
    int size;

    Bytes(int capacity) {
        array = new byte[capacity];
    }

    /** Makes room for so many more bytes. */
    void reserve(int more) {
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

    void put(int value) {
        reserve(1);
        array[size++] = (byte) value;
    }

    void put(byte[] bytes) {
        if (bytes.length == 1) {
            put(bytes[0]);
        } else {
            put(bytes, 0, bytes.length);
        }
    }

    void put(byte[] bytes, int from, int length) {
        reserve(length);
        System.arraycopy(bytes, from, array, size, length);
        size += length;
    }

    void put(String text) {
        put(text.getBytes(UTF_8));
    }

    /** Appends a number that is not negative. */
    void putDigits(int value) {
        reserve(10);
        byte[] out = array;
        if (value < 10) {
            out[size++] = (byte) ('0' + value);
            return;
        }
        int end = size + 2;
        for (long power = 100; power <= value; power *= 10) {
            end++;
        }
        for (int at = end - 1, rest = value; at >= size; at--, rest /= 10) {
            out[at] = (byte) ('0' + rest % 10);
        }
        size = end;
    }

    /** The text from an offset on, which is then removed. */
    String take(int from) {
        String text = new String(array, from, size - from, UTF_8);
        size = from;
        return text;
    }
}
