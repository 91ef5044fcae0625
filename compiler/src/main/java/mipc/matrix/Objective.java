package mipc.matrix;

import mipc.ground.Numbers;
import mipc.ground.RowBlock;
import mipc.ir.Entity;
import mipc.ir.Model;
import mipc.ir.Statement;
import org.jspecify.annotations.Nullable;

/** What is optimised, with a cost for every column. A model without an objective has a null family and no costs. */
public record Objective(@Nullable Entity family, int[] subscripts, boolean maximize, double constant, Numbers costs) {
    static final Objective NONE = new Objective(null, new int[0], false, 0, Numbers.constant(0));

    static Objective of(Model model, @Nullable RowBlock block, int columns) {
        if (block == null) {
            return NONE;
        }
        Numbers costs = Numbers.blank(columns, block.values().fitsBytes());
        for (int k = 0; k < block.starts()[1]; k++) {
            costs.set(block.columns()[k], block.values().get(k));
        }
        boolean maximize = ((Statement.Objective) model.declaration(block.family())).maximize();
        return new Objective(
                block.family(),
                block.subscripts().tuple(0),
                maximize,
                block.lower().get(0),
                costs);
    }

    /** What turns the costs into ones to minimise. */
    public double sign() {
        return maximize ? -1 : 1;
    }
}
