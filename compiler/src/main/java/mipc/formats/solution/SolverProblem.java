package mipc.formats.solution;

import mipc.base.source.Message;

/** Every message about solvers and their solution files; docs/errors.md gives their causes. */
public enum SolverProblem implements Message {
    UNRECOGNISED(
            "this is no solution file of HiGHS, CBC, GLPK, CPLEX, Gurobi or Xpress, and no list of names and values"),
    TRUNCATED("the solution file is cut short: expected %s"),
    BAD_XML("this XML cannot be read: %s"),
    OTHER_COLUMN("this solution is for another model: '%s' is no column of this one"),
    OTHER_SIZE("this solution is for another model: it has %s columns, and this one has %s"),
    NO_PROGRAM("the program '%s' is not on PATH; %s"),
    NO_LIBRARY("the embedded HiGHS cannot be loaded (%s); %s"),
    CRASHED("%s ended without a result (%s)"),
    UNDECIDED("mipc could not decide whether the model has a solution: %s"),
    TURNING_OPTION(
            "the option '%s' would turn the objective around; the solver's file already has the model's own sense"),
    BAD_OPTION("%s does not accept the option '%s'"),
    CUTS_STOPPED("the time limit stopped the search for cuts, so the bound %s may not be the best"),
    NO_DUALS("the solution holds no usable dual values, so .dual is 0"),
    INTEGER_DUALS("an integer program has no dual values, so .dual is 0"),
    NO_FIXED_DUALS("the model with its integers fixed could not be solved, so it gives no dual values"),
    NO_CONFLICT("%s is not written, since %s"),
    BAD_START("the start is %s"),
    PRICING_STOPPED("pricing was stopped at the bound %s, so this model may lack the columns of an optimum"),
    NOT_REDUCED("the model cannot be reduced: %s"),
    START_UNUSED("%s cannot begin a linear program from values, so it is not given the start"),
    NO_RESULTS("%s is not written, since there is no verified solution"),
    NO_GRID("--grid needs a variable with two subscripts, and '%s' is none"),
    OTHER_RESULTS("%s is not of this run; it is kept, since it is not as mipc wrote it"),
    NO_BARRIER(
            "SCIP uses the simplex method in place of the barrier, unless it was built with an LP solver that has one"),
    EMPTY_CELLS("the %s cells are left empty, since %s"),
    OTHER_VERTEX("the ranges are those of another optimal solution, which has a basis");

    private final String pattern;

    SolverProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
