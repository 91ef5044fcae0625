package mipc.language.ground.blocks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.sets.TupleSet;
import mipc.base.support.Numerals;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.declared.ColumnNumbering.UsedMembers;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.Domain;
import mipc.language.ground.declared.VariableMembers;
import mipc.language.ground.expr.IntervalCompiler.NumberSet;
import mipc.language.ir.Entity;
import mipc.language.ir.Model;
import mipc.language.ir.Predefined;
import mipc.language.ir.Statement.Values;
import mipc.language.ir.Trait;
import mipc.language.syntax.AmplProblem;
import mipc.matrix.ColumnBlock;
import mipc.matrix.CompactDoubles;
import mipc.matrix.Subscripts;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Requirement;

/** Evaluates the bounds of the members of a variable that became columns, and whether each is an integer. */
public final class ColumnBuilder {
    private final Declarations declarations;
    private final EvaluationContext context;
    private final VariableMembers variables;
    private final Entity entity;
    private final Domain domain;
    private final PortableBounds bounds;
    private final boolean relaxesAll;

    /** Whether the members can differ in more than their declared bounds. */
    private final boolean singly;

    private final BitSet integers = new BitSet();
    private boolean warned;

    public ColumnBuilder(Declarations declarations, VariableMembers variables) {
        this.declarations = declarations;
        this.context = declarations.context();
        this.variables = variables;
        this.entity = variables.declaration().entity();
        this.domain = variables.domain();
        this.bounds = new PortableBounds(entity, context.options());
        Model model = context.data().model();
        Entity option = model.predefined(Predefined.RELAX_INTEGRALITY);
        this.relaxesAll = option != null
                && declarations.values(option).get(context.emptyFrame(), new int[0], domain.site(option.span())) != 0;
        this.singly = variables.declaration().allowed() != null
                || model.trait(entity, Trait.FIXED) != null
                || model.trait(entity, Trait.RELAX) != null;
    }

    /** The blocks of the columns from {@code first} on. There are several where only some members are integers. */
    public List<ColumnBlock> build(UsedMembers chosen, int first) {
        int count = variables.hasFixedBounds() && !singly ? 1 : chosen.size();
        double[] lower = new double[count];
        double[] upper = new double[count];
        integers.set(0, chosen.size(), variables.declaration().values() != Values.REAL && !relaxesAll);
        for (int column = 0; column < count; column++) {
            Frame frame = domain.enter(context.scratch(), chosen.subscripts().tuple(column), TupleSet.inOrder());
            try {
                double low = variables.bound(frame, false);
                double high = variables.bound(frame, true);
                if (low > high) {
                    Interval meant = new Interval(low, high).mended();
                    low = meant.lower();
                    high = meant.upper();
                }
                if (!bounds.accepts(low, high)) {
                    throw bounds.invalid(domain.label(frame), low, high);
                }
                lower[column] = bounds.portable(low);
                upper[column] = bounds.portable(high);
                if (singly) {
                    Interval range = narrowed(frame, new Interval(lower[column], upper[column]), column, first);
                    lower[column] = range.lower();
                    upper[column] = range.upper();
                }
            } finally {
                domain.leave(frame);
            }
        }
        bounds.warn(context.monitor());
        List<ColumnBlock> blocks = new ArrayList<>();
        for (int from = 0, to; from < chosen.size(); from = to) {
            to = integers.get(from) ? integers.nextClearBit(from) : integers.nextSetBit(from);
            to = to < 0 ? chosen.size() : to;
            boolean all = to - from == chosen.size();
            Subscripts named = all
                    ? chosen.subscripts()
                    : new Subscripts.Selected(
                            chosen.subscripts(), IntStream.range(from, to).toArray());
            int size = all ? count : to - from;
            CompactDoubles low = CompactDoubles.copyOf(all ? lower : Arrays.copyOfRange(lower, from, to), size);
            CompactDoubles high = CompactDoubles.copyOf(all ? upper : Arrays.copyOfRange(upper, from, to), size);
            blocks.add(new ColumnBlock(Families.of(entity), to - from, named, low, high, integers.get(from)));
        }
        return blocks;
    }

    /** Applies the set after {@code in} and a script's commands. A set with gaps also makes a formula. */
    private Interval narrowed(Frame frame, Interval declared, int member, int first) {
        NumberSet allowed = variables.allowed(frame);
        boolean whole = variables.declaration().values() != Values.REAL || (allowed != null && allowed.isWhole());
        integers.set(
                member, whole && !relaxesAll && declarations.trait(entity, Trait.RELAX, frame, domain.slots()) <= 0);
        List<Interval> union = allowed == null
                ? List.of(declared)
                : Interval.common(
                        whole
                                ? allowed.runs()
                                : allowed.intervals(
                                        frame,
                                        domain.site(requireNonNull(
                                                        variables.declaration().allowed())
                                                .span())),
                        List.of(declared));
        if (declarations.trait(entity, Trait.FIXED, frame, domain.slots()) != 0) {
            Interval fixed = Interval.point(declarations.trait(entity, Trait.INIT, frame, domain.slots()));
            if (!bounds.accepts(fixed.lower(), fixed.upper())) {
                throw bounds.invalid(domain.label(frame), fixed.lower(), fixed.upper());
            }
            if (!warned && union.stream().noneMatch(interval -> interval.covers(fixed))) {
                warned = true;
                context.monitor()
                        .warn(AmplProblem.FIXED_OUTSIDE.warning(
                                entity.span(), domain.label(frame), Numerals.brief(fixed.lower())));
            }
            return fixed;
        }
        if (union.isEmpty()) {
            throw AmplProblem.NO_ALLOWED_VALUE.at(entity.span(), domain.label(frame));
        }
        if (union.size() > 1) {
            FormulaBuilder formulas = declarations.formulas();
            formulas.require(Requirement.of(
                    Requirement.Role.CONDITION,
                    MemberOrigin.of(entity, TupleSet.gather(frame.slots, domain.slots()), context.members()),
                    formulas.within(Affine.atom(first + member), union)));
        }
        return Interval.span(union);
    }
}
