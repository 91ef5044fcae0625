package mipc.formats.emit.lower;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.source.Source;
import mipc.base.template.Template;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import org.jspecify.annotations.Nullable;

/** Takes the place of the file while Velocity renders a template once, on stand-ins, to make a {@link Recording}. */
public final class FormatRecorder extends StringWriter {
    private final Recording recording = new Recording();
    private boolean sawLoop;

    /** The rows, the columns or the comments. Velocity can do nothing with one, so only a recorded loop gets past it. */
    record ListStandIn(String key, @Nullable FieldOwner owner) {}

    private FormatRecorder() {}

    /** Empty if the template does more than to test the flags, to write the names, and to run simple loops. */
    public static byte[] record(Source source, Template parsed, Map<String, Object> flags, List<String> names) {
        Map<String, Object> context = new HashMap<>(flags);
        for (String name : names) {
            context.put(name, hole(name));
        }
        context.put("rows", new ListStandIn("rows", FieldOwner.ROW));
        context.put("numberedRows", new ListStandIn("numberedRows", FieldOwner.ROW));
        context.put("columns", new ListStandIn("columns", FieldOwner.COLUMN));
        context.put(Recording.COMMENTS, new ListStandIn(Recording.COMMENTS, null));
        FormatRecorder recorder = new FormatRecorder();
        try {
            parsed.render(context, recorder);
        } catch (Failure | LoopTracer.NotLowerable leftToVelocity) {
            return new byte[0];
        }
        recorder.endText(false);
        return recorder.sawLoop && source.text().indexOf(Recording.MARK) < 0
                ? recorder.recording.finish()
                : new byte[0];
    }

    static String hole(String key) {
        return Recording.MARK + key + Recording.MARK;
    }

    /** Records what has been written since the last loop. */
    void endText(boolean forEachComment) {
        recording.addText(toString(), forEachComment);
        getBuffer().setLength(0);
    }

    void loop(ListStandIn items, LoweredStep body, boolean namedByEntries) {
        sawLoop = true;
        recording.addLoop(items.key, body, namedByEntries);
    }
}
