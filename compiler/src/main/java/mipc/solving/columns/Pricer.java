package mipc.solving.columns;

import java.util.List;
import mipc.base.system.Deadline;
import org.jspecify.annotations.Nullable;

/** Searches all columns for those of negative reduced cost. */
public interface Pricer<C extends MasterColumn, R extends MasterRow<C>> {

    /**
     * The result of one search.
     *
     * @param least the least reduced cost that it has seen, or 0
     * @param exact whether no column at all has a lower one
     */
    record PricedColumns<C>(List<C> columns, double least, boolean exact) {}

    /** How many searches it has, from the quickest, which is number 0, to an exact one. */
    int stages();

    /** Null if it has to give up, at the deadline or at a limit of its own. */
    @Nullable
    PricedColumns<C> price(DualPoint<R> duals, int stage, Deadline deadline);

    /** The most that the variables of a solution can add up to. A Lagrangian bound charges the least reduced cost so often. */
    double mostColumns();
}
