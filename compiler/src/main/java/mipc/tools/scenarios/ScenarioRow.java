package mipc.tools.scenarios;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import mipc.base.support.Numerals;
import mipc.tools.study.Measurement;
import mipc.tools.study.ResultRow;
import org.jspecify.annotations.Nullable;

/** One model in one scenario, with its results. */
record ScenarioRow(
        ScenarioPlan.ScenarioCase subject,
        Measurement run,
        @Nullable Measurement relaxation) {
    boolean hasSolution() {
        return !Double.isNaN(run.objective());
    }

    double objective() {
        return Numerals.rounded(run.objective(), 12);
    }

    double bound() {
        return relaxation != null && relaxation.isOptimal() ? Numerals.rounded(relaxation.objective(), 12) : Double.NaN;
    }

    /** In percent of its own optimum, whichever way it optimises. */
    double gap() {
        return Numerals.rounded(Math.abs(ResultRow.gap(objective(), bound())), 6);
    }

    /** A number or a string; NaN if there is none. */
    Object report(String name) {
        return run.details().reports().getOrDefault(name, Double.NaN);
    }

    /** The columns of results.csv, which are also the fields in JSON. Where a name of the user's is one of mipc's, that gives way. */
    Map<String, Object> fields(ScenarioPlan plan, boolean hasData) {
        List<String> users = Stream.concat(plan.names().stream(), plan.setup().reports().keySet().stream())
                .toList();
        Map<String, Object> fields = new LinkedHashMap<>();
        BiConsumer<String, Object> own =
                (name, value) -> fields.put(users.contains(name) ? "run." + name : name, value);
        own.accept("scenario", ScenarioReport.label(subject.name()));
        plan.names().forEach(name -> fields.put(name, subject.scenario().value(name)));
        if (hasData) {
            own.accept("data", subject.scenario().data());
        }
        own.accept("model", subject.model());
        own.accept("status", run.status());
        own.accept("objective", objective());
        plan.setup().reports().keySet().forEach(name -> fields.put(name, report(name)));
        if (relaxation != null) {
            own.accept("bound", bound());
            own.accept("optimum", objective());
            own.accept("gap", gap());
            own.accept("optimum_proved", run.isOptimal());
        }
        own.accept("rows", run.rows());
        own.accept("columns", run.columns());
        own.accept("nonzeros", run.nonzeros());
        own.accept("compile_seconds", Numerals.rounded(run.compileSeconds(), 3));
        own.accept("solve_seconds", Numerals.rounded(run.solveSeconds(), 4));
        own.accept("solver", run.solver());
        own.accept("mipc", run.release());
        own.accept("message", run.message());
        return fields;
    }
}
