package mipc.formats.emit;

import java.util.List;
import java.util.Locale;

/** The files that mipc writes in glpsol's place. Each is stated by the template of its name in {@code templates/glpsol}. */
public enum GlpsolFormat {
    FIXED_MPS("hasIntegers objectiveIsRow hasConstant hasRanges hasBounds"),
    FREE_MPS("hasIntegers objectiveIsRow hasConstant hasRanges hasBounds"),
    LP("hasIntegers maximize hasConstant hasBounds isEmpty"),
    GLP("hasIntegers maximize hasConstant hasName hasObjectiveName"),
    REPORT("basic interior maximize hasObjectiveName"),
    SOLUTION("basic interior maximize hasObjectiveName");

    private final String flags;

    GlpsolFormat(String flags) {
        this.flags = flags;
    }

    public FormatTemplate.BuiltInFormat template() {
        return new FormatTemplate.BuiltInFormat(
                "glpsol/" + name().toLowerCase(Locale.ROOT).replace('_', '-'), List.of(flags.split(" ")));
    }
}
