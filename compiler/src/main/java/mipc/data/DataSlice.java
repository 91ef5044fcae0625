package mipc.data;

import java.util.Arrays;
import mipc.sets.TupleSet;
import mipc.source.Problem;
import mipc.source.Span;
import mipc.support.IntList;

/** A tuple pattern in a data statement; records fill its open components. */
final class DataSlice {
    private final int[] tuple;
    private final int[] open;
    private boolean transposed;

    private DataSlice(int[] tuple, int[] open) {
        this.tuple = tuple;
        this.open = open;
    }

    static DataSlice allOpen(int dimension) {
        return new DataSlice(new int[dimension], Arrays.copyOf(TupleSet.inOrder(), dimension));
    }

    /** slice: ("(" | "[") (member | "*") {"," (member | "*")} (")" | "]"). */
    static DataSlice parse(DataTokens tokens, String close, int dimension) {
        Span start = tokens.span();
        IntList tuple = new IntList();
        IntList open = new IntList();
        tokens.advance();
        do {
            if (tokens.is("*")) {
                open.add(tuple.size());
            }
            tuple.add(tokens.accept("*") ? 0 : tokens.member());
        } while (tokens.accept(","));
        tokens.expect(close);
        if (tuple.size() != dimension) {
            throw Problem.TUPLE_SIZE.at(start, tuple.size(), dimension);
        }
        return new DataSlice(tuple.toArray(), open.toArray());
    }

    /** The current tuple, which the next record overwrites. */
    int[] tuple() {
        return tuple;
    }

    int openCount() {
        return open.length;
    }

    /** Reads one member for each open component. */
    void fill(DataTokens tokens) {
        for (int k = 0; k < open.length; k++) {
            if (k > 0) {
                tokens.accept(",");
            }
            tuple[open[k]] = tokens.member();
        }
    }

    /** table: (":" | "(tr)" [":"]) {column} ":=" {row {cell}}. The action reads each cell. */
    void table(DataTokens tokens, Runnable cell) {
        if (open.length != 2) {
            throw Problem.TABLE_SHAPE.at(tokens.span(), open.length);
        }
        if (tokens.accept("(")) {
            tokens.expect("tr");
            tokens.expect(")");
            transposed = true;
        }
        tokens.accept(":");
        IntList columns = new IntList();
        while (!tokens.accept(":=")) {
            if (!tokens.isSymbol()) {
                throw tokens.unexpected("a column heading or ':='");
            }
            columns.add(tokens.member());
        }
        while (tokens.isSymbol()) {
            tuple[open[transposed ? 1 : 0]] = tokens.member();
            for (int k = 0; k < columns.size(); k++) {
                tuple[open[transposed ? 0 : 1]] = columns.get(k);
                cell.run();
            }
        }
    }
}
