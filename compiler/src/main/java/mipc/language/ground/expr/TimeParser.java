package mipc.language.ground.expr;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.HashSet;
import java.util.Set;
import mipc.base.support.Ascii;

/** The function {@code str2time}. */
final class TimeParser {
    private final String text;
    private int at;
    private int year = 1970;
    private int month = 1;
    private int day = 1;
    private int seconds;
    private final Set<Character> seen = new HashSet<>();

    private TimeParser(String text) {
        this.text = text;
    }

    static double parse(String text, String format) {
        TimeParser parser = new TimeParser(text);
        for (int k = 0; k < format.length(); k++) {
            if (format.charAt(k) == '%') {
                parser.field(++k < format.length() ? format.charAt(k) : ' ');
            } else if (format.charAt(k) != ' ') {
                parser.literal(format.charAt(k));
            }
        }
        return LocalDate.of(parser.year, parser.month, parser.day).toEpochDay() * 86400.0 + parser.seconds;
    }

    private void field(char specifier) {
        char part =
                switch (specifier) {
                    case 'b', 'h' -> 'm';
                    case 'y' -> 'Y';
                    default -> specifier;
                };
        if (part != '%' && !seen.add(part)) {
            throw new DateTimeException("%" + specifier + " appears twice, or repeats another conversion");
        }
        skipBlanks();
        switch (specifier) {
            case 'b', 'h' -> month = monthName();
            case 'd' -> day = number(2, 1, 31);
            case 'H' -> seconds += 3600 * number(2, 0, 23);
            case 'm' -> month = number(2, 1, 12);
            case 'M' -> seconds += 60 * number(2, 0, 59);
            case 'S' -> seconds += number(2, 0, 60);
            case 'y' -> year = (number(2, 0, 99) + 31) % 100 + 1969;
            case 'Y' -> year = number(4, 1, 4000);
            case 'z' -> seconds -= zone();
            case '%' -> literal('%');
            default -> throw new DateTimeException("%" + specifier + " is no conversion");
        }
    }

    private void skipBlanks() {
        while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
            at++;
        }
    }

    private void literal(char wanted) {
        skipBlanks();
        if (at == text.length() || text.charAt(at) != wanted) {
            throw expected("'" + wanted + "'");
        }
        at++;
    }

    private int number(int digits, int lowest, int highest) {
        int end = at;
        while (end < text.length() && end < at + digits && Ascii.isDigit(text.charAt(end))) {
            end++;
        }
        int value = end == at ? -1 : Integer.parseInt(text, at, end, 10);
        if (value < lowest || value > highest) {
            throw expected("a number from " + lowest + " to " + highest);
        }
        at = end;
        return value;
    }

    private int monthName() {
        for (Month candidate : Month.values()) {
            int length = 0;
            while (length < candidate.name().length()
                    && text.regionMatches(true, at, candidate.name(), 0, length + 1)) {
                length++;
            }
            if (length >= 3) {
                at += length;
                return candidate.getValue();
            }
        }
        throw expected("a month");
    }

    private int zone() {
        char sign = at < text.length() ? text.charAt(at) : ' ';
        if ("Z+-".indexOf(sign) < 0) {
            throw expected("a time zone");
        }
        at++;
        if (sign == 'Z') {
            return 0;
        }
        int offset = 3600 * number(2, 0, 23);
        at += text.startsWith(":", at) ? 1 : 0;
        offset += at < text.length() && Ascii.isDigit(text.charAt(at)) ? 60 * number(2, 0, 59) : 0;
        return sign == '-' ? -offset : offset;
    }

    private DateTimeException expected(String what) {
        return new DateTimeException("expected " + what + " at character " + (at + 1));
    }
}
