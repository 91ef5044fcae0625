package mipc.cli.glpsol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import mipc.base.support.Ascii;
import mipc.base.support.Numerals;
import mipc.base.system.AtomicFile;
import mipc.language.ground.context.Terminal;
import mipc.language.ir.Statement;
import mipc.matrix.Matrix;

/** glpsol's terminal: standard output, with its copy in the file of {@code --log}. The lines in it are the ones that scripts read. */
final class Transcript extends OutputStream implements Terminal {
    private final OutputStream out;
    private final Consumer<String> aside;
    private OutputStream log = OutputStream.nullOutputStream();

    Transcript(OutputStream out, Consumer<String> aside) {
        this.out = out;
        this.aside = aside;
    }

    void copyTo(OutputStream file) {
        log = file;
    }

    @Override
    public void write(int single) throws IOException {
        write(new byte[] {(byte) single}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
        log.write(bytes, from, length);
    }

    @Override
    public void print(String text) {
        try {
            write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw AtomicFile.cannotWrite("standard output", e);
        }
    }

    @Override
    public void printAside(String text) {
        aside.accept(text);
    }

    /** Prints a line of glpsol's own, at once, since a long step may follow. */
    void say(String line) {
        print(line + "\n");
        try {
            out.flush();
            log.flush();
        } catch (IOException e) {
            throw AtomicFile.cannotWrite("standard output", e);
        }
    }

    @Override
    public void announce(Statement statement) {
        if (statement instanceof Statement.Constraint || statement instanceof Statement.Objective) {
            say("Generating " + ((Statement.Declaration) statement).entity().name() + "...");
        } else if (statement instanceof Statement.Check) {
            say("Checking (line " + statement.span().line() + ")...");
        }
    }

    /** The size of a problem, before it is solved. */
    void size(Matrix matrix) {
        say(counted(matrix.rowCount(), "row") + ", " + counted(matrix.columnCount(), "column") + ", "
                + counted(matrix.nonzeros(), "non-zero"));
    }

    private static String counted(long count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    /** The same after {@code --check}. */
    void characteristics(Matrix matrix) {
        int costs = 0;
        for (int column = 0, size = matrix.columnCount(); column < size; column++) {
            costs += matrix.cost(column) != 0 ? 1 : 0;
        }
        say("--- Problem Characteristics ---");
        characteristic("rows              ", matrix.rowCount());
        characteristic("columns           ", matrix.columnCount());
        characteristic("non-zeros (matrix)", matrix.nonzeros());
        characteristic("non-zeros (objrow)", costs);
    }

    private void characteristic(String what, long count) {
        say("Number of " + what + " = " + Ascii.padded(Long.toString(count), 8));
    }

    /** The memory is what Java holds; HiGHS has its own in another process. */
    void resources(double seconds) {
        long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        say("Time used:   " + Numerals.fixed(seconds, 1) + " secs");
        say("Memory used: " + Numerals.fixed(bytes / (double) (1 << 20), 1) + " Mb (" + bytes + " bytes)");
    }
}
