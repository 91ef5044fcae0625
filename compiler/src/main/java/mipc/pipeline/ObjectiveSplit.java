package mipc.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mipc.base.source.Failure;
import mipc.base.support.Tolerances;
import mipc.language.ground.Grounding;
import mipc.language.ground.trace.ObjectiveTerms;
import mipc.language.ground.trace.ObjectiveTerms.ObjectiveTerm;
import mipc.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/** The terms that the objective of a solution adds up. */
public final class ObjectiveSplit {
    private ObjectiveSplit() {}

    /** As they are written if there is a model, and otherwise by variable. The outcome must have values. */
    public static List<ObjectiveTerm> of(Compilation compilation, Outcome outcome) {
        Matrix matrix = requireNonNull(outcome.matrix());
        double[] values = requireNonNull(outcome.solution().point()).values();
        List<ObjectiveTerm> terms = asWritten(compilation.grounding(), matrix, values, outcome.comparisons());
        double size = terms.stream().mapToDouble(term -> Math.abs(term.value())).sum();
        double miss = Math.abs(terms.stream().mapToDouble(ObjectiveTerm::value).sum() - outcome.objective());
        // Terms cannot be worked out again if they draw random numbers, or if a script has changed their data.
        return terms.isEmpty() || miss > Tolerances.OPTIMALITY * size ? byVariable(matrix, values) : terms;
    }

    private static List<ObjectiveTerm> asWritten(
            @Nullable Grounding grounding, Matrix matrix, double[] values, double comparisons) {
        try {
            return grounding == null
                    ? List.of()
                    : ObjectiveTerms.of(grounding.solvedData().declarations(), matrix, values, comparisons);
        } catch (Failure dataAreGone) {
            return List.of();
        }
    }

    private static List<ObjectiveTerm> byVariable(Matrix matrix, double[] values) {
        List<ObjectiveTerm> terms = new ArrayList<>();
        matrix.columns().indicesByFamily().forEach((name, columns) -> {
            int[] priced = Arrays.stream(columns.toArray())
                    .filter(column -> matrix.cost(column) != 0)
                    .toArray();
            if (priced.length > 0) {
                terms.add(new ObjectiveTerm(
                        "the terms in " + name,
                        Arrays.stream(priced)
                                        .mapToDouble(column -> matrix.cost(column) * values[column])
                                        .sum()
                                + 0.0));
            }
        });
        if (matrix.objective().constant() != 0) {
            terms.add(new ObjectiveTerm("the constant", matrix.objective().constant()));
        }
        return terms;
    }
}
