package mipc.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.system.Memory;
import mipc.cli.glpsol.GlpsolRun;
import mipc.cli.options.Command;

/** {@code mipc glpsol}, which has glpsol's arguments and exit codes in the place of mipc's own. */
record GlpsolCommand(Console console) implements Monitor {
    /** Of every failure. */
    static final int FAILED = 1;

    static boolean isNamedBy(String[] words) {
        return words.length > 0 && words[0].equals(Command.GLPSOL.spelling());
    }

    int run(List<String> words) {
        Failure failure = GlpsolRun.run(words, console.stream(), console::printAside, this, matrix -> {
            if (Main.ownsProcess()) {
                Memory.reclaim(matrix.bytes());
            }
        });
        // An error is on standard output, where glpsol has it. If standard error leads elsewhere, that gets it too.
        if (failure != null && !streamsAreJoined()) {
            console.printAside(failure.getMessage() + "\n");
        }
        return failure == null ? 0 : FAILED;
    }

    private static boolean streamsAreJoined() {
        try {
            return Main.ownsProcess() && Files.isSameFile(Path.of("/dev/stdout"), Path.of("/dev/stderr"));
        } catch (IOException unknown) {
            return false;
        }
    }

    @Override
    public void warn(Diagnostic warning) {
        console.warn(warning);
    }
}
