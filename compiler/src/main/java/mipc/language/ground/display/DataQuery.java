package mipc.language.ground.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import mipc.base.sets.ListedSet;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Problem;
import mipc.base.source.Span;
import mipc.base.support.Permutation;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Closures.Num;
import mipc.language.ground.context.Closures.SetOf;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.References;
import mipc.language.ground.declared.References.SuffixLookup;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SetCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ir.Dummy;
import mipc.language.ir.Expr;
import mipc.language.ir.Indexing;
import mipc.language.ir.Type.TypeKind;
import mipc.language.syntax.AmplProblem;
import mipc.language.syntax.Operator;
import mipc.language.syntax.StatementText;
import org.jspecify.annotations.Nullable;

/** Works out the items of a {@code display} statement for a program, which wants the values and not their text. */
public record DataQuery(Declarations declarations) {
    /**
     * The values of one item.
     *
     * @param values one for each key, and NaN for none. They are members if it {@code isSymbolic}
     */
    public record QueriedColumn(String heading, boolean isSymbolic, double[] values) {}

    /** The values of some items that share their subscripts. A set has only keys. */
    public record QueriedTable(TupleSet keys, List<QueriedColumn> columns) {}

    /** It has a row for each key of any item: in the order of the model's sets, or else {@code asDisplayed}. */
    public QueriedTable table(List<Expr> items, boolean asDisplayed) {
        List<QueriedTable> parts = new ArrayList<>();
        List<Indexing> ofFirst = null;
        for (Expr item : ScriptDisplay.flat(items)) {
            List<Indexing> own = add(List.of(), item, parts);
            ofFirst = ofFirst == null ? own : ofFirst;
        }
        QueriedTable table =
                parts.size() == 1 ? parts.get(0) : joined(parts, items.get(0).span());
        return asDisplayed && ofFirst != null && !ofFirst.isEmpty()
                ? sorted(table, ScriptDisplay.orders(declarations, ofFirst))
                : table;
    }

    private QueriedTable sorted(QueriedTable table, @Nullable TupleSet[] orders) {
        int rows = table.keys.size();
        int width = table.keys.dimension();
        int[] flat = table.keys.listed().flat();
        int[][] ranks = new int[width][rows];
        for (int k = 0; k < width; k++) {
            TupleSet order = orders[k];
            int[] at = {k};
            for (int row = 0; row < rows; row++, at[0] += width) {
                ranks[k][row] = order == null ? flat[at[0]] : order.find(flat, at, 0);
            }
            ranks[k] = order == null ? declarations.context().members().ranks(ranks[k], rows) : ranks[k];
        }
        int[] order = Permutation.sorting(rows, (a, b) -> {
            int k = 0;
            while (k < width - 1 && ranks[k][a] == ranks[k][b]) {
                k++;
            }
            return ranks[k][a] - ranks[k][b];
        });
        int[] keys = new int[rows * width];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(flat, order[row] * width, keys, row * width, width);
        }
        List<QueriedColumn> columns = new ArrayList<>();
        for (QueriedColumn column : table.columns) {
            double[] values = new double[rows];
            Arrays.setAll(values, row -> column.values[order[row]]);
            columns.add(new QueriedColumn(column.heading, column.isSymbolic, values));
        }
        return new QueriedTable(new ListedSet(width, keys, rows), columns);
    }

    private static QueriedTable joined(List<QueriedTable> parts, Span place) {
        TupleTable all = new TupleTable(parts.get(0).keys.dimension());
        List<int[]> rows = new ArrayList<>();
        for (QueriedTable part : parts) {
            if (part.keys.dimension() != parts.get(0).keys.dimension()) {
                throw AmplProblem.MIXED_SUBSCRIPTS.at(place, parts.get(0).keys.dimension(), part.keys.dimension());
            }
            int[] own = new int[part.keys.size()];
            Arrays.setAll(own, row -> all.intern(part.keys.tuple(row), TupleSet.inOrder()));
            rows.add(own);
        }
        List<QueriedColumn> columns = new ArrayList<>();
        for (int k = 0; k < parts.size(); k++) {
            for (QueriedColumn column : parts.get(k).columns) {
                double[] values = new double[all.size()];
                Arrays.fill(values, Double.NaN);
                for (int row = 0; row < column.values.length; row++) {
                    values[rows.get(k)[row]] = column.values[row];
                }
                columns.add(new QueriedColumn(column.heading, column.isSymbolic, values));
            }
        }
        return new QueriedTable(all.toSet(), columns);
    }

    /** Gives the indexings that the subscripts of the item's values come from. */
    private List<Indexing> add(List<Indexing> around, Expr item, List<QueriedTable> parts) {
        if (item instanceof Expr.Iterated loop && loop.operator() == Operator.EACH) {
            List<Indexing> more = new ArrayList<>(around);
            more.add(loop.indexing());
            List<Indexing> own = more;
            for (Expr part : ScriptDisplay.flat(loop.body())) {
                own = add(more, part, parts);
            }
            return own;
        }
        if (item instanceof Expr.Reference whole
                && whole.parts().size() < whole.entity().arity()) {
            TupleSet keys = declarations.members(whole.entity());
            parts.add(whole.type().isSet() ? new QueriedTable(keys, List.of()) : at(whole, keys));
            return List.of(declarations.declaration(whole.entity()).domain());
        }
        if (item.type().isSet() && !around.isEmpty()) {
            throw Problem.EXPECTED.at(item.span(), "a number or a string for each tuple", "a set");
        }
        parts.add(item.type().isSet() ? members(item) : indexed(around, item));
        return around;
    }

    private QueriedTable members(Expr item) {
        Scope scope = new Scope(declarations.context(), false);
        SetOf set = SetCompiler.compile(scope, item);
        Frame frame = scope.newFrame(declarations.context().scratch());
        return new QueriedTable(scope.site(item.span()).listable(frame, set.of(frame)), List.of());
    }

    /** Some members of a name that stands without its subscripts. Of a family of sets, that gives the members of the first. */
    public QueriedTable at(Expr.Reference whole, TupleSet keys) {
        int[] at = TupleSet.inOrder(keys.dimension());
        Frame frame = Frame.of(new int[at.length], declarations.context().scratch());
        FailureSite site =
                new FailureSite(whole.span(), null, declarations.context().members());
        if (whole.type().isSet()) {
            keys.copy(0, frame.slots);
            return new QueriedTable(
                    site.listable(frame, declarations.values(whole.entity()).set(frame, at, site)), List.of());
        }
        SuffixLookup lookup = References.lookup(declarations, whole.entity(), whole.suffix());
        double[] values = new double[keys.size()];
        for (int row = 0; row < values.length; row++) {
            keys.copy(row, frame.slots);
            values[row] = lookup.get(frame, at, site);
        }
        return new QueriedTable(
                keys,
                List.of(new QueriedColumn(
                        ScriptDisplay.written(whole), !whole.type().isNumber(), values)));
    }

    /** An item under some indexings, whose dummies become its subscripts. */
    private QueriedTable indexed(List<Indexing> around, Expr item) {
        Scope scope = new Scope(declarations.context(), false);
        List<Dummy> dummies = new ArrayList<>();
        around.forEach(indexing -> dummies.addAll(indexing.dummies()));
        int[] slots = scope.slots(dummies);
        boolean isSymbolic = item.type().kind() == TypeKind.SYMBOL;
        TupleTable keys = new TupleTable(slots.length);
        DoubleStream.Builder values = DoubleStream.builder();
        Body all = ScriptDisplay.within(scope, around, () -> {
            Num value = isSymbolic ? SymbolCompiler.compile(scope, item)::of : NumberCompiler.compile(scope, item);
            return f -> {
                if (keys.add(f.slots, slots)) {
                    values.add(value.of(f));
                }
                return true;
            };
        });
        all.run(scope.newFrame(declarations.context().scratch()));
        return new QueriedTable(
                keys.toSet(),
                List.of(new QueriedColumn(
                        StatementText.ofExpression(item.span()),
                        isSymbolic,
                        values.build().toArray())));
    }
}
