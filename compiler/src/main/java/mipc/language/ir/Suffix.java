package mipc.language.ir;

import java.util.Locale;

/** What a reference to a variable, constraint or objective asks for. */
public enum Suffix {
    NONE,
    LB,
    UB,
    STATUS,
    VAL,
    DUAL,
    /** The status as a word, such as {@code bas}. */
    SSTATUS,
    RC,
    LRC,
    URC,
    LDUAL,
    UDUAL,
    BODY,
    SLACK,
    LSLACK,
    USLACK,
    /** Gives 1, and so only fails outside the index set. No model can spell it. */
    MEMBER;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
