package mipc.emit;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mipc.support.Numerals;

/** The rows or the columns of a file, as Velocity's interpreter sees them. */
final class Items extends AbstractList<Item> {
    private final Layout layout;
    private final Field.Owner owner;
    private final DoubleConsumer lossy;
    private final Cursor cursor;
    private final Bytes scratch = new Bytes(128);

    Items(Layout layout, Field.Owner owner, DoubleConsumer lossy) {
        this.layout = layout;
        this.owner = owner;
        this.lossy = lossy;
        this.cursor = newCursor();
    }

    Field.Owner owner() {
        return owner;
    }

    Cursor newCursor() {
        return new Cursor(layout, owner == Field.Owner.ROW, lossy);
    }

    /** Builds on all cores what a loop over the entries needs, before the loop takes the cores itself. */
    void prepareEntries() {
        if (owner == Field.Owner.ROW) {
            layout.columnNames();
        } else {
            layout.transpose();
            layout.rowNames();
        }
    }

    @Override
    public int size() {
        return owner == Field.Owner.ROW
                ? layout.matrix().rows().size()
                : layout.columns().size();
    }

    @Override
    public Item get(int index) {
        return new Position(owner, Objects.checkIndex(index, size()), -1);
    }

    /** A number that prints exactly. */
    private static final class Exact extends Number {
        private static final long serialVersionUID = 1L;
        private final double value;

        Exact(double value) {
            this.value = value;
        }

        @Override
        public int intValue() {
            return (int) value;
        }

        @Override
        public long longValue() {
            return (long) value;
        }

        @Override
        public float floatValue() {
            return (float) value;
        }

        @Override
        public double doubleValue() {
            return value;
        }

        @Override
        public String toString() {
            return Numerals.exact(value);
        }
    }

    private final class Position implements Item {
        private final Field.Owner kind;
        private final int index;
        private final int entry;

        Position(Field.Owner kind, int index, int entry) {
            this.kind = kind;
            this.index = index;
            this.entry = entry;
        }

        @Override
        public boolean has(String property) {
            return Field.of(kind, property) != null;
        }

        @Override
        public Object get(String property) {
            Field.Ask ask = requireNonNull(Field.of(kind, property));
            cursor.moveTo(index);
            cursor.moveToEntry(entry);
            Field.Kind type = ask.field().kind();
            if (type == Field.Kind.FLAG) {
                return cursor.flag(ask.field());
            }
            if (type == Field.Kind.LIST) {
                return IntStream.range(cursor.firstEntry(), cursor.endEntry())
                        .mapToObj(at -> new Position(kind.inner(), index, at))
                        .toList();
            }
            if (type == Field.Kind.NUMBER && !ask.fixed()) {
                double value = cursor.number(ask.field());
                return value == (int) value ? Integer.valueOf((int) value) : new Exact(value);
            }
            cursor.write(ask.field(), ask.fixed(), scratch);
            return scratch.take(0);
        }

        @Override
        public String toString() {
            return kind.name().toLowerCase(Locale.ROOT) + " " + (index + 1);
        }
    }
}
