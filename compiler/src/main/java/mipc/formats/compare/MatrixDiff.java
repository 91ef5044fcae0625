package mipc.formats.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.formats.emit.spell.FileLayout;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import org.jspecify.annotations.Nullable;

/**
 * The families and the entries in which two matrices differ. They are matched by name, and compared by content.
 *
 * @param complete whether every family was small enough to be built; the others are compared only by their text
 */
public record MatrixDiff(
        List<FamilyChange> changes, List<String> unchanged, FamilyChange total, Differences entries, boolean complete) {
    /**
     * How many rows, columns and non-zeros a family has gained.
     *
     * @param kind "added", "removed", "changed", or "total" for the whole matrix
     */
    public record FamilyChange(String kind, String family, String label, double rows, double columns, double nonzeros) {
        static FamilyChange of(String kind, String family, String label, CountedSize before, CountedSize after) {
            return new FamilyChange(
                    kind,
                    family,
                    label,
                    after.rows() - before.rows(),
                    after.columns() - before.columns(),
                    after.nonzeros() - before.nonzeros());
        }
    }

    /** What is compared of one matrix. */
    private record Outline(Map<String, Family> families, Map<String, CountedSize> sizes) {
        /** A file may name the objective as it likes, so it is listed under the name that is given. */
        static Outline of(Comparand side, @Nullable String objective) {
            Map<String, CountedSize> sizes = side.sizes();
            Map<String, Family> families = side.matrix.families();
            families.keySet().retainAll(sizes.keySet());
            Family own = side.matrix.objective().family();
            if (own != null) {
                families.putIfAbsent(objective == null ? own.name() : objective, own);
            }
            return new Outline(families, sizes);
        }

        boolean isBuilt(String name) {
            return size(name).trouble().isEmpty();
        }

        CountedSize size(String name) {
            return sizes.getOrDefault(name, CountedSize.of(MatrixSize.NONE));
        }
    }

    public static MatrixDiff of(Matrix first, Matrix second) {
        Comparand one = new Comparand(first);
        Comparand other = new Comparand(second);
        boolean withFile = one.isFile() || other.isFile();
        String objective = Stream.of(first, second)
                .flatMap(matrix -> Stream.ofNullable(matrix.objective().family()))
                .map(Family::name)
                .findFirst()
                .orElse(FileLayout.OBJECTIVE);
        Differences entries = EntryComparison.of(one, other, objective);
        Outline from = Outline.of(one, null);
        Outline to = Outline.of(other, withFile ? objective : null);
        Set<String> names = new LinkedHashSet<>(from.families.keySet());
        names.addAll(to.families.keySet());
        List<FamilyChange> changes = new ArrayList<>();
        List<String> unchanged = new ArrayList<>();
        for (String name : names) {
            Family before = from.families.get(name);
            Family after = to.families.get(name);
            // A file may group the same names otherwise, and knows nothing of a family without members.
            boolean alike = !entries.concern(name) && from.isBuilt(name) && to.isBuilt(name) && withFile;
            if (!withFile && before != null && after != null) {
                alike = !entries.concern(name)
                        && (from.isBuilt(name)
                                ? to.isBuilt(name)
                                : statement(before).equals(statement(after)));
            }
            if (alike && before != null) {
                unchanged.add(name);
            } else if (!alike) {
                String label = Stream.of(before, after)
                        .filter(Objects::nonNull)
                        .map(Family::label)
                        .distinct()
                        .collect(Collectors.joining(" -> "));
                changes.add(FamilyChange.of(
                        before == null ? "added" : after == null ? "removed" : "changed",
                        name,
                        label,
                        from.size(name),
                        to.size(name)));
            }
        }
        CountedSize before = CountedSize.total(from.sizes.values());
        CountedSize after = CountedSize.total(to.sizes.values());
        return new MatrixDiff(
                changes,
                unchanged,
                FamilyChange.of("total", "", "", before, after),
                entries,
                before.trouble().isEmpty() && after.trouble().isEmpty());
    }

    /** Whether the two are known to be different models. The name of the objective, and an empty family, make none. */
    public boolean differs() {
        return complete ? !entries.isEmpty() : !changes.isEmpty();
    }

    /** A family that is too large to build can only be compared by its text. */
    private static String statement(Family family) {
        String text = family.span().source().text();
        int start = family.span().start();
        return text.substring(start, text.indexOf(';', start) + 1).replaceAll("\\s", "");
    }
}
