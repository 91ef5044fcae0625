package mipc.tools.inputs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import mipc.base.source.Conventions;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.base.system.Deadline;
import mipc.base.system.FileLedger;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolutionFiles;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilable;
import mipc.pipeline.Compilation;
import mipc.pipeline.Outcome;
import mipc.pipeline.Plugin;
import mipc.pipeline.SolutionCheck;
import mipc.pipeline.plans.PartialSolution;
import mipc.pipeline.solve.Preparation;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.benchmarks.RouteFile;
import mipc.routing.files.RouteTable;
import mipc.routing.plugin.RouteFileCheck;
import mipc.routing.plugin.RouteReview;
import mipc.routing.plugin.RoutingPlugin;
import mipc.routing.routes.RouteNames;
import mipc.routing.routes.Trip;
import mipc.solving.plan.PlanFiles;
import mipc.solving.plan.PlanProblem;
import mipc.solving.plan.PlanReader;
import mipc.solving.plan.PlanValues;
import mipc.solving.results.ResultSummary;
import mipc.solving.results.ResultSummary.SummaryItem;
import mipc.solving.verify.Verdict;
import mipc.solving.verify.Violation;
import org.jspecify.annotations.Nullable;

/** What a user names as a solution: a solver's file, routes, or results that mipc wrote. Exactly one of the two is there. */
public record GivenSolutionFile(
        @Nullable Source file, @Nullable PlanFiles plan) {

    public static GivenSolutionFile read(Path path, Conventions conventions, FileLedger ledger, Monitor monitor) {
        if (PlanFiles.recognises(path)) {
            return new GivenSolutionFile(null, PlanFiles.open(path, conventions, ledger, monitor));
        }
        ledger.reads(path);
        Source source = TextFiles.read(path, conventions);
        source.warnings().forEach(monitor::warn);
        return new GivenSolutionFile(source, null);
    }

    /**
     * Verifies it, as {@link Verification#of} does.
     *
     * @param completion how long mipc may solve for the variables that it leaves out; null if those are 0
     */
    public Outcome check(
            Compilable model,
            Supplier<Compilation> compiled,
            boolean inFull,
            @Nullable Deadline completion,
            Monitor monitor) {
        if (completion != null && model.plugin().generator() != null) {
            throw RoutingProblem.BEYOND_PRICING.failure("--complete");
        }
        Supplier<Compilation> compiler = () -> withItsColumns(compiled.get(), monitor);
        if (plan != null) {
            return checkPlan(
                    plan,
                    model.plugin(),
                    compiler,
                    routes -> RouteFileCheck.of(routes, model, compiler, inFull, monitor),
                    () -> PlanReader.read(plan, compiler.get().matrix(), false, monitor),
                    values -> PartialSolution.check(compiler.get(), values, completion, monitor),
                    monitor);
        }
        Source source = requireNonNull(file);
        if (completion == null || RouteFile.recognises(source)) {
            return Verification.of(source, model, compiler, inFull, monitor);
        }
        Solution part =
                SolutionFiles.readPart(source, new FileLayout(compiler.get().matrix()));
        return PartialSolution.check(compiler.get(), part, completion, monitor);
    }

    /**
     * A model whose columns are generated gets the routes that it names. If it names none, or is of a relaxation, whose dual values
     * speak of all columns, they are generated again as they were for the model's file.
     */
    public Compilation withItsColumns(Compilation compilation, Monitor monitor) {
        Routing routing = RoutingPlugin.routingOf(compilation.plugin());
        if (routing == null || !compilation.awaitsColumns()) {
            return compilation;
        }
        RouteFile stated = plan != null
                ? routes(plan, routing, Monitor.SILENT)
                : RouteFile.recognises(requireNonNull(file)) ? RouteFile.read(file, routing) : null;
        List<Trip> routes = stated != null
                ? stated.trips()
                : file == null || compilation.relaxed() ? List.of() : RouteNames.in(file.text(), routing);
        return stated == null && routes.isEmpty()
                ? Preparation.forFile(compilation, Double.POSITIVE_INFINITY, monitor)
                : RoutingPlugin.withRoutes(compilation, routes);
    }

    /** The outcome of its check, with what somebody who has edited a plan would ask next. */
    public Outcome withRemarks(Outcome outcome, boolean isCompleted) {
        return plan == null ? outcome : advised(compared(outcome, plan.summary()), isCompleted);
    }

    /** Checks it as the start of a solve, for which the statements after {@code solve} are not run. */
    public Outcome asStart(Compilation model, Monitor monitor) {
        Compilation compilation = withItsColumns(model, monitor);
        if (plan == null) {
            return Verification.ofStart(requireNonNull(file), compilation, monitor);
        }
        return checkPlan(
                plan,
                model.plugin(),
                () -> compilation,
                routes -> RouteFileCheck.asStart(routes, compilation.detached(), monitor),
                () -> PlanReader.read(plan, compilation.matrix(), true, monitor),
                values -> SolutionCheck.of(compilation, values),
                monitor);
    }

    /**
     * A plan for vehicles says the same twice, in its routes and in its variables. The routes count if they have been edited and the
     * variables have not, or if the variables are those of another formulation.
     */
    private static Outcome checkPlan(
            PlanFiles plan,
            Plugin plugin,
            Supplier<Compilation> compiler,
            Function<RouteFile, Outcome> ofRoutes,
            Supplier<Solution> reader,
            Function<Solution, Outcome> ofValues,
            Monitor monitor) {
        RouteFile routes = routes(plan, RoutingPlugin.routingOf(plugin), monitor);
        if (routes == null) {
            return ofValues.apply(reader.get());
        }
        PlanValues stored = PlanValues.of(plan, Monitor.SILENT);
        if (plugin.generator() != null && !stored.values().isEmpty() && !stored.isAsWritten()) {
            monitor.warn(RoutingProblem.IGNORED
                    .warning(null, "the edit of the variables")
                    .withNote("with generated routes, only the table of routes counts"));
        }
        if (stored.values().isEmpty()
                || plugin.generator() != null
                || (stored.isAsWritten()
                        && !stored.summary()
                                .texts(SummaryItem.MODEL)
                                .contains(compiler.get().matrix().name()))) {
            return ofRoutes.apply(routes);
        }
        Solution values = reader.get();
        if (!Set.copyOf(RouteReview.of(SolutionCheck.of(compiler.get(), values)).trips())
                .equals(Set.copyOf(routes.trips()))) {
            if (stored.isAsWritten()) {
                return ofRoutes.apply(routes);
            }
            monitor.warn(PlanProblem.ROUTES_DIFFER.warning(null));
        }
        return ofValues.apply(values);
    }

    private static @Nullable RouteFile routes(PlanFiles plan, @Nullable Routing routing, Monitor monitor) {
        Source table = routing == null
                ? null
                : plan.table(plan.summary().texts(SummaryItem.TABLE).stream()
                        .filter(name -> name.startsWith(RouteTable.NAME))
                        .findFirst()
                        .orElse(RouteTable.NAME));
        return routing == null || table == null ? null : RouteTable.read(table, routing, monitor);
    }

    /** An edit mostly breaks the equations of the variables that follow from it, such as stocks. */
    private static Outcome advised(Outcome outcome, boolean isCompleted) {
        Matrix matrix = outcome.matrix();
        Verdict verdict = outcome.verdict();
        boolean breaksEquation = matrix != null
                && verdict != null
                && verdict.rules().stream()
                        .anyMatch(rule -> rule.worst().kind() == Violation.ViolationKind.ROW
                                && rule.worst().relation(matrix).equals("="));
        return breaksEquation && !isCompleted
                ? outcome.noting(
                        "To have mipc work out a variable that follows from the others, delete its table or its values, and add --complete.")
                : outcome;
    }

    /** An objective that differs from the summary's is no fault, since plans are there to be edited. */
    private static Outcome compared(Outcome outcome, ResultSummary summary) {
        double stated = summary.objective();
        double change = outcome.objective() - stated;
        return Math.abs(change) > Tolerances.OPTIMALITY * Math.max(1, Math.abs(stated))
                ? outcome.noting(
                        "The objective is " + Numerals.brief(Math.abs(change)) + (change > 0 ? " above" : " below")
                                + " the " + Numerals.brief(stated) + " of the plan's summary.")
                : outcome;
    }
}
