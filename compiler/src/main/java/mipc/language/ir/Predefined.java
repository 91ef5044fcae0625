package mipc.language.ir;

import java.util.Arrays;
import mipc.language.ir.Entity.EntityKind;
import org.jspecify.annotations.Nullable;

/** The parameters that AMPL has without a declaration. Each is made when a model mentions it and declares no such name. */
public enum Predefined {
    RELAX_INTEGRALITY("option relax_integrality", false, null),
    SOLVE_RESULT("solve_result", true, null),
    SOLVE_RESULT_NUM("solve_result_num", false, null),
    SOLVE_MESSAGE("solve_message", true, null),
    SOLVE_EXITCODE("solve_exitcode", false, null),
    SOLVE_TIME("_solve_time", false, null),
    VARIABLES("_nvars", false, null),
    CONSTRAINTS("_ncons", false, null),
    OBJECTIVES("_nobjs", false, null),
    VARIABLE_NAMES("_varname", true, VARIABLES),
    VARIABLE_VALUES("_var", false, VARIABLES),
    CONSTRAINT_NAMES("_conname", true, CONSTRAINTS),
    CONSTRAINT_DUALS("_con", false, CONSTRAINTS),
    OBJECTIVE_NAMES("_objname", true, OBJECTIVES),
    OBJECTIVE_VALUES("_obj", false, OBJECTIVES);

    private final String spelling;
    private final boolean symbolic;
    private final @Nullable Predefined count;

    Predefined(String spelling, boolean symbolic, @Nullable Predefined count) {
        this.spelling = spelling;
        this.symbolic = symbolic;
        this.count = count;
    }

    public boolean isSymbolic() {
        return symbolic;
    }

    /** For one that is indexed from 1 on, how many members it has. */
    public @Nullable Predefined count() {
        return count;
    }

    /** For one that stands for every variable, constraint or objective, their kind. It takes the same suffixes as they do. */
    public @Nullable EntityKind kind() {
        return switch (this) {
            case VARIABLE_VALUES -> EntityKind.VARIABLE;
            case CONSTRAINT_DUALS -> EntityKind.CONSTRAINT;
            case OBJECTIVE_VALUES -> EntityKind.OBJECTIVE;
            default -> null;
        };
    }

    /** The name of the parameter that holds it with a suffix. */
    public String spelling(Suffix suffix) {
        return suffix == Suffix.NONE ? spelling : spelling + "." + suffix.word();
    }

    /** Whether it tells how a solve ended, which a script may also ask if there is no solution. */
    public boolean tellsStatus() {
        return compareTo(SOLVE_RESULT) >= 0 && compareTo(SOLVE_EXITCODE) <= 0;
    }

    /** Null for any other name. AMPL's several clocks all give the time of the solve. */
    public static @Nullable Predefined named(String name) {
        if (name.matches("_(total_)?solve_(elapsed_|user_)?time")) {
            return SOLVE_TIME;
        }
        return Arrays.stream(values())
                .filter(known -> known.spelling.equals(name))
                .findFirst()
                .orElse(null);
    }
}
