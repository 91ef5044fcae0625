package mipc.ir;

import java.util.List;
import java.util.Map;
import mipc.source.Diagnostic;
import mipc.source.Source;
import mipc.source.Span;
import mipc.source.TextFiles;
import mipc.support.system.FileLedger;
import mipc.support.system.Workers;
import mipc.syntax.ModelText;
import org.jspecify.annotations.Nullable;

/**
 * A checked model.
 *
 * @param sources the main file, then the included ones
 * @param hasSolve whether it has the statement {@code solve}, with or without others after it
 * @param declarations every declaration, at the position of its entity's id
 * @param dataSections the {@code data;} of each file that carries its own data
 * @param isVolatile whether it draws random numbers, whose order must then be kept
 * @param warnings what is doubtful in its text
 */
public record Model(
        List<Source> sources,
        List<Statement> beforeSolve,
        boolean hasSolve,
        List<Statement> afterSolve,
        List<Statement.Declaration> declarations,
        Map<String, Entity> names,
        List<Span> dataSections,
        boolean isVolatile,
        List<Diagnostic> warnings) {

    public static Model parse(Source source) {
        return Workers.deep(() -> new ModelChecker(ModelText.parse(source)).check());
    }

    public String name() {
        return sources.get(0).stem();
    }

    public Statement.Declaration declaration(Entity entity) {
        return declarations.get(entity.id());
    }

    /** Notes the files that the model is made of, and the tables that it names without computing the name. */
    public void noteInputs(FileLedger files) {
        files.reads(sources);
        for (List<Statement> statements : List.of(beforeSolve, afterSolve)) {
            for (Statement statement : statements) {
                if (statement instanceof Statement.TableIn table
                        && table.driver().get(1) instanceof Expr.Text name) {
                    files.willReadTable(TextFiles.locate(name.value(), name.span()));
                }
            }
        }
    }

    /** The set or parameter of that name, or null. */
    public Statement.@Nullable Datum datum(String name) {
        Entity entity = names.get(name);
        return entity != null && declaration(entity) instanceof Statement.Datum datum ? datum : null;
    }
}
