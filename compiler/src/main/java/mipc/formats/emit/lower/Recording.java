package mipc.formats.emit.lower;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.formats.emit.spell.ByteOutput;
import org.jspecify.annotations.Nullable;

/**
 * The rendering of a whole template, as texts and lowered loops that can be played for any matrix without Velocity. A name
 * from the context stands in a text as its key between two marks.
 *
 * <pre>{@code
 * template     "NAME $name\n#foreach($row in $rows) $row.name\n#end"
 * recording    the text "NAME |name|\n", and a loop over "rows" with the steps " " [name] "\n"
 * }</pre>
 */
public final class Recording {
    static final char MARK = 1;

    /** The key of the comments, and that of one comment while a text is repeated for each. */
    static final String COMMENTS = "comments";

    private static final int END = 0;
    private static final int TEXT = 1;
    private static final int EACH_COMMENT = 2;
    private static final int LOOP = 3;

    private final ByteOutput bytes = new ByteOutput(1 << 12);

    Recording() {}

    void addText(String text, boolean forEachComment) {
        bytes.put(forEachComment ? EACH_COMMENT : TEXT);
        put(text.getBytes(UTF_8));
    }

    void addLoop(String items, LoweredStep body, boolean namedByEntries) {
        bytes.put(LOOP);
        put(items.getBytes(UTF_8));
        bytes.put(namedByEntries ? 1 : 0);
        put(body);
    }

    byte[] finish() {
        bytes.put(END);
        return Arrays.copyOf(bytes.array, bytes.size);
    }

    private void put(byte[] text) {
        bytes.put(ByteBuffer.allocate(Integer.BYTES).putInt(text.length).array());
        bytes.put(text);
    }

    @SuppressWarnings("EnumOrdinal") // A recording is played only by the build that made it.
    private void put(@Nullable LoweredStep step) {
        bytes.put(step == null ? 0 : step.field() == null ? 1 : 2 + step.field().ordinal());
        if (step != null) {
            put(step.text());
            bytes.put(step.fixed() ? 1 : 0);
            put(step.next());
            put(step.other());
        }
    }

    public static void play(byte[] recording, Map<String, Object> context, ChunkWriter out) {
        Playback in = new Playback(recording, new HashMap<>(context));
        for (int kind = in.next(); kind != END; kind = in.next()) {
            String text = new String(in.bytes(), UTF_8);
            if (kind == LOOP) {
                boolean namedByEntries = in.next() != 0;
                out.loop((MatrixItems) requireNonNull(context.get(text)), requireNonNull(in.step()), namedByEntries);
            } else if (kind == TEXT) {
                out.write(in.filled(text));
            } else {
                for (Object comment : (List<?>) requireNonNull(context.get(COMMENTS))) {
                    in.values.put(COMMENTS, comment);
                    out.write(in.filled(text));
                }
            }
        }
    }

    private static final class Playback {
        private final TemplateField[] fields = TemplateField.values();
        private final byte[] recording;
        private final Map<String, Object> values;
        private int at;

        Playback(byte[] recording, Map<String, Object> values) {
            this.recording = recording;
            this.values = values;
        }

        int next() {
            return recording[at++] & 0xFF;
        }

        byte[] bytes() {
            int length = next() << 24 | next() << 16 | next() << 8 | next();
            at += length;
            return Arrays.copyOfRange(recording, at - length, at);
        }

        @Nullable
        LoweredStep step() {
            int code = next();
            if (code == 0) {
                return null;
            }
            byte[] text = filled(new String(bytes(), UTF_8)).getBytes(UTF_8);
            return new LoweredStep(text, code == 1 ? null : fields[code - 2], next() != 0, step(), step());
        }

        String filled(String text) {
            int open = text.indexOf(MARK);
            int close = text.indexOf(MARK, open + 1);
            return open < 0
                    ? text
                    : text.substring(0, open)
                            + values.get(text.substring(open + 1, close))
                            + filled(text.substring(close + 1));
        }
    }
}
