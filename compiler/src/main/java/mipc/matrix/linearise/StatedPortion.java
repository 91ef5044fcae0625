package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.matrix.Matrix;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Requirement;
import mipc.matrix.linearise.AddedBlocks.AddedPart;

/**
 * What some requirements have become, over the matrix's columns and the ids of those that were added for them.
 *
 * @param rewritten the rows that held nodes, with auxiliary variables in their place
 * @param objective the parts of the objective, if that held nodes
 * @param failures the first of each family
 * @param sharesValues whether binaries were added that other requirements may need too
 */
record StatedPortion(
        List<AddedPart> added,
        List<Requirement> rewritten,
        List<Affine> objective,
        Map<Requirement, Failure> failures,
        boolean sharesValues) {

    static StatedPortion of(Deductions known, List<Requirement> requirements) {
        Auxiliaries auxiliaries = new Auxiliaries(known, new Additions(known.matrix()));
        List<Requirement> rewritten = new ArrayList<>();
        List<Affine> objective = new ArrayList<>();
        Map<Requirement, Failure> failures = new LinkedHashMap<>();
        Set<String> failed = new HashSet<>();
        for (Requirement requirement : requirements) {
            try {
                if (!failed.contains(requirement.origin().family())) {
                    auxiliaries.additions.serving(
                            requirement.origin(), () -> state(auxiliaries, requirement, rewritten, objective));
                }
            } catch (Failure failure) {
                failures.put(requirement, failure);
                failed.add(requirement.origin().family());
            }
        }
        if (failures.isEmpty() && !known.definitions().isEmpty()) {
            defineForPlainRows(auxiliaries, objective(known.matrix(), objective), rewritten);
        }
        return new StatedPortion(
                AddedPart.of(auxiliaries.additions),
                rewritten,
                objective,
                failures,
                auxiliaries.logic.hasValueBinaries());
    }

    /** The sum of some parts; without any, the matrix's own objective. */
    static Affine objective(Matrix matrix, List<Affine> parts) {
        if (!parts.isEmpty()) {
            return Affine.sum(parts);
        }
        int[] columns = IntStream.range(0, matrix.columnCount()).toArray();
        double[] costs = new double[columns.length];
        matrix.objective().costs().copyTo(costs, 0, costs.length);
        return Affine.of(columns, costs, 0, costs.length, matrix.objective().constant());
    }

    private static Polarity objectivePolarity(Auxiliaries auxiliaries) {
        return Polarity.ABOVE.times(auxiliaries.known.matrix().objective().sign());
    }

    private static void state(
            Auxiliaries auxiliaries, Requirement requirement, List<Requirement> rewritten, List<Affine> objective) {
        Affine form = requirement.form();
        switch (requirement.role()) {
            case CONDITION -> auxiliaries.logic.require(form, Affine.ZERO);
            case OBJECTIVE ->
                objective.addAll(
                        form.hasNodes() || !auxiliaries.known.definitions().isEmpty()
                                ? auxiliaries.parts(form, objectivePolarity(auxiliaries))
                                : List.of(form));
            case ROW -> rewritten.add(requirement.with(auxiliaries.logic.inRow(form, requirement.bounds())));
            default -> {
                // A definition gets its rows from those who use its column, which tell what polarity it has.
            }
        }
    }

    private static void defineForPlainRows(Auxiliaries auxiliaries, Affine objective, List<Requirement> rewritten) {
        Matrix matrix = auxiliaries.known.matrix();
        for (int k = 0; k < objective.size(); k++) {
            if (objective.id(k) < matrix.columnCount()) {
                auxiliaries.atom(objective.id(k), objectivePolarity(auxiliaries).times(objective.weight(k)));
            }
        }
        BitSet stated = new BitSet();
        rewritten.forEach(requirement -> stated.set(requirement.row()));
        int row = 0;
        for (RowBlock block : matrix.rows().blocks()) {
            for (int offset = 0; offset < block.size(); offset++, row++) {
                Polarity polarity = Polarity.in(
                        new Interval(block.lower().get(offset), block.upper().get(offset)));
                for (int k = block.starts()[offset]; k < block.starts()[offset + 1] && !stated.get(row); k++) {
                    auxiliaries.atom(
                            block.columns()[k], polarity.times(block.values().get(k)));
                }
            }
        }
    }
}
