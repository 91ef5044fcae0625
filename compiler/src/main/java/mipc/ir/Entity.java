package mipc.ir;

import java.util.Locale;
import mipc.source.Span;

/** A declared set, parameter, variable, constraint or objective; {@code id} is its position in the model. */
public record Entity(int id, EntityKind kind, String name, String alias, Span span, int arity, Type type) {
    /** The five kinds of declaration. */
    public enum EntityKind {
        SET,
        PARAMETER,
        VARIABLE,
        CONSTRAINT,
        OBJECTIVE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
