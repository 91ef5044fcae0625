package mipc.emit;

import java.util.List;
import java.util.Map;
import mipc.emit.lower.BulkForeach;
import mipc.emit.lower.ChunkWriter;
import mipc.source.Source;
import mipc.template.Template;

/** A template that states a file format. Its simple loops over rows and columns are lowered to byte copies. */
public final class FormatTemplate {
    private final Template template;

    private FormatTemplate(Template template) {
        this.template = template;
    }

    public static FormatTemplate of(Source source) {
        return new FormatTemplate(new Template(source, List.of(new BulkForeach())));
    }

    /** Leaves every loop to Velocity, which is the reference for the lowered loops. */
    static FormatTemplate interpreted(Source source) {
        return new FormatTemplate(new Template(source, List.of()));
    }

    void render(Map<String, Object> context, ChunkWriter out) {
        template.render(context, out);
    }
}
