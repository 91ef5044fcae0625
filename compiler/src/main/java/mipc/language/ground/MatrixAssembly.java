package mipc.language.ground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mipc.base.source.Failure;
import mipc.base.source.Limits;
import mipc.base.source.Problem;
import mipc.base.system.Workers;
import mipc.language.ground.KeptBlocks.KeptRows;
import mipc.language.ground.blocks.ColumnBuilder;
import mipc.language.ground.blocks.FamilyBuild;
import mipc.language.ground.blocks.FamilyBuilder;
import mipc.language.ground.blocks.InitialValues;
import mipc.language.ground.blocks.SpecialSets;
import mipc.language.ground.blocks.UnbuiltCount;
import mipc.language.ground.context.EvaluationContext;
import mipc.language.ground.context.GroundingOptions;
import mipc.language.ground.declared.Declarations;
import mipc.language.ground.forecast.SizeForecast;
import mipc.language.ground.numbering.ColumnMap;
import mipc.language.ground.numbering.ColumnMap.UsedMembers;
import mipc.language.ground.numbering.ColumnNumbering;
import mipc.language.ground.numbering.UsedIds;
import mipc.language.ground.numbering.VariableIds;
import mipc.language.ground.script.Attempts;
import mipc.language.ground.trace.CrossedLimits;
import mipc.language.ir.Dependencies;
import mipc.language.ir.Dialect;
import mipc.language.ir.Entity;
import mipc.language.ir.Entity.EntityKind;
import mipc.language.ir.Model;
import mipc.language.ir.ScriptOption;
import mipc.language.ir.Statement;
import mipc.language.ir.Trait;
import mipc.language.syntax.AmplProblem;
import mipc.matrix.ColumnBlock;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.RowBlock;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Origin;
import mipc.matrix.linearise.Linearisation;
import org.jspecify.annotations.Nullable;

/** Makes one matrix: it builds each family of rows or takes it over from the last matrix, and then numbers the columns. */
final class MatrixAssembly {
    /** From here on a matrix is worth all cores, and the memory of their scratch. */
    private static final int MANY_TERMS = 100_000;

    private final Declarations declarations;
    private final EvaluationContext context;
    private final GroundingOptions settings;
    private final SizeForecast forecast;
    private final KeptBlocks kept = new KeptBlocks();
    private final List<FamilyBuild> families = new ArrayList<>();
    private final List<ColumnBlock> columns = new ArrayList<>();
    private final List<RowBlock> objectives = new ArrayList<>();
    private final List<RowBlock> rows;
    private final FormulaBuilder formulas;
    private KeptBlocks before;

    /** The blocks that were built for this matrix, and so still have ids in the place of columns. */
    private final List<RowBlock> fresh = new ArrayList<>();

    private final List<Integer> takenOver = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private double @Nullable [] initialValues;
    private long entries;

    MatrixAssembly(Declarations declarations, KeptBlocks before) {
        this.declarations = declarations;
        this.context = declarations.context();
        this.settings = context.options();
        this.forecast = new SizeForecast(declarations, settings);
        this.before = before;
        declarations.startMatrix();
        this.rows = declarations.blocks();
        this.formulas = declarations.formulas();
    }

    SizeForecast forecast() {
        return forecast;
    }

    KeptBlocks kept() {
        return kept;
    }

    List<ColumnBlock> columns() {
        return columns;
    }

    List<RowBlock> rows() {
        return rows;
    }

    /** The label of the objective that is optimised; empty if there is none. */
    String objective() {
        return objectives.isEmpty() ? "" : objectives.get(0).label(0, context.members());
    }

    double @Nullable [] initialValues() {
        return initialValues;
    }

    boolean hasFailed() {
        return !failures.isEmpty();
    }

    void requireSound() {
        Failure.throwIfAny(failures);
    }

    /** Adds the rows of a constraint or an objective. A failure waits, since later families may show more errors. */
    void add(Statement.Declaration declaration) {
        Entity entity = declaration.entity();
        Object part = declarations.state().current().part(entity).version();
        KeptRows old = before.rows.get(entity.id());
        if (old != null
                && old.part().equals(part)
                && !declarations.changedSince(Dependencies.node(entity), old.builtAt())) {
            takenOver.add(entity.id());
            append(entity, old);
            kept.rows.put(entity.id(), old);
        } else if (!settings.skipped().test(entity)) {
            attempt(declaration, () -> build(declaration, part));
        }
    }

    private void attempt(Statement.Declaration declaration, Runnable step) {
        try {
            Attempts.run(declarations, declaration, step);
        } catch (SizeForecast.Refusal refusal) {
            failures.add(refusal.failure);
            requireSound();
        } catch (Failure failure) {
            if (failure.is(Problem.OUT_OF_MEMORY)) {
                throw failure;
            }
            failures.add(settings.isGlpsol() ? failure : CrossedLimits.explained(failure, declarations, declaration));
            if (failures.size() >= Limits.ERRORS || failure.isTooLarge()) {
                requireSound();
            }
        }
    }

    private void append(Entity entity, KeptRows built) {
        entries += built.weight();
        (entity.kind() == EntityKind.OBJECTIVE ? objectives : rows).addAll(built.blocks());
        families.add(built.summary());
    }

    private void build(Statement.Declaration declaration, Object part) {
        Entity entity = declaration.entity();
        settings.monitor().progress("building " + entity.name());
        try {
            FamilyBuilder builder = new FamilyBuilder(declarations, declaration, objectives.isEmpty(), forecast::check);
            List<RowBlock> blocks = builder.build(Limits.NONZEROS - entries);
            KeptRows built = new KeptRows(
                    blocks, builder.summary(), builder.weight(), builder.unseen(), declarations.clock(), part);
            append(entity, built);
            fresh.addAll(blocks);
            if (entity.kind() == EntityKind.OBJECTIVE && settings.isGlpsol()) {
                blocks.forEach(block -> rows.add(block.freed()));
            }
            if (!builder.holdsFormula() && context.dialect() == Dialect.AMPL) {
                kept.rows.put(entity.id(), built);
            }
        } catch (Failure failure) {
            if (!settings.census() || !failure.isTooLarge()) {
                throw failure;
            }
            families.add(FamilyBuild.unbuilt(entity, UnbuiltCount.rows(context, declaration.domain())));
        } catch (OutOfMemoryError full) {
            // There must be room for the message.
            fresh.clear();
            kept.rows.clear();
            throw full;
        }
    }

    /** Makes a column of each member of a variable that some row mentions. */
    void finish() {
        requireSound();
        settings.monitor().progress("numbering columns");
        if (entries > MANY_TERMS) {
            context.releaseWorkspaces();
        }
        ColumnMap map = markUsed();
        Map<Entity, UsedMembers> used = new LinkedHashMap<>();
        for (Statement.Declaration declaration : declarations.model().declarations()) {
            VariableIds ids = declarations.ids(declaration.entity());
            if (ids != null) {
                attempt(declaration, () -> used.put(declaration.entity(), map.number(ids, context.members())));
            }
        }
        formulas.renumber(map::column);
        ColumnMap last = before.map;
        boolean unmoved = last != null && last.numbersAs(map);
        kept.map = unmoved ? last : map;
        kept.builtAt = declarations.clock();
        kept.relaxed = ColumnBuilder.relaxesAll(declarations);
        int next = 0;
        for (Map.Entry<Entity, UsedMembers> entry : used.entrySet()) {
            int first = next;
            if (entry.getValue().size() > 0) {
                attempt(
                        declarations.declaration(entry.getKey()),
                        () -> addColumns(entry.getKey(), entry.getValue(), first, unmoved));
            }
            next += entry.getValue().size();
        }
        requireSound();
        initialValues = settings.census() || !hasNewStart() ? null : InitialValues.of(declarations, columns);
        if (settings.census() && families.stream().anyMatch(family -> family.excess() > 0)) {
            countUnbuiltVariables();
        }
        Workers.run(
                fresh.size(),
                entries < MANY_TERMS ? 1 : Workers.cores(),
                () -> block -> map.renumber(fresh.get(block).columns()));
        if (last != null && !unmoved) {
            move(last, map);
        }
        before = kept;
    }

    private ColumnMap markUsed() {
        ColumnNumbering numbering = declarations.numbering();
        SpecialSets.require(declarations);
        UsedIds marks = numbering.borrowMarks();
        int[] one = new int[1];
        formulas.formulas().forEachColumn(id -> {
            one[0] = id;
            marks.mark(one, 1);
        });
        for (int id : takenOver) {
            KeptRows family = requireNonNull(kept.rows.get(id));
            marks.mark(family.unseen(), family.unseen().length);
            for (RowBlock block : family.blocks()) {
                requireNonNull(before.map).mark(block.columns(), marks);
            }
        }
        numbering.giveBack(marks);
        return numbering.count();
    }

    private void addColumns(Entity entity, UsedMembers used, int first, boolean unmoved) {
        ColumnBuilder builder = new ColumnBuilder(declarations, declarations.variables(entity));
        Entity relax = declarations.model().trait(entity, Trait.RELAX);
        List<ColumnBlock> blocks = before.columns.get(entity.id());
        if (blocks == null
                || !unmoved
                || !builder.canBeKept()
                || before.relaxed != kept.relaxed
                || hasChanged(entity)
                || (relax != null && hasChanged(relax))) {
            blocks = builder.build(used, first);
        }
        columns.addAll(blocks);
        if (builder.canBeKept()) {
            kept.columns.put(entity.id(), blocks);
        }
    }

    private boolean hasChanged(Entity entity) {
        return declarations.changedSince(Dependencies.node(entity), before.builtAt);
    }

    /** Initial values that an earlier solve has begun from are not tried again. */
    private boolean hasNewStart() {
        boolean found = before.map == null;
        for (int b = 0; !found && b < columns.size(); b++) {
            Model model = declarations.model();
            found = hasChanged(requireNonNull(model.trait(
                    requireNonNull(model.names().get(columns.get(b).family().name())), Trait.INIT)));
        }
        return found;
    }

    /** Gives the blocks that were taken over the new columns of their ids. The last matrix keeps its own. */
    private void move(ColumnMap last, ColumnMap map) {
        IdentityHashMap<RowBlock, RowBlock> moved = new IdentityHashMap<>();
        for (int id : takenOver) {
            KeptRows family = requireNonNull(kept.rows.get(id));
            for (RowBlock block : family.blocks()) {
                int[] terms = last.ids(block.columns());
                map.renumber(terms);
                moved.put(block, Arrays.equals(terms, block.columns()) ? block : block.withColumns(terms));
            }
            kept.rows.put(
                    id,
                    family.with(family.blocks().stream()
                            .map(block -> moved.getOrDefault(block, block))
                            .toList()));
        }
        rows.replaceAll(block -> moved.getOrDefault(block, block));
        objectives.replaceAll(block -> moved.getOrDefault(block, block));
    }

    private void countUnbuiltVariables() {
        for (Statement.Declaration declaration : declarations.model().declarations()) {
            if (declaration instanceof Statement.Variable variable
                    && columns.stream()
                            .noneMatch(block -> block.family()
                                    .name()
                                    .equals(variable.entity().name()))) {
                families.add(FamilyBuild.unbuilt(variable.entity(), UnbuiltCount.rows(context, variable.domain())));
            }
        }
    }

    /** The rows and columns that were built; {@code relax} drops integrality. */
    Matrix matrix(boolean relax) {
        Model model = declarations.model();
        MatrixBuilder builder = new MatrixBuilder(model.name(), context.members())
                .addColumns(columns)
                .addRows(rows);
        FamilyBuild[] builds = new FamilyBuild[model.declarations().size()];
        for (FamilyBuild build : families) {
            builds[build.entity().id()] = build;
        }
        for (Statement.Declaration declaration : model.declarations()) {
            Entity entity = declaration.entity();
            if ((declaration instanceof Statement.Variable
                            || (declaration instanceof Statement.Constraint && !entity.isHidden()))
                    && declarations.state().isDeclared(entity)) {
                FamilyBuild build = builds[entity.id()];
                builder.declare(
                        (build != null ? build : FamilyBuild.unbuilt(entity, 0)).declared(declaration.domain()));
            }
        }
        if (!objectives.isEmpty()) {
            Entity first =
                    requireNonNull(model.names().get(objectives.get(0).family().name()));
            builder.optimise(objectives.get(0), ((Statement.Objective) model.declaration(first)).maximize());
        }
        Formulas stated = formulas.formulas()
                .withStrictTolerance(
                        settings.strictTolerance() > 0
                                ? settings.strictTolerance()
                                : declarations.state().options().number(ScriptOption.STRICT_TOLERANCE));
        if (settings.isGlpsol() && !stated.isEmpty()) {
            Origin first = stated.requirements().get(0).origin();
            throw AmplProblem.NOT_GLPSOL.at(first.place(), first.label());
        }
        return settings.isGlpsol()
                ? builder.buildAsStated(settings.monitor())
                : settings.needsBigM()
                        ? Linearisation.build(builder, stated, relax, settings.monitor())
                        : Linearisation.buildAsFarAsPossible(builder, stated, relax, settings.monitor());
    }
}
