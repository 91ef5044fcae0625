package mipc.solving.oracle;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an answer of {@code solve --json} is worth, beside the truth. */
enum Judgement {
    RIGHT,
    /**
     * It is better than the truth, with values that miss no constraint by more than 1e-9 of that constraint's terms. Or it says
     * rightly that no solution is exact, and by how little its own misses.
     */
    RIGHT_WITHIN_TOLERANCE,
    /** It says {@code feasible} of a true solution, or says that it cannot decide or cannot state the model. */
    UNDECIDED,
    WRONG;

    private static final BigDecimal RELATIVE = new BigDecimal("1e-9");
    private static final BigDecimal OBJECTIVE = new BigDecimal("1e-8");
    private static final BigDecimal ABSOLUTE = new BigDecimal("2e-6");
    private static final BigDecimal ADMITTED = new BigDecimal("5e-7");

    static Judgement of(ExactModel model, Enumeration.Truth truth, Map<?, ?> answer) {
        String status = (String) answer.get("status");
        if (status.equals("error")) {
            return answer.get("errors")
                            .toString()
                            .matches("(?s).*(could not decide|rows cannot state|cannot be stated).*")
                    ? UNDECIDED
                    : WRONG;
        }
        if (status.equals("time-limit")) {
            return UNDECIDED;
        }
        if (!status.equals("optimal") && !status.equals("feasible")) {
            return status.equals(truth.status()) ? RIGHT : WRONG;
        }
        Map<?, ?> values = (Map<?, ?>) answer.get("values");
        List<BigDecimal> point = IntStream.range(0, model.variables().size())
                .mapToObj(k ->
                        values.get("x" + k) instanceof Double value ? BigDecimal.valueOf(value) : unlisted(model, k))
                .toList();
        boolean inexact = answer.get("evidence").toString().contains("No solution fits the numbers exactly");
        BigDecimal miss = inexact ? ADMITTED : BigDecimal.ZERO;
        if (!holds(model, point, miss) || (inexact && !truth.status().equals("infeasible"))) {
            return WRONG;
        }
        BigDecimal cost = cost(model, answer.get("objective"));
        BigDecimal tolerance = tolerance(model, point, cost);
        boolean overstated = answer.get("bound") instanceof Double bound
                && Double.isFinite(bound)
                && (truth.status().equals("unbounded")
                        || (truth.cost() != null
                                && cost(model, bound)
                                                .subtract(truth.cost())
                                                .compareTo(tolerance.add(OBJECTIVE.multiply(
                                                        truth.cost().abs())))
                                        > 0));
        if (overstated || !canCost(model, point, 0, model.cost().at(point).subtract(cost), tolerance, miss)) {
            return WRONG;
        }
        if (status.equals("feasible")) {
            return answer.get("evidence").equals("") ? WRONG : UNDECIDED;
        }
        return truth.cost() != null && truth.cost().subtract(cost).compareTo(tolerance) <= 0
                ? RIGHT
                : RIGHT_WITHIN_TOLERANCE;
    }

    /** A value of 0 is not listed, and neither is a variable that nothing mentions. */
    private static BigDecimal unlisted(ExactModel model, int variable) {
        ExactModel.Variable bounds = model.variables().get(variable);
        boolean mentioned = model.text().contains("*x" + variable);
        return mentioned
                ? BigDecimal.ZERO
                : bounds.lower() != null
                        ? bounds.lower()
                                .setScale(bounds.integer() ? 0 : bounds.lower().scale(), RoundingMode.CEILING)
                        : bounds.upper() != null ? bounds.upper().setScale(0, RoundingMode.FLOOR) : BigDecimal.ZERO;
    }

    private static BigDecimal cost(ExactModel model, Object objective) {
        return BigDecimal.valueOf((model.maximize() ? -1 : 1) * (Double) objective);
    }

    /** A share of the objective's terms, the digits of the report, and a sliver of the smallest cost. */
    private static BigDecimal tolerance(ExactModel model, List<BigDecimal> point, BigDecimal cost) {
        List<Linear> costs = Stream.concat(
                        Stream.of(model.cost()),
                        model.statements().stream()
                                .flatMap(statement -> statement.cases().stream())
                                .map(ExactModel.Case::cost))
                .toList();
        BigDecimal smallest = costs.stream()
                .flatMap(form -> form.coefficients().stream())
                .filter(each -> each.signum() != 0)
                .map(each -> each.abs().scaleByPowerOfTen(2))
                .reduce(BigDecimal.ONE, BigDecimal::min);
        return costs.stream()
                .map(form -> form.magnitude(point))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(OBJECTIVE)
                .add(cost.abs().scaleByPowerOfTen(-12))
                .add(ABSOLUTE.multiply(smallest));
    }

    private static boolean holds(ExactModel model, List<BigDecimal> point, BigDecimal miss) {
        return IntStream.range(0, point.size())
                        .allMatch(k -> !model.variables().get(k).integer()
                                || point.get(k).stripTrailingZeros().scale() <= 0)
                && model.bounds().stream().allMatch(form -> holds(new ExactModel.Inequality(form, false), point, miss));
    }

    private static boolean holds(ExactModel.Inequality inequality, List<BigDecimal> point, BigDecimal miss) {
        Linear form = inequality.form();
        return inequality.strict()
                ? form.at(point).signum() < 0
                : form.at(point)
                                .compareTo(
                                        RELATIVE.multiply(form.magnitude(point)).max(miss))
                        <= 0;
    }

    /** Whether each statement from one on has a case that holds, such that their costs make up for a difference. */
    private static boolean canCost(
            ExactModel model,
            List<BigDecimal> point,
            int next,
            BigDecimal difference,
            BigDecimal tolerance,
            BigDecimal miss) {
        return next == model.statements().size()
                ? difference.abs().compareTo(tolerance) <= 0
                : model.statements().get(next).cases().stream()
                        .anyMatch(each ->
                                each.inequalities().stream().allMatch(inequality -> holds(inequality, point, miss))
                                        && canCost(
                                                model,
                                                point,
                                                next + 1,
                                                difference.add(each.cost().at(point)),
                                                tolerance,
                                                miss));
    }
}
