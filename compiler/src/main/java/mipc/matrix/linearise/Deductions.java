package mipc.matrix.linearise;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mipc.base.system.Workers;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Origin;
import mipc.matrix.formula.Requirement;
import mipc.matrix.ranges.Consequences;
import mipc.matrix.ranges.Propagation;
import mipc.matrix.ranges.Ranges;
import mipc.matrix.ranges.RowRanges;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a matrix with formulas before any row is added for them. All threads that add rows share it.
 *
 * @param sure the ranges that the plain rows give
 * @param implied those that the formulas give as well
 * @param stated the values that the conditions leave to some forms
 * @param definitions the values of the defined columns, and {@code definers} their origins
 * @param decided for each node, 1 or -1 if the plain rows show that it holds or fails, and otherwise 0
 * @param equations how many comparisons ask for one value of a form, where those are enough to share binaries
 */
record Deductions(
        Matrix matrix,
        Formulas formulas,
        Ranges sure,
        Ranges implied,
        Map<Affine, List<Interval>> stated,
        Map<Integer, Affine> definitions,
        Map<Integer, Origin> definers,
        byte[] decided,
        Map<Affine, Integer> equations,
        RowRanges rowRanges) {

    static Deductions of(Matrix matrix, Formulas formulas) {
        Map<Integer, Affine> definitions = new HashMap<>();
        Map<Integer, Origin> definers = new HashMap<>();
        BitSet defined = new BitSet();
        for (Requirement requirement : formulas.requirements()) {
            if (requirement.role() == Requirement.Role.DEFINITION) {
                Node.Definition definition =
                        (Node.Definition) formulas.node(requirement.form().id(0));
                definitions.put(definition.column().id(0), definition.value());
                definers.put(definition.column().id(0), requirement.origin());
                defined.set(definition.column().id(0));
            }
        }
        Ranges sure = Propagation.sure(matrix, formulas, defined::get);
        byte[] decided = new byte[formulas.nodes().size()];
        Map<Affine, List<Interval>> stated = Consequences.of(formulas, sure);
        Workers.Job<Map<Affine, Integer>> equations = Workers.beside(formulas.areMany(), () -> {
            decide(formulas, sure, decided);
            return ValueBinaries.equations(formulas);
        });
        Ranges implied = Propagation.implied(matrix, formulas, sure, stated);
        return new Deductions(
                matrix,
                formulas,
                sure,
                implied,
                stated,
                definitions,
                definers,
                decided,
                equations.join(),
                new RowRanges(matrix, formulas, sure, stated));
    }

    private static void decide(Formulas formulas, Ranges sure, byte[] decided) {
        for (int k = 0; k < decided.length; k++) {
            Node node = formulas.nodes().isCondition(k) ? formulas.nodes().get(k) : null;
            if (node instanceof Node.Within within) {
                Affine known = ComparisonRows.decided(sure, within);
                decided[k] = (byte) (known == null ? 0 : 2 * known.constant() - 1);
            } else if (node instanceof Node.Junction junction) {
                decided[k] = decide(junction, decided);
            }
        }
    }

    private static byte decide(Node.Junction junction, byte[] decided) {
        int neutral = junction.all() ? 1 : -1;
        int result = neutral;
        for (int k = 0; k < junction.operands().size(); k++) {
            Affine part = junction.operands().get(k);
            int known = decided[part.id(0) - Affine.FIRST_NODE] * (part.weight(0) > 0 ? 1 : -1);
            if (known == -neutral) {
                return (byte) known;
            }
            result = known == 0 ? 0 : result;
        }
        return (byte) result;
    }

    /** 1 or 0 for a condition that the plain rows decide; else null. */
    @Nullable
    Affine truthOf(int id) {
        int known = decided[id - Affine.FIRST_NODE];
        return known == 0 ? null : known > 0 ? Affine.ONE : Affine.ZERO;
    }
}
