package mipc.support.tabular;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.support.Numerals;

/** Tables in the format of dBASE III, which MathProg calls xBASE. */
public final class Dbase {
    private static final int BLOCK = 32;
    private static final int NAME = 10;
    private static final byte END_OF_FIELDS = 0x0D;
    private static final byte END_OF_FILE = 0x1A;
    private static final Pattern LAYOUT = Pattern.compile("C\\((\\d{1,3})\\)|N\\((\\d{1,3})(?:,(\\d{1,2}))?\\)");

    private Dbase() {}

    /** A column of text, or of numbers with so many decimals. */
    public record DbaseField(String name, boolean numeric, int width, int decimals) {}

    /** The table as the bytes of a CSV file, with its text in quotes and in its own encoding. Deleted records are left out. */
    public static byte[] asCsv(byte[] bytes, Path file, Span wanted) {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length <= BLOCK) {
            throw Problem.BAD_DBASE.at(wanted, file, "it ends within its header");
        }
        long records = Integer.toUnsignedLong(header.getInt(4));
        int start = Short.toUnsignedInt(header.getShort(8));
        int width = Short.toUnsignedInt(header.getShort(10));
        List<DbaseField> fields = new ArrayList<>();
        for (int at = BLOCK; at + BLOCK <= Math.min(start, bytes.length) && bytes[at] != END_OF_FIELDS; at += BLOCK) {
            String name = new String(bytes, at, NAME + 1, ISO_8859_1).replaceFirst("(?s)\0.*", "");
            fields.add(new DbaseField(
                    name, bytes[at + 11] == 'N' || bytes[at + 11] == 'F', bytes[at + 16] & 0xFF, bytes[at + 17]));
        }
        if (fields.isEmpty() || 1 + fields.stream().mapToInt(DbaseField::width).sum() != width) {
            throw Problem.BAD_DBASE.at(wanted, file, "its fields do not add up to its records");
        }
        if (start + records * width > bytes.length) {
            throw Problem.BAD_DBASE.at(wanted, file, "it ends before record " + Numerals.count((double) records));
        }
        StringBuilder text = new StringBuilder(
                fields.stream().map(field -> Csv.quote(field.name)).collect(Collectors.joining(",", "", "\n")));
        for (int record = 0; record < records; record++) {
            int at = start + record * width;
            if (bytes[at++] != '*') {
                StringJoiner line = new StringJoiner(",", "", "\n");
                for (DbaseField field : fields) {
                    String cell = new String(bytes, at, field.width, ISO_8859_1)
                            .replace('\0', ' ')
                            .stripTrailing();
                    line.add(
                            field.numeric && !Double.isNaN(Numerals.parse(cell.strip()))
                                    ? cell.strip()
                                    : Csv.quote(cell));
                    at += field.width;
                }
                text.append(line);
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    /** The fields that a layout such as {@code C(8)N(10,4)} gives to some names. */
    public static List<DbaseField> fields(List<String> names, String layout, Span place) {
        List<DbaseField> fields = new ArrayList<>();
        Matcher next = LAYOUT.matcher(layout);
        int at = 0;
        for (String name : names) {
            int width = next.region(at, layout.length()).lookingAt()
                    ? Integer.parseInt(requireNonNullElse(next.group(1), next.group(2)))
                    : 0;
            if (width < 1 || width > 255) {
                throw Problem.EXPECTED.at(
                        place, "C(width) or N(width,decimals) for the field " + name, "'" + layout.substring(at) + "'");
            }
            if (name.length() > NAME) {
                throw Problem.EXPECTED.at(place, "field names of at most " + NAME + " characters", "'" + name + "'");
            }
            fields.add(new DbaseField(
                    name, next.group(1) == null, width, Integer.parseInt(requireNonNullElse(next.group(3), "0"))));
            at = next.end();
        }
        return fields;
    }

    /** A whole file, from the text of each cell. */
    public static byte[] write(List<DbaseField> fields, List<List<String>> records, Span place) {
        int start = BLOCK * (fields.size() + 1) + 1;
        int width = 1 + fields.stream().mapToInt(DbaseField::width).sum();
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(start + (long) width * records.size() + 1))
                .order(ByteOrder.LITTLE_ENDIAN);
        // The version, and a fixed date, so that the same table has the same bytes.
        out.put(new byte[] {3, 70, 1, 1})
                .putInt(records.size())
                .putShort((short) start)
                .putShort((short) width);
        for (int k = 0; k < fields.size(); k++) {
            DbaseField field = fields.get(k);
            int at = BLOCK * (k + 1);
            out.put(at, field.name.getBytes(ISO_8859_1))
                    .put(at + 11, (byte) (field.numeric ? 'N' : 'C'))
                    .put(at + 16, (byte) field.width)
                    .put(at + 17, (byte) field.decimals);
        }
        out.position(start - 1).put(END_OF_FIELDS);
        for (List<String> record : records) {
            out.put((byte) ' ');
            for (int k = 0; k < fields.size(); k++) {
                out.put(cell(fields.get(k), record.get(k), place));
            }
        }
        return out.put(END_OF_FILE).array();
    }

    private static byte[] cell(DbaseField field, String text, Span place) {
        double number = Numerals.parse(text);
        byte[] bytes = (field.numeric && Double.isFinite(number) ? Numerals.fixed(number, field.decimals) : text)
                .getBytes(UTF_8);
        if (bytes.length > field.width || (field.numeric && !Double.isFinite(number))) {
            throw Problem.DBASE_FIELD.at(place, text, field.name);
        }
        byte[] cell = new byte[field.width];
        Arrays.fill(cell, (byte) ' ');
        System.arraycopy(bytes, 0, cell, field.numeric ? field.width - bytes.length : 0, bytes.length);
        return cell;
    }
}
