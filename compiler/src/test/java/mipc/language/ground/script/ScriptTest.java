package mipc.language.ground.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mipc.base.support.Monitor;
import mipc.language.ground.context.GroundingOptions;
import mipc.pipeline.BoundModel;
import mipc.routing.InstanceOptions;
import mipc.testing.Cli;
import mipc.testing.Models;
import mipc.testing.Tools;
import mipc.tools.inputs.Inputs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    /** The best plan makes 4 of a and 2 of b, for 21. */
    private static final String MODEL = """
            set P; param gain{P}; param hours; param most{P} default 4;
            check: hours > 0;
            var make{p in P} integer >= 0, <= most[p];
            maximize profit: sum{p in P} gain[p] * make[p] + 5;
            minimize effort{k in 1..2}: k * sum{p in P} make[p] - 9 * make['b'];
            subject to time: sum{p in P} make[p] <= hours;
            subject to even{p in P}: make[p] <= 99;
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() {
        Tools.write(folder, "plan.mod", MODEL);
        Tools.write(folder, "plan.dat", "param: P: gain := a 3  b 2; param hours := 6.5;");
    }

    private Cli run(String commands, Object... more) {
        Path script = Tools.write(folder, "plan.run", "reset;\nmodel plan.mod;\ndata plan.dat;\n" + commands);
        return Cli.run(
                Stream.concat(Stream.of("solve", script), Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ;                                                                          | 21
            let hours := -1; let hours := hours + 6;                                   | 19
            let{p in P} gain[p] := sum{q in P} gain[q];                                | 35
            let P := P union {'c'}; let gain['c'] := 10;                               | 51
            for{p in P} { if gain[p] < 3 then let most[p] := 0; else let most[p] := 1; } | 8
            repeat { let hours := hours - 1; if hours < 3 then break; } until hours < 0; | 11
            for outer{i in 1..3} for{j in 1..3} { if j > 1 then continue outer; let hours := hours - 1 } | 14
            fix make['a'] := 1;                                                        | 16
            let make['b'] := 4; fix make; unfix make['a'];                             | 19
            fix{p in P: gain[p] > 2} make[p] := 0;                                     | 13
            drop time;                                                                 | 25
            drop time, even; restore time;                                             | 21
            objective effort[2];                                                       | -28
            drop profit;                                                               | -32
            option relax_integrality 1;                                                | 22
            option relax_integrality 1; reset options;                                 | 21
            let make['a'].sstatus := 'bas'; let make['b'].relax := 1;                                                  | 22
            update data hours; data; param hours := 2; model;                          | 11
            """)
    void commandsChangeWhatIsSolved(String commands, double optimum) {
        assertEquals(optimum, run(commands + " solve;", "--json").exits(0).number("objective"), 1e-9);
    }

    @Test
    void resultsAreShownAsAmplMeansThem() {
        run("""
                option relax_integrality 1;
                solve;
                display profit, make, make.rc, time, time.slack, even['a'].body, solve_result, 2 * hours;
                print: solve_result_num, {p in P} (p, make[p].uslack);
                let make['a'] := 0;
                                print profit, make['a'].sstatus, make['b'].status;
                expand time, make['b'];
                print {j in 1.._nvars} (_varname[j], _var[j].ub);
                """).exits(0).says("""
                        profit = 22
                        time = 2
                        time.slack = 0
                        even['a'].body = 4
                        solve_result = solved
                        2 * hours = 13

                        :  make make.rc   :=
                        a  4       1
                        b  2.5     0
                        ;

                        0 a 0 b 1.5
                        10 upp bas
                        subject to time:
                        \tmake[a] + make[b] <= 6.5;

                        Coefficients of make[b]:
                        \tprofit  2
                        \teffort[1]  -8
                        \teffort[2]  -7
                        \ttime  1
                        \teven[b]  1

                        make[a] 4 make[b] 4
                        """);
    }

    @Test
    void aScriptThatAsksForTheResultRunsWithoutASolution() {
        Cli answer = run(
                "fix make['a'] := 4; let hours := 1; solve; if solve_result != 'solved' then print solve_result; display make; print 'last';");
        answer.exits(1).says("infeasible\n", "the script ends here");
        assertFalse(answer.out().contains("last") || answer.out().contains("make[b] = "), answer.out());
    }

    @Test
    void directivesForAllSolversAreReadBesideTheSolversOwn() {
        run("option mp_options 'shared=1'; option highs_options 'own=2'; solve;")
                .exits(0)
                .says("shared", "own");
    }

    @Test
    void aSuffixMayStandBeforeTheSubscripts() {
        run("var more{k in 1..2} >= 7 * k; print more.lb[2] + more[1].lb; solve;")
                .exits(0)
                .says("21");
    }

    @Test
    void otherOptionsGetOneNoteAndNoShellRuns() {
        Path trace = folder.resolve("trace");
        Cli answer = run("option solver cplex, presolve 0; option cplex_options 'a=1'; shell 'touch " + trace
                + "'; solve; quit; print 'never';");
        answer.exits(0)
                .says(
                        "mipc has no solver 'cplex' here",
                        "these options are passed over: presolve",
                        "'shell' is passed over");
        assertFalse(Files.exists(trace) || answer.out().contains("never"), answer.out());
    }

    @Test
    void expandShowsWhatIsNotLinear() {
        assertEquals(
                "subject to c:\n\t3*x + <<2; 1, 4>>(x) <= 10;\n\nCoefficients of x:\n\tc  3 + nonlinear\n\n",
                Models.printed("var x; c: 3 * x + <<2; 1, 4>> (x, 1) <= 9; expand c, x;"));
    }

    @Test
    void aFileIsOpenedOnce() {
        Path file = folder.resolve("report.txt");
        run("print 1 > '%1$s'; solve; display profit > '%1$s'; printf 'x' > '%1$s';".formatted(file), "--allow-write")
                .exits(0);
        assertEquals("1\nprofit = 21\n\nx", Tools.read(file));
    }

    @Test
    void aSettingOutranksLet() {
        run("let hours := 1; solve;", "-p", "hours=3")
                .says("Objective: 14", "'hours' keeps the value from the command line");
    }

    @Test
    void commandsMayFollowInTheFilesAfterTheModel() {
        Path script = Tools.write(folder, "more.run", "let hours := 3;\nsolve;\ndisplay profit;\n");
        Cli.ok("solve", folder.resolve("plan.mod"), folder.resolve("plan.dat"), script)
                .says("profit = 14");
    }

    @Test
    void aScriptLeavesTheDataOfItsNextCompilationAlone() {
        BoundModel bound = Inputs.of(List.of(), Map.of(), InstanceOptions.NONE, Monitor.SILENT)
                .bind(Models.parse("param n; var x >= n; minimize z: x; data; param n := 1; let n := n + 1;"));
        for (int time = 0; time < 2; time++) {
            assertEquals(
                    2,
                    bound.compile(false, GroundingOptions.quiet(Monitor.SILENT))
                            .matrix()
                            .columns()
                            .lower(0));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            solve; reset; model plan.mod; solve;   | no data for 'hours'
            for{k in 1..2} { param p; }            | cannot stand inside 'for'
            solve sub;                             | there is no problem 'sub'
            read hours < in.txt;                   | in.txt
            call f(1);                             | 'call' is not in the part of AMPL that mipc reads
            data other.dat;                        | cannot find 'other.dat'
            let hours := 0; solve;                 | this check fails
            let gain['z'] := 1; solve;             | plan.run:4:5: error: gain[z] is outside the index set of 'gain'
            param k = 3; let k := 4;               | 'k' is computed by the model
            fix hours;                             | 'hours' is a parameter, not a variable
            let make['z'] := 1; solve;             | make[z] is outside the index set of 'make'
            let time.slack := 1;                   | 'time.slack' cannot be given a value
            let make['a'].sosno := 1;              | declare it first: suffix sosno;
            if hours > 1 then quit; solve;         | plan.run:4:19: error: the script quits here
            let hours := 2; reset data; solve;     | no data for 'hours'
            break;                                 | 'break' stands in no such loop
            """)
    void whatIsNotReadIsRefusedByName(String commands, String message) {
        run(commands).exits(2).says(message);
    }
}
