package mipc.tools.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mipc.base.report.TextTable;
import mipc.base.support.Json;
import mipc.base.support.Numerals;
import mipc.language.syntax.StatementText;
import mipc.matrix.ColumnBlock;
import mipc.matrix.DeclaredFamily;
import mipc.matrix.Family;
import mipc.matrix.Matrix;
import mipc.matrix.MatrixSize;
import mipc.matrix.RowBlock;
import mipc.solving.conditioning.Magnitudes;
import mipc.solving.conditioning.Magnitudes.Extent;

/**
 * The size and the numbers of one variable, constraint or objective. What was added to state its formulas counts under it.
 *
 * @param source its declaration; empty if it is from an MPS or LP file
 * @param members its columns if it is a variable, and otherwise its rows
 * @param limits the magnitudes of its bounds or of its sides
 * @param warnings what in its numbers can mislead a solver
 */
public record FamilyProfile(
        Family family,
        String kind,
        String source,
        long members,
        long nonzeros,
        Extent coefficients,
        Extent limits,
        List<String> warnings) {
    /** What is gathered of one family. */
    private static final class Survey {
        long nonzeros;
        Extent coefficients = Extent.NONE;
        Extent limits = Extent.NONE;
        double widest;
        int widestRow;
        double bigM;
        int bigMColumn;
    }

    /** In the order of their declarations. */
    public static List<FamilyProfile> of(Matrix matrix) {
        Map<String, Survey> ofColumns = new HashMap<>();
        Map<String, Survey> ofRows = new HashMap<>();
        Survey[] owners = new Survey[matrix.columnCount()];
        BitSet integers = new BitSet();
        for (int b = 0; b < matrix.columns().blocks().size(); b++) {
            ColumnBlock block = matrix.columns().blocks().get(b);
            Survey survey = ofColumns.computeIfAbsent(block.family().name(), unused -> new Survey());
            survey.limits = Magnitudes.withLimits(survey.limits, block);
            Arrays.fill(owners, matrix.columns().first(b), matrix.columns().first(b + 1), survey);
            integers.set(matrix.columns().first(b), matrix.columns().first(b + 1), block.integer());
        }
        for (int b = 0; b < matrix.rows().blocks().size(); b++) {
            RowBlock block = matrix.rows().blocks().get(b);
            survey(
                    block,
                    matrix.rows().first(b),
                    ofRows.computeIfAbsent(block.family().owner(), unused -> new Survey()),
                    owners,
                    integers);
        }
        Set<String> variables = new HashSet<>(ofColumns.keySet());
        matrix.declared().stream()
                .filter(DeclaredFamily::isVariable)
                .forEach(declared -> variables.add(declared.family().name()));
        Map<String, MatrixSize> sizes = MatrixSize.byFamily(matrix);
        List<FamilyProfile> profiles = new ArrayList<>();
        for (Family family : matrix.families().values()) {
            MatrixSize size = sizes.getOrDefault(family.name(), MatrixSize.NONE);
            if (family.equals(matrix.objective().family())) {
                profiles.add(ofObjective(matrix, family));
            } else if (!family.isAuxiliary()) {
                boolean isVariable = variables.contains(family.name());
                Survey survey = (isVariable ? ofColumns : ofRows).getOrDefault(family.name(), new Survey());
                profiles.add(new FamilyProfile(
                        family,
                        !isVariable
                                ? "constraint"
                                : size.continuous() > 0 || size.columns() == 0
                                        ? "variable"
                                        : size.integer() > 0 ? "integer" : "binary",
                        source(matrix, family),
                        isVariable ? matrix.columns().indicesOf(family.name()).length : size.rows(),
                        survey.nonzeros,
                        survey.coefficients,
                        survey.limits,
                        warnings(matrix, survey, isVariable)));
            }
        }
        return profiles;
    }

    private static void survey(RowBlock block, int first, Survey survey, Survey[] owners, BitSet integers) {
        survey.nonzeros += block.columns().length;
        survey.coefficients = survey.coefficients.with(block.smallest()).with(block.largest());
        survey.limits = Magnitudes.withLimits(survey.limits, block);
        for (int row = 0; row < block.size(); row++) {
            Extent own = Extent.NONE;
            for (int k = block.starts()[row]; k < block.starts()[row + 1]; k++) {
                int column = block.columns()[k];
                double size = Math.abs(block.values().get(k));
                own = own.with(size);
                owners[column].nonzeros++;
                owners[column].coefficients = owners[column].coefficients.with(size);
                if (size > survey.bigM && integers.get(column)) {
                    survey.bigM = size;
                    survey.bigMColumn = column;
                }
            }
            if (own.spread() > survey.widest) {
                survey.widest = own.spread();
                survey.widestRow = first + row;
            }
        }
    }

    private static String source(Matrix matrix, Family family) {
        return matrix.columns().givenNames() != null ? "" : StatementText.whole(family.span());
    }

    private static FamilyProfile ofObjective(Matrix matrix, Family family) {
        Extent costs = Magnitudes.of(matrix).costs();
        List<String> warnings = new ArrayList<>();
        if (costs.spread() >= Magnitudes.LARGE) {
            warnings.add("its costs are " + Numerals.general(costs.spread(), 2)
                    + " times apart, so the smallest may be lost");
        }
        addExtremes(warnings, "a cost", costs);
        long terms = matrix.columnsWithCost().count();
        return new FamilyProfile(family, "objective", source(matrix, family), 1, terms, costs, Extent.NONE, warnings);
    }

    /** A coefficient is warned of under its row alone. */
    private static List<String> warnings(Matrix matrix, Survey survey, boolean isVariable) {
        List<String> warnings = new ArrayList<>();
        if (survey.bigM >= Magnitudes.WIDE) {
            warnings.add("the integer " + matrix.columns().label(survey.bigMColumn) + " has the coefficient "
                    + Numerals.general(survey.bigM, 3)
                    + ", so a solver may take a fraction of it for 0; use the smallest big-M that is valid");
        } else if (survey.widest >= Magnitudes.WIDE) {
            warnings.add("the coefficients of " + matrix.rows().label(survey.widestRow) + " are "
                    + Numerals.general(survey.widest, 2)
                    + " times apart; other units for its variables would bring them closer");
        } else if (!isVariable) {
            addExtremes(warnings, "a coefficient", survey.coefficients);
        }
        addExtremes(warnings, isVariable ? "a bound" : "a right-hand side", survey.limits);
        return warnings;
    }

    private static void addExtremes(List<String> warnings, String what, Extent extent) {
        if (extent.largest() >= Magnitudes.LARGE) {
            warnings.add("it has " + what + " of " + Numerals.general(extent.largest(), 3)
                    + ", which is large for a solver's absolute tolerances");
        }
        if (extent.smallest() < Magnitudes.SMALL) {
            warnings.add("it has " + what + " of " + Numerals.general(extent.smallest(), 3)
                    + ", which is near a solver's absolute tolerances");
        }
    }

    /** Such as {@code 0.5 to 200}; empty if there are no numbers but 0. */
    static String describe(Extent extent) {
        String least = Numerals.general(extent.smallest(), 3);
        String most = Numerals.general(extent.largest(), 3);
        return extent.largest() == 0 ? "" : least.equals(most) ? least : least + " to " + most;
    }

    /** Its name, with what its author calls it besides. */
    String title() {
        return family.name() + (family.label().isEmpty() ? "" : " " + family.label());
    }

    /** The summary for a terminal. */
    public static TextTable table(List<FamilyProfile> profiles) {
        return new TextTable(
                List.of("family", "kind", "place", "members", "non-zeros", "coefficients", "limits"),
                3,
                profiles.stream()
                        .map(one -> List.of(
                                one.title(),
                                one.kind,
                                one.family.span().fileAndLine(),
                                Numerals.count((double) one.members),
                                Numerals.count((double) one.nonzeros),
                                describe(one.coefficients),
                                describe(one.limits)))
                        .toList(),
                Stream.concat(
                                Stream.of(
                                        "coefficients, limits: the magnitudes other than 0. The limits are bounds or right-hand sides."),
                                profiles.stream()
                                        .flatMap(one -> one.warnings.stream()
                                                .map(warning ->
                                                        "Scaling of " + one.family.name() + ": " + warning + ".")))
                        .toList());
    }

    public Json.JsonObject fields() {
        return Json.object("family", family.name())
                .with("label", family.label())
                .with("kind", kind)
                .with("place", family.span().fileAndLine())
                .with("source", source)
                .with("members", members)
                .with("nonzeros", nonzeros)
                .with("coefficients", ends(coefficients))
                .with("limits", ends(limits))
                .with("warnings", warnings);
    }

    private static List<Double> ends(Extent extent) {
        return extent.largest() == 0 ? List.of() : List.of(extent.smallest(), extent.largest());
    }
}
