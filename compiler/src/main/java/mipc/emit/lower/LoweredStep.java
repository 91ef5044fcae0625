package mipc.emit.lower;

import static java.util.Objects.requireNonNull;

import mipc.emit.lower.TemplateField.FieldKind;
import mipc.emit.spell.ByteOutput;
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
    boolean hasLoop() {
        return field != null
                && (field.kind() == FieldKind.LIST
                        || (next != null && next.hasLoop())
                        || (other != null && other.hasLoop()));
    }

    void run(MatrixCursor cursor, ByteOutput out) {
        LoweredStep step = this;
        while (step != null) {
            if (step.text.length > 0) {
                out.put(step.text);
            }
            TemplateField asked = step.field;
            if (asked == null) {
                return;
            }
            if (asked.kind() == FieldKind.FLAG) {
                step = cursor.flag(asked) ? step.next : step.other;
                continue;
            }
            if (asked == TemplateField.NAME && !step.fixed) {
                cursor.writeName(out);
            } else if (asked.kind() == FieldKind.LIST) {
                cursor.entryLoop(requireNonNull(step.other)).run(out);
            } else {
                cursor.write(asked, step.fixed, out);
            }
            step = step.next;
        }
    }
}
