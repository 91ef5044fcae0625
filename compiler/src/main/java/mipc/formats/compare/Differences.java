package mipc.formats.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** The entries in which two matrices differ, counted by family and kind, with the first few of each. */
public final class Differences {
    private static final int KEPT = 5;

    /** What differs. A row or a column differs if only one of the two has it. */
    public enum DifferenceKind {
        COLUMN,
        ROW,
        COEFFICIENT,
        BOUNDS,
        INTEGRALITY,
        OBJECTIVE;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One entry as the first and as the second has it. The row or the column is empty if it has none. */
    public record Difference(String row, String column, String from, String to) {}

    /** All of one kind in one family. */
    public record DifferenceGroup(String family, DifferenceKind kind, long count, List<Difference> first) {}

    private static final class KindTally {
        long count;
        final List<Difference> first = new ArrayList<>();
    }

    private final Map<String, Map<DifferenceKind, KindTally>> byFamily = new LinkedHashMap<>();

    void add(String family, DifferenceKind kind, Supplier<Difference> difference) {
        KindTally tally = byFamily.computeIfAbsent(family, name -> new EnumMap<>(DifferenceKind.class))
                .computeIfAbsent(kind, unused -> new KindTally());
        if (tally.count++ < KEPT) {
            tally.first.add(difference.get());
        }
    }

    boolean concern(String family) {
        return byFamily.containsKey(family);
    }

    public boolean isEmpty() {
        return byFamily.isEmpty();
    }

    public List<DifferenceGroup> groups() {
        List<DifferenceGroup> groups = new ArrayList<>();
        byFamily.forEach((family, tallies) -> tallies.forEach(
                (kind, tally) -> groups.add(new DifferenceGroup(family, kind, tally.count, List.copyOf(tally.first)))));
        return groups;
    }
}
