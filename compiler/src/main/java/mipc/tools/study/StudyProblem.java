package mipc.tools.study;

import mipc.base.source.Message;

/** Every message about studies; docs/errors.md gives their causes. */
public enum StudyProblem implements Message {
    NEWER_RESULT("%s has the format %s, which needs a newer mipc"),
    DAMAGED_RESULT("%s cannot be read, so its run is repeated"),
    UNMATCHED_ROW("this row matches no instance, Q and model of the study, and is ignored"),
    RUN_FAILED("%s: %s"),
    BOUND_ABOVE_OPTIMUM("%s has the bound %s, above the optimum %s");

    private final String pattern;

    StudyProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
