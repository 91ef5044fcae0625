package mipc.language.ground.expr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import mipc.base.sets.ListedSet;
import mipc.base.sets.Members;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.code.Choices.ChosenMem;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.Closures.SlotMem;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Memo;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ground.expr.Conversions.NumberMember;
import mipc.language.ground.expr.Conversions.ShiftedMember;
import mipc.language.ground.expr.Conversions.StoredMember;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;
import mipc.language.syntax.Operator;

/** Compiles expressions that yield set members or text. */
public final class SymbolCompiler {
    private SymbolCompiler() {}

    public static Mem compile(Scope scope, Expr expr) {
        Members members = scope.members();
        if (expr instanceof Expr.Index index) {
            return new SlotMem(scope.slot(index.dummy()));
        }
        if (expr instanceof Expr.Binder binder) {
            return new SlotMem(scope.slot(binder.dummy()));
        }
        if (expr instanceof Expr.Text text) {
            return new FixedMem(members.of(text.value()));
        }
        if (expr.type().isSet()) {
            return subset(scope, expr);
        }
        if (expr instanceof Expr.Conditional choice) {
            Cond condition = ConditionCompiler.compile(scope, choice.condition());
            Mem then = compile(scope, choice.then());
            Mem otherwise = choice.otherwise() == null ? new FixedMem(0) : compile(scope, choice.otherwise());
            return new ChosenMem(condition, then, otherwise);
        }
        if (expr.type().isNumber()) {
            return number(scope, expr);
        }
        if (expr instanceof Expr.Reference reference) {
            Num stored = scope.context().references().compile(scope, reference);
            return stored instanceof FixedNum fixed ? new FixedMem((int) fixed.value()) : new StoredMember(stored);
        }
        if (expr instanceof Expr.Call call && call.function() == Builtin.QUERY) {
            Num answer = scope.context().references().query(scope, call);
            return f -> (int) answer.of(f);
        }
        if (expr instanceof Expr.Call call && call.function().isOrdinal()) {
            return OrderCompiler.member(scope, call);
        }
        Function<Frame, String> text = text(scope, expr);
        return f -> members.of(text.apply(f));
    }

    public static TupleSlots tuple(Scope scope, List<Expr> components) {
        List<Mem> members = new ArrayList<>();
        for (Expr component : components) {
            members.add(compile(scope, component));
        }
        return new TupleSlots(scope, members);
    }

    private static Mem number(Scope scope, Expr expr) {
        Members members = scope.members();
        Num number = NumberCompiler.compile(scope, expr);
        if (number instanceof FixedNum fixed) {
            return new FixedMem(members.of(fixed.value()));
        }
        Mem general = new NumberMember(number, members);
        if (expr instanceof Expr.Sum sum
                && sum.parts().size() == 2
                && !sum.subtracted().get(0)
                && sum.parts().get(0) instanceof Expr.Index index
                && sum.parts().get(1) instanceof Expr.Constant step
                && step.value() == (short) step.value()) {
            int shift = (sum.subtracted().get(1) ? -1 : 1) * (int) step.value();
            return new ShiftedMember(scope.slot(index.dummy()), shift, general);
        }
        return general;
    }

    private static Mem subset(Scope scope, Expr expr) {
        SetOf set = SetCompiler.compile(scope, expr);
        FailureSite site = scope.site(expr.span());
        Function<Frame, Object> member = f -> {
            ListedSet listed = site.listable(f, set.of(f)).listed();
            return site.members().ofSubset(Arrays.copyOf(listed.flat(), listed.size()));
        };
        Memo memo = Memo.of(scope, expr, 1);
        return f -> (Integer) (memo == null ? member.apply(f) : memo.get(f, member));
    }

    /** An expression as text, which is not interned. */
    public static Function<Frame, String> text(Scope scope, Expr expr) {
        if (expr instanceof Expr.Operation operation && operation.operator() == Operator.CONCAT) {
            Function<Frame, String> left = text(scope, expr.parts().get(0));
            Function<Frame, String> right = text(scope, expr.parts().get(1));
            FailureSite site = scope.site(expr.span());
            return f -> {
                String joined = left.apply(f) + right.apply(f);
                if (joined.length() > Limits.STRING_LENGTH) {
                    throw site.fail(f, Problem.STRING_TOO_LONG, Numerals.count(Limits.STRING_LENGTH));
                }
                return joined;
            };
        }
        if (expr.type().isNumber()) {
            Num number = NumberCompiler.compile(scope, expr);
            return f -> Numerals.mathProg(number.of(f));
        }
        if (expr instanceof Expr.Call call && !call.function().isOrdinal() && call.function() != Builtin.QUERY) {
            return FunctionCompiler.text(scope, call);
        }
        Mem member = compile(scope, expr);
        Members members = scope.members();
        return f -> members.text(member.of(f));
    }
}
