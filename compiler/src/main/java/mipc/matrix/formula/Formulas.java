package mipc.matrix.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * All that a model states besides plain rows, as it was written.
 *
 * @param strictTolerance by how much the sides of a strict comparison of continuous values must differ; 0 if the user has not said
 */
public record Formulas(NodeTable nodes, List<Requirement> requirements, double strictTolerance) {
    public static final Formulas NONE = new Formulas(new NodeTable(), List.of(), 0);

    private static final int MANY = 5000;

    /** A smaller one would be lost in the solvers' own tolerances. */
    public static final double LEAST_STRICT_TOLERANCE = 1e-5;

    public Formulas withStrictTolerance(double tolerance) {
        return new Formulas(nodes, requirements, tolerance);
    }

    /** Whether going through them takes longer than starting a thread. */
    public boolean areMany() {
        return nodes.size() > MANY;
    }

    public boolean isEmpty() {
        return requirements.isEmpty();
    }

    public Node node(int id) {
        return nodes.get(id - Affine.FIRST_NODE);
    }

    /** What the rows that hold nodes state, by their position. */
    public Map<Integer, Requirement> byRow() {
        Map<Integer, Requirement> rows = new HashMap<>();
        for (Requirement requirement : requirements) {
            if (requirement.role() == Requirement.Role.ROW) {
                rows.put(requirement.row(), requirement);
            }
        }
        return rows;
    }

    /** Tells each mention of a column in a node. */
    public void forEachColumn(IntConsumer action) {
        IntConsumer ofColumns = id -> {
            if (!Affine.isNode(id)) {
                action.accept(id);
            }
        };
        for (int position = 0; position < nodes.size(); position++) {
            nodes.forEachAtom(position, ofColumns);
        }
    }
}
