package mipc.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mipc.base.support.Seeds;

/**
 * A small random model with coefficients that lie far apart, and its answer by enumeration in exact arithmetic. Each
 * continuous variable has bounds of its own, so the variables can be solved for greedily once the integers are chosen:
 * flows that big-M rows switch on meet one demand at the least cost.
 */
public record WideModel(String text, String status, double optimum) {
    private record Row(BigDecimal[] coefficients, boolean atLeast, BigDecimal side) {}

    private static BigDecimal number(Random random, int lowest, int highest) {
        return BigDecimal.valueOf(1 + random.nextInt(9))
                .scaleByPowerOfTen(lowest + random.nextInt(highest - lowest + 1));
    }

    public static WideModel of(long seed) {
        Random random = Seeds.random(seed);
        int n = 2 + random.nextInt(4);
        int top = random.nextInt(4) == 0 ? 2 : 1;
        int costScale = List.of(0, 0, 0, -8, -4, 3).get(random.nextInt(6));
        boolean maximize = random.nextBoolean();
        boolean endless = random.nextInt(12) == 0;
        BigDecimal demand = random.nextInt(5) == 0 ? BigDecimal.ZERO : number(random, -2, 2);
        BigDecimal[] fixedCosts = new BigDecimal[n];
        BigDecimal[] unitCosts = new BigDecimal[n];
        BigDecimal[] bigM = new BigDecimal[n];
        StringBuilder text = new StringBuilder("var z{0.." + (n - 1) + "} integer >= 0, <= " + top + "; var f{0.."
                + (n - 1) + "} >= 0; var u >= 0;\n");
        StringBuilder cost = new StringBuilder(endless ? "-u" : "u");
        for (int k = 0; k < n; k++) {
            fixedCosts[k] = number(random, costScale, costScale + 3)
                    .multiply(BigDecimal.valueOf(random.nextInt(4) == 0 ? -1 : 1));
            unitCosts[k] = number(random, costScale, costScale + 1);
            bigM[k] = random.nextInt(4) == 0 ? number(random, -1, 2) : number(random, 4, 10);
            cost.append(" + %s * z[%d] + %s * f[%d]".formatted(fixedCosts[k], k, unitCosts[k], k));
            text.append("link%d: f[%d] <= %s * z[%d];\n".formatted(k, k, bigM[k], k));
        }
        text.append(maximize ? "maximize o: -(" : "minimize o: (")
                .append(cost)
                .append(");\nneed: sum{k in 0..")
                .append(n - 1)
                .append("} f[k] >= ")
                .append(demand)
                .append(";\n");
        List<Row> rows = new ArrayList<>();
        for (int r = random.nextInt(4); r > 0; r--) {
            rows.add(row(random, n, top, text.append("r").append(r).append(": 0")));
        }
        BigDecimal best = null;
        int[] byPrice = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparing(k -> unitCosts[k]))
                .mapToInt(k -> k)
                .toArray();
        for (int code = 0; code < Math.pow(top + 1, n); code++) {
            int digits = code;
            int[] z = IntStream.range(0, n)
                    .map(k -> digits / (int) Math.pow(top + 1, k) % (top + 1))
                    .toArray();
            BigDecimal total = product(fixedCosts, z);
            BigDecimal left = demand;
            for (int k : byPrice) {
                BigDecimal flow = left.min(bigM[k].multiply(BigDecimal.valueOf(z[k])));
                total = total.add(flow.multiply(unitCosts[k]));
                left = left.subtract(flow);
            }
            if (left.signum() == 0
                    && rows.stream()
                            .allMatch(row ->
                                    product(row.coefficients, z).compareTo(row.side) * (row.atLeast ? 1 : -1) >= 0)) {
                best = best == null ? total : best.min(total);
            }
        }
        return new WideModel(
                text.toString(),
                best == null ? "infeasible" : endless ? "unbounded" : "optimal",
                best == null ? Double.NaN : (maximize ? -1 : 1) * best.doubleValue());
    }

    /** A row on the integers whose side is at, or one small step from, the value of some point. */
    private static Row row(Random random, int n, int top, StringBuilder text) {
        int lowest = List.of(-7, -3, 0, 0, 2).get(random.nextInt(5));
        int highest = lowest + List.of(1, 1, 4, 7).get(random.nextInt(4));
        BigDecimal[] coefficients = new BigDecimal[n];
        for (int k = 0; k < n; k++) {
            coefficients[k] = number(random, lowest, highest).multiply(BigDecimal.valueOf(random.nextInt(3) - 1));
            text.append(" + ").append(coefficients[k]).append(" * z[").append(k).append("]");
        }
        // A step that is tiny beside every coefficient would lie within the stated tolerance.
        BigDecimal least = Arrays.stream(coefficients)
                .map(BigDecimal::abs)
                .filter(each -> each.signum() > 0)
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        BigDecimal step = BigDecimal.ONE
                .scaleByPowerOfTen(lowest)
                .max(least.scaleByPowerOfTen(-4))
                .multiply(BigDecimal.valueOf(random.nextInt(3) - 1));
        Row row = new Row(
                coefficients,
                random.nextBoolean(),
                product(coefficients, random.ints(n, 0, top + 1).toArray()).add(step));
        text.append(row.atLeast ? " >= " : " <= ").append(row.side).append(";\n");
        return row;
    }

    private static BigDecimal product(BigDecimal[] coefficients, int[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(k -> coefficients[k].multiply(BigDecimal.valueOf(values[k])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
