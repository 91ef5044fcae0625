package mipc.formats.emit.lower;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Predicate;
import mipc.formats.emit.lower.TemplateField.FieldKind;
import mipc.formats.emit.spell.ByteOutput;
import org.jspecify.annotations.Nullable;

/**
 * A lowered loop body, as a tree of steps. Each writes its text, and then does what the kind of its field says: a flag
 * chooses between {@code next} and {@code other}, a list runs {@code other} for each entry, and the rest are written.
 */
record LoweredStep(
        byte[] text,
        @Nullable TemplateField field,
        boolean fixed,
        @Nullable LoweredStep next,
        @Nullable LoweredStep other) {

    /** The most loops over entries that one item can run. */
    int loops() {
        int after = next == null ? 0 : next.loops();
        return field == null || other == null
                ? after
                : field.kind() == FieldKind.LIST ? after + 1 : Math.max(after, other.loops());
    }

    boolean isEmpty() {
        return field == null && text.length == 0;
    }

    /**
     * The same steps for items that agree with the cursor's in some fields, whose answers become text.
     *
     * <pre>{@code
     * steps                       if hasRhs then " RHS " [name] " " [rhs]
     * for rows that all have 1    " RHS " [name] " 1"
     * for rows that all have 0    nothing, so they need not be visited
     * }</pre>
     */
    LoweredStep given(Predicate<TemplateField> agreed, MatrixCursor cursor) {
        if (field == null) {
            return this;
        }
        // Fixed MPS warns of a number that it shortens, and so must meet only those that are written.
        if (fixed || !agreed.test(field)) {
            LoweredStep branch =
                    field.kind() == FieldKind.FLAG ? requireNonNull(other).given(agreed, cursor) : other;
            return new LoweredStep(text, field, fixed, requireNonNull(next).given(agreed, cursor), branch);
        }
        ByteOutput joined = new ByteOutput(32);
        joined.put(text);
        if (field.kind() != FieldKind.FLAG) {
            cursor.write(field, false, joined);
        }
        LoweredStep rest = requireNonNull(field.kind() != FieldKind.FLAG || cursor.flag(field) ? next : other)
                .given(agreed, cursor);
        joined.put(rest.text);
        return new LoweredStep(Arrays.copyOf(joined.array, joined.size), rest.field, rest.fixed, rest.next, rest.other);
    }

    /** Whether two items with the same figures and entries get the same text, but for their names. */
    boolean showsOnlyNames() {
        return field == null
                || (!fixed
                        && field != TemplateField.INDEX
                        && field != TemplateField.COLUMN_WRAP
                        && field != TemplateField.OPENS_INTEGERS
                        && field != TemplateField.CLOSES_INTEGERS
                        && requireNonNull(next).showsOnlyNames()
                        && (field.kind() != FieldKind.FLAG
                                || requireNonNull(other).showsOnlyNames()));
    }

    /** The one number that it writes beside the item's name and entries, if it asks nothing else; otherwise null. */
    @Nullable
    TemplateField soleFigure() {
        TemplateField found = null;
        for (LoweredStep step = this; step.field != null; step = requireNonNull(step.next)) {
            if (step.field.kind() == FieldKind.NUMBER && found == null) {
                found = step.field;
            } else if (step.field != TemplateField.NAME && step.field.kind() != FieldKind.LIST) {
                return null;
            }
        }
        return found;
    }

    /**
     * Gives the loop over entries that ran last, if any did.
     *
     * @param marks is told where the item's names and numbers stand
     */
    @Nullable
    EntryLoop run(MatrixCursor cursor, ByteOutput out, @Nullable ItemText marks) {
        if (marks != null) {
            marks.begin(out.size);
        }
        EntryLoop loop = null;
        LoweredStep step = this;
        while (step != null) {
            if (step.text.length > 0) {
                out.put(step.text);
            }
            TemplateField asked = step.field;
            if (asked == null) {
                break;
            }
            if (asked.kind() == FieldKind.FLAG) {
                step = cursor.flag(asked) ? step.next : step.other;
                continue;
            }
            if (asked == TemplateField.NAME && !step.fixed) {
                cursor.writeName(out);
                if (marks != null) {
                    marks.noteName(out.size);
                }
            } else if (asked.kind() == FieldKind.LIST) {
                loop = cursor.entryLoop(requireNonNull(step.other));
                loop.run(out);
            } else if (asked.kind() == FieldKind.NUMBER && !step.fixed) {
                int start = out.size;
                cursor.writeNumber(cursor.number(asked), out);
                if (marks != null) {
                    marks.noteNumber(start, out.size);
                }
            } else {
                cursor.write(asked, step.fixed, out);
            }
            step = step.next;
        }
        return loop;
    }

    /**
     * Writes what belongs to the entries from one of an item's up to another, counted from its first. The text before the
     * item's loop belongs to its first entry, and the text after it to its last.
     */
    void runPart(MatrixCursor cursor, int from, int to, ByteOutput out) {
        int start = out.size;
        boolean last = to == cursor.endEntry() - cursor.firstEntry();
        LoweredStep step = this;
        while (step.field != null && step.field.kind() != FieldKind.LIST) {
            out.put(step.text);
            if (step.field.kind() != FieldKind.FLAG) {
                cursor.write(step.field, step.fixed, out);
            }
            step = requireNonNull(
                    step.field.kind() != FieldKind.FLAG || cursor.flag(step.field) ? step.next : step.other);
        }
        out.put(step.text);
        out.size = from == 0 ? out.size : start;
        if (step.field != null) {
            cursor.entryLoop(requireNonNull(step.other)).run(cursor.firstEntry() + from, cursor.firstEntry() + to, out);
            if (last) {
                requireNonNull(step.next).run(cursor, out, null);
            }
        }
    }
}
