package mipc.tools.inputs;

import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.formats.solution.SolverProblem;
import mipc.language.ground.context.GroundingOptions;
import mipc.matrix.linearise.LinearisationProblem;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.Plugin;
import mipc.pipeline.SolutionCheck;
import mipc.pipeline.solve.Reduced;
import mipc.routing.benchmarks.RouteFile;
import mipc.routing.cuts.CutFamily;
import mipc.routing.plugin.RouteFileCheck;
import mipc.routing.plugin.RoutingPlugin;

/** Verifies a file that a user gives as a solution. Its content tells whether it is a solver's, or routes. */
public final class Verification {
    private Verification() {}

    /** The model is compiled only if the file needs its matrix, or if routes are to be extended to all columns, {@code inFull}. */
    public static Outcome of(
            Source file, Compilable model, Supplier<Compilation> compiler, boolean inFull, Monitor monitor) {
        return RouteFile.recognises(file)
                ? RouteFileCheck.of(routes(file, model.plugin()), model, compiler, inFull, monitor)
                : SolutionCheck.ofFile(compiler.get(), file, monitor);
    }

    /**
     * The same for a file that may be a solution of the reduced model. One that goes by the positions of the columns can be
     * read only if the model is reduced once more.
     *
     * @param isReduced whether the user says so. Otherwise that is tried if the sizes differ and the plugin can search
     */
    public static Outcome ofAnyForm(
            Source file,
            Compilation compilation,
            Function<Compilation, Reduced> reducer,
            boolean isReduced,
            Monitor monitor) {
        Supplier<Outcome> otherwise;
        try {
            Outcome whole = SolutionCheck.ofFile(compilation, file, monitor);
            if (whole.result().isVerified() || whole.result() == OutcomeStatus.NO_SOLUTION || !isReduced) {
                return whole;
            }
            otherwise = () -> whole;
        } catch (Failure refusal) {
            boolean suspect =
                    refusal.is(SolverProblem.OTHER_SIZE) && compilation.matrix().hasIntegers();
            Failure explained = suspect
                    ? refusal.note(
                            "if it is from compile --reduce, give verify the same --reduce, --start, --cuts and --seed")
                    : refusal;
            if (!isReduced && !(suspect && compilation.plugin().heuristic(compilation.matrix()) != null)) {
                throw explained;
            }
            otherwise = () -> {
                throw explained;
            };
        }
        try {
            Reduced reduced = reducer.apply(compilation);
            return SolutionCheck.ofFile(compilation, file, reduced.reduction(), reduced.matrix(), monitor);
        } catch (Failure failure) {
            if (Stream.of(
                            SolverProblem.OTHER_SIZE,
                            SolverProblem.OTHER_COLUMN,
                            SolverProblem.TRUNCATED,
                            SolverProblem.NOT_REDUCED)
                    .noneMatch(failure::is)) {
                throw failure;
            }
            return otherwise.get();
        }
    }

    private static RouteFile routes(Source file, Plugin plugin) {
        return RouteFile.read(file, RoutingPlugin.require(plugin, "a file of routes"));
    }

    /** Checks a file that a solve is to begin from. The statements after {@code solve} are not run for it. */
    public static Outcome ofStart(Source file, Compilation compilation, Monitor monitor) {
        return RouteFile.recognises(file)
                ? RouteFileCheck.asStart(routes(file, compilation.plugin()), compilation.detached(), monitor)
                : SolutionCheck.ofFile(compilation.detached(), file, monitor);
    }

    /** A solution of a model that is too large to build can only come from a file with cuts, whose routes tell the rest. */
    public static Compilation compile(Compilable model, boolean relax, GroundingOptions given) {
        // A solution is judged by the conditions as they are written, with or without rows for them.
        GroundingOptions options = given.withoutBigM(Monitor.without(given.monitor(), LinearisationProblem.NOT_STATED));
        try {
            return model.compile(relax, options);
        } catch (Failure failure) {
            if (failure.isTooLarge()
                    && model instanceof BoundModel bound
                    && model.plugin() instanceof RoutingPlugin routing
                    && routing.subsetFamily() != null) {
                return Compilation.of(
                        new BoundModel(bound.data(), routing.withCuts(Set.of(CutFamily.CAPACITY))), relax, options);
            }
            throw failure;
        }
    }
}
