package mipc.language.ir;

/** What an expression yields. Bit k of {@code nested} says that component k of a set's members is itself a set. */
public record Type(TypeKind kind, int dimension, int nested) {
    public static final Type NUMBER = new Type(TypeKind.NUMBER, 0, 0);
    public static final Type SYMBOL = new Type(TypeKind.SYMBOL, 0, 0);
    public static final Type LOGICAL = new Type(TypeKind.LOGICAL, 0, 0);
    public static final Type LINEAR = new Type(TypeKind.LINEAR, 0, 0);
    public static final Type RELATION = new Type(TypeKind.RELATION, 0, 0);
    public static final Type PLAIN_SET = set(1, 0);

    /** A symbol is a number or a string. A linear value holds variables, or terms that stand in for them; so does a relation. */
    public enum TypeKind {
        NUMBER,
        SYMBOL,
        LOGICAL,
        SET,
        LINEAR,
        RELATION
    }

    public static Type set(int dimension, int nested) {
        return new Type(TypeKind.SET, dimension, nested);
    }

    public boolean isSet() {
        return kind == TypeKind.SET;
    }

    public boolean isLinear() {
        return kind == TypeKind.LINEAR;
    }

    public boolean holdsVariables() {
        return kind == TypeKind.LINEAR || kind == TypeKind.RELATION;
    }

    public boolean isCondition() {
        return kind == TypeKind.LOGICAL || kind == TypeKind.RELATION;
    }

    public boolean isNumber() {
        return kind == TypeKind.NUMBER;
    }

    public boolean isScalar() {
        return kind == TypeKind.NUMBER || kind == TypeKind.SYMBOL;
    }

    public String describe() {
        return switch (kind) {
            case NUMBER -> "a number";
            case SYMBOL -> "a symbol";
            case LOGICAL, RELATION -> "a condition";
            case LINEAR -> "an expression with variables";
            case SET -> nested != 0 ? "a set of sets" : dimension == 1 ? "a set" : "a set of dimension " + dimension;
        };
    }
}
