package mipc.language.ground.expr;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.Locale;

/** The function {@code time2str}. */
final class TimePrinter {
    private TimePrinter() {}

    static String print(double seconds, String format) {
        if (seconds < -62135596800.0 || seconds > 64092211199.0) {
            throw new DateTimeException("the year must lie between 1 and 4000");
        }
        return print(LocalDateTime.ofEpochSecond(Math.round(seconds), 0, ZoneOffset.UTC), format);
    }

    private static String print(LocalDateTime time, String format) {
        StringBuilder out = new StringBuilder();
        for (int k = 0; k < format.length(); k++) {
            if (format.charAt(k) == '%') {
                out.append(field(time, ++k < format.length() ? format.charAt(k) : ' '));
            } else {
                out.append(format.charAt(k));
            }
        }
        return out.toString();
    }

    private static String field(LocalDateTime time, char specifier) {
        int weekday = time.getDayOfWeek().getValue();
        int clock = (time.getHour() + 11) % 12 + 1;
        return switch (specifier) {
            case 'a' -> field(time, 'A').substring(0, 3);
            case 'A' -> capitalised(time.getDayOfWeek().name());
            case 'b', 'h' -> field(time, 'B').substring(0, 3);
            case 'B' -> capitalised(time.getMonth().name());
            case 'C' -> padded("%02d", time.getYear() / 100);
            case 'd' -> padded("%02d", time.getDayOfMonth());
            case 'D' -> print(time, "%m/%d/%y");
            case 'e' -> padded("%2d", time.getDayOfMonth());
            case 'F' -> print(time, "%Y-%m-%d");
            case 'g' -> padded("%02d", time.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case 'G' -> padded("%04d", time.get(IsoFields.WEEK_BASED_YEAR));
            case 'H' -> padded("%02d", time.getHour());
            case 'I' -> padded("%02d", clock);
            case 'j' -> padded("%03d", time.getDayOfYear());
            case 'k' -> padded("%2d", time.getHour());
            case 'l' -> padded("%2d", clock);
            case 'm' -> padded("%02d", time.getMonthValue());
            case 'M' -> padded("%02d", time.getMinute());
            case 'p' -> time.getHour() < 12 ? "AM" : "PM";
            case 'P' -> time.getHour() < 12 ? "am" : "pm";
            case 'R' -> print(time, "%H:%M");
            case 'S' -> padded("%02d", time.getSecond());
            case 'T' -> print(time, "%H:%M:%S");
            case 'u' -> padded("%d", weekday);
            case 'U' -> padded("%02d", (time.getDayOfYear() + 6 - weekday % 7) / 7);
            case 'V' -> padded("%02d", time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case 'w' -> padded("%d", weekday % 7);
            case 'W' -> padded("%02d", (time.getDayOfYear() + 7 - weekday) / 7);
            case 'y' -> padded("%02d", time.getYear() % 100);
            case 'Y' -> padded("%04d", time.getYear());
            case '%' -> "%";
            default -> throw new DateTimeException("%" + specifier + " is no conversion");
        };
    }

    private static String padded(String layout, int value) {
        return String.format(Locale.ROOT, layout, value);
    }

    private static String capitalised(String name) {
        return name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    }
}
