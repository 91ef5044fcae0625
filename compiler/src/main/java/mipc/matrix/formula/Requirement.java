package mipc.matrix.formula;

/**
 * What a model demands of a form that holds nodes.
 *
 * @param row for a {@link Role#ROW}, its position in the matrix
 * @param bounds for a {@link Role#ROW}, those of the form
 */
public record Requirement(Role role, Origin origin, Affine form, int row, Interval bounds) {
    /** Where the form stands. */
    public enum Role {
        /** It is a truth, and must hold. */
        CONDITION,
        /** It is all of a row, of which the matrix has only the columns at first. */
        ROW,
        /** It is the whole objective, with its constant. */
        OBJECTIVE,
        /** It is a {@link Node.Definition}. */
        DEFINITION
    }

    public static Requirement of(Role role, Origin origin, Affine form) {
        return new Requirement(role, origin, form, -1, Interval.ALL);
    }

    public Requirement at(int position) {
        return new Requirement(role, origin, form, position, bounds);
    }

    @SuppressWarnings("ReferenceEquality") // It only spares a copy.
    public Requirement with(Affine other) {
        return other == form ? this : new Requirement(role, origin, other, row, bounds);
    }
}
