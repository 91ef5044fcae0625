package mipc.formats.load;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mipc.base.sets.Members;
import mipc.base.source.Problem;
import mipc.base.source.Source;
import mipc.base.source.Span;
import mipc.base.template.Escapes;
import mipc.formats.load.draft.DraftAxis;
import mipc.formats.load.draft.DraftLogic.DraftSet;
import mipc.formats.load.draft.DraftLogic.Indicator;
import mipc.formats.load.draft.DraftLogic.WeightedColumn;
import mipc.formats.load.draft.MatrixDraft;
import mipc.matrix.Family;
import mipc.matrix.RowBlock;
import mipc.matrix.Subscripts;
import mipc.matrix.formula.Affine;
import mipc.matrix.formula.FormulaBuilder;
import mipc.matrix.formula.Formulas;
import mipc.matrix.formula.Interval;
import mipc.matrix.formula.Origin;
import mipc.matrix.formula.Requirement;

/** Makes formulas of a file's indicators, special ordered sets and semi-continuous columns. */
final class FileFormulas {
    /** A row or a column of a file, as the origin of a formula. */
    private record FileOrigin(String family, String stem, int[] subscripts, String label, Span place)
            implements Origin {}

    private final MatrixDraft draft;
    private final FormulaBuilder builder = new FormulaBuilder();
    private final Map<Integer, Interval> semiBounds = new LinkedHashMap<>();
    private final Map<String, String> stems = new HashMap<>();

    /** What the file's own names begin with, if they look like those of added rows and columns. */
    private final Set<String> taken = new HashSet<>();

    /** Widens the bounds of the semi-continuous columns, so that they hold 0. */
    FileFormulas(MatrixDraft draft) {
        this.draft = draft;
        draft.logic.semiContinuous.stream().forEach(column -> {
            Interval bounds = new Interval(draft.columns.lower(column), draft.columns.upper(column));
            Interval hull = bounds.hull(Interval.point(0));
            semiBounds.put(column, bounds);
            draft.columns.bound(column, hull.lower(), hull.upper(), draft.columns.boundLine(column));
        });
        Pattern added = Pattern.compile("(?:_\\.)?(.*?)(\\.sos)?\\.[rvb][(\\[].*");
        for (DraftAxis axis : draft.logic.isEmpty() ? List.<DraftAxis>of() : List.of(draft.rows, draft.columns)) {
            for (int k = 0; k < axis.size(); k++) {
                Matcher name = added.matcher(axis.names.get(k));
                if (name.matches()) {
                    taken.add(name.group(1));
                }
            }
        }
    }

    Formulas formulas() {
        return builder.formulas();
    }

    /** The family's own name, if that is fit for a file and not in use. */
    private String stem(Family family) {
        return stems.computeIfAbsent(family.name(), name -> {
            String plain = name.matches("[A-Za-z]\\w{0,39}") ? name : "logic";
            String stem = plain;
            for (int number = 2; !taken.add(stem); number++) {
                stem = plain + "_" + number;
            }
            return stem;
        });
    }

    /** The subscripts are those of a block that starts with the row or column. */
    private void require(Family family, Subscripts subscripts, Members members, Affine truth) {
        require(
                new FileOrigin(
                        family.name(),
                        stem(family),
                        subscripts.tuple(0),
                        subscripts.label(0, family, members),
                        subscripts.place(0, family)),
                truth);
    }

    private void require(Origin origin, Affine truth) {
        builder.require(Requirement.of(Requirement.Role.CONDITION, origin, truth));
    }

    /** Takes the first row of a block, which holds only under its indicator. */
    void indicated(RowBlock row, Indicator indicator, Members members) {
        if (!draft.integers.get(indicator.column())) {
            throw Problem.EXPECTED.at(
                    row.place(0),
                    "an integer as the indicator of " + row.label(0, members),
                    "the continuous " + draft.columns.names.get(indicator.column()));
        }
        Affine on = builder.within(Affine.atom(indicator.column()), List.of(Interval.point(indicator.value())));
        Affine holds = builder.within(
                row.form(0),
                List.of(new Interval(row.lower().get(0), row.upper().get(0))));
        require(row.family(), row.subscripts(), members, builder.implies(on, holds));
    }

    void ofColumns(IntFunction<Family> family, IntFunction<Subscripts> subscripts, Members members) {
        semiBounds.forEach((column, bounds) -> require(
                family.apply(column),
                subscripts.apply(column),
                members,
                builder.within(Affine.atom(column), List.of(Interval.point(0), bounds))));
        int number = 0;
        for (DraftSet set : draft.logic.sets) {
            List<Affine> columns = set.members().stream()
                    .sorted(Comparator.comparingDouble(WeightedColumn::weight))
                    .map(member -> Affine.atom(member.column()))
                    .toList();
            if (new HashSet<>(columns).size() < columns.size()) {
                throw Problem.MEMBER_TWICE.at(draft.line(set.line()), "a column", set.name());
            }
            number++;
            if (!columns.isEmpty()) {
                Family first = family.apply(columns.get(0).id(0));
                Span place = Source.ofLine(draft.file.name(), set.line(), set.name())
                        .span(0, set.name().length());
                require(
                        new FileOrigin(
                                first.name(),
                                stem(first) + ".sos",
                                new int[] {number},
                                Escapes.printable(set.name()),
                                place),
                        builder.specialSet(set.width(), columns));
            }
        }
    }
}
