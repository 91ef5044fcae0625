package mipc.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.source.TextFiles;

/** The models that GLPK installs. */
public final class GlpkExamples {
    public static final Path EXAMPLES = Path.of("/usr/share/doc/glpk-utils/examples");
    private static final Pattern VOLATILE =
            Pattern.compile("\\b(Uniform|Uniform01|Normal|Normal01|Irand224|gmtime)\\s*\\(|['\"](i?ODBC|MySQL)['\"]");

    private GlpkExamples() {}

    /** Those that use no random numbers, clock or database. */
    public static List<Path> models() throws IOException {
        Tools.need("glpsol");
        // Slim container images leave out /usr/share/doc; .ci/run puts it back.
        Tools.needIf(Files.isDirectory(EXAMPLES), EXAMPLES.toString());
        List<Path> models;
        try (Stream<Path> files = Files.walk(EXAMPLES)) {
            models = files.filter(file -> file.toString().endsWith(".mod"))
                    .filter(file -> !VOLATILE.matcher(
                                    TextFiles.read(file).text().replaceAll("(?s)/\\*.*?\\*/|#[^\n]*", ""))
                            .find())
                    .sorted()
                    .toList();
        }
        assertTrue(models.size() > 50, "found " + models.size());
        return models;
    }

    /** A new folder in which glpsol can run a model. */
    public static Path folderFor(Path model, Path scratch) throws IOException {
        // glpsol looks for tables in its working directory, and some models write there.
        Path folder = Files.createTempDirectory(scratch, "run");
        for (File table : model.getParent()
                .toFile()
                .listFiles((parent, name) ->
                        name.matches("plants.csv|markets.csv|distances.csv|parameters.csv|.*\\.dbf"))) {
            Files.copy(table.toPath(), folder.resolve(table.getName()));
        }
        return folder;
    }
}
