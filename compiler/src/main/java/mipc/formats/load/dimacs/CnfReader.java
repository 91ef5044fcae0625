package mipc.formats.load.dimacs;

import mipc.base.source.StreamedFile;
import mipc.formats.load.draft.MatrixDraft;

/**
 * Reads clauses. Each becomes a row over binary columns, which says that one of its literals is true.
 *
 * <pre>{@code
 * file = "p cnf" variables clauses {{literal} "0"}
 * 1 -2 -3 0    is the row x1 - x2 - x3 >= -1
 * }</pre>
 */
public final class CnfReader {
    private CnfReader() {}

    public static MatrixDraft read(StreamedFile file) {
        return DimacsLines.read(file, CnfReader::clauses);
    }

    private static void clauses(MatrixDraft draft, DimacsLines lines) {
        lines.choice("cnf");
        NumberedAxis variables = new NumberedAxis(lines.count(), 1, lines.lineNumber());
        NumberedAxis clauses = new NumberedAxis(lines.count(), Double.POSITIVE_INFINITY, lines.lineNumber());
        lines.requireEnd();
        Triplets terms = new Triplets();
        for (int clause = 0, negated = 0; clause < clauses.size(); ) {
            if (!lines.hasWord() && !lines.next()) {
                throw lines.unfinished("the end of clause " + (clause + 1));
            }
            int literal = lines.integer(-variables.size(), variables.size(), "a literal");
            if (literal == 0) {
                clauses.bound(clause++, 1 - negated, Double.POSITIVE_INFINITY, lines.lineNumber());
                negated = 0;
            } else {
                terms.add(clause, Math.abs(literal) - 1, Integer.signum(literal), lines.lineNumber());
                negated += literal < 0 ? 1 : 0;
            }
        }
        // The files of SATLIB end in a per cent sign and a 0. Anything else would be a clause too many.
        if (lines.hasWord() || lines.next()) {
            lines.choice("%");
        }
        draft.name = draft.file.name();
        draft.integers.set(0, variables.size());
        clauses.fillRows(draft, "");
        variables.fill(draft.columns, "C");
        terms.fill(draft, true);
    }
}
