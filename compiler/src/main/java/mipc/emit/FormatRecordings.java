package mipc.emit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.emit.lower.FormatRecorder;
import mipc.source.Source;
import mipc.source.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * What Velocity makes of the built-in templates, recorded when mipc is built, since starting Velocity takes longer than a
 * small model does. There is a recording for each setting of the flags, with holes for the names.
 */
public final class FormatRecordings {
    private static final List<String> FLAGS = List.of("maximize", "hasIntegers", "hasRows");
    private static final List<String> NAMES =
            List.of("name", "fixedName", "objective", "fixedObjective", "firstColumn");

    private FormatRecordings() {}

    /** Takes the folder of the classes. A template that does more than can be recorded gets empty files, and is left to Velocity. */
    public static void main(String[] arguments) throws IOException {
        for (Format format : Format.values()) {
            for (int setting = 0; setting < 1 << FLAGS.size(); setting++) {
                Path file = Path.of(arguments[0], "mipc", name(format, setting));
                Files.createDirectories(file.getParent());
                Files.write(file, record(format.source(), setting));
            }
        }
    }

    static byte[] record(Source template, int setting) {
        Map<String, Object> flags = new HashMap<>();
        for (int k = 0; k < FLAGS.size(); k++) {
            flags.put(FLAGS.get(k), (setting >> k & 1) != 0);
        }
        return FormatRecorder.record(template, flags, NAMES);
    }

    /** The recording that fits a context, or null. */
    static byte @Nullable [] of(Format format, Map<String, Object> context) {
        int setting = 0;
        for (int k = 0; k < FLAGS.size(); k++) {
            setting |= Boolean.TRUE.equals(context.get(FLAGS.get(k))) ? 1 << k : 0;
        }
        byte[] recording = TextFiles.resourceBytes(name(format, setting));
        return recording == null || recording.length == 0 ? null : recording;
    }

    private static String name(Format format, int setting) {
        return "recordings/" + format.spelling() + "-" + setting;
    }
}
