package mipc.solving.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mipc.base.source.Span;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.matrix.Axis;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Origin;
import mipc.matrix.formula.Requirement;
import mipc.solving.verify.RowWording;

/**
 * Words a conflict: member by member if it is small, and otherwise by families.
 *
 * @param sources gives what the declaration of a family says; empty if that is not known
 */
public record ConflictText(Iis iis, Function<Family, String> sources) {
    private static final int WRITTEN_OUT = 12;
    private static final int SOURCE_LENGTH = 110;
    private static final int OTHERS_NAMED = 12;

    /** What the members of a family add to a conflict. */
    private enum MemberKind {
        CONSTRAINT("constraint", "rows"),
        LOWER("lower-bound", "lower bounds"),
        UPPER("upper-bound", "upper bounds"),
        INTEGER("integer", "integers");

        private final String spelling;
        private final String plural;

        MemberKind(String spelling, String plural) {
            this.spelling = spelling;
            this.plural = plural;
        }
    }

    /** One member. It is {@code driving} if it has a limit other than 0, and so does more than pass values on. */
    private record Listed(
            MemberKind kind,
            Family family,
            int[] subscripts,
            Supplier<String> label,
            Span place,
            boolean driving,
            Supplier<String> text) {}

    private List<List<Listed>> families() {
        Matrix matrix = iis.matrix();
        Subsystem members = iis.members();
        List<Listed> all = new ArrayList<>();
        members.rows().stream()
                .forEach(row -> all.add(
                        listed(MemberKind.CONSTRAINT, matrix.rows(), row, () -> RowWording.asWritten(matrix, row))));
        Map<String, Family> families = matrix.families();
        for (Requirement condition : members.requirements()) {
            Origin origin = condition.origin();
            Family family = families.getOrDefault(
                    origin.stem(), new Family(origin.stem(), "", origin.subscripts().length, origin.place()));
            all.add(new Listed(
                    MemberKind.CONSTRAINT,
                    family,
                    origin.subscripts(),
                    origin::label,
                    origin.place(),
                    true,
                    () -> RowWording.asWritten(matrix, condition)));
        }
        for (int column : members.bounded().stream().toArray()) {
            for (MemberKind kind : iis.needsIntegrality() && members.isBinary(column)
                    ? List.<MemberKind>of()
                    : List.of(MemberKind.LOWER, MemberKind.UPPER)) {
                if ((kind == MemberKind.LOWER ? members.lower() : members.upper()).get(column)) {
                    all.add(listed(kind, matrix.columns(), column, () -> RowWording.bounds(matrix, column)));
                }
            }
        }
        for (int column : iis.needsIntegrality()
                ? members.columns().stream().filter(matrix::isInteger).toArray()
                : new int[0]) {
            String kind = members.isBinary(column) ? "binary " : "integer ";
            all.add(listed(
                    MemberKind.INTEGER,
                    matrix.columns(),
                    column,
                    () -> kind + matrix.columns().label(column) + "  ("
                            + matrix.columns().place(column).fileAndLine() + ")"));
        }
        return List.copyOf(all.stream()
                .collect(Collectors.groupingBy(
                        one -> one.kind + one.family.name(), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static Listed listed(MemberKind kind, Axis<?> axis, int index, Supplier<String> text) {
        boolean driving = kind == MemberKind.INTEGER
                || (kind != MemberKind.UPPER && axis.lower(index) != 0 && Double.isFinite(axis.lower(index)))
                || (kind != MemberKind.LOWER && axis.upper(index) != 0 && Double.isFinite(axis.upper(index)));
        return new Listed(
                kind,
                axis.block(index).family(),
                axis.subscripts(index),
                () -> axis.label(index),
                axis.place(index),
                driving,
                text);
    }

    /** At most so many lines. Where they do not suffice, the families that only pass values on are merely named. */
    public List<String> lines(int most) {
        List<List<Listed>> families = families();
        List<String> lines = new ArrayList<>(List.of("These cannot hold together"
                + (iis.needsIntegrality() ? " in integers" : "")
                + (iis.isIrreducible() ? ":" : " (" + iis.doubt() + "):")));
        if (families.stream().mapToInt(List::size).sum() <= Math.min(WRITTEN_OUT, most - 1)) {
            families.stream()
                    .flatMap(List::stream)
                    .map(one -> "  " + one.text.get())
                    .distinct()
                    .forEach(lines::add);
            return lines;
        }
        List<Integer> order = IntStream.range(0, families.size())
                .boxed()
                .sorted(Comparator.comparing(k -> families.get(k).stream().noneMatch(Listed::driving)))
                .toList();
        int shown = families.size() < most ? families.size() : most - 2;
        order.stream()
                .limit(shown)
                .sorted()
                .map(k -> "  " + line(families.get(k)))
                .distinct()
                .forEach(lines::add);
        if (shown < families.size()) {
            List<String> others = order.stream()
                    .skip(shown)
                    .map(k -> families.get(k).get(0))
                    .map(one -> (one.kind == MemberKind.CONSTRAINT ? "" : one.kind.plural + " of ") + one.family.name()
                            + " (line " + one.place.line() + ")")
                    .toList();
            lines.add("  and " + String.join(", ", others.subList(0, Math.min(OTHERS_NAMED, others.size())))
                    + (others.size() > OTHERS_NAMED
                            ? ", and " + (others.size() - OTHERS_NAMED) + " more that --json lists"
                            : ""));
        }
        return lines;
    }

    private String line(List<Listed> family) {
        Listed first = family.get(0);
        if (family.size() == 1) {
            return first.text.get();
        }
        String head = folded(family) + ", " + Numerals.count(family.size()) + " " + first.kind.plural;
        String source = sources.apply(first.family);
        return source.isEmpty()
                ? head + ", such as " + first.text.get()
                : head + ": " + (source.length() > SOURCE_LENGTH ? source.substring(0, SOURCE_LENGTH) + " ..." : source)
                        + "  (" + first.place.fileAndLine() + ")";
    }

    private String folded(List<Listed> family) {
        return family.size() == 1
                ? family.get(0).label.get()
                : Folding.asInLabels(iis.matrix().members())
                        .of(
                                family.get(0).family.name(),
                                family.stream().map(Listed::subscripts).toList());
    }

    /** Every family with all its members, for JSON. */
    public List<Json.JsonObject> fields() {
        return families().stream()
                .map(family -> Json.object("family", family.get(0).family.name())
                        .with("kind", family.get(0).kind.spelling)
                        .with("place", family.get(0).place.fileAndLine())
                        .with("source", sources.apply(family.get(0).family))
                        .with("folded", folded(family))
                        .with(
                                "members",
                                family.stream().map(one -> one.label.get()).toList()))
                .toList();
    }
}
