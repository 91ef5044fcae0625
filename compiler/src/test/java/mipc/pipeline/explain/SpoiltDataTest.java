package mipc.pipeline.explain;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spoils one number in each of 30 models, and looks for its name in the answer. */
class SpoiltDataTest {
    @TempDir
    Path folder;

    private static Path original(String name) {
        return name.startsWith("glpk/")
                ? Tools.installed("/usr/share/doc/glpk-utils/examples/" + name.substring(5))
                : name.startsWith("coin/")
                        ? Tools.installed("/usr/share/coin/Data/Sample/" + name.substring(5))
                        : Path.of("docs/examples", name);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    glpk/crypto.mod       | 80   | 72        | 24     | total['THEME'] = 24
                    glpk/diet.mod         | 41   | 2.7       | 0.0027 | b['Vitamin-B2'] = 0.0027
                    glpk/dist.mod         | 268  | 172.4     | 1724   | dt['24REG'] = 1724
                    glpk/fctp.mod         | 68   | 30.00     | 300    | demand[7] = 300
                    glpk/gap.mod          | 70   | 27        | 2.7    | b[4] = 2.7
                    glpk/powpl25h.mod     | 200  | 95        | 9.5    | MAXGRAD['Gas2','Up'] = 9.5
                    glpk/powplant.mod     | 197  | 95        | 0.95   | MAXGRAD['Gas2','Up'] = 0.95
                    glpk/prod.mod         | 263  | 8         | 0.8    | sl = 0.8
                    glpk/sudoku.mod       | 82   | 7 9       | 7 3    | givens[9,9] = 3
                    glpk/transp.mod       | 51   | 600       | 6      | a['San-Diego'] = 6
                    glpk/tsp.mod          | 90   | 16        | 17     | n is 17 and must be at most 16
                    glpk/wolfra6d.mod     | 80   | 3         | 0.003  | bup[2] = 0.003
                    coin/afiro.mps        | 79   | 310.      | -31.   | X50 is -31
                    coin/brandy.mps       | 1377 | 4.        | 400    | 10042A is 400
                    coin/e226.mps         | 1702 | -.2857    | -28.57 | ...158 is -28.57
                    coin/exmip1.mps       | 56   | 2.5       | 2500   | ROW01 is 2500
                    coin/finnis.mps       | 2029 | 1.        | 10     | 3CPTE51 is 10
                    coin/hello.mps        | 194  | 6  1.     | 6  3.  | the lower side of R0000016 is 2
                    coin/lseu.mps         | 277  | -900      | -90000 | R122 is -90000
                    coin/p0033.mps        | 112  | 2700      | 270    | R119 is 270
                    coin/pack1.mps        | 34   | 1.0       | 3.0    | ROW03 is 3
                    coin/scOneInt.mps     | 24   | 15.000    | 1500   | row1 is 1500
                    coin/tp3.mps          | 21   | 0.380000  | 3.8    | ROWB is 3.8
                    coin/tp5.mps          | 29   | 22.000000 | 0.22   | knap is 0.22
                    batches.mod batches.csv | 5  | 130       | 1300   | demand[4] = 1300
                    blend.mod             | 35   | 6         | 18     | least['body'] = 18
                    depots.mod depots.dat | 3    | 38        | 3.8    | stock['South'] = 3.8
                    kilns.mod kilns.dat   | 1    | 45        | 450    | demand['may15'] = 450
                    plants.mod            | 4    | 30        | 50     | load[3] is 210
                    workshop.mod workshop.dat | 3 | 15       | -15    | orders['table'] = -15
                    """)
    void theSpoiltDatumIsNamed(String names, int line, String right, String wrong, String expected) {
        List<Object> command = new ArrayList<>(List.of("solve"));
        String[] files = names.split(" ");
        for (String name : files) {
            String[] lines = Tools.read(original(name)).split("\r?\n", -1);
            if (name.equals(files[files.length - 1])) {
                int at = lines[line - 1].lastIndexOf(right);
                lines[line - 1] =
                        lines[line - 1].substring(0, at) + wrong + lines[line - 1].substring(at + right.length());
            }
            Path copy = Tools.write(folder, original(name).getFileName().toString(), String.join("\n", lines));
            if (!name.endsWith(".csv")) {
                command.add(copy);
            }
        }
        Cli run = Cli.run(command.toArray()).says(expected);
        assertFalse(run.exit() == 0, run.out());
        assertTrue(run.out().lines().dropWhile(one -> !one.startsWith("Model:")).count() <= 40, run.out());
    }
}
