package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.ranges.Ranges;

/** A binary for each value of a whole form. Where many comparisons ask for its values, they share these, and need no big-M. */
final class ValueBinaries {
    /** How many values a form may have for each comparison that they serve. */
    private static final int VALUES_PER_USE = 4;

    private static final int FEWEST_USES = 3;

    private final Auxiliaries auxiliaries;

    private final Map<Affine, Map<Double, Affine>> made = new HashMap<>();

    ValueBinaries(Auxiliaries auxiliaries) {
        this.auxiliaries = auxiliaries;
    }

    /** How many comparisons ask for one value of a form, for the forms that have enough of them. */
    static Map<Affine, Integer> equations(Formulas formulas) {
        // Most forms are not even near that, which a count by hash codes shows without keeping them.
        int[] counts = new int[Integer.highestOneBit(formulas.nodes().size() + 1) * 2];
        forEachEquated(formulas, form -> counts[form.hashCode() & (counts.length - 1)]++);
        Map<Affine, Integer> equations = new HashMap<>();
        forEachEquated(formulas, form -> {
            if (counts[form.hashCode() & (counts.length - 1)] >= FEWEST_USES) {
                equations.merge(form, 1, Integer::sum);
            }
        });
        equations.values().removeIf(uses -> uses < FEWEST_USES);
        return equations;
    }

    private static void forEachEquated(Formulas formulas, Consumer<Affine> action) {
        for (int k = 0; k < formulas.nodes().size(); k++) {
            if (formulas.nodes().isWithin(k)
                    && formulas.nodes().get(k) instanceof Node.Within within
                    && within.union().size() == 1
                    && within.union().get(0).isPoint()) {
                action.accept(within.form());
            }
        }
    }

    /** Whether any form has got binaries. Other requirements would then use the same. */
    boolean isUsed() {
        return !made.isEmpty();
    }

    /** Whether the comparisons of a form without a constant are best stated by its binaries. */
    boolean serve(Affine form) {
        Integer uses = auxiliaries.known.equations().get(form);
        return made.containsKey(form) || (uses != null && suits(form, uses));
    }

    boolean suits(Affine form, int uses) {
        Interval range = auxiliaries.implied.of(form);
        return auxiliaries.sure.isWhole(form)
                && range.upper() - range.lower() < (double) VALUES_PER_USE * uses
                && IntStream.range(0, form.size()).allMatch(k -> auxiliaries.isPlain(form.id(k)));
    }

    /** By value, the binaries of a form without a constant that {@link #suits}. */
    Map<Double, Affine> of(Affine form) {
        Map<Double, Affine> binaries = made.get(form);
        if (binaries == null) {
            Interval reach = auxiliaries.implied.of(form);
            Interval range = new Interval(Ranges.wholeFrom(reach.lower()), -Ranges.wholeFrom(-reach.upper()));
            binaries = new LinkedHashMap<>();
            List<Affine> weighted = new ArrayList<>();
            for (long offset = 0; offset <= range.upper() - range.lower(); offset++) {
                Affine binary = range.isPoint() ? Affine.ONE : auxiliaries.additions.binary();
                binaries.put(range.lower() + offset, binary);
                weighted.add(binary.times((double) offset));
            }
            auxiliaries.additions.row(Affine.sum(List.copyOf(binaries.values())), Interval.point(1));
            auxiliaries.additions.row(form.minus(Affine.sum(weighted)), Interval.point(range.lower()));
            made.put(form, binaries);
        }
        return binaries;
    }
}
