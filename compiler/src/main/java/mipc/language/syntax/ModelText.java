package mipc.language.syntax;

import java.util.List;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A model's statements with all files spliced in, the files they came from, and its syntax errors.
 *
 * @param isScript whether it has a command of AMPL, or goes on after its data
 */
public record ModelText(
        List<Source> sources, List<Clause> clauses, List<DataStep> data, boolean isScript, List<Failure> failures) {
    public static ModelText parse(Source main) {
        return parse(main, List.of());
    }

    /** The same with the files that the user names after it, if those hold commands besides data. */
    public static ModelText parse(Source main, List<Source> further) {
        return new Splicer().text(main, further);
    }

    /** The model file that ships under this name, such as {@code pq.mod}, or null. */
    public static @Nullable Source builtIn(String file) {
        String text = file.contains("..") || !file.endsWith(".mod")
                ? null
                : TextFiles.resource("templates/formulations/" + file);
        return text == null ? null : Source.of(file, text);
    }
}
