package mipc.language.ground.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.base.source.Limits;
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

    /** A sum counts as dense once it has a term for every so many of its tuples. */
    private static final int DENSE = 4;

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
        TupleSet product = loops.product();
        PieceJoin join = new PieceJoin(terms, product == null ? 0 : product.count());
        new ParallelLoops(loops, f)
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
                        },
                        join::add);
        join.finish();
        return true;
    }

    /** Pieces that wait for the end would hold the row a second time. So a sum that proves dense gets room for all its tuples. */
    private static final class PieceJoin {
        private final TermBuffer terms;
        private final List<TermPiece> waiting = new ArrayList<>();
        private long count;
        private double tuples;

        PieceJoin(TermBuffer terms, double tuples) {
            this.terms = terms;
            this.tuples = terms.size + tuples > Limits.NONZEROS ? 0 : tuples;
        }

        void add(TermPiece piece) {
            waiting.add(piece);
            count += piece.ids.length;
            if (tuples > 0 && count >= tuples / DENSE) {
                terms.reserve((long) tuples);
                tuples = 0;
            }
            if (tuples == 0 && count <= terms.ids.length - terms.size) {
                finish();
            }
        }

        void finish() {
            terms.reserve(count);
            for (TermPiece piece : waiting) {
                System.arraycopy(piece.ids, 0, terms.ids, terms.size, piece.ids.length);
                piece.coefficients.copyTo(terms.coefficients, terms.size, piece.ids.length);
                terms.size += piece.ids.length;
                terms.asked |= piece.asked;
            }
            waiting.clear();
            count = 0;
        }
    }
}
