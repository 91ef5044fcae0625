package mipc.tools.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.language.ir.Instruction;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.routing.Formulation;
import mipc.solving.solver.SolverOptions;

/** The runs that find the optima of users' routing models, whose problem may not be the instance's. */
public final class OwnOptima {
    static final String FLOOR = "floor";

    /** A run that knows the instance's optimum. Where that holds for its model, good routes end the search at once. */
    private record FlooredRun(StudyRequest run, double floor) implements StudyRequest {
        @Override
        public int format() {
            return run.format();
        }

        @Override
        public SolverOptions options() {
            return run.options();
        }

        @Override
        public Map<String, Object> toJson() {
            Map<String, Object> json = new LinkedHashMap<>(run.toJson());
            json.put(FLOOR, floor);
            return json;
        }

        @Override
        public Class<?> worker() {
            return run.worker();
        }

        @Override
        public boolean sharesWorker() {
            return false;
        }
    }

    private OwnOptima() {}

    /** An optimum that the user has {@code given} helps to decide the result, and so is part of its key. */
    static String key(String plain, double given) {
        return Fingerprints.of(List.of(plain, given));
    }

    /** Whether a model says anything of its own. One that only includes built-in files states the instance's problem, or relaxes it. */
    static boolean areNeededFor(Model model) {
        return !Formulation.isBuiltIn(model)
                && model.statements().stream()
                        .anyMatch(statement -> statement.span().source().path() != null
                                && statement.holds(part -> part instanceof Statement.Declaration
                                        ? !(part instanceof Statement.Datum)
                                        : part instanceof Instruction && !(part instanceof Instruction.Solve)));
    }

    /** One for each bound of such a model that has been found. */
    public static List<StudyPlan.KeyedRun> of(StudyPlan plan, Map<String, Measurement> results) {
        Map<String, StudyPlan.KeyedRun> runs = new LinkedHashMap<>();
        for (StudyPlan.Case subject : plan.cases()) {
            Measurement search = subject.search() == null
                    ? null
                    : results.get(subject.search().key());
            double floor = search == null ? subject.optimum() : search.isOptimal() ? search.objective() : Double.NaN;
            for (StudyPlan.KeyedRun bound : subject.bounds()) {
                StudyPlan.KeyedRun own = bound.optimum();
                if (own != null && requireNonNull(results.get(bound.key())).isOptimal()) {
                    runs.put(
                            own.key(),
                            new StudyPlan.KeyedRun(own.title(), new FlooredRun(own.run(), floor), own.key(), null));
                }
            }
        }
        return List.copyOf(runs.values());
    }
}
