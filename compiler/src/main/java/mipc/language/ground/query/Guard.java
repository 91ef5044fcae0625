package mipc.language.ground.query;

import mipc.language.ir.Expr;

/** What must be so for every tuple that the premises allow, before any may be skipped. */
public record Guard(GuardKind kind, Expr expr, Premises premises) {
    /** What is asked of the expression. */
    public enum GuardKind {
        /** It does not fail. */
        EVALUATES,
        /** It gives a number, or a symbol that spells one, and does not fail. */
        NUMERIC,
        /** It is true. */
        TRUE
    }
}
