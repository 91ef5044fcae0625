package mipc.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import mipc.support.Monitor;
import mipc.support.system.Deadline;

/** Reports the time spent and the solver's latest log line, until it is closed. */
final class LogTicker implements AutoCloseable {
    private final Thread thread;

    LogTicker(String solver, Path log, Monitor monitor) {
        Deadline clock = Deadline.never();
        monitor.progress("solving with " + solver);
        thread = new Thread(() -> {
            try {
                while (true) {
                    Thread.sleep(500);
                    List<String> latest = tail(log, 1);
                    monitor.progress(solver + ", " + (int) clock.elapsed() + " s: "
                            + String.join("", latest).replaceAll("\\s+", " ").strip());
                }
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        });
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** The last lines of a log that are not blank; none if it cannot be read. */
    static List<String> tail(Path log, int count) {
        try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
            long length = file.length();
            byte[] bytes = new byte[(int) Math.min(length, 1 << 13)];
            file.seek(length - bytes.length);
            file.readFully(bytes);
            List<String> lines = new String(bytes, UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return lines.subList(Math.max(0, lines.size() - count), lines.size());
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
