package mipc.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import mipc.ground.FamilyBuild;
import mipc.ir.Entity;
import mipc.ir.Entity.EntityKind;
import mipc.matrix.MatrixSize;
import mipc.pipeline.Compilation;
import mipc.routing.CutFamily;
import mipc.support.Json;
import mipc.support.Numerals;

/**
 * The size of a model or a family, as far as it could be counted.
 *
 * @param rows with those of families too large to build; infinite if they cannot be counted
 * @param trouble why not everything was built; empty if it was
 */
record CountedSize(MatrixSize built, double rows, double columns, String trouble) {
    static CountedSize of(MatrixSize size) {
        return new CountedSize(size, (double) size.rows(), (double) size.columns(), "");
    }

    /** Every variable and constraint, by name. */
    static Map<String, CountedSize> byFamily(Compilation compilation) {
        Map<String, CountedSize> counts = new LinkedHashMap<>();
        MatrixSize.byFamily(compilation.grounding(), compilation.matrix())
                .forEach((name, size) -> counts.put(name, of(size)));
        for (FamilyBuild family : compilation.grounding().families()) {
            boolean variable = family.entity().kind() == EntityKind.VARIABLE;
            if (family.excess() > 0) {
                counts.replace(
                        family.entity().name(),
                        new CountedSize(
                                MatrixSize.NONE,
                                variable ? 0 : family.excess(),
                                variable ? family.excess() : 0,
                                "too large to build"));
            }
        }
        return counts;
    }

    static CountedSize total(Collection<CountedSize> parts) {
        return parts.stream()
                .reduce(
                        of(MatrixSize.NONE),
                        (a, b) -> new CountedSize(
                                a.built.plus(b.built),
                                a.rows + b.rows,
                                a.columns + b.columns,
                                a.trouble.isEmpty() ? b.trouble : a.trouble));
    }

    /** The equation label of a family, which may be one of cuts. */
    static String label(Compilation compilation, String name) {
        Entity declared = compilation.model().names().get(name);
        return declared != null
                ? declared.alias()
                : compilation.cuts().stream()
                        .map(CutFamily::entity)
                        .filter(entity -> entity.name().equals(name))
                        .map(Entity::alias)
                        .findFirst()
                        .orElse("");
    }

    double nonzeros() {
        return trouble.isEmpty() ? (double) built.nonzeros() : Double.NaN;
    }

    Map<String, Object> json() {
        Map<String, Object> json = Summaries.json(built);
        json.putAll(
                Json.object("rows", rows, "columns", columns, "nonzeros", nonzeros(), "complete", trouble.isEmpty()));
        if (columns != (double) built.columns()) {
            json.putAll(Json.object("binary", Double.NaN, "integer", Double.NaN, "continuous", Double.NaN));
        }
        if (!trouble.isEmpty()) {
            json.putAll(Json.object("smallest", Double.NaN, "largest", Double.NaN, "note", trouble));
        }
        return json;
    }

    /** A figure in a cell. */
    static String cell(Object figure, boolean forPeople) {
        if (!(figure instanceof Number number)) {
            return figure.toString();
        }
        double value = number.doubleValue();
        return !Double.isFinite(value)
                ? (forPeople ? "-" : "")
                : !forPeople
                        ? Numerals.exact(value)
                        : value == Math.rint(value) ? Numerals.count(value) : Numerals.general(value, 4);
    }
}
