package mipc.pipeline.plans;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.formats.solution.Solution;
import mipc.language.ground.trace.ObjectiveTerms.ObjectiveTerm;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.ObjectiveSplit;
import mipc.pipeline.Outcome;
import mipc.solving.plan.PlanChange;
import mipc.solving.plan.PlanFiles;
import mipc.solving.plan.PlanProblem;
import mipc.solving.plan.PlanValues;
import mipc.solving.results.ResultSummary;
import mipc.solving.results.ResultSummary.SummaryItem;
import mipc.solving.results.ResultSummary.SummaryLine;

/**
 * How two plans of one model differ.
 *
 * @param terms every term of the objective; none if they are not known for both
 * @param values those that moved
 */
public record PlanComparison(
        ComparedPlan from, ComparedPlan to, List<PlanChange> terms, List<PlanChange> values, List<String> notes) {
    /** The status of a plan whose summary does not hold for its values, and which no model has checked. */
    private static final String UNCHECKED = "not-checked";

    /** Its objective is NaN if it is not known. */
    public record ComparedPlan(String name, String status, double objective) {}

    /** By their tables alone, so that each has the objective of its own data. That is known only while a plan is as mipc wrote it. */
    public static PlanComparison of(PlanFiles from, PlanFiles to, Monitor monitor) {
        PlanValues one = values(from, monitor);
        PlanValues other = values(to, monitor);
        List<String> notes = new ArrayList<>();
        boolean arePriced = one.isAsWritten() && other.isAsWritten();
        if (!arePriced) {
            boolean firstKnows = !one.summary().lines().isEmpty();
            ResultSummary summary = (firstKnows ? one : other).summary();
            notes.add((one.isAsWritten() ? to : from).place()
                    + " has been edited or has no summary, so its objective is not known."
                    + " Name the model and its data after the two plans, to have it checked and priced.");
            List<String> inputs = Stream.concat(
                            summary.texts(SummaryItem.INPUT).stream(), summary.texts(SummaryItem.OPTION).stream())
                    .toList();
            if (!inputs.isEmpty()) {
                notes.add((firstKnows ? from : to).place() + " was made from " + String.join(", ", inputs) + ".");
            }
        }
        return new PlanComparison(
                side(from, one),
                side(to, other),
                arePriced
                        ? PlanChange.between(terms(one.summary()), terms(other.summary()))
                                .toList()
                        : List.of(),
                PlanChange.between(one.namedLike(other), other.namedLike(one))
                        .filter(PlanChange::hasMoved)
                        .toList(),
                notes);
    }

    private static PlanValues values(PlanFiles plan, Monitor monitor) {
        PlanValues values = PlanValues.of(plan, monitor);
        if (values.values().isEmpty()) {
            throw PlanProblem.NO_PLAN
                    .failure(plan.place())
                    .note("if you laid it out yourself, name the model and its data after the two plans");
        }
        for (SummaryLine listed : values.summary().all(SummaryItem.TABLE)) {
            Source table = plan.table(listed.value().toString());
            if (table != null && !PlanValues.checksum(table).toString().equals(listed.detail())) {
                throw PlanProblem.NEEDS_MODEL.failure(listed.value(), plan.place());
            }
        }
        return values;
    }

    private static ComparedPlan side(PlanFiles plan, PlanValues values) {
        return values.isAsWritten()
                ? new ComparedPlan(
                        plan.place().toString(),
                        String.join("", values.summary().texts(SummaryItem.STATUS)),
                        values.summary().objective())
                : new ComparedPlan(plan.place().toString(), UNCHECKED, Double.NaN);
    }

    private static Map<String, Double> terms(ResultSummary summary) {
        return byText(summary.all(SummaryItem.TERM).stream()
                .map(line -> new ObjectiveTerm(line.detail(), line.number()))
                .toList());
    }

    /** Terms that are written alike are added up. */
    private static Map<String, Double> byText(List<ObjectiveTerm> terms) {
        Map<String, Double> sums = new LinkedHashMap<>();
        terms.forEach(term -> sums.merge(term.text(), term.value(), Double::sum));
        return sums;
    }

    /** Of two plans that one model has checked. */
    public static PlanComparison of(Compilation compilation, String fromName, Outcome from, String toName, Outcome to) {
        double[] one = values(fromName, from);
        double[] other = values(toName, to);
        Matrix matrix = compilation.matrix();
        IntFunction<String> labels = matrix.columns().distinctLabels();
        List<String> notes = new ArrayList<>(remarks(fromName, from));
        notes.addAll(remarks(toName, to));
        return new PlanComparison(
                new ComparedPlan(fromName, from.spelling(), from.objective()),
                new ComparedPlan(toName, to.spelling(), to.objective()),
                PlanChange.between(
                                byText(ObjectiveSplit.of(compilation, from)),
                                byText(ObjectiveSplit.of(compilation, to)))
                        .toList(),
                IntStream.range(0, matrix.ownColumns())
                        .filter(column -> PlanChange.hasMoved(one[column], other[column]))
                        .mapToObj(column -> new PlanChange(labels.apply(column), one[column], other[column]))
                        .toList(),
                notes);
    }

    private static double[] values(String name, Outcome outcome) {
        Solution.Point point = outcome.solution().point();
        if (point == null || outcome.matrix() == null) {
            throw PlanProblem.NO_VALUES.failure(name).notes(outcome.faults()).notes(outcome.notes());
        }
        return point.values();
    }

    private static List<String> remarks(String name, Outcome outcome) {
        return Stream.concat(
                        outcome.faults().stream().limit(1).map(worst -> "its worst violation is " + worst),
                        outcome.notes().stream())
                .map(note -> name + ": " + note.strip())
                .toList();
    }
}
