package mipc.language.ground.statement;

import java.util.Locale;
import java.util.StringJoiner;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.tables.Csv;
import mipc.language.syntax.Scanner;
import org.jspecify.annotations.Nullable;

/** The places where a table can be. */
enum TableDriver {
    CSV,
    /** A database. */
    SQL,
    XBASE,
    XLSX,
    /** AMPL's text form: a line that counts the columns, a line of headings, and the rows, all with blanks between their cells. */
    TAB;

    /** Null if there is no such driver. AMPL's own go by the file's extension. */
    static @Nullable TableDriver of(String driver, String file) {
        if (driver.equals("CSV") || driver.equals("amplcsv")) {
            return CSV;
        }
        if (driver.equalsIgnoreCase("XLSX") || driver.equals("amplxl")) {
            return XLSX;
        }
        String name = file.toLowerCase(Locale.ROOT);
        if (driver.isEmpty() || driver.equals("ODBC")) {
            return name.endsWith(".tab")
                    ? TAB
                    : name.endsWith(".csv") ? CSV : name.endsWith(".xlsx") ? XLSX : driver.isEmpty() ? null : SQL;
        }
        if (driver.equalsIgnoreCase("SQL") || driver.equals("iODBC") || driver.equals("MySQL")) {
            return SQL;
        }
        return driver.equals("xBASE") ? XBASE : null;
    }

    /** A file in the text form, as the CSV file that has the same cells on the same lines. */
    static Source asCsv(Source tab) {
        StringBuilder text = new StringBuilder();
        for (String line : tab.text().split("\n", -1)) {
            StringJoiner cells = new StringJoiner(",", "", "\n");
            for (int at = 0, end;
                    at < line.length() && !line.startsWith("ampl.tab") && line.charAt(at) != '#';
                    at = Math.max(end, at + 1)) {
                boolean quoted = line.charAt(at) == '\'' || line.charAt(at) == '"';
                end = quoted ? Scanner.stringEnd(line, at) : -1;
                if (end >= 0) {
                    cells.add(Csv.quote(Scanner.unquote(line, at, end)));
                    continue;
                }
                end = at;
                while (end < line.length() && !Span.isBlank(line.charAt(end))) {
                    end++;
                }
                if (end > at) {
                    String word = line.substring(at, end);
                    cells.add(word.equals(".") ? "" : word.contains(",") ? Csv.quote(word) : word);
                }
            }
            text.append(cells);
        }
        return new Source(tab.name(), text.toString(), tab.path(), tab.conventions());
    }
}
