package mipc.solving.cuts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.matrix.Family;
import mipc.solving.cuts.CutLoop.CutResult;
import mipc.solving.cuts.Separator.Cut;
import mipc.testing.Matrices;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;

class CutLoopTest {
    /** Items a and b of the knapsack weigh too much together. */
    private record Cover(Family family) implements Separator {
        @Override
        public List<Cut> quickly(double[] values, Deadline deadline) {
            return List.of();
        }

        @Override
        public List<Cut> exactly(double[] values, Deadline deadline) {
            return values[0] + values[1] > 1 + VIOLATED
                    ? List.of(new Cut(family, 1, new int[] {0, 1}, Double.NEGATIVE_INFINITY, 1))
                    : List.of();
        }
    }

    private static CutResult run(List<Separator> separators) {
        return CutLoop.run(Matrices.knapsack(3), separators, CutLoop.Aim.PLAIN, Deadline.never(), Monitor.SILENT);
    }

    @Test
    void aCutBringsTheBoundToTheOptimumAndStaysInTheMatrix() {
        // The relaxation takes c, a and a third of b.
        Tools.assertClose(3 + 5 + 4 / 3.0, run(List.of()).bound(), "without cuts");
        CutResult result = run(List.of(new Cover(Matrices.family("cover", 1))));
        Tools.assertClose(8, result.bound(), "with the cover");
        assertEquals("cover[1]", result.matrix().rows().label(1));
    }
}
