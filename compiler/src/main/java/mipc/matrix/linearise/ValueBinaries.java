package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mipc.matrix.formula.Form;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;

/** A binary for each value of a whole form. Where many comparisons ask for its values, they share these, and need no big-M. */
final class ValueBinaries {
    /** How many values a form may have for each comparison that they serve. */
    private static final int VALUES_PER_USE = 4;

    private static final int FEWEST_USES = 3;

    private final StandIns standIns;
    private final Map<Form, Integer> equations = new HashMap<>();
    private final Map<Form, Map<Double, Form>> made = new HashMap<>();

    ValueBinaries(StandIns standIns) {
        this.standIns = standIns;
        for (Node node : standIns.formulas.nodes()) {
            if (node instanceof Node.Within within
                    && within.union().size() == 1
                    && within.union().get(0).isPoint()) {
                equations.merge(within.form(), 1, Integer::sum);
            }
        }
    }

    /** Whether the comparisons of a form without a constant are best stated by its binaries. */
    boolean serve(Form form) {
        int uses = equations.getOrDefault(form, 0);
        return made.containsKey(form) || (uses >= FEWEST_USES && suits(form, uses));
    }

    boolean suits(Form form, int uses) {
        Interval range = standIns.implied.of(form);
        return standIns.sure.isWhole(form)
                && range.upper() - range.lower() < (double) VALUES_PER_USE * uses
                && IntStream.range(0, form.size()).allMatch(k -> standIns.isPlain(form.id(k)));
    }

    /** By value, the binaries of a form without a constant that {@link #suits}. */
    Map<Double, Form> of(Form form) {
        Map<Double, Form> binaries = made.get(form);
        if (binaries == null) {
            Interval reach = standIns.implied.of(form);
            Interval range = new Interval(Ranges.wholeFrom(reach.lower()), -Ranges.wholeFrom(-reach.upper()));
            binaries = new LinkedHashMap<>();
            List<Form> weighted = new ArrayList<>();
            for (long offset = 0; offset <= range.upper() - range.lower(); offset++) {
                Form binary = range.isPoint() ? Form.ONE : standIns.additions.binary();
                binaries.put(range.lower() + offset, binary);
                weighted.add(binary.times((double) offset));
            }
            standIns.additions.row(Form.sum(List.copyOf(binaries.values())), Interval.point(1));
            standIns.additions.row(form.minus(Form.sum(weighted)), Interval.point(range.lower()));
            made.put(form, binaries);
        }
        return binaries;
    }
}
