package mipc.base.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    public Failure(Blame blame, List<Diagnostic> diagnostics) {
        super(null, null, false, false);
        this.blame = blame;
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** Joins failures into one, saying each thing once. */
    public static Failure of(List<Failure> failures) {
        Map<String, Diagnostic> distinct = new LinkedHashMap<>();
        Blame blame = Blame.INPUT;

        for (Failure failure : failures) {
            blame = failure.blame == Blame.SYSTEM ? Blame.SYSTEM : blame;

            for (Diagnostic diagnostic : failure.diagnostics) {
                distinct.putIfAbsent(diagnostic.headline(), diagnostic);
            }
        }
        return new Failure(blame, List.copyOf(distinct.values()).subList(0, Math.min(distinct.size(), Limits.ERRORS)));
    }

    public static void throwIfAny(List<Failure> failures) {
        if (!failures.isEmpty()) {
            throw of(failures);
        }
    }

    public Blame blame() {
        return blame;
    }

    public Diagnostic first() {
        return diagnostics().get(0);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Whether the first diagnostic is of this kind. */
    public boolean is(Message kind) {
        return diagnostics.get(0).kind().equals(kind);
    }

    /** Whether a limit on size was passed, so that nothing is wrong with the model itself. */
    public boolean isTooLarge() {
        return is(Problem.SET_TOO_LARGE)
                || is(Problem.MATRIX_TOO_LARGE)
                || is(Problem.PAST_LIMIT)
                || is(Problem.CANNOT_FIT);
    }

    /** Gives the first diagnostic a place, if one is known. */
    public Failure movedTo(@Nullable Span place) {
        List<Diagnostic> moved = new ArrayList<>(diagnostics);
        moved.set(0, place == null ? moved.get(0) : moved.get(0).movedTo(place));
        return new Failure(blame, moved);
    }

    /** Adds a line to the first diagnostic. */
    public Failure note(String note) {
        List<Diagnostic> noted = new ArrayList<>(diagnostics);
        noted.set(0, noted.get(0).withNote(note));
        return new Failure(blame, noted);
    }

    /** Adds some lines to it. */
    public Failure notes(List<String> notes) {
        Failure noted = this;
        for (String note : notes) {
            noted = noted.note(note);
        }
        return noted;
    }

    /** Adds "did you mean" if a candidate is close to the name. */
    public Failure suggest(String name, Collection<String> candidates) {
        String nearest = Spelling.nearest(name, candidates);
        return nearest == null ? this : suggest(List.of(nearest));
    }

    /** Adds "did you mean" with each of these, if there are any. */
    public Failure suggest(List<String> meant) {
        return meant.isEmpty() ? this : note("did you mean '" + String.join("' or '", meant) + "'?");
    }

    @Override
    public String getMessage() {
        List<String> texts = new ArrayList<>();
        for (Diagnostic diagnostic : diagnostics) {
            texts.add(diagnostic.toString());
        }
        return String.join("\n", texts);
    }
}
