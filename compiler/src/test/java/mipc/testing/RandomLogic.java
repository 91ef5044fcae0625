package mipc.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A small random model with logic and piecewise-linear terms, which also works out what it means at any point. */
public final class RandomLogic {
    /** The first two variables are binary. */
    public static final int VARIABLES = 4;

    /** A number or a truth, as text and as a function of the variables. */
    private record Part(String text, ToDoubleFunction<double[]> value) {
        double at(double[] point) {
            return value.applyAsDouble(point);
        }

        boolean holds(double[] point) {
            return at(point) != 0;
        }
    }

    private final Random random;
    private final boolean continuous;
    private final int[] lower = new int[VARIABLES];
    private final int[] upper = new int[VARIABLES];
    private final List<Part> constraints = new ArrayList<>();
    private final List<Part> defined = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final Part objective;
    private final boolean maximize;

    /** The last variable may be {@code continuous}. */
    public RandomLogic(long seed, boolean continuous) {
        this.random = new Random(seed);
        this.continuous = continuous;
        for (int k = 0; k < VARIABLES; k++) {
            declare(k);
        }
        if (random.nextInt(3) == 0) {
            Part value = number(2);
            text.append("var d = ").append(value.text).append(" + 0 * x0;\n");
            defined.add(new Part("d", value.value));
        }
        for (int k = 0, count = 1 + random.nextInt(2); k < count; k++) {
            Part constraint =
                    random.nextInt(3) == 0 ? comparison(2) : random.nextInt(12) == 0 ? allDifferent() : truth(2);
            constraints.add(constraint);
            text.append("c").append(k).append(": ").append(constraint.text).append(";\n");
        }
        Part goal = number(2);
        objective = new Part(
                goal.text + " + x0 + 2 * x1 - x2 + 3 * x3", p -> goal.at(p) + p[0] + 2 * p[1] - p[2] + 3 * p[3]);
        maximize = random.nextBoolean();
        text.append(maximize ? "maximize" : "minimize")
                .append(" z: ")
                .append(objective.text)
                .append(";\n");
        text.append("used: x0 + x1 + x2 + x3 <= 100;\n");
    }

    /** The bounds stand in the declaration, in a row, or in a formula. */
    private void declare(int k) {
        lower[k] = k < 2 ? 0 : random.nextInt(4) - 2;
        upper[k] = k < 2 ? 1 : lower[k] + 2 + random.nextInt(3);
        String name = "x" + k;
        String kind = k < 2 ? " binary" : continuous && k == VARIABLES - 1 ? "" : " integer";
        text.append("var ").append(name).append(kind);
        text.append(
                switch (k < 2 ? -1 : random.nextInt(5)) {
                    case 0 -> "; b" + k + ": " + lower[k] + " <= " + name + " <= " + upper[k];
                    case 1 ->
                        "; b" + k + ": abs(2 * " + name + " - " + (lower[k] + upper[k]) + ") <= "
                                + (upper[k] - lower[k]);
                    case 2 -> " in interval[" + lower[k] + ", " + upper[k] + "]";
                    case 3, 4 -> " >= " + lower[k] + " <= " + upper[k];
                    default -> "";
                });
        text.append(";\n");
    }

    public String text() {
        return text.toString();
    }

    public boolean maximize() {
        return maximize;
    }

    /** All points within the bounds, with a continuous variable at every half. */
    public List<double[]> points() {
        List<double[]> points = List.of(new double[VARIABLES]);
        for (int k = 0; k < VARIABLES; k++) {
            List<double[]> longer = new ArrayList<>();
            for (double[] point : points) {
                for (int halves = 2 * lower[k];
                        halves <= 2 * upper[k];
                        halves += continuous && k == VARIABLES - 1 ? 1 : 2) {
                    longer.add(point.clone());
                    longer.get(longer.size() - 1)[k] = halves / 2.0;
                }
            }
            points = longer;
        }
        return points;
    }

    public boolean holds(double[] point) {
        return constraints.stream().allMatch(constraint -> constraint.holds(point));
    }

    public double objective(double[] point) {
        return objective.at(point);
    }

    private Part variable(int k) {
        return new Part("x" + k, p -> p[k]);
    }

    private Part linear() {
        Part a = !defined.isEmpty() && random.nextInt(3) == 0 ? defined.get(0) : variable(random.nextInt(VARIABLES));
        Part b = variable(random.nextInt(VARIABLES));
        double weight = new double[] {0, 0, 1, -1, 2, 0.5}[random.nextInt(6)];
        int constant = random.nextInt(3) - 1;
        return new Part(
                "(" + a.text + " + " + weight + " * " + b.text + " + " + constant + ")",
                p -> a.at(p) + weight * b.at(p) + constant);
    }

    private Part number(int depth) {
        if (depth == 0) {
            return linear();
        }
        Part a = number(random.nextInt(depth));
        Part b = number(random.nextInt(depth));
        Part c = linear();
        return switch (random.nextInt(10)) {
            case 0 -> new Part("abs(" + a.text + ")", p -> Math.abs(a.at(p)));
            case 1 -> new Part("max(" + a.text + ", " + b.text + ")", p -> Math.max(a.at(p), b.at(p)));
            case 2 ->
                new Part(
                        "min(" + a.text + ", " + b.text + ", " + c.text + ")",
                        p -> Math.min(Math.min(a.at(p), b.at(p)), c.at(p)));
            case 3 -> new Part("(" + a.text + " less " + b.text + ")", p -> Math.max(a.at(p) - b.at(p), 0));
            case 4 -> new Part("(x0 * " + a.text + ")", p -> p[0] * a.at(p));
            case 5 -> new Part("(" + a.text + " * (1 - 3 * x1 + x0))", p -> a.at(p) * (1 - 3 * p[1] + p[0]));
            case 6 -> choice(truth(depth - 1), a, b);
            case 7 -> new Part("(" + a.text + " - 2 * " + b.text + ")", p -> a.at(p) - 2 * b.at(p));
            default -> piecewise(a);
        };
    }

    private static Part choice(Part test, Part a, Part b) {
        return new Part(
                "(if " + test.text + " then " + a.text + " else " + b.text + ")",
                p -> test.holds(p) ? a.at(p) : b.at(p));
    }

    /** The value is the first slope times the argument, plus a hinge for each change of slope. */
    private Part piecewise(Part argument) {
        int[] breakpoints = random.ints(1 + random.nextInt(3), -2, 4).sorted().toArray();
        int[] slopes = random.ints(breakpoints.length + 1, -3, 4).toArray();
        DoubleUnaryOperator hinges = x -> slopes[0] * x
                + IntStream.range(0, breakpoints.length)
                        .mapToDouble(k -> (slopes[k + 1] - slopes[k]) * Math.max(0, x - breakpoints[k]))
                        .sum();
        int zero = random.nextInt(2);
        return new Part(
                "(<<" + listed(breakpoints) + "; " + listed(slopes) + ">> (" + argument.text + ", " + zero + "))",
                p -> hinges.applyAsDouble(argument.at(p)) - hinges.applyAsDouble(zero));
    }

    private static String listed(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }

    private static Part truthOf(String text, Predicate<double[]> test) {
        return new Part("(" + text + ")", p -> test.test(p) ? 1 : 0);
    }

    private Part comparison(int depth) {
        Part a = random.nextInt(3) == 0 ? variable(random.nextInt(VARIABLES)) : number(random.nextInt(depth + 1));
        int side = random.nextInt(4) - 1;
        return switch (random.nextInt(9)) {
            case 0, 1 -> truthOf(a.text + " <= " + side, p -> a.at(p) <= side);
            case 2, 3 -> truthOf(a.text + " >= " + side, p -> a.at(p) >= side);
            case 4 -> truthOf(a.text + " = " + side, p -> a.at(p) == side);
            case 5 -> truthOf(a.text + " != " + side, p -> a.at(p) != side);
            case 6 -> truthOf(a.text + " < " + side, p -> a.at(p) < side);
            case 7 -> truthOf(side + " < " + a.text + " <= 3", p -> side < a.at(p) && a.at(p) <= 3);
            default ->
                truthOf(
                        a.text + " in {-2, 0} union interval[2, 3]",
                        p -> a.at(p) == -2 || a.at(p) == 0 || (a.at(p) >= 2 && a.at(p) <= 3));
        };
    }

    private Part allDifferent() {
        Part c = linear();
        return truthOf(
                "alldiff(x2, x3 + 1, " + c.text + ")",
                p -> DoubleStream.of(p[2], p[3] + 1, c.at(p) + 0.0).distinct().count() == 3);
    }

    private Part truth(int depth) {
        if (depth == 0) {
            return comparison(1);
        }
        Part a = truth(random.nextInt(depth));
        Part b = truth(random.nextInt(depth));
        Part c = comparison(0);
        return switch (random.nextInt(9)) {
            case 0 -> truthOf(a.text + " and " + b.text, p -> a.holds(p) && b.holds(p));
            case 1 -> truthOf(a.text + " or " + b.text, p -> a.holds(p) || b.holds(p));
            case 2 -> truthOf(a.text + " or " + b.text + " or " + c.text, p -> a.holds(p) || b.holds(p) || c.holds(p));
            case 3 -> truthOf("not " + a.text, p -> !a.holds(p));
            case 4 -> truthOf(a.text + " ==> " + b.text, p -> !a.holds(p) || b.holds(p));
            case 5 -> truthOf(a.text + " ==> " + b.text + " else " + c.text, p -> a.holds(p) ? b.holds(p) : c.holds(p));
            case 6 -> truthOf(a.text + " <==> " + b.text, p -> a.holds(p) == b.holds(p));
            case 7 -> truthOf("exists{k in -1..2: k != 1} x2 = k", p -> p[2] == -1 || p[2] == 0 || p[2] == 2);
            default ->
                truthOf(
                        "atmost 1 {k in 0..2} (x3 >= k + x0)",
                        p -> IntStream.range(0, 3).filter(k -> p[3] >= k + p[0]).count() <= 1);
        };
    }
}
