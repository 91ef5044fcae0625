package mipc.api;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import mipc.base.sets.TupleSet;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.base.system.FileLedger;
import mipc.base.system.Workers;
import mipc.language.check.ModelChecker;
import mipc.language.data.Data;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.DataChanges.Assignment;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.syntax.AmplProblem;
import mipc.language.text.ModelText;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Plugin;
import mipc.pipeline.explain.Diagnosis;
import mipc.pipeline.solve.Preparation;
import mipc.pipeline.solve.Solving;
import mipc.pipeline.workspace.OpenModel;
import mipc.pipeline.workspace.SolverChoice;
import mipc.routing.plugin.RoutingPlugin;
import mipc.solving.solver.SolverOptions;

/**
 * A model that stays open. It takes declarations, data and commands in their order, builds only what a change has reached, and solves
 * from the last basis. A method that throws {@link MipcException} leaves it as it was. Calls from several threads take turns.
 *
 * <pre>{@code
 * try (Workspace plan = Mipc.load(model).withData(data).open()) {
 *     double before = plan.solve().objective();
 *     plan.set("hours", 80, "march");
 *     double gain = plan.solve().objective() - before;
 * }
 * }</pre>
 *
 * <p>A member of a set is a {@link Number} or a {@link String}, and a tuple is a {@link List} of those.
 */
public final class Workspace implements AutoCloseable {
    private final Workers.Resident thread = new Workers.Resident();
    private final StringBuilder printed = new StringBuilder();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final GroundingOptions settings = GroundingOptions.of(
            GroundingOptions.DEFAULT_SEED,
            printed::append,
            false,
            new FileLedger(),
            warning -> warnings.add(warning.toString()));
    private final OpenModel model;
    private boolean closed;

    Workspace(Function<GroundingOptions, BoundModel> binding) {
        try {
            model = call(() -> open(binding.apply(settings)));
        } catch (MipcException failure) {
            thread.close();
            throw failure;
        }
    }

    private OpenModel open(BoundModel bound) {
        SolverChoice solvers = new SolverChoice(null, SolverOptions.DEFAULT, false, settings.monitor());
        OpenModel open = OpenModel.forInput(bound, false, settings, solvers, new OpenModel.SolveListener() {});
        try {
            open.run(Integer.MAX_VALUE, Deadline.never());
        } catch (Failure failure) {
            open.close();
            throw failure;
        }
        open.declarations().context().data().releaseSettings();
        return open;
    }

    /** {@return a workspace in which nothing is declared yet} */
    public static Workspace empty() {
        return new Workspace(
                settings -> new BoundModel(new Data(ModelChecker.parse(ModelText.typed(""))), Plugin.NONE));
    }

    private synchronized <T> T call(Callable<T> work) {
        if (closed) {
            throw new IllegalStateException("the workspace is closed");
        }
        printed.setLength(0);
        return MipcException.translating(thread, work);
    }

    private String submit(String text, Deadline deadline) {
        model.submit(ModelText.typed(text), false, deadline);
        return printed.toString();
    }

    /**
     * Runs declarations and commands of AMPL, and data after {@code data;}. They may read files, and write them in the working directory.
     *
     * @param text whole statements
     * @return what they print
     */
    public String run(String text) {
        return call(() -> submit(text, Deadline.never()));
    }

    /**
     * Gives one member of a parameter a value, as {@code let} does.
     *
     * @param parameter its name
     * @param value a number, or for a symbolic parameter also a string
     * @param subscripts those of the member; none if the parameter has none
     */
    public void set(String parameter, Object value, Object... subscripts) {
        setAll(parameter, Collections.singletonMap(Arrays.asList(subscripts), value));
    }

    /**
     * Gives several members of a parameter values, all or none.
     *
     * @param parameter its name
     * @param values by the subscript of each member, or by the list of its subscripts
     */
    public void setAll(String parameter, Map<?, ?> values) {
        call(() -> {
            JavaValues given = new JavaValues(model.declarations().context().data(), parameter, EntityKind.PARAMETER);
            List<Assignment> assignments = new ArrayList<>();
            values.forEach((key, value) ->
                    assignments.add(new Assignment(given.subscripts(key), given.value(value), null, null)));
            model.assign(given.entity(), assignments);
            return true;
        });
    }

    /**
     * Gives a set its members, in their order. Values that other declarations have for members which are gone are passed over.
     *
     * @param set its name
     * @param members each a number, a string or a tuple
     * @param subscripts those of the set, if it is one of several
     */
    public void setMembers(String set, Collection<?> members, Object... subscripts) {
        call(() -> {
            JavaValues given = new JavaValues(model.declarations().context().data(), set, EntityKind.SET);
            TupleSet tuples = given.set(members);
            model.assign(
                    given.entity(),
                    List.of(new Assignment(given.subscripts(Arrays.asList(subscripts)), 0, tuples, tuples)));
            return true;
        });
    }

    /** {@return the verified answer for the current problem} */
    public Answer solve() {
        return solve(Deadline::never);
    }

    /**
     * Solves the current problem within a time limit.
     *
     * @param timeLimit when the solver is to stop
     * @return the verified answer
     */
    public Answer solve(Duration timeLimit) {
        return solve(() -> Deadline.in(timeLimit.toMillis() / 1000.0));
    }

    private Answer solve(Supplier<Deadline> deadline) {
        return call(() -> {
            int before = model.solves();
            submit("solve;", deadline.get());
            if (model.solves() == before) {
                throw AmplProblem.NOTHING_TO_SOLVE.failure();
            }
            Solving.Solved solved = requireNonNull(model.last()).solved();
            return new Answer(
                    Diagnosis.explained(solved, settings.monitor()),
                    RoutingPlugin.routingOf(solved.compilation().plugin()));
        });
    }

    /**
     * Works out a number, in which variables stand for their current values.
     *
     * @param expression such as {@code make['chair']}, {@code work.dual} or a sum
     * @return its value
     */
    public double value(String expression) {
        return call(() -> Double.parseDouble(submit("printf '%.17g', (" + expression + "\n);", Deadline.never())));
    }

    /**
     * Writes the current problem, whole or not at all, as {@link Program#write} does.
     *
     * @param file CPLEX LP if it ends in {@code .lp}, else free MPS; {@code .gz}, {@code .bz2} or {@code .xz} may follow
     */
    public void write(Path file) {
        call(() -> Program.write(
                Preparation.forFile(model.compile(), Double.POSITIVE_INFINITY, Monitor.SILENT),
                file,
                settings.files()));
    }

    /** {@return what has been warned of so far, each once} */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Frees the solver. Its answers stay valid. */
    @Override
    public synchronized void close() {
        if (!closed) {
            call(() -> {
                model.close();
                return true;
            });
            closed = true;
            thread.close();
        }
    }
}
