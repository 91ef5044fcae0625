package mipc.language.ground.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import mipc.base.sets.TupleSet;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;
import mipc.language.ground.blocks.FormulaRows.FormulaShare;
import mipc.language.ground.code.Choices.ChosenBody;
import mipc.language.ground.code.Choices.InTurn;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.RowLayout;
import mipc.language.ground.context.Scope;
import mipc.language.ground.context.TermBuffer;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.RowForm;
import mipc.language.ground.expr.IndexingCompiler;
import mipc.language.ground.numbering.ColumnNumbering;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ground.plan.NestedLoops;
import mipc.language.ground.plan.ParallelLoops;
import mipc.language.ground.state.ProblemPart;
import mipc.language.ground.state.ProblemPart.Standing;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import mipc.matrix.Bounds;
import mipc.matrix.Family;
import mipc.matrix.MatrixSize;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Interval;
import org.jspecify.annotations.Nullable;

/** Builds the rows of one constraint or objective. */
public final class FamilyBuilder {

    private static final int CHECKED_EVERY = 1 << 14;

    /** A row of so many terms is worth a block that keeps the very arrays in which it was built. */
    private static final int LONG_ROW = 1 << 16;

    private final EvaluationContext context;
    private final Runnable checkpoint;
    private final Entity entity;
    private final LoopPlan loops;
    private final RowForm form;
    private final PortableBounds bounds;
    private final AtomicLong nonzeros = new AtomicLong();
    private final boolean counts;
    private final int[] slots;

    /** Whether its rows are constraints that are kept as they are. */
    private final boolean plain;

    /** The collector for the count of a share. */
    private final int tally;

    private final ColumnNumbering numbering;

    /** Null if the problem has all of its rows. */
    private final @Nullable ProblemPart chosen;

    private final IntList unseen = new IntList();
    private final @Nullable FormulaRows formulas;
    private final List<Expr> sides;
    private MatrixSize counted = MatrixSize.NONE;

    /**
     * Every thread that builds rows runs the {@code checkpoint} now and then, which may stop it by throwing. An objective is
     * {@code optimised} if no other has given a row yet.
     */
    public FamilyBuilder(
            Declarations declarations, Statement.Declaration declaration, boolean optimised, Runnable checkpoint) {

        this.context = declarations.context();
        this.checkpoint = checkpoint;
        this.numbering = declarations.numbering();
        this.entity = declaration.entity();
        this.loops = IndexingCompiler.plan(new Scope(context, false), declaration.domain());
        this.form = new RowForm(declarations, loops.scope(), declaration);
        this.bounds = new PortableBounds(entity, context.options());
        loops.close();
        this.counts = context.options().layout() == RowLayout.COUNTED;
        this.tally = loops.scope().collector();
        this.formulas = form.holdsFormula() ? new FormulaRows(declarations, entity, loops.slots(), optimised) : null;
        this.slots = loops.slots();
        this.plain = !counts && formulas == null && entity.kind() != EntityKind.OBJECTIVE;
        ProblemPart part = declarations.state().current().part(entity);
        this.chosen = entity.isHidden() || part.hasAll() ? null : part;
        this.sides = chosen == null && declaration instanceof Statement.Constraint constraint
                ? constraint.sides()
                : List.of();
    }

    /** What became of the family, once it is built. */
    public synchronized FamilyBuild summary() {
        return new FamilyBuild(entity, counted, 0);
    }

    /** In a script, the ids that rows without bounds mention, which are columns although no block has them. */
    public synchronized int[] unseen() {
        unseen.sortDistinct();
        return unseen.toArray();
    }

    public boolean holdsFormula() {
        return formulas != null;
    }

    /** The rows and non-zeros that were built. */
    public long weight() {
        return nonzeros.get();
    }

    /** The rows that are kept; {@code room} is how many non-zeros the matrix can still take. */
    public List<RowBlock> build(long room) {
        loops.requireAtMost(Limits.SET_SIZE);
        NestedLoops.requireFew(loops, sides, context.scratch());
        Family family = Families.of(entity);
        List<RowBlock> blocks = new ArrayList<>();
        boolean built = false;
        try {
            Body row = new InTurn(form.start(), this::addRow);
            ParallelLoops shares = new ParallelLoops(loops, context.scratch());
            List<FormulaShare> stated = new ArrayList<>();
            for (BuiltShare share : shares.run(
                    chosen == null && formulas == null ? row : new ChosenBody(this::givesRow, row, null),
                    !(shares.isFew() && form.hasLongSum()),
                    this::prepare,
                    f -> finish(f, family, room))) {
                if (share.block.size() > 0) {
                    blocks.add(share.block);
                }
                if (share.formulas != null) {
                    stated.add(share.formulas);
                }
            }
            if (formulas != null) {
                formulas.join(stated);
            }
            built = true;
        } finally {
            // Only a census goes on after a family has failed.
            if (context.options().census()) {
                numbering.settle(built);
            }
        }
        bounds.warn(context.monitor());
        return blocks;
    }

    private record BuiltShare(RowBlock block, @Nullable FormulaShare formulas) {}

    private BuiltShare finish(Frame f, Family family, long room) {
        RowBlock block = f.scratch.rows.toBlock(family);
        f.scratch.rows.clear();
        RowCount count = (RowCount) f.collectors[tally];
        count.marks().mark(block.columns(), block.columns().length);
        numbering.giveBack(count.marks());
        MatrixSize size = count.size();
        synchronized (this) {
            counted = counted.plus(size);
            for (int id : count.unseen()) {
                unseen.add(id);
            }
        }
        if (nonzeros.addAndGet(block.columns().length + (long) block.size() + size.nonzeros() + size.rows()) > room) {
            throw Problem.MATRIX_TOO_LARGE.at(entity.span(), Numerals.count(Limits.NONZEROS));
        }
        return new BuiltShare(block, formulas == null ? null : FormulaRows.finishShare(f, block.size()));
    }

    private void prepare(Frame f) {
        f.scratch.rows.clear();
        f.scratch.terms.growing = checkpoint;
        if (formulas != null) {
            FormulaRows.startShare(f);
        }
        f.collectors[tally] =
                new RowCount(numbering.borrowMarks(), context.dialect() == Dialect.AMPL ? new IntList() : null);
    }

    private boolean givesRow(Frame f) {
        return (chosen == null || chosen.of(f.slots, loops.slots()) == Standing.IN)
                && (formulas == null || !formulas.takesWhole(f, form));
    }

    private boolean addRow(Frame f) {
        TermBuffer terms = form.complete(f);
        f.scratch.unchecked += terms.size + 1;
        if (f.scratch.unchecked > CHECKED_EVERY) {
            f.scratch.unchecked = 0;
            checkpoint.run();
        }
        if (plain && terms.size > 0 && terms.size <= LONG_ROW && addOrdinary(f, terms)) {
            return true;
        }
        if (entity.kind() == EntityKind.OBJECTIVE) {
            if (!(Math.abs(terms.constant) < Bounds.HUGE)) {
                throw Problem.INFINITE_BOUND.at(entity.span(), label(f), Numerals.brief(terms.constant));
            }
            // An objective has no bounds, so its row carries the constant in their place.
            keep(f, terms, terms.constant, terms.constant);
            return true;
        }
        if (terms.lower > terms.upper) {
            Interval meant = new Interval(terms.lower, terms.upper).mended();
            terms.lower = meant.lower();
            terms.upper = meant.upper();
        }
        if (!bounds.accepts(terms.lower, terms.upper)) {
            throw bounds.invalid(label(f), terms.lower, terms.upper);
        }
        double lower = bounds.portable(terms.lower);
        double upper = bounds.portable(terms.upper);
        if (bounds.drops(terms.size, lower, upper)) {
            if (formulas != null) {
                FormulaRows.dropNodes(terms);
            }
            ((RowCount) f.collectors[tally]).drop(terms);
        } else if (!counts || !((RowCount) f.collectors[tally]).add(terms)) {
            keep(f, terms, lower, upper);
        }
        return true;
    }

    /** Keeps a row with one ordinary right-hand side, as nearly all have, and says whether it was one. */
    private boolean addOrdinary(Frame f, TermBuffer terms) {
        double lower = terms.lower == -Double.MAX_VALUE ? Double.NEGATIVE_INFINITY : terms.lower;
        double upper = terms.upper == Double.MAX_VALUE ? Double.POSITIVE_INFINITY : terms.upper;
        boolean ordinary = Math.abs(lower) < Bounds.HUGE
                ? lower == upper || upper == Double.POSITIVE_INFINITY
                : lower == Double.NEGATIVE_INFINITY && Math.abs(upper) < Bounds.HUGE;
        if (ordinary) {
            f.scratch.rows.add(f.slots, slots, terms.ids, terms.coefficients, terms.size, lower, upper);
        }
        return ordinary;
    }

    private void keep(Frame f, TermBuffer terms, double lower, double upper) {
        if (formulas != null) {
            formulas.takeNodes(f, terms, lower, upper);
        }
        if (terms.size > LONG_ROW && f.scratch.splits) {
            f.scratch.rows.adopt(f.slots, loops.slots(), terms.ids, terms.coefficients, terms.size, lower, upper);
            terms.release();
        } else {
            f.scratch.rows.add(f.slots, loops.slots(), terms.ids, terms.coefficients, terms.size, lower, upper);
        }
    }

    private String label(Frame f) {
        return context.members().subscripted(entity.name(), TupleSet.gather(f.slots, loops.slots()));
    }
}
