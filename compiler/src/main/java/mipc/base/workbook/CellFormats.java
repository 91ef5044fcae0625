package mipc.base.workbook;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.base.tables.CellValue;
import org.jspecify.annotations.Nullable;

/** Tells which styles of a workbook show a number as a date or with zeros in front, and spells such numbers. */
final class CellFormats {
    /** In a number format: literal text, a colour or a condition, and an escaped character. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    private static final double LAST_DAY = 2_958_466;
    private static final int SECONDS_A_DAY = 86_400;

    private final Map<String, String> codes = new HashMap<>();
    private final BitSet dates = new BitSet();
    /** By style, the digits of a format such as 00000. */
    private final Map<Integer, Integer> padded = new HashMap<>();

    private int styles;
    private String list = "";
    private boolean from1904;

    /** The styles that show a number of days as hours, even past 24. */
    private final BitSet elapsed = new BitSet();

    private boolean spellsElapsed;

    /** From now on such a number keeps its value, and gets the spelling of a time besides. */
    void spellElapsed() {
        spellsElapsed = true;
    }

    void countFrom1904(boolean does) {
        from1904 = does;
    }

    /** Takes an element of the styles. Conditional formats come later, with numbers of their own that mean nothing to a cell. */
    boolean read(XMLStreamReader xml) {
        switch (xml.getLocalName()) {
            case "numFmts", "cellXfs", "cellStyleXfs", "dxfs" -> list = xml.getLocalName();
            case "numFmt" -> {
                if (list.equals("numFmts")) {
                    codes.put(Workbook.attribute(xml, "numFmtId"), Workbook.attribute(xml, "formatCode"));
                }
            }
            case "xf" -> {
                if (list.equals("cellXfs")) {
                    String code = codes.getOrDefault(Workbook.attribute(xml, "numFmtId"), "");
                    if (code.matches("0{2,40}")) {
                        padded.put(styles, code.length());
                    }
                    elapsed.set(
                            styles,
                            ELAPSED.matcher(code).find()
                                    || (code.isEmpty()
                                            && Workbook.attribute(xml, "numFmtId")
                                                    .equals("46")));
                    dates.set(styles++, isDate(Workbook.attribute(xml, "numFmtId")));
                }
            }
            default -> {}
        }
        return true;
    }

    /** The built-in formats of dates have these numbers, unless the workbook defines them otherwise. */
    private boolean isDate(String format) {
        String code = codes.get(format);
        double id = Numerals.parse(format);
        return code == null
                ? (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || id == 45 || id == 47 || (id >= 50 && id <= 58)
                : !ELAPSED.matcher(code).find()
                        && DATE_PART
                                .matcher(LITERAL.matcher(code).replaceAll(""))
                                .find();
    }

    /** A number as its cell stores it. A code keeps the zeros that its style puts in front, and digits that a double cannot hold. */
    CellValue number(int style, String stored, double number) {
        if (spellsElapsed && style >= 0 && elapsed.get(style) && number >= 0) {
            long seconds = Math.round(number * SECONDS_A_DAY);
            return CellValue.code(
                    String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60),
                    number);
        }
        int width = padded.isEmpty() ? 0 : padded.getOrDefault(style, 0);
        boolean isCode = (width > stored.length() || stored.length() > Numerals.EXACT_DIGITS)
                && stored.chars().allMatch(c -> Ascii.isDigit((char) c));
        return isCode
                ? CellValue.code("0".repeat(Math.max(0, width - stored.length())) + stored, number)
                : CellValue.number(number);
    }

    /** The text of a number if its style shows it as a date; else null. */
    @Nullable
    String date(int style, double days) {
        if (style < 0 || !dates.get(style) || !(days >= 0 && days < LAST_DAY)) {
            return null;
        }
        // Spreadsheets count a 29 February 1900.
        LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 61 ? 31 : 30);
        return spelt(epoch.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY)), days >= 1);
    }

    /** The same for a date that is stored as ISO 8601 text; that text if it is no date or time. */
    static String date(String stored) {
        String local = stored.replaceFirst("^T|(Z|(?<=:\\d\\d)[+-]\\d\\d:\\d\\d)$", "");
        boolean hasDay = local.indexOf('-') > 0;
        try {
            LocalDateTime moment = LocalDateTime.parse(
                    !hasDay ? "1900-01-01T" + local : local.contains("T") ? local : local + "T00:00");
            return spelt(moment.plusNanos(500_000_000).withNano(0), hasDay && moment.getYear() >= 1900);
        } catch (DateTimeException e) {
            return stored;
        }
    }

    private static String spelt(LocalDateTime moment, boolean withDay) {
        String time = moment.format(DateTimeFormatter.ISO_LOCAL_TIME);
        return !withDay ? time : moment.toLocalDate() + (time.equals("00:00:00") ? "" : " " + time);
    }
}
