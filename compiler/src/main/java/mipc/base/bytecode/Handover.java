package mipc.base.bytecode;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Where a generated class finds its constants and leaves its object while it is initialised. Class data and a reflective call
 * would do the same, but they start Java's method handles, which takes longer than generating the class.
 */
final class Handover {
    static Object[] constants = {};
    static @Nullable Object made;

    private Handover() {}

    static synchronized Object instantiate(byte[] classFile, Object[] values) {
        constants = values;
        try {
            MethodHandles.lookup().defineHiddenClass(classFile, true);
            return requireNonNull(made);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        } finally {
            constants = new Object[0];
            made = null;
        }
    }
}
