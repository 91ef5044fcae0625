package mipc.language.ground.blocks;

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

/** Takes from the rows of one family what is not linear as written. It sees them in their order, on one thread. */
final class FormulaRows {
    private final FormulaBuilder formulas;
    private final Entity entity;
    private final Members members;
    private final int[] slots;
    private boolean optimised;

    /** The position in the matrix of the next row that is kept. */
    private int row;

    /** An objective is {@code optimised} if no row of another comes before its first. */
    FormulaRows(Declarations declarations, Entity entity, int[] slots, boolean optimised) {
        this.formulas = declarations.formulas();
        this.entity = entity;
        this.members = declarations.context().members();
        this.slots = slots;
        this.optimised = optimised;
        this.row = declarations.blocks().stream().mapToInt(RowBlock::size).sum();
    }

    private Origin origin(Frame f) {
        return MemberOrigin.of(entity, TupleSet.gather(f.slots, slots), members);
    }

    /** Takes a logical constraint or a definition, which gives no row of its own, and says whether it was one. */
    boolean takesWhole(Frame f, RowForm form) {
        f.scratch.formulas = formulas;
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
        if (form.hasNodes() && (objective ? optimised : !Bounds.areAbsent(lower, upper))) {
            formulas.require(new Requirement(
                    objective ? Role.OBJECTIVE : Role.ROW, origin(f), form, row, new Interval(lower, upper)));
        }
        optimised = false;
        row++;
        dropNodes(terms);
    }

    static void dropNodes(TermBuffer terms) {
        for (int k = 0; k < terms.size; k++) {
            terms.coefficients[k] = Affine.isNode(terms.ids[k]) ? 0 : terms.coefficients[k];
        }
        terms.merge(false);
    }
}
