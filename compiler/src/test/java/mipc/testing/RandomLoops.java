package mipc.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import mipc.base.support.Seeds;

/** Models whose loops are spelt in all the ways that the planner knows, nested and mixed at random. */
public final class RandomLoops {
    private static final int SIZE = 18;

    /** In these, each @ is some dummy in force, and each ~ some relation. */
    private static final List<String> TESTS = List.of(
            "(@,@) in E",
            "(@,@) in E",
            "(@,@,@) in T",
            "(@,@ + 1) in E",
            "@ in D[@]",
            "@ + 1 in D[@]",
            "(zone[@],@) in E",
            "zone[@] = @",
            "@ = zone[@]",
            "zone[@] = zone[@]",
            "name[@] ~ name[@]",
            "@ mod 5 = zone[@]",
            "@ = @ + 1",
            "@ ~ @",
            "@ ~ @ - 2",
            "@ - @ ~ 2",
            "(@ - @) mod 18 ~ 2",
            "(@ - @ + 0.5) mod w[@] < 1",
            "@ + w[@] ~ @",
            "0.1 * @ + 0.2 ~ 0.1 * @",
            "-2 * @ + @ ~ 3",
            "abs(@ - @) ~ 1",
            "abs(zone[@] - @) <= 1",
            "floor(@ / 4) = zone[@]",
            "@ in @ - 1 .. @ + 1",
            "zone[@] <= @ and @ <= w[@] + 5",
            "a[@,@] <> 0",
            "a[@,@]",
            "0 ~ a[@,@]",
            "a[@,@] ~ w[@]",
            "far[@,@] ~ 50",
            "abs(a[@,@]) + b[@,@] > 0.5",
            "twice[@,@] > 0",
            "edge[@,@] = 1",
            "w[@] ~ 0",
            "w[@]",
            "(@,@) not in E",
            "(@,@) in E union F",
            "(@,@) in E diff F",
            "(@,@) in E inter N cross N",
            "@ in {@ + 30, zone[@]}",
            "(sum{q in N: (@,q,@) in T} 1) > 0",
            "kind[@,@] = 'b'",
            "zone[@] in D[@]",
            "zone[@] + 1 in {@, @ + 30}",
            "{@} within D[@]",
            "card(D[@] inter {@}) > 0",
            "(exists{(q,p) in E} (q = @ and @ = p))",
            "(max{q in N} a[@,q]) > 0.5",
            "(min{q in N} a[q,@] * w[q]) < 0");

    /** Glpsol refuses the first, and crashes on the second. */
    private static final List<String> BEYOND_GLPSOL =
            List.of("@ in {q in N: (@,q) in F}", "@ in zone[@] .. w[@] + 3 by 2");

    private static final List<String> FACTORS = List.of(
            "a[@,@]",
            "a[@,@]",
            "b[@,@]",
            "w[@]",
            "twice[@,@]",
            "edge[@,@]",
            "(a[@,@] - b[@,@])",
            "a[@,@] / (1 + @)",
            "a[@,zone[@]]",
            "a[@,@]^2",
            "ceil(b[@,@])",
            "min(a[@,@], 1)",
            "max(0, b[@,@])",
            "0.1",
            "@");

    /** These fail for some members, as do the others where the data have gaps. */
    private static final List<String> RISKY_TESTS =
            List.of("c[@,@] > 1", "1 / w[@] > 0", "a[@,@ + 1] > 0", "log(w[@]) < @", "name[@] + 1 > @");

    private static final List<String> RISKY_FACTORS =
            List.of("c[@,@]", "1 / w[@]", "a[@ - 1,@]", "sqrt(2 - w[@])", "sqrt(a[@,@])", "a[@,@]^0");
    private static final List<String> RELATIONS = List.of("<", "<=", "=", ">=", ">", "<>");
    private static final List<String> ENTRIES = List.of(
            "# in N",
            "# in N",
            "# in N",
            "# in 1.." + SIZE,
            "# in " + SIZE + "..1 by -1",
            "# in 1..@",
            "# in N diff {@}",
            "# in N inter D[@]",
            "# in D[@]",
            "(#,#) in E",
            "(@,#) in WIDE",
            "(#,#) in N cross N",
            "(#,@,#) in T");

    private final Random random;
    private final boolean risky;
    private final boolean extended;
    private final List<String> dummies = new ArrayList<>();
    private int introduced;

    private RandomLoops(long seed, boolean risky, boolean extended) {
        this.random = Seeds.random(seed);
        this.risky = risky;
        this.extended = extended;
    }

    /** A model that prints and has rows. A {@code risky} one may fail; an {@code extended} one has what glpsol lacks. */
    public static String text(long seed, boolean risky, boolean extended) {
        return new RandomLoops(seed, risky, extended).model();
    }

    private String model() {
        return """
                set N; set E within N cross N; set F dimen 2; set WIDE dimen 2; set T dimen 3; set D{N};
                param zone{N}; param w{N}; param name{N} symbolic; param c{(i,j) in E} := i / j;
                param a{N,N} default 0; param b{N,N} default 0; param far{N,N} default 99; param kind{N,N} symbolic default 'a';
                param twice{i in N, j in N} := 2 * a[j,i];
                param edge{i in N, j in N} := if (i,j) in E then 1 else if (j,i) in F then -1;
                var x{N}; var y{N,N};
                """ + (extended ? "var s{E} sparse;\n" : "") + statement() + "\ndata;\n" + data() + "end;\n";
    }

    private String statement() {
        String outer = indexing(random.nextInt(2) + 1, random.nextInt(3) == 0);
        return switch (random.nextInt(7)) {
            case 0 -> "printf" + outer + " '%g %.17g\\n', " + dummies.get(0) + ", " + sum(false, 1) + ";";
            case 1 -> "printf" + outer + " '%d', if " + quantified(1) + " then 1 else 0;";
            case 2 ->
                "for" + outer + " printf" + indexing(2, true) + " '%g %g;', " + dummy() + ", "
                        + dummies.get(dummies.size() - 1) + ";";
            case 3 ->
                "for" + outer + " display setof" + indexing(1, true) + " " + dummies.get(dummies.size() - 1) + ";";
            default ->
                "r" + outer + ": " + sum(true, 1) + (random.nextBoolean() ? " - " + sum(true, 0) : "") + " + x["
                        + dummy() + "] >= 1;";
        };
    }

    /** Leaves its dummies in force. */
    private String indexing(int entries, boolean conditioned) {
        StringJoiner all = new StringJoiner(", ");
        for (int k = 0, first = dummies.size();
                k < entries && (k == 0 || dummies.size() < 3) && dummies.size() - first < 2;
                k++) {
            String entry =
                    spell(dummies.isEmpty() ? "# in N" : pick(dummies.size() > 2 ? ENTRIES.subList(0, 9) : ENTRIES));
            while (entry.contains("#")) {
                dummies.add("i" + ++introduced);
                entry = entry.replaceFirst("#", "i" + introduced);
            }
            all.add(entry);
        }
        return "{" + all + (conditioned ? ": " + condition(2) : "") + "}";
    }

    private String within(Supplier<String> loop) {
        int outer = dummies.size();
        String text = loop.get();
        dummies.subList(outer, dummies.size()).clear();
        return "(" + text + ")";
    }

    private String quantified(int depth) {
        return within(() -> random.nextBoolean()
                ? "exists" + indexing(1, random.nextBoolean()) + " (" + condition(depth) + ")"
                : "forall" + indexing(1, random.nextBoolean()) + " (not (" + condition(depth) + "))");
    }

    private String condition(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(10)) {
            case 4, 5, 6 -> condition(depth - 1) + " and " + condition(depth - 1);
            case 7 -> "(" + condition(depth - 1) + " or " + condition(depth - 1) + ")";
            case 8 -> "not (not (" + condition(depth - 1) + ") or " + condition(0) + ")";
            case 9 -> dummies.size() < 4 ? quantified(0) : condition(0);
            default ->
                spell(
                        extended && random.nextInt(20) == 0
                                ? pick(BEYOND_GLPSOL)
                                : pick(risky && random.nextInt(5) == 0 ? RISKY_TESTS : TESTS));
        };
    }

    private String sum(boolean linear, int depth) {
        return within(
                () -> "sum" + indexing(random.nextInt(2) + 1, random.nextBoolean()) + " " + term(linear, depth + 1));
    }

    private String term(boolean linear, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(9)) {
            case 1, 2 -> factor() + " * " + term(linear, depth - 1);
            case 3 -> term(linear, depth - 1) + " * " + factor();
            case 4 -> "(if " + condition(1) + " then " + term(linear, depth - 1) + pick(List.of(")", " else 0)"));
            case 5 ->
                "(if " + condition(0) + " then " + pick(List.of("0", term(linear, 0))) + " else "
                        + term(linear, depth - 1) + ")";
            case 6 -> "(" + term(linear, depth - 1) + " - " + term(linear, depth - 1) + ")";
            case 7 -> dummies.size() < 4 ? sum(linear, 0) + " / " + spell(risky ? "w[@]" : "3") : term(linear, 0);
            default -> factor() + (linear ? " * " + variable() : "");
        };
    }

    private String variable() {
        return spell(
                risky && random.nextInt(6) == 0
                        ? "x[@ + 1]"
                        : pick(List.of("x[@]", "y[@,@]", extended ? "s[@,@]" : "x[zone[@]]")));
    }

    private String factor() {
        return spell(pick(risky && random.nextInt(6) == 0 ? RISKY_FACTORS : FACTORS));
    }

    private String spell(String template) {
        StringBuilder text = new StringBuilder();
        for (char c : template.toCharArray()) {
            text.append(c == '@' ? dummy() : c == '~' ? pick(RELATIONS) : String.valueOf(c));
        }
        return text.toString();
    }

    /** The innermost is the likeliest, since a test without it drives nothing. */
    private String dummy() {
        return random.nextInt(3) == 0 ? dummies.get(dummies.size() - 1) : pick(dummies);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String data() {
        StringBuilder data = new StringBuilder("set N := " + tuples(1, SIZE, () -> "") + ";\n");
        for (String set : List.of("E", "F")) {
            data.append("set " + set + " := " + tuples(2, 30, () -> "") + ";\n");
        }
        data.append("set WIDE := " + tuples(2, 250, () -> "") + ";\nset T := " + tuples(3, 90, () -> "") + ";\n");
        for (int member = 1; member <= given(); member++) {
            data.append("set D[" + member + "] := " + tuples(1, random.nextInt(4), () -> "") + ";\n");
        }
        data.append("param zone := " + tuples(1, given(), () -> "" + (1 + random.nextInt(9))) + ";\n");
        data.append("param w := " + tuples(1, given(), () -> pick(List.of("0", "0", "0", "0", "1.5", "3"))) + ";\n");
        data.append("param name := " + tuples(1, SIZE, () -> "n" + random.nextInt(12)) + ";\n");
        for (String parameter : List.of("a", "b", "far")) {
            data.append("param " + parameter + " := "
                    + tuples(2, 35, () -> pick(List.of("0", "0.1", "-0.7", "2", "60"))) + ";\n");
        }
        return data + "param kind := " + tuples(2, 30, () -> pick(List.of("a", "b", "c"))) + ";\n";
    }

    private int given() {
        return risky && random.nextInt(40) == 0 ? SIZE - 1 : SIZE;
    }

    /** Distinct tuples in a random order, each followed by a value. */
    private String tuples(int dimension, int count, Supplier<String> value) {
        Set<String> tuples = new LinkedHashSet<>();
        while (tuples.size() < count) {
            tuples.add(random.ints(dimension, 1, SIZE + 1)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" ")));
        }
        return tuples.stream().map(tuple -> tuple + " " + value.get()).collect(Collectors.joining(" "));
    }
}
