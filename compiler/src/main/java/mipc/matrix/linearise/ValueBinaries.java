package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;

/** A binary for each value of a whole form. Where many comparisons ask for its values, they share these, and need no big-M. */
final class ValueBinaries {
    /** How many values a form may have for each comparison that they serve. */
    private static final int VALUES_PER_USE = 4;

    private static final int FEWEST_USES = 3;

    private final Auxiliaries auxiliaries;
    private final Map<Affine, Integer> equations = new HashMap<>();
    private final Map<Affine, Map<Double, Affine>> made = new HashMap<>();

    ValueBinaries(Auxiliaries auxiliaries) {
        this.auxiliaries = auxiliaries;
        for (Node node : auxiliaries.formulas.nodes()) {
            if (node instanceof Node.Within within
                    && within.union().size() == 1
                    && within.union().get(0).isPoint()) {
                equations.merge(within.form(), 1, Integer::sum);
            }
        }
    }

    /** Whether the comparisons of a form without a constant are best stated by its binaries. */
    boolean serve(Affine form) {
        int uses = equations.getOrDefault(form, 0);
        return made.containsKey(form) || (uses >= FEWEST_USES && suits(form, uses));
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
