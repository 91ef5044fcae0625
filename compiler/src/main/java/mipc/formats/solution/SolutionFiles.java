package mipc.formats.solution;

import java.util.Locale;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.formats.emit.spell.FileLayout;

/** Recognises a solution file by its content. */
public final class SolutionFiles {
    /** A title, or the comments of a script, may stand above the solver's own first line. */
    private static final int PREAMBLE = 12;

    private SolutionFiles() {}

    /** Reads only what {@code glpsol -w} writes, of one kind: bas, ipt or mip. */
    public static Solution readGlpk(Source source, FileLayout layout, String kind) {
        SolutionBuilder reading = new SolutionBuilder(source, layout, true);
        SolutionLines lines = reading.lines;
        while (lines.count() == 0 || lines.is(0, "c")) {
            lines.require("the line 's'");
        }
        if (!lines.begins("s", kind)) {
            throw lines.is(0, "s")
                    ? lines.malformed(1, "a solution of the kind '" + kind + "'")
                    : Problem.EXPECTED.at(
                            lines.span(0), "a solution as glpsol -w writes it", "'" + lines.word(0) + "'");
        }
        return GlpkFiles.raw(reading);
    }

    public static Solution read(Source source, FileLayout layout, boolean wantsDuals) {
        return read(new SolutionBuilder(source, layout, wantsDuals), source);
    }

    /** Reads a solution of a model that has only some of the columns, under their names. The others are 0. */
    public static Solution readPart(Source source, FileLayout layout) {
        SolutionBuilder reading = new SolutionBuilder(source, layout, false);
        reading.allowPart();
        return read(reading, source);
    }

    private static Solution read(SolutionBuilder reading, Source source) {
        SolutionLines lines = reading.lines;
        if (lines.word(0).startsWith("<")) {
            return CplexFiles.read(reading, source);
        }
        if (lines.word(0).startsWith("{")) {
            return GurobiFiles.read(reading, source);
        }
        for (int line = 0; line < PREAMBLE && lines.count() > 0; line++, lines.next()) {
            if (lines.begins("Model", "status") && lines.count() == 2) {
                return HighsFiles.raw(reading);
            }
            if (lines.count() == 1 && lines.is(0, "Columns")) {
                return HighsFiles.tables(reading);
            }
            if (lines.begins("Model", "status:")) {
                return HighsFiles.tables(reading);
            }
            if (lines.is(2, ":") && lines.is(3, "Number")) {
                return HighsFiles.positional(reading);
            }
            if (lines.is(0, "s") && (lines.is(1, "bas") || lines.is(1, "ipt") || lines.is(1, "mip"))) {
                return GlpkFiles.raw(reading);
            }
            if (lines.is(0, "NAME") && XpressFiles.follows(source, lines)) {
                return XpressFiles.read(reading);
            }
            if (lines.is(0, "Problem:")) {
                return GlpkFiles.report(reading);
            }
            if (lines.rest(0).toLowerCase(Locale.ROOT).contains(CbcFiles.OBJECTIVE)) {
                return CbcFiles.read(reading);
            }
        }
        SolutionBuilder list = new SolutionBuilder(source, reading.layout(), reading.wantsDuals());
        if (list.lines.begins("c", "Problem:")) {
            throw list.lines.truncated("the line 's'");
        }
        return NameValueFiles.read(list);
    }
}
