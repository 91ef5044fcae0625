package mipc.formats.load.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import mipc.base.source.Span;

/** What a file states that is no row or bound: indicators, special ordered sets and semi-continuous columns. */
public final class DraftLogic {
    /** A row need hold only where a column has a value. */
    public record Indicator(int column, double value) {}

    /** A special ordered set, whose members are in the order of their weights. */
    public record DraftSet(String name, int width, int line, List<WeightedColumn> members) {
        /** A member without a weight comes after the one before it. */
        public void add(int column, double weight) {
            double last = members.isEmpty() ? 0 : members.get(members.size() - 1).weight;
            members.add(new WeightedColumn(column, Double.isNaN(weight) ? last + 1 : weight));
        }
    }

    /** A member of such a set. */
    public record WeightedColumn(int column, double weight) {}

    /** By row. */
    public final Map<Integer, Indicator> indicators = new HashMap<>();

    public final List<DraftSet> sets = new ArrayList<>();

    /** The columns that are 0 or within their bounds. */
    public final BitSet semiContinuous = new BitSet();

    private final boolean allowed;

    DraftLogic(boolean allowed) {
        this.allowed = allowed;
    }

    /** Refuses a construct where the file is to mean what it means to GLPK, which has none of them. */
    public void admit(Supplier<Span> place, String what) {
        if (!allowed) {
            throw FileProblem.NOT_FOR_GLPSOL.at(place.get(), what);
        }
    }

    public DraftSet openSet(String name, int width, int line) {
        sets.add(new DraftSet(name.isEmpty() ? "SOS" + (sets.size() + 1) : name, width, line, new ArrayList<>()));
        return sets.get(sets.size() - 1);
    }

    /** 1 for the word S1, 2 for S2, and 0 for any other. */
    public static int width(String word) {
        return word.equalsIgnoreCase("S1") ? 1 : word.equalsIgnoreCase("S2") ? 2 : 0;
    }

    public boolean isEmpty() {
        return indicators.isEmpty() && sets.isEmpty() && semiContinuous.isEmpty();
    }
}
