package mipc.tools.study;

import mipc.base.source.Message;

/** Every message about studies; docs/errors.md gives their causes. */
public enum StudyProblem implements Message {
    NEWER_RESULT("%s has the format %s, which needs a newer mipc"),
    DAMAGED_RESULT("%s cannot be read, so its run is repeated"),
    UNMATCHED_ROW("this row matches no instance, Q and model of the study, and is ignored"),
    RUN_FAILED("%s: %s"),
    BOUND_ABOVE_OPTIMUM("%s has the bound %s, above the optimum %s"),
    LARGE_ARRAY("Slurm refuses an array of more than %s tasks, unless its MaxArraySize has been raised"),
    PASSWORD_LEFT_OUT("the scripts leave out the connection '%s', since its URL holds a password"),
    BAD_VARY("--vary needs NAME=FROM..TO:STEP or NAME=A,B,C, not '%s'"),
    TOO_MANY_SCENARIOS("a study has at most %s scenarios"),
    NO_SCENARIOS("this table has no scenario below its headings"),
    EDITED("the model or its data were edited while the study ran"),
    NOT_RUN("no run of this study has succeeded"),
    OTHER_OPTIMA("%s and %s have other optima, %s and %s, so they state different problems");

    private final String pattern;

    StudyProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
