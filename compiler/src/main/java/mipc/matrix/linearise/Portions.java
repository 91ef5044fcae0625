package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.NodeTable;
import mipc.matrix.formula.Requirement;

/**
 * Cuts the requirements into portions that share no node, so that each can be stated by itself. The terms of the objective count
 * as requirements of their own, since it often has as many nodes as all rows together.
 */
final class Portions {
    /** The requirements or terms in a portion, where the nodes allow it. So few are not worth a thread. */
    private static final int SIZE = 2000;

    private Portions() {}

    /** An objective comes as several, whose forms add up to its own. */
    static List<List<Requirement>> of(Formulas formulas) {
        List<Requirement> all = new ArrayList<>();
        for (Requirement requirement : formulas.requirements()) {
            if (requirement.role() == Requirement.Role.OBJECTIVE) {
                addInPieces(requirement, all);
            } else {
                all.add(requirement);
            }
        }
        int[] earliest = earliest(formulas.nodes());
        // From the end on, the earliest node that any later requirement reaches.
        int[] reached = new int[all.size() + 1];
        reached[all.size()] = Integer.MAX_VALUE;
        for (int k = all.size() - 1; k >= 0; k--) {
            Affine form = all.get(k).form();
            reached[k] = reached[k + 1];
            for (int term = form.size() - 1; term >= 0 && Affine.isNode(form.id(term)); term--) {
                reached[k] = Math.min(reached[k], earliest[form.id(term) - Affine.FIRST_NODE]);
            }
        }
        List<List<Requirement>> portions = new ArrayList<>();
        for (int k = 0, from = 0, weight = 0, latest = -1; k < all.size(); k++) {
            Affine form = all.get(k).form();
            weight += form.size();
            latest = form.hasNodes() ? Math.max(latest, form.id(form.size() - 1) - Affine.FIRST_NODE) : latest;
            if (k + 1 == all.size() || (weight >= SIZE && latest < reached[k + 1])) {
                portions.add(all.subList(from, k + 1));
                from = k + 1;
                weight = 0;
            }
        }
        return portions;
    }

    private static void addInPieces(Requirement objective, List<Requirement> all) {
        Affine form = objective.form();
        int[] ids = form.ids();
        double[] weights = form.weights();
        for (int from = 0; from < ids.length; from += SIZE) {
            all.add(objective.with(
                    Affine.of(ids, weights, from, Math.min(ids.length, from + SIZE), from == 0 ? form.constant() : 0)));
        }
    }

    /** For each node, the earliest that it reaches through its operands, or itself. */
    private static int[] earliest(NodeTable nodes) {
        int[] earliest = new int[nodes.size()];
        int[] least = new int[1];
        IntConsumer operand =
                id -> least[0] = Affine.isNode(id) ? Math.min(least[0], earliest[id - Affine.FIRST_NODE]) : least[0];
        for (int k = 0; k < earliest.length; k++) {
            least[0] = k;
            nodes.forEachAtom(k, operand);
            earliest[k] = least[0];
        }
        return earliest;
    }
}
