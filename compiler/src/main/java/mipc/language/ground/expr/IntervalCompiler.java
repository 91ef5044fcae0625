package mipc.language.ground.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mipc.base.sets.Members;
import mipc.base.sets.RangeSet;
import mipc.base.sets.TupleSet;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Memo;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.Operator;
import mipc.matrix.Bounds;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Polyline;

/** Compiles intervals, piecewise-linear functions, and the sets of numbers that a variable may be in. */
public final class IntervalCompiler {
    /** Each value that is not part of a longer run takes a binary. */
    private static final int MOST_VALUES = 100_000;

    private IntervalCompiler() {}

    /**
     * A union of intervals.
     *
     * @param whole runs of whole numbers, each given by its first and its last
     * @param open the intervals of {@code real} with their excluded ends, which only whole numbers can be kept from
     */
    public record NumberSet(List<Interval> real, List<Interval> whole, List<Interval> open) {
        /** Whether it holds only whole numbers. */
        public boolean isWhole() {
            return real.isEmpty() && open.isEmpty();
        }

        /** From its least number to its greatest; all numbers if it has none. */
        public Interval span() {
            return Stream.of(real, whole, open)
                    .flatMap(List::stream)
                    .reduce(Interval::hull)
                    .orElse(Interval.ALL);
        }

        /** Its whole numbers, as runs that do not touch. */
        public List<Interval> runs() {
            List<Interval> runs = new ArrayList<>();
            whole.forEach(run -> runs.add(run.widened(0.5)));
            real.forEach(part -> runs.add(new Interval(Math.ceil(part.lower()) - 0.5, Math.floor(part.upper()) + 0.5)));
            open.forEach(part -> runs.add(new Interval(Math.ceil(part.lower()) - 0.5, Math.floor(part.upper()) + 0.5)));
            runs.removeIf(Interval::isPoint);
            return Interval.union(runs).stream().map(run -> run.widened(-0.5)).toList();
        }

        /** All its numbers, with each whole one as a point. */
        public List<Interval> intervals(Frame f, FailureSite site) {
            if (!open.isEmpty()) {
                throw site.fail(f, AmplProblem.UNREAD, "an open interval for a continuous variable");
            }
            List<Interval> all = new ArrayList<>(real);
            for (Interval run : whole) {
                if (all.size() + run.upper() - run.lower() > MOST_VALUES) {
                    throw site.fail(
                            f,
                            Problem.SET_TOO_LARGE,
                            Numerals.count(all.size() + run.upper() - run.lower() + 1),
                            Numerals.count(MOST_VALUES));
                }
                for (int k = 0; k <= run.upper() - run.lower(); k++) {
                    all.add(Interval.point(run.lower() + k));
                }
            }
            return Interval.union(all);
        }
    }

    /** {@code Infinity} is the largest double in a model, and solvers take far less for infinite. */
    public static double endless(double value) {
        return Math.abs(value) < Bounds.HUGE ? value : Math.copySign(Double.POSITIVE_INFINITY, value);
    }

    /** The closed interval with the same doubles, or the same integers, as one of the model. */
    static Function<Frame, Interval> closed(Scope scope, Expr interval) {
        Num[] parts = NumberCompiler.each(scope, interval.parts());
        boolean whole = ((Expr.Call) interval).function() == Builtin.INTEGERS;
        return f -> {
            double low = endless(parts[0].of(f));
            double high = endless(parts[1].of(f));
            low = parts[2].of(f) != 0 && Double.isFinite(low) ? Math.nextUp(low) : low;
            high = parts[3].of(f) != 0 && Double.isFinite(high) ? Math.nextDown(high) : high;
            return whole ? new Interval(Math.ceil(low), Math.floor(high)) : new Interval(low, high);
        };
    }

    static Cond holds(Scope scope, int slot, Expr interval) {
        Function<Frame, Interval> range = closed(scope, interval);
        boolean whole = ((Expr.Call) interval).function() == Builtin.INTEGERS;
        Members members = scope.members();
        return f -> {
            double number = members.number(f.slots[slot]);
            return range.apply(f).contains(Interval.point(number)) && (!whole || number == Math.rint(number));
        };
    }

    /** Only an interval of integers with two ends can be gone through. */
    static SetOf listed(Scope scope, Expr interval) {
        Function<Frame, Interval> range = closed(scope, interval);
        FailureSite site = scope.site(interval.span());
        return f -> {
            Interval ends = range.apply(f);
            if (((Expr.Call) interval).function() != Builtin.INTEGERS || !ends.isFinite()) {
                throw site.fail(f, AmplProblem.INFINITE_SET);
            }
            return new RangeSet(site.members(), ends.lower(), ends.upper(), 1);
        };
    }

    public static Function<Frame, NumberSet> numbers(Scope scope, Expr set) {
        BiConsumer<Frame, NumberSet> gather = gathering(scope, set);
        return f -> {
            NumberSet numbers = new NumberSet(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            gather.accept(f, numbers);
            return numbers;
        };
    }

    private static BiConsumer<Frame, NumberSet> gathering(Scope scope, Expr set) {
        List<Expr> parts = set.parts();
        if (Expressions.is(set, Operator.UNION)) {
            return gathering(scope, parts.get(0)).andThen(gathering(scope, parts.get(1)));
        }
        if (set instanceof Expr.Conditional choice) {
            Cond condition = ConditionCompiler.compile(scope, choice.condition());
            BiConsumer<Frame, NumberSet> then = gathering(scope, choice.then());
            BiConsumer<Frame, NumberSet> otherwise = gathering(scope, parts.get(2));
            return (f, numbers) -> (condition.holds(f) ? then : otherwise).accept(f, numbers);
        }
        if (Expressions.isInterval(set)) {
            Function<Frame, Interval> range = closed(scope, set);
            Num[] ends = NumberCompiler.each(scope, parts.subList(0, 2));
            boolean whole = ((Expr.Call) set).function() == Builtin.INTEGERS;
            return (f, numbers) -> {
                Interval own = range.apply(f);
                boolean closed = own.equals(new Interval(endless(ends[0].of(f)), endless(ends[1].of(f))));
                if (!own.isEmpty()) {
                    (whole ? numbers.whole : closed ? numbers.real : numbers.open).add(own);
                }
            };
        }
        SetOf members = SetCompiler.compile(scope, set);
        FailureSite site = scope.site(set.span());
        return (f, numbers) -> add(f, site.listable(f, members.of(f)), numbers, site);
    }

    private static void add(Frame f, TupleSet set, NumberSet numbers, FailureSite site) {
        double first = set.size() == 0 ? 0 : site.number(f, set.member(0, 0));
        if (set instanceof RangeSet
                && set.size() > 1
                && first == Math.rint(first)
                && site.number(f, set.member(1, 0)) == first + 1) {
            numbers.whole.add(new Interval(first, first + set.size() - 1));
            return;
        }
        for (int position = 0; position < set.size(); position++) {
            double value = site.number(f, set.member(position, 0));
            (value == Math.rint(value) ? numbers.whole : numbers.real).add(Interval.point(value));
        }
    }

    /** The function of a piecewise-linear term, which is 0 at the point that the term names. */
    public static Function<Frame, Polyline> polyline(Scope scope, Expr term) {
        Num zero = NumberCompiler.compile(scope, term.parts().get(1));
        Function<Frame, List<Double>> breakpoints =
                numberList(scope, term.parts().get(2));
        Function<Frame, List<Double>> slopes = numberList(scope, term.parts().get(3));
        FailureSite site = scope.site(term.span());
        Function<Frame, Object> compute = f -> {
            List<Double> at = breakpoints.apply(f);
            List<Double> rises = slopes.apply(f);
            if (rises.size() != at.size() + 1) {
                throw site.fail(f, AmplProblem.SLOPE_COUNT, at.size(), at.size() + 1, rises.size());
            }
            for (int k = 1; k < at.size(); k++) {
                if (at.get(k) < at.get(k - 1)) {
                    throw site.fail(
                            f, AmplProblem.BREAKPOINT_ORDER, Numerals.brief(at.get(k)), Numerals.brief(at.get(k - 1)));
                }
            }
            Polyline function = Polyline.of(at, rises);
            site.finite(f, function.steepness().upper() - function.steepness().lower());
            return new Polyline(function.breakpoints(), function.slopes(), 0 - function.at(zero.of(f)));
        };
        List<Expr> shape = term.parts().subList(1, 4);
        Memo memo = scope.repeats(shape)
                        && !scope.context().dummyAnalysis().of(shape).isVolatile()
                ? Memo.keyedBy(scope, shape, 1 << 10)
                : null;
        return f -> (Polyline) (memo == null ? compute.apply(f) : memo.get(f, compute));
    }

    private static Function<Frame, List<Double>> numberList(Scope scope, Expr list) {
        return ItemLists.values(scope, List.of(list), item -> {
            Num number = NumberCompiler.compile(scope, item);
            return f -> endless(number.of(f));
        });
    }
}
