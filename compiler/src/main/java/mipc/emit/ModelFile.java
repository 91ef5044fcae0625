package mipc.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import mipc.emit.lower.ChunkWriter;
import mipc.emit.lower.MatrixItems;
import mipc.emit.lower.TemplateField.FieldOwner;
import mipc.emit.spell.FileLayout;
import mipc.emit.spell.NumberWriter;
import mipc.emit.spell.PortableStyle;
import mipc.matrix.Matrix;
import mipc.source.Problem;
import mipc.support.Ascii;
import mipc.support.Monitor;
import mipc.support.Numerals;

/** Writes a matrix through a format template. */
public final class ModelFile {
    private static final int COMMENT_LENGTH = 200;

    private final FileLayout layout;
    private final FormatTemplate template;
    private final Monitor monitor;
    private double lossy = Double.POSITIVE_INFINITY;

    public ModelFile(FileLayout layout, FormatTemplate template, Monitor monitor) {
        this.layout = layout;
        this.template = template;
        this.monitor = monitor;
    }

    /** Writes a file, whole or not at all, packed as its name says. */
    public void write(Path path) {
        Packing packing = Packing.of(path.toString());
        packing.write(path, out -> write(out, packing));
    }

    public void write(OutputStream out) throws IOException {
        write(out, Packing.NONE);
    }

    public String text() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    private void write(OutputStream out, Packing packing) throws IOException {
        monitor.progress("writing");

        try {
            ChunkWriter writer = new ChunkWriter(out, packing == Packing.GZIP ? packing::packChunk : null, monitor);
            template.render(context(), writer);
            writer.close();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        warnOfLoss();
    }

    private Map<String, Object> context() {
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
        context.put("hasRows", matrix.rows().size() > 0);
        context.put("nonzeros", matrix.nonzeros());
        context.put("rows", new MatrixItems(layout, FieldOwner.ROW, this::lose));
        context.put("columns", new MatrixItems(layout, FieldOwner.COLUMN, this::lose));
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

    /** Keeps the least, since threads meet the numbers in any order. */
    private synchronized void lose(double value) {
        lossy = Math.min(lossy, value);
    }

    private synchronized void warnOfLoss() {
        if (Double.isFinite(lossy)) {
            monitor.warn(Problem.LOSSY_NUMBER.warning(null, Numerals.exact(lossy), NumberWriter.shortened(lossy)));
        }
    }
}
