package mipc.solving.highs;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import mipc.base.system.ChildJava;
import mipc.base.system.Cleanup;
import mipc.base.system.Deadline;
import org.jspecify.annotations.Nullable;

/** One child process with the library in it. It serves one thread at a time, and is killed if it overruns a deadline. */
public final class HighsHost {
    private static final long POLL_MILLISECONDS = 20;

    /** A program that embeds mipc should not keep a child, and the memory of its last model, for ever. */
    private static final double IDLE_SECONDS = 10;

    /** HiGHS allocates and frees without pause. With these settings glibc keeps the memory, in place of asking the system anew. */
    private static final String ALLOCATOR =
            "glibc.malloc.tcache_count=512:glibc.malloc.trim_threshold=67108864:glibc.malloc.top_pad=16777216:glibc.malloc.mmap_threshold=33554432";

    /** Null if the child runs among the unpacked libraries. */
    private final Cleanup.@Nullable Guarded<Path> folder;

    private final Cleanup.Guarded<Process> child;
    private final HostChannel channel;
    private @Nullable String trouble;
    private int models;
    private int open;
    private volatile @Nullable Deadline deadline;
    private volatile @Nullable Deadline idleUntil;
    private volatile boolean stopped;
    private volatile boolean ended;

    /** A call of {@code Highs_function}, with the arguments that follow the model. */
    public record HostCall(String function, Object... arguments) {}

    /** An {@code int[]} or a {@code double[]} that the function fills. */
    public record Filled(Object array) {}

    /** Hears of an integer solve's bound, and of its best solution if that is new. */
    public interface Progress {
        void reached(double bound, double @Nullable [] values);
    }

    /** The child is gone: it was stopped for overrunning, or else it crashed. */
    public static final class Ended extends Exception {
        private static final long serialVersionUID = 1L;
        private final boolean stopped;

        Ended(String how, boolean stopped) {
            super(how, null, false, false);
            this.stopped = stopped;
        }

        public boolean wasStopped() {
            return stopped;
        }
    }

    /**
     * Starts a child in a new folder, or else where the libraries are {@code unpacked}. The library looks for what it depends on in
     * the working directory, so that must not be the user's.
     */
    HighsHost(Path temporary, @Nullable File unpacked) throws IOException {
        Cleanup.Guarded<Path> own = unpacked == null ? Cleanup.folder(temporary) : null;
        File home =
                own != null ? own.value().toFile() : requireNonNull(unpacked).getAbsoluteFile();
        folder = own;
        List<String> options = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-Xmx32m",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                own != null ? "-Djna.tmpdir=" + home : "-Djna.boot.library.path=" + home,
                "-Djna.nounpack=" + (own == null),
                // Otherwise JNA runs ldconfig to list the folders of libraries.
                "-Djna.platform.library.path="));
        String prefix = System.getProperty("jna.prefix");
        if (prefix != null) {
            options.add("-Djna.prefix=" + prefix);
        }
        ProcessBuilder command = ChildJava.command(
                options,
                HostMain.class,
                List.of(Long.toString(ProcessHandle.current().pid()), Boolean.toString(own == null)));
        command.environment().put("TMPDIR", temporary.toAbsolutePath().toString());
        // libffi makes a file for callbacks, which stays if the child is killed at that moment.
        command.environment().put("LIBFFI_TMPDIR", home.getPath());
        command.environment().putIfAbsent("GLIBC_TUNABLES", ALLOCATOR);
        try {
            child = Cleanup.guard(
                    command.directory(home).redirectOutput(ProcessBuilder.Redirect.DISCARD)::start, HighsHost::kill);
        } catch (IOException e) {
            removeFolder();
            throw e;
        }
        channel = new HostChannel(child.value());
        Thread guard = new Thread(this::guard, "mipc-highs");
        guard.setDaemon(true);
        guard.start();
    }

    /** The child starts no others, so they need not be looked for. */
    private static void kill(Process process) {
        await(process.destroyForcibly());
    }

    /** Unlike {@link Process#onExit}, this starts no pool of threads. */
    private static void await(Process process) {
        try {
            process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void removeFolder() {
        if (folder != null) {
            folder.close();
        }
    }

    private void guard() {
        try {
            while (!child.value().waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (stopOverdueCall() || retire()) {
                    break;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        ended = true;
        // Unlike the process's own method, this leaves what the child has sent in the pipe.
        child.value().toHandle().destroyForcibly();
        await(child.value());
        child.close();
        removeFolder();
    }

    private synchronized boolean stopOverdueCall() {
        Deadline due = deadline;
        stopped = due != null && due.isOverdue();
        return stopped;
    }

    /** False if the call has just been found overdue. It must then count as stopped, or the kill would hit the next one. */
    private synchronized boolean finishCall() {
        deadline = null;
        return !stopped;
    }

    private synchronized boolean retire() {
        Deadline idle = idleUntil;
        ended |= idle != null && idle.hasPassed();
        return ended;
    }

    /** Takes an idle child into use; false if it is gone. */
    synchronized boolean resume() {
        idleUntil = null;
        return isAlive();
    }

    /** One that was started ahead of a long compile waits for it. */
    void rest() {
        idleUntil = trouble == null ? null : Deadline.regardless(IDLE_SECONDS);
    }

    boolean isAlive() {
        return !ended;
    }

    /** Waits until the library is loaded, and gives the reason if it cannot be. */
    @Nullable
    String trouble() {
        if (trouble == null) {
            try {
                trouble = channel.awaitLoading();
            } catch (IOException e) {
                trouble = "its process did not start: " + end().getMessage();
            }
            // Nothing is then left behind even if mipc is killed.
            if (folder != null) {
                Cleanup.delete(folder.value());
            }
        }
        return trouble.isEmpty() ? null : trouble;
    }

    /** The number of a new, empty model. */
    public int create() {
        if (open++ > 0) {
            // The others have fixed the number of threads, and this one may ask for another.
            post(WireProtocol.NO_MODEL, "resetGlobalScheduler", 1);
        }
        post(models, WireProtocol.CREATE);
        return models++;
    }

    /** Has {@link #call} tell of the progress of this model's integer solves. */
    public void watch(int model, int columns) {
        post(model, WireProtocol.WATCH, columns);
    }

    /** Calls {@code Highs_function} on a model, without waiting. If the child is gone, the next call says so. */
    public void post(int model, String function, Object... arguments) {
        try {
            channel.send(function, WireProtocol.SILENT, model, arguments);
        } catch (IOException e) {
            ended = true;
        }
    }

    /** Frees a model at once, since the child may then be idle for a while. */
    public void destroy(int model) {
        open--;
        post(model, "destroy");
        // The next model may ask for another number of threads.
        post(WireProtocol.NO_MODEL, "resetGlobalScheduler", 1);
        try {
            channel.flush();
        } catch (IOException e) {
            ended = true;
        }
    }

    /** Makes some calls on a model and waits for their results, but not long past the deadline. Only the first may pass arrays in. */
    public int[] call(int model, Deadline due, Progress progress, HostCall... calls) throws Ended {
        deadline = due;
        try {
            for (int k = 0; k < calls.length; k++) {
                channel.send(
                        calls[k].function,
                        k == calls.length - 1 ? WireProtocol.REPLY_NOW : WireProtocol.REPLY_LATER,
                        model,
                        calls[k].arguments);
            }
            channel.flush();
            int[] results = new int[calls.length];
            for (int k = 0; k < calls.length; k++) {
                results[k] = channel.receive(calls[k].arguments, progress);
            }
            if (!finishCall()) {
                throw end();
            }
            return results;
        } catch (IOException e) {
            throw end();
        } finally {
            deadline = null;
        }
    }

    public String version() throws Ended {
        int[] parts = call(
                WireProtocol.NO_MODEL,
                Deadline.regardless(Double.POSITIVE_INFINITY),
                (bound, values) -> {},
                new HostCall("versionMajor"),
                new HostCall("versionMinor"),
                new HostCall("versionPatch"));
        return parts[0] + "." + parts[1] + "." + parts[2];
    }

    private Ended end() {
        ended = true;
        int exit = child.value().onExit().join().exitValue();
        List<String> words = channel.lastWords();
        return new Ended(
                (exit > 128 ? "signal " + (exit - 128) : "exit code " + exit)
                        + (words.isEmpty() ? "" : ": " + words.get(0).strip()),
                stopped);
    }
}
