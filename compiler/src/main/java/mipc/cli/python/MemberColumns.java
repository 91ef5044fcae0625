package mipc.cli.python;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.base.sets.TupleTable;
import mipc.base.source.Problem;
import mipc.base.support.Numerals;
import mipc.cli.python.PipeCodec.CodedColumn;
import mipc.language.ground.display.DataQuery.QueriedColumn;
import mipc.language.ground.display.DataQuery.QueriedTable;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.syntax.AmplProblem;

/** Turns the columns that Python sends into members and values, and back. A column is a list, an array of numbers, or coded. */
record MemberColumns(Members members) {
    /** The rows of some columns of subscripts, each of which must come once. No column stands for one row. */
    TupleSet keys(Entity entity, List<?> columns, int dimension) {
        boolean areMembers =
                entity.kind() == EntityKind.SET && dimension == entity.type().dimension();
        if (columns.size() != dimension) {
            throw areMembers
                    ? Problem.TUPLE_SIZE.failure(columns.size(), dimension)
                    : Problem.SUBSCRIPT_COUNT.failure(entity.shownName(), dimension, columns.size());
        }
        double[][] parts = new double[dimension][];
        Arrays.setAll(parts, k -> read(columns.get(k), this::member));
        int rows = dimension == 0 ? 1 : parts[0].length;
        TupleTable keys = new TupleTable(dimension);
        keys.reserve(rows);
        int[] key = new int[dimension];
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < dimension; k++) {
                if (Double.isNaN(parts[k][row])) {
                    throw AmplProblem.MISSING_MEMBER.failure(entity.shownName(), row);
                }
                key[k] = (int) parts[k][row];
            }
            if (!keys.append(key)) {
                throw areMembers
                        ? Problem.MEMBER_TWICE.failure(members.tuple(key), entity.name())
                        : Problem.GIVEN_TWICE.failure(members.subscripted(entity.shownName(), key));
            }
        }
        return keys.toSet();
    }

    /** What a parameter stores for each row; NaN for a missing value. */
    double[] values(Entity parameter, Object column, TupleSet keys) {
        if (!parameter.type().isNumber()) {
            return read(column, this::member);
        }
        double[] values = read(column, cell -> cell instanceof String ? Double.POSITIVE_INFINITY : number(cell));
        for (int row = 0; row < values.length; row++) {
            if (values[row] == Double.POSITIVE_INFINITY) {
                Object text = column instanceof CodedColumn coded
                        ? ((List<?>) coded.levels()).get(coded.codes()[row])
                        : ((List<?>) column).get(row);
                throw Problem.NEEDS_NUMBER.failure(members.subscripted(parameter.shownName(), keys.tuple(row)), text);
            }
        }
        return values;
    }

    private static double number(Object cell) {
        return cell instanceof Double number ? Numerals.clamped(number) + 0.0 : Double.NaN;
    }

    private double member(Object cell) {
        return cell instanceof String text
                ? members.of(text)
                : Double.isNaN(number(cell)) ? Double.NaN : members.of(number(cell));
    }

    private static double[] read(Object column, ToDoubleFunction<Object> cell) {
        if (column instanceof CodedColumn coded) {
            double[] levels = read(coded.levels(), cell);
            int[] codes = coded.codes();
            double[] values = new double[codes.length];
            for (int row = 0; row < codes.length; row++) {
                values[row] = codes[row] < 0 ? Double.NaN : levels[codes[row]];
            }
            return values;
        }
        if (column instanceof double[] numbers) {
            for (int row = 0; row < numbers.length; row++) {
                numbers[row] = cell.applyAsDouble(numbers[row]);
            }
            return numbers;
        }
        List<?> cells = (List<?>) column;
        double[] values = new double[cells.size()];
        Arrays.setAll(values, row -> cell.applyAsDouble(cells.get(row)));
        return values;
    }

    /** A member as Python gets it. */
    Object value(int member) {
        double number = members.number(member);
        return Double.isNaN(number) ? members.text(member) : (Object) unclamped(number);
    }

    /** A model has the largest double for Infinity. */
    static double unclamped(double number) {
        return Math.abs(number) == Double.MAX_VALUE ? number * Double.POSITIVE_INFINITY : number;
    }

    /** The columns of the keys, the headings of the others, and those. */
    List<Object> of(QueriedTable table) {
        List<Object> keys = new ArrayList<>();
        for (int k = 0; k < table.keys().dimension(); k++) {
            int component = k;
            keys.add(coded(table.keys().size(), row -> table.keys().member(row, component)));
        }
        List<String> headings = new ArrayList<>();
        List<Object> columns = new ArrayList<>();
        for (QueriedColumn column : table.columns()) {
            double[] values = column.values();
            headings.add(column.heading());
            for (int row = 0; row < values.length; row++) {
                values[row] = unclamped(values[row]);
            }
            columns.add(column.isSymbolic() ? coded(values.length, row -> values[row]) : values);
        }
        return List.of(keys, headings, columns);
    }

    private CodedColumn coded(int rows, IntToDoubleFunction memberOf) {
        TupleTable distinct = new TupleTable(1);
        int[] codes = new int[rows];
        int[] member = new int[1];
        for (int row = 0; row < rows; row++) {
            double cell = memberOf.applyAsDouble(row);
            member[0] = (int) cell;
            codes[row] = Double.isNaN(cell) ? -1 : distinct.intern(member, TupleSet.inOrder());
        }
        List<Object> levels = new ArrayList<>();
        for (int code = 0; code < distinct.size(); code++) {
            levels.add(value(distinct.member(code, 0)));
        }
        return new CodedColumn(levels, codes);
    }
}
