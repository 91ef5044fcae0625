package mipc.formats.load.lp;

import java.util.List;
import java.util.Locale;
import mipc.base.support.Ascii;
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
    SEMI_INTEGER,
    SOS,
    /** Gurobi's and Xpress's own, which mipc does not read. */
    UNSUPPORTED,
    END;

    private static final List<String> PAIRS =
            Ascii.phrases("subject to, such that, lazy constraints, user cuts, delayed rows, model cuts, "
                    + "general constraints, semi-continuous, semi continuous, semi-integer, semi-integers, "
                    + "semi integer, semi integers, partial integer, partial integers");

    /** The section that a word of its own begins, or null. */
    public static @Nullable LpSection of(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "min", "minimize", "minimise", "minimum" -> MINIMIZE;
            case "max", "maximize", "maximise", "maximum" -> MAXIMIZE;
            case "st",
                    "s.t.",
                    "st.",
                    "subject to",
                    "such that",
                    "lazy constraints",
                    "user cuts",
                    "delayed rows",
                    "model cuts" -> CONSTRAINTS;
            case "bound", "bounds" -> BOUNDS;
            case "gen", "general", "generals", "int", "integer", "integers" -> GENERALS;
            case "bin", "binary", "binaries" -> BINARIES;
            case "semi", "semis", "semi-continuous", "semi continuous" -> SEMI_CONTINUOUS;
            case "semi-integer", "semi-integers", "semi integer", "semi integers" -> SEMI_INTEGER;
            case "sos" -> SOS;
            case "general constraints", "pwlobj", "partial integer", "partial integers" -> UNSUPPORTED;
            case "end" -> END;
            default -> null;
        };
    }

    /** The section that a word begins in Xpress's files, and that others may use as a name; or null. */
    static @Nullable LpSection ofXpress(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "gens", "ints" -> GENERALS;
            case "bins" -> BINARIES;
            case "s.c.", "semicontinuous" -> SEMI_CONTINUOUS;
            case "s.i." -> SEMI_INTEGER;
            case "p.i." -> UNSUPPORTED;
            default -> null;
        };
    }

    /** Whether a heading can begin with a word, in any writer's files. */
    static boolean mayBegin(String word) {
        boolean begins = of(word) != null || ofXpress(word) != null;
        for (String pair : PAIRS) {
            begins |= pair.length() > word.length()
                    && " -".indexOf(pair.charAt(word.length())) >= 0
                    && pair.regionMatches(true, 0, word, 0, word.length());
        }
        return begins;
    }

    /** The current word, with the next one if the two make a heading. */
    static String heading(LpTokens tokens) {
        String first = tokens.text();
        String lower = first.toLowerCase(Locale.ROOT);
        for (String pair : PAIRS) {
            if (pair.startsWith(lower)
                    && pair.length() > lower.length()
                    && " -".indexOf(pair.charAt(lower.length())) >= 0
                    && tokens.isFollowedBy(pair.substring(lower.length()).strip())) {
                return first + pair.substring(lower.length());
            }
        }
        return first;
    }
}
