package mipc.formats.load;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import mipc.base.source.Diagnostic;
import mipc.base.source.Message;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.StreamedFile;
import mipc.base.support.Monitor;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.lp.LpReader;
import mipc.formats.load.lp.LpSection;
import mipc.formats.load.mps.MpsReader;
import mipc.matrix.Matrix;
import mipc.matrix.linearise.Linearisation;
import org.jspecify.annotations.Nullable;

/** An MPS or LP file that a user gives in the place of a model. Its content tells the format. */
public final class MatrixFile {
    private static final List<String> MPS_STARTS = List.of("NAME", "ROWS", "OBJSENSE", "OBJSENCE", "OBJNAME");

    private final StreamedFile file;
    private final boolean lp;

    private final @Nullable FileContent content;

    private record FileContent(Assembly.Assembled parts, List<Diagnostic> warnings) {}

    private MatrixFile(StreamedFile file, boolean lp) {
        this(file, lp, null);
    }

    private MatrixFile(StreamedFile file, boolean lp, @Nullable FileContent content) {
        this.content = content;
        this.file = file;
        this.lp = lp;
    }

    /** Null for anything else. A model may begin with the same words, but ends its first statement with a semicolon. */
    public static @Nullable MatrixFile recognise(StreamedFile file) {
        String head = file.head();
        MatrixFile found = null;
        for (int from = 0, to; from < head.length(); from = to + 1) {
            to = from;
            while (to < head.length() && head.charAt(to) != '\n' && head.charAt(to) != '\r') {
                to++;
            }
            List<Span> words =
                    Source.of("", head.substring(from, to)).span(0, to - from).words();
            String word = words.isEmpty() ? "#" : words.get(0).text();
            if (word.startsWith("#")) {
                continue;
            }
            if (found == null && (word.startsWith("*") || word.startsWith("\\"))) {
                return new MatrixFile(file, word.startsWith("\\"));
            }
            String keyword = word.split(":", 2)[0];
            LpSection section = LpSection.of(keyword.equalsIgnoreCase("subject") ? "subject to" : keyword);
            boolean opensLp = section != null && section.compareTo(LpSection.CONSTRAINTS) <= 0;
            if (found == null && !opensLp && !MPS_STARTS.contains(word.toUpperCase(Locale.ROOT))) {
                return null;
            }
            // An instance of TSPLIB begins with NAME too, and goes on with other keywords and colons.
            if (endsStatement(words)
                    || (found != null
                            && !found.lp
                            && List.of("TYPE", "COMMENT", "DIMENSION").contains(keyword))) {
                return null;
            }
            if (found != null && (found.lp ? section != null : word.equalsIgnoreCase("ROWS"))) {
                return found;
            }
            found = found == null ? new MatrixFile(file, opensLp) : found;
        }
        // An export that failed leaves nothing but a name, and must not pass for a model without rows.
        String name = file.name().toLowerCase(Locale.ROOT);
        return found == null && head.isBlank() && name.matches(".*\\.(mps|lp)(\\.\\w+)?")
                ? new MatrixFile(file, !name.contains(".mps"))
                : found;
    }

    private static boolean endsStatement(List<Span> words) {
        for (Span word : words) {
            if (word.text().startsWith("\\")) {
                return false;
            }
            if (word.text().endsWith(";")
                    || word.text().contains(";#")
                    || word.text().contains(";/*")) {
                return true;
            }
        }
        return false;
    }

    /** Null for a text from memory. */
    public @Nullable Path path() {
        return file.path();
    }

    /** The same file, read now, so that it may change or go afterwards. */
    public MatrixFile preloaded() {
        return new MatrixFile(file, lp, load());
    }

    private FileContent load() {
        MatrixDraft draft = lp ? LpReader.read(file, false) : MpsReader.read(file);
        draft.requireValidBounds();
        return new FileContent(Assembly.of(draft), draft.allWarnings());
    }

    /** Reads the file, and warns of each trap in it. {@code relax} drops integrality. */
    public Matrix read(boolean relax, Monitor monitor) {
        return read(relax, true, monitor);
    }

    /** The same, but unless it {@code needsBigM}, its conditions may stay without rows. */
    public Matrix read(boolean relax, boolean needsBigM, Monitor monitor) {
        monitor.progress("reading " + file.name());
        FileContent read = content != null ? content : load();
        read.warnings.forEach(monitor::warn);
        Monitor once = oncePerKind(monitor, Set.of(Problem.TINY_COEFFICIENT));
        return needsBigM
                ? Linearisation.build(read.parts.plain(), read.parts.formulas(), relax, once)
                : Linearisation.buildAsFarAsPossible(read.parts.plain(), read.parts.formulas(), relax, once);
    }

    /** A file can have hundreds of families, so each kind of warning comes once. Some kinds have been {@code given} as traps. */
    static Monitor oncePerKind(Monitor monitor, Set<Message> given) {
        Set<Message> warned = new HashSet<>(given);
        return warning -> {
            if (warned.add(warning.kind())) {
                monitor.warn(warning);
            }
        };
    }
}
