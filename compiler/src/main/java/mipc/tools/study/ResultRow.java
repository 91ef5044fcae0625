package mipc.tools.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.support.Json;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;

/** One model on one case: a row of results.csv. */
public record ResultRow(
        StudyPlan.Case subject, String model, Measurement run, double optimum, boolean proved, double publishedGap) {
    public static List<ResultRow> all(
            StudyPlan plan, Map<String, Measurement> results, KnownFigures published, Monitor monitor) {
        List<ResultRow> entries = new ArrayList<>();
        for (StudyPlan.Case subject : plan.cases()) {
            for (int k = 0; k < plan.models().size(); k++) {
                StudyPlan.KeyedRun own = subject.bounds().get(k).optimum();
                StudyPlan.KeyedRun searching = own != null && results.containsKey(own.key()) ? own : subject.search();
                Measurement search = searching == null ? null : results.get(searching.key());
                String model = plan.models().get(k);
                ResultRow entry = new ResultRow(
                        subject,
                        model,
                        requireNonNull(results.get(subject.bounds().get(k).key())),
                        search == null ? subject.optimum() : search.objective(),
                        search == null || search.isOptimal(),
                        published.get(subject.instance(), subject.capacity(), model));
                if (entry.gap() < 0 && own == null) {
                    monitor.warn(StudyProblem.BOUND_ABOVE_OPTIMUM.warning(
                            null,
                            subject.bounds().get(k).title(),
                            Numerals.brief(entry.bound()),
                            Numerals.brief(entry.optimum)));
                }
                entries.add(entry);
            }
        }
        return entries;
    }

    public double bound() {
        return run.isOptimal() ? run.objective() : Double.NaN;
    }

    /** In percent, or NaN. */
    public double gap() {
        return gap(optimum, bound());
    }

    public static double gap(double optimum, double bound) {
        return Math.abs(optimum - bound) <= 1e-7 * Math.max(1, Math.abs(optimum))
                ? 0
                : optimum == 0 ? Double.NaN : 100 * (optimum - bound) / Math.abs(optimum);
    }

    /** The columns of results.csv, which are also the fields in JSON. */
    public Map<String, Object> fields() {
        return Json.object("instance", subject.instance())
                .with("Q", subject.capacity())
                .with("model", model)
                .with("status", run.status())
                .with("bound", Numerals.rounded(bound(), 12))
                .with("optimum", Numerals.rounded(optimum, 12))
                .with("gap", Numerals.rounded(gap(), 6))
                .with("optimum_proved", proved)
                .with("published_gap", publishedGap)
                .with("rows", run.rows())
                .with("columns", run.columns())
                .with("nonzeros", run.nonzeros())
                .with("compile_seconds", Numerals.rounded(run.compileSeconds(), 3))
                .with("solve_seconds", Numerals.rounded(run.solveSeconds(), 4))
                .with("solver", run.solver())
                .with("mipc", run.release())
                .with("message", run.message());
    }
}
