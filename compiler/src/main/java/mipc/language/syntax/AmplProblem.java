package mipc.language.syntax;

import mipc.base.source.Message;

/** Every message about the forms that AMPL adds to MathProg; docs/errors.md gives their causes. */
public enum AmplProblem implements Message {
    UNREAD("%s is not in the part of AMPL that mipc reads"),
    INSIDE_BLOCK("%s cannot stand inside 'for', 'repeat' or 'if'"),
    NO_SUCH_NAME("there is no %s '%s'"),
    STILL_USED("'%s' cannot be %s, since '%s' uses it"),
    FILE_MISSING("cannot find '%s' beside this file or in the working directory"),
    NEVER_RUN("'%s' is passed over: mipc never runs it"),
    OPTIONS_PASSED("these options are passed over: %s"),
    OTHER_SOLVER("mipc has no solver '%s' here, and solves with %s"),
    DIRECTIVES_PASSED("these parts of %s are passed over: %s"),
    BAD_OPTION_VALUE("the option %s takes %s, not '%s'"),
    INPUT_ENDED("%s ends before it gives a value for %s"),
    BAD_PATTERN("the regular expression '%s' cannot be used: %s"),
    DIALECTS_DIFFER("%s is %s here, as in %s; in %s it is %s"),
    OUTSIDE_LOOP("'%s' stands in no such loop"),
    NEEDS_SET("%s needs the set as its second argument, unless '%s' is the one dummy of a loop"),
    NOT_TO_COME("'%s' does not mention to_come, net_in or net_out, so nothing can be added to it"),
    NOT_ASSIGNABLE("'%s' cannot be given a value"),
    SETTING_WINS("'%s' keeps the value from the command line"),
    INFINITE_SET("this set has infinitely many members, so they can only be tested"),
    SLOPE_COUNT("%s breakpoint(s) need %s slope(s), and there are %s"),
    BREAKPOINT_ORDER("the breakpoint %s comes after %s, but they must not fall"),
    NO_ALLOWED_VALUE("%s can take no value"),
    FIXED_OUTSIDE("%s is fixed at %s, which is outside its bounds"),
    QUIT_EARLY("the script quits here, before its 'solve'"),
    WITHOUT_SOLUTION("the script ends here, since there is no verified solution to read"),
    OLD_VALUES("this reads values from before solve %s, which found no solution"),
    NO_CERTIFICATE("the last solve gives no .%s, so it is 0 here"),
    NO_SOLUTION_TO_READ("solve %s found no solution, so there are no values to read"),
    MIXED_SUBSCRIPTS("these items do not fit in one table, since they have %s and %s subscript(s)"),
    MISSING_MEMBER("the data for '%s' lack a member or a subscript at position %s"),
    SOLVE_STOPPED("Ctrl-C has stopped the solve, with the status %s"),
    NO_SNAPSHOT("this model cannot be written as text, since it has %s"),
    NOTHING_TO_SOLVE("there is nothing to solve"),
    TOO_FEW_SOLVES("the script ends after %s solve(s)"),
    FIRST_OF_SEVERAL("this is the model of the first solve, and the script may solve others"),
    SCRIPT_STOPPED("the script is stopped here, %s"),
    NOT_GLPSOL("%s is not linear as written, which glpsol's files cannot hold; use mipc solve or mipc compile");

    private final String pattern;

    AmplProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
