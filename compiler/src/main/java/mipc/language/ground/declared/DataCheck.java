package mipc.language.ground.declared;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.Positions;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.language.data.GivenData;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.numbering.Domain;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Statement;
import org.jspecify.annotations.Nullable;

/** Holds the data of a set or parameter to its index set and its restrictions. */
record DataCheck(Statement.Datum datum, Domain domain, Restrictions restrictions) {
    private static final int MOST_FAULTS = 5;

    /** How many entries need no look. A loop that changes the index set in each round must not pay for all the values each time. */
    int settled(GivenData data) {
        return data.checked() == 0 || readsData() ? 0 : data.checked();
    }

    private boolean readsData() {
        return !Dependencies.reads(datum.restrictions().stream()
                        .map(Statement.Restriction::bound)
                        .toList())
                .isEmpty();
    }

    /** Fails unless the entries from one on pass. {@code space} is the domain, if it is a plain product, and so many entries at the start are known to lie {@code within} it. */
    void require(GivenData data, int from, @Nullable TupleSet space, int within) {
        Entity entity = datum.entity();
        EvaluationContext context = domain.scope().context();
        List<Failure> failures = new ArrayList<>();
        int firstOutside = data.size();
        Positions positions = space == null || from > 0 ? null : new Positions(space, data.keys());

        boolean isSet = entity.type().isSet();
        for (int entry = isSet ? from : firstInDoubt(data, from, within), size = data.size();
                entry < size && failures.size() < MOST_FAULTS;
                entry++) {
            boolean placed = positions != null && positions.of(entry) >= 0;
            if (placed && !isSet && restrictions.passesAtOnce(data.value(entry))) {
                continue;
            }
            Frame frame = domain.enter(context.scratch(), data.key(entry), TupleSet.inOrder());
            try {
                boolean inside = placed || (positions == null && domain.holds(frame));
                firstOutside = inside ? firstOutside : Math.min(firstOutside, entry);
                Failure fault = inside
                        ? violation(frame, data, entry, isSet ? data.set(entry) : null)
                        : data.isAdmitted(entry)
                                ? null
                                : Problem.OUT_OF_DOMAIN.failure(domain.label(frame), entity.shownName());
                if (fault != null) {
                    failures.add((!inside && data.isPinned(data.key(entry))
                                    ? fault.note(
                                            "it comes from a setting, in which a code such as '00417' needs quotes")
                                    : fault)
                            .movedTo(data.span(entry))
                            .note(entity.shownName() + " is declared at "
                                    + entity.span().fileAndLine()));
                }
            } finally {
                domain.leave(frame);
            }
        }
        Failure.throwIfAny(failures);
        if (context.dialect() == Dialect.AMPL) {
            data.noteChecked(firstOutside);
        }
    }

    /** The first entry from one on, and before another, whose value needs a closer look. */
    private int firstInDoubt(GivenData data, int from, int to) {
        int entry = from;
        while (entry < to && restrictions.passesAtOnce(data.value(entry))) {
            entry++;
        }
        return entry;
    }

    /** Whether an entry that has just been given is known to pass. Of a set, only the {@code added} tuples can break a restriction. */
    boolean passes(GivenData data, int entry, @Nullable TupleSet added) {
        Frame frame = domain.enter(domain.scope().context().scratch(), data.key(entry), TupleSet.inOrder());
        try {
            return domain.holds(frame) && violation(frame, data, entry, added) == null;
        } catch (Failure reportedWhenItIsRead) {
            return false;
        } finally {
            domain.leave(frame);
        }
    }

    private @Nullable Failure violation(Frame frame, GivenData data, int entry, @Nullable TupleSet tuples) {
        return tuples == null
                ? restrictions.violation(frame, data.value(entry), domain)
                : restrictions.violation(frame, tuples, domain);
    }
}
