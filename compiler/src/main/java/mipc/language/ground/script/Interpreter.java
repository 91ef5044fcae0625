package mipc.language.ground.script;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipc.base.sets.TupleSet;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.language.check.ModelChecker;
import mipc.language.data.Data;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.DataChanges;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.state.ScriptState;
import mipc.language.ground.statement.ModelOutput;
import mipc.language.ir.Dialect;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.DataExtent;
import mipc.language.text.ModelText;
import org.jspecify.annotations.Nullable;

/** Runs statements in their order, and pauses where a solve is due. Its place is a stack of its own, so a pause can be inside loops. */
public final class Interpreter {
    private static final long PROGRESS_NANOS = 100_000_000;

    /** Why it has paused. */
    public enum Pause {
        SOLVE,
        END,
        QUIT,
        /** The deadline has passed. */
        STOPPED
    }

    /** Hears of each statement outside all loops before it runs, as the first of those that are still to come. */
    public interface StatementListener {
        void reaches(List<Statement> coming);
    }

    /** The place in one list of steps. That is the body of a {@code loop}, or else a branch or a whole text. */
    private static final class Cursor {
        private final List<Step> steps;
        private final List<Statement> text;
        private final @Nullable Step loop;
        private final @Nullable TupleSet tuples;
        private int next;
        private long rounds;

        Cursor(List<Step> steps, List<Statement> text, @Nullable Step loop, @Nullable TupleSet tuples) {
            this.steps = steps;
            this.text = text;
            this.loop = loop;
            this.tuples = tuples;
            this.next = loop == null ? 0 : steps.size();
        }
    }

    /** All that a script has at one moment. */
    public static final class Checkpoint {
        private final ScriptContext context;
        private final Runnable undo;
        private final ScriptState state;

        private Checkpoint(ScriptContext context) {
            this.context = context;
            this.undo = context.declarations.context().data().mark();
            this.state = context.declarations.state().copy();
        }
    }

    private final GroundingOptions settings;
    private final Runnable beforeLargeSet;
    private final StatementListener listener;
    private final ModelOutput outputs;
    private final InputFiles inputs;
    private final List<Cursor> stack = new ArrayList<>();
    private final Set<Span> readStale = new HashSet<>();
    private ScriptContext context;
    private Span place;
    private long shownAt = System.nanoTime();
    private boolean goesOn;

    /** {@code beforeLargeSet} is as for {@link EvaluationContext}. */
    public Interpreter(
            Data data,
            ScriptState state,
            GroundingOptions settings,
            Runnable beforeLargeSet,
            StatementListener listener) {
        this.settings = settings;
        this.beforeLargeSet = beforeLargeSet;
        this.listener = listener;
        this.outputs = new ModelOutput(settings, data.model().dialect());
        this.inputs = new InputFiles(outputs);
        this.context = new ScriptContext(new Declarations(data, state, settings, beforeLargeSet), outputs, inputs);
        this.place = data.model().sources().get(0).end();
        push(data.model().statements());
    }

    public Declarations declarations() {
        return context.declarations;
    }

    public DataChanges changes() {
        return context.changes;
    }

    public ModelOutput outputs() {
        return outputs;
    }

    /** The statement that runs, or at which it has paused. */
    public Span place() {
        return place;
    }

    /** Whether any statement is still to come. */
    public boolean hasMore() {
        for (Cursor cursor : stack) {
            if (cursor.loop != null || cursor.next < cursor.steps.size()) {
                return true;
            }
        }
        return false;
    }

    /** How often the commands inside the loop that it stands in have been compiled. */
    public int compilations() {
        Cursor outermost = stack.get(0);
        return outermost.steps.get(outermost.next - 1).compilations();
    }

    /** From now on a solve without a solution leaves the values as they were, and ends nothing. */
    public void goOnWithoutSolutions() {
        goesOn = true;
        declarations().current().goOnWithoutSolutions();
    }

    /** Does what is due before a matrix is built, and at the end. */
    public void check() {
        context.check();
    }

    public void updateProblem() {
        context.problems.update();
    }

    /** Has some statements run before those that are left. */
    public void push(List<Statement> statements) {
        if (stack.size() > Limits.NESTING) {
            throw Problem.INCLUDE_DEPTH.at(place, Numerals.count(Limits.NESTING));
        }
        stack.add(new Cursor(Step.of(statements), statements, null, null));
    }

    /** Checks more text, reads its first data, and has its statements run next. */
    public void push(ModelText text) {
        Model next = ModelChecker.extend(declarations().model(), text);
        next.warnings().forEach(settings.monitor()::warn);
        for (Source source : text.sources()) {
            if (source.path() != null) {
                settings.files().readsTable(source.path(), place);
            }
        }
        if (text.resets()) {
            Declarations fresh = new Declarations(
                    declarations().context().data().afresh(next),
                    declarations().state().afresh(),
                    settings,
                    beforeLargeSet);
            context = new ScriptContext(fresh, outputs, inputs);
            if (goesOn) {
                goOnWithoutSolutions();
            }
        } else {
            context.extend(next);
        }
        next.data().forEach(data -> context.read(data.span()));
        push(next.statements());
    }

    /** Gives up all that was still to come. */
    public void abandon() {
        stack.clear();
    }

    public Checkpoint checkpoint() {
        return new Checkpoint(context);
    }

    /** Goes back to the last checkpoint, which is then used up. */
    public void restore(Checkpoint checkpoint) {
        abandon();
        context = checkpoint.context;
        context.changes.restore(checkpoint.undo);
        context.declarations.restore(checkpoint.state);
    }

    /** The deadline stops a loop between two rounds, unless that only reports what has been solved. */
    public Pause resume(Deadline deadline) {
        while (!stack.isEmpty()) {
            Cursor cursor = stack.get(stack.size() - 1);
            if (cursor.next < cursor.steps.size()) {
                Step step = cursor.steps.get(cursor.next);
                place = step.statement.span();
                if (!cursor.text.isEmpty()) {
                    listener.reaches(cursor.text.subList(cursor.next, cursor.text.size()));
                }
                cursor.next++;
                if (step.statement instanceof Instruction.Solve) {
                    return Pause.SOLVE;
                }
                if (step.statement instanceof Instruction.Jump jump && jump.loops() == Instruction.Jump.ALL) {
                    abandon();
                    return Pause.QUIT;
                }
                attempt(step, () -> run(step));
            } else if (cursor.loop == null) {
                stack.remove(stack.size() - 1);
            } else if (cursor.rounds > 0
                    && deadline.hasPassed()
                    && !(declarations().state().solves() > 0 && cursor.loop.onlyReports())) {
                place = cursor.loop.statement.span();
                return Pause.STOPPED;
            } else {
                Step loop = cursor.loop;
                attempt(loop, () -> turn(cursor, loop));
            }
        }
        return Pause.END;
    }

    private void attempt(Step step, Runnable work) {
        place = step.statement.span();
        Declarations declarations = declarations();
        Attempts.run(declarations, step.statement, work);
        int solve = declarations.current().takeStale();
        if (solve > 0 && readStale.add(step.statement.span())) {
            settings.monitor()
                    .warn(AmplProblem.OLD_VALUES
                            .warning(step.statement.span(), solve)
                            .withNote("solve_result tells whether a solve has a solution"));
        }
    }

    private void run(Step step) {
        Statement statement = step.statement;
        boolean isScript = declarations().context().dialect() == Dialect.AMPL;
        if (statement instanceof Statement.Declaration declaration) {
            declarations().state().declare(declaration.entity());
        } else if (statement instanceof Statement.Check check && check.standing() && isScript) {
            declarations().state().checks().add(check);
        } else if (statement instanceof Instruction.If choice) {
            stack.add(new Cursor(step.inner(step.holds(0, choice.condition(), declarations())), List.of(), null, null));
        } else if (statement instanceof Instruction.Repeat || (statement instanceof Statement.For && isScript)) {
            stack.add(new Cursor(
                    step.inner(true),
                    List.of(),
                    step,
                    statement instanceof Statement.For ? step.tuples(declarations()) : null));
        } else if (statement instanceof Instruction.Jump jump) {
            jump(jump);
        } else if (statement instanceof Instruction.ReadOn more) {
            readOn(step, more);
        } else {
            step.run(context);
        }
    }

    /** Begins the next round of a loop, or ends it. */
    private void turn(Cursor cursor, Step loop) {
        boolean more = loop.statement instanceof Instruction.Repeat repeat
                ? (cursor.rounds == 0 || loop.holds(1, repeat.after(), declarations()))
                        && loop.holds(0, repeat.before(), declarations())
                : cursor.rounds < requireNonNull(cursor.tuples).size();
        if (!more) {
            stack.remove(stack.size() - 1);
            return;
        }
        if (cursor.tuples != null) {
            cursor.tuples.copy((int) cursor.rounds, loop.values);
        }
        cursor.rounds++;
        cursor.next = 0;
        if (System.nanoTime() - shownAt > PROGRESS_NANOS) {
            shownAt = System.nanoTime();
            settings.monitor().progress(progress());
        }
    }

    /** Where the outermost loop stands; empty outside all loops. */
    public String progress() {
        for (Cursor cursor : stack) {
            if (cursor.loop != null) {
                return "round " + Numerals.count((double) cursor.rounds)
                        + (cursor.tuples == null ? "" : " of " + Numerals.count(cursor.tuples.count()))
                        + " at line " + cursor.loop.statement.span().line();
            }
        }
        return "";
    }

    private void jump(Instruction.Jump jump) {
        for (int left = jump.loops(); left > 0; ) {
            Cursor cursor = stack.get(stack.size() - 1);
            left -= cursor.loop == null ? 0 : 1;
            if (left == 0 && jump.resumes()) {
                cursor.next = cursor.steps.size();
            } else {
                stack.remove(stack.size() - 1);
            }
        }
    }

    private void readOn(Step step, Instruction.ReadOn more) {
        Source file = null;
        if (more.file() != null) {
            // The script may have written this very file.
            outputs.commit();
            file = ModelText.find(more.span(), step.text(more.file(), declarations()));
        }
        if (file != null
                && more.isData()
                && DataExtent.end(file, 0) == file.text().length()) {
            settings.files().readsTable(requireNonNull(file.path()), more.span());
            file.warnings().forEach(settings.monitor()::warn);
            context.read(file.span(0, file.text().length()));
            return;
        }
        ScriptContext before = context;
        push(ModelText.following(declarations().model().sources(), file, more.isData(), more.rest()));
        if (!context.equals(before) && !progress().isEmpty()) {
            throw AmplProblem.INSIDE_BLOCK.at(more.span(), "a file with 'reset'");
        }
    }
}
