package mipc.solving.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;

/** Reports the time spent and the solver's latest log line, until it is closed. */
final class LogTicker implements AutoCloseable {
    /** The gap follows a bound, and comes before a count. The share of the tree, which HiGHS and SCIP also give, does not. */
    private static final String GAP = "(?:e[-+]\\d\\d \\||\\d) +(\\d+\\.\\d+%)(?:\\|| +[\\d(]+[ ;])";

    private final Thread thread;

    LogTicker(String solver, Path log, Monitor monitor) {
        Deadline clock = Deadline.never();
        monitor.progress("solving with " + solver);
        thread = new Thread(() -> {
            try {
                while (true) {
                    Thread.sleep(500);
                    monitor.progress(
                            solver + ", " + (int) clock.elapsed() + " s" + inWords(String.join("", tail(log, 1))));
                }
            } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
            }
        });
        thread.setDaemon(true);
    }

    /** A line of a table means nothing without its heading, so of that only the gap is shown. */
    static String inWords(String line) {
        List<String> words = List.of(line.strip().split("\\s+", -1));
        if (line.contains("|")
                || line.contains("Src")
                || 2
                                * words.stream()
                                        .filter(word -> word.matches("\\p{L}{2,}\\p{Punct}*"))
                                        .count()
                        < words.size()) {
            String gap = "";
            for (Matcher found = Pattern.compile(GAP).matcher(line); found.find(); ) {
                gap = ", its gap " + found.group(1);
            }
            return line.contains("Large") || line.contains(" inf ") ? "" : gap;
        }
        return ": " + String.join(" ", words);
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
