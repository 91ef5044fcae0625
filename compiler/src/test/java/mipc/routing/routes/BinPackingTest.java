package mipc.routing.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mipc.base.support.Seeds;
import mipc.routing.Fleet;
import mipc.routing.Inheritance;
import mipc.routing.Instance;
import mipc.routing.Routing;
import mipc.routing.Timetable;
import org.junit.jupiter.api.Test;

class BinPackingTest {
    @Test
    void itAgreesWithTryingEveryAssignment() {
        int impossible = 0;
        for (int seed = 0; seed < 200; seed++) {
            double[] demands = DoubleStream.concat(
                            DoubleStream.of(0), Seeds.random(seed).ints(7, 0, 9).asDoubleStream())
                    .toArray();
            Instance instance = new Instance("t", Instance.numbered(8), 0, (from, to) -> 1, null, 10, null);
            Routing routing = new Routing(
                    instance,
                    10,
                    3,
                    demands,
                    new int[8],
                    Map.of(),
                    Inheritance.FORMULATION,
                    Timetable.open(instance, false),
                    Fleet.plain(10));
            boolean fits = IntStream.range(0, 2187).anyMatch(code -> {
                double[] loads = new double[3];
                for (int customer = 1, rest = code; customer < 8; customer++, rest /= 3) {
                    loads[rest % 3] += demands[customer];
                }
                return Arrays.stream(loads).allMatch(load -> load <= 10);
            });
            BinPacking packing = BinPacking.of(routing, 3, 10);
            assertEquals(!fits, packing.isImpossible(), "seed " + seed);
            assertTrue(!fits || Routes.check(routing, packing.loads()).isValid(), "seed " + seed);
            impossible += fits ? 0 : 1;
        }
        assertTrue(impossible > 20 && impossible < 180, "" + impossible);
    }
}
