package mipc.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that a model states besides plain rows, as it was written. */
public record Formulas(List<Node> nodes, List<Requirement> requirements) {
    public static final Formulas NONE = new Formulas(List.of(), List.of());

    public boolean isEmpty() {
        return requirements.isEmpty();
    }

    public Node node(int id) {
        return nodes.get(id - Form.FIRST_NODE);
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
}
