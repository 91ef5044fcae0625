package mipc.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mipc.base.support.Seeds;

/** Writes a small model that is valid MathProg, feasible and bounded, and uses what the planner treats specially. */
public final class RandomModel {
    private final Random random;
    private int dummies;

    private RandomModel(long seed) {
        random = Seeds.random(seed);
    }

    public static String text(long seed) {
        return new RandomModel(seed).model();
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String model() {
        StringBuilder text =
                new StringBuilder("set I := 1.." + (2 + random.nextInt(11)) + ";\nset K := {'a', 'b c', 7};\n");
        text.append("set E := {i in I, j in I: (i * ")
                .append(1 + random.nextInt(5))
                .append(" + j) mod 3 != 0};\n");
        text.append("set N{i in I} := setof{(i,j) in E} j ")
                .append(pick("union {1}", "diff {2}", "inter 2..9", "symdiff {1, 2}"))
                .append(";\n");
        text.append(
                "param p{i in I} := if i = 1 then 2 else p[i-1] * 1.5 - i;\nparam w{k in K, i in I} default length(k) + i / 4;\n");
        text.append("var x{i in I} ")
                .append(pick(">= -2, <= 5", "integer, >= -i, <= 3", ">= -i / 3, <= i", "binary"))
                .append(";\n");
        text.append("var y{(i,j) in E} >= 0, <= i + j;\nvar z{K} ")
                .append(pick("binary", ">= -1, <= 0", "= 0"))
                .append(";\n");
        text.append(pick("minimize", "maximize"))
                .append(" goal: ")
                .append(linear(List.of(), 3))
                .append(" + x[1] + ")
                .append(number(List.of(), 1))
                .append(";\n");
        for (int family = 0; family < 4; family++) {
            List<String> visible = new ArrayList<>();
            String domain = indexing(visible);
            String form = linear(visible, 2);
            String slack = "abs(" + number(visible, 2) + ")";
            text.append("r")
                    .append(family)
                    .append(domain)
                    .append(": ")
                    .append(pick(
                            form + " <= " + slack,
                            "-" + slack + " <= " + form,
                            "-1 <= " + form + " <= " + slack,
                            slack + " >= " + form + " >= -2",
                            form + " = " + linear(visible, 1),
                            "1 + " + form + " >= " + linear(visible, 1)))
                    .append(";\n");
        }
        return text + "end;\n";
    }

    private String index(List<String> visible) {
        return visible.isEmpty() ? pick("1", "2") : visible.get(random.nextInt(visible.size()));
    }

    private String indexing(List<String> visible) {
        List<String> entries = new ArrayList<>();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            String dummy = "d" + dummies++;
            String other = index(visible);
            entries.add(pick(
                    dummy + " in I",
                    dummy + " in N[" + other + "]",
                    "(" + other + "," + dummy + ") in E",
                    "(" + dummy + "," + other + ") in E",
                    dummy + " in 1.." + other,
                    dummy + " in I diff {" + other + "}"));
            visible.add(dummy);
        }
        return "{" + String.join(", ", entries)
                + pick("", ": " + condition(visible), ": " + condition(visible) + " and " + condition(visible)) + "}";
    }

    private String condition(List<String> visible) {
        String a = index(visible);
        String b = index(visible);
        return pick(
                a + " != " + b,
                a + " <= " + b,
                a + " = " + b + " + 1",
                "(" + a + "," + b + ") in E",
                "p[" + a + "] > 0",
                "(" + a + " = 1 or p[" + a + " - 1] < 1)",
                a + " > 1 and p[" + a + " - 1] != 1",
                "not " + a + " in N[" + b + "]",
                "(exists{e" + dummies + " in N[" + a + "]} e" + dummies++ + " > " + b + ")");
    }

    /** Every value is a small multiple of a power of two, so that cancellation is exact in any order. */
    private String number(List<String> visible, int depth) {
        if (depth == 0) {
            return pick(
                    "3",
                    "0.5",
                    "0",
                    index(visible),
                    "w['b c'," + index(visible) + "]",
                    "card(N[" + index(visible) + "])");
        }
        String a = number(visible, depth - 1);
        String b = number(visible, depth - 1);
        List<String> inner = new ArrayList<>(visible);
        return "("
                + pick(
                        a + " - " + b,
                        a + " * " + b,
                        a + " mod 3",
                        "-" + a + " div 2",
                        "max(" + a + ", " + b + ")",
                        a + " less " + b,
                        "round(" + a + " / 3)",
                        "if " + condition(visible) + " then " + a + " else " + b,
                        "sum" + indexing(inner) + " " + number(inner, 0) + " / 8")
                + ")";
    }

    private String linear(List<String> visible, int depth) {
        if (depth == 0) {
            return pick(
                    "x[" + index(visible) + "]",
                    "z[" + pick("'a'", "'b c'", "7") + "]",
                    "(sum{(" + index(visible) + ",f) in E} x[f])",
                    "(sum{(f,g) in E: g = " + index(visible) + "} y[f,g])");
        }
        String a = linear(visible, depth - 1);
        List<String> inner = new ArrayList<>(visible);
        return "("
                + pick(
                        a + " + " + linear(visible, depth - 1),
                        a + " - " + linear(visible, depth - 1),
                        number(visible, 1) + " * " + a,
                        "-" + a + " / 4",
                        "if " + condition(visible) + " then " + a,
                        "sum" + indexing(inner) + " " + linear(inner, 0))
                + ")";
    }
}
