package mipc.ir;

import java.util.Locale;

/** What a reference to a variable, constraint or objective asks for. */
public enum Suffix {
    NONE,
    LB,
    UB,
    STATUS,
    VAL,
    DUAL;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
