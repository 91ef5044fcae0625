package mipc.language.ground.expr;

import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Closures.FixedNum;
import mipc.language.ground.context.Closures.Mem;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TupleSlots;
import mipc.language.ir.Builtin;
import mipc.language.ir.Expr;

/** Compiles the functions of ordered sets. Every set keeps the order in which its members arose, so they work on any. */
final class OrderCompiler {
    private OrderCompiler() {}

    /** {@code ord} or {@code ord0}. */
    static Num position(Scope scope, Expr.Call call) {
        FailureSite site = scope.site(call.span());
        TupleSlots member = SymbolCompiler.tuple(scope, call.parts().subList(0, 1));
        SetOf set = SetCompiler.compile(scope, call.parts().get(1));
        boolean lenient = call.function() == Builtin.ORD0;
        return f -> 1 + find(f, member, site.listable(f, set.of(f)), lenient, call, site);
    }

    private static int find(
            Frame f, TupleSlots member, TupleSet set, boolean lenient, Expr.Call call, FailureSite site) {
        member.fill(f);
        int position = set.find(f.slots, member.at, 0);
        if (position < 0 && !lenient) {
            throw site.fail(f, Problem.UNDEFINED, call.span().text())
                    .note(site.members().quoted(f.slots[member.at[0]]) + " is not in the set");
        }
        return position;
    }

    /** The functions that give a member. */
    static Mem member(Scope scope, Expr.Call call) {
        FailureSite site = scope.site(call.span());
        Builtin function = call.function();
        List<Expr> parts = call.parts();
        SetOf set = SetCompiler.compile(scope, parts.get(Math.min(1, parts.size() - 1)));
        if (function == Builtin.FIRST || function == Builtin.LAST || function == Builtin.MEMBER) {
            Num place = function == Builtin.MEMBER ? NumberCompiler.compile(scope, parts.get(0)) : new FixedNum(1);
            return f -> {
                TupleSet members = site.listable(f, set.of(f));
                return at(f, members, function == Builtin.LAST ? members.size() : place.of(f), call, site);
            };
        }
        TupleSlots member = SymbolCompiler.tuple(scope, parts.subList(0, 1));
        Num steps = parts.size() > 2 ? NumberCompiler.compile(scope, parts.get(2)) : new FixedNum(1);
        int direction = function == Builtin.NEXT || function == Builtin.NEXTW ? 1 : -1;
        boolean wraps = function == Builtin.NEXTW || function == Builtin.PREVW;
        return f -> {
            TupleSet members = site.listable(f, set.of(f));
            double position = find(f, member, members, false, call, site) + direction * steps.of(f);
            return at(
                    f,
                    members,
                    1 + (wraps ? position - members.size() * Math.floor(position / members.size()) : position),
                    call,
                    site);
        };
    }

    private static int at(Frame f, TupleSet set, double place, Expr.Call call, FailureSite site) {
        if (place < 1 || place > set.size() || place != Math.rint(place)) {
            throw site.fail(f, Problem.UNDEFINED, call.span().text())
                    .note("it would be member " + Numerals.brief(place) + " of " + set.size());
        }
        return set.member((int) place - 1, 0);
    }
}
