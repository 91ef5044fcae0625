package mipc.language.ground.code;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import mipc.base.bytecode.MethodCode;
import mipc.base.bytecode.MethodCode.JumpTarget;
import mipc.base.bytecode.Operand;
import mipc.base.sets.Locator;
import mipc.base.sets.Locator.Component;
import mipc.language.ground.context.TupleSlots;
import org.jspecify.annotations.Nullable;

/**
 * Writes out the arithmetic of a {@link Locator}. What the innermost loop does not change is done once, before it.
 *
 * <pre>{@code
 * x[i,j,h] with var x{1..5, 1..5, 1..9}, in a loop over h
 * before the loop    fixed = (i - 1) * 45 + (j - 1) * 9, or -1 if i or j is out of its range
 * in each step       position = fixed + (h - 1), unless fixed is -1 or h is out of its range
 * }</pre>
 */
record PositionCode(LoopCode code, TupleSlots key) {
    /** The components that go into one cell, and the table that turns the cell into a position, if there is one. */
    private record CellGroup(List<Component> fixed, List<Component> varying, Component last, Operand start) {}

    Operand of(@Nullable Component first, JumpTarget giveUp) {
        MethodCode method = code.method;
        List<CellGroup> groups = groups(first);
        Operand fixed = method.variable(int.class);
        code.hoist(() -> hoisted(groups, fixed));
        method.jumpIf(fixed.isBelow(Operand.of(0)), giveUp);
        Operand position = fixed;
        for (CellGroup group : groups) {
            if (!group.varying.isEmpty()) {
                boolean tabled = group.last.table() != null;
                Operand cell = cell(tabled ? group.start : position, group.varying, giveUp);
                position = method.let(tabled ? position.plus(lookUp(group.last, cell, giveUp)) : cell);
            }
        }
        return position;
    }

    private List<CellGroup> groups(@Nullable Component first) {
        List<CellGroup> groups = new ArrayList<>();
        List<Component> fixed = new ArrayList<>();
        List<Component> varying = new ArrayList<>();
        for (Component component = first; component != null; component = component.next()) {
            (code.varies(key, component.slot()) ? varying : fixed).add(component);
            if (component.table() != null || component.next() == null) {
                groups.add(new CellGroup(fixed, varying, component, code.method.variable(int.class)));
                fixed = new ArrayList<>();
                varying = new ArrayList<>();
            }
        }
        return groups;
    }

    private void hoisted(List<CellGroup> groups, Operand fixed) {
        MethodCode method = code.method;
        for (CellGroup group : groups) {
            if (group.last.table() != null) {
                method.set(group.start, Operand.of(0));
            }
        }
        method.either(
                outside -> {
                    Operand position = Operand.of(0);
                    for (CellGroup group : groups) {
                        if (group.last.table() == null) {
                            position = cell(position, group.fixed, outside);
                        } else {
                            method.set(group.start, cell(Operand.of(0), group.fixed, outside));
                            position = group.varying.isEmpty()
                                    ? position.plus(lookUp(group.last, group.start, outside))
                                    : position;
                        }
                    }
                    method.set(fixed, position);
                },
                () -> method.set(fixed, Operand.of(-1)));
    }

    private Operand cell(Operand start, List<Component> components, JumpTarget outside) {
        Operand cell = start;
        for (Component component : components) {
            Operand offset = code.method.let(code.slot(component.slot()).plus(-component.lowest()));
            code.method.jumpIf(offset.isBelow(Operand.of(0)), outside);
            code.method.jumpUnless(offset.isBelow(Operand.of(component.width())), outside);
            cell = cell.plus(offset.times(component.stride()));
        }
        return cell;
    }

    private Operand lookUp(Component last, Operand cell, JumpTarget outside) {
        Operand table = code.method.constant(requireNonNull(last.table()), int[].class);
        Operand found = code.method.let(table.at(cell).plus(-1));
        code.method.jumpIf(found.isBelow(Operand.of(0)), outside);
        return found.times(last.scale());
    }
}
