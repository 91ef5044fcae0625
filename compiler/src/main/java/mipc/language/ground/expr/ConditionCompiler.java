package mipc.language.ground.expr;

import java.util.List;
import java.util.function.Function;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.bytecode.Operand.Branch;
import mipc.base.sets.Members;
import mipc.language.ground.code.Choices.ChosenBody;
import mipc.language.ground.code.Conditions;
import mipc.language.ground.code.Conditions.SameMember;
import mipc.language.ground.code.Inlined.InlineCond;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SafeCond;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Memo;
import mipc.language.ground.context.Scope;
import mipc.language.ground.expr.Conversions.Ranked;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.query.Demand;
import mipc.language.ir.Expr;
import mipc.language.syntax.Operator;

/** Compiles conditions. */
public final class ConditionCompiler {
    private ConditionCompiler() {}

    public static Cond compile(Scope scope, Expr expr) {
        if (expr.type().isScalar()) {
            return new NumberOrder(NumberCompiler.compile(scope, expr), new FixedNum(0), true, false, true);
        }
        if (expr instanceof Expr.Iterated quantified) {
            return quantifier(scope, quantified);
        }
        Operator operator = ((Expr.Operation) expr).operator();
        List<Expr> parts = expr.parts();
        if (operator.isComparison()) {
            return comparison(scope, operator, parts.get(0), parts.get(1));
        }
        if (operator == Operator.IN) {
            return MembershipCompiler.of(scope, parts.subList(0, parts.size() - 1), parts.get(parts.size() - 1));
        }
        if (operator == Operator.WITHIN) {
            SetOf inner = SetCompiler.compile(scope, parts.get(0));
            MembershipCompiler.Superset outer = MembershipCompiler.Superset.of(scope, parts.get(1));
            FailureSite site = scope.site(parts.get(0).span());
            return f -> outer.firstOutside(f, site.listable(f, inner.of(f))) < 0;
        }
        Cond a = compile(scope, parts.get(0));
        if (operator == Operator.NOT) {
            return Conditions.not(a);
        }
        Cond b = compile(scope, parts.get(1));
        if (operator == Operator.IMPLIES || operator == Operator.IFF) {
            Cond otherwise = operator == Operator.IFF
                    ? f -> !b.holds(f)
                    : parts.size() > 2 ? compile(scope, parts.get(2)) : f -> true;
            return f -> (a.holds(f) ? b : otherwise).holds(f);
        }
        return operator == Operator.AND ? Conditions.both(a, b) : Conditions.either(a, b);
    }

    private static Cond comparison(Scope scope, Operator operator, Expr left, Expr right) {
        boolean below = operator.holds(-1);
        boolean equal = operator.holds(0);
        boolean above = operator.holds(1);
        if (left.type().isNumber() && right.type().isNumber()) {
            return new NumberOrder(
                    NumberCompiler.compile(scope, left), NumberCompiler.compile(scope, right), below, equal, above);
        }
        Members members = scope.members();
        Mem a = SymbolCompiler.compile(scope, left);
        Mem b = SymbolCompiler.compile(scope, right);
        int first = scope.slotOf(a);
        int second = scope.slotOf(b);
        if (first >= 0 && second >= 0) {
            return below == above
                    ? new SameMember(first, second, equal)
                    : new MemberOrder(first, second, members, below, equal, above);
        }
        if (left.type().isNumber() != right.type().isNumber() && (left.type().isNumber() ? first : second) < 0) {
            // As a member, each number that a loop computes would be kept for ever.
            boolean numberFirst = left.type().isNumber();
            Num symbol = new Ranked(numberFirst ? b : a, members);
            Num number = NumberCompiler.compile(scope, numberFirst ? left : right);
            return new NumberOrder(numberFirst ? number : symbol, numberFirst ? symbol : number, below, equal, above);
        }
        return f -> {
            int order = members.compare(a.of(f), b.of(f));
            return order < 0 ? below : order > 0 ? above : equal;
        };
    }

    /** A comparison of two numbers, by what it says of each order that they can be in. */
    private record NumberOrder(Num a, Num b, boolean below, boolean equal, boolean above) implements InlineCond {
        @Override
        public boolean holds(Frame f) {
            double x = a.of(f);
            double y = b.of(f);
            return x < y ? below : x > y ? above : equal;
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            code.method.jumpUnless(ordered(code.number(a), code.number(b), below, equal, above), otherwise);
        }
    }

    /** The same for the members in two slots. */
    private record MemberOrder(int first, int second, Members members, boolean below, boolean equal, boolean above)
            implements SafeCond, InlineCond {
        @Override
        public boolean holds(Frame f) {
            int x = f.slots[first];
            int y = f.slots[second];
            int order = Members.areCounts(x, y) ? x - y : members.compare(x, y);
            return order < 0 ? below : order > 0 ? above : equal;
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            Operand x = code.slot(first);
            Operand y = code.slot(second);
            code.method.either(
                    giveUp -> {
                        code.requireSmall(x, giveUp);
                        code.requireSmall(y, giveUp);
                        code.method.jumpUnless(ordered(x, y, below, equal, above), otherwise);
                    },
                    () -> code.method.jumpUnless(code.callTest(this), otherwise));
        }
    }

    private static Branch ordered(Operand x, Operand y, boolean below, boolean equal, boolean above) {
        Branch lone = below == above ? x.is(y) : below != equal ? x.isBelow(y) : y.isBelow(x);
        return (below == above ? equal : !equal) ? lone : lone.not();
    }

    /** The search of a quantifier for a tuple that decides it. */
    private record Quantifier(Body search, boolean universal) implements InlineCond {
        @Override
        public boolean holds(Frame f) {
            return search.run(f) == universal;
        }

        @Override
        public void emit(LoopCode code, JumpTarget otherwise) {
            JumpTarget found = new JumpTarget();
            code.run(search, universal ? otherwise : found);
            if (!universal) {
                code.method.jump(otherwise);
                code.method.mark(found);
            }
        }
    }

    private static Cond quantifier(Scope scope, Expr.Iterated expr) {
        LoopPlan loops = IndexingCompiler.plan(scope, expr.indexing());
        Cond condition = compile(scope, expr.body().get(0));
        boolean universal = expr.operator() == Operator.FORALL;
        loops.close(Demand.truth(expr.body().get(0), !universal));
        Body stop = f -> false;
        Cond value = new Quantifier(
                loops.around(
                        universal
                                ? new ChosenBody(Conditions.not(condition), stop, null)
                                : new ChosenBody(condition, stop, loops.isProfiled() ? f -> loops.wasted() : null)),
                universal);
        Memo memo = Memo.of(scope, expr, Memo.MANY);
        Function<Frame, Object> boxed = value::holds;
        return memo == null ? value : f -> (Boolean) memo.get(f, boxed);
    }
}
