package mipc.source;

/** Every message about models, data and the files written from them; docs/errors.md gives their causes. */
public enum Problem implements Message {
    /** The file is missing, is a folder, is damaged, or may not be read. */
    CANNOT_READ("cannot read %s: %s"),
    /** The disk is full, or the place may not be written. An older file of that name is intact. */
    CANNOT_WRITE("cannot write %s: %s"),
    /** The file, once unpacked, is past the input limit. */
    INPUT_TOO_LARGE("%s holds more than %s bytes"),
    /** The file holds zero bytes, as a workbook or an archive does. Save it as text or CSV. */
    NOT_TEXT("%s is not a text file"),
    /** An output has the name of a file that the run reads. */
    OVERWRITES_INPUT("%s is an input of this run and is not overwritten"),
    /** A signal stopped the run. */
    INTERRUPTED("interrupted"),
    /** The heap is full. Set `MIPC_JAVA_OPTS=-Xmx...` higher, or make the model smaller. */
    OUT_OF_MEMORY("out of memory while %s (Java has %s MB)"),
    /** A quote is never closed, or text follows the closing quote. */
    CSV_QUOTE("a quoted cell does not end properly"),
    /** Save the numbers without thousands separators. */
    CSV_AMBIGUOUS_NUMBER("'%s' could be a decimal or have a thousands separator"),
    /** A cell is missing, or a separator stands in an unquoted cell. */
    CSV_WIDTH("this record has %s cells, but %s are expected"),
    /** A block comment lacks its end. */
    OPEN_COMMENT("this comment is never closed"),
    /** A quote is missing. Inside a string, write a quote twice. */
    OPEN_STRING("this string is not closed on its line"),
    /** Outside strings and comments a model is ASCII. Word processors often replace quotes and dashes. */
    BAD_CHARACTER("the character '%s' is not allowed here"),
    /** An operator's name is used for a declaration or a dummy. */
    RESERVED_WORD("'%s' is a reserved word"),
    /** The text does not follow the grammar here, or a value is of the wrong kind. */
    EXPECTED("expected %s, found %s"),
    /** Brackets, operators or loops are past the nesting limit. */
    TOO_DEEP("nested more than %s deep"),
    /** A numeral is beyond about 1.8e308. */
    NUMBER_RANGE("%s is too large for a number"),
    /** The two relations of a constraint differ, or one is an equality. */
    DOUBLE_INEQUALITY("a double inequality needs <= twice or >= twice"),
    /** A chain of includes leads back to a file that is still being read. */
    INCLUDE_CYCLE("'%s' includes itself"),
    /** The chain of includes is past the limit. */
    INCLUDE_DEPTH("includes are nested more than %s deep"),
    /** The name is misspelt or lacks its extension. */
    INCLUDE_MISSING("cannot find '%s' beside this file or among the built-in models"),
    /** Sets, parameters, variables, constraints and objectives share one name space. */
    DECLARED_TWICE("'%s' is already declared at %s"),
    /** Move the declaration up. */
    USED_TOO_EARLY("'%s' is used before its declaration at %s"),
    /** The name is misspelt, or a dummy is used outside its indexing. */
    UNDECLARED("'%s' is not declared"),
    /** A tuple or an index set has too many components, or `dimen` is not a numeral. */
    DIMENSION_RANGE("a dimension must be a whole number from 1 to %s"),
    /** A tuple or a slice does not match the dimension of its set or parameter. */
    TUPLE_SIZE("this tuple has %s component(s), but %s are needed"),
    /** Use two dummies and a condition. */
    DUMMY_TWICE("the dummy '%s' appears twice in one tuple"),
    /** Every name before `in` is already in use. Pick a new name, or move the test after the colon. */
    NO_NEW_DUMMY("'%s' introduces no dummy"),
    /** Two sets that are combined or compared differ in dimension. */
    SET_DIMENSION("this set has dimension %s, but %s is needed"),
    /** A condition, a subscript, a bound or a function's argument depends on a variable. */
    VARIABLE_NOT_ALLOWED("variables are not allowed here"),
    /** A reference or a data statement does not match the declaration. */
    SUBSCRIPT_COUNT("'%s' takes %s subscript(s), not %s"),
    /** Only variables, constraints and objectives have `.lb`, `.ub`, `.val`, `.dual` and `.status`. */
    NO_SUCH_SUFFIX("'%s' has no suffix .%s"),
    /** Move the statement below `solve;`. */
    VALUE_BEFORE_SOLVE("the value of '%s' is not known before 'solve'"),
    /** Variables are multiplied, divided by, or raised to a power. */
    NOT_LINEAR("'%s' makes this expression non-linear"),
    /** Add `else {}`. */
    SET_NEEDS_ELSE("an 'if' that gives a set needs an 'else'"),
    /** See the table of functions. */
    ARGUMENT_COUNT("%s does not take %s argument(s)"),
    /** The name is misspelt, or subscripts are in round brackets. */
    NO_SUCH_FUNCTION("there is no function '%s'"),
    /** Variables, constraints and objectives cannot follow `solve;`. */
    AFTER_SOLVE("'%s' must be declared before 'solve'"),
    /** Write two constraints. */
    RANGE_WITH_VARIABLES("the outer sides of a double inequality cannot hold variables"),
    /** A declaration repeats an attribute, or has two that exclude each other. */
    ATTRIBUTE_CLASH("'%s' cannot be combined with '%s'"),
    /** Remove the second. */
    SOLVE_TWICE("a model has at most one 'solve'"),
    /** ODBC, MySQL and xBASE tables are refused. */
    TABLE_DRIVER("the table driver '%s' is not supported; export the table and use \"CSV\""),
    /** Data are given for a name of another kind. */
    WRONG_KIND("'%s' is a %s, not a %s"),
    /** The declaration has `:=`. Write `default` to let data override it. */
    TAKES_NO_DATA("'%s' is computed by the model (%s) and takes no data"),
    /** Two statements, records or files give the same value. */
    GIVEN_TWICE("%s is given twice"),
    /** A set lists a member twice. */
    MEMBER_TWICE("%s appears twice in %s"),
    /** Keep the default in the model or in the data, not in both. */
    DEFAULT_TWICE("'%s' already has a default in the model"),
    /** A record is a cell short or long, or the parameter should be `symbolic`. */
    NEEDS_NUMBER("'%s' needs a number, not '%s'"),
    /** Put a slice with two asterisks before the table. */
    TABLE_SHAPE("a table needs two open subscripts, and there are %s"),
    /** A `table` statement names a column that the CSV file lacks. */
    NO_SUCH_FIELD("the header has no field '%s'"),
    /** A set or parameter is used, but has neither data nor a default. */
    NO_DATA("no data for '%s'"),
    /** The data leave out this member, and there is no default. */
    NO_VALUE("no value for %s"),
    /** A subscript or a data record is wrong. For a variable that should then count as nothing, declare it `sparse`. */
    OUT_OF_DOMAIN("%s is outside the index set of '%s'"),
    /** A value breaks its declaration. */
    RESTRICTION("%s is %s, but must be %s"),
    /** A set breaks its `within`. */
    NOT_WITHIN("%s holds %s, which is not in %s"),
    /** The condition of a `check` statement is false. */
    CHECK_FAILED("this check fails"),
    /** A string is used in arithmetic. */
    NOT_A_NUMBER("%s is not a number"),
    /** The divisor is 0 for the indices shown. */
    DIVISION_BY_ZERO("division by zero"),
    /** An operation is outside its domain, such as the root of a negative number. */
    UNDEFINED("%s is undefined"),
    /** A value is beyond about 1.8e308. */
    OVERFLOW("the result is too large for a number"),
    /** The arguments of `str2time` or `time2str` do not fit. */
    BAD_TIME("cannot convert '%s' with the format '%s': %s"),
    /** `printf` knows d, i, f, F, e, E, g, G and s. */
    BAD_FORMAT("'%s' does not start a conversion"),
    /** Concatenation is past the limit. */
    STRING_TOO_LONG("this string is longer than %s characters"),
    /** A definition depends on itself without end, or is past the limit. */
    RECURSION("'%s' recurses more than %s deep"),
    /** A set or an indexing is past the limit. Restrict it, or generate its rows with `--cuts`. */
    SET_TOO_LARGE("this has %s members, and at most %s can be gone through"),
    /** The model is past the limit. */
    MATRIX_TOO_LARGE("the matrix would have more than %s rows and non-zeros"),
    /** A `printf` or `table` statement names a file elsewhere. */
    WRITE_OUTSIDE("'%s' is outside the working directory; --allow-write permits it"),
    /** No value fits, and the solvers disagree on such a file. Integer bounds are rounded inward first. */
    CROSSED_BOUNDS("%s has lower bound %s above upper bound %s"),
    /** A lower bound is 1e20 or more, an upper bound is -1e20 or less, or the objective's constant is that large. */
    INFINITE_BOUND("%s has the bound or constant %s, which solvers cannot take"),
    /** A coefficient is `Infinity`, or overflows. */
    INFINITE_COEFFICIENT("%s has an infinite or undefined coefficient on %s"),
    /** Warning. HiGHS takes such a number for infinity and GLPK does not. */
    HUGE_BOUND("'%s' has bounds of 1e20 or more, which are written as no bound"),
    /** Warning, once for a family. Rescale the row or the variable. */
    TINY_COEFFICIENT("%s has the coefficient %s on %s; solvers drop magnitudes of 1e-9 or less"),
    /** Warning, once for a family. Rescale the row or the variable. */
    HUGE_COEFFICIENT("%s has the coefficient %s on %s; HiGHS refuses magnitudes of %s or more"),
    /** Warning. The row is written, so that solvers say the same. */
    EMPTY_ROW("%s has no variables and cannot hold, so the model is infeasible"),
    /** Warning, for the first such number. Use free MPS or LP to keep every digit. */
    LOSSY_NUMBER("fixed MPS has 12 characters for a number, so %s is written as %s"),
    /** A template has a syntax error, or uses a name or a directive that it may not. */
    TEMPLATE("the template fails: %s");

    private final String pattern;

    Problem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }
}
