package mipc.matrix.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;

/** The families in which two matrices differ. They are matched by name, and compared by content and not only by size. */
public record MatrixDiff(List<FamilyChange> changes, List<String> unchanged, FamilyChange total) {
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
    private record Outline(
            Map<String, Family> families, Map<String, CountedSize> sizes, Map<String, Long> fingerprints) {
        static Outline of(Matrix matrix) {
            return new Outline(matrix.families(), CountedSize.byFamily(matrix), Fingerprints.of(matrix));
        }

        CountedSize size(String name) {
            return sizes.getOrDefault(name, CountedSize.of(MatrixSize.NONE));
        }
    }

    public static MatrixDiff of(Matrix first, Matrix second) {
        Outline from = Outline.of(first);
        Outline to = Outline.of(second);
        Set<String> names = new LinkedHashSet<>(from.families.keySet());
        names.addAll(to.families.keySet());
        List<FamilyChange> changes = new ArrayList<>();
        List<String> unchanged = new ArrayList<>();
        for (String name : names) {
            Family before = from.families.get(name);
            Family after = to.families.get(name);
            if (before != null
                    && after != null
                    && Objects.equals(from.fingerprints.get(name), to.fingerprints.get(name))
                    && (from.size(name).trouble().isEmpty() || statement(before).equals(statement(after)))) {
                unchanged.add(name);
            } else {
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
        return new MatrixDiff(
                changes,
                unchanged,
                FamilyChange.of(
                        "total", "", "", CountedSize.total(from.sizes.values()), CountedSize.total(to.sizes.values())));
    }

    /** A family that is too large to build can only be compared by its text. */
    private static String statement(Family family) {
        String text = family.span().source().text();
        int start = family.span().start();
        return text.substring(start, text.indexOf(';', start) + 1).replaceAll("\\s", "");
    }
}
