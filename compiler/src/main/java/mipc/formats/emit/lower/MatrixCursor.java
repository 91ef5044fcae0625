package mipc.formats.emit.lower;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleConsumer;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.NamePage;
import mipc.formats.emit.spell.NameStyle;
import mipc.formats.emit.spell.NameTable;
import mipc.formats.emit.spell.NumberWriter;
import mipc.formats.emit.spell.PortableStyle;
import mipc.formats.emit.spell.SpeltNames;
import mipc.matrix.Axis;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Entries;
import mipc.matrix.GivenNames;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/** Stands on a row or a column, and on one of its entries. It gives each {@link TemplateField} its meaning, for one thread. */
final class MatrixCursor {
    /** The room for a name in a report, and for a name and a number in fixed MPS. */
    private static final int REPORT_NAME = 12;

    private static final int FIXED_NAME = 8;
    private static final int FIXED_NUMBER = 12;

    private final FileLayout layout;
    private final @Nullable Supplement supplement;
    private final BitSet unlisted;
    private final byte[] scratch = new byte[NameStyle.ROOM];
    private final boolean onRows;
    private final double sign;
    private final Axis<?> axis;
    private final NumberWriter numbers;
    private final @Nullable NameTable ownNames;
    private final NamePage page;
    private EntryLoop[] loops = {};

    private @Nullable Block block;
    private int first;
    private int end;
    private boolean integer;
    private int index;
    private CompactDoubles lowers = CompactDoubles.constant(0);
    private CompactDoubles uppers = lowers;

    /** The entries of the block if it holds rows, and otherwise of all columns; {@code origin} is the first item that they cover. */
    private @Nullable Entries entries;

    private int origin;
    private int entry;
    private @Nullable NameTable otherNames;
    private int termsPerLine;

    MatrixCursor(FileLayout layout, boolean onRows, DoubleConsumer lossy, @Nullable Supplement supplement) {
        this.supplement = supplement;
        this.unlisted = supplement == null ? new BitSet() : supplement.unlisted();
        this.layout = layout;
        this.onRows = onRows;
        this.sign = layout.matrix().objective().sign();
        this.axis = onRows ? layout.matrix().rows() : layout.columns();
        this.page = layout.page(onRows);
        this.numbers = new NumberWriter(lossy);
        this.ownNames = layout.namesIfSpelt(onRows);
    }

    void moveTo(int position) {
        if (position < first || position >= end) {
            enter(position);
        }
        index = position;
    }

    private void enter(int position) {
        int number = axis.locate(position);
        Block entered = axis.blocks().get(number);
        block = entered;
        first = axis.first(number);
        end = axis.first(number + 1);
        lowers = entered.lower();
        uppers = entered.upper();
        integer = entered instanceof ColumnBlock columns && columns.integer();
        if (entered instanceof RowBlock rows) {
            entries = Entries.of(rows);
            origin = first;
        }
    }

    /** The end of the items from this one on that stand alike in their block. Its first and last column stand alone. */
    int endOfRun() {
        return !integer ? end : index == first ? first + 1 : Math.max(index + 1, end - 1);
    }

    /** Whether a field is the same for the items of this run, up to one of them. */
    boolean agrees(TemplateField field, int to) {
        return switch (field) {
            case FAMILY, LABEL, INTEGER, OPENS_INTEGERS, CLOSES_INTEGERS -> true;
            case LOWER, HAS_LOWER, ZERO_LOWER -> lowers.isConstant();
            case UPPER, HAS_UPPER -> uppers.isConstant();
            case EQUAL, FIXED, AT_LEAST, RANGED -> hasOneSense();
            case RANGE, RHS, HAS_RHS, BINARY -> lowers.isConstant() && uppers.isConstant();
            case LISTED -> unlisted.isEmpty();
            case NAMED -> !(requireNonNull(block).subscripts() instanceof GivenNames.Stretch);
            case HAS_COST -> layout.areFree(index, to) || layout.allHaveCosts(index, to);
            case UNIT_COST, COST, MIN_COST, COST_SIGN, COST_MAGNITUDE -> layout.areFree(index, to);
            case EMPTY -> allHaveEntries(to);
            default -> false;
        };
    }

    /** Whether the block is all equations, or all bounded on the same sides. A free row is in no template that asks for atLeast. */
    @SuppressWarnings("ReferenceEquality") // A block of equations holds its bounds once.
    private boolean hasOneSense() {
        return lowers == uppers
                || (lowers.isConstant() && (uppers.isConstant() || lower() == Double.NEGATIVE_INFINITY))
                || (uppers.isConstant() && upper() == Double.POSITIVE_INFINITY);
    }

    private boolean allHaveEntries(int to) {
        int[] starts = entries().starts();
        int next = index - origin;
        while (next < to - origin && starts[next] < starts[next + 1]) {
            next++;
        }
        return next == to - origin;
    }

    Entries entries() {
        return entries != null ? entries : transpose();
    }

    private Entries transpose() {
        entries = layout.transpose();
        return entries;
    }

    /** Where in the starts of the entries the item is. */
    int startIndex() {
        return index - origin;
    }

    int firstEntry() {
        return entries().starts()[index - origin];
    }

    int endEntry() {
        return entries().starts()[index - origin + 1];
    }

    private double lower() {
        return lowers.get(index - first);
    }

    private double upper() {
        return uppers.get(index - first);
    }

    void moveToEntry(int position) {
        entry = position;
    }

    boolean flag(TemplateField field) {
        return switch (field) {
            case HAS_LOWER -> lower() != Double.NEGATIVE_INFINITY;
            case HAS_UPPER -> upper() != Double.POSITIVE_INFINITY;
            case EMPTY -> firstEntry() == endEntry();
            case EQUAL, FIXED -> lower() == upper();
            case AT_LEAST -> lower() != upper() && isAnchoredBelow();
            case RANGED -> lower() != upper() && upper() - lower() != Double.POSITIVE_INFINITY;
            case HAS_RHS -> rhs() != 0;
            case HAS_COST -> layout.cost(index) != 0;
            case UNIT_COST -> Math.abs(layout.cost(index)) == 1;
            case LISTED -> !unlisted.get(index);
            case NAMED -> copyName(scratch, 0) > 0;
            case LONG_NAME -> copyName(scratch, 0) > REPORT_NAME;
            case INTEGER -> integer;
            case BINARY -> integer && lower() == 0 && upper() == 1;
            case ZERO_LOWER -> lower() == 0;
            case OPENS_INTEGERS -> integer && index == first && !isInteger(index - 1);
            case CLOSES_INTEGERS -> integer && index == end - 1 && !isInteger(end);
            case UNIT -> Math.abs(entries().value(entry)) == 1;
            case SECOND -> (entry - firstEntry()) % 2 == 1;
            case LAST -> entry == endEntry() - 1;
            case COLUMN_WRAP -> wraps(index);
            case TERM_WRAP -> wraps(entry - firstEntry());
            default -> throw new IllegalArgumentException(field.name());
        };
    }

    /** A range is added to the side nearer zero, which is the way that gives the other side back exactly. */
    private boolean isAnchoredBelow() {
        return Math.abs(lower()) <= Math.abs(upper());
    }

    private double rhs() {
        return isAnchoredBelow() ? lower() : upper();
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
            case LOWER -> lower();
            case UPPER -> upper();
            case RHS -> rhs();
            case RANGE -> upper() - lower();
            case COST -> layout.cost(index);
            case MIN_COST -> sign * layout.cost(index);
            case COST_MAGNITUDE -> Math.abs(layout.cost(index));
            case ROW_INDEX, COLUMN_INDEX -> entries().other(entry) + 1.0;
            case VALUE -> entries().value(entry);
            case MAGNITUDE -> Math.abs(entries().value(entry));
            default -> throw new IllegalArgumentException(field.name());
        };
    }

    void write(TemplateField field, boolean fixed, ByteOutput out) {
        int start = out.size;
        switch (field) {
            case NAME -> {
                writeName(out);
                if (fixed) {
                    fix(start, onRows ? 'R' : 'C', index + 1, out);
                }
            }
            case ROW, COLUMN -> {
                otherNames().write(entries().other(entry), out);
                if (fixed) {
                    fix(start, onRows ? 'C' : 'R', entries().other(entry) + 1, out);
                }
            }
            case SIGN -> out.put(entries().value(entry) < 0 ? '-' : '+');
            case COST_SIGN -> out.put(layout.cost(index) < 0 ? '-' : '+');
            case FAMILY -> out.put(requireNonNull(block).family().name());
            case LABEL -> out.put(requireNonNull(block).family().label());
            case PADDED_NAME -> {
                writeName(out);
                out.padRight(start, REPORT_NAME);
            }
            case OPENING, CLOSING, NUMBER, STATE, PRIMAL, DUAL, LOWER_CELL, UPPER_CELL ->
                requireNonNull(supplement).write(field, index, out);
            default -> {
                numbers.write(number(field), fixed, out);
                if (fixed && supplement != null) {
                    out.padLeft(start, FIXED_NUMBER);
                }
            }
        }
    }

    /** A dialect's own style has made its names short enough. */
    private void fix(int start, char letter, int number, ByteOutput out) {
        if (supplement == null) {
            PortableStyle.fix(start, letter, number, out);
        } else {
            out.padRight(start, FIXED_NAME);
        }
    }

    void writeNumber(double value, ByteOutput out) {
        numbers.write(value, false, out);
    }

    void writeName(ByteOutput out) {
        out.reserve(NameStyle.ROOM);
        out.size = copyName(out.array, out.size);
    }

    /** Copies the item's name, and gives the offset after the copy. */
    int copyName(byte[] target, int at) {
        return ownNames != null ? ownNames.copy(index, target, at) : page.copy(index, target, at);
    }

    /** Where the item's name is, as {@link SpeltNames} has it. */
    int namePlace() {
        return ownNames != null ? ownNames.places()[index] : page.place(index);
    }

    /** The bytes of the place that was last asked for. */
    byte[] nameBytes() {
        return ownNames != null ? ownNames.pages()[index >> NameTable.PAGE_BITS] : page.bytes();
    }

    /** The names that the entries refer to. */
    NameTable otherNames() {
        if (otherNames == null) {
            otherNames = onRows ? layout.columnNames() : layout.rowNames();
        }
        return otherNames;
    }

    /** How many of the names after the item's are steps. */
    int stepsAfter() {
        return namePlace() & SpeltNames.MOST_STEPS;
    }

    /** The end of the items that have this one's bounds and cost, looking no further than one. */
    int endOfSameFigures(int to) {
        int same = onRows ? to : layout.endOfSameCost(index + 1, to);
        return first
                + uppers.endOfRepeats(index + 1 - first, lowers.endOfRepeats(index + 1 - first, same - first, 1), 1);
    }

    /** Whether a dialect adds text of its own to each item. */
    boolean isSupplemented() {
        return supplement != null;
    }

    int index() {
        return index;
    }

    /** Says that the text of earlier items is no longer where it was written. */
    void startChunk() {
        for (EntryLoop loop : loops) {
            loop.forget();
        }
    }

    EntryLoop entryLoop(LoweredStep body) {
        for (EntryLoop loop : loops) {
            if (loop.runs(body)) {
                return loop;
            }
        }
        loops = Arrays.copyOf(loops, loops.length + 1);
        loops[loops.length - 1] = new EntryLoop(body, this);
        return loops[loops.length - 1];
    }
}
