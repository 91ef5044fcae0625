package mipc.solving.conflict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.sets.Members;

/**
 * Writes many members of a family briefly.
 *
 * <pre>{@code
 * x[1,a] x[1,b] x[2,a] x[2,b]      x[1..2,{a,b}]
 * x[1,a] x[2,a] x[3,b]             x[1..2,a], x[3,b]
 * more such products, or long ones some of x[1..40,{a,b,...,z}]
 * }</pre>
 */
public final class Folding {
    private static final int MOST_PRODUCTS = 3;
    private static final int MOST_CHARACTERS = 70;
    private static final int MOST_ITEMS = 4;

    private final Members members;
    private final UnaryOperator<String> quoting;

    /** {@code quoting} spells a member that is a string. */
    public Folding(Members members, UnaryOperator<String> quoting) {
        this.members = members;
        this.quoting = quoting;
    }

    /** Spells members as the names of rows and columns do. */
    public static Folding asInLabels(Members members) {
        return new Folding(members, Members::quote);
    }

    /** The tuples must differ. */
    public String of(String name, List<int[]> tuples) {
        int arity = tuples.get(0).length;
        if (arity == 0) {
            return name;
        }
        List<List<Set<Integer>>> products = products(tuples, 0);
        String exact = products.stream()
                .limit(MOST_PRODUCTS)
                .map(factors -> product(name, factors))
                .collect(Collectors.joining(", "));
        if (products.size() > MOST_PRODUCTS || (products.size() > 1 && exact.length() > MOST_CHARACTERS)) {
            List<Set<Integer>> hull = IntStream.range(0, arity)
                    .<Set<Integer>>mapToObj(k ->
                            tuples.stream().map(tuple -> tuple[k]).collect(Collectors.toCollection(LinkedHashSet::new)))
                    .toList();
            return "some of " + product(name, hull);
        }
        return exact;
    }

    /** Disjoint products that cover some tuples from a component on. Members with the same rest share a factor. */
    private static List<List<Set<Integer>>> products(List<int[]> tuples, int from) {
        if (from == tuples.get(0).length) {
            return List.of(List.of());
        }
        Map<Integer, List<int[]>> byMember = new LinkedHashMap<>();
        tuples.forEach(tuple -> byMember.computeIfAbsent(tuple[from], unused -> new ArrayList<>())
                .add(tuple));
        Map<List<Set<Integer>>, Set<Integer>> byRest = new LinkedHashMap<>();
        byMember.forEach((member, own) -> products(own, from + 1)
                .forEach(rest -> byRest.computeIfAbsent(rest, unused -> new LinkedHashSet<>())
                        .add(member)));
        return byRest.entrySet().stream()
                .map(rest -> Stream.concat(Stream.of(rest.getValue()), rest.getKey().stream())
                        .toList())
                .toList();
    }

    private String product(String name, List<Set<Integer>> factors) {
        return factors.stream().map(this::factor).collect(Collectors.joining(",", name + "[", "]"));
    }

    private String factor(Set<Integer> set) {
        int[] whole = set.stream()
                .mapToInt(Integer::intValue)
                .filter(Members::isSmall)
                .sorted()
                .toArray();
        List<String> items = new ArrayList<>();
        for (int from = 0, to = 1; from < whole.length; from = to++) {
            while (to < whole.length && whole[to] == whole[to - 1] + 1) {
                to++;
            }
            items.add(whole[from] + (to - from > 1 ? ".." + whole[to - 1] : ""));
        }
        for (int member : set) {
            if (!Members.isSmall(member)) {
                items.add(members.isString(member) ? quoting.apply(members.text(member)) : members.text(member));
            }
        }
        if (items.size() > MOST_ITEMS) {
            return "{" + items.get(0) + "," + items.get(1) + ",...," + items.get(items.size() - 1) + "}";
        }
        return items.size() == 1 ? items.get(0) : "{" + String.join(",", items) + "}";
    }
}
