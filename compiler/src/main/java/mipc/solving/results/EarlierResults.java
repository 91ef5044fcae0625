package mipc.solving.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.system.AtomicFile;
import mipc.base.system.FileLedger;
import mipc.formats.solution.SolverProblem;

/**
 * Tells the files that an earlier run left in a folder from the user's own. Each is sealed by the last digits of its time of change,
 * which follow from its name and size. Editing, copying
 * or renaming a file breaks that seal.
 */
final class EarlierResults {
    /** That of a variable, a constraint, a grid or a summary. */
    private static final Pattern HEADER =
            Pattern.compile("(?s)(([^\n]*,)?value,lower,upper,dual\\b|[^\n,]* \\\\ |item,value,detail\\s+model,).*");

    private static final int HEAD = 1 << 12;
    private static final int SEAL_MICROSECONDS = 100_000;

    private final Path folder;
    private final FileLedger ledger;

    /** The files that look like results, or that a summary lists. */
    private final Set<Path> alike = new TreeSet<>();

    private EarlierResults(Path folder, FileLedger ledger) {
        this.folder = folder;
        this.ledger = ledger;
    }

    /** Those that this run reads or writes in another way are left out. */
    static EarlierResults in(Path folder, FileLedger ledger) {
        EarlierResults earlier = new EarlierResults(folder, ledger);
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            for (Path file : all.filter(earlier::isOther).toList()) {
                earlier.consider(file);
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(folder, e);
        }
        return earlier;
    }

    private boolean isOther(Path file) {
        return file.toString().endsWith(".csv")
                && Files.isRegularFile(file)
                && Files.isReadable(file)
                && !ledger.knows(file);
    }

    private void consider(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (!HEADER.matcher(new String(in.readNBytes(HEAD), UTF_8)).matches()) {
                return;
            }
        }
        alike.add(file);
        if (ResultSummary.mayBeCalled(file.getFileName().toString().replace(".csv", ""))) {
            ResultSummary.read(TextFiles.read(file)).texts(ResultSummary.SummaryItem.TABLE).stream()
                    .filter(table -> table.matches("[\\w~]+"))
                    .map(table -> CsvFolder.file(folder, table))
                    .filter(this::isOther)
                    .forEach(alike::add);
        }
    }

    /** Whether the file for a table is there already and is no result, or is one that this run needs for something else. */
    boolean isUsers(String table) {
        Path file = CsvFolder.file(folder, table);
        return ledger.knows(file) || (Files.exists(file) && !alike.contains(file));
    }

    @SuppressWarnings("EmptyCatch")
    static void seal(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                Files.setLastModifiedTime(file, sealed(file));
            }
        } catch (IOException unsupported) {
            // A later run then keeps the file, and warns of it.
        }
    }

    private static FileTime sealed(Path file) throws IOException {
        long tenths = Math.floorDiv(Files.getLastModifiedTime(file).to(TimeUnit.MICROSECONDS), SEAL_MICROSECONDS);
        int digits = 1 + Math.floorMod((file.getFileName() + " " + Files.size(file)).hashCode(), SEAL_MICROSECONDS - 1);
        return FileTime.from(tenths * SEAL_MICROSECONDS + digits, TimeUnit.MICROSECONDS);
    }

    /** Those that are not among the {@code fresh} ones. One that only looks like a result stays, with a warning. */
    List<Path> besides(List<Path> fresh, Monitor monitor) throws IOException {
        List<Path> earlier = new ArrayList<>();
        for (Path file : alike.stream().filter(other -> !fresh.contains(other)).toList()) {
            if (sealed(file).equals(Files.getLastModifiedTime(file))) {
                earlier.add(file);
            } else {
                monitor.warn(SolverProblem.OTHER_RESULTS.warning(null, file));
            }
        }
        return earlier;
    }
}
