package mipc.language.ground.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import mipc.base.sheets.OutputTable;
import mipc.base.sheets.WorkbookEdit;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.sql.Connections;
import mipc.base.sql.Database;
import mipc.base.sql.SqlReader;
import mipc.base.sql.SqlWriter;
import mipc.base.system.AtomicFile;
import mipc.base.system.FileLedger;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Terminal;
import mipc.language.ir.Dialect;
import org.jspecify.annotations.Nullable;

/** Where a model's own output goes. Its files appear whole when the statements have all run, or not at all. */
public final class ModelOutput implements AutoCloseable {
    private static final int OPEN_FILES = 200;

    private final GroundingOptions settings;
    private final Map<String, Draft> byName = new HashMap<>();
    private final Map<Path, Draft> drafts = new LinkedHashMap<>();

    /** In a script, the files that have been named and not closed. */
    private final @Nullable Set<String> opened;

    /** The workbooks among the drafts, since each table adds its sheet to what the last one wrote. */
    private final Map<Path, byte[]> workbooks = new HashMap<>();

    /** The sheets that the model has read before it wrote them, and those that it has written. */
    private final Set<SheetOfFile> inputSheets = new HashSet<>();

    private final Set<SheetOfFile> writtenSheets = new HashSet<>();

    /** The queries that the model has run, and what it has yet to write to databases. */
    private final List<SqlReader> queries = new ArrayList<>();

    private final List<Runnable> transactions = new ArrayList<>();
    private final Set<List<String>> writtenTables = new HashSet<>();

    private record SheetOfFile(Path file, String sheet) {
        SheetOfFile {
            sheet = sheet.strip().toLowerCase(Locale.ROOT);
        }
    }

    /** Takes text. */
    interface Sink {
        void print(String text);
    }

    private record Draft(Path path, AtomicFile file, Writer writer) implements Sink {
        @Override
        public void print(String text) {
            try {
                writer.write(text);
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(path, e);
            }
        }
    }

    /** In MathProg {@code >} replaces a file each time, and in a script only the first time after it was closed. */
    public ModelOutput(GroundingOptions settings, Dialect dialect) {
        this.settings = settings;
        this.opened = dialect == Dialect.AMPL ? new HashSet<>() : null;
    }

    public FileLedger files() {
        return settings.files();
    }

    boolean isSilent() {
        return settings.output() == null;
    }

    public void print(String text) {
        if (settings.output() != null) {
            settings.output().accept(text);
        }
    }

    /** Closes one file, or else all, and makes what has been written appear. */
    public void closeFile(@Nullable String name) {
        if (opened != null) {
            opened.removeIf(other -> name == null || other.equals(name));
        }
        commit();
    }

    Sink open(String name, boolean appends, Span place) {
        return open(name, (opened != null && !opened.add(name)) || appends, false, place);
    }

    /** A table is always written whole. One that {@code keeps} all that its file had may be one that the model has read. */
    Sink openTable(String name, boolean keeps, Span place) {
        return open(name, false, keeps, place);
    }

    private Sink open(String name, boolean append, boolean keeps, Span place) {
        Draft known = byName.get(name);
        if (append && known != null) {
            return known;
        }
        if (name.equals("/dev/stdout") || name.equals("/dev/stderr")) {
            Terminal terminal = settings.terminal();
            return terminal == null ? this::print : name.endsWith("out") ? terminal::print : terminal::printAside;
        }
        if (name.equals("/dev/null")) {
            return text -> {};
        }
        try {
            Path path = permitted(name, place);
            settings.files().modelWrites(path, name, append || keeps || settings.isGlpsol(), place);
            Draft earlier = drafts.get(path);
            if (earlier != null && append) {
                return earlier;
            }
            if (earlier != null) {
                drafts.remove(path).file.close();
                byName.clear();
            } else if (drafts.size() == OPEN_FILES) {
                commit();
            }
            AtomicFile file = AtomicFile.create(path);
            Draft draft = new Draft(path, file, new BufferedWriter(new OutputStreamWriter(file.stream(), UTF_8)));
            drafts.put(path, draft);
            byName.put(name, draft);
            if (append && Files.isRegularFile(path)) {
                Files.copy(path, file.stream());
            }
            return draft;
        } catch (InvalidPathException e) {
            throw Problem.CANNOT_WRITE.at(place, name, e.getReason());
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(name, e).movedTo(place);
        }
    }

    /** The real path of a file, with links followed, if the model may write it. */
    private Path permitted(String name, Span place) throws IOException {
        Path wanted = Path.of(name).toAbsolutePath();
        Path existing = wanted;
        while (!Files.exists(existing)) {
            existing = requireNonNull(existing.getParent());
        }
        Path path = existing.toRealPath();
        for (int k = existing.getNameCount(); k < wanted.getNameCount(); k++) {
            if (wanted.getName(k).toString().equals("..") || (settings.isGlpsol() && k + 1 < wanted.getNameCount())) {
                throw Problem.CANNOT_WRITE.at(place, name, "no such folder");
            }
            path = path.resolve(wanted.getName(k));
        }
        path = path.normalize();
        if (!settings.writeAnywhere() && !path.startsWith(Path.of("").toRealPath())) {
            throw Problem.WRITE_OUTSIDE.at(place, name);
        }
        if (Files.isDirectory(path)) {
            throw Problem.CANNOT_WRITE.at(place, name, "it is a folder");
        }
        return path;
    }

    /** Writes a whole file that is no text. */
    void write(String name, boolean keeps, byte[] bytes, Span place) {
        if (openTable(name, keeps, place) instanceof Draft draft) {
            try {
                draft.file.stream().write(bytes);
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(name, e).movedTo(place);
            }
        }
    }

    void noteRead(Path workbook, String sheet) {
        try {
            SheetOfFile read = new SheetOfFile(workbook.toRealPath(), sheet);
            if (!writtenSheets.contains(read)) {
                inputSheets.add(read);
            }
        } catch (IOException e) {
            throw Problem.CANNOT_READ.failure(workbook, TextFiles.reason(e));
        }
    }

    /** Adds a sheet to a workbook, or replaces one. An input stays as it is, with a warning. */
    void writeSheet(String name, OutputTable table, Span place) {
        try {
            Path path = permitted(name, place);
            SheetOfFile sheet = new SheetOfFile(path, table.name());
            if (inputSheets.contains(sheet) || settings.files().isGiven(path)) {
                settings.monitor()
                        .warn(Problem.SHEET_KEPT.warning(
                                place, inputSheets.contains(sheet) ? "the sheet '" + table.name() + "'" : name));
                return;
            }
            byte[] earlier = workbooks.containsKey(path)
                    ? workbooks.get(path)
                    : Files.isRegularFile(path) ? TextFiles.bytes(path, place) : new byte[0];
            byte[] bytes = WorkbookEdit.withSheet(earlier, table, Path.of(name), place);
            write(name, true, bytes, place);
            workbooks.put(path, bytes);
            writtenSheets.add(sheet);
        } catch (InvalidPathException e) {
            throw Problem.CANNOT_WRITE.at(place, name, e.getReason());
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(name, e).movedTo(place);
        }
    }

    void noteRead(SqlReader query) {
        Path file = query.database().file();
        if (file != null) {
            settings.files().readsTable(file, requireNonNull(query.place()));
        }
        if (settings.files().readsQuery(query.database().name(), query.query())) {
            queries.add(query);
        }
    }

    /** Replaces the rows of a table in a database, unless those are an input. glpsol's drivers add to them. */
    void writeRows(DatabaseTable stated, OutputTable rows, boolean updates) {
        Span place = stated.place();
        Database database = stated.database(settings.connections(), false);
        if (database == null && !stated.isGlpsols()) {
            throw stated.unconnected();
        }
        if (database == null) {
            settings.monitor()
                    .warn(Problem.TABLE_NOT_WRITTEN
                            .warning(place, stated.unconnected().first().text())
                            .withNote(Connections.advice(stated.target())));
            return;
        }
        try {
            if (database.file() != null) {
                settings.files().modelWrites(permitted(stated.target(), place), stated.target(), true, place);
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(stated.target(), e).movedTo(place);
        }
        SqlWriter writer = new SqlWriter(database, place);
        List<String> written = List.of(database.name(), rows.name());
        if (SqlWriter.isSql(stated.text())) {
            transactions.add(() -> writer.run(stated.text(), rows));
        } else if (!stated.isGlpsols()
                && !writtenTables.contains(written)
                && (queries.stream().anyMatch(query -> query.reads(database, rows.name()))
                        || (updates && !writer.existing(List.of(rows.name())).isEmpty()))) {
            settings.monitor().warn(Problem.SHEET_KEPT.warning(place, "the table '" + rows.name() + "'"));
        } else {
            writtenTables.add(written);
            transactions.add(() -> writer.write(rows, !stated.isGlpsols()));
        }
    }

    /** Makes the files and tables written so far appear. */
    public void commit() {
        while (!transactions.isEmpty()) {
            transactions.remove(0).run();
        }
        for (Draft draft : drafts.values()) {
            try {
                draft.writer.flush();
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(draft.path, e);
            }
        }
        for (Draft draft : drafts.values()) {
            draft.file.commit();
        }
        close();
    }

    @Override
    public void close() {
        for (Draft draft : drafts.values()) {
            draft.file.close();
        }
        drafts.clear();
        workbooks.clear();
        transactions.clear();
        byName.clear();
    }
}
