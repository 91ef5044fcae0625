package mipc.base.support;

import static java.util.Objects.requireNonNull;

import mipc.base.source.TextFiles;

/** The release that is running. */
public final class Version {
    private Version() {}

    public static String text() {
        return requireNonNull(TextFiles.resource("version.txt")).strip();
    }
}
