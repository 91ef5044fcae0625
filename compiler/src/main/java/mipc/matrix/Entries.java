package mipc.matrix;

/**
 * The non-zeros of some rows or columns: those of item j lie from {@code starts[j]} up to {@code starts[j + 1]}.
 *
 * @param cells for each, the index of the column or row that it meets, shifted to the left
 * @param shift how many low bits of a cell hold the value, a small signed integer; if none, {@code values} does
 */
public record Entries(int[] starts, int[] cells, int shift, CompactDoubles values) {
    public static Entries of(RowBlock rows) {
        return new Entries(rows.starts(), rows.columns(), 0, rows.values());
    }

    public int other(int entry) {
        return cells[entry] >>> shift;
    }

    public double value(int entry) {
        return shift > 0 ? cells[entry] << -shift >> -shift : values.get(entry);
    }
}
