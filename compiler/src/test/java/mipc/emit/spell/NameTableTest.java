package mipc.emit.spell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.testing.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
