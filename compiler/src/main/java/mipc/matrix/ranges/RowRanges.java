package mipc.matrix.ranges;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Requirement;
import org.jspecify.annotations.Nullable;

/** What whole rows say of forms. Few models need it, so each index is made when it is first asked for. */
public final class RowRanges {
    private final Matrix matrix;
    private final Formulas formulas;
    private final Ranges sure;
    private final Map<Affine, List<Interval>> stated;

    /** The ranges of whole rows and comparisons, by their terms with a first weight of 1. */
    private @Nullable Map<Affine, Interval> byTerms;

    private @Nullable Exclusion exclusion;

    /** The conditions have {@code stated} the ranges of some forms. */
    public RowRanges(Matrix matrix, Formulas formulas, Ranges sure, Map<Affine, List<Interval>> stated) {
        this.matrix = matrix;
        this.formulas = formulas;
        this.sure = sure;
        this.stated = stated;
    }

    public synchronized Exclusion exclusion() {
        exclusion = exclusion == null ? new Exclusion(matrix, formulas, sure) : exclusion;
        return exclusion;
    }

    /** The upper bound that a row or a condition gives a form. It may bound x - y, though nothing bounds x or y. */
    public double upper(Affine form) {
        return byTerms()
                        .getOrDefault(scaled(form), Interval.ALL)
                        .times(form.weight(0))
                        .upper()
                + form.constant();
    }

    private static Affine scaled(Affine form) {
        return form.terms().times(1 / form.weight(0));
    }

    private synchronized Map<Affine, Interval> byTerms() {
        if (byTerms == null) {
            Map<Affine, Interval> found = new HashMap<>();
            BiConsumer<Affine, Interval> note = (form, range) -> {
                if (!form.isConstant()) {
                    found.merge(scaled(form), range.times(1 / form.weight(0)), Interval::meet);
                }
            };
            stated.forEach((form, union) -> note.accept(form, Interval.span(union)));
            Map<Integer, Requirement> withNodes = formulas.byRow();
            for (int row = 0; row < matrix.rowCount(); row++) {
                Requirement written = withNodes.get(row);
                note.accept(
                        written != null ? written.form() : matrix.form(row),
                        new Interval(matrix.rows().lower(row), matrix.rows().upper(row)));
            }
            byTerms = found;
        }
        return byTerms;
    }
}
