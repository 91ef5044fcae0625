package mipc.formats.load.draft;

import java.util.Locale;
import mipc.base.source.Failure;
import mipc.base.source.LineBuffer;
import mipc.base.source.Message;
import mipc.base.source.Problem;
import mipc.base.source.Span;

/** Every message about MPS and LP files that mipc reads; docs/errors.md gives their causes. */
public enum FileProblem implements Message {
    DISAGREEMENT("solvers do not read this alike: %s"),
    COMMENTED_SENSE("only this comment says that the model maximises"),
    UNFINISHED("the file ends before %s"),
    AS_WRITER_MEANS("the head of this file names %s, for which %s"),
    ONLY_ZERO("the bounds of the semi-continuous column '%s' cross, so it can only be 0"),
    EMPTY_SET("the special ordered set '%s' has no members"),
    AFTER_END("the section %s stands after ENDATA, and is not read"),
    SEVERAL_OBJECTIVES("this file has several objectives, with priorities and weights, and mipc takes one"),
    LP_SOLVE_FORMAT("this is lp_solve's own LP format, which mipc does not read"),
    UNKNOWN_NAME("there is no %s '%s'"),
    QUADRATIC("%s is not supported: mipc takes only linear models"),
    NOT_ROWS("%s is not supported: besides rows, mipc takes indicators, SOS and semi-continuous columns"),
    NOT_FOR_GLPSOL("glpsol's files cannot hold %s; use mipc solve or mipc compile"),
    NO_MODEL("%s is an MPS or LP file, and %s");

    private final String pattern;

    FileProblem(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public String pattern() {
        return pattern;
    }

    /** A fault on the last line of a file is most likely where it was cut. */
    public static Failure orCutShort(Failure failure, LineBuffer lines, String lastWord) {
        Span place = failure.first().span();
        boolean onLastLine = (failure.is(Problem.EXPECTED) || failure.is(UNKNOWN_NAME))
                && place != null
                && place.line() == lines.number()
                && !place.source().text().toLowerCase(Locale.ROOT).contains(lastWord.toLowerCase(Locale.ROOT))
                && !lines.next();
        return onLastLine ? UNFINISHED.at(place, lastWord).note(failure.first().text()) : failure;
    }
}
