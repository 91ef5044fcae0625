package mipc.language.ground.script;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import mipc.base.sets.Members;
import mipc.base.sets.TupleSet;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.FailureSite;
import mipc.language.ground.context.Frame;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.declared.References;
import mipc.language.ground.declared.References.SuffixLookup;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.Predefined;
import mipc.language.ir.Statement;
import mipc.language.ir.Suffix;
import mipc.matrix.Block;
import mipc.matrix.ColumnBlock;
import mipc.matrix.RowBlock;
import org.jspecify.annotations.Nullable;

/** Gives the predefined parameters that a model mentions their values, once it is solved. */
public record PredefinedValues(Declarations declarations) {
    private @Nullable Entity entity(Predefined parameter) {
        return declarations.context().data().model().predefined(parameter);
    }

    public void report(SolveReport report) {
        set(Predefined.SOLVE_RESULT, report.result().word);
        set(Predefined.SOLVE_RESULT_NUM, report.result().number);
        set(Predefined.SOLVE_MESSAGE, report.message());
        set(Predefined.SOLVE_EXITCODE, 0);
        set(Predefined.SOLVE_TIME, report.seconds());
    }

    /** Lists the columns, the rows and the objectives, with their values if the model is {@code solved}. */
    public void list(List<ColumnBlock> columns, List<RowBlock> objectives, boolean solved) {
        listNames(columns, Predefined.VARIABLE_NAMES);
        listNames(declarations.blocks(), Predefined.CONSTRAINT_NAMES);
        listNames(objectives, Predefined.OBJECTIVE_NAMES);
        if (solved) {
            listValues(columns, Predefined.VARIABLE_VALUES);
            listValues(declarations.blocks(), Predefined.CONSTRAINT_DUALS);
            listValues(objectives, Predefined.OBJECTIVE_VALUES);
        }
    }

    private void set(Predefined parameter, double value) {
        Entity entity = entity(parameter);
        if (entity != null) {
            declarations.assign(entity, new int[0], value, entity.span());
        }
    }

    private void set(Predefined parameter, String text) {
        set(parameter, declarations.context().members().of(text));
    }

    /** Lists the members of some blocks: how many they are, and their names. */
    private void listNames(List<? extends Block> blocks, Predefined names) {
        Members members = declarations.context().members();
        set(requireNonNull(names.count()), blocks.stream().mapToInt(Block::size).sum());
        fill(entity(names), blocks, block -> offset -> members.of(block.label(offset, members)));
    }

    /** Lists what each suffix gives for them. Without one, a constraint stands for its dual value. */
    private void listValues(List<? extends Block> blocks, Predefined values) {
        EvaluationContext context = declarations.context();
        Model model = context.data().model();
        for (Suffix suffix : Suffix.values()) {
            Suffix meant =
                    suffix != Suffix.NONE ? suffix : values.kind() == EntityKind.CONSTRAINT ? Suffix.DUAL : Suffix.VAL;
            fill(model.predefined(values, suffix), blocks, block -> {
                Entity owner = model.declarations().stream()
                        .map(Statement.Declaration::entity)
                        .filter(entity -> entity.name().equals(block.family().name()))
                        .findFirst()
                        .orElseThrow();
                SuffixLookup lookup = References.lookup(declarations, owner, meant);
                FailureSite site = new FailureSite(owner.span(), null, context.members());
                return offset -> lookup.get(
                        Frame.of(block.subscripts().tuple(offset), context.scratch()),
                        TupleSet.inOrder(owner.arity()),
                        site);
            });
        }
    }

    private void fill(
            @Nullable Entity target, List<? extends Block> blocks, Function<Block, IntToDoubleFunction> values) {
        int position = 0;
        for (Block block : target == null ? List.<Block>of() : blocks) {
            IntToDoubleFunction value = values.apply(block);
            for (int offset = 0; offset < block.size(); offset++) {
                position++;
                declarations.assign(
                        requireNonNull(target), new int[] {position}, value.applyAsDouble(offset), target.span());
            }
        }
    }
}
