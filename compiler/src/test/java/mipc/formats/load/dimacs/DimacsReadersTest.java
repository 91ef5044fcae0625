package mipc.formats.load.dimacs;

import static mipc.testing.Loaded.file;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.Function;
import mipc.base.source.Failure;
import mipc.base.source.StreamedFile;
import mipc.base.support.Monitor;
import mipc.formats.load.StatedProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.testing.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected problems are those that glpsol 5.0 shows with --wglp. */
class DimacsReadersTest {
    @Test
    void aGlpFileMayDescribeItsPartsInAnyOrderOrNotAtAll() {
        MatrixDraft draft = GlpReader.read(
                file(
                        "c a comment|p mip max 3 2 3|a 3 2 4|n j 2 y['a b']|j 2 c d -1 2.5|a 0 1 2|a 0 0 9|a 1 1 2|i 1 f|n i 1 z|n z z|i 3 u 8|a 3 1 1|n p plan|e o f"));
        StatedProblem problem = StatedProblem.ofDraft(draft, Monitor.SILENT);
        assertEquals(
                "max 2*C1 9*1; z: 2*C1 [-inf +inf]; R2: [0 0]; R3: 4*y['a b'] 1*C1 [-inf 8]; C1 int [0 1]; y['a b'] [-1 2.5]",
                new Loaded(problem.matrix(), List.of()).algebra());
        assertEquals(
                List.of("plan", "z", 0, "{1, 2}", "{0}"),
                List.of(
                        problem.name(),
                        problem.objectiveName(),
                        problem.objectiveRow(),
                        problem.unnamedRows().toString(),
                        problem.unnamedColumns().toString()));
    }

    @Test
    void networksAndClausesBecomeRows() {
        assertEquals(
                "min 3*x[1,2]; R1: 1*x[1,2] [5 5]; R2: -1*x[1,2] [-5 -5]; x[1,2] [1 9]",
                Loaded.stated(FlowReader.read(file("p min 2 1|n 1 5|n 2 -5|a 1 2 1 9 3"), false))
                        .algebra());
        assertEquals(
                "max 1*x[1,2] -1*x[2,1]; R1: 1*x[1,2] -1*x[2,1] [0 +inf]; R2: -1*x[1,2] 1*x[2,1] [-inf 0]; x[1,2] [0 4]; x[2,1] [0 2]",
                Loaded.stated(FlowReader.read(file("p max 2 2|n 1 s|n 2 t|a 1 2 4|a 2 1 2"), true))
                        .algebra());
        assertEquals(
                "min; R1: 1*C1 -1*C2 [0 +inf]; R2: 1*C2 [1 +inf]; C1 int [0 1]; C2 int [0 1]",
                Loaded.stated(CnfReader.read(file("p cnf 2 2|1|-2 0 2 0|%|0"))).algebra());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            "";                                     f:1:1: error: the file ends before the line 'p'
            NAME x;                                 f:1:1: error: expected p, found 'NAME'
            p lp min 1 1 1|a 1 1 2;                 f:2:1: error: the file ends before the line 'e'
            p lp min 1 1 2|a 1 1 2|e;               f:3:1: error: expected 2 coefficients in rows as the line 'p' says, found 1
            p lp min 1 1 2|a 1 1 2|a 1 1 3|e;       f:3:1: error: this coefficient is given twice
            p lp min 1 1 0|i 1 f|i 1 l 2|e;         f:3:1: error: this row is given twice
            p lp min 1 1 1|a 1 2 2|e;               f:2:5: error: expected a column from 1 to 1, found '2'
            p lp min 1 1 0|j 1 d 1,5 2|e;           f:2:7: error: expected a number, found '1,5'
            p lp min 1 1 0|j 1 l 1 2|e;             f:2:9: error: expected the end of the line, found '2'
            p lp min 2000000000 1 0|e;              f:1:10: error: expected a count from 0 to 100,000,000, found '2000000000'
            p min 2 2|a 1 2 0 1 1;                  f:2:1: error: expected 2 arcs as the line 'p' says, found 1
            p max 2 0|n 1 s;                        f:2:1: error: the file ends before a sink is named
            p cnf 2 2|1 0 2;                        f:2:1: error: the file ends before the end of clause 2
            p cnf 2 1|1 0 2 0;                      f:2:5: error: expected %, found '2'
            """)
    void aFaultIsReportedAtItsPlace(String text, String message) {
        Function<StreamedFile, MatrixDraft> reader = text.startsWith("p cnf")
                ? CnfReader::read
                : text.startsWith("p m") ? file -> FlowReader.read(file, text.startsWith("p max")) : GlpReader::read;
        assertEquals(
                message,
                assertThrows(Failure.class, () -> reader.apply(file(text)))
                        .diagnostics()
                        .get(0)
                        .headline());
    }
}
