package mipc.source;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The wording of one diagnostic; docs/errors.md lists each with its cause. */
public interface Message {
    /** The text, with {@code %s} for each argument. */
    String pattern();

    default String text(Object... arguments) {
        return String.format(Locale.ROOT, pattern(), arguments);
    }

    /** Bad input at a place. */
    default Failure at(@Nullable Span span, Object... arguments) {
        return new Failure(Failure.Blame.INPUT, List.of(new Diagnostic(this, true, span, text(arguments), List.of())));
    }

    /** Bad input or usage with no place in a file. */
    default Failure failure(Object... arguments) {
        return at(null, arguments);
    }

    /** A failure of the solver or the system. */
    default Failure systemFailure(Object... arguments) {
        return new Failure(Failure.Blame.SYSTEM, failure(arguments).diagnostics());
    }

    default Diagnostic warning(@Nullable Span span, Object... arguments) {
        return new Diagnostic(this, false, span, text(arguments), List.of());
    }
}
