package mipc.tools.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Set;
import mipc.base.source.Conventions;
import mipc.routing.cuts.CutFamily;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "pq, pq",
        "FPQM+, pq-plus",
        "FPQM++capacity, pq-plus+capacity",
        "pq+layered+Capacity, pq+capacity+layered"
    })
    void onlyNamesOfCutsAreSplitOff(String spelling, String name) {
        Variant variant = Variant.parse(spelling, Set.of(), Conventions.UNKNOWN);
        assertEquals(name, variant.name());
        assertEquals(variant.cuts(), Variant.cutsOf(spelling));
    }

    @Test
    void aFileKeepsItsWholeName() {
        Path file = Tools.write(folder, "own+capacity", "var x;");
        assertEquals(
                Set.of(CutFamily.LAYERED),
                Variant.parse(file + "+layered", Set.of(), Conventions.UNKNOWN).cuts());
    }
}
