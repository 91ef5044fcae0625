package mipc.matrix.linearise;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.source.Failure;
import mipc.base.source.Message;
import mipc.base.support.Numerals;
import mipc.base.support.Tolerances;
import mipc.matrix.Axis;
import mipc.matrix.Bounds;
import mipc.matrix.ColumnBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaText;
import mipc.matrix.formula.Formulas;
import mipc.matrix.ranges.Ranges;
import mipc.matrix.ranges.RowRanges;

/** Gives the finite bounds that rows with binaries need, or says which variable lacks one. */
final class BigM {
    private static final int TERMS_SHOWN = 6;

    static final double LARGE = 1e6;

    private final Axis<ColumnBlock> columns;
    private final Formulas formulas;
    private final Ranges implied;
    private final RowRanges rowRanges;
    private final Map<Integer, Affine> definitions;
    private final Additions additions;

    BigM(Deductions known, Additions additions) {
        this.columns = known.matrix().columns();
        this.formulas = known.formulas();
        this.implied = known.implied();
        this.rowRanges = known.rowRanges();
        this.definitions = known.definitions();
        this.additions = additions;
    }

    boolean hasUpper(Affine form) {
        return known(form) < Bounds.HUGE;
    }

    private double known(Affine form) {
        double upper = implied.upper(form);
        return upper == Double.POSITIVE_INFINITY ? rowRanges.upper(form) : upper;
    }

    double upper(Affine form) {
        double upper = known(form);
        if (upper == Double.POSITIVE_INFINITY) {
            throw missing(form);
        }
        if (upper >= Bounds.HUGE) {
            throw tooLarge(form, upper);
        }
        return padded(upper);
    }

    Failure tooLarge(Affine form, double value) {
        return LinearisationProblem.HUGE_RANGE.at(
                additions.origin().place(), additions.origin().label(), text().of(form), Numerals.brief(value));
    }

    /** By how much a form can exceed a limit. Where a double cannot hold that, it is rounded up. */
    double excess(Affine form, double limit) {
        double upper = upper(form);
        if (ComparisonRows.isAtMost(form, upper, limit)) {
            return 0;
        }
        double excess = padded(Tolerances.difference(upper, limit));
        return excess >= LARGE
                        && Tolerances.decimal(excess)
                                        .add(Tolerances.decimal(limit))
                                        .compareTo(Tolerances.decimal(upper))
                                < 0
                ? padded(Math.nextUp(excess))
                : excess;
    }

    /** A large bound is made whole, so that the small numbers which are added to it keep their decimals. */
    private static double padded(double upper) {
        return Math.abs(upper) < LARGE ? upper : Math.ceil(upper);
    }

    double lower(Affine form) {
        return 0 - upper(form.times(-1));
    }

    FormulaText text() {
        return new FormulaText(formulas, columns::label, TERMS_SHOWN);
    }

    /** A failure at the place of what is being stated, whose name is the first argument of the message. */
    Failure failure(Message message, String detail) {
        return message.at(additions.origin().place(), additions.origin().label(), detail);
    }

    /** Follows a form without an upper bound down to a column that is to blame. */
    private Failure missing(Affine form) {
        int term = 0;
        while (term + 1 < form.size()
                && Double.isFinite(implied.of(Affine.atom(form.id(term)).times(form.weight(term)))
                        .upper())) {
            term++;
        }
        int id = form.id(term);
        double sign = Math.signum(form.weight(term));
        Affine defined = definitions.get(id);
        if (defined != null) {
            return missing(defined.times(sign));
        }
        if (!Affine.isNode(id)) {
            return LinearisationProblem.NEEDS_BOUND
                    .at(
                            additions.origin().place(),
                            additions.origin().label(),
                            columns.label(id),
                            sign > 0 ? "upper" : "lower")
                    .note("a big-M is derived from bounds and never guessed; none is declared at "
                            + columns.place(id).fileAndLine()
                            + ", and none follows from the rows, taken one at a time");
        }
        List<Affine> operands = formulas.node(id).operands();
        return missing(Stream.of(sign, -sign)
                .flatMap(side -> operands.stream().map(operand -> operand.times(side)))
                .filter(operand -> !operand.isConstant() && implied.of(operand).upper() == Double.POSITIVE_INFINITY)
                .findFirst()
                .orElse(operands.get(0)));
    }
}
