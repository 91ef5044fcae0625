package mipc.support;

import mipc.source.Diagnostic;

/** Hears what a long step is doing and what it has to warn about. */
public interface Monitor {
    /** Discards everything. */
    Monitor SILENT = warning -> {};

    void warn(Diagnostic warning);

    /** Says what is under way; each call replaces the last. */
    default void progress(String activity) {}

    /** Tells of the objective of a better solution, or of a better bound; the other is then NaN. */
    default void reached(double objective, double bound) {}
}
