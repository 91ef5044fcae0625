package mipc.base.tables;

import java.util.List;
import java.util.regex.Pattern;
import mipc.base.source.Conventions;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * How one table spells the numbers that it holds as text.
 *
 * @param commas whether a comma is the decimal mark
 * @param stated whether the user has said so, and with it that the other sign separates thousands
 */
public record Decimals(boolean commas, boolean stated) {
    private static final String ADVICE = "say which it is, with --decimal-mark point or --decimal-mark comma";
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DRESSED = Pattern.compile(
            "\\p{Sc}\\h*[-\\d.,]+|[-\\d.,]+\\h*(\\p{Sc}|%|\\p{L}{1,3})|\\d{1,3}([\\h']\\d{3})+([.,]\\d+)?");
    private static final Pattern BY_POINTS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern BY_COMMAS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

    /** Finds the decimal mark. A file such as {@code a;1.200} does not show it, and gets a warning. */
    public static Decimals of(Table table, Conventions conventions, Monitor monitor) {
        Conventions.DecimalMark mark = conventions.decimalMark();
        if (!(table instanceof Csv csv) || csv.separator() == ',') {
            // There a decimal comma can only stand in a text, so a file without any has decimal points.
            boolean commas = mark == Conventions.DecimalMark.COMMA && MarkedNumerals.in(table, ',') != null;
            return new Decimals(commas, commas || mark == Conventions.DecimalMark.POINT);
        }
        if (mark != null) {
            return new Decimals(mark == Conventions.DecimalMark.COMMA, true);
        }
        MarkedNumerals withCommas = MarkedNumerals.in(csv, ',');
        boolean commas = withCommas != null;
        MarkedNumerals marked = commas ? withCommas : MarkedNumerals.in(csv, '.');
        if (marked != null && marked.allDoubtful) {
            TableCell first = marked.first;
            if (commas && csv.separator() != ';') {
                throw ambiguous(first.span(), first.text());
            }
            monitor.warn(Problem.CSV_GUESSED_NUMBER
                    .warning(
                            first.span(),
                            first.text(),
                            Numerals.exact(Numerals.parse(plain(first.text()).replace(',', '.'))))
                    .withNote(ADVICE));
        }
        return new Decimals(commas, false);
    }

    /** The cells that are numbers with one decimal mark: the first, and whether that mark could separate thousands in all. */
    private record MarkedNumerals(TableCell first, boolean allDoubtful) {
        static @Nullable MarkedNumerals in(Table table, char mark) {
            TableCell first = null;
            boolean absent = table instanceof Csv csv && csv.source().text().indexOf(mark) < 0;
            for (List<TableCell> record : absent ? List.<List<TableCell>>of() : table) {
                for (TableCell cell : record) {
                    if (cell.text().indexOf(mark) >= 0
                            && !Double.isNaN(Numerals.parse(plain(cell.text()).replace(mark, '.')))) {
                        first = first == null ? cell : first;
                        if (!DOUBTFUL.matcher(plain(cell.text())).matches()) {
                            return new MarkedNumerals(first, false);
                        }
                    }
                }
            }
            return first == null ? null : new MarkedNumerals(first, true);
        }
    }

    private static String plain(String text) {
        return text.replace('\u2212', '-');
    }

    private static Failure ambiguous(Span place, String text) {
        return Problem.CSV_AMBIGUOUS_NUMBER.at(place, text).note(ADVICE);
    }

    /** The number in a word of a file that has no columns to judge by, or NaN. Either sign may mark its decimals. */
    public static double ofWord(Span word) {
        Conventions.DecimalMark mark = word.source().conventions().decimalMark();
        String text = plain(word.text());
        if (text.indexOf(',') < 0) {
            return Numerals.parse(text);
        }
        if (mark == null && DOUBTFUL.matcher(text).matches()) {
            throw ambiguous(word, text);
        }
        return new Decimals(mark != Conventions.DecimalMark.POINT, mark != null).number(word, text);
    }

    /** A cell's number, or NaN. Where commas seem to mark decimals, 1.234 could mean two things and is refused. */
    public double number(TableCell cell) {
        return cell.type() == TableCell.CellType.NUMBER ? cell.number() : number(cell.span(), plain(cell.text()));
    }

    private double number(Span place, String text) {
        if ((commas || stated) && (commas ? BY_POINTS : BY_COMMAS).matcher(text).matches()) {
            if (!stated) {
                throw ambiguous(place, text);
            }
            return Numerals.parse(text.replace(commas ? "." : ",", "").replace(',', '.'));
        }
        return Numerals.parse(commas ? text.replace(',', '.') : text);
    }

    public double require(TableCell cell) {
        double value = number(cell);
        if (!Double.isFinite(value)) {
            throw advised(
                    Problem.EXPECTED.at(
                            cell.span(), "a number", cell.isEmpty() ? "an empty cell" : "'" + cell.text() + "'"),
                    cell);
        }
        return value;
    }

    /** The failure of a cell that holds no number, with the option under which it would. */
    public static Failure advised(Failure failure, TableCell cell) {
        if (cell.span().source().sheet() != null) {
            return failure;
        }
        Failure advised = failure;
        for (boolean comma : List.of(false, true)) {
            double value = new Decimals(comma, true).number(cell);
            advised = Double.isFinite(value)
                    ? advised.note(
                            "--decimal-mark " + (comma ? "comma" : "point") + " reads it as " + Numerals.brief(value))
                    : advised;
        }
        return resemblesNumber(cell)
                ? advised.note("save the numbers without units, signs of currency and blanks")
                : advised;
    }

    /** Whether a cell holds a number with a unit, a sign of currency or blanks between its thousands. */
    public static boolean resemblesNumber(TableCell cell) {
        return DRESSED.matcher(plain(cell.text())).matches();
    }

    /** Whether some reader of tables would take a text for a number, unless it stands in quotes. */
    public static boolean isNumeral(String text) {
        return !Double.isNaN(Numerals.parse(plain(text)));
    }
}
