package mipc.formats.emit.lower;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import mipc.base.support.Numerals;
import mipc.base.template.TemplateItem;
import mipc.formats.emit.lower.TemplateField.FieldKind;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import mipc.formats.emit.lower.TemplateField.FieldRequest;
import mipc.formats.emit.spell.ByteOutput;
import mipc.formats.emit.spell.FileLayout;
import org.jspecify.annotations.Nullable;

/** The rows or the columns of a file, as Velocity's interpreter sees them. */
public final class MatrixItems extends AbstractList<TemplateItem> {
    private final FileLayout layout;
    private final FieldOwner owner;
    private final DoubleConsumer lossy;
    private final @Nullable Supplement supplement;
    private final MatrixCursor cursor;
    private final ByteOutput scratch = new ByteOutput(128);

    public MatrixItems(FileLayout layout, FieldOwner owner, DoubleConsumer lossy) {
        this(layout, owner, lossy, null);
    }

    public MatrixItems(FileLayout layout, FieldOwner owner, DoubleConsumer lossy, @Nullable Supplement supplement) {
        this.supplement = supplement;
        this.layout = layout;
        this.owner = owner;
        this.lossy = lossy;
        this.cursor = newCursor();
    }

    FieldOwner owner() {
        return owner;
    }

    boolean isSupplemented() {
        return supplement != null;
    }

    MatrixCursor newCursor() {
        return new MatrixCursor(layout, owner == FieldOwner.ROW, lossy, supplement);
    }

    /**
     * Builds on all cores what a loop over these items needs, before the loop takes the cores itself. A table of the items' own
     * names pays only if another loop's entries will need it anyway.
     */
    void prepare(boolean readsEntries, boolean namedByEntries) {
        boolean rows = owner == FieldOwner.ROW;
        if (rows ? namedByEntries : readsEntries) {
            layout.rowNames();
        }
        if (rows ? readsEntries : namedByEntries) {
            layout.columnNames();
        }
        if (readsEntries && !rows) {
            layout.transpose();
        }
    }

    @Override
    public int size() {
        return owner == FieldOwner.ROW
                ? layout.matrix().rowCount()
                : layout.columns().size();
    }

    @Override
    public TemplateItem get(int index) {
        return new Position(owner, Objects.checkIndex(index, size()), -1);
    }

    /** A number that prints exactly. */
    private static final class ExactNumber extends Number {
        private static final long serialVersionUID = 1L;
        private final double value;

        ExactNumber(double value) {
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

    private final class Position implements TemplateItem {
        private final FieldOwner kind;
        private final int index;
        private final int entry;

        Position(FieldOwner kind, int index, int entry) {
            this.kind = kind;
            this.index = index;
            this.entry = entry;
        }

        @Override
        public boolean has(String property) {
            return TemplateField.of(kind, property, isSupplemented()) != null;
        }

        @Override
        public Object get(String property) {
            FieldRequest ask = requireNonNull(TemplateField.of(kind, property, isSupplemented()));
            cursor.moveTo(index);
            cursor.moveToEntry(entry);
            FieldKind type = ask.field().kind();
            if (type == FieldKind.FLAG) {
                return cursor.flag(ask.field());
            }
            if (type == FieldKind.LIST) {
                return IntStream.range(cursor.firstEntry(), cursor.endEntry())
                        .mapToObj(at -> new Position(kind.inner(), index, at))
                        .toList();
            }
            if (type == FieldKind.NUMBER && !ask.fixed()) {
                double value = cursor.number(ask.field());
                return value == (int) value ? Integer.valueOf((int) value) : new ExactNumber(value);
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
