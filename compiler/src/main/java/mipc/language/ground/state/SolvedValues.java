package mipc.language.ground.state;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.sets.TupleTable;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Suffix;
import mipc.matrix.Block;
import mipc.matrix.Family;
import org.jspecify.annotations.Nullable;

/**
 * The values that variables and constraints have from solves and from {@code let}. Each member keeps the latest that it was given,
 * by its subscripts, so it outlives a change of its index set and the solves of other problems.
 */
public final class SolvedValues {
    /** Stands for a dual value that a solution lacked, so that the warning waits until a script reads it. */
    private static final double NO_DUAL = Double.NEGATIVE_INFINITY;

    /** One family's values, from the newest: those assigned since its last solution, that solution's, and all earlier ones. */
    private static final class FamilyValues {
        private MemberTable assigned;
        private @Nullable FamilyPart solved;
        private MemberTable earlier;
        private int assignedAfter = -1;

        /** The latest of those earlier solutions that had no dual values. */
        private @Nullable FamilyPart withoutDuals;

        /** Its part in its last solve, whether that had a solution or not. */
        private @Nullable FamilyPart tried;

        FamilyValues(int arity) {
            assigned = new MemberTable(arity);
            earlier = new MemberTable(arity);
        }
    }

    private final Map<String, FamilyValues> families = new HashMap<>();
    private @Nullable SolvedMatrix last;
    private boolean isAssigned;

    SolvedValues copy() {
        SolvedValues copy = new SolvedValues();
        families.forEach((name, family) -> {
            FamilyValues other = new FamilyValues(0);
            other.assigned = family.assigned.copy();
            other.solved = family.solved;
            other.earlier = family.earlier.copy();
            other.tried = family.tried;
            other.withoutDuals = family.withoutDuals;
            other.assignedAfter = family.assignedAfter;
            copy.families.put(name, other);
        });
        copy.last = last;
        copy.isAssigned = isAssigned;
        return copy;
    }

    public @Nullable SolvedMatrix last() {
        return last;
    }

    /** Whether the last solution still gives the value of each of its columns. */
    public boolean isIntact() {
        return last != null && last.solution() != null && !isAssigned;
    }

    public void forget(Entity entity) {
        isAssigned |= families.remove(entity.name()) != null;
    }

    /** Sets the value of a variable's member, or the dual value of a row. */
    public void assign(Entity entity, int[] key, double value) {
        boolean isVariable = entity.kind() == EntityKind.VARIABLE;
        FamilyValues family = family(entity.name(), entity.arity());
        family.assignedAfter = last == null ? 0 : last.number();
        family.assigned.put(key, isVariable ? Suffix.VAL : Suffix.DUAL, value);
        isAssigned |= isVariable;
    }

    private FamilyValues family(String name, int arity) {
        return families.computeIfAbsent(name, unused -> new FamilyValues(arity));
    }

    public void take(SolvedMatrix solve) {
        take(solve, solve.columns(), true);
        take(solve, solve.rows(), false);
        last = solve;
        isAssigned = false;
    }

    private void take(SolvedMatrix solve, List<? extends Block> blocks, boolean isColumns) {
        for (int b = 0, index = 0; b < blocks.size(); ) {
            Family family = blocks.get(b).family();
            FamilyPart part = new FamilyPart(isColumns, index, solve);
            for (; b < blocks.size() && blocks.get(b).family().name().equals(family.name()); b++) {
                part.blocks.add(blocks.get(b));
                index += blocks.get(b).size();
            }
            take(family(family.name(), family.arity()), part, family.arity());
        }
    }

    private static void take(FamilyValues values, FamilyPart part, int arity) {
        values.tried = part;
        if (part.solve.solution() == null) {
            return;
        }
        FamilyPart before = values.solved;
        TupleTable members = before == null || part.repeats(before) ? new TupleTable(arity) : before.members();
        for (int position = 0; before != null && position < members.size(); position++) {
            int[] key = members.tuple(position);
            boolean priced = requireNonNull(before.solve.solution()).hasDuals();
            values.withoutDuals = priced ? values.withoutDuals : before;
            for (Suffix figure : MemberTable.FIGURES) {
                values.earlier.put(
                        key,
                        figure,
                        figure == Suffix.DUAL && !priced ? NO_DUAL : before.read(figure, before.first + position));
            }
        }
        if (!values.assigned.isEmpty()) {
            values.earlier.putAll(values.assigned);
            values.assigned = new MemberTable(arity);
        }
        values.solved = part;
    }

    /** What a command has given a member since its family's last solution; else NaN. */
    public double assigned(Entity entity, Suffix figure, int[] values, int[] at) {
        FamilyValues family = families.get(entity.name());
        return family == null ? Double.NaN : family.assigned.get(values, at, figure);
    }

    /** A member's value, dual value or status in the last solution of its family; NaN if it had no part in that. */
    public double solved(Entity entity, Suffix figure, int[] values, int[] at) {
        FamilyPart part = solved(entity);
        int index = part == null ? -1 : part.find(values, at);
        return part == null || index < 0 ? Double.NaN : part.read(figure, index);
    }

    private @Nullable FamilyPart solved(Entity entity) {
        FamilyValues family = families.get(entity.name());
        return family == null ? null : family.solved;
    }

    /** The same from any earlier solution or command. */
    public double earlier(Entity entity, Suffix figure, int[] values, int[] at) {
        FamilyValues family = families.get(entity.name());
        double value = family == null ? Double.NaN : family.earlier.get(values, at, figure);
        FamilyPart unpriced = family != null && figure == Suffix.DUAL && value == NO_DUAL ? family.withoutDuals : null;
        return unpriced == null ? value : unpriced.read(figure, unpriced.first);
    }

    /** Whether a command has given some member of a family a value since the last solve. */
    public boolean isAssignedSince(Entity entity) {
        FamilyValues family = families.get(entity.name());
        return family != null && last != null && family.assignedAfter == last.number();
    }

    /** Whether a family has a part in the solution of the last solve. */
    public boolean isInLast(Entity entity) {
        FamilyPart part = solved(entity);
        return part != null && last != null && part.solve.number() == last.number();
    }

    /** The last solve in which a family had a part, or null. */
    public @Nullable SolvedMatrix lastOf(Entity entity) {
        FamilyValues family = families.get(entity.name());
        return family == null || family.tried == null ? null : family.tried.solve;
    }

    /** A suffix that is worked out from the last solve of a member's family. It is 0 if the member had no part in that. */
    public double analysis(Entity entity, Suffix suffix, int[] values, int[] at) {
        FamilyValues family = families.get(entity.name());
        FamilyPart part = family == null ? null : family.tried;
        int index = part == null ? -1 : part.find(values, at);
        return part == null || index < 0 ? 0 : part.solve.analysis().of(suffix, part.isColumns, index);
    }
}
