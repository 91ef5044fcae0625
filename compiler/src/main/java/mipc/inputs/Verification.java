package mipc.inputs;

import java.util.Set;
import java.util.function.Supplier;
import mipc.ground.context.GroundingOptions;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.SolutionCheck;
import mipc.routing.cuts.CutFamily;
import mipc.routing.files.RouteFile;
import mipc.routing.plugin.RouteFileCheck;
import mipc.routing.plugin.RoutingPlugin;
import mipc.source.Failure;
import mipc.source.Source;
import mipc.support.Monitor;

/** Verifies a file that a user gives as a solution. Its content tells whether it is a solver's, or routes. */
public final class Verification {
    private Verification() {}

    /** The model is compiled only if the file needs its matrix, or if routes are to be extended to all columns, {@code inFull}. */
    public static Outcome of(
            Source file, Compilable model, Supplier<Compilation> compiler, boolean inFull, Monitor monitor) {
        return RouteFile.recognises(file)
                ? RouteFileCheck.of(file, model, compiler, inFull, monitor)
                : SolutionCheck.ofFile(compiler.get(), file, monitor);
    }

    /** Checks a file that a solve is to begin from. The statements after {@code solve} are not run for it. */
    public static Outcome ofStart(Source file, Compilation compilation, Monitor monitor) {
        return RouteFile.recognises(file)
                ? RouteFileCheck.asStart(file, compilation.detached(), monitor)
                : SolutionCheck.ofFile(compilation.detached(), file, monitor);
    }

    /** A solution of a model that is too large to build can only come from a file with cuts, whose routes tell the rest. */
    public static Compilation compile(Compilable model, boolean relax, GroundingOptions options) {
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
