package mipc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import mipc.testing.Cli;
import mipc.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileReportTest {
    @TempDir
    Path folder;

    @Test
    void eachStatementHasItsOwnStepsAndALoopThatScansIsNamed() {
        Path model = Tools.write(folder, "m.mod", """
                set A := {i in 1..10: i mod 2 = 0};
                param p{i in A} := sum{k in 1..i} k;
                check{i in A}: p[i] > 0;
                var x{1..500};
                quick{i in 1..500}: sum{j in 1..500: j > i - 2 and j <= i} x[j] >= p[2];
                slow{i in 1..500}:
                  sum{j in 1..500: (i * j) mod 499 = 1} x[j] >= -1;
                """);
        String report = Cli.ok("compile", model, "--profile", "-o", folder.resolve("m.mps"))
                .err()
                .replaceAll(" +\\d+\\.\\d{3}\\b", "")
                .replaceAll(" +", " ");
        for (String line : List.of(
                "A 10 5",
                "p 30 30",
                "check at line 3 5 5",
                "quick 500 999 1,499 1,499",
                "slow 499 501 250,500 1,001")) {
            assertTrue(report.lines().anyMatch(line::equals), line + " is not in\n" + report);
        }
        assertEquals(
                List.of(model
                        + ":7: the loop over {j in 1..500: (i * j) mod 499 = 1} tries 250,000 steps and keeps 501."),
                report.lines().filter(line -> line.contains("the loop")).toList());
    }
}
