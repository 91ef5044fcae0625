package mipc.formats.load.lp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.formats.load.ahead.ReadAhead;
import mipc.formats.load.ahead.ReadAhead.LineTaker;
import mipc.formats.load.ahead.ScannedLines;
import mipc.formats.load.draft.Ambiguity;
import mipc.formats.load.draft.DraftLogic;
import mipc.formats.load.draft.DraftLogic.Indicator;
import mipc.formats.load.draft.FileProblem;
import mipc.formats.load.draft.MatrixDraft;
import mipc.formats.load.draft.Vectors;
import mipc.formats.load.lp.LpTokens.LpToken;
import mipc.matrix.Entries;

/** The objective and the constraints of an LP file. */
final class LpRows {
    private final MatrixDraft draft;
    private final LpTokens tokens;
    private final LpNames names;
    private final Vectors vectors = new Vectors();

    /** Of the side that was read last: the sum of its constants, how many terms it has, and how many of those are variables. */
    private double constant;

    private int terms;
    private int variables;
    private int constraints;

    /** Whether a row that ends in = S1 or = S2 is a set, and the words that were read so. */
    private final boolean takesSets;

    private final Set<String> setWords = new HashSet<>();

    private final ReadAhead ahead;
    private final LineTaker constraintTaker = this::takeConstraints;
    private final LineTaker termTaker = this::takeTerms;

    LpRows(MatrixDraft draft, LpTokens tokens, LpNames names, ReadAhead ahead, boolean takesSets) {
        this.ahead = ahead;
        this.takesSets = takesSets;
        this.draft = draft;
        this.tokens = tokens;
        this.names = names;
    }

    /** objective = [label ":"] [side] */
    void objective() {
        if (tokens.text().regionMatches(true, 0, "multi", 0, 5)
                && (tokens.isFollowedBy("-objectives") || tokens.text().equalsIgnoreCase("multi-objectives"))) {
            throw FileProblem.SEVERAL_OBJECTIVES.at(tokens.span());
        }
        draft.objective = names.section() != null ? draft.rows.add("obj", tokens.lineNumber()) : names.row("obj");
        draft.rows.bound(draft.objective, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
        int line = tokens.lineNumber();
        if (names.section() == null) {
            side(1, false);
            draft.constant = constant;
        }
        if (!Double.isFinite(draft.constant)) {
            throw Problem.INFINITE_BOUND.at(draft.line(line), "the objective", Numerals.brief(draft.constant));
        }
        vectors.close();
    }

    /** constraint = [label ":"] [name "=" number "->"] row */
    void constraint() {
        if (tokens.startsLine() && ahead.offer(constraintTaker)) {
            tokens.passLine();
            return;
        }
        int line = tokens.lineNumber();
        constraints++;
        int row = names.row(draft.asGlpk ? "r." + line : "R" + constraints);
        row(row, line);
        if (tokens.is('-')) {
            draft.logic.admit(tokens::span, "an indicator");
            int column = vectors.takeUnit();
            double value = draft.rows.lower(row);
            if (column < 0 || value != draft.rows.upper(row) || (value != 0 && value != 1)) {
                throw Problem.EXPECTED.at(
                        tokens.span(), "a variable and '= 0' or '= 1' before '->'", "another condition");
            }
            draft.logic.indicators.put(row, new Indicator(column, value));
            tokens.next();
            row(row, line);
        }
        if (tokens.is('-')
                || (tokens.kind() == LpToken.AT_MOST
                        && !tokens.startsLine()
                        && tokens.following() == '-'
                        && tokens.touchesNext())) {
            throw FileProblem.NOT_ROWS.at(tokens.span(), "an indicator other than one '->'");
        }
        vectors.close();
    }

    /** Takes whole constraints that were scanned ahead. Each must be followed by a label, since nothing else marks its end. */
    private int takeConstraints(ScannedLines scanned, int first, int number) {
        int line = first;
        for (int end = endOfConstraint(scanned, line); end > line; line = end, end = endOfConstraint(scanned, line)) {
            constraints++;
            int row = scanned.addTo(draft.rows, scanned.firstItems[line], number + line - first);
            for (int part = line; part < end; part++) {
                for (int item = scanned.firstItems[part] + (part == line ? 1 : 0);
                        item < scanned.firstItems[part + 1];
                        item++) {
                    vectors.add(column(scanned, item, number + part - first), scanned.values[item]);
                }
            }
            int relation = scanned.shapes[end - 1];
            double bound = scanned.numbers[end - 1];
            draft.rows.bound(
                    row,
                    (relation & LpScanner.AT_LEAST) == 0 ? Double.NEGATIVE_INFINITY : bound,
                    (relation & LpScanner.AT_MOST) == 0 ? Double.POSITIVE_INFINITY : bound,
                    number + line - first);
            vectors.close();
        }
        return line;
    }

    /** The line after the plain constraint that starts at one; that line itself if there is none. */
    private static int endOfConstraint(ScannedLines scanned, int first) {
        int[] shapes = scanned.shapes;
        for (int line = first; line + 1 < scanned.count; line++) {
            boolean hasTerms = scanned.firstItems[line] > scanned.firstItems[first] + 1;
            if (shapes[line] == ScannedLines.OTHER
                    || ((shapes[line] & LpScanner.LABELLED) != 0) != (line == first)
                    || (hasTerms && (shapes[line] & LpScanner.UNSIGNED) != 0)) {
                break;
            }
            if ((shapes[line] & (LpScanner.AT_MOST | LpScanner.AT_LEAST)) != 0) {
                boolean whole = scanned.firstItems[line + 1] > scanned.firstItems[first] + 1
                        && (shapes[line + 1] & LpScanner.LABELLED) != 0;
                return whole ? line + 1 : first;
            }
        }
        return first;
    }

    private int column(ScannedLines scanned, int item, int line) {
        int known = scanned.find(item, draft.columns.names);
        return known >= 0 ? known : scanned.addTo(draft.columns, item, line);
    }

    /** Takes lines of nothing but terms that were scanned ahead, up to one that gives a column of the objective a second cost. */
    private int takeTerms(ScannedLines scanned, int first, int number) {
        int line = first;
        for (; line < scanned.count && scanned.shapes[line] == LpScanner.PLAIN; line++) {
            int from = scanned.firstItems[line];
            int to = scanned.firstItems[line + 1];
            boolean repeats = false;
            for (int item = from, greatest = -1; item < to; item++) {
                int column = column(scanned, item, number + line - first);
                scanned.positions[item] = column;
                for (int earlier = from; column <= greatest && earlier < item; earlier++) {
                    repeats |= scanned.positions[earlier] == column;
                }
                repeats |= constraints == 0 && vectors.place(column) >= 0;
                greatest = Math.max(greatest, column);
            }
            if (repeats) {
                break;
            }
            for (int item = from; item < to; item++) {
                vectors.add(scanned.positions[item], scanned.values[item]);
            }
            terms += to - from;
            variables += to - from;
        }
        return line;
    }

    /** row = side relation side | number relation side relation number */
    private void row(int row, int line) {
        side(1, false);
        double left = constant;
        boolean turned = variables == 0 && terms > 0;
        LpToken relation = tokens.passRelation(terms == 0 ? "a term" : "+, -, <=, >= or =");
        if (relation == LpToken.EQUAL && tokens.kind() == LpToken.NAME && variables == terms && isSetType()) {
            specialSet(row, line);
            return;
        }
        side(turned ? 1 : -1, !turned);
        if (terms == 0) {
            throw tokens.expected("a number");
        }
        if (turned && tokens.isRelation()) {
            ranged(row, left, relation, line);
        } else {
            if (variables > 0 || left != 0) {
                draft.ambiguities.add(
                        variables > 0 ? Ambiguity.RIGHT_VARIABLE : Ambiguity.LEFT_CONSTANT, () -> draft.line(line));
            }
            boolean mirrored = turned && variables > 0;
            double bound = draft.asBound(mirrored ? left - constant : constant - left, () -> draft.line(line));
            draft.rows.bound(
                    row,
                    relation == (mirrored ? LpToken.AT_LEAST : LpToken.AT_MOST) ? Double.NEGATIVE_INFINITY : bound,
                    relation == (mirrored ? LpToken.AT_MOST : LpToken.AT_LEAST) ? Double.POSITIVE_INFINITY : bound,
                    line);
        }
    }

    private boolean isSetType() {
        return takesSets
                && tokens.following() == '\n'
                && tokens.text().matches("S[12]")
                && tokens.find(draft.columns.names) < 0;
    }

    /** The coefficients are the weights. The row itself is left without terms and sides. */
    private void specialSet(int row, int line) {
        draft.ambiguities.add(Ambiguity.SET_AS_ROW, tokens::span);
        setWords.add(tokens.text());
        vectors.takeAll(draft.logic.openSet(draft.rows.names.get(row), DraftLogic.width(tokens.text()), line)::add);
        draft.rows.bound(row, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, line);
        tokens.next();
    }

    /** Whether a word that was taken for the type of a set has turned out to be a column. */
    boolean mistookColumn() {
        for (String word : setWords) {
            if (draft.columns.names.find(word) >= 0) {
                return true;
            }
        }
        return false;
    }

    private void ranged(int row, double first, LpToken relation, int line) {
        double inner = constant;
        if (tokens.kind() != relation || relation == LpToken.EQUAL) {
            throw Problem.DOUBLE_INEQUALITY.at(tokens.span());
        }
        tokens.next();
        side(-1, true);
        if (variables > 0 || terms == 0) {
            throw terms == 0 ? tokens.expected("a number") : Problem.RANGE_WITH_VARIABLES.at(draft.line(line));
        }
        draft.ambiguities.add(Ambiguity.RANGED_ROW, () -> draft.line(line));
        double lower = draft.asBound(relation == LpToken.AT_MOST ? first : constant, () -> draft.line(line));
        double upper = draft.asBound(relation == LpToken.AT_MOST ? constant : first, () -> draft.line(line));
        draft.rows.bound(row, lower - inner, upper - inner, line);
    }

    /**
     * side = [sign] term {sign term}. Nothing marks the end of a row, so its last side ends with the line on which a term
     * is whole.
     */
    private void side(int factor, boolean isLast) {
        constant = 0;
        terms = 0;
        variables = 0;
        while (terms == 0 || (tokens.isSign() && !(isLast && tokens.startsLine()))) {
            if (!isLast && tokens.startsLine() && ahead.offer(termTaker)) {
                tokens.passLine();
                refuseQuadratic(tokens.is('^') || tokens.is('*'));
                continue;
            }
            boolean signed = tokens.isSign();
            double sign = tokens.passSigns();
            refuseQuadratic(tokens.is('['));
            boolean startsOther = isLast
                    && !signed
                    && tokens.kind() == LpToken.NAME
                    && (names.section() != null || tokens.following() == ':');
            if (startsOther || (tokens.kind() != LpToken.NUMBER && tokens.kind() != LpToken.NAME)) {
                if (signed) {
                    throw tokens.expected("a number or a variable");
                }
                return;
            }
            term(sign, factor, isLast);
            terms++;
        }
    }

    /** term = number | [number ["*"]] variable */
    private void term(double sign, int factor, boolean isLast) {
        double number = tokens.number();
        boolean inObjective = constraints == 0;
        if (!Double.isNaN(number)) {
            int line = tokens.lineNumber();
            boolean touches = tokens.touchesNext();
            tokens.next();
            if (touches && tokens.kind() == LpToken.NUMBER) {
                throw tokens.expected("a blank");
            }
            boolean times = tokens.is('*');
            if (times) {
                draft.ambiguities.add(Ambiguity.STAR, tokens::span);
                tokens.next();
            }
            refuseQuadratic(tokens.is('['));
            if (!times && !isVariable(isLast)) {
                constant += sign * number;
                if (inObjective && number != 0) {
                    draft.ambiguities.add(Ambiguity.OBJECTIVE_CONSTANT, () -> draft.line(line));
                }
                return;
            }
            if (touches && !times) {
                draft.ambiguities.add(Ambiguity.MISSING_BLANK, tokens::span);
            }
            if (Double.isInfinite(number)) {
                throw Problem.EXPECTED.at(draft.line(line), "a finite coefficient", "an infinite one");
            }
        }
        variable(factor * sign * (Double.isNaN(number) ? 1 : number), inObjective);
    }

    /** Whether what follows a number is its variable, and not the start of the next row or section. */
    private boolean isVariable(boolean isLast) {
        if (tokens.kind() != LpToken.NAME || (isLast && (tokens.startsLine() || tokens.following() == ':'))) {
            return false;
        }
        return !(isLast || tokens.startsLine()) || names.section() == null;
    }

    private void variable(double coefficient, boolean inObjective) {
        int column = names.column();
        if (inObjective ? vectors.place(column) >= 0 : MatrixDraft.isTiny(coefficient)) {
            draft.ambiguities.add(inObjective ? Ambiguity.COST_TWICE : Ambiguity.TINY_ENTRY, tokens::span);
        }
        vectors.add(column, coefficient);
        variables++;
        boolean touches = tokens.touchesNext();
        tokens.next();
        if (touches && tokens.isSign()) {
            draft.ambiguities.add(Ambiguity.MISSING_BLANK, tokens::span);
        }
        refuseQuadratic(tokens.is('^') || tokens.is('*'));
    }

    private void refuseQuadratic(boolean found) {
        if (found) {
            throw FileProblem.QUADRATIC.at(tokens.span(), "a quadratic term");
        }
    }

    List<Entries> finish() {
        return vectors.finish().stream().map(Entries::of).toList();
    }
}
