package mipc.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Ends a step with diagnostics for the user; it carries no stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whose fault it is, which decides the exit code. */
    public enum Blame {
        INPUT,
        SYSTEM
    }

    private final Blame blame;
    private final transient List<Diagnostic> diagnostics;
    private final double excess;

    public Failure(Blame blame, List<Diagnostic> diagnostics) {
        this(blame, diagnostics, 0);
    }

    private Failure(Blame blame, List<Diagnostic> diagnostics, double excess) {
        super(null, null, false, false);
        this.blame = blame;
        this.diagnostics = List.copyOf(diagnostics);
        this.excess = excess;
    }

    /** Joins failures into one, saying each thing once. */
    public static Failure of(List<Failure> failures) {
        Map<String, Diagnostic> distinct = new LinkedHashMap<>();
        Blame blame = Blame.INPUT;
        double excess = 0;
        for (Failure failure : failures) {
            blame = failure.blame == Blame.SYSTEM ? Blame.SYSTEM : blame;
            excess = Math.max(excess, failure.excess);
            for (Diagnostic diagnostic : failure.diagnostics) {
                distinct.putIfAbsent(diagnostic.headline(), diagnostic);
            }
        }
        return new Failure(
                blame, distinct.values().stream().limit(Limits.ERRORS).toList(), excess);
    }

    public static void throwIfAny(List<Failure> failures) {
        if (!failures.isEmpty()) {
            throw of(failures);
        }
    }

    public Blame blame() {
        return blame;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean isTooLarge() {
        return excess > 0;
    }

    /** The count that passed a size limit. */
    public double excess() {
        return excess;
    }

    public Failure tooLarge(double count) {
        return new Failure(blame, diagnostics, count);
    }

    /** Gives the first diagnostic a place, if one is known. */
    public Failure movedTo(@Nullable Span place) {
        List<Diagnostic> moved = new ArrayList<>(diagnostics);
        moved.set(
                0,
                new Diagnostic(
                        true,
                        place == null ? moved.get(0).span() : place,
                        moved.get(0).text(),
                        moved.get(0).notes()));
        return new Failure(blame, moved, excess);
    }

    /** Adds a line to the first diagnostic. */
    public Failure note(String note) {
        List<Diagnostic> noted = new ArrayList<>(diagnostics);
        noted.set(0, noted.get(0).withNote(note));
        return new Failure(blame, noted, excess);
    }

    /** Adds "did you mean" if a candidate is close to the name. */
    public Failure suggest(String name, Collection<String> candidates) {
        String nearest = Spelling.nearest(name, candidates);
        return nearest == null ? this : note("did you mean '" + nearest + "'?");
    }

    @Override
    public String getMessage() {
        return diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n"));
    }
}
