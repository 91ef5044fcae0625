package mipc.language.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import mipc.base.sets.Members;
import mipc.base.source.Source;
import mipc.base.support.Seeds;
import org.junit.jupiter.api.Test;

class DataTokensTest {
    private static final List<String> WORDS = List.of(
            "a",
            "ab",
            "abcdefghi",
            "abcdefghij",
            "abcdefghijklm",
            "abcdefghijklmn",
            "a-b",
            "a.b",
            "é",
            "aé",
            "_1",
            "'a b'",
            "e5",
            "1e",
            "1.2.3",
            "-");

    private static final List<String> NUMERALS = List.of(
            "0",
            "-0",
            "7",
            "-12.5",
            ".5",
            "5.",
            "+3",
            "1e3",
            "123456789012345",
            "1234567890123456",
            "0.12345678901234567");

    private static final List<String> GAPS = List.of(" ", "\n", "\t", " /* ) */ ", " # ;\n", "\u00a0", " ".repeat(200));

    /** The text is long enough for tokens of every kind to lie across the end of a window. */
    @Test
    void aTokenIsReadAlikeWhereverItStands() {
        Random random = Seeds.random(1);
        Members members = new Members();
        StringBuilder text = new StringBuilder();
        List<Integer> expected = new ArrayList<>();
        for (int k = 0; k < 30_000; k++) {
            boolean word = random.nextBoolean();
            String token = !word
                    ? NUMERALS.get(random.nextInt(NUMERALS.size()))
                    : random.nextBoolean()
                            ? WORDS.get(random.nextInt(WORDS.size()))
                            : "abcdefgh" + random.nextInt(3000);
            expected.add(word ? members.of(token.replace("'", "")) : members.of(Double.parseDouble(token)));
            text.append(GAPS.get(random.nextInt(GAPS.size()))).append(token);
        }
        DataTokens tokens = new DataTokens(Source.of("d.dat", text.toString()), 0, members);
        List<Integer> read = new ArrayList<>();
        for (tokens.advance(); !tokens.atEnd(); ) {
            read.add(tokens.member());
        }
        assertEquals(expected, read);
    }
}
