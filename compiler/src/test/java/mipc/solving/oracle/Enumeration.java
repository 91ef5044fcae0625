package mipc.solving.oracle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the true answer by trying every value of the integers and every case of the statements, and projecting what is left.
 * Unless the model has a ceiling, only one integer may have many values. The least cost is convex in that one, so only the
 * integers beside its best real values need trying.
 */
final class Enumeration {
    /** The status, and for {@code optimal} the least cost. */
    record Truth(String status, BigDecimal cost) {}

    private final ExactModel model;
    private final int size;
    private final BigDecimal[] fixed;
    private Ratio best;
    private boolean unbounded;

    private Enumeration(ExactModel model) {
        this.model = model;
        this.size = model.variables().size();
        this.fixed = new BigDecimal[size];
    }

    static Truth of(ExactModel model) {
        Enumeration search = new Enumeration(model);
        search.values(0, model.cost().constant());
        return search.unbounded
                ? new Truth("unbounded", null)
                : search.best == null ? new Truth("infeasible", null) : new Truth("optimal", search.best.decimal());
    }

    private void values(int next, BigDecimal spent) {
        if (next == size) {
            cases(0, List.of(), substituted(model.cost()));
            return;
        }
        ExactModel.Variable variable = model.variables().get(next);
        if (model.ceiling() == null && !variable.hasFewValues()) {
            values(next + 1, spent);
            return;
        }
        for (BigDecimal value = variable.lower().setScale(0, RoundingMode.CEILING);
                variable.upper() == null || value.compareTo(variable.upper()) <= 0;
                value = value.add(BigDecimal.ONE)) {
            BigDecimal total = spent.add(value.multiply(model.cost().of(next)));
            if (model.ceiling() != null && total.compareTo(model.ceiling()) > 0) {
                break;
            }
            fixed[next] = value;
            values(next + 1, total);
        }
    }

    private Linear substituted(Linear form) {
        BigDecimal[] open = new BigDecimal[size];
        BigDecimal constant = form.constant();
        for (int k = 0; k < size; k++) {
            open[k] = fixed[k] == null ? form.of(k) : BigDecimal.ZERO;
            constant = fixed[k] == null ? constant : constant.add(form.of(k).multiply(fixed[k]));
        }
        return new Linear(List.of(open), constant);
    }

    private void cases(int next, List<Linear> forms, Linear cost) {
        if (next == model.statements().size()) {
            rest(
                    Stream.concat(forms.stream(), model.bounds().stream().map(this::substituted))
                            .toList(),
                    cost);
            return;
        }
        for (ExactModel.Case chosen : model.statements().get(next).cases()) {
            List<Linear> more = new ArrayList<>(forms);
            boolean possible = true;
            for (ExactModel.Inequality inequality : chosen.inequalities()) {
                Linear form = substituted(inequality.form());
                if (form.isConstant()) {
                    possible &= form.constant().signum() < (inequality.strict() ? 0 : 1);
                } else if (inequality.strict()) {
                    throw new IllegalArgumentException("a strict comparison of a variable with many values");
                } else {
                    more.add(form);
                }
            }
            if (possible) {
                cases(next + 1, more, cost.plus(substituted(chosen.cost())));
            }
        }
    }

    private void rest(List<Linear> forms, Linear cost) {
        Projection costs = costs(forms, cost);
        int wide = size - 1;
        while (wide >= 0 && (fixed[wide] != null || !model.variables().get(wide).integer())) {
            wide--;
        }
        if (wide < 0 || costs.isEmpty()) {
            note(costs);
            return;
        }
        List<Linear> cheapest = new ArrayList<>(forms);
        if (costs.least() != null) {
            cheapest.add(cost.times(costs.least().denominator())
                    .plus(costs.least().numerator().negate()));
        }
        Projection range = Projection.of(cheapest, wide);
        Ratio end = range.least() != null
                ? range.least()
                : range.greatest() != null ? range.greatest() : new Ratio(BigDecimal.ZERO, BigDecimal.ONE);
        for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
            int variable = wide;
            BigDecimal value = end.rounded(mode);
            Projection there = costs(
                    forms.stream().map(form -> form.fixing(variable, value)).toList(), cost.fixing(variable, value));
            // A rational direction has a multiple that is whole, so any one solution will do.
            note(costs.least() == null && !there.isEmpty() ? costs : there);
        }
    }

    private Projection costs(List<Linear> forms, Linear cost) {
        return Projection.of(
                Stream.concat(
                                forms.stream().map(form -> form.extended(BigDecimal.ZERO)),
                                Stream.of(cost.extended(BigDecimal.ONE.negate())))
                        .toList(),
                size);
    }

    private void note(Projection costs) {
        if (!costs.isEmpty()) {
            unbounded |= costs.least() == null;
            best = costs.least() != null && (best == null || costs.least().isBelow(best)) ? costs.least() : best;
        }
    }
}
