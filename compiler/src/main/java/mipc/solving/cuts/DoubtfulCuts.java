package mipc.solving.cuts;

import java.util.List;
import mipc.base.system.Deadline;
import mipc.matrix.Family;
import org.jspecify.annotations.Nullable;

/** A family that may not hold for a model, so that those of its cuts which a bound rests on are proved before it counts. */
public record DoubtfulCuts(Separator separator, CutProver prover, Runnable onDoubt) implements Separator {
    @Override
    public Family family() {
        return separator.family();
    }

    @Override
    public List<Cut> quickly(double[] values, Deadline deadline) {
        return separator.quickly(values, deadline);
    }

    @Override
    public @Nullable List<Cut> exactly(double[] values, Deadline deadline) {
        return separator.exactly(values, deadline);
    }

    @Override
    public boolean isQuickToFinish() {
        return separator.isQuickToFinish();
    }

    /** Whether its own among some cuts are all proved. If they are not, {@code onDoubt} has run. */
    boolean proves(List<Cut> cuts, Deadline deadline) {
        boolean proved = prover.provesAll(
                cuts.stream().filter(cut -> cut.family().equals(family())).toList(), deadline);
        if (!proved) {
            onDoubt.run();
        }
        return proved;
    }
}
