package mipc.cli.python;

import java.util.ArrayList;
import java.util.List;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.cli.report.OutcomeReport;
import mipc.cli.report.Summaries;
import mipc.language.syntax.AmplProblem;
import mipc.pipeline.Compilation;
import mipc.pipeline.explain.Diagnosis;
import mipc.pipeline.explain.Patience;
import mipc.pipeline.solve.Solving;
import mipc.pipeline.workspace.ScriptSolve;
import mipc.routing.Routing;
import mipc.routing.RoutingProblem;
import mipc.routing.plugin.RouteReport;
import mipc.routing.plugin.RouteReview;
import mipc.routing.plugin.RoutingPlugin;
import mipc.tools.inspect.FamilyProfile;
import mipc.tools.inspect.InspectionPage;
import org.jspecify.annotations.Nullable;

/** The calls that ask about the last solve. */
record SolveCalls(ModelCalls model) {
    Object answer(String call) {
        ScriptSolve last = model.open().last();
        if (call.equals("page")) {
            return last != null && model.isAsSolved()
                    ? page(last.solved().compilation(), last)
                    : page(model.open().compile(), null);
        }
        if (last == null) {
            return PipeCodec.NONE;
        }
        return switch (call) {
            case "status" -> last.outcome().spelling();
            case "routes" -> routes(last, false);
            case "trips" -> routes(last, true);
            default -> explanation(last);
        };
    }

    private String name() {
        return model.open().declarations().model().name();
    }

    /** What {@code mipc solve} prints. */
    private String explanation(ScriptSolve solve) {
        Solving.Solved solved = solve.solved();
        List<String> lines = new ArrayList<>(
                new OutcomeReport(name(), solved.outcome(), solved.compilation().plugin(), false, solved, false)
                        .verdict());
        lines.addAll(diagnosis(solve, Diagnosis.LINES - lines.size()));
        return String.join("\n", lines);
    }

    /** The time limit of the solve has nothing to say, since this may be asked for much later. */
    private List<String> diagnosis(ScriptSolve solve, int most) {
        Patience patience = new Patience(Deadline.never(), solve.solved().seconds(), false);
        return Diagnosis.of(solve.solved(), solve.data(), patience, most, model.monitor())
                .lines();
    }

    private String page(Compilation compilation, @Nullable ScriptSolve solve) {
        return InspectionPage.of(
                        name(),
                        Summaries.line(compilation.size()),
                        compilation,
                        solve == null ? null : solve.outcome(),
                        solve == null ? List.of() : diagnosis(solve, InspectionPage.DIAGNOSIS_LINES),
                        Monitor.SILENT)
                .html(FamilyProfile.of(compilation.matrix()));
    }

    /** The customers of each route, as members; or all about the routes, {@code inFull}, as JSON. */
    private Object routes(ScriptSolve solve, boolean inFull) {
        Routing routing = RoutingPlugin.routingOf(solve.solved().compilation().plugin());
        if (routing == null) {
            throw RoutingProblem.NOT_ROUTING.failure("a list of routes", "an instance file, or a built-in formulation");
        }
        if (!solve.outcome().result().isVerified()) {
            throw AmplProblem.NO_SOLUTION_TO_READ.failure(solve.number());
        }
        MemberColumns columns = model.columns();
        RouteReview review = RouteReview.of(solve.outcome());
        return inFull
                ? Json.write(new RouteReport(review.routingOr(routing)).details(review.trips()))
                : review.stops().stream()
                        .map(route -> route.stream()
                                .map(vertex -> columns.value(routing.members()[vertex]))
                                .toList())
                        .toList();
    }
}
