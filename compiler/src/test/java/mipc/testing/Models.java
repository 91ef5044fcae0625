package mipc.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.base.system.Workers;
import mipc.formats.emit.Format;
import mipc.formats.emit.ModelFile;
import mipc.formats.emit.spell.FileLayout;
import mipc.language.check.ModelChecker;
import mipc.language.data.ParameterValue;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ir.Model;
import mipc.matrix.Matrix;
import mipc.pipeline.BoundModel;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.OutcomeStatus;
import mipc.pipeline.solve.Solving;
import mipc.routing.Instance;
import mipc.routing.InstanceOptions;
import mipc.routing.files.InstanceFiles;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.tools.inputs.Inputs;
import mipc.tools.inputs.Variant;

/** Compiles models from memory. */
public final class Models {
    private Models() {}

    public static Compilation compile(String text, Consumer<String> output, Monitor monitor) {
        return compile(parse(text), GroundingOptions.of(1, output, false, new FileLedger(), monitor));
    }

    public static Model parse(String text) {
        return ModelChecker.parse(Source.of("m.mod", text));
    }

    public static Compilation compile(Model model, GroundingOptions options) {
        Inputs none = Inputs.of(List.of(), Map.of(), InstanceOptions.NONE, options.monitor());
        return Workers.deep(() -> Compilation.of(none.bind(model), false, options));
    }

    public static Matrix matrix(String text) {
        return compile(text, printed -> {}, Monitor.SILENT).matrix();
    }

    public static String printed(String text) {
        StringBuilder out = new StringBuilder();
        compile(text, out::append, Monitor.SILENT);
        return out.toString();
    }

    public static String error(String text) {
        return assertThrows(Failure.class, () -> matrix(text)).getMessage();
    }

    public static String file(Matrix matrix, Format format) {
        return new ModelFile(new FileLayout(matrix), format.template(), Monitor.SILENT).text();
    }

    /** The optimum of a built-in formulation, or its bound, by the embedded HiGHS. */
    public static double solve(String name, Instance instance, int q, boolean relax) {
        Variant variant = Variant.parse(name, Set.of(), Conventions.UNKNOWN);
        BoundModel input = Inputs.of(instance, Map.of("Q", ParameterValue.of(q)), InstanceOptions.NONE)
                .bind(variant);
        Compilation compilation = Compilation.of(input, relax, GroundingOptions.quiet(Monitor.SILENT));
        // The simplex method takes minutes on the circuit formulations, and many seconds on layers of loads.
        SolverOptions options = new SolverOptions(
                Double.POSITIVE_INFINITY,
                0,
                1,
                relax && name.matches("(circuit|cvrp-pq).*")
                        ? SolverOptions.Method.BARRIER
                        : SolverOptions.Method.AUTOMATIC,
                Map.of());
        Outcome outcome = new Solving(Solver.EMBEDDED, options, null, Monitor.SILENT)
                .solve(compilation)
                .outcome();
        assertEquals(OutcomeStatus.OPTIMAL, outcome.result(), name + " " + outcome.faults());
        return outcome.objective();
    }

    /** A built-in model at Q = 2, where the depot and the customers a, b and c stand on a line, 1 apart. */
    public static BoundModel onALine(String name) {
        Source points = Source.of("line.csv", "name,x,y\ndepot,0,0\na,1,0\nb,2,0\nc,3,0\n");
        return Inputs.of(List.of(points), Map.of("Q", ParameterValue.of(2)), InstanceOptions.NONE, Monitor.SILENT)
                .bind(Variant.builtIn(name, Set.of()));
    }

    public static Instance instance(Path file) {
        return InstanceFiles.read(List.of(TextFiles.read(file)), InstanceOptions.NONE, Monitor.SILENT);
    }
}
