package mipc.language.ground;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import mipc.base.source.Source;
import mipc.base.support.Monitor;
import mipc.base.system.FileLedger;
import mipc.language.check.ModelChecker;
import mipc.language.data.Data;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.context.Terminal;
import mipc.language.ir.Statement;
import mipc.matrix.Matrix;
import org.junit.jupiter.api.Test;

class StatedMatrixTest {
    private static final String MODEL = """
            var x integer >= 0.5, <= 1e25; var y >= 2, <= 1; var w;
            first: x + y <= 9;
            maximize gain{k in 1..2}: k * x + 5;
            empty: 0 * x >= -1;
            open: -Infinity <= w <= Infinity;
            printf "out" > "/dev/stdout"; printf "aside" > "/dev/stderr";
            """;

    private final List<String> heard = new ArrayList<>();

    private final Terminal terminal = new Terminal() {
        @Override
        public void announce(Statement statement) {
            if (statement instanceof Statement.Constraint constraint) {
                heard.add(constraint.entity().name());
            }
        }

        @Override
        public void print(String text) {
            heard.add("1 " + text);
        }

        @Override
        public void printAside(String text) {
            heard.add("2 " + text);
        }
    };

    @Test
    void forGlpsolTheMatrixHoldsWhatTheModelStates() {
        Data data = new Data(ModelChecker.parse(Source.of("m.mod", MODEL)));
        Matrix matrix = Grounding.of(
                        data,
                        GroundingOptions.of(1, text -> {}, false, new FileLedger(), Monitor.SILENT)
                                .asGlpsol(terminal))
                .matrix(false);
        double infinity = Double.POSITIVE_INFINITY;
        assertEquals(
                List.of("first", "gain[1]", "gain[2]", "empty", "open"),
                IntStream.range(0, matrix.rows().size())
                        .mapToObj(matrix.rows()::label)
                        .toList());
        assertArrayEquals(
                new double[] {9, infinity, infinity, infinity, infinity},
                matrix.rows().bounds(true));
        assertArrayEquals(new double[] {0.5, 2, -infinity}, matrix.columns().bounds(false));
        assertArrayEquals(new double[] {1e25, 1, infinity}, matrix.columns().bounds(true));
        assertEquals(6, matrix.activity(2, new double[] {3, 0, 0}));
        assertEquals(5, matrix.objective().constant());
        assertEquals(List.of("first", "empty", "open", "1 out", "2 aside"), heard);
    }
}
