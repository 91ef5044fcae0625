package mipc.cli.glpsol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mipc.base.support.Version;
import mipc.testing.Cli;
import mipc.testing.Texts;
import mipc.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlpsolRunTest {
    private static final String MODEL = """
            param p; param q default 1; var x >= 0, <= p; maximize z: q * x;
            printf 'before\\n'; printf 'out\\n' > '/dev/stdout'; printf 'aside\\n' > '/dev/stderr';
            solve;
            display x;
            data; param p := 2; end;
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() {
        model = Tools.write(folder, "m.mod", MODEL);
    }

    @Test
    void dataFilesReplaceTheModelsOwnAndTheLogCopiesTheTerminal() {
        Cli run = Cli.ok(
                "glpsol",
                "-d",
                Tools.write(folder, "a.dat", "param p := 5;"),
                "--log",
                folder.resolve("log"),
                "-m",
                model,
                "--data",
                Tools.write(folder, "b.dat", "param q := 3;"),
                "-o",
                "/dev/stdout");
        run.says(
                "Generating z...\nbefore\nout\nModel has been successfully generated\n",
                "x.val = 5\nModel has been successfully processed\n",
                "z = 15 (MAXimum)");
        assertEquals(List.of(run.out(), "aside\n"), List.of(Tools.read(folder.resolve("log")), run.err()));
    }

    @Test
    void theDisplayFileIsGlpsols() {
        Tools.need("glpsol");
        Tools.exec(folder, "glpsol", "-m", model, "-y", "real").exits(0);
        assertFalse(Cli.ok("glpsol", "-m", model, "-y", folder.resolve("ours"))
                .says("\nout\n")
                .out()
                .contains("before"));
        assertEquals(Tools.read(folder.resolve("real")), Tools.read(folder.resolve("ours")));
    }

    @Test
    void aWholeVariableIsDisplayedWithTheMembersThatTheModelUses() {
        Tools.need("glpsol");
        Path sparse = Tools.write(
                folder,
                "s.mod",
                "var x{1..3, 1..3} >= 1; var y{1..2}; minimize z: sum{i in 1..3, j in 1..3: i != j} x[i,j]; solve; display x, y, x[1,1]; end;");
        Tools.exec(folder, "glpsol", "-m", sparse, "-y", "real").exits(0);
        Cli.ok("glpsol", "-m", sparse, "-y", folder.resolve("ours"));
        assertEquals(Tools.read(folder.resolve("real")), Tools.read(folder.resolve("ours")));
    }

    @Test
    void aPackedFileIsWrittenAndRead() {
        Path packed = folder.resolve("m.lp.gz");
        Cli.ok("glpsol", "-m", model, "--wlp", packed, "--check", "-o", folder.resolve("no/report"));
        Tools.exec(folder, "gzip", "-t", packed).exits(0);
        Cli.ok("glpsol", "--cpxlp", packed, "--wlp", packed, "--min", "--name", "again", "-o", "/dev/stdout")
                .says("Problem:    again", "z = 0 (MINimum)");
    }

    @Test
    void aSeedDecidesTheRandomNumbers() {
        Path random = Tools.write(folder, "r.mod", "printf 'drawn %g\\n', Uniform01();");
        assertEquals(
                3,
                Stream.of("7", "7", "-7", "?")
                        .map(seed -> Cli.ok("glpsol", "--check", "-m", random, "--seed", seed)
                                .out()
                                .replaceAll("(?s).*drawn", ""))
                        .distinct()
                        .count());
    }

    @Test
    void everyFlagInTheRealHelpIsTakenOrRefusedByName() {
        Tools.need("glpsol");
        Matcher listed = Pattern.compile("(?m)(?:^   |, )(--?[a-z]+)")
                .matcher(Tools.exec(folder, "glpsol", "--help").out());
        List<String> flags = listed.results().map(found -> found.group(1)).toList();
        assertTrue(flags.size() > 80, flags.toString());
        String help = Cli.ok("glpsol", "--help").out();
        for (String word : flags) {
            Flag flag = Flag.named(word);
            assertNotNull(flag, word);
            assertTrue(
                    flag == Flag.TUNING
                            || flag == Flag.PROXY
                            || flag == Flag.PRESOL
                            || flag == Flag.INI
                            || help.contains(word),
                    word);
            if (flag == Flag.REFUSED) {
                Cli.run("glpsol", "-m", model, word).exits(1).says(word + " is not supported");
            }
        }
    }

    @Test
    void flagsThatOnlyTuneChangeNothing() {
        List<Object> words =
                new ArrayList<>(List.of("glpsol", "--proxy", 5, "-m", model, "--ini", "basis.txt", "--proxy"));
        words.addAll(Flag.TUNING.spellings());
        assertEquals("aside\n", Cli.ok(words.toArray()).says("x.val = 2").err());
        Cli.ok("glpsol", "-m", model, "--xcheck", "--memlim", 100)
                .says("--xcheck is passed over", "--memlim is passed over");
    }

    @Test
    void theVersionNamesMipcAndPassesPyomosCheck() {
        String text = Cli.ok("glpsol", "--version")
                .says("This is mipc " + Version.text() + ", not GLPK")
                .out();
        assertEquals(
                "5.0",
                Pattern.compile("\\d+(\\.\\d+){1,3}")
                        .matcher(text)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            ""                         @ no input file is named
            -m M --tmlimit 5           @ Invalid option '--tmlimit'
            -m M --json                @ Invalid option '--json'
            -m M --tmlim soon          @ --tmlim needs a number of seconds, not 'soon'
            -m M --seed 1.5            @ --seed needs a whole number or ?
            -m M -o --check            @ -o needs a file, not '--check'
            -m M -w                    @ -w needs a file
            -m M -o F/a -o F/b         @ -o is given twice
            -m M M                     @ only one input file
            -m F/none.mod              @ MathProg model processing error
            M                          @ MPS file processing error
            --lp M                     @ CPLEX LP file processing error
            --glp M                    @ GLPK LP/MIP file processing error
            --cnf M                    @ DIMACS file processing error
            -m M -r F/none.sol         @ Unable to read problem solution
            -m M --wlp F/no/m.lp       @ no such folder
            -m M --wlp F               @ Unable to write problem in CPLEX LP format
            -m M --log M               @ m.mod
            -m M -o F/a -w F/a         @ -o
            """)
    void anErrorIsOnBothStreamsAndExitsWith1(String line, String message) {
        Cli run = Cli.run(Stream.of(("glpsol " + line).strip().split(" "))
                        .map(word -> word.equals("M") ? model : word.replaceFirst("^F", folder.toString()))
                        .toArray())
                .exits(1);
        assertTrue(run.out().contains(message) && run.err().contains("error: "), run.out() + run.err());
        assertEquals(List.of(List.of("m.mod"), MODEL), List.of(Tools.names(folder), Tools.read(model)));
    }

    @Test
    void aModelWritesWhereverAFolderExistsEvenOverItsOwnDataAndTables() {
        Path data = Tools.write(folder, "state.dat", "param runs := 1;");
        Path table = Tools.write(folder, "t.csv", "k\n4\n");
        Path writer = Tools.write(folder, "w.mod", """
                param runs; set K; table t IN 'CSV' '%1$s/t.csv': K <- [k];
                printf 'param runs := %%d;', runs + 1 > '%1$s/state.dat';
                table u{k in K} OUT 'CSV' '%1$s/t.csv': k + 1 ~ k;
                printf 'lost' > '%1$s/no/file';
                """.formatted(folder));
        Cli.run("glpsol", "-m", writer, "-d", data).exits(1).says("no such folder");
        assertEquals(List.of("param runs := 2;", "k\n5\n"), List.of(Tools.read(data), Tools.read(table)));
    }

    @Test
    void anEmptyModelIsAnError() {
        Cli.run("glpsol", "-m", Tools.write(folder, "e.mod", "# nothing\n"))
                .exits(1)
                .says("expected a statement");
    }

    @Test
    void aFaultAfterSolveDoesNotCostTheSolution() {
        Cli.run(
                        "glpsol",
                        "-m",
                        Tools.write(folder, "f.mod", "var x >= 1; minimize z: x; solve; check x > 5;"),
                        "-w",
                        folder.resolve("f.sol"))
                .exits(1)
                .says("Checking (line 1)...", "Model postsolving error");
        Texts.assertHolds(Tools.read(folder.resolve("f.sol")), "s bas 1 1 f f 1\n");
    }
}
