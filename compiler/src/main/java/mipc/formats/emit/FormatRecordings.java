package mipc.formats.emit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.template.Template;
import mipc.formats.emit.lower.BulkForeach;
import mipc.formats.emit.lower.FormatRecorder;
import org.jspecify.annotations.Nullable;

/**
 * What Velocity makes of the built-in templates, recorded when mipc is built, since starting Velocity takes longer than a
 * small model does. There is a recording for each setting of the flags, with holes for the names.
 */
public final class FormatRecordings {
    static final List<String> FLAGS = List.of("maximize", "hasIntegers", "hasRows");
    private static final List<String> NAMES =
            List.of("name", "fixedName", "objective", "fixedObjective", "firstColumn");

    private FormatRecordings() {}

    /** Takes the folder of the classes. A template that does more than can be recorded gets empty files, and is left to Velocity. */
    public static void main(String[] arguments) throws IOException {
        for (Format format : Format.values()) {
            recordAll(format.template(), NAMES, arguments[0]);
        }
        for (GlpsolFormat format : GlpsolFormat.values()) {
            // These only write the values of their context, so each can be a hole.
            List<String> names = new ArrayList<>(Pattern.compile("\\$\\{?(\\w+)")
                    .matcher(format.template().source().text())
                    .results()
                    .map(found -> found.group(1))
                    .toList());
            names.removeAll(format.template().flags());
            recordAll(format.template(), names, arguments[0]);
        }
    }

    private static void recordAll(FormatTemplate.BuiltInFormat format, List<String> names, String classes)
            throws IOException {
        Source source = format.source();
        Template parsed = BulkForeach.template(source);
        for (int setting = 0; setting < 1 << format.flags().size(); setting++) {
            Path file = Path.of(classes, "mipc", name(format, setting));
            Files.createDirectories(file.getParent());
            Files.write(file, FormatRecorder.record(source, parsed, flags(format.flags(), setting), names));
        }
    }

    static byte[] record(Source template, int setting) {
        return FormatRecorder.record(template, BulkForeach.template(template), flags(FLAGS, setting), NAMES);
    }

    static Map<String, Object> flags(List<String> names, int setting) {
        Map<String, Object> flags = new HashMap<>();
        for (int k = 0; k < names.size(); k++) {
            flags.put(names.get(k), (setting >> k & 1) != 0);
        }
        return flags;
    }

    /** The recording that fits a context, or null. */
    static byte @Nullable [] of(FormatTemplate.BuiltInFormat format, Map<String, Object> context) {
        int setting = 0;
        for (int k = 0; k < format.flags().size(); k++) {
            setting |= Boolean.TRUE.equals(context.get(format.flags().get(k))) ? 1 << k : 0;
        }
        byte[] recording = TextFiles.resourceBytes(name(format, setting));
        return recording == null || recording.length == 0 ? null : recording;
    }

    private static String name(FormatTemplate.BuiltInFormat format, int setting) {
        return "recordings/" + format.path() + "-" + setting;
    }
}
