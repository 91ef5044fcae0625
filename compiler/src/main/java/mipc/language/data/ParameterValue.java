package mipc.language.data;

import java.util.LinkedHashMap;
import java.util.Map;
import mipc.base.sets.Members;
import mipc.base.support.Numerals;
import mipc.language.syntax.Scanner;

/**
 * A number or a string for a parameter, given apart from the data files.
 *
 * @param typed how the user wrote it, for messages and for the names of files
 * @param number NaN for a string
 */
public record ParameterValue(String typed, double number, String string) {
    public static ParameterValue of(double number) {
        String numeral = Numerals.exact(number);
        return new ParameterValue(numeral, Double.isFinite(number) ? number : Double.NaN, numeral);
    }

    /** A string, even if it spells a number or stands in quotes. */
    public static ParameterValue of(String string) {
        return new ParameterValue(string, Double.NaN, string);
    }

    /** Reads what follows {@code -p NAME=}: a numeral, a string in quotes, or else a string as it stands. */
    public static ParameterValue parse(String typed) {
        boolean quoted = typed.length() > 1
                && "'\"".indexOf(typed.charAt(0)) >= 0
                && Scanner.stringEnd(typed.replace('\n', ' '), 0) == typed.length();
        return new ParameterValue(
                typed, Numerals.parse(typed.strip()), quoted ? Scanner.unquote(typed, 0, typed.length()) : typed);
    }

    public static Map<String, ParameterValue> parseAll(Map<String, String> typed) {
        Map<String, ParameterValue> values = new LinkedHashMap<>();
        for (Map.Entry<String, String> setting : typed.entrySet()) {
            values.put(setting.getKey(), parse(setting.getValue()));
        }
        return values;
    }

    public int member(Members members) {
        return Double.isNaN(number) ? members.of(string) : members.of(number);
    }
}
