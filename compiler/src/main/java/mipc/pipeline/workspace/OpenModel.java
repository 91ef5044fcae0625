package mipc.pipeline.workspace;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.language.data.Data;
import mipc.language.ground.Grounding;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.DataChanges;
import mipc.language.ground.declared.DataChanges.Assignment;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.script.Interpreter;
import mipc.language.ground.script.Interpreter.Pause;
import mipc.language.ground.state.ScriptState;
import mipc.language.ground.state.SolveAnswer;
import mipc.language.ir.Entity;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.ScriptOption;
import mipc.language.ir.Statement;
import mipc.language.syntax.AmplProblem;
import mipc.language.text.ModelText;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.pipeline.DataSupplier;
import mipc.pipeline.Explanations;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Plugin;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.solve.Solving;
import mipc.solving.session.KeptSession;
import mipc.solving.solver.SolverOptions;
import org.jspecify.annotations.Nullable;

/**
 * A model that takes declarations, data and commands in their order, and verifies each solve. Between two solves it keeps the rows
 * that no change has reached, and the solver with its basis. One thread with a deep stack must do all that it is asked.
 */
public final class OpenModel implements AutoCloseable {
    /** After a solve that has used up the time, a script has so long to report what it has. */
    private static final double GRACE_SECONDS = 1;

    /** What the owner of an open model does at each solve. */
    public interface SolveListener {
        /** May refuse a matrix before it is solved, and says how an integer program is to be approached. */
        default MipStrategy before(Compilation compilation, int number) {
            return MipStrategy.DEFAULT;
        }

        default void after(ScriptSolve solve) {}

        /** Whether each integer solve is to get the dual values that it has with its integers fixed. */
        default boolean wantsFixedDuals() {
            return false;
        }
    }

    private final Grounding grounding;
    private final Declarations first;

    private final boolean relax;
    private final SolverChoice solvers;
    private final @Nullable Path keep;
    private final SolveListener listener;
    private final Monitor monitor;
    private final KeptSessions sessions = new KeptSessions();
    private final Set<Span> crossed = new HashSet<>();
    private Plugin plugin;

    /** The plugin of the matrix that was built last. */
    private Plugin fitting;

    private boolean staysOpen;
    private @Nullable ScriptSolve last;

    /** {@code keep} is as for {@link Solving}. The model must be a script. */
    public OpenModel(
            BoundModel model,
            boolean relax,
            GroundingOptions options,
            SolverChoice solvers,
            @Nullable Path keep,
            SolveListener listener) {
        this.fitting = model.plugin();
        this.grounding =
                Grounding.open(model.data(), options.skipping(entity -> entity.equals(fitting.replacedConstraint())));
        this.first = grounding.declarations();
        this.plugin = model.plugin();
        this.relax = relax;
        this.solvers = solvers;
        this.keep = keep;
        this.listener = listener;
        this.monitor = options.monitor();
        if (!grounding.model().solvesOnce()) {
            grounding.interpreter().goOnWithoutSolutions();
        }
    }

    /** One that takes any model, and further input after its own text. Its plugin follows whatever that input changes. */
    public static OpenModel forInput(
            BoundModel model, boolean relax, GroundingOptions options, SolverChoice solvers, SolveListener listener) {
        Data data = model.data().copy();
        data.extend(data.model().asScript());
        OpenModel open = new OpenModel(new BoundModel(data, model.plugin()), relax, options, solvers, null, listener);
        open.staysOpen = true;
        open.grounding.interpreter().goOnWithoutSolutions();
        return open;
    }

    public Declarations declarations() {
        return grounding.declarations();
    }

    /** Has a line printed for each solve, unless an option says otherwise. */
    public void printSolves() {
        declarations().state().options().preset(ScriptOption.SOLVER_MSG, "1", place());
    }

    /** The statement at which it has paused. */
    public Span place() {
        return grounding.place();
    }

    /** Says where a deadline has stopped it, and why. */
    public Diagnostic stoppedBy(Deadline deadline) {
        return AmplProblem.SCRIPT_STOPPED.warning(
                place(), deadline.isInterrupted() ? "by Ctrl-C" : "at the time limit");
    }

    public @Nullable ScriptSolve last() {
        return last;
    }

    public int solves() {
        return last == null ? 0 : last.number();
    }

    /** Runs a whole script. One that states a problem and has no {@code solve} is solved at its end. */
    public Pause runScript(Deadline deadline) {
        Pause pause = run(Integer.MAX_VALUE, deadline);
        Model model = grounding.model();
        if (pause == Pause.QUIT && model.hasSolve() && last == null) {
            throw AmplProblem.QUIT_EARLY.at(place());
        }
        if (pause != Pause.STOPPED && !model.hasSolve() && grounding.hasProblem()) {
            solve(null, deadline);
        } else if (last == null
                && model.declarations().isEmpty()
                && model.statements().stream().allMatch(OpenModel::isIdle)) {
            throw AmplProblem.NOTHING_TO_SOLVE
                    .at(place())
                    .note("a script declares a model, or reads one with: model FILE;");
        } else if (pause != Pause.STOPPED) {
            grounding.interpreter().check();
        }
        return pause;
    }

    private static boolean isIdle(Statement statement) {
        return statement instanceof Instruction.SetOption
                || statement instanceof Instruction.ResetOptions
                || statement instanceof Instruction.Solve;
    }

    /** Runs what is left, but pauses before the solve of a number. What the script has written then appears, even if it fails after a solve. */
    public Pause run(int before, Deadline deadline) {
        int began = solves();
        try {
            Pause pause = runSolves(before, deadline);
            grounding.outputs().commit();
            return pause;
        } catch (Failure failure) {
            if (solves() > began && !staysOpen) {
                grounding.outputs().commit();
            }
            throw failure;
        } finally {
            grounding.outputs().close();
        }
    }

    private Pause runSolves(int before, Deadline deadline) {
        int began = solves();
        for (Deadline due = deadline;
                ;
                due = deadline.remaining() < GRACE_SECONDS ? Deadline.regardless(GRACE_SECONDS) : deadline) {
            Pause pause = grounding.resumeAsFarAsPossible(due);
            if (pause != Pause.SOLVE || solves() + 1 == before) {
                return pause;
            }
            if (solves() > began && deadline.hasPassed()) {
                return Pause.STOPPED;
            }
            if (!grounding.hasProblem()) {
                monitor.warn(AmplProblem.NOTHING_TO_SOLVE.warning(place()));
            } else if (!solve(place(), deadline).outcome().solvesModel() && !goesOn()) {
                grounding.interpreter().abandon();
            }
        }
    }

    /** Whether the script has a use for a solve without a solution. */
    private boolean goesOn() {
        return staysOpen || !grounding.model().solvesOnce() || grounding.model().asksForResult();
    }

    /** The matrix of the current problem, from the data as they are now. */
    public Compilation compile() {
        fitting = staysOpen || plugin.followsData()
                ? plugin.current(declarations())
                : declarations().equals(first) ? plugin : Plugin.NONE;
        return Compilation.of(
                () -> {
                    grounding.build();
                    return grounding;
                },
                fitting,
                relax,
                monitor);
    }

    private ScriptSolve solve(@Nullable Span place, Deadline deadline) {
        ScriptState state = declarations().state();
        String problem = state.current().label();
        Solving.Solved solved;
        try {
            solved = solve(withoutFixedIntegers(compile()), problem, deadline);
        } catch (Failure failure) {
            if (!goesOn()
                    || !failure.diagnostics().stream().allMatch(error -> error.kind() == Problem.CROSSED_BOUNDS)) {
                throw failure;
            }
            solved = withCrossedBounds(failure, deadline);
        }
        if (listener.wantsFixedDuals() || state.options().number(ScriptOption.FIXED_DUALS) != 0) {
            solved = solved.withFixedDuals(monitor);
        }
        SolveAnswer answer = solved.compilation().answer(solved.outcome(), solved.seconds(), deadline, monitor);
        grounding.accept(answer);
        if (state.options().number(ScriptOption.SOLVER_MSG) != 0) {
            grounding.outputs().print(answer.report().message() + "\n");
        }
        ScriptSolve solve = new ScriptSolve(
                solves() + 1,
                place,
                problem,
                solved,
                solved.outcome().result() == OutcomeStatus.INFEASIBLE ? grounding.solvedData() : null);
        last = solve;
        listener.after(solve);
        return solve;
    }

    private Solving.Solved solve(Compilation compilation, String problem, Deadline deadline) {
        MipStrategy strategy = listener.before(compilation, solves() + 1);
        SolverChoice.Chosen chosen = solvers.of(declarations().state().options());
        SolverOptions options =
                chosen.options().withTimeLimit(Math.min(chosen.options().timeLimit(), deadline.remaining()));
        if (!staysOpen && grounding.model().solvesOnce()) {
            return new Solving(chosen.solver(), options, keep, monitor).solve(compilation, strategy);
        }
        KeptSession session = sessions.of(problem);
        Monitor numbered = new NumberedMonitor(
                monitor, solves() + 1, grounding.interpreter().progress());
        numbered.progress("solving");
        try {
            return new Solving(chosen.solver(), options, keep, session, numbered).solve(compilation, strategy);
        } finally {
            sessions.weigh(problem, session);
        }
    }

    /** Says in each line of progress which solve it is about. */
    private record NumberedMonitor(Monitor shown, int solve, String loop) implements Monitor {
        @Override
        public void warn(Diagnostic warning) {
            shown.warn(warning);
        }

        @Override
        public void progress(String activity) {
            shown.progress((loop.isEmpty() ? "" : loop + ", ") + "solve " + solve
                    + (activity.isEmpty() ? "" : ": " + activity));
        }
    }

    /** A model whose integers are all fixed is a linear program, and so has dual values. */
    private static Compilation withoutFixedIntegers(Compilation compilation) {
        Matrix matrix = compilation.matrix();
        boolean fixed = matrix.hasIntegers() && matrix.formulas().isEmpty();
        for (ColumnBlock block : matrix.columns().blocks()) {
            fixed = fixed && (!block.integer() || block.lower().agreesWith(block.upper(), block.size()));
        }
        return fixed ? compilation.with(matrix.relaxed()) : compilation;
    }

    /** For a loop that moves bounds, a pair that crosses is one more infeasible case. */
    private Solving.Solved withCrossedBounds(Failure failure, Deadline deadline) {
        if (crossed.add(requireNonNullElse(failure.first().span(), place()))) {
            monitor.warn(failure.first().asWarning().withNote("the solve counts as infeasible"));
        }
        Matrix empty = new MatrixBuilder(
                        grounding.model().name(), declarations().context().members())
                .build(false, monitor);
        return new Solving.Solved(
                Compilation.of(empty, Plugin.NONE),
                Explanations.ofCrossedBounds(empty, failure),
                0,
                deadline,
                null,
                null);
    }

    /** Runs more text, as a model or as data. If that fails, everything is as it was before. */
    public Pause submit(Source text, boolean asData, Deadline deadline) {
        return change(() -> {
            grounding.interpreter().push(ModelText.following(grounding.model().sources(), text, asData, List.of()));
            return run(Integer.MAX_VALUE, deadline);
        });
    }

    /** Checks one statement that declares nothing, and does not run it. */
    public Statement check(Source text) {
        return change(() -> {
            ModelText more = ModelText.following(grounding.model().sources(), text, false, List.of());
            if (more.failures().isEmpty()
                    && (more.clauses().size() != 1 || !more.data().isEmpty())) {
                throw Problem.EXPECTED.failure("one expression or a list of them", "more statements");
            }
            grounding.interpreter().push(more);
            return grounding.model().statements().get(0);
        });
    }

    /** Runs a statement that has been checked against the declarations as they are now. If that fails, everything is as it was before. */
    public Pause submit(Statement statement, Deadline deadline) {
        return change(() -> {
            grounding.interpreter().push(List.of(statement));
            return run(Integer.MAX_VALUE, deadline);
        });
    }

    /** Changes any data, all or none. They may come before the sets and limits that they are held to. */
    public void load(Consumer<DataChanges> edits) {
        change(() -> {
            edits.accept(grounding.interpreter().changes());
            grounding.interpreter().changes().checkAsFarAsGiven();
            return true;
        });
    }

    /** Takes the data and the plugin of a supplier. */
    public void supply(DataSupplier supplier) {
        plugin = change(() -> grounding.interpreter().changes().supplied(data -> supplier.supply(data, Map.of())));
        declarations().context().data().releaseSettings();
    }

    /** Gives members of a set or parameter new values, all or none. */
    public void assign(Entity entity, List<Assignment> assignments) {
        change(() -> {
            grounding.interpreter().changes().assign(entity, assignments, null);
            return true;
        });
    }

    private <T> T change(Supplier<T> work) {
        Interpreter interpreter = grounding.interpreter();
        Interpreter.Checkpoint checkpoint = interpreter.checkpoint();
        ScriptSolve before = last;
        try {
            T result = work.get();
            interpreter.changes().check();
            return result;
        } catch (Failure failure) {
            interpreter.restore(checkpoint);
            last = before;
            throw failure;
        } finally {
            interpreter.abandon();
        }
    }

    @Override
    public void close() {
        grounding.outputs().close();
        sessions.close();
    }
}
