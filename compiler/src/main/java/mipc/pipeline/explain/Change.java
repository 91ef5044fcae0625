package mipc.pipeline.explain;

import java.util.Locale;
import mipc.base.support.Json;
import mipc.base.support.Numerals;

/**
 * One number that a repair changes.
 *
 * @param origin where it has its value from; it may be empty
 * @param neighbour the closest other value of its table, if it stands out from them; else NaN
 */
record Change(NumberKind target, String name, String origin, double value, double needed, double neighbour) {
    /** What kind of number it is. */
    enum NumberKind {
        /** One member of a parameter. */
        DATUM,
        DEFAULT,
        /** The factor on all values of a parameter. */
        FACTOR,
        /** A side of a row or a bound of a column. */
        LIMIT
    }

    /** From 0 for no change, to 1 for one from or to 0. */
    double size() {
        return Math.abs(needed - value) / Math.max(Math.abs(needed), Math.abs(value));
    }

    /** This and a later change of the same number, as one. */
    Change followedBy(Change later) {
        return new Change(target, name, origin, value, later.needed, neighbour);
    }

    /** It is the {@code least} change if no smaller one would do. */
    String describe(boolean least) {
        String amount = Numerals.mathProg(needed);
        String bound = needed > value ? "at least " : "at most ";
        String sentence = target == NumberKind.FACTOR
                ? "each value given for " + name
                        + (least
                                ? " must be multiplied by " + bound + amount
                                : " multiplied by " + amount + " would do")
                : name + " is " + Numerals.brief(value)
                        + (least ? " and must be " + bound + amount : ", and " + amount + " would do");
        return sentence
                + (Double.isNaN(neighbour) ? "" : "; the closest value beside it is " + Numerals.brief(neighbour))
                + (origin.isEmpty() ? "" : "  (" + origin + ")");
    }

    Json.JsonObject fields() {
        return Json.object("name", name)
                .with("kind", target.name().toLowerCase(Locale.ROOT))
                .with("value", value)
                .with("needed", needed)
                .with("origin", origin);
    }
}
