package mipc.routing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mipc.base.support.Seeds;
import mipc.testing.Models;
import mipc.testing.Tools;
import mipc.tools.validate.RouteSets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulationsTest {
    private static final List<String> ORDER = List.of(
            "mtz scf scf-plus scf-plus2 pq pq-plus pq-plus+layered circuit-combined circuit-capacity circuit-capacity-plus partition",
            "scf-plus mcf circuit-capacity",
            "scf-plus2 scf-plus+jump pq",
            "scf cut",
            "mtz mtz-lifted",
            "path path-strong circuit-strong circuit-combined",
            "path circuit circuit-strong",
            "cut subtour cut+capacity subtour+capacity cut",
            "scf fractional-subtour scf",
            "scf-plus multistar scf-plus",
            "cut pq+capacity");

    @TestFactory
    Stream<DynamicTest> everyBoundAndEverySmallOptimumIsTheReferenceValue() {
        return Tools.reference("small.csv").stream()
                .map(row -> dynamicTest(row.get("instance") + " Q=" + row.get("Q"), () -> {
                    Instance instance = Models.instance(Tools.small(row.get("instance")));
                    int q = Integer.parseInt(row.get("Q"));
                    Formulation.ofThesis().parallelStream().forEach(name -> {
                        Tools.assertClose(
                                Double.parseDouble(row.get(name)), Models.solve(name, instance, q, true), name);
                        if (instance.size() <= 8) {
                            Tools.assertClose(
                                    Double.parseDouble(row.get("optimum")),
                                    Models.solve(name, instance, q, false),
                                    name);
                        }
                    });
                    Tools.assertClose(
                            Double.parseDouble(row.get("cut")),
                            Models.solve("cut+capacity", instance, q, true),
                            "separation");
                    Tools.assertClose(
                            Double.parseDouble(row.get("optimum")),
                            Models.solve("subtour+capacity", instance, q, false),
                            "rows on demand");
                }));
    }

    @Property(tries = 8, seed = "21", shrinking = ShrinkingMode.OFF)
    void theBoundsKeepTheirOrder(@ForAll long seed) {
        Random random = Seeds.random(seed);
        Instance instance = InstanceFamily.values()[random.nextInt(4)].generate(5 + random.nextInt(3), seed, 0);
        int q = 2 + random.nextInt(3);
        Map<String, Double> bounds = new HashMap<>();
        for (String chain : ORDER) {
            double last = Double.NEGATIVE_INFINITY;
            for (String name : chain.split(" ")) {
                double bound = bounds.computeIfAbsent(name, unused -> Models.solve(name, instance, q, true));
                assertTrue(last <= bound + 1e-6, name + " in " + chain + ": " + bounds);
                last = bound;
            }
        }
        double optimum = RouteSets.all(instance.customers(), q).stream()
                .mapToDouble(routes -> routes.stream()
                        .mapToDouble(route -> IntStream.rangeClosed(0, route.size())
                                .mapToDouble(k -> instance.costs()
                                        .between(k == 0 ? 0 : route.get(k - 1), k == route.size() ? 0 : route.get(k)))
                                .sum())
                        .sum())
                .min()
                .orElseThrow();
        assertTrue(Collections.max(bounds.values()) <= optimum + 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "tc40-1,5,pq,",
        "te40-1,3,scf-plus2,",
        "tc40-3,5,mtz-lifted,",
        "te40-4,3,partition,",
        "te40-2,3,pq-plus,",
        "tc40-1,3,cut,capacity",
        "te40-1,5,pq-plus,capacity",
        "tc40-2,3,pq-plus,capacity"
    })
    void boundsOnFortyCustomersAreTheReferenceValues(String instance, String q, String name, String cuts) {
        Map<String, String> row = Tools.reference("orlib.csv").stream()
                .filter(each -> List.of(each.get("instance"), each.get("Q"), each.get("formulation"), each.get("cuts"))
                        .equals(List.of(instance, q, name, cuts == null ? "" : cuts)))
                .findFirst()
                .orElseThrow();
        Tools.assertClose(
                Double.parseDouble(row.get("bound")),
                Models.solve(
                        name + (cuts == null ? "" : "+" + cuts),
                        Models.instance(Tools.shared("orlib/" + instance + ".txt")),
                        Integer.parseInt(q),
                        true),
                name);
    }
}
