package mipc.language.ground.query;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** The functions and operators that give zero for zero, such as {@code -a}, {@code ceil(a)}, {@code a^2} and {@code min(a, 1)}. */
final class ZeroForms {
    private static final Set<Builtin> THROUGH_ZERO = EnumSet.of(
            Builtin.ABS,
            Builtin.ATAN,
            Builtin.CEIL,
            Builtin.FLOOR,
            Builtin.ROUND,
            Builtin.SIN,
            Builtin.SQRT,
            Builtin.TAN,
            Builtin.TRUNC);

    private ZeroForms() {}

    /** The operand whose being zero makes an expression zero, without a failure; null if there is none. */
    static @Nullable Expr deciding(Expr expr) {
        List<Expr> parts = expr.parts();
        Builtin function = expr instanceof Expr.Call call ? call.function() : null;
        if (Expressions.is(expr, Operator.NEGATE) || (THROUGH_ZERO.contains(function) && parts.size() == 1)) {
            return parts.get(0);
        }
        for (int side = 0; side < 2 && parts.size() == 2; side++) {
            double other = parts.get(1 - side) instanceof Expr.Constant constant ? constant.value() : Double.NaN;
            if ((function == Builtin.MIN && other >= 0)
                    || (function == Builtin.MAX && other <= 0)
                    || (Expressions.is(expr, Operator.POWER) && side == 0 && other > 0)) {
                return parts.get(side);
            }
        }
        return null;
    }
}
