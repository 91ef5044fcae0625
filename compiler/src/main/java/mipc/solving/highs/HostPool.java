package mipc.solving.highs;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.JarFiles;
import mipc.base.source.TextFiles;
import mipc.base.system.Cleanup;
import org.jspecify.annotations.Nullable;

/** The child processes. A thread keeps one for all the models that it has open, and then leaves it to the next. */
public final class HostPool {
    private static final Deque<HighsHost> IDLE = new ArrayDeque<>();
    private static final ThreadLocal<@Nullable HighsHost> OWN = new ThreadLocal<>();
    private static final Map<HighsHost, Integer> OPEN_MODELS = new HashMap<>();
    private static volatile Path temporary = Cleanup.temporaryFolders().get(0);
    /** False once the unpacked libraries have failed to run. */
    private static volatile boolean usesUnpacked = true;

    private static @Nullable String trouble;
    private static @Nullable String version;

    private HostPool() {}

    /** Starts children now, so that they load the library while the model is compiled. */
    public static synchronized void prepare(int count) {
        for (int k = 0; k < count; k++) {
            try {
                rest(new HighsHost(temporary, libraries()));
            } catch (IOException reportedWhenNeeded) {
                return;
            }
        }
    }

    /** Why the library cannot be used, or null if it can. A folder for temporary files may forbid running code, so each is tried. */
    public static synchronized @Nullable String trouble() {
        for (Path folder : version == null && trouble == null ? Cleanup.temporaryFolders() : List.<Path>of()) {
            temporary = folder;
            try {
                HighsHost host = take();
                version = host.version();
                rest(host);
                trouble = null;
                break;
            } catch (IOException e) {
                trouble = trouble == null ? TextFiles.reason(e) : trouble;
            } catch (HighsHost.Ended e) {
                trouble = e.getMessage();
            }
        }
        return trouble;
    }

    /** The library's version, once {@link #trouble} has found none. */
    public static synchronized String version() {
        return requireNonNull(version);
    }

    /** The child of this thread; {@link #release} must follow. */
    public static HighsHost acquire() throws IOException {
        HighsHost own = OWN.get();
        HighsHost host = own != null && own.isAlive() ? own : take();
        OWN.set(host);
        synchronized (IDLE) {
            OPEN_MODELS.merge(host, 1, Integer::sum);
        }
        return host;
    }

    public static void release(HighsHost host) {
        synchronized (IDLE) {
            if (OPEN_MODELS.merge(host, -1, Integer::sum) > 0) {
                return;
            }
            OPEN_MODELS.remove(host);
        }
        if (host.equals(OWN.get())) {
            OWN.remove();
        }
        rest(host);
    }

    private static void rest(HighsHost host) {
        host.rest();
        synchronized (IDLE) {
            IDLE.push(host);
        }
    }

    private static HighsHost take() throws IOException {
        while (true) {
            HighsHost idle;
            synchronized (IDLE) {
                idle = IDLE.poll();
            }
            if (idle == null) {
                return started();
            }
            if (idle.resume() && idle.trouble() == null) {
                return idle;
            }
        }
    }

    private static @Nullable File libraries() {
        return usesUnpacked ? JarFiles.unpacked(HighsLibrary.UNPACKED) : null;
    }

    /** Where the unpacked libraries have gone or cannot be run, a host unpacks its own. */
    private static HighsHost started() throws IOException {
        while (true) {
            File libraries = libraries();
            HighsHost host = new HighsHost(temporary, libraries);
            String problem = host.trouble();
            if (problem == null) {
                return host;
            }
            if (libraries == null) {
                throw new IOException(problem);
            }
            usesUnpacked = false;
        }
    }
}
