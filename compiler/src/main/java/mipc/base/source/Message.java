package mipc.base.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of one diagnostic; docs/errors.md lists each with its cause. */
public interface Message {
    /** The text, with {@code %s} for each argument. */
    String pattern();

    /**
     * A heap that fills while Java initialises a class leaves that class unusable. So the way from here to standard error
     * uses none of those that are initialised late: no formatter, regular expression or stream.
     */
    default String text(Object... arguments) {
        String[] pieces = pattern().split("%", -1);
        StringBuilder text = new StringBuilder(pieces[0]);
        for (int k = 1; k < pieces.length; k++) {
            text.append(arguments[k - 1]).append(pieces[k].substring("s".length()));
        }
        return text.toString();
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
