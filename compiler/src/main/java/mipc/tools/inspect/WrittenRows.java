package mipc.tools.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Requirement;
import mipc.solving.verify.RowWording;
import mipc.tools.inspect.WrittenRows.WrittenRow;

/**
 * The members of one constraint or of the objective, as they were written. A logical constraint has no row of its own, and is among them.
 *
 * @param members gives each by its position
 */
public record WrittenRows(String family, boolean isAuxiliary, int size, IntFunction<WrittenRow> members) {
    /** One member, whose {@code text} has at most so many terms. */
    public record WrittenRow(int[] subscripts, Supplier<String> label, IntFunction<String> text) {}

    /** The objective first, and the auxiliary rows last. */
    public static List<WrittenRows> of(Matrix matrix) {
        List<WrittenRows> families = new ArrayList<>();
        Map<String, List<Requirement>> formulas = new LinkedHashMap<>();
        for (Requirement requirement : matrix.formulas().requirements()) {
            formulas.computeIfAbsent(
                            requirement.role() == Requirement.Role.ROW
                                    ? ""
                                    : requirement.origin().stem(),
                            unused -> new ArrayList<>())
                    .add(requirement);
        }
        formulas.remove("");
        Family objective = matrix.objective().family();
        if (objective != null && !formulas.containsKey(objective.name())) {
            int[] subscripts = matrix.objective().subscripts();
            families.add(new WrittenRows(
                    objective.name(),
                    false,
                    1,
                    k -> new WrittenRow(
                            subscripts,
                            () -> matrix.members().subscripted(objective.name(), subscripts),
                            most -> RowWording.objective(matrix, most))));
        }
        formulas.forEach((name, stated) -> families.add(new WrittenRows(
                name,
                false,
                stated.size(),
                k -> new WrittenRow(
                        stated.get(k).origin().subscripts(),
                        stated.get(k).origin()::label,
                        most -> RowWording.statement(matrix, stated.get(k), most)))));
        Map<Integer, Requirement> byRow = matrix.formulas().byRow();
        matrix.rows()
                .indicesByFamily()
                .forEach((name, rows) -> families.add(new WrittenRows(
                        name, matrix.rows().block(rows.get(0)).family().statesFormula(), rows.size(), k -> {
                            int row = rows.get(k);
                            Requirement stated = byRow.get(row);
                            return new WrittenRow(
                                    matrix.rows().subscripts(row),
                                    () -> matrix.rows().label(row),
                                    most -> stated == null
                                            ? RowWording.statement(matrix, row, most)
                                            : RowWording.statement(matrix, stated, most));
                        })));
        return families;
    }

    /** The first, the middle and the last. */
    List<WrittenRow> samples() {
        return IntStream.of(0, size / 2, size - 1).distinct().mapToObj(members).toList();
    }
}
