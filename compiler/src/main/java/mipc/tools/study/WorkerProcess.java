package mipc.tools.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import mipc.base.sql.Connections;
import mipc.base.support.Json;
import mipc.base.system.ChildJava;
import mipc.base.system.Cleanup;
import mipc.base.system.Workers;
import org.jspecify.annotations.Nullable;

/** A worker as the study sees it. A request and its answer are each one line of JSON. */
final class WorkerProcess implements AutoCloseable {
    private static final String ENDED = "";

    private final Cleanup.Guarded<Path> scratch = Cleanup.folder();
    private final Cleanup.Guarded<Process> process;
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();

    /** Connections travel in the environment, which other users cannot list. */
    WorkerProcess(StudyRequest first, int jobs, Connections connections) throws IOException {
        List<String> options = new ArrayList<>(List.of(
                "-Xmx" + Math.max(64, (Runtime.getRuntime().maxMemory() >> 20) / jobs) + "m",
                "-XX:ErrorFile=" + scratch.value().resolve("crash.txt"),
                "-Djava.io.tmpdir=" + scratch.value()));
        if (first.sharesWorker()) {
            options.add("-XX:TieredStopAtLevel=1");
        }
        ProcessBuilder builder = ChildJava.command(options, first.worker(), List.of());
        builder.environment().putAll(connections.variables());
        try {
            process = Cleanup.process(builder.redirectError(ProcessBuilder.Redirect.DISCARD));
        } catch (IOException e) {
            scratch.close();
            throw e;
        }
        BufferedReader lines = process.value().inputReader(UTF_8);
        Workers.start(() -> {
            try {
                // Java's report of a crash comes this way too.
                lines.lines().filter(line -> line.startsWith("{")).forEach(answers::add);
            } finally {
                answers.add(ENDED);
            }
            return true;
        });
    }

    static byte[] line(Map<String, Object> message) {
        return (Json.write(message).replace('\n', ' ') + "\n").getBytes(UTF_8);
    }

    /** The answer; null if none has come in time. */
    @Nullable
    JsonFields ask(Map<String, Object> request, double seconds) throws IOException, InterruptedException {
        process.value().getOutputStream().write(line(request));
        process.value().getOutputStream().flush();
        String answer = answers.poll((long) seconds, TimeUnit.SECONDS);
        if (ENDED.equals(answer)) {
            throw new IOException("exit code " + process.value().waitFor());
        }
        return answer == null ? null : JsonFields.parse(answer);
    }

    @Override
    public void close() {
        process.close();
        scratch.close();
    }
}
