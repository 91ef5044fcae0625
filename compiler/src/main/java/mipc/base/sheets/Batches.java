package mipc.base.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import mipc.base.system.Workers;

/** Renders the lines of a table in batches on all cores, and writes them in their order. */
public final class Batches {
    /** So many lines go through a template at once: few enough that their cells are garbage before Java next collects. */
    private static final int LINES = 128;

    private static final int HELD = 64;

    /** The text of the lines from one up to another. */
    public interface BatchRenderer {
        byte[] render(int from, int to);
    }

    private Batches() {}

    public static void write(int lines, BatchRenderer renderer, OutputStream out) throws IOException {
        byte[][] waiting = {};
        for (int first = 0; first < lines; first += HELD * LINES) {
            int from = first;
            byte[][] earlier = waiting;
            byte[][] rendered = new byte[Math.min(HELD, (lines - first + LINES - 1) / LINES)][];
            try {
                // Packing takes long, so one thread writes the last batches while the others render the next.
                Workers.run(rendered.length + 1, lines <= LINES ? 1 : Workers.cores(), () -> task -> {
                    if (task == 0) {
                        send(earlier, out);
                    } else {
                        int start = from + (task - 1) * LINES;
                        rendered[task - 1] = renderer.render(start, Math.min(lines, start + LINES));
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            waiting = rendered;
        }
        for (byte[] batch : waiting) {
            out.write(batch);
        }
    }

    private static void send(byte[][] batches, OutputStream out) {
        try {
            for (byte[] batch : batches) {
                out.write(batch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
