package mipc.base.tables;

import java.util.Arrays;
import java.util.regex.Pattern;
import mipc.base.support.Tolerances;

/** Tells the row or column of totals that people add to a table. */
public final class Totals {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)((grand|sub|row|column)[ -]?)?(totals?|sum|average|mean)( g[eé]n[eé]ral| geral)?:?"
                    + "|(totaal|totale|totaux|totais|totales|totalt|summe|gesamt(summe|ergebnis)?|somme|soma|suma|summa|razem|celkem|итого|всего|合计|总计|合計|총계|합계|Σ):?");

    private Totals() {}

    public static boolean isLabel(String text) {
        return text.length() < 20 && LABEL.matcher(text).matches();
    }

    /** Whether a number is the sum of the finite ones among several. */
    public static boolean addsUp(double total, double[] parts) {
        return Math.abs(Arrays.stream(parts).filter(Double::isFinite).sum() - total)
                <= Tolerances.DATA * Math.abs(total);
    }

    /** The same if two of them at least are not 0, so that it is no mere copy of one. */
    public static boolean isSum(double total, double[] parts) {
        return Arrays.stream(parts)
                                .filter(part -> Double.isFinite(part) && part != 0)
                                .count()
                        > 1
                && addsUp(total, parts);
    }
}
