package mipc.language.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mipc.base.source.Diagnostic;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.source.TextFiles;
import mipc.base.system.FileLedger;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.syntax.Clause.DataClause;
import org.jspecify.annotations.Nullable;

/**
 * A checked model, or as much of a script as could be checked before it runs.
 *
 * @param sources the main file, then the included ones
 * @param statements those of the text that was checked last
 * @param data the data statements that are read before those run
 * @param asMathProg the files whose arithmetic stays MathProg's even in a script
 * @param isVolatile whether it draws random numbers, whose order must then be kept
 * @param asksForResult whether it asks how a solve ended, and so goes on without a solution too
 * @param warnings what is doubtful in its text
 */
public record Model(
        List<Source> sources,
        List<Statement> statements,
        Symbols symbols,
        List<DataClause> data,
        Dialect dialect,
        List<Source> asMathProg,
        boolean isVolatile,
        boolean asksForResult,
        List<Diagnostic> warnings) {
    public List<Statement.Declaration> declarations() {
        return symbols.declarations();
    }

    public Map<String, Entity> names() {
        return symbols.names();
    }

    /** Whether it has the statement {@code solve}, with or without others after it. */
    public boolean hasSolve() {
        return symbols.solves() > 0;
    }

    /** Whether its text alone shows that it solves at most once. */
    public boolean solvesOnce() {
        return symbols.solves() <= 1 && !goesOn();
    }

    /** Whether some of its text is checked only as it runs. */
    public boolean goesOn() {
        boolean found = false;
        for (Statement statement : statements) {
            found = found || statement.holds(part -> part instanceof Instruction.ReadOn more && !more.isData());
        }
        return found;
    }

    /** The dialect of the arithmetic at a place. A built-in model means the same wherever it is included. */
    public Dialect dialectAt(Span place) {
        Source source = place.source();
        return dialect == Dialect.MATHPROG
                        || asMathProg.contains(source)
                        || (source.path() == null && !source.equals(sources.get(0)))
                ? Dialect.MATHPROG
                : Dialect.AMPL;
    }

    /** The parameter that holds a trait of a declaration, if the model can set it. */
    public @Nullable Entity trait(Entity owner, Trait trait) {
        return symbols.hidden().get(owner.name() + "." + trait.word());
    }

    /** The equation that gives a defined variable its value; null for any other. It is made right after the variable. */
    public @Nullable Entity definition(Entity variable) {
        for (int id = symbols.defined().containsKey(variable.id())
                        ? declarations().size() - 1
                        : -1;
                id > variable.id();
                id--) {
            Entity row = declarations().get(id).entity();
            if (row.kind() == EntityKind.CONSTRAINT && row.span().equals(variable.span())) {
                return row;
            }
        }
        return null;
    }

    /** Whether a declaration has not been deleted. What a declaration brings with it goes with it. */
    public boolean isLive(Entity entity) {
        Entity owner = names().get(entity.owner());
        return owner != null && (entity.isHidden() ? entity.span().equals(owner.span()) : owner.id() == entity.id());
    }

    public String name() {
        return sources.get(0).stem();
    }

    public Statement.Declaration declaration(Entity entity) {
        return declarations().get(entity.id());
    }

    /** The statements of its top level that come before any {@code solve}. */
    public List<Statement> beforeSolve() {
        int end = 0;
        while (end < statements.size() && !statements.get(end).holds(part -> part instanceof Instruction.Solve)) {
            end++;
        }
        return statements.subList(0, end);
    }

    /** The files that some of its statements read as they run, as far as their names are not computed. */
    public List<Expr.Text> dataFiles(List<Statement> some) {
        List<Expr.Text> files = new ArrayList<>();
        for (Statement statement : some) {
            Expr file = statement instanceof Statement.TableIn table
                    ? table.driver().get(1)
                    : statement instanceof Instruction.ReadOn more ? more.file() : null;
            if (file instanceof Expr.Text name) {
                files.add(name);
            }
            files.addAll(dataFiles(statement.inner()));
        }
        return files;
    }

    /** Notes the files that the model is made of, and those that it will read. */
    public void noteInputs(FileLedger files) {
        files.reads(sources);
        for (Expr.Text name : dataFiles(statements)) {
            files.willReadTable(TextFiles.locate(name.value(), name.span()));
        }
    }

    /** The set or parameter of that name, or null. */
    public Statement.@Nullable Datum datum(String name) {
        Entity entity = names().get(name);
        return entity != null && declaration(entity) instanceof Statement.Datum datum ? datum : null;
    }

    /** The same model with another declaration of one of its sets or parameters. */
    public Model redeclaring(Statement.Datum datum) {
        List<Statement.Declaration> all = new ArrayList<>(declarations());
        List<Statement> run = new ArrayList<>(statements);
        run.set(run.indexOf(all.set(datum.entity().id(), datum)), datum);
        return new Model(
                sources, run, symbols.with(all), data, dialect, asMathProg, isVolatile, asksForResult, warnings);
    }

    /**
     * The same declarations with only the statements that build and check the matrix, for data that are complete. Every parameter
     * may then be given values, and its formula counts as a default.
     */
    @SuppressWarnings("ReferenceEquality") // The one expression stands in both places.
    public Model forOtherData() {
        List<Statement.Declaration> all = new ArrayList<>(declarations());
        all.replaceAll(declaration ->
                declaration instanceof Statement.Datum datum && datum.formula() != null && datum.projection() == null
                        ? new Statement.Datum(
                                datum.entity(),
                                datum.domain(),
                                datum.values(),
                                datum.restrictions().stream()
                                        .filter(restriction -> restriction.bound() != datum.formula())
                                        .toList(),
                                datum.formula(),
                                false,
                                null,
                                datum.ordering())
                        : declaration);
        // What a script has declared, and the checks that it makes at each solve, are in its state.
        List<Statement> stating = dialect == Dialect.AMPL
                ? List.of()
                : beforeSolve().stream()
                        .filter(statement ->
                                statement instanceof Statement.Declaration || statement instanceof Statement.Check)
                        .map(statement -> statement instanceof Statement.Datum datum
                                ? all.get(datum.entity().id())
                                : statement)
                        .toList();
        return new Model(
                sources, stating, symbols.with(all), List.of(), dialect, asMathProg, isVolatile, false, List.of());
    }

    /** The same model as the start of a script. Of MathProg that is what leads to its matrix, with MathProg's arithmetic. */
    public Model asScript() {
        if (dialect == Dialect.AMPL) {
            return this;
        }
        List<Statement> stating = beforeSolve().stream()
                .filter(statement -> statement instanceof Statement.Declaration
                        || statement.holds(Statement.Check.class::isInstance)
                        || statement instanceof Statement.TableIn)
                .toList();
        return new Model(sources, stating, symbols, data, Dialect.AMPL, sources, isVolatile, asksForResult, warnings);
    }
}
