package mipc.language.ground.context;

import java.util.ArrayDeque;
import java.util.Deque;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Message;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.language.ground.context.Scope.VisibleDummy;
import org.jspecify.annotations.Nullable;

/** A place where evaluation can fail, with the dummies whose values explain the failure. */
public record FailureSite(Span span, @Nullable VisibleDummy visible, Members members) {
    private static final int SHOWN = 40;

    public Failure fail(Frame f, Message message, Object... arguments) {
        return explain(f, message.at(span, arguments));
    }

    Failure explain(Frame f, Failure failure) {
        Deque<String> values = new ArrayDeque<>();
        for (VisibleDummy at = visible;
                at != null && at.slot() < f.slots.length && values.size() < SHOWN;
                at = at.outer()) {
            if (!at.dummy().name().isEmpty()) {
                values.push(at.dummy().name() + " = " + members.quoted(f.slots[at.slot()]));
            }
        }
        return values.isEmpty() ? failure : failure.note("where " + String.join(", ", values));
    }

    public double finite(Frame f, double value) {
        if (Math.abs(value) <= Double.MAX_VALUE) {
            return value;
        }
        throw fail(f, Problem.OVERFLOW);
    }

    /** A set that is small enough to go through. */
    public TupleSet listable(Frame f, TupleSet set) {
        if (set.count() <= set.limit()) {
            return set;
        }
        throw fail(f, Problem.SET_TOO_LARGE, Numerals.count(set.count()), Numerals.count(set.limit()));
    }

    /** The number that a member is or spells. */
    public double number(Frame f, int member) {
        double number = members.number(member);
        if (Double.isNaN(number)) {
            number = Numerals.parse(members.text(member));
            if (!Double.isFinite(number)) {
                throw fail(f, Problem.NOT_A_NUMBER, members.quoted(member));
            }
        }
        return number;
    }
}
