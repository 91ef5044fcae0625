package mipc.ir;

/** What an expression yields. Bit k of {@code nested} says that component k of a set's members is itself a set. */
public record Type(Kind kind, int dimension, int nested) {
    public static final Type NUMBER = new Type(Kind.NUMBER, 0, 0);
    public static final Type SYMBOL = new Type(Kind.SYMBOL, 0, 0);
    public static final Type LOGICAL = new Type(Kind.LOGICAL, 0, 0);
    public static final Type LINEAR = new Type(Kind.LINEAR, 0, 0);
    public static final Type PLAIN_SET = set(1, 0);

    /** A symbol is a number or a string; a linear value holds variables. */
    public enum Kind {
        NUMBER,
        SYMBOL,
        LOGICAL,
        SET,
        LINEAR
    }

    public static Type set(int dimension, int nested) {
        return new Type(Kind.SET, dimension, nested);
    }

    public boolean isSet() {
        return kind == Kind.SET;
    }

    public boolean isLinear() {
        return kind == Kind.LINEAR;
    }

    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    public boolean isScalar() {
        return kind == Kind.NUMBER || kind == Kind.SYMBOL;
    }

    String describe() {
        return switch (kind) {
            case NUMBER -> "a number";
            case SYMBOL -> "a symbol";
            case LOGICAL -> "a condition";
            case LINEAR -> "an expression with variables";
            case SET -> nested != 0 ? "a set of sets" : dimension == 1 ? "a set" : "a set of dimension " + dimension;
        };
    }
}
