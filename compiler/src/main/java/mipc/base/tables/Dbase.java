package mipc.base.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mipc.base.source.Conventions;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.support.Numerals;
import mipc.base.tables.TableCell.CellType;
import org.jspecify.annotations.Nullable;

/** Tables in the format of dBASE III, which MathProg calls xBASE. */
public final class Dbase {
    private static final int BLOCK = 32;
    private static final int NAME = 10;
    private static final char UNDECODED = 0xFFFD;
    private static final byte END_OF_FIELDS = 0x0D;
    private static final byte END_OF_FILE = 0x1A;
    private static final Pattern LAYOUT = Pattern.compile("C\\((\\d{1,3})\\)|N\\((\\d{1,3})(?:,(\\d{1,2}))?\\)");

    /** Pairs of a language driver's number, as the header has it, and its code page. */
    private static final int[] CODE_PAGES = {
        0x01, 437, 0x02, 850, 0x03, 1252, 0x08, 865, 0x09, 437, 0x0A, 850, 0x0B, 437, 0x0D, 437, 0x0E, 850, 0x0F, 437,
        0x10, 850, 0x11, 437, 0x12, 850, 0x13, 932, 0x14, 850, 0x15, 437, 0x16, 850, 0x17, 865, 0x18, 437, 0x19, 437,
        0x1A, 850, 0x1B, 437, 0x1C, 863, 0x1D, 850, 0x1F, 852, 0x22, 852, 0x23, 852, 0x24, 860, 0x25, 850, 0x26, 866,
        0x37, 850, 0x40, 852, 0x4D, 936, 0x4E, 949, 0x4F, 950, 0x50, 874, 0x58, 1252, 0x59, 1252, 0x64, 852, 0x65, 866,
        0x66, 865, 0x67, 861, 0x6A, 737, 0x6B, 857, 0x78, 950, 0x79, 949, 0x7A, 936, 0x7B, 932, 0x7C, 874, 0x7D, 1255,
        0x7E, 1256, 0xC8, 1250, 0xC9, 1251, 0xCA, 1254, 0xCB, 1253, 0xCC, 1257
    };

    private Dbase() {}

    /** A column of text, or of numbers with so many decimals. */
    public record DbaseField(String name, boolean numeric, int width, int decimals) {}

    /** The table, for {@link Table#of}. Deleted records are left out. Only the {@code used} fields need be readable. */
    public static Source read(Path file, List<String> used, Span wanted) {
        byte[] bytes = TextFiles.bytes(file, wanted);
        List<DbaseField> fields = declaredFields(bytes, file, wanted);
        CellValues stored = records(bytes, fields, file, used, wanted);
        Conventions stated = wanted.source().conventions();
        if (stored.isAscii()) {
            return table(stored, fields.size(), file, -1, stated);
        }
        // Many writers put UTF-8 under whatever driver they have always named.
        boolean utf8 = IntStream.range(0, stored.size())
                .allMatch(k -> decoded(stored.get(k), UTF_8).indexOf(UNDECODED) < 0);
        Charset charset = utf8 ? UTF_8 : stated.encoding() != null ? stated.encoding() : codePage(bytes[29] & 0xFF);
        CellValues values = new CellValues();
        int foreign = -1;
        for (int offset = 0; offset < stored.size(); offset++) {
            CellValue cell = stored.get(offset);
            if (cell.type() == CellType.TEXT) {
                String text = decoded(cell, requireNonNullElse(charset, UTF_8));
                boolean fails = text.indexOf(UNDECODED) >= 0;
                foreign = foreign < 0 && fails ? offset : foreign;
                if (fails && charset == null) {
                    text = TextFiles.decode(cell.raw().getBytes(ISO_8859_1), file, stated)
                            .text();
                }
                cell = CellValue.text(text);
            }
            values.add(cell);
        }
        Source source = table(values, fields.size(), file, charset == null ? foreign : -1, stated);
        if (foreign >= 0 && stated.encoding() != null) {
            throw Problem.OTHER_ENCODING.at(
                    source.firstForeign(foreign), stated.encoding().name());
        }
        return source;
    }

    private static Source table(CellValues values, int width, Path file, int guessed, Conventions stated) {
        int[] rows = IntStream.rangeClosed(1, values.size() / width).toArray();
        int[] offsets = IntStream.range(0, values.size()).toArray();
        var layout = new CellGrid.GridLayout(rows, width, offsets);
        return new CellGrid(layout, values::get, cells -> Source.ofCells(file, null, cells, guessed, stated)).source();
    }

    /** Until the encoding is known, a text has a character for each of its bytes. */
    private static String decoded(CellValue cell, Charset charset) {
        return new String(cell.raw().getBytes(ISO_8859_1), charset);
    }

    private static @Nullable Charset codePage(int driver) {
        for (int k = 0; k < CODE_PAGES.length; k += 2) {
            if (CODE_PAGES[k] == driver) {
                return Conventions.encodingNamed("cp" + CODE_PAGES[k + 1]);
            }
        }
        return null;
    }

    /** Visual FoxPro stores integers, doubles and money in binary. Null for a type that is neither those nor text. */
    private static @Nullable CellValue cell(ByteBuffer bytes, int at, char type, int width) {
        boolean foxPro = (bytes.get(0) & 0xFC) == 0x30;
        if (foxPro && (type == 'I' ? width == 4 : (type == 'B' || type == 'Y') && width == 8)) {
            return CellValue.number(
                    type == 'I' ? bytes.getInt(at) : type == 'B' ? bytes.getDouble(at) : bytes.getLong(at) / 1e4);
        }
        if ("CNFDL".indexOf(type) < 0) {
            return null;
        }
        byte[] text = new byte[width];
        bytes.get(at, text);
        String cell = new String(text, ISO_8859_1).replace('\0', ' ').stripTrailing();
        double number = type == 'N' || type == 'F' ? Numerals.parse(cell.strip()) : Double.NaN;
        return Double.isNaN(number) ? CellValue.text(cell) : new CellValue(CellType.NUMBER, cell.strip(), number);
    }

    private static List<DbaseField> declaredFields(byte[] bytes, Path file, Span wanted) {
        if (bytes.length <= BLOCK) {
            throw Problem.BAD_DBASE.at(wanted, file, "it ends within its header");
        }
        int start = Short.toUnsignedInt(
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getShort(8));
        List<DbaseField> fields = new ArrayList<>();
        for (int at = BLOCK; at + BLOCK <= Math.min(start, bytes.length) && bytes[at] != END_OF_FIELDS; at += BLOCK) {
            String name = new String(bytes, at, NAME + 1, ISO_8859_1).replaceFirst("(?s)\0.*", "");
            fields.add(new DbaseField(
                    name, bytes[at + 11] == 'N' || bytes[at + 11] == 'F', bytes[at + 16] & 0xFF, bytes[at + 17]));
        }
        return fields;
    }

    /** The names of the fields, and then the records. */
    private static CellValues records(
            byte[] bytes, List<DbaseField> fields, Path file, List<String> used, Span wanted) {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long records = Integer.toUnsignedLong(header.getInt(4));
        int start = Short.toUnsignedInt(header.getShort(8));
        int width = Short.toUnsignedInt(header.getShort(10));
        if (fields.isEmpty() || 1 + fields.stream().mapToInt(DbaseField::width).sum() != width) {
            throw Problem.BAD_DBASE.at(wanted, file, "its fields do not add up to its records");
        }
        if (start + records * width > bytes.length) {
            throw Problem.BAD_DBASE.at(wanted, file, "it ends before record " + Numerals.count((double) records));
        }
        CellValues values = new CellValues();
        fields.forEach(field -> values.add(CellValue.text(field.name)));
        for (int record = 0; record < records; record++) {
            int at = start + record * width;
            if (bytes[at++] != '*') {
                for (int k = 0; k < fields.size(); k++) {
                    DbaseField field = fields.get(k);
                    char type = (char) bytes[BLOCK * (k + 1) + 11];
                    CellValue cell = cell(header, at, type, field.width);
                    if (cell == null && Table.position(used, field.name) >= 0) {
                        throw Problem.BAD_DBASE.at(
                                wanted,
                                file,
                                "its field " + field.name + " has the type " + type
                                        + ", which is neither text nor a number");
                    }
                    values.add(requireNonNullElse(cell, CellValue.EMPTY));
                    at += field.width;
                }
            }
        }
        return values;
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
