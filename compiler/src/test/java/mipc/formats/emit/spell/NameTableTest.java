package mipc.formats.emit.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.testing.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameTableTest {
    /** The rules are those of docs/formats.md. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x      | -3    | x(~3)
            x      | 'a b' | x(a%20b)
            x      | 'é'   | x(%C3%A9)
            x      | '1'   | x(%31)
            inflow | 1     | _.inflow(1)
            """)
    void aNameIsPortableAndLeadsBackToItsColumn(String family, String member, String name) {
        NameTable names = new FileLayout(Models.matrix("set S := {0, " + member + "}; var " + family
                        + "{S}; minimize z: sum{s in S} " + family + "[s];"))
                .columnNames();
        assertEquals(name, names.get(1));
        assertEquals(1, names.find(name, 0, name.length(), -1));
        assertEquals(-1, names.find(name, 1, name.length(), 1));
    }

    /** Runs of letters are longer than the longest run of steps, and a member follows different ones in different rows. */
    @Test
    void namesThatStepByALetterAreSpeltAndFound() {
        NameTable names = new FileLayout(
                        Models.matrix("set S := setof{a in 1..3, k in 97..122: k mod 40 <> 15 * a} (a, 'u' & char(k));"
                                + " var x{S}; minimize z: sum{(a,b) in S} x[a,b];"))
                .columnNames();
        int column = 0;
        for (int a = 1; a <= 3; a++) {
            for (char letter = 'a'; letter <= 'z'; letter++) {
                String name = "x(" + a + ",u" + letter + ")";
                boolean exists = letter % 40 != 15 * a;
                assertEquals(exists ? column : -1, names.find(name, column), name);
                assertEquals(exists ? column : -1, names.find(name, -1), name);
                if (exists) {
                    assertEquals(name, names.get(column++));
                }
            }
        }
    }

    /** The names cross carries, gaps and pages. With the longest family, those of three digits or more are cut. */
    @ParameterizedTest
    @ValueSource(ints = {1, 84})
    void consecutiveSubscriptsAreSpeltInFull(int length) {
        String family = "x".repeat(length);
        NameTable names = new FileLayout(Models.matrix("set S := {a in 1..2, b in 0..1200: b mod 37 <> 0}; var "
                        + family + "{S}; minimize z: sum{(a,b) in S} " + family + "[a,b];"))
                .columnNames();
        int column = 0;
        for (int a = 1; a <= 2; a++) {
            for (int b = 0; b <= 1200; b++) {
                if (b % 37 != 0) {
                    String whole = family + "(" + a + "," + b + ")";
                    assertEquals(
                            whole.length() > 90 ? whole.substring(0, 79) + "#" + (column + 1) : whole,
                            names.get(column++));
                }
            }
        }
    }
}
