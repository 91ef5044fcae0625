package mipc.solving.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import mipc.solving.oracle.ExactModel.Case;
import mipc.solving.oracle.ExactModel.Inequality;
import mipc.solving.oracle.ExactModel.Statement;
import mipc.solving.oracle.ExactModel.Variable;

/** Draws a small model around a hidden point, so that many sides are met exactly and most models have a solution. */
final class Generator {
    enum Kind {
        LINEAR,
        INTEGER,
        /** Several integers from 0 up, whose upper bounds are loose or missing. */
        COUNTS,
        LOGICAL
    }

    /** As many digits as a person would type. */
    private static final MathContext TYPED = new MathContext(12);

    private static final BigDecimal LARGEST = new BigDecimal("1e18");

    private final Numbers numbers;
    private final Kind kind;
    private final List<Variable> variables = new ArrayList<>();
    private final List<BigDecimal> units = new ArrayList<>();
    private final List<BigDecimal> point = new ArrayList<>();

    /** A comparison as it is written, and the cases in which it holds and in which it does not. */
    private record Comparison(String text, List<List<Inequality>> holds, List<List<Inequality>> fails) {}

    Generator(long seed) {
        // Neighbouring seeds would give Random the same first numbers.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        this.numbers = new Numbers(random, Numbers.Style.values()[random.nextInt(4)]);
        this.kind = numbers.among(List.of(
                Kind.LINEAR,
                Kind.LINEAR,
                Kind.INTEGER,
                Kind.INTEGER,
                Kind.INTEGER,
                Kind.COUNTS,
                Kind.LOGICAL,
                Kind.LOGICAL));
    }

    Numbers.Style style() {
        return numbers.style();
    }

    ExactModel model() {
        if (kind == Kind.COUNTS) {
            return counts();
        }
        for (int k = kind == Kind.LINEAR ? 0 : count(1, 3); k > 0; k--) {
            BigDecimal least = numbers.oneIn(4) ? numbers.whole(-3, 3) : BigDecimal.ZERO;
            int width = numbers.among(List.of(0, 1, 1, 1, 2, 3, 5));
            add(
                    new Variable(true, least, least.add(BigDecimal.valueOf(width))),
                    BigDecimal.ONE,
                    least.add(numbers.whole(0, width)));
        }
        boolean wide = kind != Kind.LINEAR && numbers.oneIn(2);
        for (int k = count(kind == Kind.LINEAR ? 2 : wide ? 1 : 0, 3); k > 0; k--) {
            addRanging(wide && k == 1);
        }
        List<Statement> statements = new ArrayList<>();
        for (int k = count(1, kind == Kind.LOGICAL ? 2 : 4); k > 0; k--) {
            statements.add(constraint(comparison(any -> true, List.of("<=", "<=", ">=", ">=", "="), true)));
        }
        for (int k = kind == Kind.LOGICAL ? count(1, 2) : 0; k > 0; k--) {
            statements.add(logic());
        }
        Linear cost = form(any -> true, 5).times(numbers.unit(-6, 9));
        return new ExactModel(
                variables, statements, numbers.oneIn(5) ? cost.plus(numbers.signed()) : cost, numbers.oneIn(2), null);
    }

    private int count(int least, int greatest) {
        return numbers.whole(least, greatest).intValue();
    }

    private void add(Variable variable, BigDecimal unit, BigDecimal value) {
        variables.add(variable);
        units.add(unit);
        point.add(value);
    }

    private void addRanging(boolean integer) {
        BigDecimal unit = integer ? BigDecimal.ONE : numbers.unit(-6, 9);
        BigDecimal value = numbers.oneIn(4)
                ? BigDecimal.ZERO
                : integer ? numbers.whole(1, 40) : numbers.positive().multiply(unit);
        boolean fixed = numbers.oneIn(12);
        BigDecimal lower = fixed ? value : numbers.oneIn(3) ? bound(value, unit, -1) : BigDecimal.ZERO;
        add(new Variable(integer, lower, fixed ? value : bound(value, unit, 1)), unit, value);
    }

    /** One that is near a value, loose or missing. Logic needs bounds for its big-Ms. */
    private BigDecimal bound(BigDecimal value, BigDecimal unit, int side) {
        BigDecimal sign = BigDecimal.valueOf(side);
        if (numbers.oneIn(4) && kind != Kind.LOGICAL) {
            return null;
        }
        BigDecimal far = numbers.oneIn(3)
                ? numbers.loose()
                : value.multiply(sign).add(numbers.positive().multiply(unit)).round(TYPED);
        return far.min(LARGEST).max(value.multiply(sign)).multiply(sign);
    }

    private ExactModel counts() {
        BigDecimal most = numbers.oneIn(4) ? null : numbers.loose();
        int size = count(3, 5);
        BigDecimal unit = numbers.unit(-6, 9);
        List<BigDecimal> prices = new ArrayList<>();
        for (int k = 0; k < size; k++) {
            add(new Variable(true, BigDecimal.ZERO, most), BigDecimal.ONE, numbers.whole(0, size == 5 ? 2 : 4));
            prices.add(numbers.whole(20, 60).multiply(unit));
        }
        List<Statement> statements = new ArrayList<>();
        for (int k = count(2, 4); k > 0; k--) {
            Linear form = form(any -> true, 4).times(numbers.unit(-6, 6));
            BigDecimal side = form.at(point);
            // The point must be a solution, so a side with too many digits is not rounded but left out.
            if (side.round(TYPED).compareTo(side) == 0 && side.abs().compareTo(LARGEST) <= 0) {
                statements.add(constraint(comparison(form, numbers.oneIn(2) ? "=" : ">=", side)));
            }
        }
        Linear cost = new Linear(prices, BigDecimal.ZERO);
        return new ExactModel(variables, statements, cost, numbers.oneIn(2), cost.at(point));
    }

    /** Terms on the variables that are allowed, of which one in so many is left out. */
    private Linear form(IntPredicate allowed, int sparsity) {
        Linear form = none();
        while (form.isConstant()) {
            for (int k = 0; k < variables.size(); k++) {
                if (allowed.test(k) && !numbers.oneIn(sparsity)) {
                    form = form.with(k, numbers.signed().divide(units.get(k)));
                }
            }
        }
        return form;
    }

    private Linear none() {
        return Linear.constant(variables.size(), BigDecimal.ZERO);
    }

    private boolean hasFewValues(int variable) {
        return variables.get(variable).hasFewValues();
    }

    private Comparison comparison(IntPredicate allowed, List<String> relations, boolean mostlyHolds) {
        BigDecimal unit = numbers.unit(-3, 6);
        Linear form = form(allowed, mostlyHolds ? 4 : 2).times(unit);
        String relation = numbers.among(relations);
        BigDecimal room = numbers.oneIn(2) || (relation.equals("=") && !numbers.oneIn(8))
                ? BigDecimal.ZERO
                : numbers.positive().multiply(unit);
        boolean below = relation.startsWith(">") != numbers.oneIn(mostlyHolds ? 8 : 2);
        BigDecimal side = form.at(point).add(below ? room.negate() : room);
        return comparison(form, relation, side.round(TYPED).min(LARGEST).max(LARGEST.negate()));
    }

    private static Comparison comparison(Linear form, String relation, BigDecimal side) {
        Linear excess = form.plus(side.negate());
        Inequality atMost = new Inequality(excess, false);
        Inequality atLeast = new Inequality(excess.negated(), false);
        List<Inequality> below = List.of(new Inequality(excess, true));
        List<Inequality> above = List.of(new Inequality(excess.negated(), true));
        String text = form.text() + " " + relation + " " + Linear.text(side);
        return switch (relation) {
            case "<=" -> new Comparison(text, List.of(List.of(atMost)), List.of(above));
            case ">=" -> new Comparison(text, List.of(List.of(atLeast)), List.of(below));
            case "<" -> new Comparison(text, List.of(below), List.of(List.of(atLeast)));
            case ">" -> new Comparison(text, List.of(above), List.of(List.of(atMost)));
            case "=" -> new Comparison(text, List.of(List.of(atMost, atLeast)), List.of(below, above));
            default -> new Comparison(text, List.of(below, above), List.of(List.of(atMost, atLeast)));
        };
    }

    private Statement constraint(Comparison comparison) {
        return constraint(comparison.text, comparison.holds, List.of());
    }

    private Statement constraint(String text, List<List<Inequality>> some, List<List<Inequality>> others) {
        return new Statement(text, false, cases(some, none(), others, none()));
    }

    private static List<Case> cases(
            List<List<Inequality>> some, Linear cost, List<List<Inequality>> others, Linear otherCost) {
        return Stream.concat(
                        some.stream().map(each -> new Case(each, cost)),
                        others.stream().map(each -> new Case(each, otherCost)))
                .toList();
    }

    private Statement logic() {
        Comparison first = comparison(any -> true, List.of("<=", ">=", "="), false);
        Comparison second = comparison(any -> true, List.of("<=", ">="), false);
        Comparison test = comparison(this::hasFewValues, List.of("<", ">", "!=", "=", "<=", ">="), false);
        BigDecimal weight = numbers.signed();
        Linear inner = form(any -> true, 2).plus(numbers.signed());
        Comparison sign = comparison(inner, ">=", BigDecimal.ZERO);
        List<List<Inequality>> negative = comparison(inner, "<=", BigDecimal.ZERO).holds;
        String times = "(" + Linear.text(weight) + ") * ";
        return switch (count(0, 6)) {
            case 0 -> constraint(first.text + " or " + second.text, first.holds, second.holds);
            case 1 -> constraint(test.text + " ==> " + first.text, test.fails, first.holds);
            case 2 -> constraint(test);
            case 3 -> window(second);
            case 4 ->
                new Statement(
                        times + "abs(" + inner.text() + ")",
                        true,
                        cases(
                                sign.holds,
                                inner.times(weight),
                                negative,
                                inner.times(weight).negated()));
            case 5 ->
                new Statement(
                        times + "max(0, " + inner.text() + ")",
                        true,
                        cases(sign.holds, inner.times(weight), negative, none()));
            default ->
                new Statement(
                        times + "(if " + test.text + " then 1)",
                        true,
                        cases(test.holds, none().plus(weight), test.fails, none()));
        };
    }

    /** A job that fits its window exactly, as in {@code t >= 1.1 and t + 2.2 <= 3.3}. */
    private Statement window(Comparison otherwise) {
        int job = variables.size() - 1;
        Linear start = Linear.variable(variables.size(), job);
        BigDecimal sum = point.get(job).add(numbers.positive().multiply(units.get(job)));
        BigDecimal end = sum.round(TYPED).compareTo(sum) == 0 ? sum : point.get(job);
        Comparison opens = comparison(start, ">=", point.get(job));
        Comparison closes = comparison(start.plus(end.subtract(point.get(job))), "<=", end);
        return constraint(
                "(" + opens.text + " and " + closes.text + ") or " + otherwise.text,
                List.of(List.of(opens.holds.get(0).get(0), closes.holds.get(0).get(0))),
                otherwise.holds);
    }
}
