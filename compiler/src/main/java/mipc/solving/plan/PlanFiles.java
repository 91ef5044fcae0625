package mipc.solving.plan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.source.Conventions;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.base.tables.Table;
import mipc.base.workbook.Workbooks;
import mipc.solving.results.ResultSummary;
import org.jspecify.annotations.Nullable;

/** The tables of a plan by name: the CSV files of a folder, the sheets of a workbook, or one CSV file. Each is read when it is asked for. */
public final class PlanFiles {
    private static final int HEAD = 1 << 12;
    private static final Pattern ONE_TABLE = Pattern.compile("(?is)(.*\\bvalue\\W+lower\\W+upper\\b|[^\n,;]* \\\\ ).*");

    private final Path place;
    private final boolean isWorkbook;
    private final Map<String, Supplier<Source>> tables;
    private final FileLedger ledger;
    private final Monitor monitor;

    private PlanFiles(
            Path place, boolean isWorkbook, Map<String, Supplier<Source>> tables, FileLedger ledger, Monitor monitor) {
        this.ledger = ledger;
        this.place = place;
        this.isWorkbook = isWorkbook;
        this.tables = tables;
        this.monitor = monitor;
    }

    /** A pipe is taken for a solver's file, since it can be read only once. */
    public static boolean recognises(Path place) {
        if (!Files.isRegularFile(place)) {
            return Files.isDirectory(place);
        }
        try (InputStream in = Files.newInputStream(place)) {
            byte[] head = in.readNBytes(HEAD);
            return Workbooks.recognises(head)
                    || (isCsv(place)
                            && ONE_TABLE
                                    .matcher(new String(head, ISO_8859_1).replace("\0", ""))
                                    .matches());
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }

    private static boolean isCsv(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    public static PlanFiles open(Path place, Conventions conventions, FileLedger ledger, Monitor monitor) {
        if (!Files.isDirectory(place)) {
            ledger.reads(place);
            byte[] bytes = TextFiles.bytes(place, null);
            if (Workbooks.recognises(bytes)) {
                return new PlanFiles(place, true, Workbooks.byName(bytes, place), ledger, monitor);
            }
        }
        Map<String, Supplier<Source>> tables = new LinkedHashMap<>();
        try (Stream<Path> all = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
            // macOS and spreadsheets leave hidden files and locks beside those that they have opened.
            for (Path file : all.filter(each -> isCsv(each)
                            && Files.isRegularFile(each)
                            && !each.getFileName().toString().matches("[.~].*"))
                    .sorted()
                    .toList()) {
                tables.put(
                        file.getFileName().toString().replaceFirst("(?i)\\.csv$", ""),
                        () -> TextFiles.read(file, conventions));
            }
        } catch (IOException e) {
            throw Problem.CANNOT_READ.failure(place, TextFiles.reason(e));
        }
        return new PlanFiles(place, false, tables, ledger, monitor);
    }

    public Path place() {
        return place;
    }

    boolean isWorkbook() {
        return isWorkbook;
    }

    List<String> names() {
        return List.copyOf(tables.keySet());
    }

    /** The name under which it has a table, which may differ in letter case; or null. */
    @Nullable
    String spelling(String name) {
        List<String> names = names();
        int position = Table.position(names, name);
        return position < 0 ? null : names.get(position);
    }

    /** A table that is an input of the run; null if it has none of this name. */
    public @Nullable Source table(String name) {
        String spelt = spelling(name);
        Source source = spelt == null ? null : peek(spelt);
        if (source != null) {
            ledger.reads(List.of(source));
            source.warnings().forEach(monitor::warn);
        }
        return source;
    }

    /** One of its {@link #names}, to see what it is. The model may yet write that file. */
    Source peek(String name) {
        return requireNonNull(tables.get(name)).get();
    }

    /** Without lines if it has none. */
    public ResultSummary summary() {
        return names().stream()
                .filter(ResultSummary::mayBeCalled)
                .map(name -> ResultSummary.read(peek(name)))
                .filter(summary -> !summary.lines().isEmpty())
                .findFirst()
                .orElse(ResultSummary.NONE);
    }
}
