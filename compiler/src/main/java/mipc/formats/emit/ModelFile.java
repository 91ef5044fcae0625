package mipc.formats.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleConsumer;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.formats.emit.lower.ChunkWriter;
import mipc.formats.emit.spell.FileLayout;
import mipc.formats.emit.spell.NumberWriter;

/** Writes a matrix through a format template. */
public final class ModelFile {
    /** Gives a template its values. {@code lossy} hears of each number that fixed MPS cannot hold. */
    public interface FileContext {
        Map<String, Object> of(DoubleConsumer lossy);
    }

    private final FileContext context;
    private final FormatTemplate template;
    private final Monitor monitor;
    private double lossy = Double.POSITIVE_INFINITY;

    public ModelFile(FileLayout layout, FormatTemplate template, Monitor monitor) {
        this(new PortableContext(layout), template, monitor);
    }

    public ModelFile(FileContext context, FormatTemplate template, Monitor monitor) {
        this.context = context;
        this.template = template;
        this.monitor = monitor;
    }

    /** Writes a file, whole or not at all, packed as its name says. */
    public void write(Path path) {
        Compression compression = Compression.of(path.toString());
        compression.write(path, out -> write(out, compression));
    }

    public void write(OutputStream out) throws IOException {
        write(out, Compression.NONE);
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

    private void write(OutputStream out, Compression compression) throws IOException {
        monitor.progress("writing");

        try {
            ChunkWriter writer =
                    new ChunkWriter(out, compression == Compression.GZIP ? compression::packChunk : null, monitor);
            template.render(context.of(this::lose), writer);
            writer.close();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        warnOfLoss();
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
