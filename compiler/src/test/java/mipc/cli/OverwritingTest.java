package mipc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No output replaces an input or another output, under whatever name. */
class OverwritingTest {
    private static final String TABLE = "k,v\na,1\n";

    @TempDir
    Path folder;

    private Map<String, String> contents() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).collect(Collectors.toMap(Path::toString, Tools::read));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compile @reads.mod -p file=@t.csv -o @t.csv                     | is an input
            compile @reads.mod -p file=@t.csv -o @link.csv                  | is an input
            compile @reads.mod -p file=@t.csv -o @new/../t.csv              | is an input
            compile @late.mod -o @t.csv                                     | is an input
            compile @reads.mod @d.dat -o @d.dat                             | is an input
            compile @includes.mod -p file=@t.csv -o @reads.mod              | is an input
            compile @writes.mod @d.dat -p out=@d.dat --allow-write -o -     | is an input
            compile @writes.mod @d.dat -p out=@t.csv --allow-write -o -     | is an input
            compile @writes.mod @d.dat -p out=@o --allow-write -o @o        | both by -o and by the model
            solve @reads.mod -p file=@s/solver.log --keep @s                | is an input
            solve @reads.mod @d.dat --solver-option write_model_file=@d.dat | is an input
            solve scf @i.csv -Q 1 --routes @f --plot @s/../f                | both by --routes and by --plot
            solve scf @i.csv -Q 1 --keep @k --routes @k/solution.txt        | both by --routes and by --keep
            verify scf @i.csv -Q 1 --solution @r.sol --routes @r.sol        | is an input
            study scf @i.csv -Q 1 -o @s --optima @s/results.csv             | is an input
            """)
    void aClashIsRefusedAndEveryFileIsLeftAlone(String command, String message) throws IOException {
        String reads = "param file symbolic; set S; param v{S}; table t IN 'CSV' file: S <- [k], v;";
        Tools.write(folder, "reads.mod", reads);
        Tools.write(folder, "includes.mod", "include 'reads.mod';");
        Tools.write(folder, "writes.mod", reads + "param out symbolic; printf 'gone' > out;");
        Tools.write(folder, "late.mod", "var x; solve; set S; table t IN 'CSV' 't.csv': S <- [k];");
        Files.createSymbolicLink(folder.resolve("link.csv"), Tools.write(folder, "t.csv", TABLE));
        Tools.write(folder, "d.dat", "param file := 't.csv';");
        Tools.write(folder, "i.csv", "name,x,y\nD,0,0\nA,3,4\n");
        Tools.write(folder, "r.sol", "Route #1: 1\nCost 10\n");
        Path study = Files.createDirectory(folder.resolve("s"));
        Tools.write(study, "results.csv", "instance,Q,optimum\ni,1,10\n");
        Tools.write(study, "solver.log", TABLE);
        Map<String, String> before = contents();
        Cli.run((Object[]) command.replace("@", folder + "/").split(" "))
                .exits(2)
                .says(message);
        assertEquals(before, contents());
    }

    @Test
    void aModelMayRewriteItsOwnTableOnEveryRun() {
        Path model = Tools.write(
                folder,
                "m.mod",
                "param f symbolic; table a{i in 1..2} OUT 'CSV' f: i; set S; table b IN 'CSV' f: S <- [i]; table c{i in S} OUT 'CSV' f: 2 * i ~ i;");
        for (int run = 0; run < 2; run++) {
            Cli.ok("compile", model, "-p", "f=" + folder.resolve("t.csv"), "--allow-write", "-o", "/dev/null");
            assertEquals("i\n2\n4\n", Tools.read(folder.resolve("t.csv")));
        }
    }
}
