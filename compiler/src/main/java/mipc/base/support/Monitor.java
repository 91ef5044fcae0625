package mipc.base.support;

import mipc.base.source.Diagnostic;
import mipc.base.source.Message;

/** Hears what a long step is doing and what it has to warn about. */
public interface Monitor {
    /** Discards everything. */
    Monitor SILENT = warning -> {};

    void warn(Diagnostic warning);

    /** Says what is under way; each call replaces the last. */
    default void progress(String activity) {}

    /** Tells of the objective of a better solution, or of a better bound; the other is then NaN. */
    default void reached(double objective, double bound) {}

    /** Passes on the progress, and the warnings of all kinds but one. */
    static Monitor without(Monitor shown, Message kind) {
        return new Monitor() {
            @Override
            public void warn(Diagnostic warning) {
                if (!warning.kind().equals(kind)) {
                    shown.warn(warning);
                }
            }

            @Override
            public void progress(String activity) {
                shown.progress(activity);
            }
        };
    }
}
