package mipc.language.syntax;

import java.util.List;
import mipc.base.source.Span;

/**
 * One thing that a text does to the data, in its turn.
 *
 * @param span the statements to read, or the command
 * @param names those that {@code reset data} or {@code update data} lists; none means all
 */
public record DataStep(DataAction action, Span span, List<Span> names) {
    /** What is done. */
    public enum DataAction {
        /** Reads the section after {@code data;}, unless the user gives data files. */
        SECTION,
        FILE,
        RESET,
        UPDATE
    }
}
