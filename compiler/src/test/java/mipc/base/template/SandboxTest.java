package mipc.base.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import mipc.base.source.Source;
import org.junit.jupiter.api.Test;

class SandboxTest {
    @Test
    void eachListAndEachPositionGivesItsOwnAnswer() {
        Template template =
                new Template(Source.of("t", "$a.size() $b.size() $a.get(0) $a.get(1) $b.get(0)"), List.of());
        assertEquals("2 1 x y z", template.render(Map.of("a", List.of("x", "y"), "b", List.of("z")), text -> text));
    }
}
