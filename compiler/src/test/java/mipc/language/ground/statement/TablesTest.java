package mipc.language.ground.statement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @TempDir
    Path folder;

    private Cli read(Path table, Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("compile", Tools.fault("table.mod"), "-p", "file=" + table, "-o", "/dev/null"),
                        Stream.of(more))
                .toArray());
    }

    private Cli read(String text, Object... more) {
        return read(Tools.write(folder, "t.csv", text.replace('/', '\n')), more);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k,p/'New York',1/'Paris, TX',2/",
                "'k','p'/'it''s',1/\"x\"\"y\",2/'7',3/'a/b',4/",
                "k,p,a|b|c/a|b|c,1,x/",
                "# a | b/# c | d/#\"/k,p/#a,1/",
                "k,p/a;b;c,1/d;e;f,2/"
            })
    void aTableIsReadAsGlpsolReadsIt(String text) {
        Tools.need("glpsol");
        Tools.write(folder, "t.csv", text.replace('/', '\n'));
        Path model = Tools.write(
                folder, "m.mod", "set S; param p{S}; table t IN 'CSV' 't.csv' 'ignored': S <- [k], p; display S, p;");
        Tools.exec(folder, "glpsol", "-m", model, "--check", "-y", "printed.txt")
                .exits(0);
        assertTrue(Cli.ok("compile", model, "-o", "/dev/null")
                .out()
                .startsWith(Tools.read(folder.resolve("printed.txt"))));
    }

    @Test
    void commentsQuotesAndOtherSeparatorsInCellsAreNoObstacle() {
        read(Tools.fault("table-quoted.csv")).exits(0).says("[New York]=1\n[Paris, TX]=2\n");
        read(Tools.fault("table-comments.csv")).exits(0).says("[a]=1\n");
        read(Tools.fault("table-comment-bars.csv")).exits(0).says("[a]=1\n[b]=2\n");
        read("k,v/'s-Hertogenbosch,1/'t Zand,2").exits(0).says("['s-Hertogenbosch]=1\n['t Zand]=2\n");
        read("#,k,v/1,a,5").exits(0).says("[a]=5");
        Tools.write(folder, "t.csv", "k\na;b\nc;d\n");
        Cli.ok(
                        "compile",
                        Tools.write(
                                folder,
                                "m.mod",
                                "set S; table t IN 'CSV' 't.csv': S <- [k]; printf{s in S} '[%s]', s;"),
                        "-o",
                        "-")
                .says("[a;b][c;d]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            k;v/a;1.200/b;950         |       | [a]=1.2     | t.csv:2:3: warning: '1.200' is read as 1.2
            k;v/a;1,200/b;950         |       | [a]=1.2     | t.csv:2:3: warning: '1,200' is read as 1.2
            k;v/a;1.200/b;0.25        |       | [a]=1.2     |
            k,v/a,1.200               |       | [a]=1.2     |
            k;v/a;1.200/b;950         | point | [a]=1.2     |
            k;v/a;1.200/b;950         | comma | [a]=1200    |
            k;v/a;1.200,5             | comma | [a]=1200.5  |
            k;v/a;1,200               | point | [a]=1200    |
            k,v/a,"1,200.5"           | point | [a]=1200.5  |
            k,v/a,1.200               | comma | [a]=1.2     |
            """)
    void aDoubtfulNumberIsNamedAndAnOptionSettlesIt(String text, String mark, String value, String warning) {
        Cli read = (mark == null ? read(text) : read(text, "--decimal-mark", mark))
                .exits(0)
                .says(value + "\n");
        assertTrue(
                warning == null
                        ? read.err().isEmpty()
                        : read.err().contains(warning) && read.err().contains("--decimal-mark"),
                read.err());
    }

    @ParameterizedTest
    @CsvSource({
        "cp1251, windows-1251, Москва",
        "GBK, GBK, 北京市",
        "cp932, windows-31j, 東京①",
        "cp949, x-windows-949, 서울똠",
        "cp1252, windows-1252, Évora"
    })
    void aGuessedEncodingIsNamedAndAnOptionSettlesIt(String option, String encoding, String name) {
        Path table = Tools.write(folder, "t.csv", ("k,v\r\n" + name + ",1\r\n").getBytes(Charset.forName(encoding)));
        read(table).exits(0).says("t.csv:2:1: warning: this file is not UTF-8", "--encoding");
        assertEquals(
                "",
                read(table, "--encoding", option)
                        .exits(0)
                        .says("[" + name + "]=1")
                        .err());
        read(table, "--encoding", "utf-8").exits(2).says("t.csv:2:", "not in the encoding UTF-8");
        read("k,v/" + name + ",1", "--encoding", option).exits(0).says("[" + name + "]=1");
    }

    @Test
    void aTableForADatabaseStopsNeitherCompileNorSolve() {
        assertEquals(
                "",
                Cli.ok("compile", Tools.fault("other-driver.mod"), "-o", "/dev/null")
                        .err());
        assertEquals(
                2,
                Cli.ok("solve", Tools.fault("other-driver.mod"), "--json")
                        .says("this table is not written")
                        .number("objective"));
    }

    @Test
    void anXbaseTableHasGlpsolsBytesAndIsReadBack() throws IOException {
        Tools.need("glpsol");
        Tools.write(folder, "m.mod", """
                table t{i in 1..3} OUT "xBASE" "t.dbf" "N(5)N(10,4)C(1)C(10)": 2*i+1 ~ B, -i/3 ~ A, '"' ~ Q, " " & i ~ C;
                set S dimen 5;
                table u IN "xBASE" "t.dbf": S <- [B, C, RECNO, A, Q];
                display S;
                """);
        Tools.exec(folder, "glpsol", "-m", "m.mod", "--check", "-y", "printed.txt")
                .exits(0);
        Files.move(folder.resolve("t.dbf"), folder.resolve("glpsol.dbf"));
        Tools.exec(folder, Tools.mipc(List.of(), "compile", "m.mod"))
                .exits(0)
                .says(Tools.read(folder.resolve("printed.txt")));
        assertEquals(-1, Files.mismatch(folder.resolve("t.dbf"), folder.resolve("glpsol.dbf")));

        byte[] whole = Files.readAllBytes(folder.resolve("t.dbf"));
        Path reader = Tools.write(folder, "r.mod", "set S; table u IN 'xBASE' 'cut.dbf': S <- [B];");
        for (int length : List.of(0, 40, whole.length - 9)) {
            Tools.write(folder, "cut.dbf", Arrays.copyOf(whole, length));
            Cli.run("compile", reader).exits(2).says("cut.dbf is no xBASE table");
        }
    }
}
