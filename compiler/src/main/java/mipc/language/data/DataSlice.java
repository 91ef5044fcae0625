package mipc.language.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.IntList;
import org.jspecify.annotations.Nullable;

/** A tuple pattern in a data statement; records fill its open components. */
final class DataSlice {
    private final int[] tuple;
    private final int[] open;
    private int openCount;
    private boolean transposed;

    /** The open components that the slice gives to a table's headings, with a colon in the place of a star. */
    private final BitSet headed = new BitSet();

    /** At first every component is open. */
    DataSlice(int dimension) {
        this.tuple = new int[dimension];
        this.open = new int[dimension];
        reopen();
    }

    void reopen() {
        for (openCount = 0; openCount < open.length; openCount++) {
            open[openCount] = openCount;
        }
        transposed = false;
        headed.clear();
    }

    /** slice: ("(" | "[") (member | "*" | ":") {[","] (member | "*" | ":")} (")" | "]"). It takes the place of the last. */
    void read(DataTokens tokens, char close) {
        int start = tokens.offset();
        int size = 0;
        openCount = 0;
        transposed = false;
        headed.clear();
        tokens.advance();
        do {
            headed.set(size, tokens.is(':'));
            boolean star = tokens.accept('*') || tokens.accept(':');
            int member = star ? 0 : tokens.member();
            if (size < tuple.length) {
                tuple[size] = member;
                open[openCount] = size;
                openCount += star ? 1 : 0;
            }
            size++;
        } while (tokens.accept(',') || (size < tuple.length && (tokens.isSymbol() || tokens.is('*'))));
        if (!tokens.accept(close)) {
            throw tokens.unexpected("'" + close + "'");
        }
        if (size != tuple.length) {
            throw Problem.TUPLE_SIZE.at(tokens.spanAt(start), size, tuple.length);
        }
    }

    /** The current tuple, which the next record overwrites. */
    int[] tuple() {
        return tuple;
    }

    int openCount() {
        return openCount;
    }

    /** Reads one member for each open component. */
    void fill(DataTokens tokens) {
        for (int k = 0; k < openCount; k++) {
            if (k > 0) {
                tokens.accept(',');
            }
            tuple[open[k]] = tokens.member();
        }
    }

    /**
     * table: (":" | "(tr)" [":"]) {column} {":" {column}} ":=" {row {cell}}. The action reads each cell. Each line of headings
     * gives one open component, the last ones unless the table is transposed; a row's labels give the others.
     */
    void table(DataTokens tokens, Runnable cell, @Nullable CellRun run) {
        Span start = tokens.span();
        if (tokens.accept('(')) {
            tokens.expect("tr");
            tokens.expect(")");
            transposed = true;
        }
        int[][] columns = headings(tokens);
        int lines = columns.length;
        if (openCount <= lines || !(headed.isEmpty() || headed.cardinality() == lines)) {
            throw Problem.TABLE_SHAPE.at(start, openCount);
        }
        int[] across = new int[lines];
        int[] down = new int[openCount - lines];
        for (int k = 0, line = 0; k < openCount; k++) {
            if (headed.isEmpty() ? (transposed ? k < lines : k >= openCount - lines) : headed.get(open[k])) {
                across[line++] = open[k];
            } else {
                down[k - line] = open[k];
            }
        }
        CellRun many = lines == 1 && ascend(columns[0]) ? run : null;
        while (tokens.isSymbol()) {
            for (int component : down) {
                tuple[component] = tokens.member();
                tokens.accept(',');
            }
            for (int k = 0; k < columns[0].length; k++) {
                for (int line = 0; line < lines; line++) {
                    tuple[across[line]] = columns[line][k];
                }
                cell.run();
                if (many != null) {
                    k += many.read(across[0], columns[0], k + 1);
                }
                // MathProg lets a comma end a table, and plain records follow it.
                if (k + 1 < columns[0].length) {
                    tokens.accept(',');
                }
            }
        }
    }

    /** Reads at once some of the cells that follow the one of the current tuple in its row. */
    interface CellRun {
        /** Says how many it has read. Their tuples have in one component the ascending headings from one on. */
        int read(int component, int[] headings, int from);
    }

    /** Strictly, since a heading that comes twice must reach the check for repeated values. */
    private static boolean ascend(int[] headings) {
        int k = 1;
        while (k < headings.length && headings[k - 1] < headings[k]) {
            k++;
        }
        return k >= headings.length;
    }

    private static int[][] headings(DataTokens tokens) {
        List<int[]> headings = new ArrayList<>();
        tokens.accept(':');
        do {
            IntList columns = new IntList();
            while (!tokens.is(':') && !tokens.is(":=") && !tokens.is('=')) {
                if (!tokens.isSymbol()) {
                    throw tokens.unexpected("a column heading or ':='");
                }
                columns.add(tokens.member());
                tokens.accept(',');
            }
            if (!headings.isEmpty() && columns.size() != headings.get(0).length) {
                throw tokens.unexpected(headings.get(0).length + " headings in each line");
            }
            headings.add(columns.toArray());
        } while (tokens.accept(':'));
        tokens.acceptAssignment();
        return headings.toArray(new int[0][]);
    }
}
