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
public final class Ambiguities {
    /** Of the forms that GLPK does not refuse, those that it reads as mipc otherwise does not, and the others. */
    private static final Set<Ambiguity> GLPK_DIFFERS = Set.of(
            Ambiguity.OBJECTIVE_RHS, Ambiguity.INTEGER_LOWER_ONLY, Ambiguity.NEGATIVE_UPPER, Ambiguity.BINARY_BOUNDS);

    private static final Set<Ambiguity> GLPK_AGREES = Set.of(
            Ambiguity.FREE_ROW_RHS,
            Ambiguity.SET_NAME,
            Ambiguity.SECTION_NAME,
            Ambiguity.LONG_NAME,
            Ambiguity.TINY_ENTRY,
            Ambiguity.SHORT_HEADING,
            Ambiguity.MISSING_BLANK,
            Ambiguity.LONG_LINE,
            Ambiguity.FOREIGN_NAME,
            Ambiguity.NUMERIC_NAME,
            Ambiguity.KEYWORD_NAME);

    private final Map<Ambiguity, Span> firsts = new LinkedHashMap<>();
    private final Map<Ambiguity, Long> counts = new EnumMap<>(Ambiguity.class);

    public void add(Ambiguity ambiguity, Supplier<Span> place) {
        if (counts.merge(ambiguity, 1L, Long::sum) == 1) {
            firsts.put(ambiguity, place.get());
        }
    }

    /** A draft that is read {@code asGlpk} has the meaning from GLPK, and needs no word on what only other solvers misread. */
    public List<Diagnostic> warnings(boolean asGlpk) {
        List<Diagnostic> warnings = new ArrayList<>();
        firsts.forEach((ambiguity, place) -> {
            long more = counts.getOrDefault(ambiguity, 1L) - 1;
            Diagnostic warning = ambiguity.at(place, asGlpk && GLPK_DIFFERS.contains(ambiguity));
            if (!asGlpk || !GLPK_AGREES.contains(ambiguity)) {
                warnings.add(
                        more == 0
                                ? warning
                                : warning.withNote("the file has " + Numerals.count((double) more) + " more like it"));
            }
        });
        return warnings;
    }
}
