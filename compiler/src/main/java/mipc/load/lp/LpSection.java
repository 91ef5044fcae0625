package mipc.load.lp;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file. */
public enum LpSection {
    MINIMIZE,
    MAXIMIZE,
    /** Lazy constraints and cuts are rows like any other, which a solver may merely add later. */
    CONSTRAINTS,
    BOUNDS,
    GENERALS,
    BINARIES,
    SEMI_CONTINUOUS,
    SOS,
    /** Gurobi's own, which mipc does not read. */
    UNSUPPORTED,
    END;

    private static final Map<String, String> SECOND_WORDS = Map.of(
            "subject",
            "to",
            "such",
            "that",
            "lazy",
            "constraints",
            "user",
            "cuts",
            "general",
            "constraints",
            "semi",
            "-continuous");

    /** The section that a word of its own begins, or null. */
    public static @Nullable LpSection of(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "min", "minimize", "minimise", "minimum" -> MINIMIZE;
            case "max", "maximize", "maximise", "maximum" -> MAXIMIZE;
            case "st", "s.t.", "st.", "subject to", "such that", "lazy constraints", "user cuts" -> CONSTRAINTS;
            case "bound", "bounds" -> BOUNDS;
            case "gen", "general", "generals", "int", "integer", "integers" -> GENERALS;
            case "bin", "binary", "binaries" -> BINARIES;
            case "semi", "semis", "semi-continuous" -> SEMI_CONTINUOUS;
            case "sos" -> SOS;
            case "general constraints", "pwlobj" -> UNSUPPORTED;
            case "end" -> END;
            default -> null;
        };
    }

    /** The current word, with the next one if the two make a heading. */
    static String heading(LpTokens tokens) {
        String first = tokens.text();
        String second = SECOND_WORDS.get(first.toLowerCase(Locale.ROOT));
        return second == null || !tokens.isFollowedBy(second)
                ? first
                : first + (second.startsWith("-") ? "" : " ") + second;
    }
}
