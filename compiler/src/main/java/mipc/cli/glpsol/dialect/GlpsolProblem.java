package mipc.cli.glpsol.dialect;

import mipc.base.source.Message;

/** Every message of {@code mipc glpsol} that the other commands do not have; docs/errors.md gives their causes. */
public enum GlpsolProblem implements Message {
    LOST_SENSE("%s does not say that the model maximises, so solvers minimise"),
    LOST_CONSTANT("%s lacks the objective's constant %s, so solvers report the optimum without it"),
    CONSTANT_SIGN("%s has the objective's constant as a right-hand side, which GLPK adds and HiGHS and CBC subtract"),
    OTHER_OBJECTIVE("%s has the free row %s before the objective, so solvers optimise that row"),
    EMPTY_FILE("%s holds nothing, since the problem has no rows or no columns"),
    SAME_NAME("%s has two %ss with the name %s"),
    MISREAD_NAME("%s has the name %s, which %s"),
    MISREAD_BOUNDS("%s gives %s the bounds %s and %s, %s"),
    IGNORED_BOUND("%s has a bound of 1e20 or more, which is taken as none"),
    UNVERIFIED("the solver's answer does not hold, and is not reported"),
    OTHER_SOLUTION("%s does not hold a solution of this model"),
    ROUGH_SOLUTION("the solution in %s holds only roughly"),
    UNPROVED("%s calls its solution optimal, but %s"),
    OTHER_ROWS("this solution has %s rows, and the model has %s"),
    UNSUPPORTED("%s is not supported: %s"),
    PASSED_OVER("%s is passed over: %s"),
    CALLS_ITSELF("mipc was started as the solver GLPK");

    private final String pattern;

    GlpsolProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
