package mipc.solving.conflict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Origin;
import mipc.matrix.formula.Requirement;
import mipc.matrix.linearise.Linearisation;
import mipc.solving.elastic.Side;
import mipc.solving.reduce.Submatrix;
import mipc.solving.verify.FarkasCertificate;
import org.jspecify.annotations.Nullable;

/**
 * Some of what a model demands, as it was written. A matrix states logic by rows whose big-Ms come from the other rows and bounds,
 * so those rows mean nothing without the rest. A subsystem has the logic itself, and states it anew.
 *
 * @param rows none of them auxiliary, if the matrix has its formulas
 * @param conditions the positions of logical constraints and definitions among the matrix's requirements
 * @param lower the columns that have their lower bound; and so for {@code upper}
 */
public record Subsystem(Matrix matrix, BitSet rows, BitSet conditions, BitSet lower, BitSet upper) {
    /** All that a matrix demands. */
    public static Subsystem of(Matrix matrix) {
        Subsystem all = new Subsystem(matrix, new BitSet(), new BitSet(), new BitSet(), new BitSet());
        List<Requirement> requirements = matrix.formulas().requirements();
        for (int b = 0; b < matrix.rows().blocks().size(); b++) {
            boolean own = requirements.isEmpty()
                    || !matrix.rows().blocks().get(b).family().statesFormula();
            all.rows.set(matrix.rows().first(b), matrix.rows().first(b + 1), own);
        }
        for (int k = 0; k < requirements.size(); k++) {
            Requirement.Role role = requirements.get(k).role();
            all.conditions.set(k, role == Requirement.Role.CONDITION || role == Requirement.Role.DEFINITION);
        }
        double[] least = matrix.columns().bounds(false);
        double[] most = matrix.columns().bounds(true);
        for (int column = 0, own = all.columnCount(); column < own; column++) {
            all.lower.set(column, Double.isFinite(least[column]));
            all.upper.set(column, Double.isFinite(most[column]));
        }
        return all;
    }

    /** The rows and bounds that a certificate uses. */
    static Subsystem of(Matrix matrix, FarkasCertificate certificate) {
        Subsystem used = new Subsystem(matrix, new BitSet(), new BitSet(), new BitSet(), new BitSet());
        Arrays.stream(AlternativeProgram.support(certificate.rows())).forEach(used.rows::set);
        for (int column : AlternativeProgram.support(certificate.columns())) {
            (certificate.columns()[column] > 0 ? used.lower : used.upper).set(column);
        }
        return used;
    }

    Subsystem copy() {
        return new Subsystem(
                matrix, (BitSet) rows.clone(), (BitSet) conditions.clone(), (BitSet) lower.clone(), (BitSet)
                        upper.clone());
    }

    private int columnCount() {
        return matrix.formulas().isEmpty() ? matrix.columnCount() : matrix.ownColumns();
    }

    public List<Requirement> requirements() {
        return conditions.stream()
                .mapToObj(matrix.formulas().requirements()::get)
                .toList();
    }

    /** The columns that have a bound in it. */
    public BitSet bounded() {
        BitSet both = (BitSet) lower.clone();
        both.or(upper);
        return both;
    }

    /** The columns that its rows and conditions mention. */
    public BitSet columns() {
        BitSet columns = new BitSet();
        Map<Integer, Requirement> written = matrix.formulas().byRow();
        BitSet seen = new BitSet();
        rows.stream().forEach(row -> mark(form(row, written), seen, columns));
        requirements().forEach(condition -> mark(condition.form(), seen, columns));
        return columns;
    }

    Affine form(int row, Map<Integer, Requirement> written) {
        Requirement stated = written.get(row);
        return stated != null ? stated.form() : matrix.form(row);
    }

    /** Marks the columns of a form, and those of its nodes that have not been seen. */
    void mark(Affine form, BitSet seen, BitSet columns) {
        Deque<Integer> open = new ArrayDeque<>();
        IntConsumer meet = id -> {
            if (!Affine.isNode(id)) {
                columns.set(id);
            } else if (!seen.get(id - Affine.FIRST_NODE)) {
                seen.set(id - Affine.FIRST_NODE);
                open.push(id - Affine.FIRST_NODE);
            }
        };
        Arrays.stream(form.ids()).forEach(meet);
        while (!open.isEmpty()) {
            matrix.formulas().nodes().forEachAtom(open.pop(), meet);
        }
    }

    /** The same with the definition of each variable that it mentions, since logic is stated with what those say of its values. */
    Subsystem withDefinitions() {
        Subsystem whole = copy();
        List<Requirement> requirements = matrix.formulas().requirements();
        for (boolean grows = hasFormulas(); grows; ) {
            BitSet columns = whole.columns();
            int[] more = IntStream.range(0, requirements.size())
                    .filter(k -> !whole.conditions.get(k)
                            && requirements.get(k).role() == Requirement.Role.DEFINITION
                            && matrix.formulas().node(requirements.get(k).form().id(0))
                                    instanceof Node.Definition definition
                            && columns.get(definition.column().id(0)))
                    .toArray();
            Arrays.stream(more).forEach(whole.conditions::set);
            grows = more.length > 0;
        }
        return whole;
    }

    /** The same of a model whose own variables are all continuous. */
    Subsystem relaxed() {
        return new Subsystem(matrix.relaxed().stating(matrix.formulas()), rows, conditions, lower, upper);
    }

    /** Whether it has anything that is not linear as written. */
    boolean hasFormulas() {
        return !conditions.isEmpty()
                || matrix.formulas().byRow().keySet().stream().anyMatch(rows::get);
    }

    /**
     * It as a matrix without an objective, and without the columns that it does not mention. That fails if its logic lacks the bounds
     * for a big-M.
     *
     * @param far stands for a bound that is absent
     */
    Matrix stated(double far) {
        double[] least = matrix.columns().bounds(false);
        double[] most = matrix.columns().bounds(true);
        Arrays.setAll(least, column -> lower.get(column) ? least[column] : -far);
        Arrays.setAll(most, column -> upper.get(column) ? most[column] : far);
        if (!hasFormulas()) {
            return Submatrix.of(
                    matrix.withoutObjective(),
                    rows.stream().toArray(),
                    columns().stream().toArray(),
                    least,
                    most);
        }
        return of(linearised(least, most, matrix).withoutObjective()).stated(Double.POSITIVE_INFINITY);
    }

    /**
     * It over all the columns, with other values for some limits. Both sides of an equation move together. Null if its logic cannot be
     * stated with those values.
     */
    public @Nullable Matrix with(Map<Side, Double> changes) {
        double[][] ofRows = {matrix.rows().bounds(false), matrix.rows().bounds(true)};
        double[][] ofColumns = {matrix.columns().bounds(false), matrix.columns().bounds(true)};
        changes.forEach((side, value) -> {
            for (int end = 0; end < 2; end++) {
                if (side.isFixed(matrix) || side.upper() == (end == 1)) {
                    (side.ofRow() ? ofRows : ofColumns)[end][side.index()] = value;
                }
            }
        });
        Matrix moved = matrix.withSides(ofRows[0], ofRows[1]);
        try {
            return matrix.formulas().isEmpty()
                    ? moved.withBounds(ofColumns[0], ofColumns[1])
                    : linearised(ofColumns[0], ofColumns[1], moved);
        } catch (Failure refused) {
            return null;
        }
    }

    /** The limits of plain rows are taken from a matrix that may have other {@code sides}. */
    private Matrix linearised(double[] least, double[] most, Matrix sides) {
        int[] kept = rows.stream().toArray();
        Matrix plain =
                Submatrix.of(sides, kept, IntStream.range(0, columnCount()).toArray(), least, most);
        Map<Integer, Requirement> written = matrix.formulas().byRow();
        List<Requirement> stated = new ArrayList<>(requirements());
        List<RowBlock> blocks = new ArrayList<>();
        int row = 0;
        for (RowBlock block : plain.rows().blocks()) {
            RowBuffer buffer = new RowBuffer();
            for (int offset = 0; offset < block.size(); offset++, row++) {
                Requirement own = written.get(kept[row]);
                Affine form = own == null ? block.form(offset) : own.form();
                Interval limits = own == null
                        ? new Interval(block.lower().get(offset), block.upper().get(offset))
                        : own.bounds();
                int linear = (int) Arrays.stream(form.ids())
                        .filter(id -> !Affine.isNode(id))
                        .count();
                buffer.add(form.ids(), form.weights(), linear, limits.lower(), limits.upper());
                if (own != null) {
                    stated.add(own.at(row));
                }
            }
            blocks.add(buffer.toBlock(block.family(), block.subscripts()));
        }
        Formulas formulas = new Formulas(
                matrix.formulas().nodes(), stated, matrix.formulas().strictTolerance());
        MatrixBuilder builder = new MatrixBuilder(matrix.name(), matrix.members())
                .addColumns(plain.columns().blocks())
                .addRows(blocks);
        return Linearisation.build(builder, formulas, false, Monitor.SILENT);
    }

    /** The position of the first requirement of each member, by the name that its auxiliary rows have without their last subscript. */
    Map<String, Integer> served() {
        Map<String, Integer> served = new HashMap<>();
        List<Requirement> requirements = matrix.formulas().requirements();
        for (int k = 0; k < requirements.size(); k++) {
            Origin origin = requirements.get(k).origin();
            served.putIfAbsent(origin.stem() + ".r" + Arrays.toString(origin.subscripts()), k);
        }
        return served;
    }

    public boolean isBinary(int column) {
        return matrix.isInteger(column)
                && matrix.columns().lower(column) == 0
                && matrix.columns().upper(column) == 1;
    }
}
