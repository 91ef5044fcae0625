package mipc.solving.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A model as the oracle understands it. Every constraint, and every term that is not linear, is a choice among linear cases.
 *
 * @param cost the linear part of the objective, turned so that it is minimised
 * @param ceiling the cost of a known solution, if all variables are integers from 0 up with positive costs; otherwise null
 */
record ExactModel(
        List<Variable> variables, List<Statement> statements, Linear cost, boolean maximize, BigDecimal ceiling) {
    /** A bound that is null is missing. */
    record Variable(boolean integer, BigDecimal lower, BigDecimal upper) {
        boolean hasFewValues() {
            return integer
                    && lower != null
                    && upper != null
                    && upper.subtract(lower).compareTo(BigDecimal.TEN) < 0;
        }
    }

    /** A form that is at most 0, or below 0. Only one of variables with few values may be strict. */
    record Inequality(Linear form, boolean strict) {}

    /** Inequalities that hold together, and what they then add to the cost. */
    record Case(List<Inequality> inequalities, Linear cost) {}

    /** The text of a constraint, or of a term to be minimised, and the cases of which one must hold. */
    record Statement(String text, boolean isTerm, List<Case> cases) {}

    /** The bounds, as forms that are at most 0. */
    List<Linear> bounds() {
        List<Linear> forms = new ArrayList<>();
        for (int k = 0; k < variables.size(); k++) {
            Linear variable = Linear.variable(variables.size(), k);
            if (variables.get(k).lower != null) {
                forms.add(variable.negated().plus(variables.get(k).lower));
            }
            if (variables.get(k).upper != null) {
                forms.add(variable.plus(variables.get(k).upper.negate()));
            }
        }
        return forms;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < variables.size(); k++) {
            Variable variable = variables.get(k);
            text.append("var x")
                    .append(k)
                    .append(variable.integer ? " integer" : "")
                    .append(variable.lower == null ? "" : " >= " + Linear.text(variable.lower))
                    .append(variable.upper == null ? "" : " <= " + Linear.text(variable.upper))
                    .append(";\n");
        }
        StringBuilder objective = new StringBuilder((maximize ? cost.negated() : cost).text());
        for (int k = 0; k < statements.size(); k++) {
            Statement statement = statements.get(k);
            if (statement.isTerm) {
                objective.append(maximize ? " - " : " + ").append(statement.text);
            } else {
                text.append("s.t. c")
                        .append(k)
                        .append(": ")
                        .append(statement.text)
                        .append(";\n");
            }
        }
        return text + (maximize ? "maximize" : "minimize") + " z: " + objective + ";\n";
    }
}
