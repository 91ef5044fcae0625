package mipc.tools.inspect;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import mipc.base.support.Numerals;
import mipc.base.support.Permutation;
import mipc.base.support.Tolerances;
import mipc.language.ground.trace.ObjectiveTerms.ObjectiveTerm;
import mipc.matrix.Axis;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.FormulaValues;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Requirement;
import mipc.pipeline.Compilation;
import mipc.pipeline.ObjectiveSplit;
import mipc.pipeline.Outcome;
import mipc.solving.verify.DualValues;

/** The tables of the page for a solution that solves the model. */
record SolutionTables(Compilation compilation, Outcome outcome) {
    private static final int TABLE_BYTES = 700_000;
    private static final String MORE = "mipc solve --results writes all.";

    private Matrix matrix() {
        return compilation.matrix();
    }

    private double[] values() {
        return requireNonNull(outcome.solution().point()).values();
    }

    PageTable objective() {
        List<ObjectiveTerm> terms = ObjectiveSplit.of(compilation, outcome);
        double all = terms.stream().mapToDouble(term -> Math.abs(term.value())).sum();
        return new PageTable(
                List.of("term", "value", "share, %"),
                List.of("code", "number", "number"),
                terms.stream()
                        .map(term -> List.<Object>of(
                                term.text(),
                                Numerals.brief(term.value()),
                                all == 0 ? "" : Numerals.fixed(100 * Math.abs(term.value()) / all, 1)))
                        .toList(),
                "A share is of the sum of the terms' magnitudes.");
    }

    /** Within a family, the largest shadow prices come first. */
    PageTable bindingRows() {
        Matrix matrix = matrix();
        Axis<RowBlock> rows = matrix.rows();
        DualValues duals = outcome.dualValues();
        double[] prices = duals == null ? new double[rows.size()] : duals.shadowPrices();
        Map<Integer, Requirement> written = matrix.formulas().byRow();
        FormulaValues formulas = FormulaValues.at(matrix.formulas(), column -> values()[column], outcome.comparisons());
        IntToDoubleFunction activity =
                row -> written.containsKey(row) ? formulas.of(written.get(row).form()) : matrix.activity(row, values());
        IntFunction<Interval> sides = row ->
                written.containsKey(row) ? written.get(row).bounds() : new Interval(rows.lower(row), rows.upper(row));
        List<int[]> binding =
                own(
                                rows,
                                row -> !relation(activity.applyAsDouble(row), sides.apply(row))
                                        .isEmpty())
                        .stream()
                        .map(family -> Arrays.stream(Permutation.sorting(
                                        family.length,
                                        (a, b) -> Double.compare(
                                                Math.abs(prices[family[b]]), Math.abs(prices[family[a]]))))
                                .map(k -> family[k])
                                .toArray())
                        .toList();
        return PageTable.shared(
                List.of("row", "shadow price", "is", "side"),
                List.of("code", "number", "text", "number"),
                binding,
                row -> {
                    Interval own = sides.apply(row);
                    String relation = relation(activity.applyAsDouble(row), own);
                    return List.of(
                            rows.label(row),
                            duals == null ? "" : Numerals.brief(prices[row]),
                            relation,
                            Numerals.brief(relation.equals("<=") ? own.upper() : own.lower()));
                },
                TABLE_BYTES,
                MORE);
    }

    /** Empty for a row that has slack. */
    private static String relation(double activity, Interval sides) {
        double slack = Tolerances.FEASIBILITY * Math.max(1, Math.abs(activity));
        return sides.isPoint()
                ? "="
                : sides.upper() - activity <= slack ? "<=" : activity - sides.lower() <= slack ? ">=" : "";
    }

    PageTable nonzeroValues() {
        Axis<ColumnBlock> columns = matrix().columns();
        DualValues duals = outcome.dualValues();
        return PageTable.shared(
                List.of("variable", "value", "lower", "upper", "reduced cost"),
                List.of("code", "number", "number", "number", "number"),
                own(columns, column -> values()[column] != 0),
                column -> List.of(
                        columns.label(column),
                        Numerals.brief(values()[column]),
                        bound(columns.lower(column)),
                        bound(columns.upper(column)),
                        duals == null ? "" : Numerals.brief(duals.reducedCosts()[column])),
                TABLE_BYTES,
                MORE);
    }

    private static String bound(double value) {
        return Double.isFinite(value) ? Numerals.brief(value) : "";
    }

    /** For each family that is not auxiliary, the members that pass a test. */
    private static List<int[]> own(Axis<?> axis, IntPredicate test) {
        return axis.indicesByFamily().values().stream()
                .filter(indices -> !axis.block(indices.get(0)).family().isAuxiliary())
                .map(indices -> Arrays.stream(indices.toArray()).filter(test).toArray())
                .toList();
    }
}
