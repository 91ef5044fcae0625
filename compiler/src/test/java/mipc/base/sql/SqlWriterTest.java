package mipc.base.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqlWriterTest {
    private static final String PLAN = """
        set I := {'007', 'x''); DROP TABLE mine; --'};
        var order{I} >= 0, <= 3; maximize gain: sum{i in I} order[i]; s.t. Limit: order['007'] <= 1.5;
        """;

    @TempDir
    Path folder;

    private Databases withMine(String kind) {
        return Databases.of(kind, folder)
                .run("CREATE TABLE mine (k INTEGER PRIMARY KEY CHECK (k < 5))", "INSERT INTO mine VALUES (1)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgresql"})
    void membersAreBoundAndNamesAreQuoted(String kind) {
        Databases database = withMine(kind);
        String model =
                PLAN + "solve; table t{i in I} OUT 'SQL' 'store' 'the \"plan\"': i ~ 'select', order[i] ~ 'a\"b';";
        database.solve(folder, model).exits(0);
        database.solve(folder, model).exits(0);
        assertEquals(
                List.of("'007'|1.5", "'x'); DROP TABLE mine; --'|3"),
                database.rows("SELECT \"select\", \"a\"\"b\" FROM \"the \"\"plan\"\"\" ORDER BY 1"));
        assertEquals(List.of("1"), database.rows("SELECT * FROM mine"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgresql"})
    void aWriteThatFailsLeavesTheRowsThatWereThere(String kind) {
        Databases database = withMine(kind);
        database.solve(folder, "table t{k in 2..9} OUT 'SQL' 'store' 'mine': k;")
                .exits(2)
                .says("m.mod:1", "the database 'store' says");
        database.solve(
                        folder,
                        "table t{k in 2..9} OUT 'SQL' 'store' 'DELETE FROM mine; COMMIT;' 'INSERT INTO mine VALUES (?)': k;")
                .exits(2);
        database.solve(folder, "table t{k in 2..3} OUT 'SQL' 'store' 'mine': k; check 1 = 2;")
                .exits(2);
        database.solve(folder, "table t{k in 2..3} OUT 'SQL' 'store' 'mine': k ~ other;")
                .exits(2)
                .says("it has no column 'other'");
        assertEquals(List.of("1"), database.rows("SELECT * FROM mine"));
        database.solve(folder, "table t{k in 2..3} OUT 'SQL' 'store' 'MINE': k ~ K;")
                .exits(0);
        assertEquals(List.of("2", "3"), database.rows("SELECT * FROM mine"));
    }

    @Test
    void aTableThatWasReadOrThatOthersHangOnIsKept() {
        Databases database = withMine("postgresql")
                .run(
                        "CREATE TABLE child (k INTEGER REFERENCES mine ON DELETE CASCADE)",
                        "INSERT INTO child VALUES (1)");
        database.solve(folder, "table t OUT 'SQL' 'store' 'mine': 2 ~ k;".replace("t OUT", "t{1..1} OUT"))
                .exits(2)
                .says("that would change 'child' too");
        database.solve(
                        folder,
                        "set K; table s IN 'SQL' 'store' 'SELECT k FROM child': K <- [k]; table t{k in K} OUT 'SQL' 'store' 'child': k + 1 ~ k;")
                .exits(0)
                .says("is an input of this run");
        assertEquals(List.of("1|1"), database.rows("SELECT * FROM mine, child"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgresql"})
    void resultsAreATableForEachVariableAndConstraint(String kind) {
        Databases database = withMine(kind);
        Object place = kind.equals("sqlite") ? folder.resolve("plan.db") : "store";
        database.solve(folder, PLAN.replace("1.5", "1"), "--results", place).exits(0);
        database.solve(folder, PLAN, "--results", place).exits(0);
        assertEquals(
                List.of("'007'|1.5|3", "'x'); DROP TABLE mine; --'|3|3"),
                database.rows("SELECT \"I\", value, upper FROM \"order\" ORDER BY 1"));
        assertEquals(List.of("1.5|NULL|1"), database.rows("SELECT value, lower, dual FROM \"Limit\""));
        assertFalse(String.join("", database.rows("SELECT * FROM summary")).contains("jdbc"));
        database.solve(folder, "var mine >= 0; minimize z: mine;", "--results", place)
                .exits(2)
                .says("it holds no results");
        assertEquals(List.of("1"), database.rows("SELECT * FROM mine"));
    }

    @Test
    void aModelWritesNoFileOutsideTheWorkingDirectory() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "table t{k in 1..2} OUT 'SQL' '" + folder.resolve("plan.db") + "' 'own': k, '0' & k ~ code;");
        Cli.run("solve", model).exits(2).says("--allow-write");
        assertEquals(List.of("m.mod"), Tools.names(folder));
        Cli.ok("solve", model, "--allow-write");
        assertEquals(List.of("1|'01'", "2|'02'"), Databases.of("sqlite", folder).rows("SELECT * FROM own"));
    }
}
