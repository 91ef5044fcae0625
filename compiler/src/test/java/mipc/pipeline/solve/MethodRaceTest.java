package mipc.pipeline.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import mipc.base.support.Monitor;
import mipc.base.system.Deadline;
import mipc.base.system.Workers;
import mipc.formats.solution.Solution;
import mipc.formats.solution.SolverStatus;
import mipc.matrix.Matrix;
import mipc.pipeline.Compilation;
import mipc.pipeline.Plugin;
import mipc.solving.solver.Solver;
import mipc.solving.solver.SolverOptions;
import mipc.testing.Models;
import org.junit.jupiter.api.Test;

class MethodRaceTest {

    private final List<SolverOptions> runs = new CopyOnWriteArrayList<>();

    /** A method without a status runs until it is stopped. */
    private Solution race(SolverStatus simplex, SolverStatus barrier, boolean forBound, double seconds) {
        MethodRace.Runner runner = (options, deadline) -> {
            runs.add(options);
            SolverStatus status = options.method() == SolverOptions.Method.BARRIER ? barrier : simplex;
            while (status == null && !deadline.hasPassed()) {
                LockSupport.parkNanos(1_000_000);
            }
            return Solution.none(options.method().name(), status == null ? SolverStatus.STOPPED : status, "");
        };
        return new MethodRace(runner, SolverOptions.DEFAULT, 1000, forBound).run(Deadline.in(seconds));
    }

    @Test
    void aQuickSimplexRunsAlone() {
        assertEquals("AUTOMATIC", race(SolverStatus.OPTIMAL, null, true, 100).format());
        assertEquals(1, runs.size());
    }

    @Test
    void aBarrierThatEndsFirstStopsTheSimplexAndOnlyABoundDoesWithoutAVertex() {
        assumeTrue(Workers.cores() > 1);
        assertEquals(
                "BARRIER",
                race(null, SolverStatus.OPTIMAL, true, Double.POSITIVE_INFINITY).format());
        assertEquals("off", runs.get(1).extra().get("run_crossover"));
        assertEquals(
                "BARRIER",
                race(null, SolverStatus.OPTIMAL, false, Double.POSITIVE_INFINITY)
                        .format());
        assertEquals(Map.of(), runs.get(3).extra());
    }

    @Test
    void theBarrierIsNotBelievedThatThereIsNoSolution() {
        assertEquals(
                SolverStatus.STOPPED,
                race(null, SolverStatus.INFEASIBLE, true, 2.5).status());
    }

    @Test
    void anInteriorOptimumLosesTheDigitsThatAreNoiseAndAVertexKeepsAll() {
        Compilation thirds = Compilation.of(
                Models.matrix(
                        "var x{1..3} >= 0; minimize z: sum{i in 1..3} x[i] * 1000 / 7; r{i in 1..3}: x[i] + x[i mod 3 + 1] >= 1;"),
                Plugin.NONE);
        Function<SolverOptions, Double> objective =
                options -> MethodRace.withoutNoise(new Solving(Solver.EMBEDDED, options, null, Monitor.SILENT)
                                .solve(thirds)
                                .outcome())
                        .objective();
        assertEquals(1500 / 7.0, objective.apply(SolverOptions.DEFAULT), 1e-11);
        assertEquals(
                214.28571,
                objective.apply(SolverOptions.DEFAULT
                        .withMethod(SolverOptions.Method.BARRIER)
                        .with("run_crossover", "off")
                        .with("presolve", "off")));
    }

    @Test
    void onlyALargeLinearProgramWithoutOptionsIsRaced() {
        Matrix large = Models.matrix(
                "var x{1..20000} integer >= 0; minimize z: sum{i in 1..20000} x[i]; r{i in 1..20000}: x[i] + x[i mod 20000 + 1] >= 1;");
        assertTrue(MethodRace.suits(large.relaxed(), Solver.EMBEDDED, SolverOptions.DEFAULT));
        assertFalse(MethodRace.suits(large, Solver.EMBEDDED, SolverOptions.DEFAULT));
        assertFalse(MethodRace.suits(
                large.relaxed(), Solver.EMBEDDED, SolverOptions.DEFAULT.withMethod(SolverOptions.Method.SIMPLEX)));
        assertFalse(MethodRace.suits(large.relaxed(), Solver.EMBEDDED, SolverOptions.DEFAULT.with("presolve", "off")));
        assertFalse(MethodRace.suits(
                Models.matrix("var x >= 0; minimize z: x; r: x >= 1;"), Solver.EMBEDDED, SolverOptions.DEFAULT));
    }
}
