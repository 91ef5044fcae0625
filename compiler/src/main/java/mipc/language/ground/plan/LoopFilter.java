package mipc.language.ground.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.support.IntList;
import mipc.language.ground.code.Conditions;
import mipc.language.ground.code.Conditions.SameMember;
import mipc.language.ground.code.Inlined.InlineCond;
import mipc.language.ground.code.LoopCode;
import mipc.language.ground.context.Closures.Cond;
import mipc.language.ground.context.Closures.FixedMem;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ir.Expr;
import mipc.language.ir.Expressions;
import mipc.language.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** The conditions that one loop tests. The commonest, {@code i != j}, needs no call. */
final class LoopFilter implements InlineCond {
    private @Nullable Unequal unequal;
    private @Nullable Cond rest;

    /** The parts of the rest, as they are written and as they are tested. */
    private final List<Expr> written = new ArrayList<>();

    private final List<Cond> tests = new ArrayList<>();
    private final IntList proofs = new IntList();
    private final @Nullable LongAdder tried;

    private record Unequal(int left, int right, @Nullable Unequal next) {}

    /** {@code tried} counts the tests, for a profile. */
    LoopFilter(@Nullable LongAdder tried) {
        this.tried = tried;
    }

    void add(Expr conjunct, Cond condition) {
        if (condition instanceof SameMember same && !same.wanted()) {
            unequal = new Unequal(same.left(), same.right(), unequal);
        } else {
            written.add(conjunct);
            tests.add(condition);
            rest = Conditions.both(rest, condition);
        }
    }

    /** A slot that spares the loop a test while it is not 0; -1 if the loop makes no such test. */
    int trust(Expr test, Scope scope) {
        Expr mirrored = Expressions.is(test, Operator.EQ)
                ? Expressions.test(
                        Operator.EQ, test.parts().get(1), test.parts().get(0))
                : test;
        int k = 0;
        while (k < written.size()
                && !Expressions.same(written.get(k), test)
                && !Expressions.same(written.get(k), mirrored)) {
            k++;
        }
        if (k == written.size()) {
            return -1;
        }
        int proved = scope.temporary();
        Cond condition = tests.get(k);
        proofs.add(proved);
        tests.set(k, Conditions.either(new SameMember(proved, scope.slotOf(new FixedMem(0)), false), condition));
        rest = null;
        for (Cond each : tests) {
            rest = Conditions.both(rest, each);
        }
        return proved;
    }

    /** Starts a run of the loop, of whose members nothing is proved yet. */
    void distrust(Frame f) {
        for (int k = 0; k < proofs.size(); k++) {
            f.slots[proofs.get(k)] = 0;
        }
    }

    boolean isEmpty() {
        return unequal == null && rest == null;
    }

    /** Whether it need not even be asked. */
    boolean isIdle() {
        return unequal == null && rest == null && tried == null;
    }

    /** Whether it only keeps the dummy in a slot from having the values of others. */
    boolean onlyExcludes(int slot) {
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            if ((pair.left == slot) == (pair.right == slot)) {
                return false;
            }
        }
        return rest == null && tried == null;
    }

    /** Removes those values from some members, and gives how many are left. */
    int exclude(Frame f, int slot, int[] members, int count) {
        int left = count;
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            int value = f.slots[pair.left == slot ? pair.right : pair.left];
            int at = 0;
            while (at < left && members[at] != value) {
                at++;
            }
            if (at < left) {
                System.arraycopy(members, at + 1, members, at, --left - at);
            }
        }
        return left;
    }

    @Override
    public void emit(LoopCode code, JumpTarget otherwise) {
        if (tried != null) {
            code.method.run(code.method.constant(tried, LongAdder.class).call("increment"));
        }
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            code.test(new SameMember(pair.left, pair.right, false), otherwise);
        }
        if (rest != null) {
            code.test(rest, otherwise);
        }
    }

    @Override
    public boolean holds(Frame f) {
        if (tried != null) {
            tried.increment();
        }
        for (Unequal pair = unequal; pair != null; pair = pair.next) {
            if (f.slots[pair.left] == f.slots[pair.right]) {
                return false;
            }
        }
        return rest == null || rest.holds(f);
    }
}
