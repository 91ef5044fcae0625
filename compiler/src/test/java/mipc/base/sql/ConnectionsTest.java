package mipc.base.sql;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionsTest {
    private static final String MODEL =
            "set I; table t IN 'SQL' 'store' 'SELECT 3 AS k': I <- [k]; param p; var x >= p; minimize z: x + sum{k in I} k;";

    @TempDir
    Path folder;

    @Test
    void aModelAloneReachesNoServer() {
        String url = Databases.of("postgresql", folder).url();
        Cli.run("solve", Tools.write(folder, "m.mod", MODEL))
                .exits(2)
                .says("no connection 'store' has been given", "MIPC_CONNECTION_STORE");
        for (String driver : List.of("SQL", "ODBC")) {
            Cli refused = Cli.run(
                            "solve",
                            Tools.write(
                                    folder, "m.mod", MODEL.replace("store", url).replace("SQL", driver)))
                    .exits(2)
                    .says("cannot give its URL");
            assertFalse(refused.err().contains(password(url)), refused.err());
        }
    }

    private static String password(String url) {
        return url.replaceAll(".*password=(\\w+).*", "$1");
    }

    @Test
    void noMessageHoldsAPassword() {
        String url = Databases.of("postgresql", folder).url().replaceAll("password=\\w+", "password=se%63ret");
        for (String wrong : List.of(
                url,
                url.replace("://", ":/"),
                url.replace("://", "://me:secret@").replace("127.0.0.1", "127.0.0.1:x"),
                url.replace("jdbc:", ""),
                url.replace("postgresql", "unknown"),
                "jdbc:sqlite:" + folder.resolve("absent/a.db?password=secret"))) {
            for (Cli failed : List.of(
                    new Databases(wrong).solve(folder, MODEL),
                    new Databases(wrong).solve(folder, MODEL, "--json"),
                    Cli.run("solve", "m.mod", "--conection=store=" + wrong),
                    Cli.run("solve", "m.mod", "--connection", wrong))) {
                assertTrue(
                        failed.exit() >= 2 && !(failed.out() + failed.err()).matches("(?s).*(secret|se%63ret).*"),
                        failed.out() + failed.err());
            }
        }
    }

    @Test
    void aStudyStoresNoPasswordAndNoticesOtherRows() throws IOException {
        Databases database = Databases.of("postgresql", folder).run("CREATE TABLE ks AS SELECT 3 AS k");
        Path model = Tools.write(folder, "m.mod", MODEL.replace("SELECT 3 AS k", "ks"));
        Object[] study = {
            "study",
            model,
            "--vary",
            "p=1,2",
            "--connection",
            "store=" + database.url(),
            "-o",
            folder.resolve("s"),
            "--slurm"
        };
        Cli.ok(study).says("the scripts leave out the connection 'store'");
        study[study.length - 1] = "--json";
        Cli.ok(study).says("p=2: 5");
        Cli.ok(study).says("of which 2 are stored");
        database.run("INSERT INTO ks VALUES (10)");
        Cli.ok(study).says("of which 0 are stored", "p=2: 15");
        try (Stream<Path> files = Files.walk(folder.resolve("s"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> Files.isRegularFile(file)
                                    && Tools.read(file).contains(password(database.url())))
                            .toList());
        }
    }

    /** glpsol finds 153.675 for the same data in transp.mod. */
    @ParameterizedTest
    @CsvSource({"sqlite, odbc", "postgresql, odbc", "postgresql, mysql"})
    void glpsolsExamplesRunThroughANamedConnection(String kind, String driver) {
        Path examples = Tools.installed("/usr/share/doc/glpk-utils/examples/sql");
        Databases database = Databases.of(kind, folder);
        for (String name : List.of("transp", "sudoku")) {
            String script = Tools.read(examples.resolve(name + ".sql")).replaceAll("(?m)^#.*|\\(127\\)", "");
            database.run(Arrays.stream(script.split(";"))
                    .filter(one -> one.matches("(?s)\\s*(CREATE TABLE|INSERT).*"))
                    .toArray(String[]::new));
        }
        for (int twice = 0; twice < 2; twice++) {
            Cli.ok("solve", examples.resolve("transp_" + driver + ".mod"), "--connection", "glpk=" + database.url())
                    .says("153.675")
                    .warnsOfNothing();
        }
        assertEquals(List.of("900"), database.rows("SELECT sum(quantity) FROM transp_result"));
        Cli.ok("solve", examples.resolve("sudoku_" + driver + ".mod"), "--connection", "glpk=" + database.url());
        assertEquals(List.of("81|405"), database.rows("SELECT count(*), sum(val) FROM sudoku_solution"));
    }

    @Test
    void anotherDatabaseWorksWithItsJar() {
        Databases database = new Databases("jdbc:h2:" + folder.resolve("h2")).run("CREATE TABLE ks AS SELECT 3 AS k");
        Tools.write(
                folder,
                "m.mod",
                MODEL.replace("SELECT 3 AS k", "ks")
                        + "solve; table o{k in I} OUT 'SQL' 'store' 'plan': '00' & k ~ code, x ~ amount;");
        Map<Boolean, List<String>> path = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .collect(Collectors.partitioningBy(jar -> jar.contains("h2database")));
        Object[] command = Tools.mipc(
                List.of(),
                "solve",
                "m.mod",
                "-p",
                "p=2",
                "--connection",
                "store=" + database.url(),
                "--results",
                "store");
        command[List.of(command).indexOf("-cp") + 1] = String.join(File.pathSeparator, path.get(false));
        Tools.exec(folder, command).exits(2).says("no driver takes the URL", "--driver");
        Tools.exec(
                        folder,
                        Stream.concat(
                                        Stream.of(command),
                                        Stream.of("--driver", path.get(true).get(0)))
                                .toArray())
                .exits(0);
        assertEquals(
                List.of("'003'|2|2"), database.rows("SELECT \"code\", \"amount\", \"value\" FROM \"plan\", \"x\""));
    }

    @Test
    void aRunWithoutADatabaseLoadsNoDriver() {
        Tools.write(folder, "m.mod", "var x >= 1; minimize z: x; solve; table t{1..1} OUT 'CSV' 'x.csv': x ~ x;");
        Tools.exec(folder, Tools.mipc(List.of("-Xlog:class+load:file=classes.log"), "solve", "m.mod", "--results", "r"))
                .exits(0);
        String log = Tools.read(folder.resolve("classes.log"));
        assertEquals(
                List.of(" mipc.cli.Main"),
                Stream.of(" mipc.cli.Main", " java.sql.", " org.sqlite.", " org.postgresql.")
                        .filter(log::contains)
                        .toList());
    }
}
