package mipc.support.tabular;

import java.nio.file.Path;
import mipc.source.Problem;
import mipc.source.Source;
import mipc.source.Span;
import mipc.source.TextFiles;
import mipc.support.Monitor;
import org.jspecify.annotations.Nullable;

/** Tells a workbook by its first bytes. The library that reads one is loaded only after that. */
public final class Workbooks {
    private Workbooks() {}

    /** Whether a file is a ZIP archive, or in the container of older and of protected workbooks. */
    public static boolean recognises(byte[] bytes) {
        return isZip(bytes) || TextFiles.starts(bytes, 0xD0, 0xCF, 0x11, 0xE0);
    }

    private static boolean isZip(byte[] bytes) {
        return TextFiles.starts(bytes, 'P', 'K', 3, 4);
    }

    /**
     * One sheet as CSV, with a line for each row. All its text is in quotes; a word without them is a cell's error.
     *
     * @param sheet null for the first that is neither hidden nor empty
     * @param named where the file is named, if in a model
     */
    public static Source asCsv(byte[] bytes, Path file, @Nullable String sheet, @Nullable Span named, Monitor monitor) {
        if (!isZip(bytes)) {
            throw Problem.BAD_WORKBOOK.at(
                    named,
                    file,
                    recognises(bytes)
                            ? "it is an .xls file or has a password; save it as .xlsx without one"
                            : "it is no ZIP archive");
        }
        return new SheetReader(file, named, monitor).read(bytes, sheet);
    }
}
