package mipc.formats.load.dimacs;

import java.util.BitSet;
import mipc.base.source.StreamedFile;
import mipc.formats.load.draft.MatrixDraft;

/**
 * Reads a flow network. Each node becomes a row that holds what leaves it less what enters, and each arc a column.
 *
 * <pre>{@code
 * least cost      "p min" nodes arcs {"n" node supply} {"a" tail head lower capacity cost}
 * maximum flow    "p max" nodes arcs "n" node "s" "n" node "t" {"a" tail head capacity}
 * }</pre>
 */
public final class FlowReader {
    private final MatrixDraft draft;
    private final DimacsLines lines;
    private final NumberedAxis nodes;
    private final Triplets terms = new Triplets();
    private final BitSet stated = new BitSet();
    private int source = -1;
    private int sink = -1;

    private FlowReader(MatrixDraft draft, DimacsLines lines, boolean maximum) {
        this.draft = draft;
        this.lines = lines;
        lines.choice(maximum ? "max" : "min");
        draft.maximize = maximum;
        draft.name = draft.file.name();
        this.nodes = new NumberedAxis(lines.count(), 0, lines.lineNumber());
    }

    public static MatrixDraft read(StreamedFile file, boolean maximum) {
        return DimacsLines.read(file, (draft, lines) -> new FlowReader(draft, lines, maximum).network());
    }

    private void network() {
        int arcs = lines.count();
        for (lines.requireEnd(); lines.next(); lines.requireEnd()) {
            if (lines.letter(draft.columns.size() == 0 ? "na" : "a") == 'n') {
                node();
            } else {
                arc();
            }
        }
        if (draft.maximize && (source < 0 || sink < 0)) {
            throw lines.unfinished(source < 0 ? "a source is named" : "a sink is named");
        }
        lines.requireCount(arcs, draft.columns.size(), "arcs");
        nodes.fillRows(draft, "");
        terms.fill(draft, true);
    }

    private int number() {
        return lines.integer(1, nodes.size(), "a node") - 1;
    }

    private void node() {
        int node = number();
        lines.once(stated, node, "this node");
        if (!draft.maximize) {
            double supply = lines.number();
            nodes.bound(node, supply, supply, lines.lineNumber());
        } else if (lines.letter("st") == 's') {
            lines.once(stated, nodes.size(), "the source");
            source = node;
            nodes.bound(node, 0, Double.POSITIVE_INFINITY, lines.lineNumber());
        } else {
            lines.once(stated, nodes.size() + 1, "the sink");
            sink = node;
            nodes.bound(node, Double.NEGATIVE_INFINITY, 0, lines.lineNumber());
        }
    }

    private void arc() {
        int tail = number();
        int head = number();
        int line = lines.lineNumber();
        int column = draft.columns.add("x[" + (tail + 1) + "," + (head + 1) + "]", line);
        draft.columns.bound(column, draft.maximize ? 0 : lines.number(), lines.number(), line);
        terms.add(tail, column, 1, line);
        terms.add(head, column, -1, line);
        terms.add(
                nodes.size(),
                column,
                !draft.maximize ? lines.number() : (tail == source ? 1 : 0) - (head == source ? 1 : 0),
                line);
    }
}
