package mipc.ground.blocks;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import mipc.ground.context.EvaluationContext;
import mipc.ground.context.Frame;
import mipc.ground.context.Scope;
import mipc.ground.context.TermBuffer;
import mipc.ground.context.Workspace;
import mipc.ground.declared.Declarations;
import mipc.ground.declared.RowForm;
import mipc.ground.expr.IndexingCompiler;
import mipc.ground.plan.LoopPlan;
import mipc.ground.plan.ParallelLoops;
import mipc.ir.Entity;
import mipc.ir.Entity.EntityKind;
import mipc.ir.Statement;
import mipc.matrix.Family;
import mipc.matrix.RowBlock;
import mipc.sets.TupleSet;
import mipc.source.Limits;
import mipc.source.Problem;
import mipc.support.IntList;
import mipc.support.Numerals;

/** Builds the rows of one constraint or objective. */
public final class FamilyBuilder {
    /** Rounding in the data must not turn a row without variables into a contradiction. */
    private static final double SLACK = 1e-9;

    private static final int CHECKED_EVERY = 1 << 14;

    private final EvaluationContext context;
    private final Runnable checkpoint;
    private final Entity entity;
    private final LoopPlan loops;
    private final RowForm form;
    private final PortableBounds bounds;
    private final AtomicLong nonzeros = new AtomicLong();
    private final LongAdder dropped = new LongAdder();
    private final IntList mentioned = new IntList();

    /** Every thread that builds rows runs the {@code checkpoint} now and then, which may stop it by throwing. */
    public FamilyBuilder(Declarations declarations, Statement.Declaration declaration, Runnable checkpoint) {
        this.context = declarations.context();
        this.checkpoint = checkpoint;
        this.entity = declaration.entity();
        this.loops = IndexingCompiler.plan(new Scope(context, false), declaration.domain());
        this.form = new RowForm(declarations, loops.scope(), declaration);
        this.bounds = new PortableBounds(entity);
        loops.close();
    }

    /** The ids of variables in rows that were dropped for having no bounds. */
    public IntList mentioned() {
        return mentioned;
    }

    public long dropped() {
        return dropped.sum();
    }

    /** The rows; {@code room} is how many non-zeros the matrix can still take. */
    public List<RowBlock> build(long room) {
        loops.requireAtMost(Limits.SET_SIZE);
        Family family = Families.of(entity);
        List<RowBlock> blocks = new ParallelLoops(loops, context.workspace())
                .run(this::addRow, this::prepare, workspace -> {
                    RowBlock block = workspace.rows.toBlock(family);
                    if (nonzeros.addAndGet(block.columns().length + (long) block.size()) > room) {
                        throw Problem.MATRIX_TOO_LARGE.at(entity.span(), Numerals.count(Limits.NONZEROS));
                    }
                    return block;
                });
        blocks.removeIf(block -> block.size() == 0);
        bounds.warn(context.monitor());
        return blocks;
    }

    private void prepare(Workspace workspace) {
        workspace.rows.clear();
        workspace.terms.growing = checkpoint;
    }

    private boolean addRow(Frame f) {
        TermBuffer terms = form.evaluate(f);
        f.workspace.unchecked += terms.size + 1;
        if (f.workspace.unchecked > CHECKED_EVERY) {
            f.workspace.unchecked = 0;
            checkpoint.run();
        }
        if (entity.kind() == EntityKind.OBJECTIVE) {
            if (!(Math.abs(terms.constant) < PortableBounds.HUGE)) {
                throw Problem.INFINITE_BOUND.at(entity.span(), label(f), Numerals.brief(terms.constant));
            }
            // An objective has no bounds, so its row carries the constant in their place.
            f.workspace.rows.add(
                    f.slots, loops.slots(), terms.ids, terms.coefficients, terms.size, terms.constant, terms.constant);
            return true;
        }
        if (!PortableBounds.areValid(terms.lower, terms.upper)) {
            throw bounds.invalid(label(f), terms.lower, terms.upper);
        }
        double lower = bounds.portable(terms.lower);
        double upper = bounds.portable(terms.upper);
        if (terms.size == 0
                ? lower <= SLACK && upper >= -SLACK
                : lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY) {
            drop(terms);
        } else {
            f.workspace.rows.add(f.slots, loops.slots(), terms.ids, terms.coefficients, terms.size, lower, upper);
        }
        return true;
    }

    private void drop(TermBuffer terms) {
        dropped.increment();
        if (terms.size > 0) {
            synchronized (mentioned) {
                for (int k = 0; k < terms.size; k++) {
                    mentioned.add(terms.ids[k]);
                }
            }
        }
    }

    private String label(Frame f) {
        return context.members().subscripted(entity.name(), TupleSet.gather(f.slots, loops.slots()));
    }
}
