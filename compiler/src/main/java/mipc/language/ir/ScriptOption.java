package mipc.language.ir;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The options of a script that have an effect, with their first values. Any other name can hold a text for {@code $name}. */
public enum ScriptOption {
    SOLVER("highs", false),
    SOLVER_MSG("0", true),
    RELAX_INTEGRALITY("0", true),
    FIXED_DUALS("0", true),
    RANDSEED("1", true),
    STRICT_TOLERANCE("0", true),
    SOLUTION_PRECISION("0", true),
    SOLUTION_ROUND("", true),
    DISPLAY_1COL("20", true),
    DISPLAY_EPS("0", true),
    DISPLAY_MAX_2D_COLS("0", true),
    DISPLAY_PRECISION("6", true),
    DISPLAY_ROUND("", true),
    DISPLAY_TRANSPOSE("0", true),
    DISPLAY_WIDTH("79", true),
    GUTTER_WIDTH("3", true),
    OMIT_ZERO_COLS("0", true),
    OMIT_ZERO_ROWS("0", true),
    PRINT_PRECISION("0", true),
    PRINT_ROUND("", true),
    PRINT_SEPARATOR(" ", false);

    /** How the options end that hold a solver's directives, such as {@code highs_options}. */
    public static final String DIRECTIVES = "_options";

    private final String first;
    private final boolean numeric;
    private final String spelling = name().toLowerCase(Locale.ROOT);

    ScriptOption(String first, boolean numeric) {
        this.first = first;
        this.numeric = numeric;
    }

    public String spelling() {
        return spelling;
    }

    public String first() {
        return first;
    }

    /** Whether it must be a number. One that is empty at first is switched off by any text. */
    public boolean needsNumber() {
        return numeric && !first.isEmpty();
    }

    public static @Nullable ScriptOption named(String name) {
        for (ScriptOption option : values()) {
            if (option.spelling.equals(name)) {
                return option;
            }
        }
        return null;
    }
}
