package mipc.language.ground.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import mipc.base.sets.Members;
import mipc.base.source.Problem;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.tables.Csv;
import mipc.base.tables.Dbase;
import mipc.base.tables.Dbase.DbaseField;
import mipc.language.ground.context.Closures;
import mipc.language.ground.context.Closures.Body;
import mipc.language.ground.context.Frame;
import mipc.language.ground.context.Scope;
import mipc.language.ground.expr.IndexingCompiler;
import mipc.language.ground.expr.NumberCompiler;
import mipc.language.ground.expr.SymbolCompiler;
import mipc.language.ground.plan.LoopPlan;
import mipc.language.ir.Expr;
import mipc.language.ir.Statement;

/** Compiles a {@code table ... OUT} statement. */
final class TableWriter {
    private final ModelOutput outputs;
    private final Statement.TableOut table;
    private final Monitor monitor;
    private final List<Function<Frame, String>> arguments = new ArrayList<>();
    private final List<Function<Frame, OutputCell>> cells = new ArrayList<>();
    private final LoopPlan loops;

    /** A value as text; {@code exact} has all the digits of a number. */
    private record OutputCell(String text, boolean isString, double exact) {}

    TableWriter(Scope scope, ModelOutput outputs, Statement.TableOut table) {
        this.outputs = outputs;
        this.table = table;
        this.monitor = scope.context().monitor();
        table.driver().forEach(argument -> arguments.add(SymbolCompiler.text(scope, argument)));
        this.loops = IndexingCompiler.plan(scope, table.domain());
        Members members = scope.members();
        for (Expr value : table.values()) {
            if (value.type().isNumber()) {
                Closures.Num number = NumberCompiler.compile(scope, value);
                cells.add(f -> {
                    double exact = number.of(f);
                    return new OutputCell(Numerals.mathProg(exact), false, exact);
                });
            } else {
                Closures.Mem member = SymbolCompiler.compile(scope, value);
                cells.add(f -> {
                    int symbol = member.of(f);
                    return new OutputCell(members.text(symbol), members.isString(symbol), members.number(symbol));
                });
            }
        }
        loops.close();
    }

    Body body() {
        return frame -> {
            String driver = arguments.get(0).apply(frame);
            switch (driver) {
                case TableReader.CSV -> csv(frame);
                case TableReader.XBASE -> dbase(frame);
                default ->
                    monitor.warn(Problem.TABLE_NOT_WRITTEN.warning(
                            table.driver().get(0).span(), driver));
            }
            return true;
        };
    }

    private void csv(Frame frame) {
        ModelOutput.Sink sink = outputs.open(arguments.get(1).apply(frame), false, table.span());
        sink.print(String.join(",", table.fields()) + "\n");
        loops.around(f -> {
                    StringJoiner line = new StringJoiner(",", "", "\n");
                    for (Function<Frame, OutputCell> value : cells) {
                        OutputCell cell = value.apply(f);
                        line.add(cell.isString ? Csv.quote(cell.text) : cell.text);
                    }
                    sink.print(line.toString());
                    return true;
                })
                .run(frame);
    }

    private void dbase(Frame frame) {
        String file = arguments.get(1).apply(frame);
        List<DbaseField> fields = Dbase.fields(
                table.fields(), arguments.size() > 2 ? arguments.get(2).apply(frame) : "", table.span());
        List<List<String>> records = new ArrayList<>();
        loops.around(f -> records.add(IntStream.range(0, cells.size())
                        .mapToObj(k -> {
                            OutputCell cell = cells.get(k).apply(f);
                            return fields.get(k).numeric() && !cell.isString ? Numerals.exact(cell.exact) : cell.text;
                        })
                        .toList()))
                .run(frame);
        outputs.write(file, Dbase.write(fields, records, table.span()), table.span());
    }
}
