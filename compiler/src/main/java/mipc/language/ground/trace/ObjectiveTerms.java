package mipc.language.ground.trace;

import java.util.ArrayList;
import java.util.List;
import mipc.base.sets.TupleSet;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.RowSuffixes;
import mipc.language.ir.Entity;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;
import mipc.language.ir.Type;
import mipc.language.syntax.Operator;
import mipc.language.syntax.StatementText;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.formula.FormulaValues;

/**
 * Splits an objective into the terms that it adds, as they are written.
 *
 * <pre>{@code
 * sum{i in I} (c[i] * x[i] + 200 * y[i]) - bonus * z     has sum{i in I} c[i] * x[i], sum{i in I} 200 * y[i], and -bonus * z
 * }</pre>
 */
public final class ObjectiveTerms {
    private ObjectiveTerms() {}

    /** One term, and its value with its sign. */
    public record ObjectiveTerm(String text, double value) {}

    private record Addend(Expr expr, String text, boolean subtracted) {}

    /**
     * The terms of the member of an objective that a matrix has, at some values of its columns. This needs a thread with a deep stack.
     *
     * @param comparisons as for {@link FormulaValues}
     */
    public static List<ObjectiveTerm> of(
            Declarations declarations, Matrix matrix, double[] values, double comparisons) {
        Family family = matrix.objective().family();
        Entity entity = family == null ? null : declarations.model().names().get(family.name());
        if (entity == null || !(declarations.declaration(entity) instanceof Statement.Objective objective)) {
            return List.of();
        }
        ColumnValues point = new ColumnValues(matrix, values);
        List<ObjectiveTerm> terms = new ArrayList<>();
        for (Addend addend : split(objective.body())) {
            RowSuffixes.StatedRow row = RowSuffixes.stated(
                    declarations,
                    new Statement.Objective(entity, objective.domain(), objective.maximize(), addend.expr),
                    matrix.objective().subscripts());
            double value = FormulaValues.at(row.formulas(), id -> valueOf(declarations.member(id), point), comparisons)
                    .of(row.form());
            terms.add(new ObjectiveTerm(
                    (addend.subtracted ? "-" : "") + addend.text, (addend.subtracted ? -value : value) + 0.0));
        }
        return terms;
    }

    private static double valueOf(Declarations.VariableMember member, ColumnValues point) {
        return point.of(member.variable().name(), member.tuple(), TupleSet.inOrder(member.tuple().length));
    }

    private static List<Addend> split(Expr expr) {
        List<Addend> addends = new ArrayList<>();
        if (expr instanceof Expr.Sum sum && expr.type().isLinear()) {
            for (int k = 0; k < sum.parts().size(); k++) {
                for (Addend part : split(sum.parts().get(k))) {
                    addends.add(new Addend(
                            part.expr,
                            part.text,
                            part.subtracted != sum.subtracted().get(k)));
                }
            }
        } else if (expr instanceof Expr.Iterated loop
                && loop.operator() == Operator.SUM
                && expr.type().isLinear()) {
            for (Addend part : split(loop.body().get(0))) {
                addends.add(new Addend(
                        new Expr.Iterated(
                                loop.span(),
                                part.expr.type().isLinear() ? Type.LINEAR : Type.NUMBER,
                                Operator.SUM,
                                loop.indexing(),
                                List.of(part.expr)),
                        "sum" + StatementText.ofExpression(loop.indexing().span()) + " " + part.text,
                        part.subtracted));
            }
        } else {
            String text = StatementText.ofExpression(expr.span());
            addends.add(new Addend(expr, expr instanceof Expr.Sum ? "(" + text + ")" : text, false));
        }
        return addends;
    }
}
