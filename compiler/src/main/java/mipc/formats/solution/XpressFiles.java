package mipc.formats.solution;

import java.util.regex.Pattern;
import mipc.base.source.Source;

/** Xpress's .slx files. */
final class XpressFiles {
    private static final Pattern RECORD = Pattern.compile("(?i)\\s*([CSDR]\\h+\\S+\\h+\\S|ENDATA)");

    private XpressFiles() {}

    /** Whether the line after this one is a record of such a file. A list of names and values may have the heading NAME too. */
    static boolean follows(Source source, SolutionLines lines) {
        return RECORD.matcher(source.text())
                .region(lines.line().end(), source.text().length())
                .lookingAt();
    }

    /** "NAME" [name] {kind name value} "ENDATA". The kind C is a column's value; the others are slacks and dual values. */
    static Solution read(SolutionBuilder reading) {
        SolutionLines lines = reading.lines;
        for (lines.require("ENDATA"); !lines.is(0, "ENDATA"); lines.require("ENDATA")) {
            if (lines.is(0, "C") && lines.count() == 3) {
                reading.value(reading.column(1), lines.number(2), NameValueFiles.digits(lines.word(2)));
            } else if (!lines.word(0).startsWith("*") && !(lines.word(0).matches("[SDR]") && lines.count() == 3)) {
                throw lines.malformed(0, "C, S, D or R, with a name and a value");
            }
        }
        return reading.finish("Xpress", true, false);
    }
}
