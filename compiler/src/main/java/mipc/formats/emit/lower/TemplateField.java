package mipc.formats.emit.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a format template can ask of a row, a column, a row's term or a column's entry; docs/formats.md describes each. An
 * owner in lower case has the field only in the built-in templates for glpsol, so it is no promise to users.
 */
public enum TemplateField {
    NAME("name", FieldKind.NAME, "RC"),
    INDEX("index", FieldKind.NUMBER, "RC"),
    FAMILY("family", FieldKind.TEXT, "RC"),
    LABEL("label", FieldKind.TEXT, "RC"),
    LOWER("lower", FieldKind.NUMBER, "RC"),
    UPPER("upper", FieldKind.NUMBER, "RC"),
    HAS_LOWER("hasLower", FieldKind.FLAG, "RC"),
    HAS_UPPER("hasUpper", FieldKind.FLAG, "RC"),
    EMPTY("empty", FieldKind.FLAG, "RC"),
    EQUAL("equal", FieldKind.FLAG, "R"),
    AT_LEAST("atLeast", FieldKind.FLAG, "R"),
    RANGED("ranged", FieldKind.FLAG, "R"),
    RHS("rhs", FieldKind.NUMBER, "R"),
    HAS_RHS("hasRhs", FieldKind.FLAG, "R"),
    RANGE("range", FieldKind.NUMBER, "R"),
    TERMS("terms", FieldKind.LIST, "R"),
    COST("cost", FieldKind.NUMBER, "C"),
    MIN_COST("minCost", FieldKind.NUMBER, "C"),
    COST_SIGN("costSign", FieldKind.TEXT, "C"),
    COST_MAGNITUDE("costMagnitude", FieldKind.NUMBER, "C"),
    HAS_COST("hasCost", FieldKind.FLAG, "C"),
    INTEGER("integer", FieldKind.FLAG, "C"),
    BINARY("binary", FieldKind.FLAG, "C"),
    FIXED("fixed", FieldKind.FLAG, "C"),
    ZERO_LOWER("zeroLower", FieldKind.FLAG, "rC"),
    OPENS_INTEGERS("opensIntegers", FieldKind.FLAG, "C"),
    CLOSES_INTEGERS("closesIntegers", FieldKind.FLAG, "C"),
    COLUMN_WRAP("wrap", FieldKind.FLAG, "C"),
    ENTRIES("entries", FieldKind.LIST, "C"),
    ROW("row", FieldKind.NAME, "E"),
    COLUMN("column", FieldKind.NAME, "T"),
    ROW_INDEX("rowIndex", FieldKind.NUMBER, "E"),
    COLUMN_INDEX("columnIndex", FieldKind.NUMBER, "T"),
    VALUE("value", FieldKind.NUMBER, "TE"),
    SIGN("sign", FieldKind.TEXT, "TE"),
    MAGNITUDE("magnitude", FieldKind.NUMBER, "TE"),
    UNIT("unit", FieldKind.FLAG, "TE"),
    TERM_WRAP("wrap", FieldKind.FLAG, "T"),
    SECOND("second", FieldKind.FLAG, "TE"),
    LAST("last", FieldKind.FLAG, "TE"),
    UNIT_COST("unitCost", FieldKind.FLAG, "c"),
    LISTED("listed", FieldKind.FLAG, "c"),
    NAMED("named", FieldKind.FLAG, "rc"),
    LONG_NAME("longName", FieldKind.FLAG, "rc"),
    PADDED_NAME("paddedName", FieldKind.TEXT, "rc"),
    OPENING("opening", FieldKind.TEXT, "c"),
    CLOSING("closing", FieldKind.TEXT, "c"),
    NUMBER("number", FieldKind.TEXT, "rc"),
    STATE("state", FieldKind.TEXT, "rc"),
    PRIMAL("primal", FieldKind.TEXT, "rc"),
    DUAL("dual", FieldKind.TEXT, "rc"),
    LOWER_CELL("lowerCell", FieldKind.TEXT, "rc"),
    UPPER_CELL("upperCell", FieldKind.TEXT, "rc");

    /** Names and numbers also have a form for fixed MPS, such as {@code fixedName}. */
    enum FieldKind {
        FLAG,
        NUMBER,
        NAME,
        TEXT,
        LIST
    }

    /** What a field belongs to. */
    public enum FieldOwner {
        ROW,
        COLUMN,
        TERM,
        ENTRY;

        FieldOwner inner() {
            return this == ROW ? TERM : ENTRY;
        }
    }

    /** A field in its free or its fixed form. */
    record FieldRequest(TemplateField field, boolean fixed) {}

    private static final List<TemplateField> ALL = List.of(values());

    private final String spelling;
    private final FieldKind kind;
    private final String owners;

    TemplateField(String spelling, FieldKind kind, String owners) {
        this.spelling = spelling;
        this.kind = kind;
        this.owners = owners;
    }

    String spelling() {
        return spelling;
    }

    FieldKind kind() {
        return kind;
    }

    static @Nullable FieldRequest of(FieldOwner owner, String property, boolean supplemented) {
        char initial = owner.name().charAt(0);
        boolean fixed = property.length() > 5 && property.startsWith("fixed");
        String plain = fixed ? Character.toLowerCase(property.charAt(5)) + property.substring(6) : property;
        for (TemplateField field : ALL) {
            if (field.spelling.equals(plain)
                    && (field.owners.indexOf(initial) >= 0
                            || (supplemented && field.owners.indexOf(Character.toLowerCase(initial)) >= 0))
                    && (!fixed || field.kind == FieldKind.NAME || field.kind == FieldKind.NUMBER)) {
                return new FieldRequest(field, fixed);
            }
        }
        return null;
    }

    static boolean isFlag(String property) {
        for (TemplateField field : ALL) {
            if (field.spelling.equals(property)) {
                return field.kind == FieldKind.FLAG;
            }
        }
        return false;
    }
}
