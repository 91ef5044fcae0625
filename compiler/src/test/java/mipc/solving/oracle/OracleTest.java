package mipc.solving.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OracleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"embedded, 800", "cbc, 120", "glpk, 120"})
    void noAnswerIsWrongAndFewAreUndecided(String solver, int count) {
        Tools.needSolver(solver);
        List<Trial> trials = LongStream.range(0, count)
                .mapToObj(seed -> Trial.of(seed, solver, folder))
                .toList();
        for (Trial trial : trials) {
            assertNotEquals(Judgement.WRONG, trial.judgement(), trial.record());
            if (trial.style() == Numbers.Style.PLAIN || trial.style() == Numbers.Style.DECIMAL) {
                assertEquals(Judgement.RIGHT, trial.judgement(), trial.record());
            }
        }
        assertTrue(trials.stream()
                        .filter(trial -> trial.judgement() == Judgement.UNDECIDED)
                        .count()
                <= count / 100);
    }

    /** Each of these was once answered wrongly. */
    @ParameterizedTest
    @ValueSource(longs = {20998, 21410, 25923, 28559, 33773, 33781, 36847, 38107, 47633})
    void noRareCaseIsWrong(long seed) {
        Trial trial = Trial.of(seed, "embedded", folder);
        assertNotEquals(Judgement.WRONG, trial.judgement(), trial.record());
    }

    /** On each of these a solver searches among loose or missing bounds until it is stopped. */
    @ParameterizedTest
    @CsvSource({"embedded, 20146", "embedded, 30249", "glpk, 222"})
    void aSearchWithoutEndIsTakenOver(String solver, long seed) {
        Tools.needSolver(solver);
        Trial trial = Trial.of(seed, solver, folder);
        assertEquals(Judgement.RIGHT, trial.judgement(), trial.record());
    }

    /** glpsol knows no logic, and is only sure of plain numbers within near bounds. */
    @Test
    void enumerationAgreesWithGlpsolOnPlainModels() {
        Tools.need("glpsol");
        int compared = 0;
        for (long seed = 0; compared < 40; seed++) {
            Generator generator = new Generator(seed);
            ExactModel model = generator.model();
            Enumeration.Truth truth = Enumeration.of(model);
            if (generator.style() == Numbers.Style.PLAIN
                    && truth.cost() != null
                    && !model.text().matches("(?s).*(E\\+|2147483647|\\.5;| or |==>|!=| [<>] |\\().*")) {
                Tools.write(
                        folder,
                        "m.mod",
                        model.text() + "solve; printf '<%.12g>', "
                                + model.cost().text() + ";\nend;\n");
                Cli run = Tools.exec(folder, "glpsol", "-m", "m.mod").exits(0);
                Tools.assertClose(
                        truth.cost().doubleValue(),
                        Double.parseDouble(run.out().replaceAll("(?s).*<(\\S+)>.*", "$1")),
                        model.text());
                compared++;
            }
        }
    }

    /** The model is x0 + x1 >= 1.5 at the costs 2 and 3, in binaries. */
    @ParameterizedTest
    @CsvSource({
        "optimal, 5, 1, 1, RIGHT",
        "optimal, 2, 1, 0, WRONG",
        "optimal, 4, 1, 1, WRONG",
        "optimal, 3.5, 1, 0.5, WRONG",
        "infeasible, 0, 0, 0, WRONG",
        "feasible, 5, 1, 1, UNDECIDED"
    })
    void anAnswerIsJudgedByItsStatusValuesAndObjective(
            String status, double objective, double x0, double x1, Judgement expected) {
        ExactModel.Variable binary = new ExactModel.Variable(true, BigDecimal.ZERO, BigDecimal.ONE);
        Linear shortfall =
                Linear.variable(2, 0).plus(Linear.variable(2, 1)).negated().plus(new BigDecimal("1.5"));
        ExactModel.Case only = new ExactModel.Case(
                List.of(new ExactModel.Inequality(shortfall, false)), Linear.constant(2, BigDecimal.ZERO));
        ExactModel model = new ExactModel(
                List.of(binary, binary),
                List.of(new ExactModel.Statement("", false, List.of(only))),
                new Linear(List.of(BigDecimal.valueOf(2), BigDecimal.valueOf(3)), BigDecimal.ZERO),
                false,
                null);
        Map<String, Object> answer = new HashMap<>(Map.of("status", status, "objective", objective, "evidence", "why"));
        answer.put("values", Map.of("x0", x0, "x1", x1));
        assertEquals(expected, Judgement.of(model, Enumeration.of(model), answer));
    }
}
