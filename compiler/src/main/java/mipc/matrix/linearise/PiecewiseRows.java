package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.List;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Polyline;

/**
 * States a piecewise-linear term by a column for each piece, which says how much of that piece the argument covers. Where the
 * model would rather use a later piece first, a binary sees to the order.
 *
 * <pre>{@code
 * minimize <<10, 20; 5, 7, 2>> x      with x from 0 to 50
 * x = v1 + v2 + v3                    and the term is 5 v1 + 7 v2 + 2 v3
 * v1 + v2 >= 20 b, v3 <= 30 b         only the slope that falls needs a binary
 * }</pre>
 */
final class PiecewiseRows {
    private final Auxiliaries auxiliaries;
    private final Additions additions;
    private final Affine argument;
    private final Polyline function;
    private final Polarity polarity;

    PiecewiseRows(Auxiliaries auxiliaries, Node.Piecewise node, Polarity polarity) {
        this.auxiliaries = auxiliaries;
        this.additions = auxiliaries.additions;
        this.argument = node.argument();
        this.function = node.function().within(auxiliaries.sure.of(argument));
        this.polarity = polarity;
    }

    Affine linearised() {
        Affine value = auxiliaries.of(argument, polarity.times(function.steepness()));
        if (function.breakpoints().isEmpty()) {
            return value.times(function.slopes().get(0)).plus(function.atZero());
        }
        boolean convex = true;
        for (int k = 0; k < function.breakpoints().size(); k++) {
            convex &= !needsOrder(function, k);
        }
        return convex ? unordered(value) : ordered(value);
    }

    private boolean needsOrder(Polyline pieces, int breakpoint) {
        boolean rises = pieces.slopes().get(breakpoint + 1) > pieces.slopes().get(breakpoint);
        return polarity != (rises ? Polarity.ABOVE : Polarity.BELOW);
    }

    /** The pieces are counted from the first breakpoint, so that no bound is needed, and none takes a row's dual value. */
    private Affine unordered(Affine value) {
        double start = function.breakpoints().get(0);
        Interval way = auxiliaries.implied.of(argument).hull(Interval.point(start));
        List<Affine> covered = new ArrayList<>();
        for (int k = 0; k < function.slopes().size(); k++) {
            Interval piece = function.piece(k);
            covered.add(additions
                    .continuous(lengths(piece), lengths(piece.meet(way)))
                    .times(k == 0 ? -1 : 1));
        }
        return tied(value, function, start, covered);
    }

    /** How much of a piece can be covered. */
    private static Interval lengths(Interval piece) {
        return new Interval(0, Math.max(0, piece.upper() - piece.lower()));
    }

    private Affine ordered(Affine value) {
        Interval range = new Interval(auxiliaries.bigM.lower(argument), auxiliaries.bigM.upper(argument));
        double finest = argument.constant() == 0 ? Double.POSITIVE_INFINITY : Math.abs(argument.constant());
        for (int k = 0; k < argument.size(); k++) {
            finest = Math.min(finest, Math.abs(argument.weight(k)));
        }
        // The pieces count from the lower end, and beside a far one a double loses the argument's small steps.
        if (-range.lower() >= ComparisonRows.MOST_STEPS * finest) {
            throw auxiliaries.bigM.tooLarge(argument, range.lower());
        }
        Polyline inner = function.within(range);
        List<Affine> covered = new ArrayList<>();
        List<Affine> run = new ArrayList<>();
        double length = 0;
        Affine reached = Affine.ONE;
        for (int k = 0; k < inner.slopes().size(); k++) {
            Interval piece = inner.piece(k).meet(range);
            double width = piece.upper() - piece.lower();
            Affine part = additions.continuous(new Interval(0, width));
            covered.add(part);
            run.add(part);
            length += width;
            if (!reached.isConstant()) {
                additions.row(part.minus(reached.times(width)), Interval.atMost(0));
            }
            if (k < inner.breakpoints().size() && needsOrder(inner, k)) {
                reached = additions.binary();
                additions.row(Affine.sum(run).minus(reached.times(length)), Interval.atLeast(0));
                run.clear();
                length = 0;
            }
        }
        return tied(value, inner, range.lower(), covered);
    }

    private Affine tied(Affine value, Polyline pieces, double start, List<Affine> covered) {
        additions.row(value.minus(Affine.sum(covered)), Interval.point(start));
        List<Affine> rises = new ArrayList<>(covered.size());
        for (int k = 0; k < covered.size(); k++) {
            rises.add(covered.get(k).times(pieces.slopes().get(k)));
        }
        return Affine.sum(rises).plus(pieces.at(start));
    }
}
