package mipc.base.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.source.TextFiles;
import org.jspecify.annotations.Nullable;

/** A file that appears whole on {@link #commit()}, or not at all. */
public final class AtomicFile implements AutoCloseable {
    private final Path name;
    private final Path target;
    private final Cleanup.@Nullable Guarded<Path> draft;
    private final OutputStream stream;

    private AtomicFile(Path name, Path target, Cleanup.@Nullable Guarded<Path> draft) throws IOException {
        this.name = name;
        this.target = target;
        this.draft = draft;
        this.stream = Files.newOutputStream(draft == null ? target : draft.value(), StandardOpenOption.WRITE);
    }

    public static AtomicFile create(Path path) {
        if (Files.isDirectory(path)) {
            throw Problem.CANNOT_WRITE.failure(path, "it is a folder");
        }
        try {
            boolean exists = Files.exists(path);
            if (exists && !Files.isRegularFile(path)) {
                // A pipe or a device must not be replaced by a file.
                return new AtomicFile(path, path, null);
            }
            Path target = exists ? path.toRealPath() : path.toAbsolutePath();
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Path draft = folder.resolve(".mipc-" + Long.toHexString(new Random().nextLong()) + ".tmp");
            return new AtomicFile(path, target, Cleanup.guard(() -> Files.createFile(draft), Cleanup::delete));
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    public static void write(Path path, String text) {
        try (AtomicFile file = create(path)) {
            file.stream.write(text.getBytes(UTF_8));
            file.commit();
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    public static Failure cannotWrite(Object path, IOException e) {
        return Problem.CANNOT_WRITE.systemFailure(path, TextFiles.reason(e));
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() {
        try {
            stream.close();
            if (draft != null) {
                if (Files.exists(target)
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft.value(), Files.getPosixFilePermissions(target));
                }
                Files.move(draft.value(), target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw cannotWrite(name, e);
        }
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw cannotWrite(name, e);
        } finally {
            if (draft != null) {
                draft.close();
            }
        }
    }
}
