package mipc.formats.load.draft;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import mipc.base.source.Diagnostic;
import mipc.formats.emit.Format;
import mipc.matrix.Matrix;
import mipc.testing.Loaded;
import mipc.testing.Models;
import mipc.testing.Texts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each trap of the formats, with the line that it is on and the reading that mipc takes. */
class AmbiguityTest {
    private static final String ROWS = "NAME t|ROWS| N z| L c|";
    private static final String MPS = ROWS + "COLUMNS| x z 1 c 2|";
    private static final String LP = "Minimize| z: x|Subject To|";
    private static final String PLAIN = "min 1*x; c: 2*x [-inf 0]";

    private record Example(String text, int line, String algebra) {}

    private static Example example(Ambiguity ambiguity) {
        String lengthy = "y".repeat(160);
        return switch (ambiguity) {
            case OBJSENSE -> new Example("NAME t|OBJSENSE|    MAX|ROWS| N z|COLUMNS| x z 1|ENDATA", 3, "max 1*x");
            case OBJSENSE_LINE -> new Example("NAME t|OBJSENSE MAXIMIZE|ROWS| N z|COLUMNS| x z 1|ENDATA", 2, "max 1*x");
            case OBJNAME -> new Example("NAME t|OBJNAME| w|ROWS| N z| N w|COLUMNS| x z 1 w 2|ENDATA", 3, "min 2*x");
            case OBJECTIVE_RHS -> new Example(MPS + "RHS| R z 5|ENDATA", 8, "min 1*x -5*1; c: 2*x [-inf 0]");
            case FREE_ROW_RHS -> new Example(ROWS + " N w|COLUMNS| x z 1 c 2| x w 3|RHS| R w 5|ENDATA", 10, PLAIN);
            case INTEGER_LOWER_ONLY ->
                new Example(
                        ROWS + "COLUMNS| M 'MARKER' 'INTORG'| x z 1 c 2|BOUNDS| LO B x 0|ENDATA",
                        9,
                        PLAIN + "; x int [0 +inf]");
            case NEGATIVE_UPPER -> new Example(MPS + "BOUNDS| UP B x -2|ENDATA", 8, PLAIN + "; x [-inf -2]");
            case BOUND_TWICE -> new Example(MPS + "BOUNDS| FR B x| UP B x 2|ENDATA", 9, PLAIN + "; x [-inf 2]");
            case ENTRY_TWICE -> new Example(MPS + " x c 3|ENDATA", 7, PLAIN);
            case SECOND_SET -> new Example(MPS + "BOUNDS| UP A x 2| LO B x 1|ENDATA", 9, PLAIN + "; x [0 2]");
            case SPLIT_COLUMN ->
                new Example(ROWS + "COLUMNS| x z 1| y c 3| x c 2|ENDATA", 8, "min 1*x; c: 3*y 2*x [-inf 0]");
            case ROW_TWICE -> new Example(ROWS + " G c|COLUMNS| x z 1 c 2|ENDATA", 5, PLAIN + "; c: [0 +inf]");
            case NO_NAME -> new Example(MPS.substring("NAME t|".length()) + "ENDATA", 1, PLAIN);
            case SET_NAME -> new Example(MPS + "BOUNDS| UP x x 2|ENDATA", 8, PLAIN + "; x [0 2]");
            case SECTION_NAME -> new Example(MPS + " name z 3|ENDATA", 7, "min 1*x 3*name; c: 2*x [-inf 0]");
            case LONG_NAME -> new Example(MPS + " " + lengthy + " z 0|ENDATA", 7, PLAIN);
            case BLANK_IN_NAME ->
                new Example("NAME|ROWS| N  z|COLUMNS|    a b       z         1|ENDATA", 5, "min 1*a b");
            case NUMERIC_INFINITY -> new Example(MPS + "BOUNDS| LO B x -1e30|ENDATA", 8, PLAIN + "; x [-inf +inf]");
            case TINY_ENTRY -> new Example(LP + " c: 1e-10 x >= 0|End", 4, "min 1*x; c: 1e-10*x [0 +inf]");
            case BRITISH_SENSE -> new Example("Maximise| z: x|End", 1, "max 1*x");
            case OBJECTIVE_CONSTANT -> new Example("Minimize| z: x| - 5|Subject To|End", 3, "min 1*x -5*1");
            case LEFT_CONSTANT -> new Example(LP + " c: x + 2 >= 5|End", 4, "min 1*x; c: 1*x [3 +inf]");
            case RIGHT_VARIABLE -> new Example(LP + " c: x >= 2 y - 1|End", 4, "min 1*x; c: 1*x -2*y [-1 +inf]");
            case RANGED_ROW -> new Example(LP + " c: 7 >= x + y + 1 >= -2|End", 4, "min 1*x; c: 1*x 1*y [-3 6]");
            case COST_TWICE -> new Example("Minimize| z: x + 2 x|End", 2, "min 3*x");
            case SHORT_HEADING -> new Example(LP + "Bounds|bin| x|End", 5, "min 1*x; x int [0 1]");
            case BINARY_BOUNDS -> new Example(LP + "Bounds| x <= 5|Binaries| x|End", 5, "min 1*x; x int [0 1]");
            case MISSING_BLANK -> new Example(LP + " c: y+2 x >= 1|End", 4, "min 1*x; c: 1*y 2*x [1 +inf]");
            case STAR -> new Example("Minimize| z: 2 * x|End", 2, "min 2*x");
            case LAZY_ROWS -> new Example(LP + "Lazy Constraints| c: x >= 1|End", 4, "min 1*x; c: 1*x [1 +inf]");
            case DOUBLE_SIGN -> new Example(LP + " c: y - -2 x >= 1|End", 4, "min 1*x; c: 1*y 2*x [1 +inf]");
            case FRACTION -> new Example(LP + " c: 3/2 x >= 3|End", 4, "min 1*x; c: 1.5*x [3 +inf]");
            case SET_AS_ROW -> new Example(LP + " c: 1 x = S1|End", 4, "min 1*x");
            case LONG_LINE ->
                new Example(LP + " c: x" + " + x".repeat(299) + " >= 1|End", 4, "min 1*x; c: 300*x [1 +inf]");
            case FOREIGN_NAME -> new Example("Minimize| z: x[a-b,2]|End", 2, "min 1*x[a-b,2]");
            case NUMERIC_NAME -> new Example("Minimize| z: 2 nancy|End", 2, "min 2*nancy");
            case KEYWORD_NAME -> new Example("Minimize| z: x + 2 free|End", 2, "min 1*x 2*free");
        };
    }

    @ParameterizedTest
    @EnumSource(Ambiguity.class)
    void isWarnedOfAndReadAsTheWarningSays(Ambiguity ambiguity) {
        Example example = example(ambiguity);
        Loaded loaded = Loaded.of(example.text);
        assertEquals(example.algebra, loaded.algebra());
        assertEquals(1, loaded.warnings().size(), loaded.warnings().toString());
        Diagnostic warning = loaded.warnings().get(0);
        assertEquals(ambiguity.at(warning.span(), false).toString(), warning.toString());
        assertEquals(example.line, warning.span().line());
        for (String name : List.of("HiGHS", "CBC", "GLPK", "mipc")) {
            Texts.assertHolds(warning.toString(), name);
        }
    }

    @ParameterizedTest
    @EnumSource(Ambiguity.class)
    void convertingRepairsIt(Ambiguity ambiguity) {
        Matrix matrix = Loaded.of(example(ambiguity).text).matrix();
        for (Format format : Format.values()) {
            assertEquals(
                    ambiguity == Ambiguity.TINY_ENTRY ? 1 : 0,
                    Loaded.of(Models.file(matrix, format)).warnings().size(),
                    format.name());
        }
    }

    @Test
    void oneWarningCountsTheOthers() {
        assertEquals(
                "the file has 2 more like it",
                Loaded.of("Minimize| z: x + x + x + x|End")
                        .warnings()
                        .get(0)
                        .notes()
                        .get(2));
    }

    @Test
    void aSenseInACommentIsNoSense() {
        Loaded loaded = Loaded.of("*SENSE:Maximize|" + MPS + "ENDATA");
        assertEquals(PLAIN, loaded.algebra());
        assertEquals(FileProblem.COMMENTED_SENSE, loaded.warnings().get(0).kind());
    }

    @ParameterizedTest
    @ValueSource(strings = {" c:2 x >= 1", " c: 2x >= 1", " c: y-x >= 1"})
    void eachMissingBlankThatMisleadsCbcIsFound(String row) {
        Texts.assertHolds(Loaded.of(LP + row + "|End").warnings().get(0).text(), "no blank");
    }
}
