package mipc.language.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import mipc.base.sets.Members;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterValueTest {
    private static String member(ParameterValue value) {
        Members members = new Members();
        return members.quoted(value.member(members));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.50     | 1.5
            '1.50'   | '1.50'
            "it's"   | 'it''s'
            a b      | 'a b'
            'a' 'b'  | '''a'' ''b'''
            """)
    void aTypedValueIsANumberAQuotedStringOrItsOwnText(String typed, String member) {
        assertEquals(member, member(ParameterValue.parse(typed)));
    }

    @Test
    void aStringFromAProgramIsTakenAsItIs() {
        assertEquals("'7'", member(ParameterValue.of("7")));
        assertEquals("'''a'''", member(ParameterValue.of("'a'")));
    }
}
