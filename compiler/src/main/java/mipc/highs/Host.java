package mipc.highs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import mipc.support.ChildJava;
import mipc.support.Cleanup;
import mipc.support.Deadline;
import org.jspecify.annotations.Nullable;

/** One child process with the library in it. It serves one thread at a time, and is killed if it overruns a deadline. */
public final class Host {
    private static final long POLL_MILLISECONDS = 20;

    /** A program that embeds mipc should not keep a child, and the memory of its last model, for ever. */
    private static final double IDLE_SECONDS = 10;

    private final Cleanup.Guarded<Path> folder;
    private final Cleanup.Guarded<Process> child;
    private final Channel channel;
    private @Nullable String trouble;
    private int models;
    private volatile @Nullable Deadline deadline;
    private volatile @Nullable Deadline idleUntil;
    private volatile boolean stopped;
    private volatile boolean ended;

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
     * Starts a child in a new folder. The library looks for what it depends on in the working directory, so that must not
     * be the user's.
     */
    Host(Path temporary) throws IOException {
        folder = Cleanup.folder(temporary);
        List<String> options = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                "-Xmx32m",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Djna.tmpdir=" + folder.value(),
                // Otherwise JNA runs ldconfig to list the folders of libraries.
                "-Djna.platform.library.path="));
        String prefix = System.getProperty("jna.prefix");
        if (prefix != null) {
            options.add("-Djna.prefix=" + prefix);
        }
        try {
            child = Cleanup.process(ChildJava.command(
                            options,
                            HostMain.class,
                            List.of(Long.toString(ProcessHandle.current().pid())))
                    .directory(folder.value().toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD));
        } catch (IOException e) {
            folder.close();
            throw e;
        }
        channel = new Channel(child.value());
        Thread guard = new Thread(this::guard, "mipc-highs");
        guard.setDaemon(true);
        guard.start();
    }

    private void guard() {
        try {
            while (!child.value().waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                Deadline due = deadline;
                if (due != null && due.isOverdue()) {
                    stopped = true;
                    break;
                }
                if (retire()) {
                    break;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        ended = true;
        // Unlike the process's own method, this leaves what the child has sent in the pipe.
        child.value().toHandle().destroyForcibly();
        child.value().onExit().join();
        child.close();
        folder.close();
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

    void rest() {
        idleUntil = Deadline.regardless(IDLE_SECONDS);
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
            Cleanup.delete(folder.value());
        }
        return trouble.isEmpty() ? null : trouble;
    }

    /** The number of a new, empty model. */
    public int create() {
        post(models, Wire.CREATE);
        return models++;
    }

    /** Has {@link #call} tell of the progress of this model's integer solves. */
    public void watch(int model, int columns) {
        post(model, Wire.WATCH, columns);
    }

    /** Calls {@code Highs_function} on a model, without waiting. If the child is gone, the next call says so. */
    public void post(int model, String function, Object... arguments) {
        try {
            channel.send(function, false, model, arguments);
        } catch (IOException e) {
            ended = true;
        }
    }

    /** Frees a model at once, since the child may then be idle for a while. */
    public void destroy(int model) {
        post(model, "destroy");
        // The next model may ask for another number of threads.
        post(Wire.NO_MODEL, "resetGlobalScheduler", 1);
        try {
            channel.flush();
        } catch (IOException e) {
            ended = true;
        }
    }

    /** Calls {@code Highs_function} on a model and waits for its result, but not long past the deadline. */
    public int call(int model, String function, Deadline due, Progress progress, Object... arguments) throws Ended {
        deadline = due;
        try {
            channel.send(function, true, model, arguments);
            channel.flush();
            return channel.receive(arguments, progress);
        } catch (IOException e) {
            throw end();
        } finally {
            deadline = null;
        }
    }

    public String version() throws Ended {
        StringJoiner version = new StringJoiner(".");
        for (String part : List.of("Major", "Minor", "Patch")) {
            version.add(Integer.toString(call(
                    Wire.NO_MODEL,
                    "version" + part,
                    Deadline.regardless(Double.POSITIVE_INFINITY),
                    (bound, values) -> {})));
        }
        return version.toString();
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
