package mipc.formats.load.draft;

import mipc.base.source.Diagnostic;
import mipc.base.source.Span;

/** A way of writing that some solver reads as another model without refusing it, as measured on the versions in docs/solvers.md. */
public enum Ambiguity {
    OBJSENSE("the section OBJSENSE", "HiGHS maximises, CBC minimises, and GLPK refuses the file", "maximises"),
    OBJSENSE_LINE(
            "the sense on the line of OBJSENSE",
            "HiGHS maximises after MAX but minimises after MAXIMIZE, and CBC and GLPK refuse the file",
            "maximises"),
    OBJNAME(
            "an objective that OBJNAME picks",
            "HiGHS takes the first N row, and CBC and GLPK refuse the file",
            "takes the named row"),
    OBJECTIVE_RHS(
            "a right-hand side on the objective row",
            "HiGHS and CBC subtract it from the objective, and GLPK adds it",
            "subtracts it"),
    FREE_ROW_RHS(
            "a right-hand side on a further N row",
            "HiGHS makes it a constant of the objective, and CBC and GLPK drop it",
            "drops it"),
    INTEGER_LOWER_ONLY(
            "a marked integer with only a lower bound",
            "HiGHS and CBC give it no upper bound, and GLPK gives it the upper bound 1",
            "gives it none"),
    NEGATIVE_UPPER(
            "a negative upper bound without a lower one",
            "CBC drops the lower bound, and HiGHS and GLPK keep it at 0, which leaves no solution",
            "drops the lower bound"),
    BOUND_TWICE(
            "a second value for one side of a column",
            "HiGHS keeps the first, CBC refuses the file unless FX follows BV, and GLPK refuses it",
            "takes the last"),
    ENTRY_TWICE(
            "a second value for the same entry",
            "HiGHS keeps the first, and CBC and GLPK refuse the file",
            "keeps the first"),
    SECOND_SET(
            "a second set of right-hand sides, ranges or bounds",
            "HiGHS applies every set, CBC only the first, and GLPK refuses the file",
            "applies only the first"),
    SPLIT_COLUMN(
            "a column whose entries are not adjacent",
            "HiGHS and CBC make two columns of it, and GLPK refuses the file",
            "makes one column"),
    ROW_TWICE(
            "two rows with one name",
            "HiGHS and CBC make two rows, and GLPK refuses the file",
            "makes two rows, and gives every entry to the first"),
    NO_NAME(
            "a file without a NAME line",
            "HiGHS reads it, CBC reads an empty model and calls it optimal, and GLPK refuses it",
            "reads it"),
    SET_NAME(
            "a set with the name of a row or a column",
            "HiGHS misreads these records, and CBC and GLPK take the first word for the set",
            "takes it for the set"),
    SECTION_NAME(
            "a column with the name of a section",
            "HiGHS takes it for that section and loses entries, and CBC and GLPK read a column",
            "reads a column"),
    LONG_NAME(
            "a name of 160 characters or more",
            "HiGHS reads it, CBC corrupts the model or crashes, and GLPK reads up to 255",
            "reads it"),
    BLANK_IN_NAME(
            "a blank inside a name",
            "HiGHS makes it an underscore, and CBC and GLPK remove it",
            "keeps it, and writes an underscore"),
    NUMERIC_INFINITY(
            "a bound of 1e20 or more",
            "HiGHS takes it for no bound, CBC does so at 1e30 but not at 1e25, and GLPK never does",
            "takes it for no bound"),
    TINY_ENTRY(
            "a coefficient of 1e-9 or less",
            "HiGHS drops it; CBC and GLPK keep it in LP, and in MPS down to 1e-13 and 1e-12",
            "keeps it"),
    BRITISH_SENSE(
            "the spelling Maximise or Minimise",
            "HiGHS loses the objective, and CBC and GLPK refuse the file",
            "reads the objective"),
    OBJECTIVE_CONSTANT(
            "a constant in the objective",
            "HiGHS adds it, CBC drops or misreads it unless it ends a maximised objective, and GLPK refuses the file",
            "adds it"),
    LEFT_CONSTANT(
            "a constant on the left of a row",
            "HiGHS drops it, and CBC and GLPK refuse the file",
            "moves it to the right"),
    RIGHT_VARIABLE(
            "a variable on the right of a row",
            "CBC reads it as 0, and HiGHS and GLPK refuse the file",
            "moves it to the left"),
    RANGED_ROW(
            "a row with two sides",
            "CBC makes a column of the relation, and HiGHS and GLPK refuse the file",
            "reads a ranged row"),
    COST_TWICE(
            "a variable that is twice in the objective",
            "HiGHS takes the last term, and CBC and GLPK refuse the file",
            "adds the terms"),
    SHORT_HEADING(
            "the heading gen, bin or int",
            "HiGHS knows gen and bin, CBC reads a column and loses the integers, and GLPK knows all three",
            "reads the heading"),
    BINARY_BOUNDS(
            "a binary with a bound outside 0 to 1",
            "HiGHS and GLPK let that bound stand, and CBC keeps the column within 0 to 1",
            "keeps it within 0 to 1"),
    MISSING_BLANK(
            "a name with no blank between it and a number or a sign",
            "CBC reads the two as one name or refuses the file, and HiGHS and GLPK read them apart",
            "reads them apart"),
    STAR(
            "a star between a coefficient and its variable",
            "CBC makes a column of the star, and HiGHS and GLPK refuse the file",
            "multiplies"),
    LAZY_ROWS(
            "a section of lazy constraints or cuts",
            "CBC reads another model, and HiGHS and GLPK refuse the file",
            "reads ordinary rows"),
    DOUBLE_SIGN(
            "two signs in a row",
            "HiGHS multiplies them, CBC misreads the term, and GLPK refuses the file",
            "multiplies them"),
    FRACTION(
            "a fraction as a number",
            "CBC in LP, and HiGHS in MPS, read only its numerator; GLPK refuses the file, and so do the two otherwise",
            "divides"),
    SET_AS_ROW(
            "a row that ends in = S1 or = S2",
            "CBC reads = 0, and HiGHS and GLPK refuse the file",
            "reads a special ordered set, as Xpress does"),
    LONG_LINE(
            "a line of more than 1,000 characters",
            "CBC may refuse it or read an extra column, and HiGHS and GLPK read it",
            "reads it"),
    FOREIGN_NAME(
            "a name with a leading digit, a bracket, an operator, a bar, an accent or over 100 characters",
            "CBC replaces all names by its own, and HiGHS and GLPK refuse most such names",
            "keeps the name"),
    NUMERIC_NAME(
            "a name that begins with inf or nan",
            "HiGHS reads a number and the rest as a name, or refuses the file, and CBC and GLPK read the name",
            "reads the name"),
    KEYWORD_NAME(
            "a keyword as a name",
            "HiGHS refuses such a column, CBC may read another model, and GLPK reads a name if it is indented",
            "reads a name");

    private final String form;
    private final String solvers;
    private final String reading;

    Ambiguity(String form, String solvers, String reading) {
        this.form = form;
        this.solvers = solvers;
        this.reading = reading;
    }

    public Diagnostic at(Span place, boolean asGlpk) {
        return FileProblem.DISAGREEMENT
                .warning(place, form)
                .withNote(solvers)
                .withNote("mipc " + (asGlpk ? "does as GLPK does" : reading));
    }
}
