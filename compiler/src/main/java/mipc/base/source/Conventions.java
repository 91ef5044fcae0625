package mipc.base.source;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the user says about how files were saved. Where a part is null, mipc finds out or guesses. */
public record Conventions(
        @Nullable Charset encoding, @Nullable DecimalMark decimalMark) {
    public static final Conventions UNKNOWN = new Conventions(null, null);

    /** What stands before the decimals of a number. The other sign then separates thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The encoding of a name, or null. Java takes cp932 and cp949 for IBM's code pages, and users mean those of Windows. */
    public static @Nullable Charset encodingNamed(String name) {
        String page = name.toLowerCase(Locale.ROOT).replaceFirst("^(cp|ms|windows)-?(?=\\d+$)", "");
        for (String candidate : List.of("windows-" + page, "ms" + page, name, "cp" + page)) {
            if (candidate.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(candidate)) {
                return Charset.forName(candidate);
            }
        }
        return null;
    }
}
