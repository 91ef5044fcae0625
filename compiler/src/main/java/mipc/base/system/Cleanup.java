package mipc.base.system;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;

/** Actions that must run even when the program is stopped by a signal. */
public final class Cleanup implements AutoCloseable {
    private static final Deque<Cleanup> PENDING = new ArrayDeque<>();
    private static boolean hooked;
    private static volatile boolean stopping;

    private final Runnable action;

    private Cleanup(Runnable action) {
        this.action = action;
    }

    /** Creates something and registers its undoing in one step, so that no signal falls between the two. */
    public static <T> Guarded<T> guard(Creator<T> creator, Consumer<T> undo) throws IOException {
        synchronized (PENDING) {
            if (stopping) {
                throw Problem.INTERRUPTED.systemFailure();
            }
            if (!hooked) {
                Runtime.getRuntime().addShutdownHook(new Thread(Cleanup::runAll));
                hooked = true;
            }
            T value = creator.create();
            Cleanup cleanup = new Cleanup(() -> undo.accept(value));
            PENDING.push(cleanup);
            return new Guarded<>(value, cleanup);
        }
    }

    /** Makes a file, a folder or a process. */
    public interface Creator<T> {
        T create() throws IOException;
    }

    /** A thing that is undone when closed, or at the latest when the program ends. */
    public record Guarded<T>(T value, Cleanup cleanup) implements AutoCloseable {
        @Override
        public void close() {
            cleanup.close();
        }
    }

    /** A fresh temporary folder. */
    public static Guarded<Path> folder() {
        Path temporary = temporaryFolders().get(0);
        try {
            return folder(temporary);
        } catch (IOException e) {
            throw Problem.CANNOT_WRITE.systemFailure(temporary, TextFiles.reason(e));
        }
    }

    public static Guarded<Path> folder(Path temporary) throws IOException {
        return guard(() -> newFolder(temporary.toAbsolutePath()), Cleanup::delete);
    }

    /** Java's own temporary folders start a secure generator, which takes a tenth of a small solve. A name that is taken is safe too. */
    private static Path newFolder(Path parent) throws IOException {
        if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Path folder = parent.resolve("mipc" + Long.toUnsignedString(new Random().nextLong()));
            if (!folder.toFile().exists()) {
                return Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
        }
        return Files.createTempDirectory(parent, "mipc");
    }

    /** Where temporary files may go, best first. On Linux Java ignores TMPDIR, and says /tmp unless it is told otherwise. */
    public static List<Path> temporaryFolders() {
        File java = new File(System.getProperty("java.io.tmpdir"));
        File wanted = new File(requireNonNullElse(System.getenv("TMPDIR"), ""));
        boolean unset = java.getPath().equals("/tmp") || java.getPath().startsWith("/var/folders/");
        return unset && wanted.isDirectory() && wanted.canWrite()
                ? List.of(wanted.toPath(), java.toPath())
                : List.of(java.toPath());
    }

    /** A started program, killed with its children when closed. */
    public static Guarded<Process> process(ProcessBuilder builder) throws IOException {
        return guard(builder::start, process -> {
            if (process.isAlive()) {
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly();
                children.forEach(ProcessHandle::destroyForcibly);
                process.onExit().join();
            }
        });
    }

    /** Whether a signal is ending the program, so that errors it causes need no report. */
    public static boolean isStopping() {
        return stopping;
    }

    /** Deletes a file or a whole folder, as far as possible. */
    public static void delete(Path path) {
        File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child.toPath());
        }
        path.toFile().delete();
    }

    private static void runAll() {
        synchronized (PENDING) {
            stopping = true;
            while (!PENDING.isEmpty()) {
                PENDING.pop().action.run();
            }
        }
    }

    @Override
    public void close() {
        synchronized (PENDING) {
            if (PENDING.remove(this)) {
                action.run();
            }
        }
    }
}
