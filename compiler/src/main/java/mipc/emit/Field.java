package mipc.emit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a format template can ask of a row, a column, a row's term or a column's entry; docs/formats.md describes each. */
enum Field {
    NAME("name", Kind.NAME, "RC"),
    INDEX("index", Kind.NUMBER, "RC"),
    FAMILY("family", Kind.TEXT, "RC"),
    LABEL("label", Kind.TEXT, "RC"),
    LOWER("lower", Kind.NUMBER, "RC"),
    UPPER("upper", Kind.NUMBER, "RC"),
    HAS_LOWER("hasLower", Kind.FLAG, "RC"),
    HAS_UPPER("hasUpper", Kind.FLAG, "RC"),
    EMPTY("empty", Kind.FLAG, "RC"),
    EQUAL("equal", Kind.FLAG, "R"),
    AT_LEAST("atLeast", Kind.FLAG, "R"),
    RANGED("ranged", Kind.FLAG, "R"),
    RHS("rhs", Kind.NUMBER, "R"),
    HAS_RHS("hasRhs", Kind.FLAG, "R"),
    RANGE("range", Kind.NUMBER, "R"),
    TERMS("terms", Kind.LIST, "R"),
    COST("cost", Kind.NUMBER, "C"),
    MIN_COST("minCost", Kind.NUMBER, "C"),
    COST_SIGN("costSign", Kind.TEXT, "C"),
    COST_MAGNITUDE("costMagnitude", Kind.NUMBER, "C"),
    HAS_COST("hasCost", Kind.FLAG, "C"),
    INTEGER("integer", Kind.FLAG, "C"),
    BINARY("binary", Kind.FLAG, "C"),
    FIXED("fixed", Kind.FLAG, "C"),
    ZERO_LOWER("zeroLower", Kind.FLAG, "C"),
    OPENS_INTEGERS("opensIntegers", Kind.FLAG, "C"),
    CLOSES_INTEGERS("closesIntegers", Kind.FLAG, "C"),
    COLUMN_WRAP("wrap", Kind.FLAG, "C"),
    ENTRIES("entries", Kind.LIST, "C"),
    ROW("row", Kind.NAME, "E"),
    COLUMN("column", Kind.NAME, "T"),
    ROW_INDEX("rowIndex", Kind.NUMBER, "E"),
    COLUMN_INDEX("columnIndex", Kind.NUMBER, "T"),
    VALUE("value", Kind.NUMBER, "TE"),
    SIGN("sign", Kind.TEXT, "TE"),
    MAGNITUDE("magnitude", Kind.NUMBER, "TE"),
    UNIT("unit", Kind.FLAG, "TE"),
    TERM_WRAP("wrap", Kind.FLAG, "T"),
    SECOND("second", Kind.FLAG, "TE"),
    LAST("last", Kind.FLAG, "TE");

    /** Names and numbers also have a form for fixed MPS, such as {@code fixedName}. */
    enum Kind {
        FLAG,
        NUMBER,
        NAME,
        TEXT,
        LIST
    }

    /** What a field belongs to. */
    enum Owner {
        ROW,
        COLUMN,
        TERM,
        ENTRY;

        Owner inner() {
            return this == ROW ? TERM : ENTRY;
        }
    }

    /** A field in its free or its fixed form. */
    record Ask(Field field, boolean fixed) {}

    private static final List<Field> ALL = List.of(values());

    private final String spelling;
    private final Kind kind;
    private final String owners;

    Field(String spelling, Kind kind, String owners) {
        this.spelling = spelling;
        this.kind = kind;
        this.owners = owners;
    }

    String spelling() {
        return spelling;
    }

    Kind kind() {
        return kind;
    }

    static @Nullable Ask of(Owner owner, String property) {
        boolean fixed = property.length() > 5 && property.startsWith("fixed");
        String plain = fixed ? Character.toLowerCase(property.charAt(5)) + property.substring(6) : property;
        for (Field field : ALL) {
            if (field.spelling.equals(plain)
                    && field.owners.indexOf(owner.name().charAt(0)) >= 0
                    && (!fixed || field.kind == Kind.NAME || field.kind == Kind.NUMBER)) {
                return new Ask(field, fixed);
            }
        }
        return null;
    }

    static boolean isFlag(String property) {
        for (Field field : ALL) {
            if (field.spelling.equals(property)) {
                return field.kind == Kind.FLAG;
            }
        }
        return false;
    }
}
