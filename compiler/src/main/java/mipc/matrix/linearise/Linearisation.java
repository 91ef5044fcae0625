package mipc.matrix.linearise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import mipc.base.sets.TupleSet;
import mipc.base.source.Diagnostic;
import mipc.base.source.Failure;
import mipc.base.support.Monitor;
import mipc.base.support.Numerals;
import mipc.base.system.Workers;
import mipc.matrix.LinearObjective;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixBuilder;
import mipc.matrix.RowBlock;
import mipc.matrix.RowBuffer;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Node;
import mipc.matrix.formula.Requirement;
import org.jspecify.annotations.Nullable;

/** Turns a matrix with formulas into a plain one that has the same solutions in its own columns, and the same optimum. */
public final class Linearisation {
    /** The note of a matrix whose conditions have no rows. */
    public static final String UNSTATED = "This is a relaxation: it has no rows for the conditions of the model.";

    private static final String TOLERANCE_ADVICE =
            "or state one: with --strict-tolerance 0.001, x > 0 means x >= 0.001";

    private static final int[] NONE = {};

    private final Matrix matrix;
    private final Formulas formulas;

    private Linearisation(Matrix matrix, Formulas formulas) {
        this.matrix = matrix;
        this.formulas = formulas;
    }

    /** Builds a matrix from its plain part and its formulas. {@code relax} drops integrality, that of added columns too. */
    public static Matrix build(MatrixBuilder plain, Formulas formulas, boolean relax, Monitor monitor) {
        if (formulas.isEmpty()) {
            return plain.build(relax, monitor);
        }
        monitor.progress("stating formulas as rows");
        Matrix linear = Workers.deep(() -> new Linearisation(plain.buildAsStated(Monitor.SILENT), formulas).run())
                .build(relax, monitor)
                .withNote(
                        "Names that end in .r, .v or .b before their subscripts are added to state what was not linear.");
        return relax ? linear : linear.stating(formulas);
    }

    /**
     * The same for a matrix that is only counted, shown or checked. If its conditions lack the bounds for their big-Ms, it
     * has the plain rows alone, and a solution is still judged by the conditions as they are written.
     */
    public static Matrix buildAsFarAsPossible(MatrixBuilder plain, Formulas formulas, boolean relax, Monitor monitor) {
        try {
            return build(plain, formulas, relax, monitor);
        } catch (Failure failure) {
            if (!(failure.is(LinearisationProblem.NEEDS_BOUND) || failure.is(LinearisationProblem.HUGE_RANGE))
                    || formulas.requirements().stream()
                            .anyMatch(requirement -> requirement.role() != Requirement.Role.CONDITION)) {
                throw failure;
            }
            Diagnostic first = failure.first();
            monitor.warn(LinearisationProblem.NOT_STATED
                    .warning(
                            first.span(), Numerals.count(formulas.requirements().size()))
                    .withNote(first.text()));
            Matrix rows = plain.build(relax, monitor).withNote(UNSTATED);
            return relax ? rows : rows.stating(formulas);
        }
    }

    /** States the requirements on all cores where they are independent. The rows and columns are those that one thread would add. */
    private List<StatedPortion> state() {
        Workers.Job<List<List<Requirement>>> cut = Workers.beside(formulas.areMany(), () -> Portions.of(formulas));
        Deductions known = Deductions.of(matrix, formulas);
        List<List<Requirement>> portions = cut.join();
        if (portions.size() > 1 && known.definitions().isEmpty()) {
            StatedPortion[] stated = new StatedPortion[portions.size()];
            AtomicBoolean entangled = new AtomicBoolean();
            Workers.forEach(stated.length, k -> {
                if (!entangled.get()) {
                    stated[k] = StatedPortion.of(known, portions.get(k));
                    entangled.compareAndSet(false, stated[k].sharesValues());
                }
            });
            if (!entangled.get()) {
                return List.of(stated);
            }
        }
        return List.of(StatedPortion.of(known, formulas.requirements()));
    }

    private void requireSound(List<StatedPortion> portions) {
        Map<String, Failure> failures = new LinkedHashMap<>();
        for (StatedPortion portion : portions) {
            portion.failures()
                    .forEach((requirement, failure) -> failures.computeIfAbsent(
                            requirement.origin().family(),
                            unused ->
                                    failure.is(LinearisationProblem.STRICT) ? advised(failure, requirement) : failure));
        }
        Failure.throwIfAny(new ArrayList<>(failures.values()));
    }

    private MatrixBuilder run() {
        List<StatedPortion> portions = state();
        requireSound(portions);

        MatrixBuilder builder = new MatrixBuilder(matrix.name(), matrix.members())
                .addColumns(matrix.columns().blocks());
        matrix.declared().forEach(builder::declare);
        AddedBlocks added = new AddedBlocks(
                matrix, portions.stream().map(StatedPortion::added).toList());
        added.addColumnsTo(builder);
        Requirement[] rewritten = new Requirement[matrix.rowCount()];
        int[] sources = new int[rewritten.length];
        List<Affine> objective = new ArrayList<>();
        for (int k = 0; k < portions.size(); k++) {
            for (Requirement row : portions.get(k).rewritten()) {
                rewritten[row.row()] = row;
                sources[row.row()] = k;
            }
            IntUnaryOperator column = added.column(k);
            portions.get(k).objective().forEach(part -> objective.add(part.mapped(column)));
        }
        RowBlock[] own = new RowBlock[matrix.rows().blocks().size()];
        Workers.forEach(own.length, b -> own[b] = withAuxiliaries(b, rewritten, row -> added.column(sources[row])));
        builder.addRows(List.of(own));
        added.addRowsTo(builder);
        LinearObjective goal = matrix.objective();
        if (goal.family() != null) {
            Affine sum = StatedPortion.objective(matrix, objective);
            RowBuffer buffer = new RowBuffer();
            buffer.add(
                    goal.subscripts(),
                    TupleSet.inOrder(goal.subscripts().length),
                    sum.terms(),
                    Interval.point(sum.constant()));
            builder.optimise(buffer.toBlock(goal.family()), goal.maximize());
        }
        return builder;
    }

    private Failure advised(Failure strict, Requirement requirement) {
        if (requirement.role() == Requirement.Role.CONDITION && isWrittenStrictly(requirement.form())) {
            return strict.note("write <= in place of <, and >= in place of >")
                    .note(
                            "there is no largest number below a limit; if the limit itself must be avoided, move it by a small amount")
                    .note(TOLERANCE_ADVICE);
        }
        return strict.note(
                        "it is also what is left when a condition before ==> or in an 'if' is false, or on a side of <==>")
                .note("no tolerance is guessed: write the cases with <= and >=, as in x <= 0 or (x >= 0.01 and y = 1)")
                .note(TOLERANCE_ADVICE);
    }

    /** Whether a truth is nothing but comparisons that must all hold, none of them {@code !=}. */
    private boolean isWrittenStrictly(Affine truth) {
        Node node = formulas.node(truth.id(0));
        return node instanceof Node.Junction junction
                ? junction.needsAll(truth) && junction.parts(truth).stream().allMatch(this::isWrittenStrictly)
                : node instanceof Node.Within within
                        && (truth.weight(0) > 0 || within.union().stream().noneMatch(Interval::isFinite));
    }

    private RowBlock withAuxiliaries(int b, @Nullable Requirement[] rewritten, IntFunction<IntUnaryOperator> columns) {
        RowBlock block = matrix.rows().blocks().get(b);
        int first = matrix.rows().first(b);
        if (Arrays.stream(rewritten, first, first + block.size()).allMatch(Objects::isNull)) {
            return block;
        }
        RowBuffer buffer = new RowBuffer();
        for (int row = 0; row < block.size(); row++) {
            Requirement stated = rewritten[first + row];
            buffer.add(
                    NONE,
                    NONE,
                    stated == null ? block.form(row) : stated.form().mapped(columns.apply(first + row)),
                    stated == null
                            ? new Interval(block.lower().get(row), block.upper().get(row))
                            : stated.bounds());
        }
        return buffer.toBlock(block.family(), block.subscripts());
    }
}
