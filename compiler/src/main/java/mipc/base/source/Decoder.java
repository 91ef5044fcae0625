package mipc.base.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a user's file into text. It uses no charset detector: ICU4J's costs 20 ms and 14 MB, and
 * juniversalchardet 35 ms, and a statistical guess could read the same name differently in two files of one model.
 */
final class Decoder {
    /** A file that is no text shows it long before this many characters. */
    private static final int SNIFFED = 1 << 20;

    private static final char UNDECODED = 0xFFFD;

    private Decoder() {}

    /** A mark or valid UTF-8 is believed whatever the user says, since a model and its data are often saved differently. */
    static Source decode(byte[] bytes, Path path, Conventions conventions) {
        Charset wide = wideCharset(bytes);
        String text = new String(bytes, wide != null ? wide : narrowCharset(bytes));
        int doubt = wide == null && text.indexOf(UNDECODED) >= 0 ? firstInvalid(bytes, UTF_8) : -1;
        Charset named = conventions.encoding();
        if (doubt >= 0) {
            text = named == null ? withLegacyBytes(bytes) : new String(bytes, named);
            doubt = named == null ? doubt : firstInvalid(bytes, named);
        }
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == 0xFEFF) {
            from++;
        }
        // DOS tools end a file with Ctrl-Z, and some pad it with zeros.
        while (to > from && (text.charAt(to - 1) == 0x1A || text.charAt(to - 1) == 0)) {
            to--;
        }
        text = text.substring(from, to);
        if (text.lastIndexOf(0, SNIFFED) >= 0) {
            throw Problem.NOT_TEXT.failure(path);
        }
        int at = doubt < 0
                ? -1
                : Source.withLineFeeds(text.substring(0, Math.min(text.length(), doubt - from)))
                        .length();
        Source source = new Source(path.toString(), text, path, conventions, at);
        if (named != null && at >= 0) {
            throw Problem.OTHER_ENCODING.at(source.span(at, at), named.name());
        }
        return source;
    }

    /** ASCII reads the same in both, and Latin-1 is decoded by a plain copy. */
    private static Charset narrowCharset(byte[] bytes) {
        return bytes.length > Source.LONG_TEXT && Octets.areAscii(bytes) ? StandardCharsets.ISO_8859_1 : UTF_8;
    }

    /** How many characters stand before the first byte that an encoding lacks; -1 if there is none. */
    private static int firstInvalid(byte[] bytes, Charset encoding) {
        CharBuffer out = CharBuffer.allocate(bytes.length);
        return encoding.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError() ? out.position() : -1;
    }

    /** Bytes that are no UTF-8 are Windows-1252. Text in that code page all but never forms UTF-8 by chance, so a mixed file reads well too. */
    private static String withLegacyBytes(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        return out.flip().toString();
    }

    /** UTF-16 or UTF-32, known by its mark or by the zero half of its first characters. */
    static @Nullable Charset wideCharset(byte[] bytes) {
        if (TextFiles.starts(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (TextFiles.starts(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 200);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (TextFiles.starts(bytes, 0xFF, 0xFE) || (zeros[0] == 0 && zeros[1] > sample / 4)) {
            return StandardCharsets.UTF_16LE;
        }
        return TextFiles.starts(bytes, 0xFE, 0xFF) || (zeros[1] == 0 && zeros[0] > sample / 4)
                ? StandardCharsets.UTF_16BE
                : null;
    }
}
