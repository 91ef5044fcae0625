package mipc.solving.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.formats.solution.SolverProblem;

/**
 * Tells the files that an earlier run left in a folder from the user's own. A list of them would be one more file among the
 * results, so each is sealed by the last digits of its time of change, which follow from its name and size. Editing, copying
 * or renaming a file breaks that seal.
 */
final class EarlierResults {
    private static final Pattern HEADER = Pattern.compile("(?s)([^\n]*,)?value,lower,upper,dual\\b.*");
    private static final int HEAD = 1 << 12;
    private static final int SEAL_MICROSECONDS = 100_000;

    private EarlierResults() {}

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

    /** Those that this run neither reads nor writes. One that only looks like a result stays, with a warning. */
    static List<Path> in(Path folder, FileLedger ledger, Monitor monitor) throws IOException {
        List<Path> others;
        try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            others = all.filter(file -> file.toString().endsWith(".csv")
                            && Files.isRegularFile(file)
                            && Files.isReadable(file)
                            && !ledger.knows(file))
                    .sorted()
                    .toList();
        }
        List<Path> earlier = new ArrayList<>();
        for (Path file : others) {
            try (InputStream in = Files.newInputStream(file)) {
                if (!HEADER.matcher(new String(in.readNBytes(HEAD), UTF_8)).matches()) {
                    continue;
                }
            }
            if (sealed(file).equals(Files.getLastModifiedTime(file))) {
                earlier.add(file);
            } else {
                monitor.warn(SolverProblem.OTHER_RESULTS.warning(null, file));
            }
        }
        return earlier;
    }
}
