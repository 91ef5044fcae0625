package mipc.base.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One error or warning, with its place and any further lines of explanation. */
public record Diagnostic(
        Message kind, boolean error, @Nullable Span span, String text, List<String> notes) {
    /** A message may quote anything of the user's. */
    public Diagnostic {
        text = Passwords.masked(text);
        List<String> masked = new ArrayList<>(notes.size());
        for (String note : notes) {
            masked.add(Passwords.masked(note));
        }
        notes = List.copyOf(masked);
    }

    public Diagnostic withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Diagnostic(kind, error, span, text, List.copyOf(more));
    }

    public Diagnostic asWarning() {
        return new Diagnostic(kind, false, span, text, notes);
    }

    Diagnostic movedTo(Span place) {
        return new Diagnostic(kind, error, place, text, notes);
    }

    public String headline() {
        return (span == null ? "mipc" : span.toString()) + (error ? ": error: " : ": warning: ") + text;
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(headline());
        if (span != null) {
            out.append('\n').append(span.excerpt());
        }
        for (String note : notes) {
            out.append("\n  ").append(note);
        }
        return out.toString();
    }
}
