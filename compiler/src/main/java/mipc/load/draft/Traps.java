package mipc.load.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.source.Diagnostic;
import mipc.source.Span;
import mipc.support.Numerals;

/** The traps that one file holds. Each kind gets one warning, at its first place, with a count of the others. */
public final class Traps {
    private final Map<Trap, Span> firsts = new LinkedHashMap<>();
    private final Map<Trap, Long> counts = new EnumMap<>(Trap.class);

    public void add(Trap trap, Supplier<Span> place) {
        if (counts.merge(trap, 1L, Long::sum) == 1) {
            firsts.put(trap, place.get());
        }
    }

    /** Forgets the forms that GLPK reads without complaint. A draft that is read as GLPK does has their meaning from it. */
    public void forgetThoseOfGlpk() {
        firsts.keySet()
                .removeAll(EnumSet.of(
                        Trap.OBJECTIVE_RHS,
                        Trap.FREE_ROW_RHS,
                        Trap.INTEGER_LOWER_ONLY,
                        Trap.NEGATIVE_UPPER,
                        Trap.SET_NAME,
                        Trap.SECTION_NAME,
                        Trap.LONG_NAME,
                        Trap.BLANK_IN_NAME,
                        Trap.TINY_ENTRY,
                        Trap.SHORT_HEADING,
                        Trap.BINARY_BOUNDS,
                        Trap.MISSING_BLANK,
                        Trap.LONG_LINE,
                        Trap.FOREIGN_NAME,
                        Trap.NUMERIC_NAME,
                        Trap.KEYWORD_NAME));
    }

    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        firsts.forEach((trap, place) -> {
            long more = counts.getOrDefault(trap, 1L) - 1;
            warnings.add(
                    more == 0
                            ? trap.at(place)
                            : trap.at(place)
                                    .withNote("the file has " + Numerals.count((double) more) + " more like it"));
        });
        return warnings;
    }
}
