package mipc.emit.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import mipc.emit.spell.ByteOutput;
import mipc.emit.spell.FileLayout;
import mipc.emit.spell.NameSpeller;
import mipc.emit.spell.NameTable;
import mipc.emit.spell.NumberWriter;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.RowBlock;
import mipc.matrix.Transpose;
import org.jspecify.annotations.Nullable;

/** Stands on a row or a column, and on one of its entries. It gives each {@link TemplateField} its meaning, for one thread. */
final class MatrixCursor {
    private final FileLayout layout;
    private final boolean onRows;
    private final Axis<?> axis;
    private final NameSpeller speller;
    private final NumberWriter numbers;
    private final @Nullable NameTable ownNames;
    private final List<EntryLoop> loops = new ArrayList<>();
    private @Nullable Block block;
    private int first;
    private int end;
    private boolean integer;
    private int index;
    private double lower;
    private double upper;
    private int[] starts = {};
    private int[] others = {};
    private CompactDoubles values = CompactDoubles.constant(0);
    private int entry;
    private @Nullable NameTable otherNames;
    private int termsPerLine;

    MatrixCursor(FileLayout layout, boolean onRows, DoubleConsumer lossy) {
        this.layout = layout;
        this.onRows = onRows;
        this.axis = onRows ? layout.matrix().rows() : layout.columns();
        this.speller = new NameSpeller(layout.matrix().members());
        this.numbers = new NumberWriter(lossy);
        this.ownNames = layout.namesIfSpelt(onRows);
    }

    void moveTo(int position) {
        Block current = block == null || position < first || position >= end ? enter(position) : block;
        index = position;
        lower = current.lower().get(position - first);
        upper = current.upper().get(position - first);
    }

    private Block enter(int position) {
        int number = axis.locate(position);
        Block entered = axis.blocks().get(number);
        block = entered;
        first = axis.first(number);
        end = axis.first(number + 1);
        integer = entered instanceof ColumnBlock columns && columns.integer();
        if (entered instanceof RowBlock rows) {
            starts = rows.starts();
            others = rows.columns();
            values = rows.values();
        }
        return entered;
    }

    int firstEntry() {
        if (starts.length == 0) {
            transpose();
        }
        return starts[onRows ? index - first : index];
    }

    /** How many entries an item has. The cursor's bounds are then stale. */
    int entriesOf(int position) {
        if (position < first || position >= end) {
            enter(position);
        }
        index = position;
        int from = firstEntry();
        return endEntry() - from;
    }

    int endEntry() {
        return starts[(onRows ? index - first : index) + 1];
    }

    private void transpose() {
        Transpose transpose = layout.transpose();
        starts = transpose.starts();
        others = transpose.rows();
        values = transpose.values();
    }

    void moveToEntry(int position) {
        entry = position;
    }

    boolean flag(TemplateField field) {
        return switch (field) {
            case HAS_LOWER -> lower != Double.NEGATIVE_INFINITY;
            case HAS_UPPER -> upper != Double.POSITIVE_INFINITY;
            case EMPTY -> firstEntry() == endEntry();
            case EQUAL, FIXED -> lower == upper;
            case AT_LEAST -> lower != upper && isAnchoredBelow();
            case RANGED -> lower != upper && upper - lower != Double.POSITIVE_INFINITY;
            case HAS_RHS -> (isAnchoredBelow() ? lower : upper) != 0;
            case HAS_COST -> layout.cost(index) != 0;
            case INTEGER -> integer;
            case BINARY -> integer && lower == 0 && upper == 1;
            case ZERO_LOWER -> lower == 0;
            case OPENS_INTEGERS -> integer && index == first && !isInteger(index - 1);
            case CLOSES_INTEGERS -> integer && index == end - 1 && !isInteger(end);
            case UNIT -> Math.abs(values.get(entry)) == 1;
            case SECOND -> (entry - firstEntry()) % 2 == 1;
            case LAST -> entry == endEntry() - 1;
            case COLUMN_WRAP -> wraps(index);
            case TERM_WRAP -> wraps(entry - firstEntry());
            default -> throw new IllegalArgumentException(field.name());
        };
    }

    /** A range is added to the side nearer zero, which is the way that gives the other side back exactly. */
    private boolean isAnchoredBelow() {
        return Math.abs(lower) <= Math.abs(upper);
    }

    private boolean isInteger(int column) {
        return column >= 0
                && column < axis.size()
                && layout.columns().block(column).integer();
    }

    int termsPerLine() {
        if (termsPerLine == 0) {
            termsPerLine = layout.termsPerLine();
        }
        return termsPerLine;
    }

    private boolean wraps(int position) {
        return position >= termsPerLine() && position % termsPerLine == 0;
    }

    double number(TemplateField field) {
        return switch (field) {
            case INDEX -> index + 1.0;
            case LOWER -> lower;
            case UPPER -> upper;
            case RHS -> isAnchoredBelow() ? lower : upper;
            case RANGE -> upper - lower;
            case COST -> layout.cost(index);
            case MIN_COST -> layout.matrix().objective().sign() * layout.cost(index);
            case COST_MAGNITUDE -> Math.abs(layout.cost(index));
            case ROW_INDEX, COLUMN_INDEX -> others[entry] + 1.0;
            case VALUE -> values.get(entry);
            case MAGNITUDE -> Math.abs(values.get(entry));
            default -> throw new IllegalArgumentException(field.name());
        };
    }

    void write(TemplateField field, boolean fixed, ByteOutput out) {
        int start = out.size;
        switch (field) {
            case NAME -> {
                writeName(out);
                if (fixed) {
                    NameSpeller.fix(start, onRows ? 'R' : 'C', index + 1, out);
                }
            }
            case ROW, COLUMN -> {
                otherNames().write(others[entry], out);
                if (fixed) {
                    NameSpeller.fix(start, onRows ? 'C' : 'R', others[entry] + 1, out);
                }
            }
            case SIGN -> out.put(values.get(entry) < 0 ? '-' : '+');
            case COST_SIGN -> out.put(layout.cost(index) < 0 ? '-' : '+');
            case FAMILY -> out.put(requireNonNull(block).family().name());
            case LABEL -> out.put(requireNonNull(block).family().label());
            default -> numbers.write(number(field), fixed, out);
        }
    }

    void writeName(ByteOutput out) {
        if (ownNames != null) {
            ownNames.write(index, out);
        } else if (block != null) {
            speller.spell(block.family(), block.subscripts(), index - first, index + 1, out);
        }
    }

    /** The names that the entries refer to. */
    NameTable otherNames() {
        if (otherNames == null) {
            otherNames = onRows ? layout.columnNames() : layout.rowNames();
        }
        return otherNames;
    }

    int[] others() {
        return others;
    }

    CompactDoubles values() {
        return values;
    }

    EntryLoop entryLoop(LoweredStep body) {
        for (int k = 0; k < loops.size(); k++) {
            if (loops.get(k).runs(body)) {
                return loops.get(k);
            }
        }
        loops.add(new EntryLoop(body, this));
        return loops.get(loops.size() - 1);
    }
}
