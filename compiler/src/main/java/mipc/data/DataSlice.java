package mipc.data;

import mipc.source.Problem;
import mipc.support.IntList;

/** A tuple pattern in a data statement; records fill its open components. */
final class DataSlice {
    private final int[] tuple;
    private final int[] open;
    private int openCount;
    private boolean transposed;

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
    }

    /** slice: ("(" | "[") (member | "*") {"," (member | "*")} (")" | "]"). It takes the place of the last. */
    void read(DataTokens tokens, char close) {
        int start = tokens.offset();
        int size = 0;
        openCount = 0;
        transposed = false;
        tokens.advance();
        do {
            boolean star = tokens.accept('*');
            int member = star ? 0 : tokens.member();
            if (size < tuple.length) {
                tuple[size] = member;
                open[openCount] = size;
                openCount += star ? 1 : 0;
            }
            size++;
        } while (tokens.accept(','));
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

    /** table: (":" | "(tr)" [":"]) {column} ":=" {row {cell}}. The action reads each cell. */
    void table(DataTokens tokens, Runnable cell) {
        if (openCount != 2) {
            throw Problem.TABLE_SHAPE.at(tokens.span(), openCount);
        }
        if (tokens.accept('(')) {
            tokens.expect("tr");
            tokens.expect(")");
            transposed = true;
        }
        tokens.accept(':');
        IntList columns = new IntList();
        while (!tokens.accept(":=")) {
            if (!tokens.isSymbol()) {
                throw tokens.unexpected("a column heading or ':='");
            }
            columns.add(tokens.member());
        }
        while (tokens.isSymbol()) {
            tuple[open[transposed ? 1 : 0]] = tokens.member();
            for (int k = 0, across = open[transposed ? 0 : 1]; k < columns.size(); k++) {
                tuple[across] = columns.get(k);
                cell.run();
            }
        }
    }
}
