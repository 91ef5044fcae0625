package mipc.cli.glpsol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import mipc.base.source.Problem;
import mipc.base.system.AtomicFile;
import mipc.base.system.FileLedger;
import mipc.formats.emit.Compression;
import mipc.formats.emit.ModelFile;

/** The files that the flags of one run name. As in glpsol, a folder must exist, and {@code /dev/stdout} is the terminal. */
final class GlpsolFiles implements AutoCloseable {
    private static final List<Flag> OF_PROBLEM =
            List.of(Flag.WRITE_FIXED_MPS, Flag.WRITE_FREE_MPS, Flag.WRITE_LP, Flag.WRITE_GLP);
    private static final List<Flag> OF_SOLUTION = List.of(Flag.OUTPUT, Flag.WRITE, Flag.RANGES);

    private final GlpsolLine line;
    private final Transcript transcript;
    private final FileLedger outputs = new FileLedger();
    private final Map<String, OutputStream> streams = new LinkedHashMap<>();

    GlpsolFiles(GlpsolLine line, Transcript transcript) {
        this.line = line;
        this.transcript = transcript;
    }

    /** Refuses an output that cannot be made or that would destroy an input, before any work is done. */
    void claim() {
        List<Flag> flags = new ArrayList<>(List.of(Flag.LOG, Flag.DISPLAY));
        flags.addAll(OF_PROBLEM);
        flags.addAll(line.has(Flag.CHECK) ? List.of() : OF_SOLUTION);
        for (Flag flag : flags) {
            String name = line.text(flag);
            if (name != null && !isTerminal(name)) {
                Path folder = Path.of(name).toAbsolutePath().getParent();
                if (folder != null && !Files.isDirectory(folder)) {
                    throw Problem.CANNOT_WRITE.failure(name, "no such folder");
                }
                inputsSafeFrom(flag).writes(Path.of(name), flag.spellings().get(0));
                outputs.writes(Path.of(name), flag.spellings().get(0));
            }
        }
    }

    /** A problem or a solution may be written back in the place of the file that it came from. */
    private FileLedger inputsSafeFrom(Flag output) {
        FileLedger inputs = new FileLedger();
        line.data().forEach(inputs::reads);
        if (line.format() == Flag.MATH || !OF_PROBLEM.contains(output)) {
            inputs.reads(line.input());
        }
        String solution = line.text(Flag.READ);
        if (solution != null && output != Flag.WRITE) {
            inputs.reads(Path.of(solution));
        }
        return inputs;
    }

    /** What a model's own statements must not write. Its data files are not among them, since models keep their state in such. */
    FileLedger outputs() {
        return outputs;
    }

    private static boolean isTerminal(String name) {
        return name.equals("/dev/stdout") || name.equals("/dev/stderr");
    }

    /** A file that grows as the run goes on, and keeps what it has if the run fails. */
    OutputStream stream(String name) {
        try {
            OutputStream file = new BufferedOutputStream(new FileOutputStream(name, isTerminal(name)));
            streams.put(name, Compression.of(name) == Compression.GZIP ? new GZIPOutputStream(file) : file);
            return requireNonNull(streams.get(name));
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(name, e);
        }
    }

    /** Where {@code display} and {@code printf} print. */
    Consumer<String> display() {
        String name = line.text(Flag.DISPLAY);
        if (name == null || isTerminal(name)) {
            return "/dev/stderr".equals(name) ? transcript::printAside : transcript::print;
        }
        OutputStream file = stream(name);
        return text -> {
            try {
                file.write(text.getBytes(UTF_8));
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(name, e);
            }
        };
    }

    /** Writes a file whole or not at all, packed as its name says. */
    void write(String name, ModelFile file) {
        try {
            if (name.equals("/dev/stdout")) {
                file.write(transcript);
            } else if (isTerminal(name)) {
                transcript.printAside(file.text());
            } else {
                file.write(Path.of(name));
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(name, e);
        }
    }

    /** The run ends well without this output, so an older file would pass for its own. */
    void removeStale(String name) {
        try {
            if (Files.isRegularFile(Path.of(name), LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(Path.of(name));
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(name, e);
        }
    }

    @Override
    public void close() {
        transcript.copyTo(OutputStream.nullOutputStream());
        for (Map.Entry<String, OutputStream> stream : streams.entrySet()) {
            try {
                stream.getValue().close();
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(stream.getKey(), e);
            }
        }
    }
}
