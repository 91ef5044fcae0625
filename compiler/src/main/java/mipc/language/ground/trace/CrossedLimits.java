package mipc.language.ground.trace;

import mipc.base.sets.Members;
import mipc.base.source.Failure;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.base.system.Deadline;
import mipc.language.ground.declared.Declarations;
import mipc.language.ir.Statement;

/** Names the data behind a lower limit that is above its upper one. Such a model is refused before any solve. */
public final class CrossedLimits {
    private static final int NAMED = 6;

    private CrossedLimits() {}

    /** The failure of a declaration, with a note for each such datum if it is of that kind. */
    public static Failure explained(Failure failure, Declarations declarations, Statement.Declaration declaration) {
        if (!failure.is(Problem.CROSSED_BOUNDS)) {
            return failure;
        }
        Members members = declarations.context().members();
        String name = declaration.entity().name();
        for (int[] member : declarations.subscripts(declaration.entity())) {
            if (failure.first().text().startsWith(members.subscripted(name, member) + " has ")) {
                DataTrace trace = new DataTrace(declarations, ColumnValues.NONE);
                for (double multiplier : new double[] {1, -1}) {
                    trace.addRow(name, member, multiplier);
                    trace.addBound(name, member, multiplier, Double.NaN);
                }
                return failure.notes(trace.finish(Deadline.in(1)).stream()
                        .filter(use -> use.effect() == DatumUse.Effect.LIMIT)
                        .limit(NAMED)
                        .map(use -> use.label(members) + " = " + Numerals.brief(use.value()) + "  ("
                                + use.origin().describe() + ")")
                        .toList());
            }
        }
        return failure;
    }
}
