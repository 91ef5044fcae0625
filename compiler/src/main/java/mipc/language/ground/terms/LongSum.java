package mipc.language.ground.terms;

import java.util.Arrays;
import java.util.List;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.ParallelLoops;
import mipc.language.ir.Expr;
import mipc.matrix.CompactDoubles;

/**
 * A sum of very many terms without a constant, which is cut into pieces for all cores if they are idle. The pieces are
 * joined in their order, so the row is the one that a single thread builds.
 */
public record LongSum(LoopPlan loops, Body term, Body whole) implements Body {
    private static final double MANY_TERMS = 1 << 16;

    private record TermPiece(int[] ids, CompactDoubles coefficients, boolean asked) {}

    /** Constants are left to one thread, since their sum depends on the order in which it is taken. */
    public static boolean suits(LoopPlan loops, Expr term) {
        return loops.leastSteps() >= MANY_TERMS && !loops.scope().context().isVolatile() && !hasConstant(term);
    }

    private static boolean hasConstant(Expr form) {
        if (!form.type().isLinear()) {
            return !(form instanceof Expr.Constant constant && constant.value() == 0);
        }
        List<Expr> parts = form.parts();
        for (int k = 0; k < parts.size(); k++) {
            boolean isTerm = parts.get(k).type().isLinear()
                    || form instanceof Expr.Sum
                    || (form instanceof Expr.Conditional && k > 0);
            if (isTerm && hasConstant(parts.get(k))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean run(Frame f) {
        TermBuffer terms = f.scratch.terms;
        if (!f.scratch.splits || terms.keepsZeros || !terms.held.isEmpty()) {
            return whole.run(f);
        }
        List<TermPiece> pieces = new ParallelLoops(loops, f)
                .run(
                        term,
                        true,
                        share -> {
                            TermBuffer own = share.scratch.terms;
                            own.size = 0;
                            own.asked = false;
                            own.growing = terms.growing;
                            terms.growing.run();
                        },
                        share -> {
                            TermBuffer own = share.scratch.terms;
                            return new TermPiece(
                                    Arrays.copyOf(own.ids, own.size),
                                    CompactDoubles.copyOf(own.coefficients, own.size),
                                    own.asked);
                        });
        long count = 0;
        for (TermPiece piece : pieces) {
            count += piece.ids.length;
        }
        terms.reserve(count);
        for (TermPiece piece : pieces) {
            System.arraycopy(piece.ids, 0, terms.ids, terms.size, piece.ids.length);
            piece.coefficients.copyTo(terms.coefficients, terms.size, piece.ids.length);
            terms.size += piece.ids.length;
            terms.asked |= piece.asked;
        }
        return true;
    }
}
