package mipc.pipeline.explain;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mipc.base.system.Deadline;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.trace.ColumnValues;
import mipc.language.ground.trace.DataTrace;
import mipc.language.ground.trace.DatumUse;
import mipc.matrix.Matrix;
import mipc.matrix.formula.Requirement;
import mipc.solving.conflict.Iis;
import mipc.solving.conflict.Subsystem;
import mipc.solving.elastic.Side;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * What feeds a conflict.
 *
 * @param gap by how much its certificate is missed; NaN without one
 * @param uses the members of parameters that its rows and bounds read
 * @param sides its limits, each with its multiplier
 * @param literal those of them that no datum feeds
 */
record ConflictData(double gap, List<DatumUse> uses, Map<Side, Double> sides, Set<Side> literal) {
    /** Without {@code declarations}, every limit is literal. */
    static ConflictData of(Iis iis, double[] point, @Nullable Declarations declarations, Deadline deadline) {
        FarkasCertificate certificate = iis.certificate();
        if (certificate != null) {
            return of(iis.matrix(), certificate, point, declarations, deadline);
        }
        // The multipliers are not known, so each limit is only taken to press from its own side.
        Matrix matrix = iis.matrix();
        Subsystem members = iis.members();
        Map<Side, Double> sides = new LinkedHashMap<>();
        for (int row : members.rows().stream().toArray()) {
            for (Side side : List.of(new Side(true, row, false), new Side(true, row, true))) {
                if (Double.isFinite(side.value(matrix)) && !(side.upper() && side.isFixed(matrix))) {
                    sides.put(side, side.upper() ? -1.0 : 1.0);
                }
            }
        }
        members.lower().stream()
                .filter(column -> !members.isBinary(column))
                .forEach(column -> sides.put(new Side(false, column, false), 1.0));
        members.upper().stream()
                .filter(column -> !members.isBinary(column))
                .forEach(column -> sides.put(new Side(false, column, true), -1.0));
        double[] ones = new double[matrix.columnCount()];
        members.columns().stream().forEach(column -> ones[column] = 1);
        return traced(matrix, Double.NaN, sides, members.requirements(), ones, declarations, deadline);
    }

    static ConflictData of(
            Matrix matrix,
            FarkasCertificate certificate,
            double[] point,
            @Nullable Declarations declarations,
            Deadline deadline) {
        Map<Side, Double> sides = new LinkedHashMap<>();
        for (boolean ofRow : new boolean[] {true, false}) {
            double[] multipliers = ofRow ? certificate.rows() : certificate.columns();
            for (int k = 0; k < multipliers.length; k++) {
                if (multipliers[k] != 0) {
                    sides.put(new Side(ofRow, k, multipliers[k] < 0), multipliers[k]);
                }
            }
        }
        return traced(matrix, certificate.gap(), sides, List.of(), point, declarations, deadline);
    }

    private static ConflictData traced(
            Matrix matrix,
            double gap,
            Map<Side, Double> sides,
            List<Requirement> conditions,
            double[] point,
            @Nullable Declarations declarations,
            Deadline deadline) {
        if (declarations == null) {
            return new ConflictData(gap, List.of(), sides, sides.keySet());
        }
        DataTrace trace = new DataTrace(declarations, new ColumnValues(matrix, point));
        Set<Side> literal = new LinkedHashSet<>();
        sides.forEach((side, multiplier) -> {
            String family = side.family(matrix).name();
            int[] subscripts = side.axis(matrix).subscripts(side.index());
            if (!deadline.hasPassed()
                    && !(side.ofRow()
                            ? trace.addRow(family, subscripts, multiplier)
                            : trace.addBound(family, subscripts, multiplier, side.value(matrix)))) {
                literal.add(side);
            }
        });
        conditions.forEach(condition ->
                trace.addRow(condition.origin().stem(), condition.origin().subscripts(), 1));
        return new ConflictData(gap, trace.finish(deadline), sides, literal);
    }
}
