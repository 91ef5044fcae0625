package mipc.formats.load.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import mipc.base.source.Diagnostic;
import mipc.base.source.Span;
import mipc.base.support.Numerals;

/** The traps that one file holds. Each kind gets one warning, at its first place, with a count of the others. */
public final class Traps {
    /** Of the forms that GLPK does not refuse, those that it reads as mipc otherwise does not, and the others. */
    private static final Set<Trap> GLPK_DIFFERS =
            Set.of(Trap.OBJECTIVE_RHS, Trap.INTEGER_LOWER_ONLY, Trap.NEGATIVE_UPPER, Trap.BINARY_BOUNDS);

    private static final Set<Trap> GLPK_AGREES = Set.of(
            Trap.FREE_ROW_RHS,
            Trap.SET_NAME,
            Trap.SECTION_NAME,
            Trap.LONG_NAME,
            Trap.TINY_ENTRY,
            Trap.SHORT_HEADING,
            Trap.MISSING_BLANK,
            Trap.LONG_LINE,
            Trap.FOREIGN_NAME,
            Trap.NUMERIC_NAME,
            Trap.KEYWORD_NAME);

    private final Map<Trap, Span> firsts = new LinkedHashMap<>();
    private final Map<Trap, Long> counts = new EnumMap<>(Trap.class);

    public void add(Trap trap, Supplier<Span> place) {
        if (counts.merge(trap, 1L, Long::sum) == 1) {
            firsts.put(trap, place.get());
        }
    }

    /** A draft that is read {@code asGlpk} has the meaning from GLPK, and needs no word on what only other solvers misread. */
    public List<Diagnostic> warnings(boolean asGlpk) {
        List<Diagnostic> warnings = new ArrayList<>();
        firsts.forEach((trap, place) -> {
            long more = counts.getOrDefault(trap, 1L) - 1;
            Diagnostic warning = trap.at(place, asGlpk && GLPK_DIFFERS.contains(trap));
            if (!asGlpk || !GLPK_AGREES.contains(trap)) {
                warnings.add(
                        more == 0
                                ? warning
                                : warning.withNote("the file has " + Numerals.count((double) more) + " more like it"));
            }
        });
        return warnings;
    }
}
