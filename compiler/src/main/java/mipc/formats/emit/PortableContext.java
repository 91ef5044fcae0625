package mipc.formats.emit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import mipc.base.support.Ascii;
import mipc.formats.emit.lower.MatrixItems;
import mipc.formats.emit.lower.TemplateField.FieldOwner;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.PortableStyle;
import mipc.matrix.Matrix;

/** What the built-in formats and users' templates see of a matrix. docs/formats.md lists it. */
record PortableContext(FileLayout layout) implements ModelFile.FileContext {
    private static final int COMMENT_LENGTH = 200;

    @Override
    public Map<String, Object> of(DoubleConsumer lossy) {
        Matrix matrix = layout.matrix();
        String name = portable(matrix.name());
        List<String> comments = new ArrayList<>();
        for (String note : matrix.notes()) {
            String plain = note.replaceAll("[^ -~]", "?");
            comments.add(plain.substring(0, Math.min(plain.length(), COMMENT_LENGTH)));
        }
        Map<String, Object> context = new HashMap<>();
        context.put(
                "name",
                name.isEmpty() || name.equalsIgnoreCase("free")
                        ? "model"
                        : name.substring(0, Math.min(name.length(), PortableStyle.LONGEST)));
        context.put(
                "fixedName",
                name.isEmpty() || name.toLowerCase(Locale.ROOT).contains("free")
                        ? "model"
                        : name.substring(0, Math.min(name.length(), 8)));
        context.put("comments", comments);

        context.put("maximize", matrix.objective().maximize());
        context.put("objective", layout.objectiveName(false));
        context.put("fixedObjective", layout.objectiveName(true));
        context.put("firstColumn", layout.columnName(0));
        context.put("hasIntegers", matrix.hasIntegers());
        context.put("hasRows", matrix.rowCount() > 0);
        context.put("nonzeros", matrix.nonzeros());
        context.put("rows", new MatrixItems(layout, FieldOwner.ROW, lossy));
        context.put("columns", new MatrixItems(layout, FieldOwner.COLUMN, lossy));
        return context;
    }

    private static String portable(String name) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
            char c = name.charAt(at);
            plain.append(Ascii.isLetter(c) || Ascii.isDigit(c) || c == '.' || c == '-' ? c : '_');
        }
        return plain.toString();
    }
}
