package mipc.language.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import mipc.base.source.Diagnostic;
import mipc.base.source.Source;
import mipc.base.source.TextFiles;
import mipc.base.system.FileLedger;
import mipc.language.syntax.DataStep;
import org.jspecify.annotations.Nullable;

/**
 * A checked model.
 *
 * @param sources the main file, then the included ones
 * @param hasSolve whether it has the statement {@code solve}, with or without others after it
 * @param declarations every declaration, at the position of its entity's id
 * @param hidden the parameters that it does not declare, by name: traits, suffixes and predefined ones
 * @param data what its text does to the data, in turn
 * @param isScript whether it has a command of AMPL. Its rows are then built at {@code solve}, with the data as they are by then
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
        Map<String, Entity> hidden,
        List<DataStep> data,
        boolean isScript,
        boolean isVolatile,
        List<Diagnostic> warnings) {

    /** The parameter that holds a trait of a declaration, if the model can set it. */
    public @Nullable Entity trait(Entity owner, Trait trait) {
        return hidden.get(owner.name() + "." + trait.word());
    }

    /** The ids of the declarations that mention a set or parameter, or mention one that does. It is among them if it recurs. */
    public BitSet dependents(Entity entity) {
        Entity owner = entity.name().endsWith("." + Trait.ASSIGNED.word()) ? names.get(entity.owner()) : null;
        BitSet found = new BitSet();
        for (int before = -1; before < found.cardinality(); ) {
            before = found.cardinality();
            for (Statement.Declaration declaration : declarations) {
                Predicate<Entity> changed =
                        used -> used.id() == entity.id() || found.get(used.id()) || used.equals(owner);
                if (declaration.mentions(changed)) {
                    found.set(declaration.entity().id());
                }
            }
        }
        return found;
    }

    /** Null unless the model mentions it. */
    public @Nullable Entity predefined(Predefined parameter) {
        return predefined(parameter, Suffix.NONE);
    }

    public @Nullable Entity predefined(Predefined parameter, Suffix suffix) {
        return hidden.get(parameter.spelling(suffix));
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

    /** The same model with another declaration of one of its sets or parameters. */
    public Model redeclaring(Statement.Datum datum) {
        List<Statement.Declaration> all = new ArrayList<>(declarations);
        List<Statement> before = new ArrayList<>(beforeSolve);
        before.set(before.indexOf(all.set(datum.entity().id(), datum)), datum);
        return new Model(
                sources, before, hasSolve, afterSolve, all, names, hidden, data, isScript, isVolatile, warnings);
    }
}
