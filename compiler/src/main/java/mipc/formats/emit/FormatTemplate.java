package mipc.formats.emit;

import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import mipc.base.template.Template;
import mipc.formats.emit.lower.BulkForeach;
import mipc.formats.emit.lower.ChunkWriter;
import mipc.formats.emit.lower.Recording;

/** A template that states a file format. Its simple loops over rows and columns are lowered to byte copies. */
public sealed interface FormatTemplate {
    void render(Map<String, Object> context, ChunkWriter out);

    static FormatTemplate of(Source source) {
        return new ParsedFormat(BulkForeach.template(source));
    }

    /** Leaves every loop to Velocity, which is the reference for the lowered loops and for the recordings. */
    static FormatTemplate interpreted(Source source) {
        return new ParsedFormat(new Template(source, List.of()));
    }

    /** One that Velocity renders. */
    record ParsedFormat(Template template) implements FormatTemplate {
        @Override
        public void render(Map<String, Object> context, ChunkWriter out) {
            template.render(context, out);
        }
    }

    /** One that Velocity rendered when mipc was built, once for each setting of its flags. */
    record BuiltInFormat(String path, List<String> flags) implements FormatTemplate {
        Source source() {
            return Template.builtInSource(path + ".vm");
        }

        @Override
        public void render(Map<String, Object> context, ChunkWriter out) {
            byte[] recording = FormatRecordings.of(this, context);
            if (recording == null) {
                FormatTemplate.of(source()).render(context, out);
            } else {
                Recording.play(recording, context, out);
            }
        }
    }
}
