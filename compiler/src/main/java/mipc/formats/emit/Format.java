package mipc.formats.emit;

import java.util.Locale;

/** The built-in file formats. Each is stated by the template of its name, and nowhere else. */
public enum Format {
    MPS("mps", "mps"),
    FIXED_MPS("fixed-mps", "mps"),
    LP("lp", "lp");

    private final String spelling;
    private final String extension;

    Format(String spelling, String extension) {
        this.spelling = spelling;
        this.extension = extension;
    }

    public String spelling() {
        return spelling;
    }

    public String extension() {
        return extension;
    }

    /** The format that a file's name asks for; free MPS unless it ends in {@code .lp}. */
    public static Format of(String file) {
        return Compression.of(file).strip(file).toLowerCase(Locale.ROOT).endsWith(".lp") ? LP : MPS;
    }

    public FormatTemplate.BuiltInFormat template() {
        return new FormatTemplate.BuiltInFormat("formats/" + spelling, FormatRecordings.FLAGS);
    }
}
