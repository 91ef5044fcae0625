package mipc.language.ground.blocks;

import static java.util.Objects.requireNonNull;

import java.util.List;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.RowForm;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.matrix.Bounds;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Origin;
import mipc.matrix.formula.Requirement;
import mipc.matrix.formula.Requirement.Role;

/**
 * Takes from the rows of one family what is not linear as written. Each share of the rows has formulas of its own, so that all
 * cores can build them, and they are joined in their order.
 */
final class FormulaRows {
    private final Declarations declarations;
    private final Entity entity;
    private final Members members;
    private final int[] slots;
    private final boolean optimised;

    /** The formulas of one share, whose rows are counted from its first. */
    record FormulaShare(FormulaBuilder formulas, int rows) {}

    /** An objective is {@code optimised} if no row of another comes before its first. */
    FormulaRows(Declarations declarations, Entity entity, int[] slots, boolean optimised) {
        this.declarations = declarations;
        this.entity = entity;
        this.members = declarations.context().members();
        this.slots = slots;
        this.optimised = optimised;
    }

    static void startShare(Frame f) {
        f.scratch.formulas = new FormulaBuilder();
    }

    static FormulaShare finishShare(Frame f, int rows) {
        FormulaBuilder formulas = requireNonNull(f.scratch.formulas);
        f.scratch.formulas = null;
        formulas.finish();
        return new FormulaShare(formulas, rows);
    }

    /** Adds the formulas of all shares to those of the matrix, before their rows are. */
    void join(List<FormulaShare> shares) {
        int[] firstRows = new int[shares.size() + 1];
        firstRows[0] = declarations.blocks().stream().mapToInt(RowBlock::size).sum();
        for (int k = 0; k < shares.size(); k++) {
            firstRows[k + 1] = firstRows[k] + shares.get(k).rows;
        }
        declarations
                .formulas()
                .absorb(
                        shares.stream().map(FormulaShare::formulas).toList(),
                        (share, stated) -> stated.row() < 0
                                ? stated
                                : stated.role() == Role.OBJECTIVE && firstRows[share] > firstRows[0]
                                        ? null
                                        : stated.at(firstRows[share] + stated.row()));
    }

    private Origin origin(Frame f) {
        return MemberOrigin.of(entity, TupleSet.gather(f.slots, slots), members);
    }

    /** Takes a logical constraint or a definition, which gives no row of its own, and says whether it was one. */
    boolean takesWhole(Frame f, RowForm form) {
        FormulaBuilder formulas = requireNonNull(f.scratch.formulas);
        List<Affine> whole = form.evaluateWhole(f);
        if (whole.size() == 1) {
            formulas.require(Requirement.of(Role.CONDITION, origin(f), whole.get(0)));
        } else if (whole.size() == 2) {
            formulas.define(origin(f), whole.get(0).id(0), whole.get(1));
        }
        return !whole.isEmpty();
    }

    /** Notes a row that is kept, or an objective, and takes the nodes out of its terms. */
    void takeNodes(Frame f, TermBuffer terms, double lower, double upper) {
        boolean objective = entity.kind() == EntityKind.OBJECTIVE;
        Affine form = Affine.of(terms.ids, terms.coefficients, 0, terms.size, objective ? terms.constant : 0);
        int row = f.scratch.rows.size();
        if (form.hasNodes() && (objective ? optimised && row == 0 : !Bounds.areAbsent(lower, upper))) {
            requireNonNull(f.scratch.formulas)
                    .require(new Requirement(
                            objective ? Role.OBJECTIVE : Role.ROW, origin(f), form, row, new Interval(lower, upper)));
        }

        dropNodes(terms);
    }

    static void dropNodes(TermBuffer terms) {
        for (int k = 0; k < terms.size; k++) {
            terms.coefficients[k] = Affine.isNode(terms.ids[k]) ? 0 : terms.coefficients[k];
        }
        terms.merge(false);
    }
}
