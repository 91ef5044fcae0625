package mipc.language.syntax;

import mipc.base.source.Message;

/** Every message about the forms that AMPL adds to MathProg; docs/errors.md gives their causes. */
public enum AmplProblem implements Message {
    UNREAD("%s is not in the part of AMPL that mipc reads"),
    SOLVE_INSIDE("a script has one 'solve', which cannot stand inside '%s'"),
    NAMED_PROBLEM("'%s' is not supported: a script has one problem and one 'solve'"),
    FILE_MISSING("cannot find '%s' beside this file or in the working directory"),
    NEVER_RUN("'%s' is passed over: mipc never runs it"),
    OPTIONS_PASSED("these options are passed over: %s"),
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
