package mipc.base.tables;

import java.util.Arrays;
import java.util.List;
import mipc.base.support.IntList;
import mipc.base.tables.TableCell.CellType;

/** A growing list of values. It keeps no object for each, since a sheet may have millions. */
public final class CellValues {
    private static final List<CellType> TYPES = List.of(CellType.values());

    /** For each value, a character for its type, and then its text. */
    private final StringBuilder texts = new StringBuilder();

    private final IntList ends = new IntList();
    private double[] numbers = {};

    public void add(CellValue value) {
        if (size() == numbers.length) {
            numbers = Arrays.copyOf(numbers, IntList.larger(size()));
        }
        numbers[size()] = value.number();
        ends.add(texts.append((char) TYPES.indexOf(value.type()))
                .append(value.raw())
                .length());
    }

    public CellValue get(int index) {
        int start = index == 0 ? 0 : ends.get(index - 1);
        int end = ends.get(index);
        return new CellValue(
                TYPES.get(texts.charAt(start)), end > start + 1 ? texts.substring(start + 1, end) : "", numbers[index]);
    }

    boolean isAscii() {
        return texts.chars().allMatch(c -> c < 0x80);
    }

    int size() {
        return ends.size();
    }
}
