package mipc.ir;

/** The built-in functions. Each letter of a signature is an argument: n a number, s a symbol, S a set. */
public enum Builtin {
    ABS("abs", "n", 1),
    ATAN("atan", "nn", 1),
    CARD("card", "S", 1),
    CEIL("ceil", "n", 1),
    COS("cos", "n", 1),
    EXP("exp", "n", 1),
    FLOOR("floor", "n", 1),
    GMTIME("gmtime", "", 0),
    LENGTH("length", "s", 1),
    LOG("log", "n", 1),
    LOG10("log10", "n", 1),
    MAX("max", "n", 1),
    MIN("min", "n", 1),
    ROUND("round", "nn", 1),
    SIN("sin", "n", 1),
    SQRT("sqrt", "n", 1),
    STR2TIME("str2time", "ss", 2),
    TAN("tan", "n", 1),
    TRUNC("trunc", "nn", 1),
    IRAND224("Irand224", "", 0),
    UNIFORM01("Uniform01", "", 0),
    UNIFORM("Uniform", "nn", 2),
    NORMAL01("Normal01", "", 0),
    NORMAL("Normal", "nn", 2),
    SUBSTR("substr", "snn", 2),
    TIME2STR("time2str", "ns", 2),
    SUBSETS("subsets", "SS", 1);

    private final String spelling;
    private final String signature;
    private final int required;

    Builtin(String spelling, String signature, int required) {
        this.spelling = spelling;
        this.signature = signature;
        this.required = required;
    }

    public String spelling() {
        return spelling;
    }

    /** Whether two calls with the same arguments may differ. */
    public boolean isVolatile() {
        return signature.isEmpty() || this == UNIFORM || this == NORMAL;
    }

    boolean takes(int count) {
        return count >= required && (count <= signature.length() || this == MIN || this == MAX);
    }

    char argument(int position) {
        return signature.charAt(Math.min(position, signature.length() - 1));
    }

    Type type() {
        return this == SUBSETS ? Type.set(1, 1) : this == SUBSTR || this == TIME2STR ? Type.SYMBOL : Type.NUMBER;
    }
}
