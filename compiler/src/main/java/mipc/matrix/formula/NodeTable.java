package mipc.matrix.formula;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.support.IntList;
import mipc.base.support.Numerals;

/**
 * Distinct nodes, one after another in two arrays. A model can have millions, and as objects they would take five times the
 * memory, and most of the collector's time. A {@link Node} is made only when it is asked for.
 *
 * <pre>{@code
 *            head                  first operand
 * cells      kind, and operands    its terms    id      id
 * numbers    its detail            constant     weight  weight
 * }</pre>
 */
public final class NodeTable extends AbstractList<Node> implements RandomAccess {
    private static final int WITHIN = 0;
    private static final int JUNCTION = 1;
    private static final int ALL_DIFFERENT = 2;
    private static final int SPECIAL_SET = 3;
    private static final int MAXIMUM = 4;
    private static final int PIECEWISE = 5;
    private static final int PRODUCT = 6;
    private static final int DEFINITION = 7;
    private static final int KIND_BITS = 3;

    private int[] cells = new int[16];
    private double[] numbers = new double[16];

    /** Where each node starts, and then where the next will. */
    private final IntList starts = new IntList();

    /** The unions and the functions of the nodes. Few differ. */
    private final List<Object> details = new ArrayList<>();

    private final Map<Object, Integer> detailIds = new HashMap<>();

    /** A hash table, in which a node stands as its hash above its position from 1. It has those from {@code unindexed} on. */
    private long[] index = new long[16];

    private int unindexed;

    NodeTable() {
        starts.add(0);
    }

    @Override
    public int size() {
        return starts.size() - 1;
    }

    private int kind(int position) {
        return cells[starts.get(position)] & ((1 << KIND_BITS) - 1);
    }

    /** Whether a node is a {@link Node.Condition}. */
    public boolean isCondition(int position) {
        return kind(position) <= SPECIAL_SET;
    }

    public boolean isWithin(int position) {
        return kind(position) == WITHIN;
    }

    @Override
    @SuppressWarnings("unchecked") // The kind tells the type of the detail.
    public Node get(int position) {
        int at = starts.get(Objects.checkIndex(position, size()));
        int detail = (int) numbers[at];
        return switch (kind(position)) {
            case WITHIN -> new Node.Within(form(at + 1), (List<Interval>) details.get(detail));
            case JUNCTION -> new Node.Junction(detail == 1, forms(at));
            case ALL_DIFFERENT -> new Node.AllDifferent(forms(at));
            case SPECIAL_SET -> new Node.SpecialSet(detail, forms(at));
            case MAXIMUM -> new Node.Maximum(forms(at));
            case PIECEWISE -> new Node.Piecewise(form(at + 1), (Polyline) details.get(detail));
            case PRODUCT -> new Node.Product(form(at + 1), form(after(at + 1)));
            default -> new Node.Definition(form(at + 1), form(after(at + 1)));
        };
    }

    private int after(int operand) {
        return operand + 1 + cells[operand];
    }

    private Affine form(int at) {
        return Affine.ofOrdered(cells, numbers, at + 1, after(at), numbers[at]);
    }

    private List<Affine> forms(int head) {
        int count = cells[head] >>> KIND_BITS;
        if (count == 2) {
            return List.of(form(head + 1), form(after(head + 1)));
        }
        List<Affine> forms = new ArrayList<>(count);
        for (int at = head + 1; forms.size() < count; at = after(at)) {
            forms.add(form(at));
        }
        return forms;
    }

    /** The position of a node, which is added unless there is an equal one. */
    int intern(Node node) {
        List<Affine> operands = node.operands();
        int at = starts.get(size());
        long length = 1;
        for (int k = 0; k < operands.size(); k++) {
            length += 1 + operands.get(k).size();
        }
        reserve(length);
        head(node, at);
        cells[at++] |= operands.size() << KIND_BITS;
        for (int k = 0; k < operands.size(); k++) {
            at = write(operands.get(k), at);
        }
        return close(at);
    }

    private void head(Node node, int at) {
        if (node instanceof Node.Within within) {
            head(at, WITHIN, detail(within.union()));
        } else if (node instanceof Node.Junction junction) {
            head(at, JUNCTION, junction.all() ? 1 : 0);
        } else if (node instanceof Node.Piecewise piecewise) {
            head(at, PIECEWISE, detail(piecewise.function()));
        } else if (node instanceof Node.SpecialSet set) {
            head(at, SPECIAL_SET, set.width());
        } else if (node instanceof Node.AllDifferent) {
            head(at, ALL_DIFFERENT, 0);
        } else {
            head(at, node instanceof Node.Maximum ? MAXIMUM : node instanceof Node.Product ? PRODUCT : DEFINITION, 0);
        }
    }

    private void head(int at, int kind, int detail) {
        cells[at] = kind;
        numbers[at] = detail;
    }

    private int detail(Object detail) {
        Integer known = detailIds.putIfAbsent(detail, details.size());
        if (known == null) {
            details.add(detail);
        }
        return known == null ? details.size() - 1 : known;
    }

    private int write(Affine form, int at) {
        cells[at] = form.size();
        numbers[at] = form.constant();
        for (int k = 0; k < form.size(); k++) {
            cells[at + 1 + k] = form.id(k);
            numbers[at + 1 + k] = form.weight(k);
        }
        return after(at);
    }

    private void reserve(long more) {
        long wanted = starts.get(size()) + more;
        if (wanted > cells.length) {
            resize(Math.max(wanted, IntList.larger(cells.length)));
        }
    }

    private void resize(long length) {
        if (length > Limits.NONZEROS) {
            throw Problem.MATRIX_TOO_LARGE.failure(Numerals.count(Limits.NONZEROS));
        }
        cells = Arrays.copyOf(cells, (int) length);
        numbers = Arrays.copyOf(numbers, cells.length);
    }

    /** Keeps the node that has been written after the last, up to some cell, unless there is an equal one. Gives the position. */
    private int close(int end) {
        int start = starts.get(size());
        long mixed = 0;
        for (int at = start; at < end; at++) {
            mixed = (mixed + cells[at] + (Double.doubleToRawLongBits(numbers[at]) >> 20)) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 32;
        }
        int hash = (int) mixed;
        reserveIndex(1);
        int cell = hash & (index.length - 1);
        for (; index[cell] != 0; cell = (cell + 1) & (index.length - 1)) {
            int other = (int) index[cell] - 1;
            if ((int) (index[cell] >> 32) == hash && isAt(starts.get(other), starts.get(other + 1), start, end)) {
                return other;
            }
        }
        starts.add(end);
        index[cell] = (long) hash << 32 | size();
        return size() - 1;
    }

    private boolean isAt(int from, int to, int start, int end) {
        return Arrays.equals(cells, from, to, cells, start, end)
                && Arrays.equals(numbers, from, to, numbers, start, end);
    }

    private void reserveIndex(long more) {
        int length = index.length;
        while (size() - unindexed + more > length / 4 * 3L) {
            length = IntList.larger(length);
        }
        if (length > index.length) {
            long[] larger = new long[length];
            for (long entry : index) {
                int cell = (int) (entry >> 32) & (length - 1);
                while (entry != 0 && larger[cell] != 0) {
                    cell = (cell + 1) & (length - 1);
                }
                larger[cell] |= entry;
            }
            index = larger;
        }
    }

    /** Makes room at once for the nodes of some other tables. */
    void reserveFor(List<NodeTable> others) {
        long length = starts.get(size());
        long count = 0;
        for (NodeTable other : others) {
            length += other.starts.get(other.size());
            count += other.size();
        }
        if (length > cells.length) {
            resize(Math.max(length, Math.min(Limits.NONZEROS, cells.length * 5L / 4)));
        }
        reserveIndex(count);
    }

    /** Interns the nodes of another table, and gives the id here for each id there. */
    IntUnaryOperator absorb(NodeTable other) {
        int[] detailsHere = new int[other.details.size()];
        for (int k = 0; k < detailsHere.length; k++) {
            detailsHere[k] = detail(other.details.get(k));
        }
        int[] ids = new int[other.size()];
        IntUnaryOperator here = id -> Affine.isNode(id) ? ids[id - Affine.FIRST_NODE] : id;
        for (int position = 0; position < ids.length; position++) {
            int from = other.starts.get(position);
            int length = other.starts.get(position + 1) - from;
            int start = starts.get(size());
            reserve(length);
            System.arraycopy(other.cells, from, cells, start, length);
            System.arraycopy(other.numbers, from, numbers, start, length);
            if (other.kind(position) == WITHIN || other.kind(position) == PIECEWISE) {
                numbers[start] = detailsHere[(int) numbers[start]];
            }
            map(start, start + length, here);
            ids[position] = Affine.FIRST_NODE + close(start + length);
        }
        return here;
    }

    /** Gives the atoms of one node other ids. */
    private void map(int start, int end, IntUnaryOperator atom) {
        for (int operand = start + 1; operand < end; operand = after(operand)) {
            boolean ordered = true;
            for (int at = operand + 1; at < after(operand); at++) {
                cells[at] = atom.applyAsInt(cells[at]);
                ordered &= at == operand + 1 || cells[at - 1] < cells[at];
            }
            if (!ordered) {
                write(Affine.inOrder(cells, numbers, operand + 1, after(operand), numbers[operand]), operand);
            }
        }
    }

    /** Gives the columns other ids. Later nodes are then no longer compared with these. */
    void renumber(IntUnaryOperator column) {
        IntUnaryOperator atom = id -> Affine.isNode(id) ? id : column.applyAsInt(id);
        for (int position = 0; position < size(); position++) {
            map(starts.get(position), starts.get(position + 1), atom);
        }
        dropIndex();
    }

    /** Frees all that serves only to add nodes. */
    void trim() {
        resize(starts.get(size()));
        dropIndex();
    }

    private void dropIndex() {
        index = new long[16];
        unindexed = size();
    }

    /** Tells each mention of a column or a node in one node. */
    public void forEachAtom(int position, IntConsumer action) {
        for (int operand = starts.get(position) + 1; operand < starts.get(position + 1); operand = after(operand)) {
            for (int at = operand + 1; at < after(operand); at++) {
                action.accept(cells[at]);
            }
        }
    }
}
