package mipc.tools.scenarios;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.base.system.FileLedger;
import mipc.language.data.Data;
import mipc.language.data.GivenData;
import mipc.language.data.MemberName;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.DataChanges;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.script.Interpreter.Pause;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.syntax.AmplProblem;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.pipeline.Plugin;
import mipc.pipeline.solve.MipStrategy;
import mipc.pipeline.workspace.OpenModel;
import mipc.pipeline.workspace.ScriptSolve;
import mipc.pipeline.workspace.SolverChoice;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;
import mipc.tools.study.StudyRun;
import org.jspecify.annotations.Nullable;

/** A model that stays open for as long as other settings can be assigned to it with the same effect as {@code -p}. */
final class ScenarioWorkspace implements AutoCloseable {
    private final OpenModel open;
    private final GroundingOptions settings;
    private final boolean followsSettings;
    private final Map<String, Statement> checked = new HashMap<>();
    private ScenarioRun last;

    ScenarioWorkspace(ScenarioRun run, Variant variant, List<Source> shared, List<Source> own, Monitor monitor) {
        StudyRun solve = run.solve();
        settings = GroundingOptions.of(run.shared().seed(), null, false, new FileLedger(), monitor)
                .withStrictTolerance(run.shared().strictTolerance())
                .withTextColumns(run.shared().textColumns());
        BoundModel bound = bind(variant, shared, own, solve, monitor);
        SolverChoice solvers = new SolverChoice(
                solve.solver(), solve.options(), solve.options().gap() > 0, monitor);
        open = OpenModel.forInput(bound, !solve.integer(), settings, solvers, new OpenModel.SolveListener() {
            @Override
            public MipStrategy before(Compilation compilation, int number) {
                return solve.integer() ? MipStrategy.DEFAULT : MipStrategy.NONE;
            }
        });
        followsSettings = bound.plugin().equals(Plugin.NONE)
                && onlyStates(bound.data().model().asScript());
        last = run;
    }

    /** Where {@code solve} would refuse a value that is given twice, the scenario's {@code own} file wins. */
    private static BoundModel bind(
            Variant variant, List<Source> shared, List<Source> own, StudyRun solve, Monitor monitor) {
        Map<String, ParameterValue> values = ParameterValue.parseAll(solve.parameters());
        try {
            return Inputs.of(Stream.concat(shared.stream(), own.stream()).toList(), values, solve.instance(), monitor)
                    .bind(variant);
        } catch (Failure failure) {
            if (shared.isEmpty() || own.isEmpty() || !own.stream().allMatch(Inputs::isData)) {
                throw failure;
            }
        }
        Data data = Inputs.of(shared, Map.of(), solve.instance(), monitor)
                .bind(variant)
                .data();
        if (!shared.stream().allMatch(Inputs::isData)) {
            throw Problem.GIVEN_TWICE
                    .failure(own.get(0).name())
                    .note("a scenario cannot change what an instance file gives");
        }
        for (Statement.Declaration declaration : data.model().declarations()) {
            GivenData given = data.given(declaration.entity());
            if (given != null) {
                // The scenario may take members out of a set, whose values are then passed over.
                given.admit(0, given.size());
                data.reopen(declaration.entity(), true);
            }
        }
        own.forEach(file -> data.read(file.span(0, file.text().length())));
        values.forEach(data::set);
        return new BoundModel(data, Plugin.NONE);
    }

    /** Whether nothing that it does before or after its one solve could have used a setting, or have changed its data. */
    private static boolean onlyStates(Model model) {
        List<Statement> before = model.beforeSolve();
        List<Statement> after =
                model.statements().subList(before.size(), model.statements().size());
        return !model.isVolatile()
                && model.solvesOnce()
                && before.stream().allMatch(ScenarioWorkspace::isFixed)
                && after.stream()
                        .allMatch(statement -> statement instanceof Instruction.Solve
                                || !statement.holds(part -> !(part instanceof Statement.Output
                                        || part instanceof Statement.TableOut
                                        || part instanceof Statement.For)));
    }

    private static boolean isFixed(Statement statement) {
        if (statement instanceof Statement.TableIn table) {
            return areLiteral(table.driver())
                    && table.fields().stream()
                            .allMatch(field -> field.grid() != null
                                    || (field.columns().entries().isEmpty()
                                            && field.target().parts().isEmpty()
                                            && areLiteral(List.of(field.name()))));
        }
        return statement instanceof Statement.Declaration
                || statement instanceof Statement.Output
                || (statement instanceof Statement.Check check && check.standing())
                || (statement instanceof Instruction.SetOption option && areLiteral(option.pieces()));
    }

    private static boolean areLiteral(List<Expr> parts) {
        return parts.stream().allMatch(part -> part instanceof Expr.Text || part instanceof Expr.Constant);
    }

    /** Solves the run that it was opened for. */
    ScriptSolve solveFirst(Deadline deadline) {
        Pause pause = open.run(Integer.MAX_VALUE, deadline);
        if (pause == Pause.STOPPED) {
            throw new Failure(Failure.Blame.INPUT, List.of(open.stoppedBy(deadline)));
        }
        return open.last() != null ? open.last() : solve(deadline);
    }

    /** Null if the run needs a workspace of its own. */
    @Nullable
    ScriptSolve solveNext(ScenarioRun run, Deadline deadline) {
        Map<String, String> before = last.solve().parameters();
        Map<String, String> now = run.solve().parameters();
        if (!followsSettings
                || !run.basis().equals(last.basis())
                || !run.shared().equals(last.shared())
                || run.solve().integer() != last.solve().integer()
                || !now.keySet().equals(before.keySet())) {
            return null;
        }
        Data data = open.declarations().context().data();
        List<String> changed = now.keySet().stream()
                .filter(name -> !Objects.equals(now.get(name), before.get(name)))
                .toList();
        // A setting for the same member under another spelling must keep its precedence.
        if (changed.stream().anyMatch(name -> movesIndexOfData(entity(name)))
                || now.keySet().stream()
                                .map(name -> List.of(
                                        entity(name),
                                        Arrays.toString(MemberName.parse(name).key(data.members()))))
                                .distinct()
                                .count()
                        < now.size()) {
            return null;
        }
        data.releaseSettings();
        open.load(changes -> {
            for (String name : changed) {
                ParameterValue value = ParameterValue.parse(requireNonNull(now.get(name)));
                changes.assign(
                        entity(name),
                        List.of(new DataChanges.Assignment(
                                MemberName.parse(name).key(data.members()),
                                entity(name).type().isNumber() ? value.number() : value.member(data.members()),
                                null,
                                null)),
                        null);
            }
        });
        last = run;
        return solve(deadline);
    }

    private Entity entity(String setting) {
        return open.declarations()
                .context()
                .data()
                .declared(MemberName.parse(setting).parameter(), null);
    }

    /** An open model passes over the values that have left an index set, where a fresh one objects to them. */
    private boolean movesIndexOfData(Entity parameter) {
        Declarations declarations = open.declarations();
        return declarations.dependents(Dependencies.node(parameter)).stream()
                .filter(Dependencies::isMembers)
                .anyMatch(node -> declarations
                                .context()
                                .data()
                                .given(declarations
                                        .model()
                                        .declarations()
                                        .get(Dependencies.id(node))
                                        .entity())
                        != null);
    }

    private ScriptSolve solve(Deadline deadline) {
        int solves = open.solves();
        open.submit(statement(Source.of("the study", "solve;")), deadline);
        if (open.solves() == solves) {
            throw AmplProblem.NOTHING_TO_SOLVE.failure();
        }
        return requireNonNull(open.last());
    }

    private Statement statement(Source text) {
        return checked.computeIfAbsent(text.text(), unknown -> open.check(text));
    }

    Object report(String name, String expression) {
        return ReportedValues.of(statement(ReportedValues.statement(name, expression)), open.declarations());
    }

    FileLedger files() {
        return settings.files();
    }

    @Override
    public void close() {
        open.close();
    }
}
