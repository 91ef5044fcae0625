package mipc.tools.scenarios;

import java.util.ArrayList;
import java.util.List;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.language.check.ModelChecker;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.display.DataQuery;
import mipc.language.ground.script.Attempts;
import mipc.language.ir.Model;
import mipc.language.ir.Statement;
import mipc.language.text.ModelText;
import mipc.solving.results.Results;

/** Works out the expressions of {@code --report}. */
final class ReportedValues {
    private ReportedValues() {}

    /** A statement is the one way into the checker. The expression has a line of its own, which is all that a message shows. */
    static Source statement(String name, String expression) {
        return Source.of("--report " + name, "print (\n" + expression + "\n);");
    }

    static void check(Model model, String name, String expression) {
        ModelText text = ModelText.following(model.sources(), statement(name, expression), false, List.of());
        ModelChecker.extend(model.asScript(), text);
        if (text.clauses().size() != 1 || !text.data().isEmpty()) {
            throw Problem.EXPECTED.failure("one expression for " + name, "more statements");
        }
    }

    /** A number or a string. */
    static Object of(Statement checked, Declarations declarations) {
        List<DataQuery.QueriedTable> tables = new ArrayList<>();
        Attempts.run(
                declarations,
                checked,
                () -> tables.add(new DataQuery(declarations).table(((Statement.Print) checked).items(), false)));
        if (tables.get(0).columns().size() != 1 || tables.get(0).keys().dimension() != 0) {
            throw Problem.EXPECTED.at(checked.span(), "a single number or string", "several");
        }
        DataQuery.QueriedColumn column = tables.get(0).columns().get(0);
        return column.isSymbolic()
                ? Results.cell(declarations.context().members(), (int) column.values()[0])
                : (Object) (Results.rounded(column.values()[0]) + 0.0);
    }
}
