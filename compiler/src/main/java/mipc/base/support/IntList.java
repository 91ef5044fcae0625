package mipc.base.support;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[8];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            grow();
        }
        items[size++] = item;
    }

    /** Adds {@code values[at[k]]} for each k. */
    public void add(int[] values, int[] at) {
        while (size + at.length > items.length) {
            grow();
        }
        int[] room = items;
        int from = size;
        for (int k = 0; k < at.length; k++) {
            room[from + k] = values[at[k]];
        }
        size = from + at.length;
    }

    /** Makes room for so many items in all. */
    public void reserve(int count) {
        items = count > items.length ? Arrays.copyOf(items, count) : items;
    }

    /** Takes in so many items that have been written after the last, in the backing array. */
    public void extend(int count) {
        size += count;
    }

    public int get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Puts the items in ascending order, and keeps one of each. */
    public void sortDistinct() {
        int ordered = 1;
        while (ordered < size && items[ordered - 1] < items[ordered]) {
            ordered++;
        }
        if (ordered < size) {
            Arrays.sort(items, 0, size);
            int kept = 1;
            for (int k = 1; k < size; k++) {
                if (items[k] != items[kept - 1]) {
                    items[kept++] = items[k];
                }
            }
            size = kept;
        }
    }

    /** The backing array, valid up to {@link #size()} and until the next addition. */
    public int[] items() {
        return items;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** The next capacity of a full array. */
    public static int larger(int capacity) {
        if (capacity >= Integer.MAX_VALUE - 16) {
            throw new OutOfMemoryError("array too long");
        }
        return (int) Math.min(Integer.MAX_VALUE - 16, Math.max(8, 2L * capacity));
    }

    private void grow() {
        items = Arrays.copyOf(items, larger(items.length));
    }
}
