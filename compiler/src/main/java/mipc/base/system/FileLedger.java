package mipc.base.system;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import org.jspecify.annotations.Nullable;

/** The files that one run reads and writes, kept so that no output replaces an input or another output. */
public final class FileLedger {
    /** The writer of what a model's own statements put in files. */
    public static final String MODEL = "the model";

    private final Set<Object> read = new HashSet<>();
    private final Set<Object> tables = new HashSet<>();
    private final Set<Object> readTables = new HashSet<>();
    private final Map<Object, String> writers = new HashMap<>();

    private final Set<Path> inputs = new LinkedHashSet<>();

    /** The files that have been read, as they were named and in that order. */
    public synchronized List<Path> inputs() {
        return List.copyOf(inputs);
    }

    /** A query, with the name of its file or connection. */
    public record RunQuery(String database, String text) {}

    private final Set<RunQuery> queries = new LinkedHashSet<>();

    public synchronized List<RunQuery> queries() {
        return List.copyOf(queries);
    }

    /** Says whether it is new. */
    public synchronized boolean readsQuery(String database, String text) {
        return queries.add(new RunQuery(database, text));
    }

    /** Refuses a database that an output may not add tables to. It may be one that the model reads or writes. */
    public void addsTables(Path file) {
        writes(file, file.toString(), MODEL, true, null);
    }

    /** Notes an input. */
    public synchronized void reads(Path file) {
        inputs.add(file);
        note(file, null, read);
    }

    public void reads(List<Source> sources) {
        for (Source source : sources) {
            Path file = source.path();
            if (file != null) {
                reads(file);
            }
        }
    }

    /** Notes a table that the model will read. It may first write that table itself. */
    public synchronized void willReadTable(Path file) {
        note(file, null, tables);
    }

    /** Notes a table that the model reads now. One that it wrote itself is no input. */
    public synchronized void readsTable(Path file, Span place) {
        if (identities(file).stream().noneMatch(identity -> MODEL.equals(writers.get(identity)))) {
            note(file, place, readTables);
            inputs.add(file);
        }
    }

    /** Whether a file is an input of the command, and not only of the model's tables. */
    public synchronized boolean isGiven(Path file) {
        return !Collections.disjoint(identities(file), read);
    }

    /** Whether this run reads a file, or writes it. */
    public synchronized boolean knows(Path file) {
        return identities(file).stream()
                .anyMatch(identity ->
                        read.contains(identity) || readTables.contains(identity) || writers.containsKey(identity));
    }

    private void note(Path file, @Nullable Span place, Set<Object> known) {
        for (Object identity : identities(file)) {
            if (writers.containsKey(identity) && !MODEL.equals(writers.get(identity))) {
                throw Problem.OVERWRITES_INPUT.at(place, file);
            }
            known.add(identity);
        }
    }

    /** Refuses an output of a command, such as that of {@code -o}, if it would replace something. A writer may repeat itself. */
    public void writes(Path file, String writer) {
        writes(file, file.toString(), writer, false, null);
    }

    /** The same for a file that the model writes. It may add to a table that it has read, since that loses nothing. */
    public void modelWrites(Path file, String name, boolean appends, Span place) {
        writes(file, name, MODEL, appends, place);
    }

    private synchronized void writes(Path file, String name, String writer, boolean appends, @Nullable Span place) {
        List<Object> identities = identities(file);
        for (Object identity : identities) {
            if (read.contains(identity)
                    || (readTables.contains(identity) && !appends)
                    || (tables.contains(identity) && !writer.equals(MODEL))) {
                throw Problem.OVERWRITES_INPUT.at(place, name);
            }
            String other = writers.getOrDefault(identity, writer);
            if (!other.equals(writer)) {
                throw Problem.SAME_OUTPUT.at(place, name, other, writer);
            }
        }
        // A file that is replaced gives up its number, which a new file may get.
        if (!identities.isEmpty()) {
            writers.put(identities.get(0), writer);
        }
    }

    /** A file's path without links, and its number in the file system if it exists. A device or a pipe has nothing to lose. */
    private static List<Object> identities(Path file) {
        Path wanted = file.toAbsolutePath();
        try {
            if (Files.exists(wanted)) {
                BasicFileAttributes attributes = Files.readAttributes(wanted, BasicFileAttributes.class);
                return !attributes.isRegularFile()
                        ? List.of()
                        : attributes.fileKey() == null
                                ? List.of(wanted.toRealPath())
                                : List.of(wanted.toRealPath(), attributes.fileKey());
            }
            Path existing = wanted;
            while (!Files.exists(existing)) {
                existing = requireNonNull(existing.getParent());
            }
            Path path = existing.toRealPath()
                    .resolve(wanted.subpath(existing.getNameCount(), wanted.getNameCount()))
                    .normalize();
            // Through a folder that is yet to be made, .. may lead back to a file that exists.
            return Files.exists(path) ? identities(path) : List.of(path);
        } catch (IOException unreadable) {
            return List.of(wanted.normalize());
        }
    }
}
