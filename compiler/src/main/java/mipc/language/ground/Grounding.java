package mipc.language.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import mipc.base.source.Failure;
import mipc.base.source.Span;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.language.data.Data;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.RowLayout;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.RowForm;
import mipc.language.ground.display.NumberStyle;
import mipc.language.ground.forecast.SizeForecast;
import mipc.language.ground.numbering.ColumnMap;
import mipc.language.ground.script.Interpreter;
import mipc.language.ground.script.Interpreter.Pause;
import mipc.language.ground.state.ProblemState;
import mipc.language.ground.state.ScriptState;
import mipc.language.ground.state.SolutionView;
import mipc.language.ground.state.SolveAnswer;
import mipc.language.ground.state.SolveReport;
import mipc.language.ground.state.SolveReport.SolveResult;
import mipc.language.ground.state.SolvedMatrix;
import mipc.language.ground.statement.ModelOutput;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.ScriptOption;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.AmplProblem;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A model that runs on its data. It pauses at each solve with the rows and columns of the current problem, and goes on once it has
 * been given the answer. A plain compilation is the run up to the first pause.
 */
public final class Grounding {
    private final GroundingOptions settings;
    private final Interpreter interpreter;

    /** By the labels of the problems, for the declarations that the script has had since its last reset. */
    private final Map<String, KeptBlocks> kept = new HashMap<>();

    private Declarations keptFor;
    private MatrixAssembly assembly;
    private List<Statement> afterSolve = List.of();
    private boolean isBuilt;
    private boolean isFollowed;

    /** The data of the last solve, if that was infeasible. A script may have changed them since. */
    private @Nullable SolvedData unsolved;

    Grounding(Data data, ScriptState state, GroundingOptions settings) {
        this.settings = settings;
        this.interpreter = new Interpreter(data, state, settings, this::sketch, this::reach);
        this.keptFor = interpreter.declarations();
        this.assembly = new MatrixAssembly(keptFor, new KeptBlocks());
    }

    private void sketch() {
        assembly.forecast().sketch();
    }

    /** One that has not run yet. Like all that runs it, this needs a thread with a deep stack. */
    public static Grounding open(Data data, GroundingOptions settings) {
        Model model = data.model();
        model.warnings().forEach(settings.monitor()::warn);
        data.warnings().forEach(settings.monitor()::warn);
        model.noteInputs(settings.files());
        settings.files().reads(data.included());
        // Counted rows must be kept if big-Ms are derived from them, or if they count under another family.
        boolean needsRows = settings.layout() == RowLayout.COUNTED && (model.goesOn() || mayAddRows(model));
        return new Grounding(
                model.dialect() == Dialect.AMPL ? data.copy() : data,
                new ScriptState(),
                needsRows ? settings.laidOut(RowLayout.BY_ROWS) : settings);
    }

    /** One that has run up to its first solve, or else to its end, and has the rows and columns for that. */
    public static Grounding of(Data data, GroundingOptions settings) {
        return Workers.deep(() -> {
            Grounding grounding = open(data, settings);
            try (ModelOutput outputs = grounding.outputs()) {
                Pause pause = grounding.resume(Deadline.never());
                if (pause == Pause.QUIT && grounding.model().hasSolve()) {
                    outputs.commit();
                    throw AmplProblem.QUIT_EARLY.at(grounding.place());
                }
                grounding.build();
                outputs.commit();
            }
            if (grounding.model().symbols().solves() > 1 || (grounding.model().goesOn() && grounding.hasMore())) {
                settings.monitor().warn(AmplProblem.FIRST_OF_SEVERAL.warning(grounding.place()));
            }
            return grounding;
        });
    }

    private static boolean mayAddRows(Model model) {
        return model.declarations().stream()
                .anyMatch(declaration -> declaration instanceof Statement.Variable variable
                        ? variable.allowed() != null || model.trait(variable.entity(), Trait.SOSNO) != null
                        : !(declaration instanceof Statement.Datum)
                                && (declaration.entity().isHidden() || RowForm.holdsFormula(declaration)));
    }

    public Interpreter interpreter() {
        return interpreter;
    }

    public Declarations declarations() {
        return interpreter.declarations();
    }

    public Model model() {
        return declarations().model();
    }

    public ModelOutput outputs() {
        return interpreter.outputs();
    }

    public Span place() {
        return interpreter.place();
    }

    public boolean hasMore() {
        return interpreter.hasMore();
    }

    /** Runs up to the next solve, or to the end. */
    public Pause resume(Deadline deadline) {
        try {
            Pause pause = interpreter.resume(deadline);
            isFollowed = pause == Pause.SOLVE ? hasMore() : isFollowed;
            return pause;
        } catch (SizeForecast.Refusal refusal) {
            throw refusal.failure;
        } catch (Failure failure) {
            throw committing(failure);
        }
    }

    /** Scripts for glpsol rely on what a model wrote before it failed, such as the data that a check objects to. */
    private Failure committing(Failure failure) {
        if (settings.isGlpsol()) {
            outputs().commit();
        }
        return failure;
    }

    /** MathProg builds each family where it is declared. After an error, nothing more is printed or written. */
    private void reach(List<Statement> coming) {
        Statement statement = coming.get(0);
        boolean isMathProg = model().dialect() == Dialect.MATHPROG;
        if (statement instanceof Instruction.Solve) {
            afterSolve = coming.subList(1, coming.size());
            return;
        }
        if (isMathProg && !isBuilt) {
            assembly.forecast().next(coming);
            if (!(statement instanceof Statement.Declaration)) {
                assembly.requireSound();
            }
        }
        if (isMathProg && !isBuilt && statement instanceof Statement.TableIn table) {
            LateTable.warnOf(table, declarations(), settings.monitor());
        }
        if (settings.terminal() != null && !assembly.hasFailed()) {
            settings.terminal().announce(statement);
        }
        if (isMathProg && (statement instanceof Statement.Constraint || statement instanceof Statement.Objective)) {
            Statement.Declaration declaration = (Statement.Declaration) statement;
            declarations().state().declare(declaration.entity());
            assembly.add(declaration);
        }
    }

    /** Makes the rows and columns of the current problem, from the data as they are now. */
    public void build() {
        unsolved = null;
        try {
            if (model().dialect() == Dialect.AMPL) {
                addRows();
            }
            assembly.finish();
        } catch (SizeForecast.Refusal refusal) {
            throw refusal.failure;
        } catch (Failure failure) {
            throw committing(failure);
        }
        kept.put(declarations().state().current().label(), assembly.kept());
        if (!isBuilt) {
            checkUnusedData();
        }
        isBuilt = true;
    }

    private void addRows() {
        Declarations declarations = declarations();
        if (!declarations.equals(keptFor)) {
            kept.clear();
            keptFor = declarations;
        }
        assembly = new MatrixAssembly(
                declarations, kept.getOrDefault(declarations.state().current().label(), new KeptBlocks()));
        interpreter.check();
        interpreter.updateProblem();
        List<Statement.Declaration> families = families(declarations);
        // A forecast would count the rows that a problem leaves out.
        List<Statement.Declaration> whole = new ArrayList<>(families);
        whole.removeIf(
                family -> !declarations.state().current().part(family.entity()).hasAll());
        int next = 0;
        for (Statement.Declaration family : families) {
            assembly.forecast().next(whole.subList(next, whole.size()));
            next += next < whole.size()
                            && whole.get(next).entity().id() == family.entity().id()
                    ? 1
                    : 0;
            assembly.add(family);
        }
    }

    /** The constraints and objectives of the current problem. A defined variable brings its equation to each problem that uses it. */
    private static List<Statement.Declaration> families(Declarations declarations) {
        Model model = declarations.model();
        ProblemState problem = declarations.state().current();
        List<Statement.Declaration> families = new ArrayList<>();
        for (int id = model.declarations().size() - 1; id >= 0; id--) {
            Statement.Declaration family = model.declarations().get(id);
            Entity entity = family.entity();
            if ((family instanceof Statement.Constraint || family instanceof Statement.Objective)
                    && declarations.state().isDeclared(entity)) {
                Entity owner = requireNonNull(model.names().get(entity.owner()));
                if (!problem.part(owner).hasNone()
                        || (entity.isHidden() && families.stream().anyMatch(other -> other.mentions(owner)))) {
                    families.add(family);
                }
            }
        }
        Collections.reverse(families);
        return families;
    }

    /** As in glpsol, faulty data stop a model only if it uses them; here they also get a warning if it does not. */
    private void checkUnusedData() {
        for (Statement.Declaration declaration : model().declarations()) {
            Entity entity = declaration.entity();
            if (declarations().state().isDeclared(entity)
                    && declarations().context().data().given(entity) != null) {
                try {
                    declarations().values(entity);
                } catch (Failure failure) {
                    settings.monitor().warn(failure.first().asWarning().withNote("no row depends on these data"));
                }
            }
        }
    }

    /**
     * The run at the same pause, with the rows and columns of changed data. A script takes the change itself. A MathProg model
     * cannot, so it runs again, and keeps quiet about what it has printed and written already.
     */
    public Grounding withData(Consumer<Data> change) {
        return Workers.deep(() -> {
            if (model().dialect() == Dialect.AMPL) {
                interpreter.changes().supplied(data -> {
                    change.accept(data);
                    return true;
                });
                build();
                return this;
            }
            Data changed = declarations().context().data().copy();
            change.accept(changed);
            AtomicBoolean quiet = new AtomicBoolean(true);
            Grounding again = new Grounding(changed, new ScriptState(), settings.quietWhile(quiet::get));
            again.resume(Deadline.never());
            again.build();
            again.outputs().close();
            quiet.set(false);
            return again;
        });
    }

    /** The rows and columns that were built; {@code relax} drops integrality. */
    public Matrix matrix(boolean relax) {
        return assembly.matrix(relax);
    }

    /** A value for each of the model's own columns, if it gives some initial values; else null. */
    public double @Nullable [] initialValues() {
        return assembly.initialValues();
    }

    /** Whether any statement follows the last solve that it has reached. */
    public boolean hasStatementsAfterSolve() {
        return isFollowed;
    }

    /** Whether a variable, a constraint or an objective has been declared. */
    public boolean hasProblem() {
        for (Statement.Declaration declaration : model().declarations()) {
            if (!(declaration instanceof Statement.Datum)
                    && declarations().state().isDeclared(declaration.entity())) {
                return true;
            }
        }
        return false;
    }

    /** The data of the matrix that was built last. Of a script that has gone on, they are known only after an infeasible solve. */
    public SolvedData solvedData() {
        return unsolved != null ? unsolved : new SolvedData(declarations(), settings, false);
    }

    /** Takes the answer to the matrix that was built last. */
    public void accept(SolveAnswer answer) {
        unsolved = answer.report().result() == SolveResult.INFEASIBLE
                ? new SolvedData(declarations(), settings, true)
                : null;
        SolutionView solution = answer.solution();
        SolveReport report = answer.report();
        Declarations declarations = declarations();
        ScriptState state = declarations.state();
        ColumnMap map = assembly.kept().map;
        NumberStyle style =
                NumberStyle.of(state.options(), ScriptOption.SOLUTION_PRECISION, ScriptOption.SOLUTION_ROUND);
        boolean rounds = solution != null && !style.keepsAll();
        state.report(rounds ? report.withObjective(Double.NaN) : report, assembly.objective());
        declarations.context().data().passFiles();
        declarations.changed(Dependencies.STATE);
        state.values()
                .take(new SolvedMatrix(
                        state.solves(),
                        state.current().label(),
                        assembly.columns(),
                        assembly.rows(),
                        map == null ? id -> -1 : map::column,
                        assembly.objective(),
                        rounds ? requireNonNull(solution).rounded(style::rounded) : solution,
                        answer.analysis(),
                        declarations.clock()));
    }

    /**
     * Runs the statements after the solve, as far as the next one. Without a solution they end at the first that needs one. They run
     * again for each further answer.
     */
    public void finish(SolveAnswer answer) {
        Workers.deep(() -> {
            if (!hasMore() && model().solvesOnce()) {
                interpreter.push(afterSolve);
            }
            accept(answer);
            try (ModelOutput outputs = outputs()) {
                if (resumeAsFarAsPossible(Deadline.regardless(Double.POSITIVE_INFINITY)) != Pause.SOLVE) {
                    interpreter.check();
                }
                outputs.commit();
            } finally {
                interpreter.abandon();
            }
            return true;
        });
    }

    /** The same as {@link #resume}, but a statement that lacks a solution only ends the run. */
    public Pause resumeAsFarAsPossible(Deadline deadline) {
        try {
            return resume(deadline);
        } catch (Failure failure) {
            if (!failure.is(AmplProblem.WITHOUT_SOLUTION)) {
                throw failure;
            }
            settings.monitor().warn(AmplProblem.WITHOUT_SOLUTION.warning(place()));
            interpreter.abandon();
            return Pause.END;
        }
    }
}
