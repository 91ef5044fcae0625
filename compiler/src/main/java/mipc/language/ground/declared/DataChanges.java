package mipc.language.ground.declared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.ground.numbering.Domain;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.AmplProblem;
import org.jspecify.annotations.Nullable;

/** Changes the data of sets and parameters, and has the declarations forget what they worked out from the old ones. */
public final class DataChanges {
    /** How many values of a table are assigned at a time. From so many on, it is quicker to take the old ones out than to overwrite each. */
    private static final int BATCH = 1 << 12;

    private final Declarations declarations;
    private final Data data;

    /** What commands have assigned since the last check, and what data statements are changing just now. */
    private final Map<Integer, Entity> assigned = new LinkedHashMap<>();

    private final List<Entity> opened = new ArrayList<>();

    public DataChanges(Declarations declarations) {
        this.declarations = declarations;
        this.data = declarations.context().data();
        data.watch(entity -> {
            admitBefore(entity);
            declarations.changed(Dependencies.node(entity));
            opened.add(entity);
        });
    }

    /** A new value for one member: a number or a member, or else a set, of which only the {@code added} tuples are new. */
    public record Assignment(
            int[] key,
            double value,
            @Nullable TupleSet set,
            @Nullable TupleSet added) {}

    /** Values from a program have no place. */
    public void assign(Entity entity, List<Assignment> assignments, @Nullable Span place) {
        if (data.isSetting(entity)) {
            declarations.context().monitor().warn(AmplProblem.SETTING_WINS.warning(place, entity.name()));
            return;
        }
        admitBefore(entity);
        GivenData given = data.changeable(entity);
        DatumValues values = declarations.compiled(entity) instanceof DatumValues known ? known : null;
        Entity owner = initialised(entity);
        boolean differs = false;
        for (Assignment one : assignments) {
            if (given.isPinned(one.key)) {
                declarations
                        .context()
                        .monitor()
                        .warn(AmplProblem.SETTING_WINS.warning(
                                place, data.members().subscripted(entity.name(), one.key)));
                continue;
            }
            differs |= values == null || !values.has(one.key, one.value);
            int entry = given.assign(one.key, one.value, one.set, place);
            values = values != null && values.takes(given, entry, one.added) ? values : null;
            if (owner != null) {
                declarations.state().values().assign(owner, one.key, one.value);
            }
        }
        if (values == null) {
            assigned.put(entity.id(), entity);
            declarations.changed(Dependencies.node(entity));
        } else if (differs || owner != null) {
            declarations.changedInPlace(Dependencies.node(entity));
        }
    }

    /**
     * Gives a parameter a value for each of some keys. NaN takes the value of a member away, so that a default holds again.
     *
     * @param isSquare whether they are the cells of a matrix, whose diagonal is passed over where the index set lacks it
     */
    public void load(Entity entity, TupleSet keys, double[] values, boolean isSquare) {
        GivenData old = data.given(entity);
        boolean hasGaps = false;
        for (double value : values) {
            hasGaps |= Double.isNaN(value);
        }
        if (old != null && old.size() > 0 && (hasGaps || values.length >= Math.max(BATCH, old.size() / 4))) {
            data.remove(entity, keys);
            opened.clear();
            assigned.put(entity.id(), entity);
        }
        data.changeable(entity).expect(values.length);
        List<Assignment> batch = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row])) {
                batch.add(new Assignment(keys.tuple(row), values[row], null, null));
            }
            if (batch.size() == BATCH || row == values.length - 1) {
                assign(entity, batch, null);
                batch.clear();
            }
        }
        GivenData given = data.changeable(entity);
        for (int row = 0; isSquare && row < values.length; row++) {
            int entry =
                    keys.member(row, 0) == keys.member(row, 1) ? given.find(keys.tuple(row), TupleSet.inOrder()) : -1;
            if (entry >= 0) {
                given.admit(entry, entry + 1);
            }
        }
    }

    /** The variable or constraint whose initial values an entity holds; else null. */
    private @Nullable Entity initialised(Entity entity) {
        Entity owner = entity.isHidden() ? data.model().names().get(entity.owner()) : null;
        return owner != null && entity.equals(data.model().trait(owner, Trait.INIT)) ? owner : null;
    }

    /** Runs data statements, a table or a reset. What they give a variable takes the place of its values. */
    public void reading(Runnable read) {
        try {
            read.run();
        } finally {
            for (Entity entity : opened) {
                // Something may have been compiled from it halfway.
                declarations.changed(Dependencies.node(entity));
                Entity owner = initialised(entity);
                if (owner != null) {
                    declarations.state().values().forget(owner);
                }
            }
            opened.clear();
        }
    }

    /** Goes back to a {@link Data#mark}. */
    public void restore(Runnable undo) {
        Model before = data.model();
        assigned.clear();
        undo.run();
        declarations.follow(before);
        opened.forEach(entity -> declarations.changed(Dependencies.node(entity)));
        opened.clear();
    }

    /** Has other code give any data, without a word to the listener. */
    public <T> T supplied(Function<Data, T> supplier) {
        try {
            return supplier.apply(data);
        } finally {
            for (Statement.Declaration declaration : data.model().declarations()) {
                if (data.given(declaration.entity()) != null) {
                    declarations.changed(Dependencies.node(declaration.entity()));
                }
            }
        }
    }

    /** The same as {@link #check}, but what depends on data that are still to come waits until it is used. */
    public void checkAsFarAsGiven() {
        for (Entity entity : assigned.values()) {
            try {
                declarations.values(entity);
            } catch (Failure failure) {
                if (!failure.is(Problem.NO_DATA) && !failure.is(Problem.NO_VALUE)) {
                    throw failure;
                }
            }
        }
        assigned.clear();
    }

    /** Holds all that has been assigned to its index set and its restrictions. A value may break them until the next is set. */
    public void check() {
        for (Entity entity : assigned.values()) {
            if (data.model().isLive(entity)) {
                declarations.values(entity);
            }
        }
        assigned.clear();
    }

    /** Notes which values are inside the index sets that a change is about to reach, so that those are no error if the sets shrink. */
    private void admitBefore(Entity changing) {
        BitSet reached = data.model().dialect() == Dialect.AMPL
                ? declarations.dependents(Dependencies.node(changing))
                : new BitSet();
        for (int node = reached.nextSetBit(0); node >= 0; node = reached.nextSetBit(node + 1)) {
            Statement.Declaration declaration =
                    Dependencies.isMembers(node) ? data.model().declarations().get(Dependencies.id(node)) : null;
            GivenData given = declaration == null || !data.model().isLive(declaration.entity())
                    ? null
                    : data.given(declaration.entity());
            if (given != null && given.nextUnadmitted(0) < given.size()) {
                admit(requireNonNull(declaration), given);
            }
        }
    }

    private void admit(Statement.Declaration declaration, GivenData given) {

        try {
            Domain domain = new Domain(declarations.context(), declaration, false);
            for (int entry = given.nextUnadmitted(0); entry < given.size(); entry = given.nextUnadmitted(entry + 1)) {
                if (domain.contains(given.key(entry))) {
                    given.admit(entry, entry + 1);
                }
            }
        } catch (Failure noIndexSetYet) {
            // The values are tested once it is there.
        }
    }
}
