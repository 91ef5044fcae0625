package mipc.base.sql;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqlReaderTest {
    @TempDir
    Path folder;

    private Databases goods(String kind) {
        return Databases.of(kind, folder)
                .run(
                        "CREATE TABLE goods (item TEXT, price DOUBLE PRECISION)",
                        "INSERT INTO goods VALUES ('007', 2.5), ('7', 4), ('O''Neil; --', NULL), ('\u00e9t\u00e9', 0.1)");
    }

    private static String reading(String query) {
        return "set I; param price{I} default 99; table t IN 'SQL' 'store' \"" + query.replace("\"", "\"\"")
                + "\": I <- [item], price; printf{i in I} '<%s=%g>', i, price[i]; printf '[%d%d]', (if '7' in I then 1), (if 7 in I then 1);";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        sqlite     | SELECT item, price FROM goods;
        sqlite     | Goods
        postgresql | WITH g AS (SELECT * FROM goods) SELECT * FROM g -- all; of them
        postgresql | GOODS
        """)
    void textStaysTextAndNullIsMissing(String kind, String query) {
        goods(kind).solve(folder, reading(query)).exits(0).says("<007=2.5><7=4><O'Neil; --=99><\u00e9t\u00e9=0.1>[10]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgresql"})
    void readingNeverChangesTheDatabase(String kind) {
        Databases database = goods(kind);
        List<String> before = database.rows("SELECT * FROM goods");
        Path other = folder.resolve("other.db");
        for (String statement : List.of(
                "DELETE FROM goods RETURNING item, price",
                "SELECT * FROM goods; DROP TABLE goods",
                "COMMIT; DELETE FROM goods; SELECT 1",
                "WITH g AS (DELETE FROM goods RETURNING *) SELECT * FROM g",
                "WITH g AS (SELECT 1) DELETE FROM goods RETURNING item, price",
                "SELECT * INTO copied FROM goods",
                "SELECT E'\\''; COMMIT; DELETE FROM goods; --'",
                "SELECT $$'$$; COMMIT; DELETE FROM goods; --'",
                "VACUUM INTO '" + other + "'",
                "ATTACH '" + other + "' AS other",
                "PRAGMA user_version = 3")) {
            database.solve(folder, reading(statement)).exits(2).says("m.mod:1");
        }
        assertEquals(before, database.rows("SELECT * FROM goods"));
        assertFalse(Files.exists(other));
    }

    @Test
    void aFunctionCannotWriteEither() {
        Databases database = goods("postgresql")
                .run(
                        "CREATE SEQUENCE counter",
                        "CREATE FUNCTION wipe() RETURNS int AS 'DELETE FROM goods; SELECT 1' LANGUAGE sql");
        for (String call :
                List.of("wipe()", "nextval('counter')", "set_config('transaction_read_only', 'off', false), wipe()")) {
            database.solve(folder, reading("SELECT *, " + call + " FROM goods")).exits(2);
        }
        assertEquals(List.of("4|1"), database.rows("SELECT count(*), nextval('counter') FROM goods"));
    }

    @Test
    void eachTypeOfAServerHasItsMeaning() {
        Databases.of("postgresql", folder)
                .solve(folder, """
            set S dimen 3; param a{S}; param b{S}; param c{S};
            table t IN 'SQL' 'store' "SELECT DATE '2027-01-04' AS day, CAST('ab' AS char(5)) AS code, 9007199254740993 AS id,"
              "CAST(0.1 AS real) AS a, true AS b, 12.50 AS c": S <- [day, code, id], a, b, c;
            printf{(d,k,i) in S} '<%s|%s|%s|%.17g|%g|%g>', d, k, i, a[d,k,i], b[d,k,i], c[d,k,i];
            """)
                .exits(0)
                .says("<2027-01-04|ab|9007199254740993|0.10000000000000001|1|12.5>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        good                                          | has no table 'good'      | goods
        SELECT item, cost FROM goods                  | no such column           | cost
        SELECT item FROM goods                        | price                    | m.mod:1
        SELECT NULL AS item, 1 AS price               | m.mod:1]:1:1             | item
        SELECT 'a' AS item, 'dear' AS price           | m.mod:1]:1:5             | dear
        SELECT 'a' AS item, x'00' AS price            | m.mod:1]:1:5             | binary data
        SELECT 'a' AS item, price FROM goods          | m.mod:1]:2:1             | twice
        """)
    void aFaultIsNamedWithItsPlace(String query, String first, String second) {
        goods("sqlite").solve(folder, reading(query)).exits(2).says(first, second);
    }

    @Test
    void aFileIsFoundBesideItsModelAndIsNeverCreatedOrTouched() throws IOException {
        goods("sqlite");
        Path odd = Files.move(folder.resolve("plan.db"), folder.resolve("a b?mode=rw#%.db"));
        byte[] before = Files.readAllBytes(odd);
        Cli.ok("solve", Tools.write(folder, "m.mod", reading("goods").replace("store", "a b?mode=rw#%.db")))
                .says("<007=2.5>");
        Cli.run("solve", Tools.write(folder, "m.mod", reading("goods").replace("store", "absent.db")))
                .exits(2)
                .says("no such file");
        Cli.run("solve", Tools.write(folder, "m.mod", reading("goods").replace("store", "m.mod")))
                .exits(2)
                .says("not a database");
        assertArrayEquals(before, Files.readAllBytes(odd));
        assertEquals(List.of("a b?mode=rw#%.db", "m.mod"), Tools.names(folder));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1999, 2000, 2001, 4000})
    void noRowIsLostBetweenBatchesAndALateFailureIsOne(int count) {
        String rows = "WITH RECURSIVE r(k) AS (VALUES (0) UNION ALL SELECT k + 1 FROM r WHERE k < " + count
                + ") SELECT 'x', k AS item, %s AS price FROM r WHERE k > 0";
        Databases database = goods("sqlite");
        database.solve(folder, reading(rows.formatted("k")) + "printf '{%d}', sum{i in I} price[i];")
                .exits(0)
                .says("{" + count * (count + 1) / 2 + "}");
        database.solve(folder, reading(rows.formatted("abs(-9223372036854775807 - (k = " + count + "))")))
                .exits(count == 0 ? 0 : 2);
    }

    /** The rows hold 300 MB, and the heap a fifth of that. */
    @Test
    void rowsAreStreamedFromAServer() {
        Tools.write(
                folder,
                "m.mod",
                "set I; table t IN 'SQL' 'store' \"SELECT k, repeat('x', 3000) AS wide FROM generate_series(1, 100000) AS k\": I <- [k]; print card(I);");
        Tools.exec(
                        folder,
                        Map.of(
                                "MIPC_CONNECTION_STORE",
                                Databases.of("postgresql", folder).url()),
                        Tools.mipc(List.of("-Xmx60m"), "compile", "m.mod", "-o", "m.mps"))
                .exits(0)
                .says("100000");
    }
}
