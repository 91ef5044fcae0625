package mipc.language.ground.query;

import java.util.Set;
import mipc.language.ir.Expr;

/**
 * When the body of a loop does anything: a term must not be zero, and a quantifier's condition must decide it.
 *
 * @param truth the value that a condition must have; true for a term
 * @param repeated the ids of the variables whose zero terms may still decide the order of a row's terms
 */
public record Demand(Expr body, boolean isTerm, boolean truth, Set<Integer> repeated) {
    public static Demand nonzero(Expr term, Set<Integer> repeated) {
        return new Demand(term, true, true, repeated);
    }

    public static Demand truth(Expr condition, boolean wanted) {
        return new Demand(condition, false, wanted, Set.of());
    }
}
