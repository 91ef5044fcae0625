package mipc.emit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A lowered loop body, as a tree of steps. Each writes its text, and then does what the kind of its field says: a flag
 * chooses between {@code next} and {@code other}, a list runs {@code other} for each entry, and the rest are written.
 */
record Step(
        byte[] text,
        @Nullable Field field,
        boolean fixed,
        @Nullable Step next,
        @Nullable Step other) {
    boolean hasLoop() {
        return field != null
                && (field.kind() == Field.Kind.LIST
                        || (next != null && next.hasLoop())
                        || (other != null && other.hasLoop()));
    }

    void run(Cursor cursor, Bytes out) {
        Step step = this;
        while (step != null) {
            if (step.text.length > 0) {
                out.put(step.text);
            }
            Field asked = step.field;
            if (asked == null) {
                return;
            }
            if (asked.kind() == Field.Kind.FLAG) {
                step = cursor.flag(asked) ? step.next : step.other;
                continue;
            }
            if (asked == Field.NAME && !step.fixed) {
                cursor.writeName(out);
            } else if (asked.kind() == Field.Kind.LIST) {
                cursor.entryLoop(requireNonNull(step.other)).run(out);
            } else {
                cursor.write(asked, step.fixed, out);
            }
            step = step.next;
        }
    }
}
