package mipc.matrix;

import mipc.base.source.Source;
import mipc.base.source.Span;

/**
 * What a group of rows or columns is called, such as a constraint or a variable. No two in one matrix have the same name.
 *
 * @param label what the author calls it besides, such as an equation number; it may be empty
 * @param arity how many subscripts its members have
 * @param span where it is stated, for messages
 * @param served if it was added to state a formula or a definition, the name of the family that has that; otherwise empty
 */
public record Family(String name, String label, int arity, Span span, String served) {
    public Family(String name, String label, int arity, Span span) {
        this(name, label, arity, span, "");
    }

    /** Whether it is auxiliary, and a formula says the same. The row that defines a variable has no such formula. */
    public boolean statesFormula() {
        return isAuxiliary() && !name.equals(served + ".def");
    }

    /** Whether it only helps to state something, and so is no part of the results. */
    public boolean isAuxiliary() {
        return !served.isEmpty();
    }

    /** The name under which sizes and differences list it. */
    public String owner() {
        return isAuxiliary() ? served : name;
    }

    /** A family that mipc adds and no file states; messages name its {@code origin} in place of a file. */
    public static Family added(String name, String label, int arity, String origin) {
        return new Family(name, label, arity, Source.of(origin, "").end());
    }
}
